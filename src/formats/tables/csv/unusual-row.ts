import library from '../../../platform/packages/csv-parse.cjs'
import type { Problem } from '../../../model/problem.js'
import { LF } from '../../text/utf8.js'
import { STRAY_QUOTE, UNCLOSED_QUOTE } from './messages.js'
import { followQuotedCell, QUOTE, skipSpaces } from './quotes.js'

export interface UnusualRow {
  cells: string[]
  /** By the index of their cell. */
  faults: Map<number, Problem>
}

/**
 * Reads a row whose quotes are not as RFC 4180 has them. csv-parse cannot go on after a quote that is never closed, so
 * each faulty cell is first quoted properly.
 */
export function readUnusualRow(bytes: Buffer, start: number, delimiter: string): UnusualRow {
  const written: string[] = []
  const faults = new Map<number, Problem>()
  for (let at = start, more = true; more;) {
    const { text, end, fault } = mendCell(bytes, at, delimiter.charCodeAt(0))
    if (fault !== undefined) faults.set(written.length, fault)
    written.push(text)
    more = end < bytes.length && bytes[end] !== LF
    at = end + 1
  }
  const [cells = []] = library().parse(written.join(delimiter), { delimiter, record_delimiter: '\n' })
  return { cells, faults }
}

function mendCell(bytes: Buffer, start: number, delimiter: number): { text: string; end: number; fault?: Problem } {
  const open = skipSpaces(bytes, start)
  const cell = bytes[open] === QUOTE ? followQuotedCell(bytes, open, delimiter) : undefined
  if (cell?.closed) {
    const end = skipSpaces(bytes, cell.close + 1)
    const inside = bytes.toString('utf8', open + 1, cell.close)
    if (cell.strays === 0) return { text: `"${inside}"`, end }
    // PHP and MySQL write \" for a quote.
    if (!/(?<!\\)"/.test(inside)) return { text: quoted(inside.replaceAll('\\"', '"')), end }
    return { text: quoted(inside), end, fault: STRAY_QUOTE }
  }
  let end = start
  while (end < bytes.length && bytes[end] !== delimiter && bytes[end] !== LF) end++
  const text = bytes.toString('utf8', start, end)
  const paired = text.split('"').length % 2 === 1
  if (paired) return { text: quoted(text), end }
  return { text: quoted(text), end, fault: cell === undefined ? STRAY_QUOTE : UNCLOSED_QUOTE }
}

export const quoted = (text: string): string => `"${text.replaceAll('"', '""')}"`
