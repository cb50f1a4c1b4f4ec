import type { Notify } from '../../../model/diagnostic.js'
import { DckitError } from '../../../model/error.js'
import { isAbsoluteIri } from '../../../model/iri.js'
import { LIMITS } from '../../../model/limits.js'
import { RDF } from '../../../model/namespaces.js'
import type { Place } from '../../../model/place.js'
import type { Problem } from '../../../model/problem.js'
import { RDF_LANG_STRING } from '../../../model/terms.js'
import { VALUE_TOO_LONG } from '../../../records/messages.js'
import { abbreviate, type Params } from '../../../support/message.js'
import type { Attribute, XmlElement, XmlName } from '../../xml/element.js'
import { readLanguageTag } from '../language-tag.js'
import { type AttributeReader, type Attributes, rdfAttribute, rdfName } from './attributes.js'
import type { Grammar } from './grammar.js'
import * as messages from './messages.js'
import { SYNTAX_NAMES } from './names.js'
import { xmlLiteral } from './xml-literal.js'

const OF_NODES = ['about', 'ID', 'nodeID']
const OF_PROPERTIES = ['ID', 'resource', 'nodeID', 'datatype', 'parseType']
const DESCRIPTION = rdfName('Description')
const TYPE = rdfName('type')

const find = (attributes: readonly Attribute[], local: string): Attribute | undefined =>
  attributes.find((attribute) => attribute.local === local)

const only = (attributes: readonly Attribute[], local: string): Attribute[] =>
  attributes.filter((attribute) => attribute.local === local)

/** The first text that is directly in an element and is not white space. */
function ownText({ text, children }: XmlElement): string | undefined {
  return text.trim() || children.find(({ tail }) => tail.trim() !== '')?.tail.trim()
}

/** Whether an element is inline markup such as `<p>`, rather than a node element. */
function isMarkup(element: XmlElement): boolean {
  const { namespace, attributes } = element.tag
  if (namespace === RDF || attributes.some((attribute) => attribute.namespace === RDF)) return false
  return namespace === '' || ownText(element) !== undefined
}

/**
 * Feeds node elements to the grammar. It spells out typed nodes and property attributes, which the library gets wrong
 * beside `rdf:ID`, `rdf:type` and `xml:lang`, and it keeps or reports the text that the library would drop.
 */
export class NodeReader {
  constructor(
    private readonly file: string,
    private readonly grammar: Grammar,
    private readonly attributes: AttributeReader,
    private readonly notify: Notify,
  ) {}

  node(element: XmlElement, outerBase: string): void {
    const { tag } = element
    const { base, syntax, properties } = this.attributes.read(element, outerBase, OF_NODES)
    const typed = tag.namespace !== RDF || !SYNTAX_NAMES.has(tag.local)
    if (!this.hasNamespace(element) || !this.open(typed ? DESCRIPTION : tag, syntax, element, base)) return
    if (typed) this.abbreviated({ ...TYPE, value: tag.namespace + tag.local }, element, base)
    for (const attribute of properties) this.abbreviated(attribute, element, base)
    this.checkNoText(element)
    for (const child of element.children) this.property(child, base)
    this.grammar.close()
  }

  checkNoText(element: XmlElement): void {
    const text = ownText(element)
    if (text !== undefined) this.report(messages.TEXT_OUTSIDE_PROPERTY, element, { text: abbreviate(text, 40) })
  }

  private property(element: XmlElement, outerBase: string): void {
    if (!this.hasNamespace(element)) return
    const attributes = this.attributes.read(element, outerBase, OF_PROPERTIES)
    const { base, syntax, properties } = attributes
    const parseType = find(syntax, 'parseType')?.value
    if (parseType === 'Resource' || parseType === 'Collection') return this.structured(element, attributes, parseType)
    if (parseType !== undefined) return this.markup(element, attributes)
    const namesNode = properties.length > 0 || syntax.some(({ local }) => local === 'resource' || local === 'nodeID')
    if (element.children.length > 0) {
      return namesNode ? this.report(messages.ELEMENTS_BESIDE_ATTRIBUTES, element) : this.nodes(element, attributes)
    }
    if (namesNode && (properties.length > 0 || element.text.trim() !== '')) return this.described(element, attributes)
    this.leaf(element.tag, syntax, element.text, element, base)
  }

