import { DC, DCTERMS, RDF, XSD } from '../../model/namespaces.js'
import type { Origin } from '../../model/place.js'
import type { RecordBuilder } from '../../records/builder.js'
import type { Field, Fields } from '../../records/fields.js'
import { handleIri } from '../../schemes/handle.js'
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
    qualifiers.unread = qualifiers.unread.filter(({ name }) => !DSPACE_ATTRIBUTES.has(name))
    this.add(this.dspaceField(path), element, qualifiers)
  }

  /** Reads an xoai `element`. They nest as schema, element, optional qualifier, and language. */
  addXoai(element: XmlElement, outer: readonly string[] = []): void {
    const name = element.attribute('name') ?? ''
    if (outer.length === 0 && XOAI_EXTRAS.has(name)) return this.leftovers.element(element, named(element))
    const path = [...outer, name]
    const [fieldPath, language] = path.length > 2 ? [outer, name] : [path, undefined]
    for (const child of element.children) {
      if (child.tag.local === 'element') this.addXoai(child, path)
      else if (child.attribute('name') !== 'value') this.leftovers.element(child, named(child))
      else this.add(this.dspaceField(fieldPath), child, { language, scheme: undefined, link: undefined, unread: [] })
    }
  }

  /** Adds the item's Handle as an identifier unless it is already one, as DSpace does on import. */
  addHandle(handle: string): void {
    if (this.builder.hasIdentifier((text) => text.endsWith(`/${handle}`) || text.endsWith(`:${handle}`))) return
    const field = this.fields.byName('dc:identifier', this.origin, { written: 'handle' })
    this.builder.at(1, 1).add(field, handleIri(handle))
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
