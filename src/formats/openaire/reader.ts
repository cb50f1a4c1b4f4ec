import { escapeIri, isAbsoluteIri } from '../../model/iri.js'
import { DC, DCAM_MEMBER_OF, DCTERMS, RDF_VALUE } from '../../model/namespaces.js'
import type { Origin } from '../../model/place.js'
import { Statement } from '../../model/statement.js'
import { DEFAULT_GRAPH, literal, namedNode, type Resource, type Term } from '../../model/terms.js'
import type { RecordBuilder } from '../../records/builder.js'
import type { Field, Fields } from '../../records/fields.js'
import { normalizeLanguageTag } from '../../records/language-tag.js'
import { conceptOf } from '../../schemes/concepts.js'
import { canonicalLicenceAddress } from '../../schemes/licence.js'
import type { Leftovers } from '../dcxml/leftovers.js'
import type { XmlValueReader } from '../dcxml/values.js'
import type { XmlElement } from '../xml/element.js'
import { generalTypeOf } from './concepts.js'
import { asInDatacite } from './datacite.js'
import { fieldNamed, type FieldRule, FIELDS, type PartRule } from './fields.js'
import { addressOf, typeByForm } from './identifiers.js'
import { Item } from './item.js'
import { listed, refinement } from './lists.js'
import { DATACITE, NOTES, OAIRE } from './names.js'
import { takePlaces } from './places.js'
import { xoaiItems } from './xoai.js'

/** What a part says about a value: a term, or a text with parts of its own. */
interface Detail {
  readonly property: string
  readonly value: Term
  readonly details: readonly Detail[]
}

/** A place where an oai_openaire record departs from the schema or the guidelines. */
interface Note {
  readonly property: string
  readonly text: string
  readonly element: XmlElement
}

/** Makes a record's `schemaNotes`, once its subject is known. */
export type SchemaNotes = (subject: Resource) => Statement[]

const NAMESPACES = { datacite: DATACITE, oaire: OAIRE, dc: DC, dcterms: DCTERMS }

const WRAPPERS = new Set([
  ...Object.values(FIELDS).flatMap(({ wrapper }) => wrapper ?? []),
  ...['descriptions', 'formats', 'rightsList', 'relatedItems'],
])

/** Repositories also make up wrappers, such as `files`. */
function isWrapper({ tag, children }: XmlElement): boolean {
  return WRAPPERS.has(tag.local) || (!fieldNamed(tag.local) && children.some((child) => fieldNamed(child.tag.local)))
}

/** Whether an element has the namespace and the parent that the schema gives its field. */
function isInPlace({ tag, parent }: XmlElement, { prefix, wrapper = 'resource' }: FieldRule): boolean {
  return tag.namespace === NAMESPACES[prefix] && parent?.tag.local === wrapper
}

/** Adds the fields of OpenAIRE 4 and of DataCite to the record that is being built. */
export class ResourceReader {
  /** The address that the record's main identifier gives. */
  private address: string | undefined
  private notes: Note[] = []
  private readonly origin: Origin
  private readonly byName = new Map<string, Field>()

  constructor(
    private readonly builder: RecordBuilder,
    private readonly fields: Fields,
    private readonly others: { values: XmlValueReader; leftovers: Leftovers },
    file: string,
  ) {
    this.origin = { file, kind: 'text' }
  }

  /** Reads a `resource` element. Gives the record's address, and for oai_openaire its notes. */
  read(resource: XmlElement): { address?: string; notes?: SchemaNotes } {
    const isOpenaire = resource.tag.namespace.includes('openaire.eu')
    const notes = (this.notes = [{ property: NOTES.readAs, text: 'oai_openaire', element: resource }])
    const items = resource.children.flatMap((child) => {
      if (!isWrapper(child)) return Item.of(child)
      this.others.leftovers.text(child)
      return child.children.map((inner) => Item.of(inner))
    })
    this.readAll(items, isOpenaire)
    const statementOf = (subject: Resource, { property, text, element: { line, column } }: Note): Statement =>
      new Statement(subject, namedNode(property), literal(text), DEFAULT_GRAPH, this.origin, line, column)
    return {
      address: this.address,
      notes: isOpenaire ? (subject) => notes.map((note) => statementOf(subject, note)) : undefined,
    }
  }

