import type { Notify } from '../../model/diagnostic.js'
import type { Place } from '../../model/place.js'
import type { Problem } from '../../model/problem.js'
import type { DcRecord } from '../../model/record.js'
import { abbreviate } from '../../support/message.js'
import type { WriteSettings } from '../format.js'
import { DSPACE_AUTHORITY } from '../tables/columns.js'
import { guard } from '../tables/csv/guard.js'
import { alteredHeader, editedItem, isUneven, itemId, joinValues, splitCell } from './edited-item.js'
import * as messages from './messages.js'
import { isItem, newItem } from './new-item.js'
import { count, flatValues, Meanings } from './values.js'

/** What the assembler has to know of a batch to choose the columns. Plain data. */
export interface RowFacts {
  rows: number
  first?: Place
  /** The keys of the rows, in order of appearance. */
  readonly headers: string[]
  /** The exports that rows come from, each with its own headers and those that its rows have gained. */
  readonly exports: { readonly place: Place; readonly own: readonly string[]; readonly gained: string[] }[]
  /** For each column, a value of an existing item that DSpace would cut short. */
  readonly cut: Record<string, { readonly place: Place; readonly value: string }>
  /** For each column, how many cells of existing items have changed. */
  readonly changes: Record<string, number>
}

export type Row = Record<string, string>

/** DSpace takes what follows `::` for an authority, and discards it in a field that has none. */
const wouldBeCut = (text: string): boolean => text.includes('::') && !DSPACE_AUTHORITY.test(text)

/** Turns the records of one batch into rows of a batch-edit file. */
export class Rows {
  readonly facts: RowFacts = { rows: 0, headers: [], exports: [], cut: {}, changes: {} }
  private readonly headers = new Set<string>()
  private readonly meanings: Meanings

  constructor(
    private readonly settings: WriteSettings,
    private readonly notify: Notify,
  ) {
    this.meanings = new Meanings(settings.base)
  }

  of(record: DcRecord): Row | undefined {
    const { read, corrected } = record.history ?? { read: record, corrected: record }
    const id = itemId(read)
    if (id !== undefined && record.statements !== corrected.statements) this.tell(messages.NOT_TRANSFORMED, read)
    const cells = id === undefined ? this.added(record, read, corrected) : this.edited(read, corrected)
    if (cells === undefined) return undefined
    for (const [header, cell] of cells) {
      if (this.headers.size < this.headers.add(header).size) this.facts.headers.push(header)
      if (guard(cell) !== cell) this.tell(messages.FORMULA, read, { field: header, value: abbreviate(cell) })
    }
    this.facts.rows++
    this.facts.first ??= read.place
    return { id: id ?? '+', ...Object.fromEntries(cells) }
  }

  private edited(read: DcRecord, corrected: DcRecord): Map<string, string> | undefined {
    const { place, columns } = read
    const field = alteredHeader(columns!)
    if (field !== undefined) return this.tell(messages.ALTERED_HEADER, read, { field })
    if (isUneven(read)) return void this.notify({ problem: messages.UNEVEN_ROW, place })
    const { cells, changed } = editedItem(read, corrected, this.meanings, this.notify)
    if (this.settings.changedOnly && changed.size === 0) return this.tell(messages.UNCHANGED, read)
    const { exports, cut, changes } = this.facts
    if (exports.at(-1)?.own !== columns) exports.push({ place, own: columns!, gained: [] })
    const { gained } = exports.at(-1)!
    for (const header of changed) {
      changes[header] = (changes[header] ?? 0) + 1
      if (!columns!.includes(header) && !gained.includes(header)) gained.push(header)
    }
    for (const [header, cell] of cells) {
      // A relation's cell names items, in a notation of its own.
      const value = cell.includes('::') && !header.startsWith('relation.') && splitCell(cell).find(wouldBeCut)
      if (value) cut[header] ??= { place, value: abbreviate(value) }
    }
    return cells
  }

  private added(record: DcRecord, read: DcRecord, corrected: DcRecord): Map<string, string> | undefined {
    const { settings, notify } = this
    if (!isItem(record, notify)) return undefined
    if (settings.changedOnly && textsOf(corrected, read) === textsOf(read, read)) {
      return this.tell(messages.UNCHANGED, read)
    }
    const { values, collections } = newItem(record, this.meanings, notify)
    const cells = new Map([['collection', settings.collection ?? joinValues([...new Set(collections)])]])
    this.tell(messages.NEW_ITEMS, read)
    if (cells.get('collection') === '') this.tell(messages.NO_COLLECTION, read)
    for (const [header, held] of values) {
      for (const { text, statement } of held) {
        if (/\|\||::/.test(text)) count(messages.HOLDS_SEPARATOR, statement, record, notify, header)
      }
      cells.set(header, joinValues(held.map(({ text, authority }) => text + authority)))
    }
    return cells
  }

  private tell(problem: Problem, { place }: DcRecord, params = {}): undefined {
    this.notify({ problem, place, params: { ...params, count: 1 }, once: '' })
  }
}

const textsOf = (record: DcRecord, read: DcRecord): string =>
  JSON.stringify(flatValues(record, read, () => {}).map(({ statement, text }) => [statement.predicate.value, text]))
