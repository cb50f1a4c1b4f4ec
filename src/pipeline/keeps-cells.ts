import { extensionOf } from '../formats/detect.js'
import { FORMATS } from '../formats/registry.js'
import type { ConvertOptions } from './options.js'

/** Whether the rows of a table would be written back under their own headers. */
export function keepsCells({ to, output, map, fix, decisions, dumbDown, link }: ConvertOptions): boolean {
  if (dumbDown || link || (map !== undefined && !fix && decisions === undefined)) return false
  const wanted = to?.toLowerCase() ?? (typeof output === 'string' ? extensionOf(output) : '')
  return FORMATS.some(({ name, extensions, table }) => table && (name === wanted || extensions.includes(wanted)))
}
