import { Buffer } from '#platform/buffer'
import { allocateBlock, BLOCK_BYTES } from './blocks.js'
import type { Source } from './format.js'

/** Re-cuts bytes into fixed-size blocks, so that results do not depend on how the bytes arrived. */
export async function* evenBlocks(pieces: AsyncIterable<Uint8Array> | Iterable<Uint8Array>): AsyncGenerator<Buffer> {
  let block = allocateBlock()
  let filled = 0
  for await (const piece of pieces) {
    for (let taken = 0; taken < piece.length;) {
      const length = Math.min(piece.length - taken, BLOCK_BYTES - filled)
      block.set(piece.subarray(taken, taken + length), filled)
      taken += length
      filled += length
      if (filled < BLOCK_BYTES) continue
      yield block
      block = allocateBlock()
      filled = 0
    }
  }
  if (filled > 0) yield block.subarray(0, filled)
}

/** A source that is held in memory. */
export function memorySource(name: string, content: string | Uint8Array): Source {
  const bytes = typeof content === 'string' ? Buffer.from(content) : content
  return { name, size: bytes.length, blocks: () => evenBlocks([bytes]) }
}

/** The first block of a source; empty if it has none. */
export async function firstBlock(source: Source): Promise<Buffer> {
  for await (const block of source.blocks()) return block
  return Buffer.alloc(0)
}
