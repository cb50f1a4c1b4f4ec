import { type Lookup, RecordGraph } from '../../model/graph.js'
import { DC, DCAM_MEMBER_OF, localTermName, RDF_TYPE, RDF_VALUE, RDFS_SUB_PROPERTY_OF } from '../../model/namespaces.js'
import type { DcRecord } from '../../model/record.js'
import type { Statement } from '../../model/statement.js'
import type { Term } from '../../model/terms.js'
import { conceptOf } from '../../schemes/concepts.js'
import { findTerm, nameOf } from '../../vocabulary/ontology.js'
import { isValueProperty, simpleValues, valueText } from '../../vocabulary/value-text.js'
import { isXsdUri } from '../dcxml/xsi-types.js'
import { isTyped } from '../rdf/literals.js'
import { type Element, element, type Entry } from './element.js'
import { type FieldRule, FIELDS, type PartRule } from './fields.js'
import { likelyType } from './identifiers.js'
import { listed, RELATED_IDENTIFIER_TYPES } from './lists.js'
import { placeElements } from './places.js'
import { type Slot, slotOf } from './slots.js'
import { fromVersion3 } from './version3.js'

/** The registers of people and organisations, by the address of an entry. */
const REGISTERS = Object.entries({
  ORCID: /^https?:\/\/(?:www\.)?orcid\.org\//,
  ISNI: /^https?:\/\/(?:www\.)?isni\.org\//,
  ROR: /^https?:\/\/ror\.org\//,
  VIAF: /^https?:\/\/viaf\.org\//,
})

/** Turns the statements of one record into entries, each by itself. */
export class Values {
  /** The statements that some entry holds, apart from its source. */
  readonly used = new Set<Statement>()
  /** The statements whose local qualifier the field cannot hold. */
  readonly widened = new Set<Statement>()
  private readonly graph: Lookup

  constructor(private readonly record: DcRecord) {
    const { statements, context = [], declarations = [] } = record
    this.graph = new RecordGraph({ ...record, statements: [...statements, ...context, ...declarations] })
  }

  entriesOf(source: Statement): Entry[] {
    const { predicate, object } = source
    const slot = slotOf(predicate.value, (property) => this.parentsOf(property))
    if (slot === undefined) return []
    const { field } = slot
    if (!slot.exact && field.link === undefined && field !== FIELDS.identifier) this.widened.add(source)
    if (field.text === false) {
      const entry = { ...this.parts(object, field.parts), field, text: '', language: '', source }
      return entry.children.some(({ name }) => name === 'funderName') ? [entry] : []
    }
    return this.textsOf(object, field).map((term) => {
      const language = term.termType === 'Literal' ? term.language : ''
      const entry = { field, text: term.value.trim(), language, source, attributes: {}, children: [] }
      return fromVersion3(entry) ?? this.complete(entry, slot, term)
    })
  }

  /** The attributes and children that describe a node. Values that the schema would refuse are left unused. */
  parts(node: Term, rules: readonly PartRule[] = []): Pick<Element, 'attributes' | 'children'> {
    const about = node.termType === 'Literal' ? [] : this.graph.outgoing(node)
    const attributes: Record<string, string | undefined> = {}
    const children: Element[] = []
    for (const rule of rules) {
      const found = about.flatMap((statement) => {
        const text = statement.predicate.value === rule.property ? this.partText(statement.object, rule) : undefined
        return text === undefined ? [] : { statement, text }
      })
      for (const { statement, text } of rule.many ? found : found.slice(0, 1)) {
        this.used.add(statement)
        if (rule.name.startsWith('@')) attributes[rule.name.slice(1)] = text
        else children.push({ ...element(rule.name, text), ...this.parts(statement.object, rule.parts) })
      }
      if (found.length === 0 && rule.fallback !== undefined) attributes[rule.name.slice(1)] = rule.fallback
    }
    return { attributes, children }
  }

  private partText(value: Term, { name, values, iris, address }: PartRule): string | undefined {
    if (iris !== undefined) return values!.find((key) => iris[key] === value.value)
    const label = address ? undefined : valueText(value, this.graph)?.value
    const text = (label ?? (value.termType === 'BlankNode' ? '' : value.value)).trim()
    this.useLabels(value)
    // These two may be empty, and hold only an address in an attribute.
    if (text === '')
      return /^(?:awardNumber|affiliation)$/.test(name) && value.termType === 'BlankNode' ? '' : undefined
    if (values !== undefined) return listed(values, text)
    if (address === true) return isXsdUri(text) ? text : undefined
    return address === undefined ? text : conceptOf(text, address)?.iri
  }

