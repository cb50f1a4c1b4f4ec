import { hash } from 'node:crypto'
import type { Catalog, SearchResult } from '../../catalog/catalog.js'
import { FACETS } from '../../catalog/search/facets.js'
import { SORTS } from '../../catalog/search/order.js'
import type { Language } from '../../support/message.js'
import { PAGE_SIZE, pageCount } from '../pages/listing.js'
import type { Listing } from '../pages/view.js'
import { barsOf } from '../pages/year-chart.js'

/** The lists of a static site: all records in each order, and those of each bar of years, common value of a facet, and linked person or concept. */
export class Indexes {
  private readonly counts: Pick<SearchResult, 'facets' | 'years'>
  /** By what `keyOf` gives. */
  private readonly lists = new Map<string, { listing: Listing; name: string }>()

  constructor(
    private readonly catalog: Catalog,
    private readonly language: Language,
  ) {
    this.counts = catalog.search({ offset: 0, limit: 1 })
    this.lists.set('', { listing: {}, name: 'all' })
    for (const sort of SORTS) this.lists.set(keyOf({ sort }), { listing: { sort }, name: sort })
    for (const { from, to } of barsOf(this.counts.years).filter(({ count }) => count > 0)) {
      const listing = { years: { from, to } }
      this.lists.set(keyOf(listing), { listing, name: `years-${from}-${to}` })
    }
    for (const about of catalog.links().keys()) {
      this.lists.set(keyOf({ about }), { listing: { about }, name: `about-${hash('sha1', about).slice(0, 12)}` })
    }
    for (const facet of FACETS) {
      for (const { value } of this.counts.facets[facet]) {
        const listing = { facets: { [facet]: value } }
        this.lists.set(keyOf(listing), { listing, name: `${facet}-${hash('sha1', value).slice(0, 12)}` })
      }
    }
  }

  /** The file of a page of a list, if the site has it. */
  pathOf(listing: Listing): string | undefined {
    const name = listing.property === undefined ? this.lists.get(keyOf(listing))?.name : undefined
    const { page = 1 } = listing
    return name === 'all' && page === 1 ? 'index.html' : name && `browse/${name}-${page}.html`
  }

  *pages(): Generator<[Listing, SearchResult]> {
    const limit = this.catalog.info().records
    for (const { listing } of this.lists.values()) {
      const { total, entries } = this.catalog.search({
        ...listing,
        language: this.language,
        uncounted: true,
        offset: 0,
        limit,
      })
      for (let page = 1; page <= pageCount(total); page++) {
        const shown = entries.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE)
        yield [
          { ...listing, page },
          { ...this.counts, total, entries: shown },
        ]
      }
    }
  }
}

function keyOf({ facets = {}, about, years, sort }: Listing): string {
  return (
    (sort ?? '') +
    (about === undefined ? '' : `<${about}>`) +
    (years ? `${years.from}-${years.to}` : '') +
    FACETS.map((facet) => (facets[facet] === undefined ? '' : `${facet}=${facets[facet]}\n`)).join('')
  )
}
