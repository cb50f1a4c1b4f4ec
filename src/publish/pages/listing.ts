import type { Entry, SearchResult } from '../../catalog/catalog.js'
import { type Facet, FACETS } from '../../catalog/search/facets.js'
import { typeOrVersionOf } from '../../schemes/resource-type.js'
import { counted, grouped, RECORDS } from '../../reports/messages.js'
import { type Content, html } from '../../support/markup.js'
import { abbreviate, type Language, LANGUAGES } from '../../support/message.js'
import { labelOf } from '../../vocabulary/ontology.js'
import { layout, linked } from './layout.js'
import { byline } from './record.js'
import { searchForm } from './search-form.js'
import { inLanguage, summarise, typeName } from './summary.js'
import type { CatalogView, Listing } from './view.js'
import { phrase, wordsIn } from './words.js'

export const PAGE_SIZE = 20
const VALUES_IN_SIGHT = 6

const LANGUAGE_NAMES = new Map(
  LANGUAGES.map((language) => [
    language,
    new Intl.DisplayNames([language, 'en'], { type: 'language', fallback: 'none' }),
  ]),
)

/** The home page, search results and index pages. */
export function listingPage(view: CatalogView, listing: Listing, results: SearchResult): string {
  const { language } = view
  const words = wordsIn(language)
  const filters = filtersOf(listing, language)
  const chips = filters.map(({ label, without }) => {
    return html`<a href="${view.links.listing({ ...without, page: 1 })}" title="${words.remove}">${label}</a>`
  })
  const items = results.entries.map((entry) => item(view, entry))
  // On a static site, show facets only on page 1: they never vary, and would double the size of every later page.
  const hasFacets = view.mode === 'server' || listing.page === 1
  const facets = hasFacets ? FACETS.map((facet) => facetList(view, listing, facet, results)) : []
  const pageNumber = (listing.page ?? 1) > 1 ? [position(listing, results, language)] : []
  return layout(view, {
    title: [...filters.map(({ label }) => label), ...pageNumber].join(' · ') || undefined,
    section: 'records',
    banner: html`<h1>${view.name}</h1>
      ${view.mode === 'server' && searchForm(view, listing)}`,
    body: html`<div class="listing">
      <section>
        <div class="found">
          <h2>${counted(results.total, RECORDS, language)}</h2>
          ${chips.length > 0 && html`<p class="pills chips">${chips}</p>`}
          ${results.total > 1 && facets.length > 0 && html`<a class="to-facets" href="#facets">${words.narrow}</a>`}
        </div>
        ${
          items.length === 0
            ? html`<p class="empty">${words.nothingFound}</p>`
            : html`<ol class="results">
                ${items}
              </ol>`
        }
        ${pager(view, listing, results)}
      </section>
      <nav class="facets" id="facets" aria-label="${words.narrow}">${facets}</nav>
    </div>`,
  })
}

export const pageCount = (total: number): number => Math.max(1, Math.ceil(total / PAGE_SIZE))

function item(view: CatalogView, entry: Entry): Content {
  const summary = summarise(view.catalog.record(entry), view.language, entry.title)
  const { title, abstract } = summary
  return html`<li>
    <h3>${linked(view.links.record(entry), inLanguage(title, abbreviate(title.value, 300)))}</h3>
    ${byline(summary)}
    ${abstract && html`<p class="abstract">${inLanguage(abstract, abbreviate(abstract.value, 220))}</p>`}
  </li>`
}

/** The active filters, each with the listing that results from removing it. */
function filtersOf(listing: Listing, language: Language): { label: string; without: Listing }[] {
  const { text, property, facets = {} } = listing
  const words = wordsIn(language)
  const filters: { label: string; without: Listing }[] = []
  if (text !== undefined) filters.push({ label: `“${abbreviate(text)}”`, without: { ...listing, text: undefined } })
  if (property !== undefined) {
    filters.push({ label: labelOf(property, language), without: { ...listing, property: undefined } })
  }
  for (const facet of FACETS.filter((name) => facets[name] !== undefined)) {
    const label = `${words[facet]}: ${facetLabel(facet, facets[facet]!, language)}`
    filters.push({ label, without: { ...listing, facets: { ...facets, [facet]: undefined } } })
  }
  return filters
}

function facetList(
  { language, links, mode }: CatalogView,
  listing: Listing,
  facet: Facet,
  results: SearchResult,
): Content {
  const values = results.facets[facet]
  if (values.length === 0) return undefined
  // A static site has a list for each value, and none for their combinations.
  const kept = mode === 'server' ? listing : {}
  const rows = values.map(({ value, count }) => {
    const label = facetLabel(facet, value, language)
    const address = links.listing({ ...kept, facets: { ...kept.facets, [facet]: value }, page: 1 })
    const name =
      listing.facets?.[facet] === value ? html`<b>${label}</b>` : html`<a href="${address}" rel="nofollow">${label}</a>`
    return html`<li>${name} <span>${grouped(count, language)}</span></li>`
  })
  const shown = rows.length > VALUES_IN_SIGHT + 1 ? VALUES_IN_SIGHT : rows.length
  return html`<section>
    <h2>${wordsIn(language)[facet]}</h2>
    <ul>
      ${rows.slice(0, shown)}
    </ul>
    ${
      rows.length > shown &&
      html`<details>
        <summary>${wordsIn(language).more}</summary>
        <ul>
          ${rows.slice(shown)}
        </ul>
      </details>`
    }
  </section>`
}

function facetLabel(facet: Facet, value: string, language: Language): string {
  if (facet === 'type') return abbreviate(typeOrVersionOf(value)?.labels[language] ?? typeName(value))
  const name = facet === 'language' && /^[a-z]{2,3}$/.test(value) ? LANGUAGE_NAMES.get(language)!.of(value) : undefined
  return name === undefined ? abbreviate(value) : `${name} (${value})`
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
