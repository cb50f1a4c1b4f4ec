import { decoded, RECORD_FOLDER } from '../addresses.js'

const LONGEST_PATH_BYTES = 180
const PORTABLE = /^[\p{L}\p{N}_][\p{L}\p{N}\p{M} _.,()+@=-]*(?<![. ])$/u
const RESERVED = /^(?:(?:con|prn|aux|nul|com\p{N}|lpt\p{N}) *(?:\.|$)|index\.html$)/iu

/** A key that is equal for names that may be the same file on Windows or macOS. */
export function foldName(name: string): string {
  return name.toLowerCase().toUpperCase().normalize('NFD')
}

/** The file that a static host serves for a path; undefined if the name is not valid on every file system. */
export function fileAt(path: string): string | undefined {
  const names = path.split('/').map((segment) => decoded(segment) ?? '')
  const file = names.join('/')
  const portable = names.every((name) => PORTABLE.test(name) && !RESERVED.test(name))
  return portable && Buffer.byteLength(file) <= LONGEST_PATH_BYTES ? file : undefined
}

/** The index page that a static host serves for a record's path. Its folder must not clash with a record's file. */
export function indexFileAt(path: string): string | undefined {
  const folder = fileAt(path.replace(/\/$/, ''))
  if (folder === undefined) return undefined
  const amongRecordFiles = new RegExp(String.raw`^${RECORD_FOLDER}[^/]*\.`, 'i').test(folder)
  return amongRecordFiles ? undefined : `${folder}/index.html`
}
