import { LF } from '../../text/utf8.js'
import { isBlank, type Row, SAMPLE_ROWS } from '../row.js'
import { splitRows } from './split-rows.js'

// Tab comes first so that it wins ties: in a one-column table, it is the least likely to split a later cell.
const DELIMITERS = ['\t', ',', ';', '|']

/** Excel's way to name the delimiter. A spreadsheet that saves the file again pads the line. */
const SEP_LINE = /^"?sep=([\t!#-~])"?[,;\t ]*(?:\n|$)/i

export interface Dialect {
  readonly delimiter: string
  /** The first rows, without the blank ones. */
  readonly sample: Row[]
}

/** Scores how well rows match what the caller expects. Infinity means certain, and ends the search. */
export type Fit = (rows: readonly Row[]) => number

/** Takes a `sep=` line off the first block, but leaves its line feed so that lines keep their numbers. */
export function takeSepLine(head: Buffer): { head: Buffer; named?: string } {
  const match = SEP_LINE.exec(head.toString('latin1', 0, 4096))
  if (match === null) return { head }
  return { head: head.subarray(head.includes(LF) ? head.indexOf(LF) : head.length), named: match[1] }
}

/** The delimiter that fits best; among equals, the one that gives the most even table. */
export function findDialect(head: Buffer, fit: Fit, named?: string): Dialect {
  const firstLine = /.+/.exec(head.toString('latin1', 0, 4096))?.[0] ?? ''
  const uses = (delimiter: string): number => firstLine.split(delimiter).length
  const candidates = named === undefined ? DELIMITERS.toSorted((a, b) => uses(b) - uses(a)) : [named]
  let best: { dialect: Dialect; fit: number; evenness: number } | undefined
  for (const delimiter of candidates) {
    const sample = firstRows(head, delimiter)
    const score = fit(sample)
    const tried = { dialect: { delimiter, sample }, fit: score, evenness: evenness(sample, score > 0) }
    if (tried.fit === Infinity) return tried.dialect
    if (best === undefined || (tried.fit - best.fit || tried.evenness - best.evenness) > 0) best = tried
  }
  return best!.dialect
}

function firstRows(bytes: Buffer, delimiter: string): Row[] {
  const rows: Row[] = []
  for (const row of splitRows({ bytes, line: 1, row: 1 }, delimiter, '', () => {})) {
    if (!isBlank(row) && rows.push(row) === SAMPLE_ROWS) break
  }
  return rows
}

/** The share of rows that have the commonest width. A table of several columns beats one of a single column. */
function evenness(rows: readonly Row[], recognised: boolean): number {
  const counts = new Map<number, number>()
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1)
  const [width, count] = [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? [0, 0]
  const share = count / Math.max(rows.length, 1)
  // Under a lone header such as "Creator", the comma in "Thoreau, Henry" is not a delimiter, however regular it is.
  if (recognised && rows[0]!.cells.length === 1) return width === 1 ? share : 0
  return width > 1 ? 1 + share - 0.01 / width : share
}
