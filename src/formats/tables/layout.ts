import type { Notify } from '../../model/diagnostic.js'
import type { Place } from '../../model/place.js'
import type { ReadSettings } from '../../model/read-settings.js'
import { abbreviate } from '../../support/message.js'
import { type Columns, placeName } from './columns.js'
import { type LeadingColumns, leadingColumns } from './continuation.js'
import { isKnownName } from './header.js'
import { isInstructions } from './instructions.js'
import { knownExport } from './known-exports.js'
import { INSTRUCTION_ROW, NO_HEADER, NO_KNOWN_HEADER, ROW_ABOVE_HEADER, UNDIVIDED_ROW } from './messages.js'
import { isFilled, type Row } from './row.js'

/** How a table holds its records. Plain data, because it is sent to threads with each chunk. */
export type Layout = RowLayout | FormLayout

interface Found {
  /** The line on which the header, or the form, starts. */
  readonly line: number
  /** How many of its names are recognised, and how many there are in all. */
  readonly known: number
  readonly names: number
}

/** One record a row. A table that starts with data has no headers. */
export interface RowLayout extends Found {
  readonly kind: 'row'
  readonly headers: string[]
  /** The line of a row under the header that says how to fill the table in. */
  readonly instructions?: number
  /** Set when a record may be spread over several rows. */
  readonly leading?: LeadingColumns
}

/** A form: one element a row, with its data beside it. */
export interface FormLayout extends Found {
  readonly kind: 'form'
  readonly labelIndex: number
}

/** Machine-style names, which are unlikely to be data: `dc:title`, `dc.title`, `<…>`, `@id`. */
const FORMAL_NAME = /^\s*(?:(?:dc|dcterms|local)[:.]|<|@id)/i
/** A header in the first row beats any that another delimiter finds further down. */
const FIRST_ROW_BONUS = 1000
const DATA = /^(?:\w+:\/\/|[\d\s.,/:-]+$|.{100})/s

/** @param rows the first rows that are not blank */
export function findLayout(rows: readonly Row[], columns: Columns): Layout {
  const layout = likeliestLayout(rows, columns)
  if (layout.kind === 'form' || layout.names === 0) return layout
  const next = rows.find(({ line }) => line > layout.line)
  const instructions = next !== undefined && isInstructions(next) ? next.line : undefined
  return { ...layout, instructions, leading: leadingColumns(layout.headers, columns) }
}

function likeliestLayout(rows: readonly Row[], columns: Columns): Layout {
  if (rows.length === 0) return { kind: 'row', line: 0, headers: [], known: 0, names: 0 }
  const first = asRowLayout(rows[0]!, columns)
  const formal = formalNames(rows[0]!, columns)
  if (formal >= 2 || knownExport(first.headers) !== undefined) return first
  const best = headerRow(rows, columns)
  const forms = [0, 1, 2].map((index) => asFormLayout(rows, index, columns))
  const form = forms.reduce((most, next) => (next.known > most.known ? next : most))
  const isForm = form.known >= 2 && form.known > best.known && form.known * 2 >= form.names
  // Prefer row layout if its header is fully recognised: a data column may hold words such as "date" and "type".
  const understood = best.known === best.names && best.line < form.line && (best.known >= 2 || formal === 1)
  return isForm && !understood && rows.some(({ cells }) => cells.length > 1) ? form : best
}

/** Scores a choice of delimiter: Infinity if the first row is clearly a header. */
export function layoutFit(rows: readonly Row[], columns: Columns): number {
  if (rows.length === 0) return 0
  const { known, names } = asRowLayout(rows[0]!, columns)
  if (known >= 3 && known * 2 > names) return Infinity
  const layout = likeliestLayout(rows, columns)
  if (layout.kind === 'form') return layout.known
  // The wrong delimiter can cut a data cell into words that look like names, but it gives no table under them.
  const index = rows.findIndex(({ line }) => line === layout.line)
  if (index === 0) return layout.known + (known >= 2 || (known === 1 && headsTable(rows, 0)) ? FIRST_ROW_BONUS : 0)
  return headsTable(rows, index) ? layout.known : 0
}

/** Whether at least half of the rows under a row have as many cells. One cell in the first row proves nothing. */
function headsTable(rows: readonly Row[], index: number): boolean {
  const width = rows[index]!.cells.findLastIndex(isFilled) + 1
  const below = rows.slice(index + 1)
  const asWide = below.filter(({ cells }) => cells.length >= width).length
  return asWide > 0 && asWide * 2 >= below.length && (width > 1 || index > 0)
}

