import type { Entry } from '../../catalog/catalog.js'
import { FACETS } from '../../catalog/search/facets.js'
import { shortName } from '../../model/namespaces.js'
import type { Language } from '../../support/message.js'
import { entryAt, ownPath, RECORD_FOLDER } from '../addresses.js'
import type { Links, Listing } from '../pages/view.js'
import type { Publication } from '../publication.js'

interface LinkedSite {
  readonly root: string | undefined
  readonly publication: Publication | undefined
}

/**
 * @param up the relative path from the page to the root @param language the language that the visitor chose, which
 * links preserve so that no cookie is needed
 */
export function serverLinks(
  site: LinkedSite,
  up: string,
  query: URLSearchParams,
  language: Language | undefined,
): Links {
  const page = (path: string): string => (language === undefined ? up + path : `${up}${path}?lang=${language}`)
  return {
    file: (path) => up + path,
    page,
    record: (entry) => page(recordPath(entry, site)),
    listing: (listing) => up + listingQuery(listing, language),
    variant(name, value) {
      const changed = new URLSearchParams(query)
      if (value === undefined) changed.delete(name)
      else changed.set(name, value)
      return `?${changed}`
    },
  }
}

/** A record's path: that of its subject IRI if it resolves to this record, or else that of its key. */
function recordPath(entry: Entry, { root, publication }: LinkedSite): string {
  const own = ownPath(entry.subject, root)
  return own !== undefined && entryAt(own, root, publication!.catalog)?.id === entry.id
    ? own
    : RECORD_FOLDER + entry.key
}

function listingQuery(
  { text, property, facets = {}, about, years, sort, page = 1 }: Listing,
  language: Language | undefined,
): string {
  // A record's page has a dozen of these, and URLSearchParams is slow.
  let query = ''
  const add = (name: string, value: string | number | undefined): void => {
    if (value === undefined) return
    query += `${query === '' ? '?' : '&'}${name}=${encodeURIComponent(String(value).toWellFormed()).replaceAll('%20', '+')}`
  }
  add('q', text)
  add('field', property && shortName(property))
  for (const facet of FACETS) add(facet, facets[facet])
  add('about', about)
  add('from', years?.from)
  add('to', years?.to)
  add('sort', sort)
  add('page', page > 1 ? page : undefined)
  add('lang', language)
  return query
}
