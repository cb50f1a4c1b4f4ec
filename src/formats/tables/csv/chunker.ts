import { Buffer } from '#platform/buffer'
import { DckitError } from '../../../model/error.js'
import { LIMITS } from '../../../model/limits.js'
import { joinBlocks } from '../../blocks.js'
import { LF } from '../../text/utf8.js'
import { ROW_TOO_LONG } from './messages.js'
import { followQuotedCell, indexOrEnd, QUOTE, startsCell } from './quotes.js'

const SMALL_BYTES = 60 * 1024

/** Whole rows, and the numbers of their first line and row. */
export interface RowChunk {
  readonly bytes: Buffer
  readonly line: number
  readonly row: number
}

/** Regroups blocks so that each ends where a row ends. It looks only at quotes and line feeds. */
export async function* chunkRows(
  blocks: AsyncIterable<Buffer>,
  delimiter: string,
  file: string,
): AsyncGenerator<RowChunk> {
  let line = 1
  let row = 1
  let pending: Buffer[] = []
  let size = 0
  let nextTry = 0
  for await (const block of blocks) {
    pending.push(block)
    size += block.length
    if (size < nextTry) continue
    const bytes = pending.length === 1 ? block : joinBlocks(pending)
    const whole = wholeRows(bytes, delimiter.charCodeAt(0))
    // Copy the remainder first, because the chunk's buffer may be transferred to another thread.
    pending = whole.end === size ? [] : [Buffer.from(bytes.subarray(whole.end))]
    size -= whole.end
    if (whole.end > 0) yield { bytes: bytes.subarray(0, whole.end), line, row }
    line += whole.lines
    row += whole.rows
    if (size > LIMITS.recordBytes) {
      throw new DckitError(ROW_TOO_LONG, { limit: LIMITS.recordBytes / 2 ** 20 }, { file, line })
    }
    // Rescan only once the buffered bytes have doubled, which keeps the work on a very long row linear.
    nextTry = Math.min(2 * size, LIMITS.recordBytes + 1)
  }
  if (size > 0) yield { bytes: Buffer.concat(pending), line, row }
}

/** Splits a chunk into smaller ones, since V8 allocates small strings far more cheaply. */
export function* smallChunks(
  { bytes, line, row }: RowChunk,
  delimiter: string,
  size = SMALL_BYTES,
): Generator<RowChunk> {
  for (let start = 0; start < bytes.length;) {
    const whole = wholeRows(bytes.subarray(start, start + size), delimiter.charCodeAt(0))
    const end = whole.end === 0 ? bytes.length : start + whole.end
    yield { bytes: bytes.subarray(start, end), line, row }
    start = end
    line += whole.lines
    row += whole.rows
  }
}

/** Finds the end of the last complete row: the last one that further bytes could not change. */
function wholeRows(bytes: Buffer, delimiter: number): { end: number; lines: number; rows: number } {
  const whole = { end: 0, lines: 0, rows: 0 }
  let lines = 0
  let quote = indexOrEnd(bytes, QUOTE, 0)
  let quotedUntil = 0
  for (let feed = bytes.indexOf(LF); feed !== -1; feed = bytes.indexOf(LF, feed + 1)) {
    lines++
    while (quote < feed) {
      quotedUntil = quote
      if (startsCell(bytes, quote, delimiter)) {
        const cell = followQuotedCell(bytes, quote, delimiter)
        if (cell.closed) quotedUntil = cell.close
        else if (cell.cutShort) return whole
      }
      quote = indexOrEnd(bytes, QUOTE, quotedUntil + 1)
    }
    if (feed < quotedUntil) continue
    whole.end = feed + 1
    whole.lines = lines
    whole.rows++
  }
  return whole
}
