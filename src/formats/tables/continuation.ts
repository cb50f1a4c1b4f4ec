import { DC, DCTERMS } from '../../model/namespaces.js'
import type { Columns } from './columns.js'
import { isBlank, isFilled, type Row } from './row.js'

// OpenRefine and EPrints spread a record over several rows, and give its key and title in the first alone.

/** The indexes of the columns that only the first row of a record fills. */
export interface LeadingColumns {
  readonly key: number
  readonly titles: number[]
}

const TITLES = new Set([DC + 'title', DCTERMS + 'title'])
/** As the first header, these name the table's own number for a record. */
const NUMBERING = /^(?:#|n[.º°o]*|n[uú]m(?:\.|ber|ero)?|key|clave|clau|c[oó]d(?:e|igo|i)|ref\.?|record|registr[oe])$/i

export function leadingColumns(headers: readonly string[], columns: Columns): LeadingColumns | undefined {
  const meanings = headers.map((header, index) => columns.at(index, header))
  const key = NUMBERING.test(headers[0] ?? '') ? 0 : meanings.findIndex(({ role }) => role === 'key')
  const titles = meanings.flatMap(({ field }, index) => (TITLES.has(field.predicate.value) ? index : []))
  return key === -1 || titles.length === 0 ? undefined : { key, titles }
}

/** Whether a row has values, but neither a key nor a title. */
export function mayContinue(row: Row, leading: LeadingColumns | undefined): boolean {
  if (leading === undefined || isFilled(row.cells[leading.key])) return false
  return !leading.titles.some((index) => isFilled(row.cells[index])) && !isBlank(row)
}

/** Whether a row can be read without the record above it. An empty one cannot: the next may seem to continue that. */
export const standsAlone = (row: Row, leading: LeadingColumns | undefined): boolean =>
  !isBlank(row) && !mayContinue(row, leading)

/** The index of the row that starts the last record, which rows yet to be read may continue. */
export function startOfOpenRecord(rows: readonly Row[], leading: LeadingColumns | undefined): number {
  const start = rows.findLastIndex((row) => standsAlone(row, leading))
  return leading !== undefined && isFilled(rows[start]?.cells[leading.key]) ? start : rows.length
}
