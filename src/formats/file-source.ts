import { open } from '#platform/disk'
import { readError, statInput } from '../platform/file-errors.js'
import { allocateBlock, BLOCK_BYTES } from './blocks.js'
import type { Source } from './format.js'
import { unzipped } from './gzip.js'
import { evenBlocks } from './source.js'

/** A file as a source, unzipped if it is gzipped. */
export async function fileSource(path: string): Promise<Source> {
  const stats = statInput(path)
  if (stats.isFile()) return unzipped({ name: path, path, size: stats.size, blocks: () => readFile(path, stats.size) })
  // A pipe can be read only once, so a small side file such as `--map <(…)` is buffered in memory.
  const blocks: Buffer[] = []
  for await (const block of readFile(path, Infinity)) blocks.push(block)
  return unzipped({ name: path, blocks: () => evenBlocks(blocks) })
}

/** The bytes of a file or pipe, in whole blocks. */
export async function* readFile(path: string, size: number): AsyncGenerator<Buffer> {
  const file = await open(path).catch((error: unknown) => Promise.reject(readError(path, error)))
  // Ask for one byte more than a small file holds, so that the short read shows the end of the file.
  const length = Math.min(BLOCK_BYTES, size + 1)
  const readBlock = async (): Promise<Buffer> => {
    const block = allocateBlock(length)
    let filled = 0
    for (let read = -1; read !== 0 && filled < length; filled += read) {
      read = (await file.read(block, filled, length - filled)).bytesRead
    }
    return block.subarray(0, filled)
  }
  let next = readBlock()
  try {
    for (let block = await next; block.length > 0; block = await next) {
      // The next block is read while this one is worked on; a failure surfaces when it is awaited.
      next = readBlock()
      next.catch(() => {})
      yield block
    }
  } catch (error) {
    throw readError(path, error)
  } finally {
    await file.close()
  }
}
