import { Buffer } from './buffer.js'

/** Without a disk, the blocks stay in memory. */
export class TemporaryFile {
  private readonly held: Uint8Array[] = []

  add(block: Uint8Array): void {
    this.held.push(Buffer.from(block))
  }

  *blocks(): Generator<Buffer> {
    for (const block of this.held) yield Buffer.from(block)
  }

  close(): void {
    this.held.length = 0
  }
}