  private structured(element: XmlElement, { base, syntax, properties }: Attributes, parseType: string): void {
    const id = only(syntax, 'ID')
    // The library would not reify the statement of an empty collection.
    const isNil = parseType === 'Collection' && element.children.length === 0 && syntax.length === id.length + 1
    const attributes = isNil ? [...id, rdfAttribute('resource', RDF + 'nil')] : syntax
    if (!this.open(element.tag, [...attributes, ...properties], element, base)) return
    this.checkNoText(element)
    for (const child of element.children) this[parseType === 'Resource' ? 'property' : 'node'](child, base)
    this.grammar.close()
  }

  /** Any other `rdf:parseType` means `Literal` (RDF/XML 7.2.20). */
  private markup(element: XmlElement, { base, syntax, properties }: Attributes): void {
    const attributes = [...syntax.filter(({ local }) => local !== 'parseType'), rdfAttribute('parseType', 'Literal')]
    this.leaf(element.tag, [...attributes, ...properties], xmlLiteral(element), element, base)
  }

  private nodes(element: XmlElement, { base, syntax }: Attributes): void {
    const { tag, children } = element
    const id = only(syntax, 'ID')
    if (find(syntax, 'datatype') !== undefined || ownText(element) !== undefined || children.some(isMarkup)) {
      this.report(messages.MARKUP_IN_TEXT, element)
      return this.markup(element, { base, syntax: id, properties: [] })
    }
    if (children.length > 1) this.report(messages.SEVERAL_NODES, element)
    if (!this.open(tag, id, element, base)) return
    for (const child of children) this.node(child, base)
    this.grammar.close()
  }

  /** A property element whose attributes name or describe its value (RDF/XML 7.2.21). */
  private described(element: XmlElement, { base, syntax, properties }: Attributes): void {
    if (!this.open(element.tag, only(syntax, 'ID'), element, base)) return
    const about = only(syntax, 'resource').map(({ value }) => rdfAttribute('about', value))
    if (this.open(DESCRIPTION, [...about, ...only(syntax, 'nodeID')], element, base)) {
      for (const attribute of properties) this.abbreviated(attribute, element, base)
      if (element.text.trim() !== '') {
        this.report(messages.TEXT_BESIDE_ATTRIBUTES, element)
        this.leaf(rdfName('value'), only(syntax, 'datatype'), element.text, element, base)
      }
      this.grammar.close()
    }
    this.grammar.close()
  }

  private abbreviated(attribute: Attribute, element: XmlElement, base: string): void {
    const { namespace, local, value } = attribute
    if (namespace === RDF && local === 'type') this.leaf(TYPE, [rdfAttribute('resource', value)], '', element, base)
    else this.leaf(attribute, [], value, element, base)
  }

  private leaf(name: XmlName, syntax: readonly Attribute[], text: string, element: XmlElement, base: string): void {
    const place = (): Place => element.placeIn(this.file)
    if (text.length > LIMITS.valueLength) throw new DckitError(VALUE_TOO_LONG, { limit: LIMITS.valueLength }, place())
    // Drop rdf:langString, which the language tag already implies.
    const kept = syntax.filter(({ local, value }) => local !== 'datatype' || value !== RDF_LANG_STRING.value)
    if (!this.open(name, kept, element, base)) return
    this.grammar.close(text, readLanguageTag(element.tag.scope.language ?? '', place, this.notify))
  }

  private open(name: XmlName, attributes: readonly Attribute[], element: XmlElement, base: string): boolean {
    const reason = this.grammar.open(name, attributes, element, base)
    if (reason !== undefined) this.report(messages.NOT_RDF_XML, element, { reason: abbreviate(reason, 200) })
    return reason === undefined
  }

  private hasNamespace(element: XmlElement): boolean {
    const named = isAbsoluteIri(element.tag.namespace)
    if (!named) this.report(messages.ELEMENT_WITHOUT_NAMESPACE, element)
    return named
  }

  private report(problem: Problem, element: XmlElement, params?: Params): void {
    this.notify({
      problem,
      params: { name: abbreviate(element.tag.name), ...params },
      place: element.placeIn(this.file),
    })
  }
}
