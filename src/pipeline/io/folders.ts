import { readdirSync, realpathSync, statSync } from '#platform/disk'
import { join } from '#platform/path'
import { extensionOf } from '../../formats/detect.js'
import { FORMATS } from '../../formats/registry.js'
import { readError } from '../../platform/file-errors.js'

const SAF_RECORD = 'dublin_core.xml'

export interface FolderContents {
  files: string[]
  /** Files whose extension is not that of a format. */
  passedOver: string[]
}

/** The files of records in a folder and below it, in an order that is the same on every machine. */
export function walkFolder(folder: string): FolderContents {
  const contents: FolderContents = { files: [], passedOver: [] }
  visit(folder, contents, new Set())
  return contents
}

function visit(folder: string, contents: FolderContents, visited: Set<string>): void {
  const real = realpathSync(folder)
  if (visited.has(real)) return
  visited.add(real)
  const names = listNames(folder)
  // In a DSpace item the other files are its content and further schemas, which its reader fetches itself.
  if (names.includes(SAF_RECORD)) {
    contents.files.push(join(folder, SAF_RECORD))
    return
  }
  for (const name of names) {
    const path = join(folder, name)
    const stats = statSync(path, { throwIfNoEntry: false })
    const known = FORMATS.some((format) => format.extensions.includes(extensionOf(name)))
    if (stats?.isDirectory()) visit(path, contents, visited)
    else contents[stats?.isFile() && known ? 'files' : 'passedOver'].push(path)
  }
}

/** Without hidden files, Excel's lock files and the resource forks of macOS archives; `page2` before `page10`. */
function listNames(folder: string): string[] {
  const sortKey = (name: string): string => `${name.replace(/\d+/g, (digits) => digits.padStart(20, '0'))}\0${name}`
  try {
    const names = readdirSync(folder).filter((name) => !/^(?:\.|~\$|__MACOSX$)/.test(name))
    return names.sort((a, b) => (sortKey(a) < sortKey(b) ? -1 : 1))
  } catch (error) {
    throw readError(folder, error)
  }
}
