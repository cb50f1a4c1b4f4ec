import type { EncodedPart, Part, Sink } from '../../model/output.js'
import type { DcRecord } from '../../model/record.js'
import type { Assembler } from '../format.js'
import { XSI } from '../xml/element.js'
import { escapeText } from '../xml/escape.js'
import { OAI } from '../xml/oai.js'
import { type Container, renderContainer } from './render.js'
import { isXsdDate, isXsdUri } from './xsi-types.js'

// What goes around records in XML: nothing for one, and a list or an OAI-PMH response for several.

export interface Meta {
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

export const LIST: Wrapper = { start: '<records>\n', end: '</records>\n', empty: '<records/>\n' }

/** An OAI-PMH response is the only container for several harvestable records that has a schema. */
export function oaiResponse(metadataPrefix: string): Wrapper {
  const start = `<OAI-PMH xmlns="${OAI}" xmlns:xsi="${XSI}" xsi:schemaLocation="${OAI} ${OAI}OAI-PMH.xsd">
  <responseDate>${NO_DATE}</responseDate>
  <request verb="ListRecords" metadataPrefix="${metadataPrefix}"/>
`
  return {
    start: `${start}  <ListRecords>\n`,
    end: '  </ListRecords>\n</OAI-PMH>\n',
    empty: `${start}  <error code="noRecordsMatch"/>\n</OAI-PMH>\n`,
  }
}

/** The records as the items of an OAI-PMH response or, with `inList`, of a plain list. */
export function renderRecords(
  records: readonly DcRecord[],
  container: Container,
  linesOf: (record: DcRecord) => readonly string[],
  inList = false,
): Part<Meta> {
  const meta: Meta = {}
  let text = ''
  for (const record of records) {
    const lines = linesOf(record)
    if (records.length === 1) meta.alone = renderContainer(container, lines) + '\n'
    text += inList
      ? renderContainer(container, lines, '  ') + '\n'
      : oaiRecord(record, renderContainer(container, lines, '        '))
  }
  return { text, meta }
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

export function assembleRecords(sink: Sink, wrapper: Wrapper): Assembler<Meta> {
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
