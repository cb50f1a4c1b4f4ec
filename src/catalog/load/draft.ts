import { existsSync, linkSync, renameSync, rmSync, statSync } from 'node:fs'
import { DckitError } from '../../model/error.js'
import { systemReason } from '../../platform/file-errors.js'
import { removeOnExit, temporaryPathFor } from '../../platform/node/temporary-files.js'
import { CATALOG_UNAVAILABLE } from '../../storage/messages.js'
import { CREATED_MEANWHILE } from '../messages.js'

/** Whether there is no catalogue at the path. An empty file, such as `mktemp` leaves, counts as none. */
export function isVacant(path: string): boolean {
  if (!existsSync(path)) return true
  const stats = statSync(path)
  return stats.isFile() && stats.size === 0
}

/** A new catalogue, kept under a hidden file name until its first load succeeds. */
export class Draft {
  readonly path: string
  private readonly forget: () => void

  constructor(private readonly target: string) {
    this.path = temporaryPathFor(target)
    this.forget = removeOnExit(this.path)
  }

  publish(): void {
    const { path, target } = this
    if (!isVacant(target)) throw new DckitError(CREATED_MEANWHILE, {}, { file: target })
    this.attempt(() => {
      // SQLite would replay the log of a deleted catalogue into this one.
      for (const suffix of ['-wal', '-shm']) rmSync(target + suffix, { force: true })
      try {
        // Unlike a rename, a hard link cannot overwrite a catalogue that a concurrent load has just created.
        linkSync(path, target)
      } catch {
        if (!isVacant(target)) throw new DckitError(CREATED_MEANWHILE, {}, { file: target })
        renameSync(path, target)
      }
    })
    this.discard()
  }

  discard(): void {
    rmSync(this.path, { force: true })
    this.forget()
  }

  private attempt(action: () => void): void {
    try {
      action()
    } catch (error) {
      if (error instanceof DckitError) throw error
      throw new DckitError(CATALOG_UNAVAILABLE, { reason: systemReason(error) }, { file: this.target })
    }
  }
}
