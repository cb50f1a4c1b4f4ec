import { extensionOf } from '../formats/detect.js'
import { formatNamed, FORMATS } from '../formats/registry.js'
import type { ReadSettings } from '../model/read-settings.js'
import type { ConvertOptions } from './options.js'

/** How much of a table's cells has to last until they are written. */
export function cellSettings(options: ConvertOptions): Pick<ReadSettings, 'keepsCells' | 'keepsNotation'> {
  const { to, map, fix, decisions } = options
  const keepsRows = writesRows(options)
  // `--map` alone renames the columns, and no other system's notation is read under the new headers.
  const keepsNotation = keepsRows && (map === undefined || fix === true || decisions !== undefined)
  return { keepsNotation, keepsCells: keepsRows || formatNamed(to ?? '')?.deposited === true }
}

/** Whether the rows of a table would be written back as rows, with their own values. */
function writesRows({ to, output, dumbDown, link }: ConvertOptions): boolean {
  if (dumbDown || link) return false
  const wanted = to?.toLowerCase() ?? (typeof output === 'string' ? extensionOf(output) : '')
  return FORMATS.some(({ name, extensions, table }) => table && (name === wanted || extensions.includes(wanted)))
}
