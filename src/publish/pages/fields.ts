import type { Facet } from '../../catalog/search/facets.js'
import { BROADER, PREF_LABEL } from '../../catalog/search/linked-values.js'
import type { RecordGraph } from '../../model/graph.js'
import { DC, DCAM_MEMBER_OF, DCTERMS, localTermName, RDF_TYPE, shortName } from '../../model/namespaces.js'
import type { DcRecord } from '../../model/record.js'
import type { Statement } from '../../model/statement.js'
import type { Literal, NamedNode, Resource, Term } from '../../model/terms.js'
import { type Content, html } from '../../support/markup.js'
import { memoize } from '../../support/memo.js'
import { type Language, LANGUAGES } from '../../support/message.js'
import { asElement, ELEMENTS, labelOf, nameOf } from '../../vocabulary/ontology.js'
import { simpleValues, valueText } from '../../vocabulary/value-text.js'
import { localTermPath, SEARCH_PAGE, webAddress } from '../addresses.js'
import { type Labeller, LABELLERS, licenceAddress } from './labels.js'
import { joined, linked } from './layout.js'
import { inLanguage } from './summary.js'
import type { CatalogView } from './view.js'

const DEEPEST_SHOWN = 4
const EDM_RIGHTS = 'http://www.europeana.eu/schemas/edm/rights'

const FACET_OF: Record<string, Facet> = {
  [DC + 'creator']: 'creator',
  [DC + 'subject']: 'subject',
  [DCTERMS + 'isPartOf']: 'collection',
}

/** Every page needs the same few properties. */
const presentationOf = memoize((iri) => {
  const name = (language: Language): Content => {
    const label = labelOf(iri, language)
    return html`${label === shortName(iri) ? nameOf(iri) : label} <code>${shortName(iri)}</code>`
  }
  const names = Object.fromEntries(LANGUAGES.map((language) => [language, name(language)]))
  return { names, local: localTermName(iri), facet: FACET_OF[asElement(iri)] }
})

/** A property as its label and, beneath it, its name. */
export function propertyName(iri: string, view: CatalogView): Content {
  const { local, names } = presentationOf(iri)!
  return local === undefined
    ? names[view.language]
    : linked(view.links.page(localTermPath(iri, local, view.base)), local)
}

/** All that a record says, with each element's refinements next to it. */
export class FieldList {
  private readonly shown = new Set<string>()

  constructor(
    private readonly record: DcRecord,
    private readonly view: CatalogView,
    private readonly graph: RecordGraph,
  ) {}

  /** @param shownOtherwise statements to leave out */
  render(shownOtherwise: readonly Statement[]): Content {
    this.shown.add(this.record.subject.value)
    const own = this.graph.outgoing(this.record.subject)
    return this.list(
      own.filter((one) => !shownOtherwise.includes(one) && !isPlainClass(one, own)),
      0,
    )
  }

  private list(statements: readonly Statement[], depth: number): Content {
    const byProperty = new Map<string, Term[]>()
    for (const { predicate, object } of statements) {
      if (byProperty.has(predicate.value)) byProperty.get(predicate.value)!.push(object)
      else byProperty.set(predicate.value, [object])
    }
    const { hierarchy } = this.view
    // A property that refines no element has index -1, which `>>> 0` sorts last.
    const rank = (iri: string): number => ELEMENTS.indexOf(hierarchy.elementOf(iri) ?? '') >>> 0
    const rows = [...byProperty]
      .sort(([a], [b]) => rank(a) - rank(b))
      .map(([property, values]) => {
        const facet = depth === 0 ? presentationOf(property)!.facet : undefined
        const labeller =
          LABELLERS[hierarchy.elementOf(property) ?? ''] ??
          (property === EDM_RIGHTS ? LABELLERS[DC + 'rights'] : undefined)
        const cells = labeller
          ? this.labelled(values, labeller, depth)
          : values.map((value) => html`<dd>${this.value(value, facet, depth)}</dd>`)
        return html`<div>
          <dt>${propertyName(property, this.view)}</dt>
          ${cells}
        </div>`
      })
    return html`<dl class="fields">${rows}</dl>`
  }

