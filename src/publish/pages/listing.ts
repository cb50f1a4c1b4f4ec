import type { SearchResult } from '../../catalog/catalog.js'
import { FACETS } from '../../catalog/search/facets.js'
import { SORTS } from '../../catalog/search/order.js'
import { counted, grouped, RECORDS } from '../../reports/messages.js'
import { type Content, html } from '../../support/markup.js'
import { abbreviate, type Language } from '../../support/message.js'
import { labelOf } from '../../vocabulary/ontology.js'
import { homeTags } from '../discovery/open-graph.js'
import { facetLabel, facetLists } from './facets.js'
import { arePictures, type Item, itemOf } from './item.js'
import { layout } from './layout.js'
import { linkedHeading } from './linked-page.js'
import { searchForm } from './search-form.js'
import type { CatalogView, Listing, View } from './view.js'
import { phrase, wordsIn } from './words.js'
import { rangeLabel } from './year-chart.js'

export const PAGE_SIZE = 20

/** The home page, search results and index pages. */
export function listingPage(
  view: CatalogView,
  listing: Listing,
  results: SearchResult,
  items: readonly Item[] = results.entries.map((entry) => itemOf(view, entry)),
): string {
  const { language } = view
  const words = wordsIn(language)
  const filters = filtersOf(listing, language)
  const heading = listing.about === undefined ? undefined : linkedHeading(view, listing.about, results.entries[0])
  if (heading) filters.unshift({ label: heading.name, without: { ...listing, about: undefined } })
  const chips = filters.map(({ label, without }) => {
    return html`<a href="${view.links.listing({ ...without, page: 1 })}" title="${words.remove}">${label}</a>`
  })
  // On a static site, show facets only on page 1: they never vary, and would double the size of every later page.
  const facets = view.mode === 'server' || listing.page === 1 ? facetLists(view, listing, results) : []
  const pageNumber = (listing.page ?? 1) > 1 ? [position(listing, results, language)] : []
  const title = [...filters.map(({ label }) => label), ...pageNumber].join(' · ') || undefined
  const { intro } = view.branding
  return layout(view, {
    title,
    section: 'records',
    head: title === undefined && homeTags(view),
    banner: html`<h1>${view.name}</h1>
      ${title === undefined && intro && html`<div class="intro">${intro.markup}</div>`} ${searchForm(view, listing)}`,
    body: html`<div class="listing">
      <section>
        ${heading?.markup}
        <div class="found">
          <h2>${counted(results.total, RECORDS, language)}</h2>
          ${chips.length > 0 && html`<p class="pills chips">${chips}</p>`}
          ${results.total > 1 && facets.length > 0 && html`<a class="to-facets" href="#facets">${words.narrow}</a>`}
          ${results.total > 1 && sortLinks(view, listing)}
        </div>
        ${
          items.length === 0
            ? html`<p class="empty">${words.nothingFound}</p>`
            : html`<ol class="${arePictures(items) ? 'results grid' : 'results'}">
                ${items.map(({ markup }) => markup)}
              </ol>`
        }
        ${pager(view, listing, results)}
      </section>
      ${facets.length > 0 && html`<nav class="facets" id="facets" aria-label="${words.narrow}">${facets}</nav>`}
    </div>`,
  })
}

export const pageCount = (total: number): number => Math.max(1, Math.ceil(total / PAGE_SIZE))

/** The active filters, each with the listing that results from removing it. */
function filtersOf(listing: Listing, language: Language): { label: string; without: Listing }[] {
  const { text, property, years, facets = {} } = listing
  const words = wordsIn(language)
  const filters: { label: string; without: Listing }[] = []
  if (text !== undefined) filters.push({ label: `“${abbreviate(text)}”`, without: { ...listing, text: undefined } })
  if (property !== undefined) {
    filters.push({ label: labelOf(property, language), without: { ...listing, property: undefined } })
  }
  if (years !== undefined) {
    filters.push({ label: `${words.year}: ${rangeLabel(years, language)}`, without: { ...listing, years: undefined } })
  }
  for (const facet of FACETS.filter((name) => facets[name] !== undefined)) {
    const label = `${words[facet]}: ${facetLabel(facet, facets[facet]!, language)}`
    filters.push({ label, without: { ...listing, facets: { ...facets, [facet]: undefined } } })
  }
  return filters
}

function sortLinks({ language, links }: View, listing: Listing): Content {
  const words = wordsIn(language)
  const choices = [undefined, ...SORTS].map((sort) => ({ sort, address: links.listing({ ...listing, sort, page: 1 }) }))
  if (choices.some(({ address }) => address === undefined)) return undefined
  const unsorted = listing.text === undefined ? words.unsorted : words.relevance
  return html`<nav class="sort" aria-label="${words.sort}">
    <span>${words.sort}</span>
    ${choices.map(({ sort, address }) => {
      const current = sort === listing.sort && html`aria-current="true"`
      return html`<a href="${address}" rel="nofollow" ${current}>${sort ? words[sort] : unsorted}</a>`
    })}
  </nav>`
}

function pager({ language, links }: CatalogView, listing: Listing, results: SearchResult): Content {
  const [page, last] = [listing.page ?? 1, pageCount(results.total)]
  if (last === 1) return undefined
  const words = wordsIn(language)
  const to = (other: number): string | undefined => links.listing({ ...listing, page: other })
  return html`<nav class="pager" aria-label="${words.pages}">
    ${page > 1 && html`<a rel="prev" href="${to(page - 1)}">${words.previous}</a>`}
    <span>${position(listing, results, language)}</span>
    ${page < last && html`<a rel="next" href="${to(page + 1)}">${words.next}</a>`}
  </nav>`
}

function position({ page = 1 }: Listing, { total }: SearchResult, language: Language): string {
  return phrase('pageOf', language, { page: grouped(page, language), pages: grouped(pageCount(total), language) })
}
