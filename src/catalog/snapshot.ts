import type { Database } from '../storage/database.js'
import { lazy } from '../support/lazy.js'
import { memoize } from '../support/memo.js'
import { storedHierarchy } from './context.js'
import { membersOf } from './rows.js'
import { FacetIndex } from './search/facet-index.js'
import { Orders } from './search/order.js'
import { hasWord } from './search/text-index.js'
import { type RecordSet, withParents } from './sets.js'
import { isWithheldProperty } from '../transforms/withheld.js'

export interface CatalogInfo {
  /** Live records. */
  records: number
  /** Tombstones. */
  deleted: number
  triples: number
  /** The datestamp of the first load. No record has an earlier one. */
  earliest: string
  /** The datestamp of the last load that changed anything. */
  modified: string
  /** Differs after each load. */
  version: string
  /** The `--base` of the last load that had one. */
  base?: string
}

/** Data derived lazily from a catalogue, valid until the next load. */
export class Snapshot {
  constructor(
    private readonly database: Database,
    readonly version: string,
    private readonly withhold: boolean,
  ) {}

  readonly repository = lazy(() => this.database.setting('repository')!)

  readonly hierarchy = lazy(() => storedHierarchy(this.database))

  readonly facets = lazy(() => new FacetIndex(this.database))

  readonly orders = lazy(() => new Orders(this.database, this.facets()))

  readonly hasWord = memoize((word) => hasWord(this.database, word))

  readonly info = lazy((): CatalogInfo => {
    const { database, version } = this
    const totals = database.get<{ records: number; deleted: number; triples: number; load: number | null }>(`
      SELECT total(NOT deleted AND NOT auxiliary) AS records, total(deleted AND NOT auxiliary) AS deleted,
        total(${this.withhold ? 'publicTriples' : 'triples'}) AS triples, max(load) AS load
      FROM records`)!
    const { load, ...counts } = totals
    const earliest = database.value<string>('SELECT datestamp FROM loads ORDER BY id')!
    const modified = database.value<string>('SELECT datestamp FROM loads WHERE id = ?', load) ?? earliest
    return { ...counts, earliest, modified, version, base: database.setting('base') }
  })

  /** The properties that are not withheld, by id, and the total number of properties. */
  readonly properties = lazy(() => {
    const rows = this.database.all<{ id: number; value: string }>('SELECT id, value FROM properties')
    const shown = new Map(rows.filter(({ value }) => this.shows(value)).map(({ id, value }) => [id, value]))
    return { shown, all: rows.length }
  })

  readonly propertyCounts = lazy(() => {
    const counts = new Map<string, number>()
    const sql = 'SELECT properties, count(*) AS count FROM records GROUP BY properties'
    for (const { properties, count } of this.database.all<{ properties: string; count: number }>(sql)) {
      for (const number of membersOf(properties)) {
        const iri = this.properties().shown.get(Number(number))
        if (iri !== undefined) counts.set(iri, count + (counts.get(iri) ?? 0))
      }
    }
    return counts
  })

  readonly sets = lazy(() => {
    const lists = this.database.all<{ sets: string }>('SELECT DISTINCT sets FROM records')
    const used = new Set(lists.flatMap(({ sets }) => membersOf(sets)))
    return withParents(this.database.all<RecordSet>('SELECT spec, name FROM sets').filter(({ spec }) => used.has(spec)))
  })

  private shows(property: string): boolean {
    return !this.withhold || !isWithheldProperty(property)
  }
}
