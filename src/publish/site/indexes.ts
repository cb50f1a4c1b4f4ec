import { hash } from 'node:crypto'
import type { Catalog, SearchResult } from '../../catalog/catalog.js'
import { FACETS } from '../../catalog/search/facets.js'
import { PAGE_SIZE, pageCount } from '../pages/listing.js'
import type { Listing } from '../pages/view.js'

/** The lists of a static site: all records, and those of each of the commonest values of each facet. */
export class Indexes {
  private readonly facets: SearchResult['facets']
  /** By what `keyOf` gives. */
  private readonly lists = new Map<string, { listing: Listing; name: string }>()

  constructor(private readonly catalog: Catalog) {
    this.facets = catalog.search({ offset: 0, limit: 1 }).facets
    this.lists.set('', { listing: {}, name: 'all' })
    for (const facet of FACETS) {
      for (const { value } of this.facets[facet]) {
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
    for (const { listing } of this.lists.values()) {
      const { total, entries } = this.catalog.search({ ...listing, offset: 0, limit: this.catalog.info().records })
      for (let page = 1; page <= pageCount(total); page++) {
        const shown = entries.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE)
        yield [
          { ...listing, page },
          { total, entries: shown, facets: this.facets },
        ]
      }
    }
  }
}

function keyOf({ facets = {} }: Listing): string {
  return FACETS.map((facet) => (facets[facet] === undefined ? '' : `${facet}=${facets[facet]}\n`)).join('')
}
