import type { Place } from '../../model/place.js'
import type { ReadSettings } from '../../model/read-settings.js'
import type { Batch } from '../../model/record.js'
import { proposeFromValues } from '../../records/unknown-field.js'
import { abbreviate } from '../../support/message.js'
import { CellReader } from './cell-reader.js'
import { type Column, Columns } from './columns.js'
import { mayContinue } from './continuation.js'
import { knownExport } from './known-exports.js'
import { type RowLayout, showCells } from './layout.js'
import {
  CELL_WITHOUT_HEADER,
  CHANGED_HEADER,
  CONTINUATION_ROW,
  DETACHED_ROW,
  REPEATED_HEADER,
  SHORT_ROW,
  TOTAL_ROW,
  UNDIVIDED_ROW,
} from './messages.js'
import { cellLines, isFilled, type Row } from './row.js'

/** It closes a table that was pasted from a chat or a wiki. */
const MARKDOWN_FENCE = '```'
/** Inside a cell, this shows that a whole row was wrapped in an extra layer of quotes. */
const QUOTED_CELL = /[,;]"[^"]*"(?:[,;]|$)|^"[^"]*"[,;]\S/
/** `Total`, `Total: 4`, `Total de registros: 4`, `Total 4 records`; but not the title `Total Recall 2`. */
const COUNTED = '(?:records|items|rows|registr[oe]s|[ií]tems|filas|files|document[oe]?s|obr[ae]s|t[ií]t(?:ulo|ol|le)s)'
const TOTAL = new RegExp(
  String.raw`^(?:grand |gran |sub|suma )?total(?:s|es| general)?(?: (?:de |of |d['’])?${COUNTED})? ?[:=]? ?(?:\d[\d.,]*(?: ${COUNTED})?)? ?$`,
  'i',
)

/** A sheet of a workbook. Its number keeps the blank nodes of different sheets apart. */
export interface SheetName {
  readonly name: string
  readonly number: number
}

/** Adds a record to the batch for each row under the header. The rows that continue a record must come with it. */
export function readRowLayout(
  rows: Iterable<Row>,
  layout: RowLayout,
  settings: ReadSettings,
  batch: Batch,
  sheet?: SheetName,
): void {
  const reader = new RowReader(layout, settings, batch, sheet)
  const [firstRecord, firstDiagnostic] = [batch.records.length, batch.diagnostics.length]
  const firstLine = layout.names === 0 ? layout.line : (layout.instructions ?? layout.line) + 1
  for (const row of rows) if (row.line >= firstLine) reader.read(row)
  reader.finishRecord()
  proposeFromValues(batch, firstRecord, firstDiagnostic)
}

const joinRows = (above: readonly string[], below: readonly string[]): string[] =>
  Array.from({ length: Math.max(above.length, below.length) }, (_, index) =>
    [above[index], below[index]].filter(isFilled).join('||'),
  )

class RowReader {
  private readonly columns: Columns
  private readonly cells: CellReader
  private readonly headers: readonly string[]
  private readonly names: ReadonlySet<string>
  /** Filled lazily: an export may have a thousand columns and use ten. */
  private readonly meanings: Column[] = []
  /** The last row of the record that is being read, whether that record has a key, and its cells. */
  private open: { row: number; keyed: boolean; cells: readonly string[]; isTotal: boolean } | undefined

  constructor(
    private readonly layout: RowLayout,
    private readonly settings: ReadSettings,
    private readonly batch: Batch,
    private readonly sheet: SheetName | undefined,
  ) {
    this.columns = new Columns(settings, sheet?.name, knownExport(layout.headers))
    this.cells = new CellReader(this.columns, settings, batch)
    this.headers = layout.headers
    this.names = new Set(layout.headers)
  }

  read(source: Row): void {
    const { line, row, cells } = source
    const first = cells.find(isFilled)
    if (first === undefined || (first === MARKDOWN_FENCE && cells.length === 1)) return
    const place: Place = { file: this.settings.file, line, row }
    if (this.sheet !== undefined) place.sheet = this.sheet.name
    if (this.names.has(first.trim()) && this.isHeader(cells, place)) return
    if (this.sheet === undefined && cells.length < this.headers.length) this.reportShort(cells, place)
    const isTotal = TOTAL.test(first) && cells.every((cell) => cell === first || /^[\d\s.,]*$/.test(cell))
    const { leading } = this.layout
    if (this.open?.keyed && !isTotal && mayContinue(source, leading)) {
      const continues = this.open.row === row - 1
      const problem = continues ? CONTINUATION_ROW : DETACHED_ROW
      const params = { key: this.headers[leading!.key]!, count: 1 }
      this.batch.diagnostics.push({ problem, place, params, once: `${place.file} ${place.sheet}` })
      if (continues) {
        this.open.row = row
        if (this.settings.keepsCells) this.open.cells = joinRows(this.open.cells, cells)
        return this.addCells(source)
      }
    }
    this.finishRecord()
    if (isTotal) this.batch.diagnostics.push({ problem: TOTAL_ROW, place, params: { cells: showCells(cells) } })
    this.cells.start(place, this.sheet === undefined ? `${row}` : `${row}s${this.sheet.number}`)
    this.open = { row, keyed: leading !== undefined && isFilled(cells[leading.key]), cells, isTotal }
    this.addCells(source)
    if (!this.open.keyed) this.finishRecord()
  }

  finishRecord(): void {
    if (this.open === undefined) return
    const { cells, isTotal } = this.open
    const record = this.cells.finish(this.headers, this.settings.keepsCells ? cells : undefined)
    if (isTotal) this.batch.records.splice(-1, 1, { ...record, isTotal })
    this.open = undefined
  }

  private addCells(source: Row): void {
    const { line, row, cells, links } = source
    const lines = source.multiline ? cellLines(source) : undefined
    for (let index = 0; index < cells.length; index++) {
      const text = cells[index]!
      if (text === '') continue
      const column = (this.meanings[index] ??= this.columns.at(index, this.headers[index]))
      this.cells.at(lines?.[index] ?? line, index + 1, row).add(column, text)
      if (!this.headers[index]) this.reportUnnamed(column, index, text)
      if (links?.has(index)) this.cells.addHyperlink(column, text, links.get(index)!)
    }
  }

  private reportShort(cells: readonly string[], place: Place): void {
    const undivided = cells.length === 1 && QUOTED_CELL.test(cells[0]!)
    this.batch.diagnostics.push(
      undivided
        ? { problem: UNDIVIDED_ROW, place, params: { cells: showCells(cells) } }
        : { problem: SHORT_ROW, place, params: { count: 1 }, once: place.file },
    )
  }

  private reportUnnamed({ field }: Column, index: number, text: string): void {
    if (this.layout.names === 0 || !isFilled(text) || this.columns.fields.rule(field.origin.field!)) return
    const params = { column: index + 1, count: 1, value: abbreviate(text.trim()) }
    this.cells.warn(CELL_WITHOUT_HEADER, field, params, `${this.settings.file} ${this.sheet?.name} ${index}`)
  }

  /** Detects a repeated header, as found in concatenated files. */
  private isHeader(cells: readonly string[], place: Place): boolean {
    const filled = cells.filter(isFilled)
    const matches = filled.filter((cell) => this.names.has(cell.trim())).length
    if (matches < 2 || matches * 2 <= filled.length) return false
    if (cells.every((cell, index) => cell.trim() === (this.headers[index] ?? ''))) {
      this.batch.diagnostics.push({ problem: REPEATED_HEADER, place, params: { count: 1 }, once: place.file })
    } else if (matches * 2 > this.layout.names) {
      this.batch.diagnostics.push({ problem: CHANGED_HEADER, place, params: { cells: showCells(cells) } })
    } else return false
    return true
  }
}
