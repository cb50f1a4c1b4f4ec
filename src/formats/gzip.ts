import { DckitError } from '../model/error.js'
import { LIMITS } from '../model/limits.js'
import { BLOCK_BYTES } from './blocks.js'
import type { Source } from './format.js'
import { BROKEN_GZIP, GZIP_TOO_LARGE } from './messages.js'
import { evenBlocks, firstBlock } from './source.js'

/** Decompresses a source if its content is gzipped; otherwise returns it unchanged. */
export async function unzipped(source: Source): Promise<Source> {
  const head = await firstBlock(source)
  if (head[0] !== 0x1f || head[1] !== 0x8b) return source
  return { name: source.name, blocks: () => evenBlocks(gunzip(source)) }
}

async function* gunzip(source: Source): AsyncGenerator<Buffer> {
  const zlib = await import('#platform/zlib')
  const place = { file: source.name }
  const inflater = zlib.gunzip(source.blocks(), BLOCK_BYTES)
  let expanded = 0
  try {
    for await (const piece of inflater) {
      expanded += piece.length
      if (expanded > LIMITS.freeExpansionBytes && expanded > inflater.bytesWritten * LIMITS.archiveRatio) {
        throw new DckitError(GZIP_TOO_LARGE, { ratio: LIMITS.archiveRatio }, place)
      }
      yield piece
    }
  } catch (error) {
    throw error instanceof DckitError ? error : new DckitError(BROKEN_GZIP, { reason: (error as Error).message }, place)
  }
}
