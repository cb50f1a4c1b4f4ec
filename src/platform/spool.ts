import { Buffer } from '#platform/buffer'
import { TemporaryFile } from '#platform/temporary-files'

const MEMORY_BYTES = 8 * 1024 * 1024

/** Blocks of bytes put aside for a second pass. Past a few megabytes they go to a temporary file. */
export class Spool {
  private readonly held: Uint8Array[] = []
  private size = 0
  private file: TemporaryFile | undefined

  add(block: Uint8Array): void {
    this.size += block.length
    if (this.size <= MEMORY_BYTES) this.held.push(block)
    else (this.file ??= new TemporaryFile()).add(block)
  }

  /** The blocks as they were added. It may be called again. */
  *blocks(): Generator<Buffer> {
    for (const block of this.held) yield Buffer.from(block)
    if (this.file !== undefined) yield* this.file.blocks()
  }

  close(): void {
    this.file?.close()
    this.file = undefined
  }
}
