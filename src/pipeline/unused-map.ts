import type { Diagnostic } from '../model/diagnostic.js'
import { matchedFields } from '../records/matched-rules.js'
import { abbreviate } from '../support/message.js'
import type { Inputs } from './io/inputs.js'
import { UNUSED_MAP_LINES } from './messages.js'
import type { ReadOptions } from './options.js'

/** Names the `--map` lines that have matched nothing, on this thread or in the outcomes of others. */
export function unusedMapLines(
  { list, sheet }: Inputs,
  { map }: ReadOptions,
  elsewhere: ReadonlySet<string>,
): Diagnostic[] {
  if (map === undefined) return []
  // The answers of a decisions sheet come first, and are not the map's.
  const rules = list[0]?.settings.map?.slice(sheet?.map.length) ?? []
  const matched = new Set([...elsewhere, ...matchedFields(rules)])
  const unused = rules
    .filter(({ field, decided }) => !decided && !matched.has(field))
    .map(({ field }) => `\`${field}\``)
  if (unused.length === 0) return []
  const file = typeof map === 'string' ? map : (map.name ?? '<map>')
  return [{ problem: UNUSED_MAP_LINES, params: { fields: abbreviate(unused.join(', '), 600) }, place: { file } }]
}
