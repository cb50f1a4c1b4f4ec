import type { Notify } from '../../../model/diagnostic.js'
import { DckitError } from '../../../model/error.js'
import { escapeIri } from '../../../model/iri.js'
import { LIMITS } from '../../../model/limits.js'
import { type Prefixes, RDF } from '../../../model/namespaces.js'
import type { ReadSettings } from '../../../model/read-settings.js'
import type { BlankNode } from '../../../model/terms.js'
import { detach } from '../../../support/detach.js'
import { abbreviate } from '../../../support/message.js'
import type { Scope, XmlElement } from '../../xml/element.js'
import { RECORD_TOO_LARGE } from '../../xml/messages.js'
import { XmlParser } from '../../xml/parser.js'
import { divide } from '../divide.js'
import { StatementGrouper } from '../grouper.js'
import { AttributeReader } from './attributes.js'
import { Grammar } from './grammar.js'
import { NO_ELEMENT, WRONG_RDF_NAMESPACE } from './messages.js'
import { NodeReader } from './nodes.js'
import { WrappedIris } from './wrapped-iris.js'
import { keepAside } from './xml-literal.js'

/** The most prefixes kept. Each record may declare its own, and more would not make the output easier to read. */
const MOST_PREFIXES = 1000

/** XMP, the metadata of PDFs and images, puts this element around `rdf:RDF`. */
const isXmpWrapper = ({ tag, parent }: XmlElement): boolean =>
  parent === undefined && tag.namespace === 'adobe:ns:meta/'

/** Reads an RDF/XML document piece by piece, and holds one top-level node element at a time. */
export class RdfXmlDocument {
  private readonly anonymous = new WeakSet<BlankNode>()
  readonly grouper = new StatementGrouper((node) => this.anonymous.has(node))
  private readonly declared = new Map<string, string>()
  private readonly wrapped = new WrappedIris()
  private readonly parser: XmlParser
  private readonly grammar: Grammar
  private readonly attributes: AttributeReader
  private readonly nodes: NodeReader
  private base = ''
  hasElement = false
  /** The top-level node element that is open, and how much text has come since it opened. */
  private held: { element: XmlElement; length: number } | undefined

  constructor(
    private readonly settings: ReadSettings,
    notify: Notify,
  ) {
    const { file, scope } = settings
    this.grammar = new Grammar({ file, kind: 'text' }, scope, this.anonymous)
    this.attributes = new AttributeReader(file, this.grammar, this.wrapped, notify)
    this.nodes = new NodeReader(file, this.grammar, this.attributes, notify)
    const handler = { open: this.open.bind(this), close: this.close.bind(this), aside: this.aside.bind(this) }
    this.parser = new XmlParser(handler, { file, notify })
  }

  get prefixes(): Prefixes {
    return Object.fromEntries(this.declared)
  }

  write(text: string): void {
    const { held } = this
    this.wrapped.scan(text)
    this.parser.write(text)
    if (held === undefined || held !== this.held || (held.length += text.length) <= LIMITS.recordBytes) return
    const place = held.element.placeIn(this.settings.file)
    throw new DckitError(RECORD_TOO_LARGE, { limit: LIMITS.recordBytes / 2 ** 20 }, place)
  }

  end(): void {
    this.parser.close()
    if (!this.hasElement) throw new DckitError(NO_ELEMENT, {}, { file: this.settings.file })
  }

  private open(element: XmlElement): void {
    const { tag, parent } = element
    const { file, base, documentIri } = this.settings
    this.hasElement = true
    if (tag.scope.namespaces !== parent?.tag.scope.namespaces) this.declare(tag.scope)
    if (parent === undefined) this.base = escapeIri(base ?? documentIri ?? '')
    if (isXmpWrapper(element)) return
    if ((parent !== undefined && !isXmpWrapper(parent)) || tag.local !== 'RDF') {
      this.held ??= { element, length: 0 }
    } else if (tag.namespace === RDF) {
      this.base = this.attributes.baseOf(element, this.base)
    } else {
      const params = { found: abbreviate(tag.namespace, 200), expected: RDF }
      throw new DckitError(WRONG_RDF_NAMESPACE, params, element.placeIn(file))
    }
  }

  private close(element: XmlElement): boolean {
    if (element !== this.held?.element) {
      if (this.held === undefined) this.nodes.checkNoText(element)
      return false
    }
    this.held = undefined
    this.nodes.node(element, this.base)
    // A nested node with an IRI interrupts its parent's statements, so regroup them by subject.
    const statements = this.grammar.statements.splice(0)
    for (const { members } of divide(statements)) for (const index of members) this.grouper.add(statements[index]!)
    return true
  }

  private aside(element: XmlElement, markup: string): void {
    if (this.held !== undefined) keepAside(element, markup)
  }

  private declare({ namespaces }: Scope): void {
    for (const [prefix, namespace] of Object.entries(namespaces)) {
      if (prefix === '' || prefix === 'xml' || this.declared.has(prefix) || this.declared.size >= MOST_PREFIXES)
        continue
      // Copies, because a slice would keep its whole block of text alive.
      this.declared.set(detach(prefix), detach(namespace))
    }
  }
}
