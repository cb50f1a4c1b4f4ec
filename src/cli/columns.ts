import { abbreviate, displayWidth } from '../api/internal.js'

/** One long value must not push the next column off the screen in every row. */
const WIDEST_COLUMN = 60
const GAP = 2

/** Rows as lines, with their columns lined up. Nothing is cut, and users' text cannot steer the terminal. */
export function aligned(rows: readonly (readonly string[])[]): string {
  const lines = rows.map((cells) => cells.map((cell) => abbreviate(cell, Infinity)))
  const widths = (lines[0] ?? []).map((_, column) =>
    lines.reduce((widest, cells) => Math.max(widest, Math.min(displayWidth(cells[column]!), WIDEST_COLUMN)), 0),
  )
  const padded = (cell: string, column: number): string =>
    cell + ' '.repeat(GAP + Math.max(0, widths[column]! - displayWidth(cell)))
  return lines.map((cells) => `${cells.map(padded).join('').trimEnd()}\n`).join('')
}
