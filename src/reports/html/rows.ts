import type { Diagnostic } from '../../model/diagnostic.js'
import { columnLetters, type Place } from '../../model/place.js'
import { abbreviate, type Language } from '../../support/message.js'
import { labelOf } from '../../vocabulary/ontology.js'
import { messageOf } from '../finding.js'
import { say } from './words.js'

/** The fields of a finding's row. The page's script reads their order from the page. */
export const FIELDS = [
  'severity',
  'code',
  'property',
  'position',
  'file',
  'record',
  'value',
  'message',
  'suggestion',
] as const

export type Row = Record<(typeof FIELDS)[number], string>

/** Rows with each distinct text stored once: `cells` holds, row after row, an index into `texts` for each field. */
export interface PackedRows {
  texts: string[]
  cells: number[]
}

const LONGEST_VALUE = 300
const LONGEST_MESSAGE = 1000

/** @param names what to call the records that have no IRI */
export function rowOf(diagnostic: Diagnostic, language: Language, names: ReadonlyMap<string, string>): Row {
  const { problem, place, focus = '', path, value = '', suggestion = '' } = diagnostic
  const property = path === undefined ? '' : labelOf(path, language)
  return {
    severity: problem.severity,
    code: problem.code,
    property,
    position: positionOf(place, language),
    file: place.sheet === undefined ? place.file : `${place.file} (${place.sheet})`,
    record: shortened(focus.startsWith('_:') ? (names.get(focus) ?? '') : focus),
    value: shortened(value),
    message: shortened(withoutHeading(messageOf(diagnostic, language), property, value), LONGEST_MESSAGE),
    suggestion: shortened(suggestion),
  }
}

export function pack(rows: readonly Row[]): PackedRows {
  const indexes = new Map<string, number>()
  const cells: number[] = []
  for (const row of rows) {
    for (const field of FIELDS) {
      let index = indexes.get(row[field])
      if (index === undefined) indexes.set(row[field], (index = indexes.size))
      cells.push(index)
    }
  }
  return { texts: [...indexes.keys()], cells }
}

export const shortened = (text: string, length = LONGEST_VALUE): string =>
  text.length > length ? abbreviate(text, length) : text

function positionOf({ line, column, row, record, field }: Place, language: Language): string {
  if (record !== undefined) return say('marcRecord', language, { position: field ? `${record} (${field})` : record })
  if (row !== undefined && column !== undefined) return say('cell', language, { position: columnLetters(column) + row })
  if (row !== undefined) return say('row', language, { position: row })
  return line === undefined ? '' : say('line', language, { position: column ? `${line}:${column}` : line })
}

/** Strips the property and value from the start of a profile's message, since they have their own columns. */
function withoutHeading(message: string, property: string, value: string): string {
  if (property === '' || !message.startsWith(property)) return message
  const rest = message.slice(property.length)
  const shown = abbreviate(value)
  const heading = [': ', ` "${shown}": `, ` «${shown}»: `].find((candidate) => rest.startsWith(candidate))
  return heading === undefined ? message : rest.slice(heading.length)
}