  /** Reads xoai's `datacite` or `oaire` element, and gives the record's address if that has it. */
  readXoai(schema: XmlElement): string | undefined {
    this.notes = []
    const items = xoaiItems(schema, (element, outer) => this.others.values.addXoai(element, outer))
    this.readAll(items, false)
    return this.address
  }

  private readAll(items: readonly Item[], isOpenaire: boolean): void {
    this.address = undefined
    const seen = new Set<FieldRule>()
    // Decided for all before any is read, since reading takes attributes away.
    const plans = items.map((item) => {
      const field = fieldNamed(item.name)
      const own = field && ([[item, field]] as const)
      // Some repositories give their licence as a second `rights`, as DataCite does.
      const isLicence = canonicalLicenceAddress(item.attributes.get('rightsuri')?.value ?? '') !== undefined
      if (isLicence) this.note(NOTES.unlisted, item, `rightsURI="${item.attributes.get('rightsuri')!.value}"`)
      const readings =
        isOpenaire && !isLicence ? (own ?? asInDatacite(item, items)) : (asInDatacite(item, items) ?? own)
      return { item, field, readings }
    })
    for (const { item, field, readings } of plans) {
      if (field === undefined || !isInPlace(item.element, field))
        this.note(NOTES.unlisted, item, `<${item.element.tag.name}>`)
      else if (field.once && seen.size === seen.add(field).size) this.note(NOTES.repeated, item, `<${item.name}>`)
      if (readings === undefined) this.readOther(item)
      for (const [part, rule] of readings ?? []) this.readField(part, rule)
      if (readings?.every(([part]) => part !== item)) this.reportRest(item)
    }
  }

  /** An element that the guidelines do not have is read as in any XML, unless it has a structure of its own. */
  private readOther({ element, children }: Item): void {
    if (children.length === 0) this.others.values.addElement(element)
    else this.others.leftovers.element(element)
  }

  private readField(item: Item, rule: FieldRule): void {
    this.builder.at(item.element.line, item.element.column)
    if (rule.link !== undefined) this.readLink(item, rule, rule.link)
    else if (rule !== FIELDS.geoLocation) this.readValue(item, rule)
    else {
      const field = this.fieldOf(rule.property, item)
      for (const { text, scheme } of takePlaces(item)) this.builder.add(field, text, undefined, scheme)
    }
    this.reportRest(item)
  }

  private readLink(item: Item, rule: FieldRule, { attribute, label, concept, required }: FieldRule['link'] & {}): void {
    // The guidelines' text calls the attribute of `rights` uri, and their schema rightsURI.
    const address = this.attribute(item, attribute, required) ?? item.take('uri')
    const known = address !== undefined && concept !== undefined ? conceptOf(address, concept) : undefined
    if (address !== undefined && concept !== undefined && known?.iri !== address) {
      this.note(NOTES.unlisted, item, `${attribute}="${address}"`)
    }
    if (address !== undefined && concept !== undefined && item.text === '') this.note(NOTES.missing, item, item.name)
    if (address !== undefined) this.builder.addIri(this.fieldOf(rule.property, item), address)
    if (item.text !== address) this.builder.add(this.fieldOf(label, item), item.text, this.languageOf(item, rule))
    for (const { property, value } of this.details(item, rule.parts)) {
      const followsFromType = known?.kind === 'type' && value.value === generalTypeOf(known)
      if (!followsFromType) this.builder.addTerm(this.fieldOf(property, item), value)
    }
  }

  private readValue(item: Item, rule: FieldRule): void {
    if (rule.text) this.liftName(item, rule.text)
    const field = this.fieldOf(this.propertyOf(item, rule), item)
    const scheme = this.schemeOf(item, rule)
    const details = this.details(item, rule.parts)
    const language = this.languageOf(item, rule)
    if (rule === FIELDS.identifier && !field.dropped) this.address ??= addressOf(item.text, scheme)
    if (details.length === 0) return this.builder.add(field, item.text, language, scheme)
    const node = this.builder.valueNode()
    this.builder.addTerm(field, node)
    const text = literal(item.text, normalizeLanguageTag(language ?? '') ?? '')
    if (item.text !== '') this.builder.addAbout(node, field, RDF_VALUE, text)
    if (scheme !== undefined) this.builder.addAbout(node, field, DCAM_MEMBER_OF, this.fields.scheme(scheme).iri)
    this.describe(node, field, details)
  }

