import type { SearchResult } from '../../catalog/catalog.js'
import { type Facet, FACETS } from '../../catalog/search/facets.js'
import { grouped } from '../../reports/messages.js'
import { type Content, html } from '../../support/markup.js'
import { abbreviate, type Language } from '../../support/message.js'
import { dateLabel, type Labeller, languageLabel, typeLabel } from './labels.js'
import type { CatalogView, Listing } from './view.js'
import { wordsIn } from './words.js'
import { yearChart } from './year-chart.js'

const VALUES_IN_SIGHT = 6
const YEARS_IN_SIGHT = 3

const LABELLER_OF: Partial<Record<Facet, Labeller>> = { type: typeLabel, language: languageLabel, year: dateLabel }

export function facetLabel(facet: Facet, value: string, language: Language): string {
  return abbreviate(LABELLER_OF[facet]?.(value, language) ?? value)
}

/** The column beside a list, with the chart of years at its top. */
export function facetLists(view: CatalogView, listing: Listing, results: SearchResult): Content[] {
  const order = ['year' as const, ...FACETS.filter((facet) => facet !== 'year')]
  return order.map((facet) => facetList(view, listing, facet, results))
}

function facetList(view: CatalogView, listing: Listing, facet: Facet, results: SearchResult): Content {
  const { language, links, mode } = view
  const values = results.facets[facet]
  if (values.length === 0) return undefined
  // A static site has a list for each value, and none for their combinations.
  const kept = mode === 'server' ? listing : {}
  const chosen = listing.facets?.[facet] && facetLabel(facet, listing.facets[facet], language)
  const rows = values.map(({ value, count }) => {
    const label = facetLabel(facet, value, language)
    const address = links.listing({ ...kept, facets: { ...kept.facets, [facet]: value }, page: 1 })
    const isChosen = facet in LABELLER_OF ? label === chosen : value === listing.facets?.[facet]
    const name = isChosen ? html`<b>${label}</b>` : html`<a href="${address}" rel="nofollow">${label}</a>`
    return html`<li>${name} <span>${grouped(count, language)}</span></li>`
  })
  const inSight = facet === 'year' ? YEARS_IN_SIGHT : VALUES_IN_SIGHT
  const shown = rows.length > inSight + 1 ? inSight : rows.length
  return html`<section>
    <h2>${wordsIn(language)[facet]}</h2>
    ${facet === 'year' && yearChart(view, listing, kept, results.years)}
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
