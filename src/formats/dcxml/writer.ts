import type { Notify } from '../../model/diagnostic.js'
import type { EncodedPart, Part, Sink } from '../../model/output.js'
import type { DcRecord } from '../../model/record.js'
import { termText } from '../../model/terms.js'
import { chooseSubject, IDENTIFIER_PROPERTIES, isRelationProperty } from '../../records/subject.js'
import type { Assembler, Writer, WriteSettings } from '../format.js'
import { XSI } from '../xml/element.js'
import { escapeText } from '../xml/escape.js'
import { OAI } from '../xml/oai.js'
import { type FlatValue, flatten } from './flatten.js'
import { OAI_DC, QUALIFIED_DC, renderContainer, renderValue } from './render.js'
import { subjectNote } from './subject-note.js'
import { DESCRIPTION_LEFT_OUT, SUBJECT_NOT_AN_IDENTIFIER } from './write-messages.js'
import { isXsdDate, isXsdUri } from './xsi-types.js'

interface Meta {
  /** Set when the part has one record: that record as a root element, used if it is the only one in the run. */
  alone?: string
}

/** The markup that encloses several records. */
interface Wrapper {
  readonly start: string
  readonly end: string
  readonly empty: string
}

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n'
// OAI-PMH requires dates; a fixed one keeps the output reproducible.
const NO_DATE = '1970-01-01T00:00:00Z'
const DATESTAMP = /^\d{4}-\d\d-\d\d(?:T\d\d:\d\d:\d\dZ)?$/
const SET_SPEC = /^[\w\-.!~*'()]+(?::[\w\-.!~*'()]+)*$/

const RESPONSE_START = `<OAI-PMH xmlns="${OAI}" xmlns:xsi="${XSI}" xsi:schemaLocation="${OAI} ${OAI}OAI-PMH.xsd">
  <responseDate>${NO_DATE}</responseDate>
  <request verb="ListRecords" metadataPrefix="oai_dc"/>
`
/** An OAI-PMH response is the only container for several oai_dc records that has a schema. */
const RESPONSE: Wrapper = {
  start: `${RESPONSE_START}  <ListRecords>\n`,
  end: '  </ListRecords>\n</OAI-PMH>\n',
  empty: `${RESPONSE_START}  <error code="noRecordsMatch"/>\n</OAI-PMH>\n`,
}
const LIST: Wrapper = { start: '<records>\n', end: '</records>\n', empty: '<records/>\n' }

/** Serves oai_dc and qdc. */
export const writer: Writer<Meta> = { render, assemble }

function render(descriptions: readonly DcRecord[], { format }: WriteSettings, notify: Notify): Part<Meta> {
  const qualified = format === 'qdc'
  const container = qualified ? QUALIFIED_DC : OAI_DC
  const records = descriptions.filter((record) => isRecord(record, notify))
  const meta: Meta = {}
  let text = ''
  for (const record of records) {
    const values = flatten(record, qualified, notify)
    const lines = [...nameRecord(record, values, notify), ...values.map(renderValue)]
    if (records.length === 1) meta.alone = renderContainer(container, lines) + '\n'
    text += qualified
      ? renderContainer(container, lines, '  ') + '\n'
      : oaiRecord(record, renderContainer(container, lines, '        '))
  }
  return { text, meta }
}

function isRecord({ auxiliary, subject, place }: DcRecord, notify: Notify): boolean {
  if (!auxiliary) return true
  notify({ problem: DESCRIPTION_LEFT_OUT, params: { count: 1, value: termText(subject) }, place, once: 'description' })
  return false
}

/** A processing instruction with the subject IRI, unless a reader would derive it from the identifiers. */
function nameRecord({ subject, place, header }: DcRecord, values: readonly FlatValue[], notify: Notify): string[] {
  if (subject.termType === 'BlankNode') return []
  const iri = subject.value
  const identifiers = values
    .filter(({ property }) => IDENTIFIER_PROPERTIES.has(property))
    .map(({ text }) => ({ text: text.trim(), plain: true, markedAsHandle: false }))
  const relations = (): string[] =>
    values.filter(({ property }) => isRelationProperty(property)).map(({ text }) => text.trim())
  if (chooseSubject(identifiers, { relations }, undefined) === iri) return []
  if (iri !== header?.identifier && !identifiers.some(({ text }) => text === iri)) {
    notify({ problem: SUBJECT_NOT_AN_IDENTIFIER, params: { count: 1, value: iri }, place, focus: iri, once: '' })
  }
  return [subjectNote(iri)]
}

function oaiRecord({ subject, header }: DcRecord, metadata: string): string {
  // A blank subject falls back to its label: a valid relative URI, which is not taken as a subject when read back.
  const identifier = [header?.identifier, subject.value].find((text) => text && isXsdUri(text))
  const { datestamp = '', sets = [] } = header ?? {}
  const lines = [
    `<identifier>${escapeText(identifier ?? encodeURIComponent(subject.value.toWellFormed()))}</identifier>`,
    `<datestamp>${DATESTAMP.test(datestamp) && isXsdDate(datestamp) ? datestamp : NO_DATE}</datestamp>`,
    ...sets.filter((set) => SET_SPEC.test(set)).map((set) => `<setSpec>${set}</setSpec>`),
  ]
  return `    <record>
      <header>
        ${lines.join('\n        ')}
      </header>
      <metadata>
${metadata}
      </metadata>
    </record>
`
}

function assemble(sink: Sink, { format }: WriteSettings): Assembler<Meta> {
  const wrapper = format === 'qdc' ? LIST : RESPONSE
  let held: EncodedPart<Meta> | undefined
  let started = false
  return {
    async add(part) {
      if (part.bytes.length === 0) return
      if (!started) {
        if (held === undefined && part.meta?.alone !== undefined) return void (held = part)
        started = true
        await sink.write(DECLARATION + wrapper.start)
        if (held !== undefined) await sink.write(held.bytes)
      }
      await sink.write(part.bytes)
    },
    end: () => sink.write(started ? wrapper.end : DECLARATION + (held?.meta?.alone ?? wrapper.empty)),
  }
}
