import { extensionOf } from '../formats/detect.js'
import { formatNamed, FORMATS } from '../formats/registry.js'
import type { ReadSettings } from '../model/read-settings.js'
import type { ConvertOptions } from './options.js'

/** How much of a table's cells has to last until they are written. */
export function cellSettings(options: ConvertOptions): Pick<ReadSettings, 'keepsCells' | 'keepsNotation'> {
  const keepsNotation = keepsHeaders(options)
  return { keepsNotation, keepsCells: keepsNotation || formatNamed(options.to ?? '')?.deposited === true }
}

/** Whether the rows of a table would be written back under their own headers. */
function keepsHeaders({ to, output, map, fix, decisions, dumbDown, link }: ConvertOptions): boolean {
  if (dumbDown || link || (map !== undefined && !fix && decisions === undefined)) return false
  const wanted = to?.toLowerCase() ?? (typeof output === 'string' ? extensionOf(output) : '')
  return FORMATS.some(({ name, extensions, table }) => table && (name === wanted || extensions.includes(wanted)))
}
