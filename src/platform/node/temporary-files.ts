import { closeSync, mkdtempSync, openSync, readSync, rmSync, writeSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

const paths = new Set<string>()

function removeAll(): void {
  for (const path of paths) rmSync(path, { recursive: true, force: true })
}

/**
 * Has a file or folder removed if the process exits first; the command line turns Ctrl-C into such an exit.
 * @returns a function to call once the path has been removed or renamed
 */
export function removeOnExit(path: string): () => void {
  if (paths.size === 0) process.on('exit', removeAll)
  paths.add(path)
  return () => {
    paths.delete(path)
    if (paths.size === 0) process.off('exit', removeAll)
  }
}

/** Blocks of bytes in a file that lasts until `close`. */
export class TemporaryFile {
  private readonly folder = mkdtempSync(join(tmpdir(), 'dckit-'))
  private readonly forget = removeOnExit(this.folder)
  private readonly descriptor = openSync(join(this.folder, 'spool'), 'w+')
  private readonly lengths: number[] = []

  add(block: Uint8Array): void {
    for (let done = 0; done < block.length;) done += writeSync(this.descriptor, block, done)
    this.lengths.push(block.length)
  }

  *blocks(): Generator<Buffer> {
    let position = 0
    for (const length of this.lengths) {
      const block = Buffer.allocUnsafeSlow(length)
      position += readSync(this.descriptor, block, 0, length, position)
      yield block
    }
  }

  close(): void {
    closeSync(this.descriptor)
    rmSync(this.folder, { recursive: true, force: true })
    this.forget()
  }
}
