import { Buffer } from '#platform/buffer'

const FLUSH_LENGTH = 8 * 1024
const SCRATCH_BYTES = 1024 * 1024

/** A buffer reused from one text to the next, since fresh memory is much slower to write to. */
let spare: Buffer | undefined

/** Builds UTF-8 from many small strings. It encodes a little at a time, since large strings are slow to make. */
export class TextBuffer {
  private recent = ''
  private scratch = spare ?? Buffer.allocUnsafeSlow(SCRATCH_BYTES)
  private length = 0

  constructor() {
    spare = undefined
  }

  add(text: string): this {
    if ((this.recent += text).length >= FLUSH_LENGTH) this.flush()
    return this
  }

  /** All that has been added, as UTF-8. Call it once, last. */
  end(): Buffer {
    this.flush()
    if (this.scratch.length <= 4 * SCRATCH_BYTES) spare = this.scratch
    return Buffer.from(this.scratch.subarray(0, this.length))
  }

  private flush(): void {
    // A UTF-16 unit takes three bytes at most.
    const needed = this.length + 3 * this.recent.length
    if (needed > this.scratch.length) {
      const larger = Buffer.allocUnsafeSlow(Math.max(needed, 2 * this.scratch.length))
      this.scratch.copy(larger, 0, 0, this.length)
      this.scratch = larger
    }
    this.length += this.scratch.write(this.recent, this.length)
    this.recent = ''
  }
}