/** Reports skipped rows, assumptions about the layout, and unused `--map` lines. */
export function explainLayout(
  layout: Layout,
  rows: readonly Row[],
  settings: ReadSettings,
  notify: Notify,
  sheet?: string,
): void {
  const table: Place = { file: settings.file, ...(sheet !== undefined && { sheet }) }
  for (const { line, cells } of rows) {
    const found = { place: { ...table, line }, params: { cells: showCells(cells) } }
    if (line < layout.line) notify({ problem: ROW_ABOVE_HEADER, ...found })
    if (layout.kind === 'row' && line === layout.instructions) notify({ problem: INSTRUCTION_ROW, ...found })
    if (line !== layout.line) continue
    if (isUndividedHeader(cells)) notify({ problem: UNDIVIDED_ROW, ...found })
    else if (layout.known === 0) notify({ problem: layout.names === 0 ? NO_HEADER : NO_KNOWN_HEADER, ...found })
  }
}

/** Detects a header that was not split: all names in one cell, or trailing semicolons that Excel added as padding. */
function isUndividedHeader(cells: readonly string[]): boolean {
  const [first = '', ...others] = cells.filter(isFilled)
  if (others.length > 0) return cells.at(-1)!.endsWith(';')
  return first.split(/[,;\t]/, 100).filter((name) => isKnownName(name)).length >= 2
}

export const showCells = (cells: readonly string[]): string => abbreviate(cells.filter(isFilled).join(' | '))

function asRowLayout({ line, cells }: Row, columns: Columns): RowLayout {
  const headers = cells.slice(0, cells.findLastIndex(isFilled) + 1).map((cell) => cell.trim())
  const names = headers.filter(isFilled)
  const exported = knownExport(headers)
  const known = names.filter((name) => columns.recognises(name) || exported?.column(name) !== undefined).length
  return { kind: 'row', line, headers, known, names: names.length }
}

function formalNames({ cells }: Row, columns: Columns): number {
  return cells.filter((cell) => FORMAL_NAME.test(cell) && columns.recognises(cell)).length
}

function headerRow(rows: readonly Row[], columns: Columns): RowLayout {
  const candidates = rows.map((row) => asRowLayout(row, columns))
  const most = Math.max(...candidates.map(({ known }) => known))
  const index = candidates.findIndex(({ known }) => known * 2 > most)
  const candidate = candidates[index]
  if (candidate !== undefined) {
    // Templates often put a row of human-readable labels above the row of machine names.
    const next = rows[index + 1]
    if (next && formalNames(next, columns) >= Math.max(2, candidate.known)) return candidates[index + 1]!
    if (isDataUnder(candidates[0]!, rows, index, columns)) return candidates[0]!
    const convincing = candidate.known >= 2 && candidate.known * 2 >= candidate.names
    const onlyTitlesAbove = candidates.slice(0, index).every(({ names }) => names < Math.max(candidate.names, 2))
    if (convincing || onlyTitlesAbove) return candidate
  }
  const widest = Math.max(...candidates.map(({ names }) => names))
  const first = candidates.find(({ names }) => names * 2 > widest)!
  const isData = first.known === 0 && first.headers.some((cell) => DATA.test(cell))
  return isData ? { ...first, headers: [], names: 0 } : first
}

/** Whether a row whose cells look like names is only data, under a first row that is a header itself. */
function isDataUnder(first: RowLayout, rows: readonly Row[], index: number, columns: Columns): boolean {
  const row = rows[index]!
  if (index === 0 || first.known === 0 || formalNames(row, columns) > 0) return false
  // Only a header has a formal name, and only a wrong delimiter makes the row under it wider.
  if (formalNames(rows[0]!, columns) > 0) return true
  return index > 1 && first.names >= Math.max(2, row.cells.filter(isFilled).length)
}

function asFormLayout(rows: readonly Row[], labelIndex: number, columns: Columns): FormLayout {
  const isKnown = (label: string): boolean => columns.recognises(label) || placeName(label) !== undefined
  const labelled = rows.filter(({ cells }) => isFilled(cells[labelIndex]))
  // "Title 1", "Title 2" are one label at most, and more often a column of data.
  const labels = labelled.map(({ cells }) => cells[labelIndex]!.trim().replace(/(?<=\p{L}) ?\d+$/u, ''))
  const start = labels.findIndex(isKnown)
  const distinct = [...new Set(labels.slice(Math.max(start, 0)))]
  // Custom labels may precede the first known one. Unlike a title row, they have data beside them.
  const first = labelled.find(({ cells }, index) => index === start || cells.slice(labelIndex + 1).some(isFilled))
  const known = distinct.filter(isKnown).length
  return { kind: 'form', line: first?.line ?? 0, labelIndex, known, names: distinct.length }
}
