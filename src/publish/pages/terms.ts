import { RDFS_SUB_PROPERTY_OF, shortName } from '../../model/namespaces.js'
import { Statement } from '../../model/statement.js'
import { namedNode } from '../../model/terms.js'
import { counted, RECORDS } from '../../reports/messages.js'
import { type Content, html } from '../../support/markup.js'
import { asElement, ELEMENTS, findTerm } from '../../vocabulary/ontology.js'
import { type TermNode, termTree } from '../../vocabulary/tree.js'
import { localTermPath } from '../addresses.js'
import type { LocalTerm } from '../descriptions.js'
import { RDF_SYNTAXES } from '../documents.js'
import { propertyName } from './fields.js'
import { layout, linked } from './layout.js'
import { alternates, downloads } from './record.js'
import type { CatalogView } from './view.js'
import { wordsIn } from './words.js'

/** The refinement tree, with the catalogue's own refinements and how much each term is used. */
export function termsPage(view: CatalogView): string {
  const { catalog, language } = view
  const words = wordsIn(language)
  const uses = catalog.propertyCounts()
  const { properties } = termTree({ language, ontology: refinementsOf([...uses.keys()], view) })

  const name = (iri: string): Content => {
    // One record may have both `dc:title` and `dcterms:title`, so their counts cannot be added up.
    const counts = [...uses].filter(([used]) => asElement(used) === iri)
    const text = counts
      .map(
        ([used, count]) =>
          counted(count, RECORDS, language) + (used === iri ? '' : ` (${shortName(used).split(':')[0]})`),
      )
      .join(' · ')
    const badge = text && linked(view.links.listing({ property: iri }), html`<span class="badge">${text}</span>`)
    return html`<span>${propertyName(iri, view)}</span> ${badge}`
  }
  const branches = (node: TermNode): Content => {
    const items = refinements(node).map(
      (child) =>
        html`<li>
          <div>${name(child.iri)}</div>
          ${branches(child)}
        </li>`,
    )
    return (
      items.length > 0 &&
      html`<ul class="tree">
        ${items}
      </ul>`
    )
  }
  const cards = (nodes: TermNode[]): Content => {
    const items = nodes.map(
      (node) =>
        html`<section class="card">
          <h3>${name(node.iri)}</h3>
          <p>${findTerm(node.iri)?.definitions?.[language]}</p>
          ${branches(node)}
        </section>`,
    )
    return html`<div class="terms">${items}</div>`
  }
  return layout(view, {
    title: words.terms,
    section: 'terms',
    banner: html`<h1>${words.terms}</h1>
      <p>${words.termsIntro}</p>`,
    body: html`<h2>${words.elements}</h2>
      ${cards(properties.filter(({ iri }) => ELEMENTS.includes(iri)))}
      <h2>${words.otherTerms}</h2>
      ${cards(properties.filter(({ iri }) => !ELEMENTS.includes(iri)))}`,
  })
}

export function localTermPage(view: CatalogView, { iri, name, parent }: LocalTerm): string {
  const words = wordsIn(view.language)
  const path = localTermPath(iri, name, view.base)
  const records = view.links.listing({ property: iri })
  return layout(view, {
    title: name,
    section: 'terms',
    head: alternates(view, path, RDF_SYNTAXES),
    banner: html`<h1>${name}</h1>
      <p>${words.localTerm}</p>`,
    body: html`<dl class="fields">
        <div>
          <dt>IRI</dt>
          <dd>${iri}</dd>
        </div>
        ${
          parent &&
          html`<div>
            <dt>${words.refines}</dt>
            <dd>${propertyName(parent, view)}</dd>
          </div>`
        }
        <div>
          <dt>${words.download}</dt>
          <dd>${downloads(view, path, RDF_SYNTAXES)}</dd>
        </div>
      </dl>
      ${records && html`<p>${linked(records, words.withTerm)}</p>`}`,
  })
}

/** Show `dcterms:title` as `dc:title`, by moving its refinements up a level. */
function refinements({ iri, children }: TermNode): TermNode[] {
  return children.flatMap((child) => {
    if (asElement(child.iri) === child.iri) return [child]
    return asElement(child.iri) === iri ? refinements(child) : []
  })
}

/** The catalogue's own refinements for the terms in use, beyond DCMI's. */
function refinementsOf(used: readonly string[], { hierarchy }: CatalogView): Statement[] {
  const terms = new Set(used.flatMap((iri) => [iri, ...hierarchy.ancestors(iri)]))
  return [...terms]
    .filter((iri) => findTerm(iri) === undefined)
    .flatMap((iri) =>
      hierarchy.parents(iri).map((parent) => new Statement(namedNode(iri), RDFS_SUB_PROPERTY_OF, namedNode(parent))),
    )
}
