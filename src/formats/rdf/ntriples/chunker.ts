import { Buffer } from '#platform/buffer'
import { DckitError } from '../../../model/error.js'
import { LIMITS } from '../../../model/limits.js'
import { joinBlocks } from '../../blocks.js'
import { CHUNK_BYTES } from '../../format.js'
import { countLines, LF } from '../../text/utf8.js'
import { SENTENCE_TOO_LONG } from '../turtle/messages.js'
import { findBoundary } from './boundary.js'

/** Past this size, cut at any line. This is needed when one blank node links all the records. */
const LARGEST_CHUNK = 4 * CHUNK_BYTES

export interface LineChunk {
  readonly bytes: Buffer
  /** The number of its first line. */
  readonly line: number
}

/** Cuts lines into chunks that end between records. */
export async function* chunkLines(blocks: AsyncIterable<Buffer>, file: string): AsyncGenerator<LineChunk> {
  let held: Buffer[] = []
  let size = 0
  let line = 1
  let unfinishedLine = 0
  for await (const block of blocks) {
    const lastLine = block.lastIndexOf(LF) + 1
    if (unfinishedLine + (lastLine > 0 ? block.indexOf(LF) : block.length) > LIMITS.recordBytes) {
      const bytes = Buffer.concat(held, size - unfinishedLine)
      yield { bytes, line }
      const place = { file, line: line + countLines(bytes) }
      throw new DckitError(SENTENCE_TOO_LONG, { limit: LIMITS.recordBytes / 2 ** 20 }, place)
    }
    unfinishedLine = block.length - lastLine + (lastLine > 0 ? 0 : unfinishedLine)
    size += block.length
    const cut = size < CHUNK_BYTES / 2 ? 0 : findBoundary(block) || (size > LARGEST_CHUNK ? lastLine : 0)
    if (cut === 0) {
      held.push(block)
      continue
    }
    const bytes = joinBlocks([...held, block.subarray(0, cut)])
    held = [block.subarray(cut)]
    size = block.length - cut
    const first = line
    line += countLines(bytes)
    yield { bytes, line: first }
  }
  if (size > 0) yield { bytes: Buffer.concat(held), line }
}
