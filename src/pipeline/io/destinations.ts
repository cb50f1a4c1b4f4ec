import {
  closeSync,
  fchmodSync,
  openSync,
  realpathSync,
  removeOnExit,
  renameSync,
  rmSync,
  statSync,
  temporaryPathFor,
  writeSync,
} from '#platform/disk'
import texts from '#locales/files'
import { Buffer } from '#platform/buffer'
import { standardOutput } from '#platform/host'
import { DckitError } from '../../model/error.js'
import type { Sink } from '../../model/output.js'
import { fatal } from '../../model/problem.js'
import { mayBeInUse, systemReason } from '../../platform/file-errors.js'
import { CANNOT_WRITE } from '../messages.js'
import type { Destination } from '../options.js'

const TARGET_IN_USE = fatal(texts, 'cannot-write/in-use')

/** The pauses before each new try of a rename, in milliseconds. */
const RENAME_PAUSES = [20, 80, 300, 600]

/** A sink whose content counts only once it has been committed. */
export interface AtomicSink extends Sink {
  commit(): void
  /** Throws away what has not been committed. It is called last, also after a failure. */
  close(): void
}

export async function openDestination(destination: Destination): Promise<AtomicSink> {
  if (destination === '-') return streamSink(standardOutput())
  if (typeof destination !== 'string') return streamSink(destination)
  // Gzip members may follow one another, so each piece is compressed alone.
  const compress = /\.gz$/i.test(destination) ? (await import('#platform/zlib')).gzipSync : undefined
  return new FileSink(destination, compress)
}

/** Writes text or bytes to a destination in one go. */
export async function writeWhole(destination: Destination, data: string | Uint8Array): Promise<void> {
  const atomicSink = await openDestination(destination)
  try {
    await atomicSink.write(data)
    atomicSink.commit()
  } finally {
    atomicSink.close()
  }
}

function streamSink(stream: NodeJS.WritableStream): AtomicSink {
  const write = (data: string | Uint8Array): Promise<void> =>
    new Promise((resolve, reject) => {
      if (data.length === 0) resolve()
      else stream.write(data, (error) => (error ? reject(error) : resolve()))
    })
  return { write, commit() {}, close() {} }
}

/** Writes beside the target and renames at the end, so that the file appears whole or not at all. */
class FileSink implements AtomicSink {
  private readonly descriptor: number
  private pending: { temporary: string; target: string; forget: () => void } | undefined
  private open = true

  constructor(
    private readonly path: string,
    private readonly compress: ((bytes: Uint8Array) => Uint8Array) | undefined,
  ) {
    this.descriptor = attemptWriting(this.path, () => {
      const existing = statSync(path, { throwIfNoEntry: false })
      // A device or pipe cannot be replaced, and a folder fails here with its own reason.
      if (existing !== undefined && !existing.isFile()) return openSync(path, 'w')
      const target = existing === undefined ? path : realpathSync(path)
      const temporary = temporaryPathFor(target)
      const descriptor = openSync(temporary, 'wx')
      this.pending = { temporary, target, forget: removeOnExit(temporary) }
      if (existing !== undefined) fchmodSync(descriptor, existing.mode)
      return descriptor
    })
  }

  async write(data: string | Uint8Array): Promise<void> {
    const plain = typeof data === 'string' ? Buffer.from(data) : data
    const bytes = this.compress?.(plain) ?? plain
    attemptWriting(this.path, () => {
      for (let done = 0; done < bytes.length;) done += writeSync(this.descriptor, bytes, done)
    })
  }

  commit(): void {
    attemptWriting(this.path, () => {
      this.open = false
      closeSync(this.descriptor)
      if (this.pending !== undefined) putInPlace(this.pending.temporary, this.pending.target)
    })
  }

  close(): void {
    if (this.open) closeSync(this.descriptor)
    this.open = false
    if (this.pending === undefined) return
    rmSync(this.pending.temporary, { force: true })
    this.pending.forget()
  }
}

/** Renames, with patience: on Windows a virus scanner holds a file for a moment after it has been written. */
export function putInPlace(temporary: string, target: string): void {
  for (const pause of RENAME_PAUSES) {
    try {
      return renameSync(temporary, target)
    } catch (error) {
      if (!mayBeInUse(error)) throw error
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause)
    }
  }
  renameSync(temporary, target)
}

/** Words a failure of the file system as a failure to write to `path`. */
export function attemptWriting<Result>(path: string, action: () => Result): Result {
  try {
    return action()
  } catch (error) {
    if (error instanceof DckitError) throw error
    throw new DckitError(
      mayBeInUse(error) ? TARGET_IN_USE : CANNOT_WRITE,
      { reason: systemReason(error) },
      { file: path },
    )
  }
}
