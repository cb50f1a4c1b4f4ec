import { typeNamed } from '../../catalog/search/facet-concepts.js'
import { RecordGraph } from '../../model/graph.js'
import { DC, DCTERMS } from '../../model/namespaces.js'
import type { DcRecord } from '../../model/record.js'
import { type Literal, literal, type Term } from '../../model/terms.js'
import { depositDates } from '../../records/deposit-dates.js'
import { mainConcept } from '../../schemes/resource-type.js'
import { html, type Markup } from '../../support/markup.js'
import { memoize } from '../../support/memo.js'
import type { Language } from '../../support/message.js'
import { asElement } from '../../vocabulary/ontology.js'
import { valueText } from '../../vocabulary/value-text.js'
import { wordsIn } from './words.js'

/** What a list, and the top of a record's page, show. */
export interface Summary {
  title: Literal
  creators: string[]
  date?: string
  type?: Literal
  abstract?: Literal
  subject: Term
  creatorNodes: Term[]
  /** The text or the IRI of each value, by property. */
  texts: ReadonlyMap<string, readonly Literal[]>
  graph: RecordGraph
}

const TITLES = [DC + 'title', DCTERMS + 'alternative']
const DATES = [DCTERMS + 'issued', DC + 'date', DCTERMS + 'created']
const ABSTRACTS = [DCTERMS + 'abstract', DC + 'description']
const [CREATOR, TYPE] = [DC + 'creator', DC + 'type']
/** An IRI is no use as one of these. */
const NEED_TEXT = new Set([...TITLES, ...DATES, ...ABSTRACTS, CREATOR, DC + 'subject', DC + 'publisher'])

/** @param knownTitle the title stored in the catalogue, which may come from a local refinement */
export function summarise(record: DcRecord, language: Language, knownTitle: string | undefined): Summary {
  const graph = new RecordGraph(record)
  const texts = new Map<string, Literal[]>()
  const creatorNodes: Term[] = []
  const deposits = depositDates(record)
  for (const statement of graph.outgoing(record.subject)) {
    const { predicate, object } = statement
    const property = asElement(predicate.value)
    if (property === CREATOR) creatorNodes.push(object)
    const isBareIri = object.termType === 'NamedNode' && !NEED_TEXT.has(property)
    const text = valueText(object, graph) ?? (isBareIri ? literal(object.value) : undefined)
    if (text === undefined || deposits.includes(statement) || text.value.startsWith('info:eu-repo/date/')) continue
    if (texts.has(property)) texts.get(property)!.push(text)
    else texts.set(property, [text])
  }
  const best = (properties: string[], order?: typeof longestFirst): Literal | undefined => {
    const all = properties.map((property) => texts.get(property)).find((found) => found !== undefined)
    const values = order ? all?.toSorted(order) : all
    return values?.find((value) => value.language.toLowerCase().split('-')[0] === language) ?? values?.[0]
  }
  return {
    title: best(TITLES) ?? literal(knownTitle ?? wordsIn(language).untitled),
    creators: (texts.get(CREATOR) ?? []).map(({ value }) => value),
    date: best(DATES)?.value,
    type: mostSpecific(texts.get(TYPE) ?? []) ?? best([TYPE]),
    abstract: best(ABSTRACTS, longestFirst),
    subject: record.subject,
    creatorNodes,
    texts,
    graph,
  }
}

/** Simple Dublin Core has notes and the abstract in one element. */
const longestFirst = (a: Literal, b: Literal): number => b.value.length - a.value.length

const mainTypeIri = memoize((types) => mainConcept(types.split('\n'))?.iri)

/** Of "Text", "Doctoral thesis" and "Published version", the second. */
function mostSpecific(types: readonly Literal[]): Literal | undefined {
  const iri = types.length > 1 ? mainTypeIri(types.map(({ value }) => value).join('\n')) : undefined
  return iri === undefined ? undefined : types.find(({ value }) => typeNamed(value)?.iri === iri)
}

/** Marks a value's language for screen readers, and isolates its text direction. */
export function inLanguage({ value, language }: Literal, shown = value): Markup {
  return language === '' ? html`<bdi>${shown}</bdi>` : html`<bdi lang="${language}">${shown}</bdi>`
}
