import { closeSync, mkdtempSync, openSync, readdirSync, readSync, rmSync, writeSync } from 'node:fs'
import { hostname, tmpdir } from 'node:os'
import { basename, dirname, join } from 'node:path'

const paths = new Set<string>()

function removeAll(): void {
  for (const path of paths) removeIfAllowed(path)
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

/** Names say which process of which machine made them, so that a later run can tell what a killed one left behind. */
const mark = (): string => `dckit-${hostname().replace(/\W/g, '').slice(0, 32)}-`

const SWEEP_PAUSE_MS = 1000
let lastSweep = { folder: '', time: 0 }

function removeAbandoned(folder: string): void {
  // A run may write thousands of files in one folder.
  if (folder === lastSweep.folder && Date.now() - lastSweep.time < SWEEP_PAUSE_MS) return
  lastSweep = { folder, time: Date.now() }
  const temporary = new RegExp(`^(?:${mark()}(\\d+)-\\w{6}|\\..*\\.${mark()}(\\d+)-\\w+\\.tmp)$`)
  try {
    for (const name of readdirSync(folder)) {
      const [, ofFolder, pid = ofFolder] = temporary.exec(name) ?? []
      if (pid !== undefined && !isRunning(Number(pid))) removeIfAllowed(join(folder, name))
    }
  } catch {
    // A folder may let us write and not list.
  }
}

function removeIfAllowed(path: string): void {
  try {
    rmSync(path, { recursive: true, force: true })
  } catch {
    // It is another user's or, on Windows, still open. A later run tries again.
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH'
  }
}

/** A hidden path beside a file, to be renamed to it. Such files of runs that were killed are removed. */
export function temporaryPathFor(target: string): string {
  removeAbandoned(dirname(target))
  const unique = `${mark()}${process.pid}-${Math.random().toString(36).slice(2)}`
  return join(dirname(target), `.${basename(target).slice(0, 40)}.${unique}.tmp`)
}

/** A new folder, which lasts until `remove` or the end of the process; after a kill, until the next one is made. */
export function temporaryFolder(): { path: string; remove: () => void } {
  removeAbandoned(tmpdir())
  const path = mkdtempSync(join(tmpdir(), `${mark()}${process.pid}-`))
  const forget = removeOnExit(path)
  const remove = (): void => {
    rmSync(path, { recursive: true, force: true })
    forget()
  }
  return { path, remove }
}

/** Blocks of bytes in a file that lasts until `close`. */
export class TemporaryFile {
  private readonly folder = temporaryFolder()
  private readonly descriptor = openSync(join(this.folder.path, 'spool'), 'w+')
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
    this.folder.remove()
  }
}
