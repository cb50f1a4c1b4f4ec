import { DC } from '../../model/namespaces.js'
import type { Database } from '../../storage/database.js'
import type { Language } from '../../support/message.js'
import { asElement } from '../../vocabulary/ontology.js'
import type { Snapshot } from '../snapshot.js'
import type { FacetCounts, YearCounts, YearRange } from './facet-index.js'
import { type Facet, FACETS } from './facets.js'
import type { Sort } from './order.js'
import { matchingRecords } from './text-index.js'

export interface SearchQuery {
  /** Words that a record must all have. Case, accents and plurals do not matter, and no character is an operator. */
  text?: string
  /** The IRI of the property to look in, with its refinements. With no text: the records that have it. */
  property?: string
  facets?: Partial<Record<Facet, string>>
  /** The IRI of a person or concept that a record must link to, itself or through a narrower concept. */
  about?: string
  /** Set by a caller that has no use for the counts of facets and years. */
  uncounted?: boolean
  years?: YearRange
  /** Without it, records come as they were loaded, those with the words in a title first. */
  sort?: Sort
  /** Whose alphabet sorts titles. */
  language?: Language
  offset: number
  limit: number
}

/** @returns the ids on one page of results, with the total and the facet counts over all matches */
export function search(
  database: Database,
  snapshot: Snapshot,
  { text = '', property, facets = {}, about, uncounted, years, sort, language = 'en', offset, limit }: SearchQuery,
): { total: number; ids: number[]; facets: FacetCounts; years: YearCounts } {
  const index = snapshot.facets()
  const matching = (properties: number[], enough?: number): number[] =>
    matchingRecords(database, {
      text,
      properties,
      enough,
      occurs: snapshot.hasWord,
      everywhere: properties.length === snapshot.properties().all,
    })
  const hasText = text.trim() !== ''
  const properties = propertiesUnder(snapshot, property)
  let found = hasText ? matching(properties) : property ? recordsWith(database, properties) : index.records
  if (about !== undefined) {
    const linking = index.links().get(about) ?? []
    const wanted = new Set(linking)
    found = found === index.records ? [...linking] : found.filter((record) => wanted.has(record))
  }
  const chosen = FACETS.filter((facet) => facets[facet])
  for (const facet of chosen) found = index.narrow(found, facet, facets[facet]!)
  if (years !== undefined) found = index.within(found, years)
  const end = offset + limit
  const answer = (ids: number[]) => ({
    total: found.length,
    ids: ids.slice(offset, end),
    ...index.count(uncounted ? [] : found),
  })
  if (sort !== undefined) return answer(snapshot.orders().first(found, end, sort, language))
  // Title matches rank first. Without a facet filter, only enough to fill this page need be fetched.
  const ranks = hasText && !property && found.length > 1
  const titled = ranks
    ? matching(propertiesUnder(snapshot, DC + 'title'), chosen.length > 0 || years || about ? undefined : end)
    : []
  return answer(leading(titled, found, end))
}

/** The ids of a property and its refinements. An element's dc: and dcterms: IRIs each find both. */
function propertiesUnder(snapshot: Snapshot, property: string | undefined): number[] {
  const { shown } = snapshot.properties()
  if (!property) return [...shown.keys()]
  const wanted = asElement(property)
  const isUnder = (iri: string): boolean =>
    [iri, ...snapshot.hierarchy().ancestors(iri)].some((broader) => asElement(broader) === wanted)
  return [...shown].filter(([, iri]) => isUnder(iri)).map(([number]) => number)
}

function recordsWith(database: Database, properties: readonly number[]): number[] {
  const sql = `
    SELECT json_group_array(id) FROM records WHERE properties IN (
      SELECT list FROM (SELECT DISTINCT properties AS list FROM records)
      WHERE EXISTS (SELECT 1 FROM json_each(?) WHERE instr(' ' || list || ' ', ' ' || value || ' ')))`
  return JSON.parse(database.value(sql, JSON.stringify(properties))!) as number[]
}

/** At least the first `count` ids of `all`, with those in `preferred` moved to the front. Both lists must be sorted. */
function leading(preferred: readonly number[], all: readonly number[], count: number): number[] {
  const [first, rest]: [number[], number[]] = [[], []]
  let at = 0
  for (const id of all) {
    while (at < preferred.length && preferred[at]! < id) at++
    if (preferred[at] === id) first.push(id)
    else if (rest.length < count) rest.push(id)
  }
  return first.concat(rest)
}
