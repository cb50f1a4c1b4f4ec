import type { Notify } from '../../model/diagnostic.js'
import type { Place } from '../../model/place.js'
import type { ReadSettings } from '../../model/read-settings.js'
import { abbreviate } from '../../support/message.js'
import { AUTHORITY_FIELD, Columns } from './columns.js'
import { UNUSED_MAP_LINES } from './map-messages.js'

/** Names the `--map` lines that match none of a table's headers, or of a form's labels. */
export function noteUnusedMapLines(
  headers: readonly string[],
  settings: ReadSettings,
  place: Place,
  notify: Notify,
): void {
  if (settings.map === undefined) return
  const columns = new Columns(settings)
  const meanings = headers.map((header, index) => columns.at(index, header))
  if (meanings.some(({ dspace }) => dspace)) columns.local(AUTHORITY_FIELD)
  // A mapped column past the end of the header may still be used, since any row may have extra cells.
  const isBeyond = (field: string): boolean =>
    Number(/^(?:column ?|local:column_)(\d+)$/i.exec(field)?.[1]) > headers.length
  const unused = columns.fields.unusedRules().filter(({ field }) => !isBeyond(field))
  if (unused.length === 0) return
  const fields = unused.map(({ field }) => `\`${field}\``).join(', ')
  notify({ problem: UNUSED_MAP_LINES, params: { fields: abbreviate(fields, 600) }, place, once: fields })
}
