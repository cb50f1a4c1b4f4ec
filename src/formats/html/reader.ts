import { escapeIri, isAbsoluteIri } from '../../model/iri.js'
import type { Origin } from '../../model/place.js'
import type { Problem } from '../../model/problem.js'
import type { ReadSettings } from '../../model/read-settings.js'
import { type Batch, emptyBatch } from '../../model/record.js'
import { RecordBuilder } from '../../records/builder.js'
import { type Field, Fields } from '../../records/fields.js'
import { abbreviate, type Params } from '../../support/message.js'
import type { Reader, Source } from '../format.js'
import { TextPlaces } from '../json/syntax-text.js'
import { decodeWhole } from '../text/decode.js'
import { type Element, findElements } from './elements.js'
import {
  BROKEN_QUOTES,
  LINK_LANGUAGE,
  NO_DUBLIN_CORE,
  PAGE_CUT_SHORT,
  RELATIVE_LINK,
  VALUE_MISSING,
} from './messages.js'
import { MetaNames } from './names.js'

const RECORDS_IN_BATCH = 500

export const reader: Reader = { read }

async function* read(source: Source, settings: ReadSettings): AsyncGenerator<Batch> {
  const { file } = settings
  const batch = emptyBatch()
  const text = await decodeWhole(source, settings, (found) => batch.diagnostics.push(found), { declaration: 'html' })
  const places = new TextPlaces({ text, line: 1, column: 1 }, file)
  const { sections, unfinished } = findElements(text)
  const page = new PageReader(settings, places, batch)
  if (unfinished !== undefined) batch.diagnostics.push({ problem: PAGE_CUT_SHORT, place: places.at(unfinished) })
  let records = 0
  for (const [index, section] of sections.entries()) {
    if (page.read(section, index) && ++records % RECORDS_IN_BATCH === 0) yield drain(batch)
  }
  if (records === 0) batch.diagnostics.push({ problem: NO_DUBLIN_CORE, place: { file } })
  yield batch
}

const drain = ({ records, diagnostics }: Batch): Batch => ({
  records: records.splice(0),
  deleted: [],
  diagnostics: diagnostics.splice(0),
})

const attributeOf = ({ attributes }: Element, name: string): string | undefined =>
  attributes.get(name)?.trim() || undefined

const languageOf = (element: Element): string | undefined =>
  attributeOf(element, 'xml:lang') ?? attributeOf(element, 'lang')

const relationsOf = (element: Element): string[] =>
  element.name === 'link' ? (attributeOf(element, 'rel')?.split(/[ \t\n\f]+/) ?? []) : []

/** RDFa's `property` counts too, unless the element says that it is about something else. */
function nameOf(element: Element): string {
  const rdfa = element.attributes.has('about') ? undefined : attributeOf(element, 'property')
  return (attributeOf(element, 'name') ?? rdfa ?? '').replace(/^[“”]|[“”]$/g, '')
}

/** An address that is already absolute stays as it was written. */
function resolve(address: string | undefined, base: string | undefined): string | undefined {
  if (address === undefined || isAbsoluteIri(escapeIri(address))) return address
  return URL.canParse(address, base) ? new URL(address, base).href : undefined
}

class PageReader {
  private readonly origin: Origin
  private readonly fields: Fields
  private readonly builder: RecordBuilder
  private readonly known = new Map<string, Field>()

  constructor(
    private readonly settings: ReadSettings,
    private readonly places: TextPlaces,
    private readonly batch: Batch,
  ) {
    this.origin = { file: settings.file, kind: 'text', ordered: true }
    this.fields = new Fields(settings)
    this.builder = new RecordBuilder(this.fields, settings, batch)
  }

  /** @returns whether the section holds a record */
  read(elements: readonly Element[], index: number): boolean {
    const names = this.namesIn(elements)
    const address = (wanted: (element: Element) => boolean): string | undefined =>
      elements.filter(wanted).flatMap((element) => attributeOf(element, 'href') ?? [])[0]
    const linked = (relation: string): string | undefined =>
      address((element) => relationsOf(element).some((token) => token.toLowerCase() === relation))
    const declaredBase = address(({ name }) => name === 'base')
    const canonical = resolve(linked('canonical'), resolve(declaredBase, this.settings.base) ?? this.settings.base)
    const own = canonical ?? this.settings.base
    const base = resolve(declaredBase, own) ?? own

    let started = false
    for (const element of elements) {
      for (const written of element.name === 'meta' ? [nameOf(element)] : relationsOf(element)) {
        const field = names.field(written)
        if (field === undefined) continue
        const { line, column } = this.places.at(element.offset)
        if (!started) this.builder.start({ file: this.settings.file, line }, String(index))
        started = true
        this.builder.at(line, column)
        if (element.name === 'meta') this.addMeta(element, field, written, names)
        else this.addLink(element, field, written, base)
      }
    }
    if (started) this.builder.finish({ about: resolve(linked('describes'), base), canonical })
    return started
  }

  private namesIn(elements: readonly Element[]): MetaNames {
    const names = new MetaNames(this.fields, this.origin, this.known)
    for (const element of elements) {
      for (const token of relationsOf(element)) {
        if (/^schema\./i.test(token)) names.declare(token.slice('schema.'.length), attributeOf(element, 'href') ?? '')
      }
    }
    return names
  }

  private addMeta(element: Element, field: Field, name: string, names: MetaNames): void {
    const value = element.attributes.get('content')
    if (value === undefined) return this.report(VALUE_MISSING, element, field, { name, attribute: 'content' })
    // After a stray quote, the rest of the value parses as attributes, and the closing quote ends up in a name.
    const strayQuote = [...element.attributes.keys()].some((attribute) => /["'“”]/.test(attribute))
    if (strayQuote || /<meta\s+name=$/i.test(value)) {
      this.report(BROKEN_QUOTES, element, field, { name, value: abbreviate(value) })
    }
    const scheme = attributeOf(element, 'scheme')
    this.builder.add(field, value, languageOf(element), scheme && names.scheme(scheme))
  }

  private addLink(element: Element, field: Field, name: string, base: string | undefined): void {
    if (!element.attributes.has('href')) this.report(VALUE_MISSING, element, field, { name, attribute: 'href' })
    if (element.attributes.has('hreflang')) this.report(LINK_LANGUAGE, element, field, { count: 1 }, '')
    const href = attributeOf(element, 'href')
    const iri = resolve(href, base)
    if (href !== undefined && iri === undefined) this.report(RELATIVE_LINK, element, field, { href: abbreviate(href) })
    this.builder.addIri(field, iri ?? href ?? '', attributeOf(element, 'title'), languageOf(element))
  }

  private report(problem: Problem, { offset }: Element, field: Field, params: Params, once?: string): void {
    if (field.dropped) return
    this.batch.diagnostics.push({ problem, params, once, place: this.places.at(offset), path: field.predicate.value })
  }
}