  /** Makes the text and attributes of `creatorName` those of `creator`. */
  private liftName(item: Item, child: string): void {
    const name = item.takeFirst(child)
    if (!name?.text) this.note(NOTES.missing, item, `${item.name}/${child}`)
    if (name === undefined) return
    item.text = name.text
    item.language = name.language
    for (const { name: attribute, value } of name.attributes.values()) item.set(attribute, value)
  }

  private propertyOf(item: Item, { kind, property }: FieldRule): string {
    const values = kind && Object.keys(kind.properties)
    const value = kind && this.attribute(item, kind.attribute, kind.required, values)
    if (value === undefined) return property
    return values!.includes(value) ? kind!.properties[value]! : refinement(property, value)
  }

  /** A type of identifier that the text shows by itself is not repeated as its scheme. */
  private schemeOf(item: Item, { scheme }: FieldRule): string | undefined {
    const name = scheme && this.attribute(item, scheme.attribute, scheme.required, scheme.values)
    const isShown = scheme?.required && item.text.includes(':') && listed([typeByForm(item.text) ?? ''], name ?? '')
    return isShown ? undefined : name
  }

  private languageOf({ language }: Item, rule: FieldRule): string | undefined {
    return rule.language || rule.text || rule === FIELDS.citationTitle ? language : undefined
  }

  private details(item: Item, parts: readonly PartRule[] = []): Detail[] {
    return parts.flatMap((part): Detail[] => {
      const { name, property, required, values, iris, address } = part
      if (name.startsWith('@')) {
        const text = this.attribute(item, name.slice(1), required, values)
        if (text === undefined) return []
        if (address === 'access' && conceptOf(text, address)?.iri !== text) {
          this.note(NOTES.unlisted, item, `${name.slice(1)}="${text}"`)
        }
        const iri = address ? escapeIri(text) : values?.includes(text) ? iris?.[text] : undefined
        return [{ property, value: iri && isAbsoluteIri(iri) ? namedNode(iri) : literal(text), details: [] }]
      }
      const children = item.takeAll(name)
      if (children.length > 1 && !part.many) this.note(NOTES.repeated, children[1]!, `<${name}>`)
      return children.flatMap((child) => {
        const details = this.details(child, part.parts)
        this.reportRest(child)
        // A scheme says nothing without a value, but an address does.
        const isEmpty = child.text === '' && details.every((detail) => !/(?:url|identifier)$/.test(detail.property))
        return isEmpty ? [] : { property, value: literal(child.text), details }
      })
    })
  }

  private describe(node: Resource, field: Field, details: readonly Detail[]): void {
    for (const { property, value, details: inner } of details) {
      const object = inner.length === 0 ? value : this.builder.valueNode()
      this.builder.addAbout(node, field, namedNode(property), object)
      if (object === value) continue
      if (value.value !== '') this.builder.addAbout(object as Resource, field, RDF_VALUE, value)
      this.describe(object as Resource, field, inner)
    }
  }

  /** Takes an attribute, as the schema's list spells it. */
  private attribute(item: Item, name: string, required = false, values?: readonly string[]): string | undefined {
    const written = item.take(name)
    if (written === undefined && required) this.note(NOTES.missing, item, `${item.name}/@${name}`)
    if (written === undefined || values === undefined) return written
    const value = listed(values, written)
    // The guidelines' text says Handle where their schema says HANDLE.
    if (value !== written && value !== 'HANDLE') this.note(NOTES.unlisted, item, `${name}="${written}"`)
    return value ?? written
  }

  private note(property: string, { element }: Item, text: string): void {
    this.notes.push({ property, text, element })
  }

  private reportRest({ element, attributes, children }: Item): void {
    const { leftovers } = this.others
    const unread = Array.from(attributes.values(), ({ name, value }) => ({ name, local: name, namespace: '', value }))
    leftovers.attributes(element, unread)
    for (const child of children) {
      if (child.text !== '') leftovers.element(child.element, child.name)
      else this.reportRest(child)
    }
  }

  /** `--map` may name the element as it is written, or the property that it would get. */
  private fieldOf(property: string, { element }: Item): Field {
    const written = element.tag.name
    const key = `${property} ${written}`
    let field = this.byName.get(key)
    if (field === undefined) this.byName.set(key, (field = this.fields.byName(property, this.origin, { written })))
    return field
  }
}
