import { pipeline } from 'node:stream'
import { createGunzip, createInflateRaw, deflateSync } from 'node:zlib'

export { gzipSync } from 'node:zlib'

export const deflate = (bytes: string | Uint8Array, level: number): Uint8Array => deflateSync(bytes, { level })

export function inflateRaw(packed: Uint8Array, chunkSize: number): AsyncIterable<Buffer> {
  return createInflateRaw({ chunkSize }).end(packed)
}

/** The unpacked pieces. `bytesWritten` is how many packed bytes they have taken so far. */
export function gunzip(
  blocks: AsyncIterable<Uint8Array>,
  chunkSize: number,
): AsyncIterable<Buffer> & { readonly bytesWritten: number } {
  const inflater = createGunzip({ chunkSize })
  // A failure on either side destroys the inflater, and so reaches whoever reads from it.
  pipeline(blocks, inflater, () => {})
  return inflater
}
