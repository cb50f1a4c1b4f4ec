import { DC, DCTERMS, localTermName } from '../../model/namespaces.js'
import type { DcRecord } from '../../model/record.js'
import type { Statement } from '../../model/statement.js'
import { depositDates } from '../../records/deposit-dates.js'
import { readVagueDate } from '../../schemes/dates/vague-date.js'
import { abbreviate } from '../../support/message.js'
import type { LinkedValue } from './linked-values.js'

export const FACETS = ['type', 'language', 'year', 'subject', 'creator', 'collection'] as const

export type Facet = (typeof FACETS)[number]

/** Stored as a facet is, and never counted: the IRI of a person or concept, for the list of its records. */
export const LINK = 'link'

export type StoredFacet = Facet | typeof LINK

const LONGEST_VALUE = 300

const BY_ELEMENT = new Map<string, Facet>(
  (['type', 'language', 'subject', 'creator'] as const).map((facet) => [DC + facet, facet]),
)
const [DATE, RELATION, TITLE] = [DC + 'date', DC + 'relation', DC + 'title']
const IS_PART_OF = DCTERMS + 'isPartOf'

/** A facet value on one line, with its accents composed, and shortened to fit a link. */
export const shown = (value: string): string => abbreviate(value.normalize(), LONGEST_VALUE).toWellFormed()

/** How the `facets` table holds a value. */
export const facetText = (facet: StoredFacet, value: string): string => `${facet} ${shown(value)}`

/** @param simple a record that has been dumbed down */
export function titleOf(simple: DcRecord): string | null {
  const title = simple.statements.find(({ predicate }) => predicate.value === TITLE)?.object.value
  return title?.replace(/\p{Cc}+/gu, ' ').toWellFormed() ?? null
}

/** @param simple the dumbed-down record, so that each facet includes the refinements of its element */
export function facetValues(record: DcRecord, simple: DcRecord): [Facet, string][] {
  const values: [Facet, string][] = []
  const deposits = depositDates(simple)
  let year: string | undefined
  for (const statement of simple.statements) {
    const { predicate, object } = statement
    const facet = BY_ELEMENT.get(predicate.value) ?? (namesCollection(statement) ? 'collection' : undefined)
    if (facet !== undefined) values.push([facet, object.value])
    else if (predicate.value === DATE && !deposits.includes(statement)) year ??= yearOf(object.value)
  }
  if (year !== undefined) values.push(['year', year])
  for (const { predicate, object } of record.statements) {
    const isPlace = predicate.value.endsWith('Colección') && localTermName(predicate.value) === 'Colección'
    if (isPlace && object.termType !== 'BlankNode') values.push(['collection', object.value])
  }
  return values.filter(([, value]) => value.trim() !== '')
}

/** A linked concept counts under its preferred label, and under every concept above it. */
export function withLinkedValues(plain: [Facet, string][], links: readonly LinkedValue[]): [StoredFacet, string][] {
  if (links.length === 0) return plain
  let values: [StoredFacet, string][] = plain
  for (const { element, texts, concepts } of links) {
    const facet = BY_ELEMENT.get(element!)
    const isCounted = facet === 'subject' || facet === 'creator'
    if (isCounted && concepts[0]!.preferred)
      values = values.filter(([name, text]) => name !== facet || !texts.includes(text))
    for (const { iri, preferred } of concepts) {
      if (isCounted && preferred) values.push([facet, preferred])
      if (shown(iri) === iri) values.push([LINK, iri])
    }
  }
  return [...new Map(values.map((pair) => [pair.join(' '), pair])).values()]
}

const namesCollection = ({ predicate, original }: Statement): boolean =>
  predicate.value === RELATION && original?.predicate.value === IS_PART_OF

/** An embargo end date is not a date of the work, so it gives no year. */
function yearOf(date: string): string | undefined {
  if (date.startsWith('info:')) return undefined
  const year = /(?<!\d)(\d{4})(?:\d{4})?(?!\d)/.exec(date)?.[1]
  // A decade or a century is kept as EDTF writes it: 189X.
  return year ?? /^\d\d[\dX]X/.exec(readVagueDate(date)?.edtf ?? date)?.[0]
}
