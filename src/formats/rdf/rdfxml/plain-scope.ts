import { isAbsoluteIri } from '../../../model/iri.js'
import { RDF } from '../../../model/namespaces.js'
import { NamedNode } from '../../../model/terms.js'
import { detach } from '../../../support/detach.js'
import { type Scope, XML } from '../../xml/element.js'
import { unusual } from '../unusual.js'
import { ITS } from './attributes.js'
import { SYNTAX_NAMES } from './names.js'

/** An element's or attribute's name. */
export interface PlainName {
  readonly iri: NamedNode
  /** Its local name, if it is in the RDF namespace. */
  readonly rdf: string | undefined
  /** Whether it belongs to the syntax, and so names no property or class. */
  readonly isSyntax: boolean
  readonly endTag: string
}

/** These make a statement about a statement, or belong to RDF 1.2. */
const SPECIAL = new Set(['subject', 'object', 'version', 'annotation', 'annotationNodeID'])
/** The parser enforces the limit, which is higher. */
const MOST_PREFIXES = 256
const REMEMBERED = 1024

/** The namespaces in force, with what has been worked out under them. */
export class PlainScope<Tag> {
  /** Start tags that name no node, by how they are written. */
  readonly tags = new Map<string, Tag>()
  private readonly names = new Map<string, PlainName>()
  private readonly inner = new Map<string, PlainScope<Tag>>()

  /** @param onDeclare told of each new scope within this one */
  constructor(
    private readonly namespaces: Scope['namespaces'],
    private readonly onDeclare: (scope: Scope) => void,
  ) {}

  /** The scope after an `xmlns` attribute. */
  with(attribute: string, namespace: string): PlainScope<Tag> {
    const key = `${attribute} ${namespace}`
    const known = this.inner.get(key)
    if (known !== undefined) return known
    const prefix = attribute.slice('xmlns:'.length)
    if (!isAbsoluteIri(namespace) || namespace !== namespace.trim() || /^xml/i.test(prefix)) unusual()
    const namespaces = { ...this.namespaces, [prefix]: detach(namespace) }
    if (Object.keys(namespaces).length > MOST_PREFIXES) unusual()
    this.onDeclare({ namespaces })
    return remember(this.inner, key, new PlainScope(namespaces, this.onDeclare))
  }

  name(written: string): PlainName {
    return this.names.get(written) ?? remember(this.names, written, this.resolve(detach(written)))
  }

  private resolve(written: string): PlainName {
    const colon = written.indexOf(':')
    const [prefix, local] = [written.slice(0, Math.max(colon, 0)), written.slice(colon + 1)]
    const namespace = Object.hasOwn(this.namespaces, prefix) ? this.namespaces[prefix]! : ''
    const rdf = namespace === RDF ? local : undefined
    const isReserved = namespace === XML || namespace === ITS || /^xml/i.test(written) || SPECIAL.has(rdf ?? '')
    if (isReserved || !isAbsoluteIri(namespace)) unusual()
    const iri = new NamedNode(detach(namespace + local))
    // A namespace may also be split elsewhere than at its end.
    if (rdf === undefined && iri.value.startsWith(RDF)) unusual()
    return { iri, rdf, isSyntax: SYNTAX_NAMES.has(rdf ?? ''), endTag: detach(`</${written}>`) }
  }
}

/** Keeps a copy of the key, because a slice would keep the whole text alive. */
export function remember<Value>(memory: Map<string, Value>, key: string, value: Value): Value {
  if (memory.size === REMEMBERED) memory.clear()
  memory.set(detach(key), value)
  return value
}
