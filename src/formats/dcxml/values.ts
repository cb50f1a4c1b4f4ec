import { DC, DCTERMS, RDF, XSD } from '../../model/namespaces.js'
import type { Origin } from '../../model/place.js'
import { literal } from '../../model/terms.js'
import type { RecordBuilder } from '../../records/builder.js'
import type { Field, Fields } from '../../records/fields.js'
import { handleIri } from '../../schemes/handle.js'
import { authorityKeyIri } from '../../schemes/name-identifier.js'
import { AUTHORITY_FIELD } from '../tables/columns.js'
import { type Attribute, resolveQName, type Tag, type XmlElement, XSI } from '../xml/element.js'
import { dcmiNamespaceOf, hasBareName } from './kinds.js'
import { isBlank, type Leftovers } from './leftovers.js'
import { mixedText } from './mixed-text.js'
import { MARKUP_IN_VALUE, WRONG_NAMESPACE } from './read-messages.js'

/** What a start tag says about its value. */
interface Qualifiers {
  language: string | undefined
  scheme: string | undefined
  link: string | undefined
  unread: Attribute[]
}

const DSPACE_ATTRIBUTES = new Set(['mdschema', 'schema', 'element', 'qualifier'])
const AUTHORITY_PARTS = new Set(['authority', 'confidence'])
/** The parts of xoai that describe files and the repository. */
const XOAI_EXTRAS = new Set(['bundles', 'others', 'repository', 'license'])
const RDF_CONTAINERS = new Set(['Bag', 'Seq', 'Alt'])

/** Adds the values of one file's elements to the record that is being built. */
export class XmlValueReader {
  private readonly origin: Origin
  private readonly byName = new Map<string, Field>()
  private readonly byTag = new Map<Tag, { field: Field; qualifiers: Qualifiers }>()

  constructor(
    private readonly builder: RecordBuilder,
    private readonly fields: Fields,
    private readonly leftovers: Leftovers,
    file: string,
  ) {
    this.origin = { file, kind: 'text', ordered: true }
  }

  /** An element that is named after its property. */
  addElement(element: XmlElement): void {
    const { tag } = element
    let known = this.byTag.get(tag)
    if (known === undefined) this.byTag.set(tag, (known = { field: this.fieldOf(tag), qualifiers: qualifiersOf(tag) }))
    this.add(known.field, element, known.qualifiers)
  }

  /** A `dcvalue` of the Simple Archive Format, or a `field` of dim. */
  addDspaceField(element: XmlElement): void {
    const schema = element.attribute('mdschema') ?? element.attribute('schema') ?? element.parent?.attribute('schema')
    const path = [schema?.trim() || 'dc', element.attribute('element') ?? '', element.attribute('qualifier') ?? '']
    const qualifiers = qualifiersOf(element.tag)
    const authority = linkableAuthority((name) => element.attribute(name))
    const isRead = (name: string): boolean =>
      DSPACE_ATTRIBUTES.has(name) || (authority !== undefined && AUTHORITY_PARTS.has(name))
    qualifiers.unread = qualifiers.unread.filter(({ name }) => !isRead(name))
    this.addDspaceValue(this.dspaceField(path), element, qualifiers, authority)
  }

  /** Reads an xoai `element`. They nest as schema, element, optional qualifier, and language. */
  addXoai(element: XmlElement, outer: readonly string[] = []): void {
    const name = element.attribute('name') ?? ''
    if (outer.length === 0 && XOAI_EXTRAS.has(name)) return this.leftovers.element(element, named(element))
    const path = [...outer, name]
    const [fieldPath, language] = path.length > 2 ? [outer, name] : [path, undefined]
    let authority: string | undefined
    for (const [index, child] of element.children.entries()) {
      const part = child.attribute('name') ?? ''
      if (child.tag.local === 'element') this.addXoai(child, path)
      else if (part === 'value') {
        authority = xoaiAuthority(element.children, index)
        const qualifiers = { language, scheme: undefined, link: undefined, unread: [] }
        this.addDspaceValue(this.dspaceField(fieldPath), child, qualifiers, authority)
      } else if (authority === undefined || !AUTHORITY_PARTS.has(part)) this.leftovers.element(child, named(child))
    }
  }

  /** Adds the item's Handle as an identifier unless it is already one, as DSpace does on import. */
  addHandle(handle: string): void {
    if (this.builder.hasIdentifier((text) => text.endsWith(`/${handle}`) || text.endsWith(`:${handle}`))) return
    const field = this.fields.byName('dc:identifier', this.origin, { written: 'handle' })
    this.builder.at(1, 1).add(field, handleIri(handle))
  }

