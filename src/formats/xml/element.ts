import { COMMON_PREFIXES, DCTERMS, XSD } from '../../model/namespaces.js'
import type { Place } from '../../model/place.js'

export const XML = 'http://www.w3.org/XML/1998/namespace'
export const XSI = 'http://www.w3.org/2001/XMLSchema-instance'

/** What an element inherits. It is plain data, so that part of a document can be parsed on another thread. */
export interface Scope {
  /** By prefix; the default namespace is under ''. */
  readonly namespaces: Readonly<Record<string, string>>
  readonly language?: string
  /** In an OAI-PMH response, the repository that it came from. */
  readonly repository?: string
}

export const DOCUMENT_SCOPE: Scope = { namespaces: { xml: XML } }

export interface XmlName {
  /** As written, with its prefix. */
  readonly name: string
  readonly local: string
  /** Empty for none. */
  readonly namespace: string
}

export interface Attribute extends XmlName {
  readonly value: string
}

/** A parsed start tag. Elements with identical start tags may share one. */
export interface Tag extends XmlName {
  /** Without namespace declarations and `xml:lang`, which are in `scope`. */
  readonly attributes: readonly Attribute[]
  readonly scope: Scope
}

export interface Position {
  readonly line: number
  readonly column: number
}

const NO_CHILDREN: readonly XmlElement[] = []

export class XmlElement implements Position {
  children = NO_CHILDREN
  /** The text before the first child. */
  text = ''
  /** The text between this element and the next tag. */
  tail = ''
  /** The bodies of the processing instructions in it, by target. */
  instructions: Map<string, string> | undefined = undefined

  /** The position is that of the `<` of its start tag. */
  constructor(
    readonly tag: Tag,
    readonly parent: XmlElement | undefined,
    readonly line: number,
    readonly column: number,
  ) {}

  append(child: XmlElement): void {
    if (this.children.length === 0) this.children = [child]
    else (this.children as XmlElement[]).push(child)
  }

  /** Forgets the content so far, once it has been read. */
  clear(): void {
    this.children = NO_CHILDREN
    this.text = ''
  }

  /** The first child of that local name, in any namespace. */
  child(local: string): XmlElement | undefined {
    return this.children.find(({ tag }) => tag.local === local)
  }

  attribute(local: string, namespace = ''): string | undefined {
    return this.tag.attributes.find((one) => one.local === local && one.namespace === namespace)?.value
  }

  /** All the text in it, without markup. */
  content(): string {
    return this.children.reduce((text, child) => text + child.content() + child.tail, this.text)
  }

  placeIn(file: string): Place {
    return { file, line: this.line, column: this.column }
  }
}

/** Fallbacks for undeclared prefixes: a record copied out of its document often loses its declarations. */
const USUAL_NAMESPACES = new Map(Object.entries({ ...COMMON_PREFIXES, dct: DCTERMS, xs: XSD, xsi: XSI }))

/** Resolves a prefixed name. A prefix that nothing declares has its usual namespace, or none. */
export function resolveQName(name: string, { namespaces }: Scope, undeclared?: (prefix: string) => void): XmlName {
  const colon = name.indexOf(':')
  const prefix = colon === -1 ? '' : name.slice(0, colon)
  const local = name.slice(colon + 1)
  if (Object.hasOwn(namespaces, prefix)) return { name, local, namespace: namespaces[prefix]! }
  if (prefix !== '') undeclared?.(prefix)
  return { name, local, namespace: USUAL_NAMESPACES.get(prefix.toLowerCase()) ?? '' }
}

export function createTag(
  name: string,
  written: Readonly<Record<string, string>>,
  outer: Scope,
  undeclared: (prefix: string) => void,
): Tag {
  const plain: string[] = []
  const declared: [string, string][] = []
  for (const key in written) {
    if (key === 'xmlns' || key.startsWith('xmlns:')) declared.push([key.slice('xmlns:'.length), written[key]!.trim()])
    else if (key !== 'xml:lang') plain.push(key)
  }
  const language = written['xml:lang'] ?? outer.language
  const namespaces = declared.length === 0 ? outer.namespaces : { ...outer.namespaces, ...Object.fromEntries(declared) }
  const scope =
    namespaces === outer.namespaces && language === outer.language ? outer : { ...outer, namespaces, language }
  const { local, namespace } = resolveQName(name, scope, undeclared)
  const attributes = plain.map((key) => ({
    // The default namespace does not apply to attributes.
    ...(key.includes(':') ? resolveQName(key, scope, undeclared) : { name: key, local: key, namespace: '' }),
    value: written[key]!,
  }))
  return { name, local, namespace, attributes, scope }
}
