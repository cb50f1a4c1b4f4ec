import { Buffer } from '#platform/buffer'
import type { Source } from '../../formats/format.js'
import { evenBlocks } from '../../formats/source.js'
import { Spool } from '../../platform/spool.js'

/** Enough to tell the format and whether the input is small, and to quote its first faults. */
const KEPT_BYTES = 16 * 1024 * 1024

/** Standard input or another stream. It can be read again as far as it has been kept. */
export class StreamSource implements Source {
  private readonly live: AsyncIterator<Buffer>
  private readonly kept = new Spool()
  private keptBytes = 0
  private limit = KEPT_BYTES
  private overflowed = false

  constructor(
    readonly name: string,
    stream: AsyncIterable<string | Uint8Array>,
  ) {
    this.live = evenBlocks(encoded(stream))
  }

  /** Keeps every byte, for a run that may need a second pass. */
  keepAll(): void {
    this.limit = Infinity
  }

  async *blocks(): AsyncGenerator<Buffer> {
    yield* this.kept.blocks()
    if (this.overflowed) return
    for (let next = await this.live.next(); !next.done; next = await this.live.next()) {
      this.keptBytes += next.value.length
      this.overflowed ||= this.keptBytes > this.limit
      if (!this.overflowed) this.kept.add(Buffer.from(next.value))
      yield next.value
    }
  }

  close(): void {
    this.kept.close()
  }
}

async function* encoded(stream: AsyncIterable<string | Uint8Array>): AsyncGenerator<Uint8Array> {
  // A string may end between the halves of a character.
  let half = ''
  for await (const piece of stream) {
    if (typeof piece !== 'string') {
      yield piece
      continue
    }
    const text = half + piece
    half = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : ''
    yield Buffer.from(text.slice(0, text.length - half.length))
  }
  yield Buffer.from(half)
}
