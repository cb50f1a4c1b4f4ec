import type { Database } from '../../storage/database.js'
import type { Language } from '../../support/message.js'
import type { FacetIndex } from './facet-index.js'

export const SORTS = ['title', 'oldest', 'newest'] as const

export type Sort = (typeof SORTS)[number]

/** Each order of the live records, worked out when it is first asked for. Those without a title or year come last. */
export class Orders {
  private readonly known = new Map<string, number[]>()

  constructor(
    private readonly database: Database,
    private readonly index: FacetIndex,
  ) {}

  /** The first `count` of some records. */
  first(records: readonly number[], count: number, sort: Sort, language: Language): number[] {
    const wanted = new Uint8Array((this.index.records.at(-1) ?? 0) + 1)
    for (const id of records) wanted[id] = 1
    const key = sort === 'title' ? language : sort
    if (!this.known.has(key)) this.known.set(key, sort === 'title' ? this.byTitle(language) : this.byYear(sort))
    const first: number[] = []
    for (const id of this.known.get(key)!) if (wanted[id] === 1 && first.push(id) === count) break
    return first
  }

  private byTitle(language: Language): number[] {
    const sql = 'SELECT json_group_array(json_array(id, title)) FROM records WHERE NOT deleted AND NOT auxiliary'
    const rows = JSON.parse(this.database.value(sql)!) as [number, string | null][]
    const { compare } = new Intl.Collator(language, { numeric: true })
    return rows
      .map(([id, title]) => ({ id, title: title?.replace(/^[^\p{L}\p{N}]+/u, '') ?? '' }))
      .sort((a, b) => Number(a.title === '') - Number(b.title === '') || compare(a.title, b.title) || a.id - b.id)
      .map(({ id }) => id)
  }

  private byYear(sort: Sort): number[] {
    const { records, years } = this.index
    const direction = sort === 'newest' ? -1 : 1
    const dated = records.filter((id) => years[id] !== 0).sort((a, b) => direction * (years[a]! - years[b]!))
    return dated.concat(records.filter((id) => years[id] === 0))
  }
}
