import { deflate as deflateWhole, gzip, Inflate } from 'pako'
import { Buffer } from './buffer.js'

// With this hash pako finds the matches that Node's zlib finds, and so writes the same bytes.
const LIKE_NODE = { legacyHash: false }

/** Packed bytes are fed in small steps, so that the caller can stop data that expands past its limit. */
const STEP_BYTES = 16 * 1024

export const gzipSync = (bytes: Uint8Array): Uint8Array => gzip(bytes, LIKE_NODE)

export const deflate = (bytes: string | Uint8Array, level: number): Uint8Array =>
  deflateWhole(bytes, { ...LIKE_NODE, level })

export const inflateRaw = (packed: Uint8Array, chunkSize: number): Inflater =>
  new Inflater([packed], { chunkSize, raw: true })

export const gunzip = (blocks: AsyncIterable<Uint8Array>, chunkSize: number): Inflater =>
  new Inflater(blocks, { chunkSize, raw: false })

class Inflater {
  bytesWritten = 0

  constructor(
    private readonly blocks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
    private readonly options: { chunkSize: number; raw: boolean },
  ) {}

  async *[Symbol.asyncIterator](): AsyncGenerator<Buffer> {
    const pieces: Buffer[] = []
    const start = (): Inflate =>
      Object.assign(new Inflate(this.options), { onData: (piece: Uint8Array) => pieces.push(Buffer.from(piece)) })
    let inflate = start()
    for await (const block of this.blocks) {
      for (let at = 0; at < block.length; at += STEP_BYTES) {
        const step = block.subarray(at, at + STEP_BYTES)
        // Another gzip member may follow the end of one; zeros there are padding.
        if (inflate.ended && (this.options.raw || step[0] === 0)) return
        if (inflate.ended) inflate = start()
        if (!inflate.push(step)) throw new Error(inflate.msg)
        this.bytesWritten += step.length
        yield* pieces.splice(0)
      }
    }
    if (!inflate.ended) throw new Error('unexpected end of file')
  }
}
