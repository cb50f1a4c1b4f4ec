import { shortName } from '../../model/namespaces.js'
import { type Content, html } from '../../support/markup.js'
import { asElement, ELEMENTS, labelOf } from '../../vocabulary/ontology.js'
import { SEARCH_PAGE } from '../addresses.js'
import type { CatalogView, Listing, View } from './view.js'
import { wordsIn } from './words.js'

const INDENT = '\u00a0\u00a0\u00a0'

export function searchForm(view: CatalogView, listing: Listing): Content {
  const { text, property } = listing
  const words = wordsIn(view.language)
  const box = html`<input
    type="search"
    name="q"
    value="${text}"
    aria-label="${words.searchFor}"
    placeholder="${words.searchHint}"
  />`
  const button = html`<button>${words.search}</button>`
  if (view.mode === 'static') {
    return html`<form class="search" role="search" action="${view.links.file(SEARCH_PAGE)}">${box}${button}</form>`
  }
  const options = fieldsInUse(view, property).map(({ iri, depth }) => {
    const label = INDENT.repeat(depth) + labelOf(iri, view.language)
    return html`<option value="${shortName(iri)}" ${iri === property && 'selected'}>${label}</option>`
  })
  return html`<form class="search" role="search" action="${view.links.page('')}">
    ${box}
    <select name="field" aria-label="${words.field}">
      <option value="">${words.anyField}</option>
      ${options}
    </select>
    ${hiddenFields(view, { ...listing, text: undefined, property: undefined })} ${button}
  </form>`
}

/** Submitting a form replaces the URL's query, so the parameters to keep go in hidden fields. */
export function hiddenFields({ links }: View, kept: Listing): Content {
  const query = new URLSearchParams(links.listing({ ...kept, page: 1 })!.split('?')[1])
  return [...query].map(([name, value]) => html`<input type="hidden" name="${name}" value="${value}" />`)
}

/** Each element that the records use, followed by its refinements in use; then the rest. */
function fieldsInUse(
  { catalog, hierarchy }: CatalogView,
  chosen: string | undefined,
): { iri: string; depth: number }[] {
  const used = [
    ...new Set([...[...catalog.propertyCounts().keys()].map(asElement), ...(chosen ? [chosen] : [])]),
  ].sort()
  const underElements = ELEMENTS.flatMap((element) => {
    const family = used.filter((iri) => hierarchy.elementOf(iri) === element)
    const refinements = family.filter((iri) => iri !== element).map((iri) => ({ iri, depth: 1 }))
    return family.length === 0 ? [] : [{ iri: element, depth: 0 }, ...refinements]
  })
  const others = used.filter((iri) => hierarchy.elementOf(iri) === undefined && !/^rdfs?:|^dcam:/.test(shortName(iri)))
  return [...underElements, ...others.map((iri) => ({ iri, depth: 0 }))]
}