  /** Coded values by their labels, each label once. The value as it was written is in the tooltip. */
  private labelled(values: readonly Term[], labeller: Labeller, depth: number): Content {
    const labels: string[] = []
    return values.map((term) => {
      const written = term.termType === 'BlankNode' ? this.plainText(term) : term.value
      const label = written && labeller(written, this.view.language)
      if (!label) return html`<dd>${this.value(term, undefined, depth)}</dd>`
      if (labels.includes(label)) return undefined
      labels.push(label)
      const address = labeller === LABELLERS[DC + 'rights'] ? licenceAddress(written) : undefined
      return html`<dd>${linked(address, html`<data value="${written}" title="${written}">${label}</data>`)}</dd>`
    })
  }

  /** The text of a value node that has nothing else to say. */
  private plainText(node: Term): string | undefined {
    const statements = this.graph.outgoing(node).filter(({ predicate }) => !predicate.equals(DCAM_MEMBER_OF))
    return statements.length === 1 ? valueText(node, this.graph)?.value : undefined
  }

  private value(term: Term, facet: Facet | undefined, depth: number): Content {
    if (term.termType === 'Literal') return this.text(term, facet)
    // A node's details are shown once, which also ends any cycle.
    const statements = this.shown.has(term.value) ? [] : this.graph.outgoing(term)
    this.shown.add(term.value)
    const labels = simpleValues(term, this.graph).filter((value) => !value.equals(term))
    const schemes = statements.filter(({ predicate }) => predicate.equals(DCAM_MEMBER_OF))
    const hasPage = depth === 0 && labels.length > 0 && this.view.catalog.links().has(term.value)
    const page = hasPage ? this.view.links.listing({ about: term.value }) : undefined
    const isOnPage = ({ predicate: { value } }: Statement): boolean =>
      hasPage && (value === BROADER || value === PREF_LABEL)
    const details = statements.filter((one) => !schemes.includes(one) && !repeatsLabel(one, labels) && !isOnPage(one))
    const datatypes = labels.map((label) => label.termType === 'Literal' && label.datatype.value)
    const names = labels.map((label) =>
      label.termType === 'Literal' ? this.text(label, facet, page) : this.iri(label),
    )
    return [
      joined(term.termType === 'NamedNode' ? [...names, this.iri(term)] : names, ' · '),
      schemes.filter(({ object }) => !datatypes.includes(object.value)).map(({ object }) => tag(nameOf(object.value))),
      details.length > 0 && (depth < DEEPEST_SHOWN ? this.list(details, depth + 1) : '…'),
    ]
  }

  /** @param page that of the person or concept that the text names */
  private text(text: Literal, facet: Facet | undefined, page?: string): Content {
    const address = page ?? webAddress(text.value) ?? (facet && this.othersWith(facet, text.value))
    const scheme = text.datatype.value.startsWith('http://www.w3.org/') ? '' : nameOf(text.datatype.value)
    return [linked(address, inLanguage(text, unwrapped(text.value))), tag(text.language || scheme)]
  }

  /** A static site has lists of the commonest values only, and searches for the rest. */
  private othersWith(facet: Facet, value: string): string {
    const { links } = this.view
    return (
      links.listing({ facets: { [facet]: value } }) ?? links.file(`${SEARCH_PAGE}?${new URLSearchParams({ q: value })}`)
    )
  }

  /** A link to another record in the catalogue is shown by its title. */
  private iri({ value }: NamedNode): Content {
    const entry = value === this.record.subject.value ? undefined : this.view.catalog.entryBySubject(value)
    if (entry === undefined || entry.deleted) return linked(webAddress(value), shortName(value))
    return linked(this.view.links.record(entry), entry.title ?? value)
  }
}

const tag = (text: string): Content => text !== '' && [' ', html`<small class="tag">${text}</small>`]

/** Text pasted from a PDF has a break after each line. One after a long line that ends no sentence is taken for such. */
const unwrapped = (text: string): string =>
  text.includes('\n') ? text.replace(/\r?\n(?<=[^\r\n]{50}[^\r\n.:;!?]\r?\n)(?![\r\n])/g, ' ') : text

/** The class that `--link` gives tells a visitor nothing that the record's type does not. */
function isPlainClass(statement: Statement, own: readonly Statement[]): boolean {
  const { predicate, object } = statement
  if (!predicate.equals(RDF_TYPE)) return false
  return (
    object.value === DCTERMS + 'BibliographicResource' ||
    own.some((one) => one !== statement && one.object.equals(object))
  )
}

function repeatsLabel({ predicate, object }: Statement, labels: readonly (Literal | Resource)[]): boolean {
  return shortName(predicate.value) === 'rdf:rest' || labels.some((label) => label.equals(object))
}
