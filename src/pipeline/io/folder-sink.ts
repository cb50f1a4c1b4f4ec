import {
  existsSync,
  mkdirSync,
  readdirSync,
  realpathSync,
  removeOnExit,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from '#platform/disk'
import { standardOutput } from '#platform/host'
import { basename, dirname, join } from '#platform/path'
import { FOLDER_IN_USE, NEEDS_FOLDER } from '../../formats/dspace/messages.js'
import { DckitError } from '../../model/error.js'
import type { Destination } from '../options.js'
import { type AtomicSink, attemptWriting, openDestination, putInPlace } from './destinations.js'

/** A stream, or a path that ends in `.zip`, takes bytes; any other path is a folder. */
export async function openFolderOrZip(destination: Destination): Promise<AtomicSink> {
  if (destination === '-' || destination === standardOutput()) throw new DckitError(NEEDS_FOLDER, {})
  const isZip = typeof destination !== 'string' || /\.zip$/i.test(destination)
  return isZip ? openDestination(destination) : openFolder(destination)
}

/** Fills a folder beside the target and renames it at the end. The target has to be absent or empty. */
function openFolder(path: string): AtomicSink {
  const target = attemptWriting(path, () => (existsSync(path) ? realpathSync(path) : path))
  const refuseUsed = (): void => {
    if (existsSync(target) && !(statSync(target).isDirectory() && readdirSync(target).length === 0)) {
      throw new DckitError(FOLDER_IN_USE, {}, { file: path })
    }
  }
  const temporary = join(
    dirname(target),
    `.${basename(target).slice(0, 100)}.${Math.random().toString(36).slice(2)}.tmp`,
  )
  attemptWriting(path, () => {
    refuseUsed()
    mkdirSync(temporary)
  })
  const forget = removeOnExit(temporary)
  return {
    write: () => Promise.reject(new TypeError('A folder takes only files')),
    async writeFile(name, text) {
      attemptWriting(path, () => {
        mkdirSync(dirname(join(temporary, name)), { recursive: true })
        writeFileSync(join(temporary, name), text)
      })
    },
    commit() {
      attemptWriting(path, () => {
        refuseUsed()
        if (existsSync(target)) rmdirSync(target)
        putInPlace(temporary, target)
      })
    },
    close() {
      rmSync(temporary, { recursive: true, force: true })
      forget()
    },
  }
}
