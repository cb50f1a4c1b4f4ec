import { typeOrVersionOf } from '../../schemes/resource-type.js'
import type { Database } from '../../storage/database.js'
import { Dictionary } from '../../storage/dictionary.js'
import { type Facet, FACETS, facetText } from './facets.js'

export type FacetCounts = Record<Facet, { value: string; count: number }[]>

const VALUES_SHOWN = 20

/** The facet values of every live record, as numbers in memory. SQL needs ten times as long to count them. */
export class FacetIndex {
  /** The ids of the live records, in order. */
  readonly records: number[] = []
  /** The values of record r are `values[starts[r]]` up to `values[ends[r]]`. */
  private readonly starts: Int32Array
  private readonly ends: Int32Array
  private readonly values: Int32Array
  /** For each value, the index of its facet. */
  private readonly facetOf: Int8Array
  private readonly dictionary: Dictionary
  /** For each COAR concept, the one of its spellings that stands for them all. */
  private readonly concepts = new Map<string, number>()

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
    FACETS.forEach((facet, index) => {
      const sql = "SELECT json_group_array(id) FROM facets WHERE value >= ?1 || ' ' AND value < ?1 || '!'"
      for (const id of JSON.parse(database.value(sql, facet)!) as number[]) this.facetOf[id] = index
    })
    this.mergeTypes()
  }

  /** Filters record ids to those that have a facet value. */
  narrow(records: readonly number[], facet: Facet, value: string): number[] {
    const concept = facet === 'type' ? this.concepts.get(typeOrVersionOf(value)?.iri ?? '') : undefined
    const wanted = concept ?? this.dictionary.find(facetText(facet, value))
    const { starts, ends, values } = this
    return records.filter((record) => {
      for (let at = starts[record]!; at < ends[record]!; at++) if (values[at] === wanted) return true
      return false
    })
  }

  /** The commonest values of each facet among some records. */
  count(records: readonly number[]): FacetCounts {
    const { starts, ends, values, facetOf } = this
    const counts = new Int32Array(facetOf.length)
    for (const record of records) for (let at = starts[record]!; at < ends[record]!; at++) counts[values[at]!]!++
    const best = FACETS.map((): number[] => [])
    for (let value = 1; value < counts.length; value++) {
      const count = counts[value]!
      const list = best[facetOf[value]!]!
      if (count <= (list.length < VALUES_SHOWN ? 0 : counts[list.at(-1)!]!)) continue
      list.splice(list.findLastIndex((other) => counts[other]! >= count) + 1, 0, value)
      if (list.length > VALUES_SHOWN) list.pop()
    }
    const named = FACETS.map((facet, index) => [
      facet,
      best[index]!.map((id) => ({ value: this.dictionary.text(id).slice(facet.length + 1), count: counts[id]! })).sort(
        (a, b) => b.count - a.count || (a.value < b.value ? -1 : 1),
      ),
    ])
    return Object.fromEntries(named) as FacetCounts
  }

  /** Counts the spellings of a type as one value. They are stored apart, because each names an OAI-PMH set. */
  private mergeTypes(): void {
    const { starts, ends, values } = this
    const isType = (id: number): boolean => id > 0 && this.facetOf[id] === FACETS.indexOf('type')
    const merged = new Map<number, number>()
    for (const id of new Set(values.filter(isType))) {
      const iri = typeOrVersionOf(this.dictionary.text(id).slice('type '.length))?.iri
      if (iri === undefined) continue
      if (this.concepts.has(iri)) merged.set(id, this.concepts.get(iri)!)
      else this.concepts.set(iri, id)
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
