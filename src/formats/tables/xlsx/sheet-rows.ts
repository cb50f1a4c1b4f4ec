import type { Notify } from '../../../model/diagnostic.js'
import type { Problem } from '../../../model/problem.js'
import { abbreviate, type Params } from '../../../support/message.js'
import { MANGLED_NUMBER } from '../messages.js'
import { isFilled, type Row } from '../row.js'
import type { Attributes } from './handlers.js'
import { EXCEL_COLUMNS } from './limits.js'
import { Links } from './links.js'
import { ERROR_CELL, UNCALCULATED_CELL, YEAR_AS_DATE } from './messages.js'
import { GENERAL, showNumber } from './number-format.js'
import { columnIndex } from './reference.js'
import type { Sheet, Workbook } from './workbook.js'
import { cellString, parseInSteps, RichText } from './xml.js'

/** The rows of a sheet that are not blank, a few at a time, with each cell as the user saw it. */
export async function* sheetRows(workbook: Workbook, sheet: Sheet, notify: Notify): AsyncGenerator<Row[]> {
  const collector = new RowCollector(workbook, sheet, await Links.read(workbook, sheet), notify)
  const steps = parseInSteps(workbook.archive, sheet.part, collector)
  try {
    while (!(await steps.next()).done) yield collector.rows.splice(0)
  } finally {
    await steps.return(undefined)
  }
}

class RowCollector {
  readonly rows: Row[] = []
  private row = 0
  private cells: string[] = []
  private index = -1
  private cell: Attributes = {}
  private value: string | undefined
  private formula: string | undefined
  private readonly formulaLinks: [column: number, target: string][] = []
  private readonly inline = new RichText()

  constructor(
    private readonly workbook: Workbook,
    private readonly sheet: Sheet,
    private readonly links: Links,
    private readonly notify: Notify,
  ) {}

  open(name: string, attributes: Attributes): void {
    if (name === 'row') {
      this.row = Number(attributes.r) || this.row + 1
      this.cells = []
      this.index = -1
    } else if (name === 'c') {
      this.index = attributes.r === undefined ? this.index + 1 : columnIndex(attributes.r)
      if (this.index < 0 || this.index >= EXCEL_COLUMNS) throw this.workbook.archive.broken(this.sheet.part)
      this.cell = attributes
      this.value = this.formula = undefined
    } else this.inline.open(name)
  }

  close(name: string, text: string): void {
    if (name === 'v') this.value = text
    else if (name === 'f') this.formula = text
    else if (name === 'c') this.closeCell()
    else if (name === 'row') this.closeRow()
    else this.inline.close(name, text)
  }

  private closeRow(): void {
    const { row, cells } = this
    const links = [...this.links.inRow(row, cells), ...this.formulaLinks.splice(0)]
    if (cells.some(isFilled))
      this.rows.push({ line: row, row, cells, links: links.length > 0 ? new Map(links) : undefined })
  }

  private closeCell(): void {
    const { cells, index, formula } = this
    const text = this.inline.take() || this.storedValue()
    if (text === '') return
    while (cells.length < index) cells.push('')
    cells[index] = text
    const target = formula && /^HYPERLINK\(\s*"([^"]+)"\s*[,;)]/i.exec(formula)?.[1]
    if (target) this.formulaLinks.push([index, target])
  }

  private storedValue(): string {
    const { value, formula, cell } = this
    if (!value) {
      const emptyResult = value !== undefined && cell.t === 'str'
      if (formula !== undefined && !emptyResult) this.warn(UNCALCULATED_CELL, { value: abbreviate(formula) })
      return ''
    }
    switch (cell.t) {
      case 's':
        return this.sharedString(value)
      case 'str':
        return cellString(value)
      case 'b':
        return value === '0' || value === 'false' ? 'FALSE' : 'TRUE'
      case 'e':
        this.warn(ERROR_CELL, { value })
        return ''
      default:
        return this.number(value)
    }
  }

  private sharedString(index: string): string {
    const text = this.workbook.strings[Number(index)]
    if (text === undefined) throw this.workbook.archive.broken('sharedStrings')
    return text
  }

  private number(stored: string): string {
    const format = this.workbook.formats[Number(this.cell.s ?? 0)] ?? GENERAL
    if (this.cell.t === 'd') return format.kind === 'date' ? stored.slice(0, format.length) : stored
    const number = Number(stored)
    if (!Number.isFinite(number)) return stored
    const value = showNumber(number, format, this.workbook.from1904)
    if (format.kind === 'date' && Number.isInteger(number) && number >= 1400 && number <= 2100) {
      this.warn(YEAR_AS_DATE, { value, number })
    }
    if (Math.abs(number) >= 1e15) this.warn(MANGLED_NUMBER, { value })
    return value
  }

  private warn(problem: Problem, params: Params): void {
    const { row, workbook, sheet } = this
    const place = { file: workbook.archive.file, line: row, column: this.index + 1, sheet: sheet.name, row }
    this.notify({ problem, params, place })
  }
}