  /** An authority is kept as DSpace's CSV writes it, for `--link` to find. */
  private addDspaceValue(
    field: Field,
    element: XmlElement,
    qualifiers: Qualifiers,
    authority: string | undefined,
  ): void {
    this.add(field, element, qualifiers)
    if (authority === undefined || field.dropped) return
    const kept = this.remember(`local:${AUTHORITY_FIELD}`, () => ({
      ...this.fields.byName(`local:${AUTHORITY_FIELD}`, { ...this.origin, field: AUTHORITY_FIELD }),
      notice: undefined,
    }))
    this.builder.addTerm(kept, literal(`${element.text.trim()}::${authority}`))
  }

  private add(field: Field, element: XmlElement, { language, scheme, link, unread }: Qualifiers): void {
    if (field.dropped) return this.builder.countDropped(field)
    let { text } = element
    if (unread.length > 0) this.leftovers.attributes(element, unread)
    if (element.children.length > 0) {
      const only = soleChild(element)
      if (only?.tag.namespace === RDF && RDF_CONTAINERS.has(only.tag.local)) {
        for (const member of only.children) {
          const own = qualifiersOf(member.tag)
          const inherits = own.language === element.tag.scope.language
          this.add(field, member, {
            ...own,
            language: inherits ? language : own.language,
            scheme: own.scheme ?? scheme,
          })
        }
        return
      }
      link ??= only?.attribute('about', RDF)
      text = mixedText(element)
      const { name } = element.tag
      this.leftovers.report(MARKUP_IN_VALUE, element, name, { name, inner: element.children[0]!.tag.name })
    }
    this.builder.at(element.line, element.column)
    if (link === undefined) this.builder.add(field, text, language, scheme)
    else this.builder.addIri(field, link, text, language)
  }

  private fieldOf(tag: Tag): Field {
    const { name, local, namespace } = tag
    return this.remember(`${name} ${namespace}`, () => {
      const meant = dcmiNamespaceOf(tag)
      if (meant === undefined && hasBareName(tag)) {
        return this.fields.byName(namespace === '' ? name : local, this.origin, { written: name })
      }
      const field = this.fields.byIri(meant ?? namespace, local, name, this.origin)
      if (meant === undefined || meant === namespace || field.notice !== undefined) return field
      return { ...field, notice: { problem: WRONG_NAMESPACE, params: { written: namespace, meant }, once: namespace } }
    })
  }

  private dspaceField(path: readonly string[]): Field {
    const name = path
      .map((part) => part.trim())
      .filter((part) => part !== '' && part !== 'none')
      .join('.')
    return this.remember(name, () => this.fields.byName(name, this.origin))
  }

  private remember(key: string, make: () => Field): Field {
    return this.byName.get(key) ?? this.byName.set(key, make()).get(key)!
  }
}

/** `key::confidence`, if the key is an ORCID iD or an IRI. Other keys mean nothing outside their repository. */
function linkableAuthority(part: (name: string) => string | undefined): string | undefined {
  const key = part('authority')?.trim()
  return key && authorityKeyIri(key) ? `${key}::${part('confidence')?.trim() || '-1'}` : undefined
}

/** In xoai, the authority and confidence of a value are the fields that follow it. */
function xoaiAuthority(fields: readonly XmlElement[], value: number): string | undefined {
  if (fields[value + 1]?.attribute('name') !== 'authority') return undefined
  const following = fields.slice(value + 1, value + 3)
  return linkableAuthority((name) => following.find((field) => field.attribute('name') === name)?.text)
}

const named = (element: XmlElement): string => `${element.tag.name} name="${element.attribute('name') ?? ''}"`

function soleChild({ text, children }: XmlElement): XmlElement | undefined {
  return children.length === 1 && isBlank(text) && isBlank(children[0]!.tail) ? children[0] : undefined
}

function qualifiersOf(tag: Tag): Qualifiers {
  const qualifiers: Qualifiers = { language: tag.scope.language, scheme: undefined, link: undefined, unread: [] }
  for (const attribute of tag.attributes) {
    const { name, local, namespace } = attribute
    const value = attribute.value.trim()
    if (value === '') continue
    if (name === 'lang' || name === 'language') qualifiers.language = value
    else if (name === 'scheme' || (namespace === RDF && local === 'datatype')) qualifiers.scheme = value
    else if (local === 'type' && (namespace === XSI || name === 'xsi:type')) qualifiers.scheme = schemeOf(value, tag)
    else if (namespace === RDF && local === 'resource') qualifiers.link = value
    else qualifiers.unread.push(attribute)
  }
  return qualifiers
}

/** The scheme that an `xsi:type` names, in a spelling that the record rules know. */
function schemeOf(type: string, tag: Tag): string | undefined {
  if (!type.includes(':') || /^https?:/.test(type)) return type
  const { local, namespace } = resolveQName(type, tag.scope)
  if (namespace === DC && local === 'SimpleLiteral') return undefined
  if (namespace === XSD || `${namespace}#` === XSD) return XSD + local
  if (namespace === DCTERMS || dcmiNamespaceOf({ ...tag, namespace }) !== undefined) return local
  if (!/^(?:https?|urn):/.test(namespace)) return type
  return namespace + (/[/#:]$/.test(namespace) ? '' : '#') + local
}
