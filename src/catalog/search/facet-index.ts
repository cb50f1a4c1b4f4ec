import type { Database } from '../../storage/database.js'
import { Dictionary } from '../../storage/dictionary.js'
import { MEANING_OF } from './facet-concepts.js'
import { type Facet, FACETS, facetText, LINK } from './facets.js'

export type FacetCounts = Record<Facet, { value: string; count: number }[]>

/** How many records there are of each year. A decade or a century counts as its first year. */
export type YearCounts = ReadonlyMap<number, number>

/** Both limits are included. */
export interface YearRange {
  readonly from?: number
  readonly to?: number
}

const VALUES_SHOWN = 20

/** The facet values of every live record, as numbers in memory. SQL needs ten times as long to count them. */
export class FacetIndex {
  /** The ids of the live records, in order. */
  readonly records: number[] = []
  /** The year of each record, by its id; 0 if it has none. */
  readonly years: Int16Array
  /** The year that each value of that facet stands for. */
  private readonly yearValues = new Map<number, number>()
  /** The values of record r are `values[starts[r]]` up to `values[ends[r]]`. */
  private readonly starts: Int32Array
  private readonly ends: Int32Array
  private readonly values: Int32Array
  /** For each value, the index of its facet. */
  private readonly facetOf: Int8Array
  private readonly dictionary: Dictionary
  /** For each type or language, the one of its spellings that stands for them all. */
  private readonly concepts = new Map<string, number>()

  private linking: Map<string, number[]> | undefined

  constructor(database: Database) {
    const size = (table: string): number => (database.value<number>(`SELECT max(id) FROM ${table}`) ?? 0) + 1
    this.dictionary = new Dictionary(database, 'facets')
    this.starts = new Int32Array(size('records'))
    this.ends = new Int32Array(this.starts.length)
    // One string is far faster to fetch from SQLite than a row per record. Record ids are marked by a minus sign.
    const list = database.value<string>(`
      SELECT group_concat(-id || replace(rtrim(' ' || facets), ' ', ',')) FROM records WHERE NOT deleted AND NOT auxiliary`)
    this.values = Int32Array.from(JSON.parse(`[${list ?? ''}]`) as number[])
    let record = 0
    this.values.forEach((number, at) => {
      if (number < 0) this.starts[(record = -number)] = at + 1
      if (number < 0) this.records.push(record)
      this.ends[record] = at + 1
    })
    this.records.sort((a, b) => a - b)
    this.facetOf = new Int8Array(size('facets'))
    ;[...FACETS, LINK].forEach((facet, index) => {
      const sql = "SELECT json_group_array(id) FROM facets WHERE value >= ?1 || ' ' AND value < ?1 || '!'"
      for (const id of JSON.parse(database.value(sql, facet)!) as number[]) this.facetOf[id] = index
    })
    this.merge()
    this.years = new Int16Array(this.starts.length)
    const yearFacet = FACETS.indexOf('year')
    this.values.forEach((id) => {
      if (id < 0) record = -id
      if (id <= 0 || this.facetOf[id] !== yearFacet) return
      if (!this.yearValues.has(id)) this.yearValues.set(id, Number(this.valueOf(id).replaceAll('X', '0')))
      this.years[record] = this.yearValues.get(id)!
    })
  }

  /** Filters record ids to those that have a facet value. */
  narrow(records: readonly number[], facet: Facet, value: string): number[] {
    const concept = this.concepts.get(MEANING_OF[facet]?.(value) ?? '')
    const wanted = concept ?? this.dictionary.find(facetText(facet, value))
    const { starts, ends, values } = this
    return records.filter((record) => {
      for (let at = starts[record]!; at < ends[record]!; at++) if (values[at] === wanted) return true
      return false
    })
  }

  /** The records of each linked person or concept, by its IRI. */
  links(): ReadonlyMap<string, readonly number[]> {
    if (this.linking !== undefined) return this.linking
    const { starts, ends, values, facetOf } = this
    const byValue = new Map<number, number[]>()
    for (const record of this.records) {
      for (let at = starts[record]!; at < ends[record]!; at++) {
        const value = values[at]!
        if (facetOf[value] === FACETS.length && !byValue.get(value)?.push(record)) byValue.set(value, [record])
      }
    }
    return (this.linking = new Map(Array.from(byValue, ([value, records]) => [this.valueOf(value), records])))
  }

  within(records: readonly number[], { from = 0, to = Infinity }: YearRange): number[] {
    const { years } = this
    return records.filter((record) => years[record] !== 0 && years[record]! >= from && years[record]! <= to)
  }

  /** The commonest values of each facet among some records, and all their years. */
  count(records: readonly number[]): { facets: FacetCounts; years: YearCounts } {
    const { starts, ends, values, facetOf } = this
    const counts = new Int32Array(records.length === 0 ? 0 : facetOf.length)
    for (const record of records) for (let at = starts[record]!; at < ends[record]!; at++) counts[values[at]!]!++
    const best = FACETS.map((): number[] => [])
    for (let value = 1; value < counts.length; value++) {
      const count = counts[value]!
      const list = best[facetOf[value]!]
      if (list === undefined || count <= (list.length < VALUES_SHOWN ? 0 : counts[list.at(-1)!]!)) continue
      list.splice(list.findLastIndex((other) => counts[other]! >= count) + 1, 0, value)
      if (list.length > VALUES_SHOWN) list.pop()
    }
    const named = FACETS.map((facet, index) => [
      facet,
      best[index]!.map((id) => ({ value: this.valueOf(id), count: counts[id]! })).sort(
        (a, b) => b.count - a.count || (a.value < b.value ? -1 : 1),
      ),
    ])
    const years = new Map<number, number>()
    for (const [id, year] of this.yearValues) {
      if (year !== 0 && counts[id]! > 0) years.set(year, counts[id]! + (years.get(year) ?? 0))
    }
    return { facets: Object.fromEntries(named) as FacetCounts, years }
  }

  private valueOf(id: number): string {
    const text = this.dictionary.text(id)
    return text.slice(text.indexOf(' ') + 1)
  }

  /** Counts the spellings of a type or a language as one value. They are stored apart, as each type names an OAI-PMH set. */
  private merge(): void {
    const { starts, ends, values } = this
    const merged = new Map<number, number>()
    for (const id of new Set(values.filter((one) => one > 0 && FACETS[this.facetOf[one]!]! in MEANING_OF))) {
      const meaning = MEANING_OF[FACETS[this.facetOf[id]!]!]!(this.valueOf(id))
      if (meaning === undefined) continue
      if (this.concepts.has(meaning)) merged.set(id, this.concepts.get(meaning)!)
      else this.concepts.set(meaning, id)
    }
    if (merged.size === 0) return
    for (const record of this.records) {
      const own = values.subarray(starts[record], ends[record])
      own.forEach((id, at) => {
        const main = merged.get(id)
        // 0 is no value, so that a record with two spellings counts once.
        if (main !== undefined) own[at] = own.includes(main) ? 0 : main
      })
    }
  }
}
