import { guard } from './guard.js'
import { quoted } from './unusual-row.js'

/** Without this mark, Excel takes a UTF-8 file for the local code page. */
export const BYTE_ORDER_MARK = '\ufeff'

/** Quotes a cell that has any delimiter, in both CSV and TSV, because Excel splits at the one its locale prefers. */
export function encodeCell(text: string, format: string): string {
  const cell = guard(text)
  return (format === 'tsv' ? /["\t\n\r]/ : /[",;\t\n\r]/).test(cell) ? quoted(cell) : cell
}

export function joinCells(encoded: readonly string[], format: string): string {
  return encoded.join(format === 'tsv' ? '\t' : ',') + '\n'
}
