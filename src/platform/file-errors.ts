import { readdirSync, type Stats, statSync } from '#platform/disk'
import { basename, dirname, join } from '#platform/path'
import texts from '#locales/files'
import { DckitError } from '../model/error.js'
import { fatal } from '../model/problem.js'
import { nearest } from '../support/spelling.js'

const FILE_NOT_FOUND = fatal(texts, 'file-not-found')
const FILE_NOT_FOUND_NEAR = fatal(texts, 'file-not-found/near')
const ADDRESS_AS_FILE = fatal(texts, 'file-not-found/address-as-file')
const FILE_UNREADABLE = fatal(texts, 'file-unreadable')
const FILE_IN_USE = fatal(texts, 'file-unreadable/in-use')

/** Like `statSync`, with a message that a user can act on. */
export function statInput(path: string): Stats {
  try {
    return statSync(path)
  } catch (error) {
    throw readError(path, error)
  }
}

/** The operating system's words for a failure, without the call and path that Node adds. */
export function systemReason(error: unknown): string {
  const { message } = error as Error
  return /^E[A-Z]+: ([^,]+)/.exec(message)?.[1] ?? message
}

/** Windows refuses to replace or remove a file that another program, such as Excel, has open. */
export function mayBeInUse(error: unknown): boolean {
  const { code, syscall } = error as NodeJS.ErrnoException
  return code === 'EBUSY' || (syscall === 'rename' && (code === 'EPERM' || code === 'EACCES'))
}

export function readError(path: string, error: unknown): DckitError {
  if (error instanceof DckitError) return error
  const place = { file: path }
  const { code } = error as NodeJS.ErrnoException
  if (code === 'EBUSY') return new DckitError(FILE_IN_USE, {}, place)
  if (code !== 'ENOENT' && code !== 'ENOTDIR')
    return new DckitError(FILE_UNREADABLE, { reason: systemReason(error) }, place)
  if (/^https?:\/\//i.test(path)) return new DckitError(ADDRESS_AS_FILE, {}, place)
  const near = nearest(basename(path), siblings(path))
  if (near === undefined) return new DckitError(FILE_NOT_FOUND, {}, place)
  return new DckitError(FILE_NOT_FOUND_NEAR, { near: join(dirname(path), near) }, place)
}

function siblings(path: string): string[] {
  try {
    return readdirSync(dirname(path)).filter((name) => name !== basename(path))
  } catch {
    return []
  }
}
