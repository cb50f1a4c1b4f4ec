import { Buffer } from '#platform/buffer'
import { CHUNK_BYTES } from '../../format.js'
import { LF } from '../../text/utf8.js'
import { type LeadingColumns, standsAlone } from '../continuation.js'
import type { Row } from '../row.js'
import { type RowChunk, smallChunks } from './chunker.js'
import { splitRows } from './split-rows.js'

const PEEK_BYTES = 4096
/** Keeps memory flat in a table whose key and title are empty throughout. */
const LONGEST_CHUNK = 16 * CHUNK_BYTES

/** Moves the rows that continue a record into the chunk in which that record starts. */
export async function* wholeRecords(
  chunks: AsyncIterable<RowChunk>,
  delimiter: string,
  leading: LeadingColumns,
): AsyncGenerator<RowChunk> {
  let held: RowChunk | undefined
  try {
    for await (const chunk of chunks) {
      if (held === undefined || held.bytes.length > LONGEST_CHUNK) {
        if (held !== undefined) yield held
        held = chunk
        continue
      }
      const first = firstOwnRow(chunk, delimiter, leading)
      const cut = first === undefined ? chunk.bytes.length : startOfLine(chunk, first.line)
      if (cut > 0) held = { ...held, bytes: Buffer.concat([held.bytes, chunk.bytes.subarray(0, cut)]) }
      if (first === undefined) continue
      yield held
      held = cut === 0 ? chunk : { bytes: chunk.bytes.subarray(cut), line: first.line, row: first.row }
    }
  } catch (error) {
    // The records before a fault are still read.
    if (held !== undefined) yield held
    throw error
  }
  if (held !== undefined) yield held
}

function firstOwnRow(chunk: RowChunk, delimiter: string, leading: LeadingColumns): Row | undefined {
  for (const small of smallChunks(chunk, delimiter, PEEK_BYTES)) {
    for (const row of splitRows(small, delimiter, '', () => {})) if (standsAlone(row, leading)) return row
  }
  return undefined
}

function startOfLine({ bytes, line: first }: RowChunk, line: number): number {
  let start = 0
  for (let passed = first; passed < line; passed++) start = bytes.indexOf(LF, start) + 1
  return start
}
