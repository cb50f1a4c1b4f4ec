import { Buffer } from '#platform/buffer'

export const BLOCK_BYTES = 512 * 1024

/** Free bytes before a block, where the unfinished record of the block before it usually fits. */
const HEADROOM = 32 * 1024

const withHeadroom = new WeakSet<ArrayBufferLike>()

const MOST_SPARES = 4
const spares: ArrayBufferLike[] = []

export function allocateBlock(length = BLOCK_BYTES): Buffer {
  if (length < BLOCK_BYTES) return Buffer.allocUnsafeSlow(length)
  const spare = length === BLOCK_BYTES ? spares.pop() : undefined
  const memory = spare === undefined ? Buffer.allocUnsafeSlow(HEADROOM + length) : Buffer.from(spare)
  withHeadroom.add(memory.buffer)
  return memory.subarray(HEADROOM)
}

/** Takes back a block that nobody will read again. V8 answers a stream of new ones with full collections. */
export function recycleBlock({ buffer }: Uint8Array): void {
  if (buffer.byteLength === HEADROOM + BLOCK_BYTES && spares.length < MOST_SPARES) spares.push(buffer)
}

/** Like `Buffer.concat`, but the last block is not copied if it starts a block and the others fit before it. */
export function joinBlocks(blocks: readonly Buffer[]): Buffer {
  const last = blocks.at(-1)
  const before = blocks.reduce((sum, block) => sum + block.length, 0) - (last?.length ?? 0)
  if (last?.byteOffset !== HEADROOM || before > HEADROOM || !withHeadroom.delete(last.buffer))
    return Buffer.concat(blocks)
  const joined = Buffer.from(last.buffer, HEADROOM - before, before + last.length)
  let at = 0
  for (const block of blocks.slice(0, -1)) at += block.copy(joined, at)
  return joined
}
