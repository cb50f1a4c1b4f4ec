import { Buffer } from '#platform/buffer'

export const BLOCK_BYTES = 512 * 1024

/** Spare bytes before each block, so that the previous block's unfinished record can usually be prepended in place. */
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

/** Returns a finished block to the pool. Allocating a new one each time makes V8 run full garbage collections. */
export function recycleBlock({ buffer }: Uint8Array): void {
  if (buffer.byteLength === HEADROOM + BLOCK_BYTES && spares.length < MOST_SPARES) spares.push(buffer)
}

/** Like `Buffer.concat`, but avoids copying the last buffer if the others fit in its block's headroom. */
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
