import type { Batch } from '../../model/record.js'
import type { XmlElement } from '../xml/element.js'
import { readHeader } from '../xml/oai.js'
import type { Converter } from './converter.js'
import { NO_MARC_IN_RECORD } from './messages.js'
import { type ControlField, type DataField, LEADER, type MarcRecord, shownText, type Subfield } from './record.js'

const PARTS = new Set(['leader', 'controlfield', 'datafield'])

export const isMarcRecord = ({ children }: XmlElement): boolean => children.some(({ tag }) => PARTS.has(tag.local))

function marcRecordsIn(element: XmlElement): XmlElement[] {
  return isMarcRecord(element) ? [element] : element.children.flatMap(marcRecordsIn)
}

/** Reads a MARC record, or the record of OAI-PMH or SRU that wraps one. */
export function readElement(
  element: XmlElement,
  file: string,
  position: number,
  converter: Converter,
  batch: Batch,
): void {
  const oai = readHeader(element)
  if (oai?.deleted) return void batch.deleted.push(oai.header)
  const records = marcRecordsIn(element)
  if (records.length === 0) {
    batch.diagnostics.push({ problem: NO_MARC_IN_RECORD, place: { ...element.placeIn(file), record: position } })
  }
  for (const record of records) converter.add(toRecord(record, file, position), oai?.header)
}

function toRecord(element: XmlElement, file: string, position: number): MarcRecord {
  const controls: ControlField[] = []
  const fields: DataField[] = []
  for (const child of element.children) {
    const { line, column } = child
    const tag = child.tag.local === 'leader' ? LEADER : (child.attribute('tag')?.trim() ?? `<${child.tag.name}>`)
    if (child.tag.local !== 'datafield') controls.push({ tag, value: unindented(child.content()), line, column })
    else {
      const subfields = (child.children.length > 0 ? child.children : [child]).map(toSubfield)
      fields.push({ tag, ind1: child.attribute('ind1') ?? ' ', ind2: child.attribute('ind2') ?? ' ', subfields })
    }
  }
  return { place: { ...element.placeIn(file), record: position }, controls, fields }
}

function toSubfield(element: XmlElement): Subfield {
  const { line, column } = element
  // Pretty-printers wrap long values. MARC has no line breaks, so they are not part of the value.
  const text = element.content()
  const value = text.includes('\n')
    ? text
        .split('\n')
        .map((part) => part.trim())
        .join(' ')
    : text
  return { code: element.attribute('code') ?? 'a', value: shownText(value), line, column }
}

/** Strips indentation only: other spaces are significant in the leader and in 008. */
const unindented = (text: string): string => text.replace(/^[ \t]*\n\s*/, '')
