import { readdirSync } from '#platform/disk'
import { basename, dirname, join } from '#platform/path'
import type { Notify } from '../../model/diagnostic.js'
import type { ReadSettings } from '../../model/read-settings.js'
import { readError } from '../../platform/file-errors.js'
import { hasHandleParts, splitHandle } from '../../schemes/handle.js'
import { abbreviate } from '../../support/message.js'
import { fileSource } from '../file-source.js'
import type { Source } from '../format.js'
import { decodeWhole } from '../text/decode.js'
import type { XmlElement } from '../xml/element.js'
import { XmlParser } from '../xml/parser.js'
import { NOT_A_HANDLE } from './read-messages.js'

/** What another file adds to a record: values, or the Handle of the item. */
export type Supplement = { readonly file: string } & ({ readonly root: XmlElement } | { readonly handle: string })

const HANDLE_FILE = 'handle'

/** In DSpace's Simple Archive Format, an item's `metadata_*.xml` and `handle` files add to its `dublin_core.xml`. */
export async function readSupplements({ path }: Source, settings: ReadSettings, notify: Notify): Promise<Supplement[]> {
  if (path === undefined || basename(path) !== 'dublin_core.xml') return []
  const supplements: Supplement[] = []
  for (const file of supplementsIn(dirname(path))) {
    const text = await decodeWhole(await fileSource(file), { ...settings, file }, notify, { declaration: 'xml' })
    const read = basename(file) === HANDLE_FILE ? readHandle : readRoots
    for (const supplement of read(text, file, notify)) supplements.push(supplement)
  }
  return supplements
}

/** The `handle` file comes last, because it is used only if no other file gives the Handle. */
function supplementsIn(folder: string): string[] {
  try {
    const entries = readdirSync(folder, { withFileTypes: true }).filter((entry) => !entry.isDirectory())
    const names = entries.map(({ name }) => name).sort()
    const schemas = names.filter((name) => /^metadata_.+\.xml$/.test(name))
    return [...schemas, ...names.filter((name) => name === HANDLE_FILE)].map((name) => join(folder, name))
  } catch (error) {
    throw readError(folder, error)
  }
}

function readRoots(text: string, file: string, notify: Notify): Supplement[] {
  const roots: Supplement[] = []
  const parser = new XmlParser({ close: (root) => void (root.parent ?? roots.push({ file, root })) }, { file, notify })
  parser.write(text)
  parser.close()
  return roots
}

/** Only one line of the `handle` file counts, as in DSpace. */
function readHandle(text: string, file: string, notify: Notify): Supplement[] {
  const line = text.trim().split('\n', 1)[0]!.trim()
  const handle = splitHandle(line).name
  if (hasHandleParts(handle) && /^\d/.test(handle)) return [{ file, handle }]
  if (line !== '') notify({ problem: NOT_A_HANDLE, params: { value: abbreviate(line) }, place: { file, line: 1 } })
  return []
}
