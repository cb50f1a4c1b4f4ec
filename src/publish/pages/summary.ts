import { RecordGraph } from '../../model/graph.js'
import { DC, DCTERMS } from '../../model/namespaces.js'
import type { DcRecord } from '../../model/record.js'
import { type Literal, literal } from '../../model/terms.js'
import { depositDates } from '../../records/deposit-dates.js'
import { html, type Markup } from '../../support/markup.js'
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
}

const TITLES = [DC + 'title', DCTERMS + 'alternative']
const DATES = [DCTERMS + 'issued', DC + 'date', DCTERMS + 'created']
const ABSTRACTS = [DCTERMS + 'abstract', DC + 'description']

/** @param knownTitle the title stored in the catalogue, which may come from a local refinement */
export function summarise(record: DcRecord, language: Language, knownTitle: string | undefined): Summary {
  const graph = new RecordGraph(record)
  const texts = new Map<string, Literal[]>()
  const deposits = depositDates(record)
  for (const statement of graph.outgoing(record.subject)) {
    const { predicate, object } = statement
    const text = valueText(object, graph)
    if (text === undefined || deposits.includes(statement)) continue
    const property = asElement(predicate.value)
    if (texts.has(property)) texts.get(property)!.push(text)
    else texts.set(property, [text])
  }
  const best = (properties: string[]): Literal | undefined => {
    const values = properties.map((property) => texts.get(property)).find((found) => found !== undefined)
    return values?.find((value) => value.language.toLowerCase().split('-')[0] === language) ?? values?.[0]
  }
  return {
    title: best(TITLES) ?? literal(knownTitle ?? wordsIn(language).untitled),
    creators: (texts.get(DC + 'creator') ?? []).map(({ value }) => value),
    date: best(DATES)?.value,
    type: best([DC + 'type']),
    abstract: best(ABSTRACTS),
  }
}

/** Marks a value's language for screen readers, and isolates its text direction. */
export function inLanguage({ value, language }: Literal, shown = value): Markup {
  return language === '' ? html`<bdi>${shown}</bdi>` : html`<bdi lang="${language}">${shown}</bdi>`
}

/** `info:eu-repo/semantics/article` and DCMI's type IRIs are shown by their last part. */
export function typeName(type: string): string {
  return /^(?:info:eu-repo\/semantics|http:\/\/purl\.org\/dc\/dcmitype)\/(\w+)$/.exec(type)?.[1] ?? type
}