  /** A value that is an identifier or a concept goes by its IRI; any other by its label, if it has one. */
  private textsOf(value: Term, field: FieldRule): Term[] {
    this.useLabels(value)
    const byIri = field.scheme?.required || field === FIELDS.file || field.link !== undefined
    const concept = field.link?.concept
    const isUnknown = concept === 'type' && conceptOf(value.value, concept) === undefined
    if (value.termType === 'NamedNode' && byIri && !isUnknown) return [value]
    const texts = simpleValues(value, this.graph).filter((text) => text.value.trim() !== '')
    const isList = this.graph.outgoing(value).some(({ predicate }) => /#(?:_\d+|first)$/.test(predicate.value))
    // A name in several languages is still one person.
    return field.text && !isList ? texts.slice(0, 1) : texts
  }

  private complete(entry: Entry, slot: Slot, term: Term): Entry {
    const { text, source } = entry
    const { object } = source
    const scheme = this.schemeOf(term, object)
    if (slot.field === FIELDS.geoLocation) return { ...entry, text: '', children: placeElements(text) }
    if (slot.field.link !== undefined) return entry
    const type = slot.field.scheme?.required || slot.field === FIELDS.file ? typeOf(entry, scheme) : undefined
    const { field, kind } = settle(slot, type)
    const { attributes, children } = this.parts(object, field.parts)
    const iri = object.termType === 'NamedNode' && object !== term ? object.value : undefined
    return {
      ...entry,
      field,
      attributes: {
        ...(field.kind && { [field.kind.attribute]: kind }),
        ...(field.scheme && { [field.scheme.attribute]: field === FIELDS.subject ? scheme : type }),
        ...(field === FIELDS.subject && iri !== undefined && isXsdUri(iri) && { valueURI: iri }),
        ...attributes,
      },
      children: field.text && iri !== undefined ? withNameIdentifier(children, iri) : children,
    }
  }

  /** The name of a value's datatype or vocabulary, as its source wrote it. */
  private schemeOf(text: Term, value: Term): string | undefined {
    const membership = this.graph.outgoing(value).find(({ predicate }) => predicate.equals(DCAM_MEMBER_OF))
    const iri = membership?.object.value ?? (text.termType === 'Literal' && isTyped(text) ? text.datatype.value : '')
    const local = localTermName(iri)
    if (local === undefined) return findTerm(iri)?.name ?? (membership && iri)
    const unescaped = local.replace(/_x([\dA-F]{1,5})_/g, (_, code: string) => String.fromCodePoint(parseInt(code, 16)))
    return unescaped.replaceAll('_', ' ').trim()
  }

  private useLabels(node: Term): void {
    const pending = new Set(node.termType === 'Literal' ? [] : this.graph.outgoing(node))
    for (const statement of pending) {
      const { predicate, object } = statement
      if (!isValueProperty(predicate.value)) continue
      this.used.add(statement)
      const isMember = !predicate.equals(RDF_TYPE) && !predicate.equals(RDF_VALUE) && object.termType === 'BlankNode'
      if (isMember) for (const inner of this.graph.outgoing(object)) pending.add(inner)
    }
  }

  private parentsOf(property: string): string[] {
    const { context = [], declarations = [] } = this.record
    return [...declarations, ...context]
      .filter(({ subject, predicate }) => subject.value === property && predicate.equals(RDFS_SUB_PROPERTY_OF))
      .map(({ object }) => object.value)
  }
}

/** The type of an identifier: that of its scheme, of its qualifier as in `dc.identifier.doi`, or of its form. */
function typeOf({ text, source, field }: Entry, scheme: string | undefined): string | undefined {
  const { predicate } = source
  const isPlain = predicate.value.startsWith(DC) || findTerm(predicate.value) !== undefined
  const qualifier = isPlain ? undefined : nameOf(predicate.value).split('.').at(-1)
  const declared = scheme === 'URI' ? undefined : scheme
  const type = listed(RELATED_IDENTIFIER_TYPES, (declared ?? qualifier ?? '').replace(/^hdl$/i, 'Handle'))
  if (field !== FIELDS.identifier) return type ?? likelyType(text)
  return type ?? declared ?? likelyType(text) ?? qualifier ?? 'local'
}

/** Some properties serve two fields, and the value tells which. */
function settle(slot: Slot, type: string | undefined): Slot {
  const { field, kind } = slot
  // The main identifier is chosen later, among them all.
  if (field === FIELDS.identifier) return { field: FIELDS.alternateIdentifier }
  if (kind === 'IsPartOf' && type === undefined) return { field: FIELDS.citationTitle }
  if (kind === 'IsDerivedFrom' && type === undefined) return { field: FIELDS.source }
  const isAddress = type === 'URL' || type === 'PURL'
  return field === FIELDS.file && !isAddress ? { field: FIELDS.relatedIdentifier, kind: 'IsOriginalFormOf' } : slot
}

/** The IRI of an agent is one of its identifiers. The schema wants those before the affiliations. */
function withNameIdentifier(children: readonly Element[], iri: string): readonly Element[] {
  if (children.some(({ name, text }) => name === 'nameIdentifier' && iri.endsWith(text))) return children
  const nameIdentifierScheme = REGISTERS.find(([, address]) => address.test(iri))?.[0] ?? 'URI'
  const isAffiliation = ({ name }: Element): boolean => name === 'affiliation'
  return [
    ...children.filter((child) => !isAffiliation(child)),
    element('nameIdentifier', iri, { nameIdentifierScheme }),
    ...children.filter(isAffiliation),
  ]
}
