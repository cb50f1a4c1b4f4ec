import type { Notify } from '../../../model/diagnostic.js'
import type { ReadSettings } from '../../../model/read-settings.js'
import { type Batch, emptyBatch } from '../../../model/record.js'
import { fold } from '../../../support/spelling.js'
import { TextBuffer } from '../../../support/text-buffer.js'
import type { Chunk, Reader, Source } from '../../format.js'
import { lineEnd, textPieces } from '../../text/pieces.js'
import { asBuffer } from '../../text/utf8.js'
import { Columns } from '../columns.js'
import { startOfOpenRecord } from '../continuation.js'
import { FormReader, isGuide } from '../form-layout.js'
import { explainLayout, findLayout, type Layout, type RowLayout } from '../layout.js'
import { readRowLayout, type SheetName } from '../row-layout.js'
import { type Row, SAMPLE_ROWS } from '../row.js'
import { SHEET_PASSED_OVER } from './messages.js'
import { sheetRows } from './sheet-rows.js'
import { openWorkbook, type Sheet, type Workbook } from './workbook.js'

const BATCH_ROWS = 500
const SUPPORTING_SHEET =
  /^(?:instruc|help|a[jy]uda|read ?me|leeme|llegeix|(?:lists|listas|llistes|notes|notas|guide|guia)$|vocab|look ?up|an+ex)/

interface Table {
  readonly sheet: Sheet
  readonly sample: readonly Row[]
  readonly layout: Layout
}

/** A chunk is rows, each a line of JSON: only the making of records is left to the threads. */
interface State {
  readonly layout: RowLayout
  readonly sheet: SheetName
}

export const reader: Reader<State> = { read, parse }

async function* read(source: Source, settings: ReadSettings): AsyncGenerator<Batch | Chunk<State>> {
  const workbook = await openWorkbook(source, settings.file)
  const tables: Table[] = []
  for (const sheet of workbook.sheets) {
    const sample = await firstRows(workbook, sheet)
    if (sample.length > 0) tables.push({ sheet, sample, layout: findLayout(sample, new Columns(settings)) })
  }
  const chosen = chooseTables(tables)
  for (const table of tables) {
    const sheet = table.sheet.name
    const passedOver = { problem: SHEET_PASSED_OVER, place: { file: settings.file, sheet }, params: { sheet } }
    if (chosen.includes(table)) yield* readTable(workbook, table, settings)
    // A hidden sheet of lists only serves the drop-downs.
    else if (!table.sheet.hidden || !SUPPORTING_SHEET.test(fold(sheet)))
      yield { ...emptyBatch(), diagnostics: [passedOver] }
  }
}

async function firstRows(workbook: Workbook, sheet: Sheet): Promise<Row[]> {
  let sample: Row[] = []
  for await (const rows of sheetRows(workbook, sheet, () => {})) {
    sample = sample.concat(rows)
    if (sample.length >= SAMPLE_ROWS) break
  }
  return sample.slice(0, SAMPLE_ROWS)
}

/** The sheets that clearly hold records; if there are none, the best candidate and any with the same header. */
function chooseTables(tables: readonly Table[]): Table[] {
  const visible = tables.filter(({ sheet }) => !sheet.hidden)
  const likely = visible.filter(
    ({ sheet, sample, layout }) =>
      !SUPPORTING_SHEET.test(fold(sheet.name)) && !(layout.kind === 'form' && isGuide(sample, layout)),
  )
  const plain = likely.filter(({ layout }) => layout.known >= 2)
  if (plain.length > 0) return plain
  const candidates = [likely, visible, tables].find((some) => some.length > 0) ?? []
  const [best] = candidates.toSorted((a, b) => b.layout.known - a.layout.known)
  const header = ({ layout }: Table): string => (layout.kind === 'row' ? layout.headers.join('\n') : '')
  return candidates.filter((table) => table === best || (header(table) !== '' && header(table) === header(best!)))
}

async function* readTable(
  workbook: Workbook,
  table: Table,
  settings: ReadSettings,
): AsyncGenerator<Batch | Chunk<State>> {
  const { sheet, sample, layout } = table
  const name = { name: sheet.name, number: workbook.sheets.indexOf(sheet) + 1 }
  const form = layout.kind === 'form' ? new FormReader(layout, settings, name) : undefined
  let batch = emptyBatch()
  let pending: Row[] = []
  const notify: Notify = (diagnostic) => batch.diagnostics.push(diagnostic)
  function* handOn(count: number, isLast = false): Generator<Batch | Chunk<State>> {
    const rows = pending.splice(0, count)
    form?.add(rows, batch)
    if (isLast) form?.end(batch)
    if (form !== undefined || batch.diagnostics.length > 0) yield batch
    batch = emptyBatch()
    if (layout.kind === 'row') yield { bytes: packRows(rows), state: { layout, sheet: name } }
  }
  explainLayout(layout, sample, settings, notify, sheet.name)
  for await (const rows of sheetRows(workbook, sheet, notify)) {
    pending = pending.concat(rows)
    if (pending.length < BATCH_ROWS) continue
    yield* handOn(startOfOpenRecord(pending, layout.kind === 'row' ? layout.leading : undefined))
  }
  yield* handOn(pending.length, true)
}

function packRows(rows: readonly Row[]): Uint8Array {
  const text = new TextBuffer()
  for (const { row, cells, links } of rows) text.add(JSON.stringify([row, cells, links && [...links]])).add('\n')
  return text.end()
}

function parse({ bytes, state }: Chunk<State>, settings: ReadSettings): Batch {
  const batch = emptyBatch()
  readRowLayout(unpackRows(asBuffer(bytes)), state.layout, settings, batch, state.sheet)
  return batch
}

function* unpackRows(bytes: Buffer): Generator<Row> {
  for (const text of textPieces(bytes, lineEnd)) {
    for (const line of text.split('\n').slice(0, -1)) {
      const [row, cells, links] = JSON.parse(line) as [number, string[], [number, string][] | null]
      yield { line: row, row, cells, links: links === null ? undefined : new Map(links) }
    }
  }
}
