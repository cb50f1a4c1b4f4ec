import { zipSync } from 'fflate'
import { Buffer } from '#platform/buffer'
import { columnLetters } from '../../../model/place.js'
import { escapeAttribute } from '../../xml/escape.js'
import { EXCEL_ROWS } from './limits.js'
import {
  columnsXml,
  encodeCell,
  fittingWidth,
  FROZEN_HEADER,
  type Look,
  otherParts,
  PART_TIME,
  rangeIn,
  SHEET_START,
  styleOf,
  textCell,
  wrapsText,
} from './workbook-parts.js'

/** The hidden sheet that holds the entries of the drop-downs. */
export const LISTS_SHEET = 'Lists'
/** Excel refuses a workbook with a longer input message. */
const NOTE_LENGTH = 255
const LINE_POINTS = 15
const MOST_LINES = 8

/** How a cell looks, and what helps to fill it in. */
interface Style {
  readonly look?: Look
  /** Shown while the cell is selected. */
  readonly note?: string
  /** A drop-down. It refuses no other text, since a cell may hold several values. */
  readonly choices?: readonly string[]
}

export interface StyledCell extends Style {
  readonly value: string | number
}

/** Its style holds below the header, down to the end of the sheet, for each cell that has none of its own. */
export interface StyledColumn extends Style {
  /** In characters. By default it fits the column's longest text. */
  readonly width?: number
}

export interface StyledSheet {
  readonly name: string
  readonly rows: readonly (readonly (string | number | StyledCell)[])[]
  readonly columns?: readonly StyledColumn[]
  /** Freezes the first row, and gives it the look of a header. */
  readonly header?: boolean
  readonly filter?: boolean
  readonly hidden?: boolean
}

/** A workbook for a person to fill in, made in memory. */
export function styledWorkbook(given: readonly StyledSheet[]): Uint8Array {
  const lists = new Lists()
  const bodies = given.map((sheet) => sheetXml(sheet, lists))
  const sheets = [...given, ...lists.sheets()]
  bodies.push(...sheets.slice(given.length).map((sheet) => sheetXml(sheet, lists)))
  const parts = otherParts(sheets.map((sheet) => ({ ...sheet, filter: filterRange(sheet) })))
  bodies.forEach((xml, index) => (parts[`xl/worksheets/sheet${index + 1}.xml`] = xml))
  const files = Object.entries(parts).map(([name, xml]) => [name, Buffer.from(xml)])
  return zipSync(Object.fromEntries(files), { level: 3, mtime: PART_TIME })
}

const asCell = (cell: string | number | StyledCell): StyledCell => (typeof cell === 'object' ? cell : { value: cell })

function filterRange({ filter, rows }: StyledSheet): string | undefined {
  return filter && rows[0]?.length ? `$A$1:$${columnLetters(rows[0].length)}$${rows.length}` : undefined
}

function sheetXml(sheet: StyledSheet, lists: Lists): string {
  const rows = sheet.rows.map((cells) => cells.map(asCell))
  const count = rows.reduce((most, cells) => Math.max(most, cells.length), sheet.columns?.length ?? 0)
  const columns = Array.from({ length: count }, (_, index) => {
    const longest = rows.reduce((most, cells) => Math.max(most, String(cells[index]?.value ?? '').length), 0)
    const column = sheet.columns?.[index]
    return { ...column, width: column?.width ?? fittingWidth(longest) }
  })
  const inherited = (row: number, column: number): Style =>
    row === 0 && sheet.header ? { look: 'header' } : columns[column]!
  const body = rows.map((cells, row) => {
    const xml = cells.map((cell, column) =>
      cellXml(columnLetters(column + 1) + (row + 1), cell, inherited(row, column)),
    )
    const lines = cells.reduce((most, { value, look }, column) => {
      const wraps = wrapsText(look ?? inherited(row, column).look ?? 'plain')
      return wraps ? Math.max(most, linesOf(String(value), columns[column]!.width)) : most
    }, 1)
    // LibreOffice does not fit rows to wrapped text when it opens a file.
    const height = lines > 1 ? ` ht="${Math.min(lines, MOST_LINES) * LINE_POINTS}" customHeight="1"` : ''
    return `<row r="${row + 1}"${height}>${xml.join('')}</row>`
  })
  const aids = new Aids(lists)
  columns.forEach((style, column) => {
    rows.forEach((cells, row) => aids.add({ ...inherited(row, column), ...cells[column] }, column + 1, row + 1))
    aids.add(style, column + 1, rows.length + 1, EXCEL_ROWS)
  })
  const filter = filterRange(sheet)?.replaceAll('$', '')
  return (
    `${SHEET_START}<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>${sheet.header ? FROZEN_HEADER : ''}${columnsXml(columns)}` +
    `<sheetData>${body.join('')}</sheetData>${filter === undefined ? '' : `<autoFilter ref="${filter}"/>`}${aids.xml()}` +
    '<pageSetup orientation="landscape" fitToHeight="0"/></worksheet>'
  )
}

/** About how many lines a text takes. Breaking between words wastes the end of each. */
function linesOf(text: string, width: number): number {
  return text
    .split('\n')
    .reduce((sum, { length }) => sum + (length <= width ? 1 : Math.ceil((length * 1.1) / width)), 0)
}

function cellXml(reference: string, { value, look }: StyledCell, inherited: Style): string {
  if (typeof value === 'number') return `<c r="${reference}" s="${styleOf('number')}"><v>${value}</v></c>`
  const style = styleOf(look ?? inherited.look ?? 'plain')
  return value === '' ? `<c r="${reference}" s="${style}"/>` : textCell(reference, style, encodeCell(value))
}

/** The distinct lists of choices, one below another on the hidden sheet. */
class Lists {
  private readonly ranges = new Map<string, string>()
  private readonly rows: string[][] = []

  rangeOf(choices: readonly string[]): string {
    const key = choices.join('\n')
    let range = this.ranges.get(key)
    if (range === undefined) {
      const first = this.rows.length + 1
      for (const choice of choices) this.rows.push([choice])
      this.ranges.set(key, (range = rangeIn(LISTS_SHEET, `$A$${first}:$A$${this.rows.length}`)))
    }
    return range
  }

  sheets(): StyledSheet[] {
    return this.rows.length === 0 ? [] : [{ name: LISTS_SHEET, rows: this.rows, hidden: true }]
  }
}

/** The drop-downs and notes of a sheet. Excel calls both data validations, and a cell may have only one. */
class Aids {
  private readonly runs: { settings: string; column: number; first: number; last: number }[] = []

  constructor(private readonly lists: Lists) {}

  add({ note, choices }: Style, column: number, first: number, last = first): void {
    if (!note && !choices?.length) return
    const text = note && note.length > NOTE_LENGTH ? `${note.slice(0, NOTE_LENGTH - 1)}…` : note
    const prompt = text ? ` showInputMessage="1" prompt="${escapeAttribute(text)}"` : ''
    const list = choices?.length ? ` type="list"><formula1>${this.lists.rangeOf(choices)}</formula1>` : '>'
    const settings = prompt + list
    const run = this.runs.at(-1)
    if (run?.settings === settings && run.column === column && run.last === first - 1) run.last = last
    else this.runs.push({ settings, column, first, last })
  }

  xml(): string {
    const each = this.runs.map(({ settings, column, first, last }) => {
      const letters = columnLetters(column)
      return `<dataValidation sqref="${letters}${first}:${letters}${last}" allowBlank="1"${settings}</dataValidation>`
    })
    return each.length === 0 ? '' : `<dataValidations count="${each.length}">${each.join('')}</dataValidations>`
  }
}
