import { Buffer } from '#platform/buffer'
import type { Notify } from '../model/diagnostic.js'
import { DckitError } from '../model/error.js'
import { MemorySink } from '../model/output.js'
import type { Source } from './format.js'
import { firstBlock } from './source.js'
import type { Fit } from './tables/csv/delimiter.js'
import { BYTE_ORDER_MARK, encodeCell, joinCells } from './tables/csv/lines.js'
import { openTable } from './tables/csv/open.js'
import { splitRows } from './tables/csv/split-rows.js'
import { isBlank, type Row } from './tables/row.js'

// Plain rows, for the small tables that are not records: maps, profiles, templates and decisions.

/** These tables have no report, so a violation in one stops the run. */
const refuseViolations: Notify = ({ problem, params, place }) => {
  if (problem.severity === 'violation') throw new DckitError(problem, params, place)
}

/** The rows that are not blank, of a CSV or TSV file or of one sheet. */
export interface PlainTable {
  readonly rows: readonly Row[]
  readonly sheet?: string
  readonly hidden?: boolean
}

/** The rows that are not blank, of a CSV or TSV file or of the first sheet that has any. */
export async function readRows(source: Source): Promise<{ line: number; cells: string[] }[]> {
  for await (const { rows, hidden } of tablesOf(source)) {
    if (!hidden && rows.length > 0) return rows.map(({ line, cells }) => ({ line, cells }))
  }
  return []
}

/**
 * Each sheet of a workbook, or the one table of another file.
 * @param isHeader a delimiter that gives such a row is the right one, and no other is tried
 */
export async function readTables(source: Source, isHeader: (row: Row) => boolean): Promise<PlainTable[]> {
  const tables: PlainTable[] = []
  const fit: Fit = (rows) => (rows.some(isHeader) ? Infinity : 0)
  for await (const table of tablesOf(source, fit)) tables.push(table)
  return tables
}

async function* tablesOf(source: Source, fit: Fit = () => 0): AsyncGenerator<PlainTable> {
  const start = (await firstBlock(source)).toString('latin1', 0, 4)
  if (start === 'PK\x03\x04' || start === '\xd0\xcf\x11\xe0') yield* sheetsOf(source)
  else yield { rows: await delimitedRows(source, fit) }
}

async function delimitedRows(source: Source, fit: Fit): Promise<Row[]> {
  const file = source.name
  const { delimiter, chunks } = await openTable(source, { file }, fit, refuseViolations)
  const rows: Row[] = []
  for await (const chunk of chunks) {
    for (const row of splitRows(chunk, delimiter, file, refuseViolations)) if (!isBlank(row)) rows.push(row)
  }
  return rows
}

async function* sheetsOf(source: Source): AsyncGenerator<PlainTable> {
  const { openWorkbook } = await import('./tables/xlsx/workbook.js')
  const { sheetRows } = await import('./tables/xlsx/sheet-rows.js')
  const workbook = await openWorkbook(source, source.name)
  for (const sheet of workbook.sheets) {
    const rows: Row[] = []
    for await (const some of sheetRows(workbook, sheet, refuseViolations)) for (const row of some) rows.push(row)
    yield { rows, sheet: sheet.name, hidden: sheet.hidden }
  }
}

/** A table whose first row is its header. Every cell stays text in Excel. */
export async function writeRows(rows: string[][], format: 'csv' | 'tsv' | 'xlsx'): Promise<Uint8Array> {
  if (format !== 'xlsx') {
    const encoded = rows.map((cells) => cells.map((cell) => encodeCell(cell, format)))
    return Buffer.from(BYTE_ORDER_MARK + encoded.map((cells) => joinCells(cells, format)).join(''))
  }
  const xlsx = await import('./tables/xlsx/workbook-writer.js')
  const parts = await import('./tables/xlsx/workbook-parts.js')
  const [headers = [], ...body] = rows
  const lengths = headers.map((_, index) => body.reduce((most, cells) => Math.max(most, cells[index]?.length ?? 0), 0))
  const sink = new MemorySink()
  const workbook = new xlsx.WorkbookWriter(sink, headers, lengths)
  await workbook.add(body.map((cells) => cells.map(parts.encodeCell)))
  await workbook.end()
  return sink.bytes()
}
