import type { Entry } from '../../catalog/catalog.js'
import { isOaiIdentifier } from '../../catalog/oai-identifier.js'
import { XSI } from '../../formats/xml/element.js'
import { escapeAttribute, escapeText } from '../../formats/xml/escape.js'
import { OAI } from '../../formats/xml/oai.js'
import type { OaiRequest } from './request.js'

type Attributes = Record<string, string | number | undefined>

/** An element that holds text. */
export function leaf(name: string, text: string, attributes: Attributes = {}): string {
  return `${startTag(name, attributes)}${escapeText(text)}</${name}>`
}

/** An element that holds others. */
export function branch(name: string, children: readonly string[], attributes: Attributes = {}): string {
  return [startTag(name, attributes), ...children, `</${name}>`].join('\n')
}

function startTag(name: string, attributes: Attributes): string {
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined)
  return `<${name}${given.map(([key, value]) => ` ${key}="${escapeAttribute(String(value))}"`).join('')}>`
}

/** The attributes of an element that starts a namespace. */
export function inNamespace(namespace: string, schema: string): Attributes {
  return { xmlns: namespace, 'xmlns:xsi': XSI, 'xsi:schemaLocation': `${namespace} ${schema}` }
}

/** @param request absent after badVerb and badArgument, when the protocol forbids repeating it */
export function envelope(date: string, baseUrl: string, request: OaiRequest | undefined, content: string): string {
  const identifier =
    request?.identifier !== undefined && isOaiIdentifier(request.identifier) ? request.identifier : undefined
  const children = [leaf('responseDate', date), leaf('request', baseUrl, { ...request, identifier }), content]
  return `<?xml version="1.0" encoding="UTF-8"?>\n${branch('OAI-PMH', children, inNamespace(OAI, `${OAI}OAI-PMH.xsd`))}\n`
}

export function header({ identifier, datestamp, sets, deleted }: Entry): string {
  // Omit a set if one of its subsets is listed, since that implies it.
  const lowest = sets.filter((set) => !sets.some((other) => other[set.length] === ':' && other.startsWith(set)))
  const children = [
    leaf('identifier', identifier),
    leaf('datestamp', datestamp),
    ...lowest.map((set) => leaf('setSpec', set)),
  ]
  return branch('header', children, { status: deleted ? 'deleted' : undefined })
}
