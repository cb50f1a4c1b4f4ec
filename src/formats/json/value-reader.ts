import type { Notify } from '../../model/diagnostic.js'
import { escapeIri, isAbsoluteIri } from '../../model/iri.js'
import { COMMON_PREFIXES, DCAM_MEMBER_OF, RDF_VALUE } from '../../model/namespaces.js'
import { scopedLabels } from '../../model/rdfjs.js'
import { blankNode, type Literal, literal, namedNode, type Resource, type Term } from '../../model/terms.js'
import type { RecordBuilder } from '../../records/builder.js'
import type { Field } from '../../records/fields.js'
import { normalizeLanguageTag } from '../../records/language-tag.js'
import { BAD_LANGUAGE_TAG } from '../../records/messages.js'
import { namespacesByPrefix } from '../../vocabulary/name-tables.js'
import type { Keys } from './keys.js'
import type { TextPlaces } from './syntax.js'
import { isEmpty, type JsonNode, type Member, type Members, type Scalar } from './tree.js'
import { takeApart, type ValueObject } from './value-object.js'

/** The subject of a value: a node inside the record or, if undefined, the record itself. */
type Owner = Resource | undefined

/** Adds the members of one record's object to a builder. A nested object becomes a node with statements of its own. */
export class JsonValueReader {
  /** Whether the record names a blank node, which other records may then mention. */
  sharesBlankNodes = false

  constructor(
    private readonly builder: RecordBuilder,
    private readonly keys: Keys,
    private readonly places: TextPlaces,
    private readonly scope: string,
    private readonly notify: Notify,
  ) {}

  member(owner: Owner, { key, value }: Member): void {
    const { field, kind } = this.keys.named(key === '@type' ? 'rdf:type' : key)
    if (field.dropped)
      return (value.kind === 'list' ? value.items : [value]).forEach(() => this.builder.countDropped(field))
    if (key === '@included') this.included(field, value)
    else this.value(owner, field, value, key === '@type' ? 'class' : kind === 'iri' ? 'link' : 'text', field.language)
  }

  /** The node that an `@id` names, if it is an IRI or a blank node's label. */
  named(id: string): Resource | undefined {
    const name = escapeIri(id.trim())
    if (!name.startsWith('_:')) return isAbsoluteIri(name) ? namedNode(name) : undefined
    this.sharesBlankNodes = true
    return blankNode(scopedLabels(this.scope)(name.slice(2)))
  }

  private value(owner: Owner, field: Field, node: JsonNode, as: 'text' | 'link' | 'class', language?: string): void {
    if (node.kind === 'list') {
      for (const item of node.items) this.value(owner, field, item, as, language)
    } else if (node.kind === 'scalar') {
      const link = as === 'text' ? undefined : this.named(as === 'class' ? expanded(node.text) : node.text)
      if (link === undefined) this.text(owner, field, node, language, field.scheme)
      else this.put(owner, field, link, node)
    } else if (this.isLanguageMap(node)) {
      for (const { key, value } of node.members) this.value(owner, field, value, as, this.keys.language(key))
    } else this.object(owner, field, node, language)
  }

  private isLanguageMap({ members }: Members): boolean {
    const isText = (node: JsonNode): boolean =>
      node.kind === 'list' ? node.items.every(isText) : node.kind === 'scalar'
    return members.every(({ key, value }) => key !== 'value' && this.keys.language(key) !== undefined && isText(value))
  }

  private object(owner: Owner, field: Field, object: Members, language: string | undefined): void {
    const parts = takeApart(object)
    parts.language ??= language
    parts.scheme ??= field.scheme
    const { id, text, rest } = parts
    if (rest.length === 1 && /^@(?:set|list)$/.test(rest[0]!.key) && (id ?? text) === undefined) {
      return this.value(owner, field, rest[0]!.value, 'text', language)
    }
    const named = id && this.named(id.text)
    if (id !== undefined && named === undefined) rest.push({ key: 'local:id', value: id })
    if (named === undefined && rest.length === 0) {
      if (text !== undefined && parts.exact) this.exact(owner, field, text, parts)
      else if (text !== undefined) this.text(owner, field, text, parts.language, parts.scheme)
      return
    }
    const node = named ?? this.builder.valueNode()
    this.put(owner, field, node, id ?? text ?? object)
    this.describe(node, field, parts)
  }

  /** Reads descriptions that are included with the record but not nested under a link. */
  private included(field: Field, list: JsonNode): void {
    for (const item of list.kind === 'list' ? list.items : [list]) {
      const parts = item.kind === 'object' ? takeApart(item) : undefined
      const node = parts?.id && this.named(parts.id.text)
      if (node === undefined) this.value(undefined, field, item, 'text')
      else this.describe(node, field, parts!)
    }
  }

  private describe(node: Resource, field: Field, { text, language, scheme, rest }: ValueObject): void {
    if (text !== undefined && !isEmpty(text)) {
      this.put(node, { ...field, predicate: RDF_VALUE }, this.tagged(text, text.text.trim(), language), text)
    }
    if (scheme) this.builder.addAbout(node, field, DCAM_MEMBER_OF, this.keys.fields.scheme(scheme).iri)
    for (const member of rest) this.member(node, member)
  }

  private text(owner: Owner, field: Field, text: Scalar, language?: string, scheme?: string): void {
    if (owner === undefined) return this.at(text).add(field, text.text, language, scheme)
    if (isEmpty(text)) return
    const known = scheme ? this.keys.fields.scheme(scheme) : undefined
    if (known === undefined || (known.kind !== 'vocabulary' && !language)) {
      const value = text.text.trim()
      return this.put(owner, field, known ? literal(value, known.iri) : this.tagged(text, value, language), text)
    }
    const node = this.builder.valueNode()
    this.put(owner, field, node, text)
    this.describe(node, field, { text, language, scheme, exact: false, rest: [] })
  }

  private exact(owner: Owner, field: Field, text: Scalar, { language, scheme }: ValueObject): void {
    const datatype = scheme && escapeIri(expanded(scheme))
    if (!datatype) this.put(owner, field, this.tagged(text, text.text, language), text)
    else if (isAbsoluteIri(datatype) && !language) this.put(owner, field, literal(text.text, namedNode(datatype)), text)
    else this.text(owner, field, text, language, scheme)
  }

  private tagged({ offset }: Scalar, value: string, written = ''): Literal {
    const tag = normalizeLanguageTag(written)
    if (tag === undefined) {
      this.notify({ problem: BAD_LANGUAGE_TAG, params: { tag: written }, once: written, place: this.places.at(offset) })
    }
    return literal(value, tag ?? '')
  }

  private put(owner: Owner, field: Field, object: Term, at: JsonNode): void {
    if (owner === undefined) this.at(at).addTerm(field, object)
    else this.at(at).addAbout(owner, field, field.predicate, object)
  }

  private at({ offset }: JsonNode): RecordBuilder {
    const { line, column } = this.places.at(offset)
    return this.builder.at(line, column)
  }
}

/** A class or a datatype such as `xsd:date`, with a well-known prefix written out. */
function expanded(name: string): string {
  const [, prefix = '', local] = /^(\w+):(.+)$/.exec(name) ?? []
  const namespace = Object.hasOwn(COMMON_PREFIXES, prefix) ? COMMON_PREFIXES[prefix] : namespacesByPrefix().get(prefix)
  return namespace === undefined ? name : namespace + local
}
