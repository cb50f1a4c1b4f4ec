import type { Notify } from '../../model/diagnostic.js'
import { DC, DCTERMS } from '../../model/namespaces.js'
import type { DcRecord } from '../../model/record.js'
import { type Container, inNamespace, type MetadataFormat, renderContainer } from '../dcxml/render.js'
import { subjectNote } from '../dcxml/subject-note.js'
import { isLanguageTag } from '../rdf/literals.js'
import { XSI } from '../xml/element.js'
import { escapeAttribute, escapeText } from '../xml/escape.js'
import { arrange } from './arrange.js'
import { type Element, element, type Entry } from './element.js'
import { FIELDS } from './fields.js'
import { addressOf } from './identifiers.js'
import { reportLosses } from './losses.js'
import { DATACITE, OAIRE } from './names.js'

export const OPENAIRE_FORMAT: MetadataFormat = {
  namespace: OAIRE,
  schema: 'https://www.openaire.eu/schema/repo-lit/4.0/openaire.xsd',
}

const NAMESPACES = `xmlns:datacite="${DATACITE}" xmlns:dc="${DC}" xmlns:dcterms="${DCTERMS}" xmlns:xsi="${XSI}"`
export const RESOURCE: Container = inNamespace('oaire', 'resource', OPENAIRE_FORMAT, NAMESPACES)

/** A record as the metadata of an OAI-PMH record. */
export function renderOpenaire(record: DcRecord, notify: Notify): string {
  return renderContainer(RESOURCE, resourceLines(record, notify, false))
}

/** @param named whether to note the record's IRI where a reader would not derive it */
export function resourceLines(record: DcRecord, notify: Notify, named = true): string[] {
  const arrangement = arrange(record)
  const entries = withoutRepeats(arrangement.entries)
  reportLosses(record, arrangement, entries, notify)
  const lines = Object.values(FIELDS).flatMap((field) => {
    const { prefix, wrapper } = field
    const elements = entries.filter((entry) => entry.field === field).map(elementOf)
    const outer =
      wrapper === undefined || elements.length === 0 ? elements : [{ ...element(wrapper), children: elements }]
    return outer.flatMap((one) => linesOf(one, prefix))
  })
  const { subject } = record
  const main = entries.find(({ field }) => field === FIELDS.identifier)
  const isDerived = main && addressOf(main.text, main.attributes.identifierType) === subject.value
  return named && subject.termType === 'NamedNode' && !isDerived ? [subjectNote(subject.value), ...lines] : lines
}

/** Keeps the first entry of a field that takes one. */
function withoutRepeats(entries: readonly Entry[]): Entry[] {
  const seen = new Set<string>()
  return entries.filter(({ field, attributes }) => {
    const isSingle = field.once || attributes.dateType === 'Issued'
    return !isSingle || seen.size < seen.add(field.name).size
  })
}

function elementOf({ field, text, language, attributes, children }: Entry): Element {
  const { name } = field
  if (field.text) {
    const { nameType, ...others } = attributes
    return { name, text: '', attributes: others, children: [element(field.text, text, { nameType }), ...children] }
  }
  const tag = field.language && isLanguageTag(language) ? language : undefined
  return { name, text, attributes: { 'xml:lang': tag, ...attributes }, children }
}

function linesOf({ name, text, attributes, children }: Element, prefix: string): string[] {
  let start = `<${prefix}:${name}`
  for (const [attribute, value] of Object.entries(attributes)) {
    if (value !== undefined) start += ` ${attribute}="${escapeAttribute(value)}"`
  }
  const end = `</${prefix}:${name}>`
  if (children.length === 0) return [`${start}>${escapeText(text)}${end}`]
  return [`${start}>`, ...children.flatMap((child) => linesOf(child, prefix)).map((line) => `  ${line}`), end]
}
