import { SORTS } from '../../catalog/search/order.js'
import { html } from '../../support/markup.js'
import { layout } from './layout.js'
import { PAGE_SIZE } from './listing.js'
import { searchForm } from './search-form.js'
import type { CatalogView } from './view.js'
import { wordsIn } from './words.js'

/** A static site's page of results, which data/web/search.js fills in. */
export function staticSearchPage(view: CatalogView, scripts: readonly string[], grid: boolean, policy: string): string {
  const words = wordsIn(view.language)
  return layout(view, {
    title: words.search,
    section: 'records',
    policy,
    head: [
      html`<meta name="robots" content="noindex" />`,
      scripts.map((path) => html`<script defer src="${view.links.file(path)}"></script>`),
    ],
    banner: html`<h1>${view.name}</h1>
      ${searchForm(view, {})}`,
    body: html`<noscript><p class="empty">${words.needsScript}</p></noscript>
      <div class="found">
        <h2 id="count" aria-live="polite" data-found="${words.results}">${words.search}</h2>
        <label class="sort">
          ${words.sort}
          <select id="sort">
            <option value="">${words.relevance}</option>
            ${SORTS.map((sort) => html`<option value="${sort}">${words[sort]}</option>`)}
          </select>
        </label>
      </div>
      <p id="nothing" class="empty" hidden>${words.nothingFound}</p>
      <ol id="results" class="${grid ? 'results grid' : 'results'}" data-page-size="${PAGE_SIZE}"></ol>
      <p class="actions"><button id="more" class="quiet" hidden>${words.more}</button></p>`,
  })
}
