import type { Notify } from '../../model/diagnostic.js'
import { DckitError } from '../../model/error.js'
import { Spool } from '../../platform/spool.js'
import type { Writer } from '../format.js'
import { utf8Text } from '../text/utf8.js'
import { ADDED_COLUMN, CHANGE_LEFT_OUT, MANY_ITEMS, UNLIKE_INPUTS, WOULD_BE_CUT } from './messages.js'
import { type Row, type RowFacts, Rows } from './rows.js'

/** DSpace's default for `bulkedit.gui-item-limit`. */
const IMPORT_LIMIT = 1000

/** With no guard against formulas, since DSpace would store it. */
const quote = (cell: string): string => (/[",\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell)

/** What DSpace's batch edit imports. There an empty cell deletes a field, and an absent column leaves it alone. */
export const writer: Writer<RowFacts> = {
  render(records, settings, notify) {
    const rows = new Rows(settings, notify)
    return { text: JSON.stringify(records.map((record) => rows.of(record)).filter(Boolean)), meta: rows.facts }
  },

  assemble(sink, _, notify) {
    const spool = new Spool()
    const batches: RowFacts[] = []
    return {
      async add({ bytes, meta }) {
        spool.add(bytes)
        batches.push(meta!)
      },
      async end() {
        const headers = ['id', ...safeColumns(batches, notify)]
        const count = batches.reduce((sum, { rows }) => sum + rows, 0)
        if (count > IMPORT_LIMIT) {
          const { file } = batches.find(({ first }) => first)!.first!
          notify({ problem: MANY_ITEMS, place: { file }, params: { count, limit: IMPORT_LIMIT } })
        }
        await sink.write(`${headers.join(',')}\n`)
        for (const block of spool.blocks()) {
          const rows = JSON.parse(utf8Text(block)) as Row[]
          await sink.write(rows.map((row) => `${headers.map((key) => quote(row[key] ?? '')).join(',')}\n`).join(''))
        }
      },
      close: () => spool.close(),
    }
  },
}

/** The columns that can be imported without harm to an existing item. */
function safeColumns(batches: readonly RowFacts[], notify: Notify): string[] {
  const headers = new Set(batches.flatMap(({ headers }) => headers))
  for (const [field, { place, value }] of batches.flatMap(({ cut }) => Object.entries(cut))) {
    if (!headers.delete(field)) continue
    notify({ problem: WOULD_BE_CUT, place, params: { field, value } })
    const count = batches.reduce((sum, { changes }) => sum + (changes[field] ?? 0), 0)
    if (count > 0) notify({ problem: CHANGE_LEFT_OUT, place, params: { field, count } })
  }
  const exports = batches.flatMap((batch) => batch.exports)
  const gained = new Set(exports.flatMap((one) => one.gained))
  for (const field of headers) {
    const lacking = exports.find(({ own }) => !own.includes(field))
    if (lacking === undefined) continue
    const place = { file: lacking.place.file }
    // Nothing says that the items of this export have no such values, and nobody has asked to replace them.
    if (!gained.has(field) || exports.some(({ own }) => own.includes(field))) {
      throw new DckitError(UNLIKE_INPUTS, { field }, place)
    }
    notify({ problem: ADDED_COLUMN, place, params: { field } })
  }
  if (headers.size === 0) return ['collection']
  return headers.delete('collection') ? ['collection', ...headers] : [...headers]
}
