import { isAbsoluteIri } from '../../model/iri.js'
import { type Literal, literal, type NamedNode, namedNode } from '../../model/terms.js'
import { isTyped } from '../rdf/literals.js'

// A `^^json` column holds the values that a text cell would change: JSON-LD value objects, divided by `||`.

export interface ExactValue {
  readonly literal: Literal
  /** The vocabulary, when the literal is the `rdf:value` of a value node. */
  readonly memberOf?: NamedNode
}

const LANGUAGE_TAG = /^[a-z]+(?:-[a-z0-9]+)*$/i

export function writeJsonValue({ literal: text, memberOf }: ExactValue): string {
  const { value, language, datatype } = text
  const json = JSON.stringify({
    '@value': value,
    '@language': language || undefined,
    '@type': isTyped(text) ? datatype.value : undefined,
    memberOf: memberOf?.value,
  })
  return json.replaceAll('|', '\\u007c')
}

export function readJsonValue(text: string): ExactValue | undefined {
  const { '@value': value, '@language': language, '@type': type, memberOf } = parseObject(text)
  const isIri = (iri: unknown): iri is string => typeof iri === 'string' && isAbsoluteIri(iri)
  const isTag = (tag: unknown): tag is string => typeof tag === 'string' && LANGUAGE_TAG.test(tag)
  if (typeof value !== 'string' || (language !== undefined && !isTag(language))) return undefined
  if ((type !== undefined && !isIri(type)) || (memberOf !== undefined && !isIri(memberOf))) return undefined
  return {
    literal: literal(value, language ?? (type === undefined ? '' : namedNode(type))),
    memberOf: memberOf === undefined ? undefined : namedNode(memberOf),
  }
}

function parseObject(text: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(text)) as Record<string, unknown>
  } catch {
    return {}
  }
}
