import { closeSync, mkdtempSync, openSync, readSync, rmSync, writeSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { removeOnExit } from './temporary-files.js'

const MEMORY_BYTES = 8 * 1024 * 1024

/** Blocks of bytes put aside for a second pass. Past a few megabytes they go to a temporary file. */
export class Spool {
  private readonly held: Uint8Array[] = []
  private readonly lengthsOnDisk: number[] = []
  private size = 0
  private file: { descriptor: number; folder: string; forget: () => void } | undefined

  add(block: Uint8Array): void {
    this.size += block.length
    if (this.size <= MEMORY_BYTES) {
      this.held.push(block)
      return
    }
    this.file ??= openTemporaryFile()
    for (let done = 0; done < block.length;) done += writeSync(this.file.descriptor, block, done)
    this.lengthsOnDisk.push(block.length)
  }

  /** The blocks as they were added. It may be called again. */
  *blocks(): Generator<Buffer> {
    for (const block of this.held) yield Buffer.from(block)
    let position = 0
    for (const length of this.lengthsOnDisk) {
      const block = Buffer.allocUnsafeSlow(length)
      position += readSync(this.file!.descriptor, block, 0, length, position)
      yield block
    }
  }

  close(): void {
    if (this.file === undefined) return
    closeSync(this.file.descriptor)
    rmSync(this.file.folder, { recursive: true, force: true })
    this.file.forget()
    this.file = undefined
  }
}

function openTemporaryFile(): { descriptor: number; folder: string; forget: () => void } {
  const folder = mkdtempSync(join(tmpdir(), 'dckit-'))
  return { folder, forget: removeOnExit(folder), descriptor: openSync(join(folder, 'spool'), 'w+') }
}
