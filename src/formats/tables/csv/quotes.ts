import { LF, SPACE } from '../../text/utf8.js'

// Finds where quoted cells end, including malformed ones. Chunking and row repair both use it, so that they agree.

export const QUOTE = 0x22

export type QuotedCell =
  /** `strays` counts the quotes inside it that are not doubled. */
  | { readonly closed: true; readonly close: number; readonly strays: number }
  /** `cutShort`: the bytes ran out, so more of them might close it. */
  | { readonly closed: false; readonly cutShort: boolean; readonly strays: number }

/** Whether only spaces stand between a position and the start of its cell. */
export function startsCell(bytes: Buffer, at: number, delimiter: number): boolean {
  let before = at - 1
  while (before >= 0 && bytes[before] === SPACE) before--
  return before < 0 || bytes[before] === delimiter || bytes[before] === LF
}

export function skipSpaces(bytes: Buffer, from: number): number {
  let at = from
  while (at < bytes.length && bytes[at] === SPACE) at++
  return at
}

/**
 * Scans a cell from its opening quote. It stops at a quote that opens another cell, so that one missing quote does not
 * swallow the following rows.
 */
export function followQuotedCell(bytes: Buffer, open: number, delimiter: number): QuotedCell {
  let strays = 0
  let lineEnd = -1
  for (let from = open + 1; ;) {
    const first = bytes.indexOf(QUOTE, from)
    // An undoubled quote, as in `"Hamlet" revisited`, must be paired on the same line.
    if (strays % 2 === 1) {
      if (lineEnd < from) lineEnd = indexOrEnd(bytes, LF, from)
      if (lineEnd < bytes.length && (first === -1 || first > lineEnd)) return { closed: false, cutShort: false, strays }
    }
    if (first === -1) return { closed: false, cutShort: true, strays }
    from = first + 1
    while (from < bytes.length && bytes[from] === QUOTE) from++
    const doubled = (from - first) % 2 === 0
    if (doubled && strays % 2 === 0) continue
    const next = skipSpaces(bytes, from)
    if (next === bytes.length || bytes[next] === delimiter || bytes[next] === LF) {
      return { closed: true, close: from - 1, strays }
    }
    if (doubled) continue
    if (opensAnotherCell(bytes, first, open, delimiter)) return { closed: false, cutShort: false, strays }
    strays++
  }
}

/**
 * Whether a quote opens a new cell. In `"He said, "no" twice"` the second does not: unlike the first, it follows a
 * space.
 */
function opensAnotherCell(bytes: Buffer, at: number, open: number, delimiter: number): boolean {
  if (!startsCell(bytes, at, delimiter)) return false
  return bytes[at - 1] !== SPACE || bytes[open - 1] === SPACE || bytes.subarray(open, at).includes(LF)
}

export function indexOrEnd(bytes: Buffer, byte: number, from: number): number {
  const at = bytes.indexOf(byte, from)
  return at === -1 ? bytes.length : at
}
