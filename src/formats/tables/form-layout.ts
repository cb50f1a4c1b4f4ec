import type { Place } from '../../model/place.js'
import type { ReadSettings } from '../../model/read-settings.js'
import type { Batch } from '../../model/record.js'
import { fold } from '../../support/spelling.js'
import { findScheme } from '../../vocabulary/names.js'
import { CellReader } from './cell-reader.js'
import { Columns, placeName } from './columns.js'
import type { FormLayout } from './layout.js'
import { GUIDE_COLUMN } from './messages.js'
import type { SheetName } from './row-layout.js'
import { cellLines, isBlank, isFilled, type Row } from './row.js'

const HEADING = /^(?:elemento?s?|campos?|camps?|fields?|propert(?:y|ies)|propiedad|propietat|terms?|columna?)(?: dc)?$/
const SCHEME_HEADING = /^(?:esquema|scheme)$/
const GUIDE_HEADING =
  /^(?:esquema|scheme|defini|descri|e[xj][ae]mpl|obligat|required|mandatory|repe[at]|not[ae]s?$|instruc|help|a[jy]uda|meaning)/

const simplified = (cell: string | undefined): string => fold(cell ?? '').trim()

/** Whether a form only explains its elements, as the help sheet of a template does. */
export function isGuide(rows: readonly Row[], { labelIndex }: FormLayout): boolean {
  const heading = rows.find(({ cells }) => HEADING.test(simplified(cells[labelIndex])))
  const others = heading?.cells.slice(labelIndex + 1).filter(isFilled) ?? []
  return others.length > 0 && others.every((cell) => GUIDE_HEADING.test(simplified(cell)))
}

interface Entry {
  readonly label: string
  readonly row: Row
}

/**
 * Reads the vertical form of the USAL guide. Each column of data is a record, and so is each repetition of the form.
 * A row without a label continues the one above it.
 */
export class FormReader {
  private readonly columns: Columns
  private entries: Entry[] = []
  /** The labels of the current form. */
  private readonly labels = new Set<string>()
  private readonly guideColumns = new Set<number>()
  private schemeIndex = -1

  constructor(
    private readonly layout: FormLayout,
    private readonly settings: ReadSettings,
    private readonly sheet?: SheetName,
  ) {
    this.columns = new Columns(settings, sheet?.name)
  }

  /** Adds the records that these rows complete. */
  add(rows: Iterable<Row>, batch: Batch): void {
    const cells = new CellReader(this.columns, this.settings, batch)
    for (const row of rows) {
      if (row.line < this.layout.line || isBlank(row)) continue
      const written = row.cells[this.layout.labelIndex]?.trim() ?? ''
      if (HEADING.test(simplified(written))) {
        if (this.entries.some(({ label }) => placeName(label) === undefined)) this.finishForm(cells)
        this.readHeading(row, batch)
        continue
      }
      if (this.startsAgain(written, row)) this.finishForm(cells)
      const label = written || (this.entries.at(-1)?.label ?? `row ${row.row}`)
      this.labels.add(label)
      this.entries.push({ label, row })
    }
  }

  end(batch: Batch): void {
    this.finishForm(new CellReader(this.columns, this.settings, batch))
  }

  /**
   * Whether a new form starts here: its first label recurs, or any label recurs after a gap. Adjacent repeats do not
   * count.
   */
  private startsAgain(label: string, { row }: Row): boolean {
    const last = this.entries.at(-1)
    if (last === undefined || label === last.label) return false
    if (label === this.entries[0]!.label) return true
    return row > last.row.row + 1 && this.labels.has(label)
  }

  private readHeading(row: Row, batch: Batch): void {
    for (const [index, cell] of row.cells.entries()) {
      if (index <= this.layout.labelIndex || !GUIDE_HEADING.test(simplified(cell))) continue
      if (SCHEME_HEADING.test(simplified(cell))) this.schemeIndex = index
      else if (!this.guideColumns.has(index)) {
        batch.diagnostics.push({ problem: GUIDE_COLUMN, place: this.place(row, index), params: { written: cell } })
      }
      this.guideColumns.add(index)
    }
  }

  private finishForm(cells: CellReader): void {
    const { entries } = this
    const width = entries.reduce((most, { row }) => Math.max(most, row.cells.length), 0)
    const firstIndex = this.layout.labelIndex + 1
    // The labels can serve as table headers, unless a scheme column qualifies them.
    const headers = this.schemeIndex === -1 ? [...this.labels] : undefined
    for (let index = firstIndex; index < width; index++) {
      if (this.guideColumns.has(index) || !entries.some(({ row }) => isFilled(row.cells[index]))) continue
      const top = entries[0]!.row
      cells.start(this.place(top, index), `${top.row}c${index + 1}s${this.sheet?.number ?? 0}`)
      for (const entry of entries) {
        // The place in the repository is written once for all the records of a form.
        const inherits = !isFilled(entry.row.cells[index]) && placeName(entry.label) !== undefined
        this.addCell(cells, entry, inherits ? firstIndex : index)
      }
      cells.finish(headers)
    }
    this.entries = []
    this.labels.clear()
  }

  private addCell(cells: CellReader, { label, row }: Entry, index: number): void {
    const text = row.cells[index]
    if (!isFilled(text)) return
    let column = this.columns.named(label)
    const scheme = row.cells[this.schemeIndex]?.trim()
    if (scheme && findScheme(scheme) !== undefined) column = { ...column, field: { ...column.field, scheme } }
    cells.at(row.multiline ? cellLines(row)[index]! : row.line, index + 1, row.row).add(column, text)
    if (row.links?.has(index)) cells.addHyperlink(column, text, row.links.get(index)!)
  }

  private place({ line, row }: Row, index: number): Place {
    return { file: this.settings.file, line, column: index + 1, row, ...(this.sheet && { sheet: this.sheet.name }) }
  }
}
