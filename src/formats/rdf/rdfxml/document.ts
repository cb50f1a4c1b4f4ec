import type { Notify } from '../../../model/diagnostic.js'
import { DckitError } from '../../../model/error.js'
import { escapeIri } from '../../../model/iri.js'
import { LIMITS } from '../../../model/limits.js'
import { type Prefixes, RDF } from '../../../model/namespaces.js'
import type { ReadSettings } from '../../../model/read-settings.js'
import type { Statement } from '../../../model/statement.js'
import { detach } from '../../../support/detach.js'
import { abbreviate } from '../../../support/message.js'
import type { Scope, XmlElement } from '../../xml/element.js'
import { RECORD_TOO_LARGE } from '../../xml/messages.js'
import { XmlParser } from '../../xml/parser.js'
import { BlankNodes, isAnonymous } from '../blank-nodes.js'
import { divide } from '../divide.js'
import { StatementGrouper } from '../grouper.js'
import { isLanguageTag } from '../literals.js'
import { AttributeReader } from './attributes.js'
import { Grammar } from './grammar.js'
import { NO_ELEMENT, WRONG_RDF_NAMESPACE } from './messages.js'
import { NodeReader } from './nodes.js'
import { PlainNodes, type Root } from './plain-nodes.js'
import { PlainScope } from './plain-scope.js'
import { PlainTags, type StartTag } from './plain-tags.js'
import { WrappedIris } from './wrapped-iris.js'
import { keepAside } from './xml-literal.js'

/** The most prefixes kept. Each record may declare its own, and more would not make the output easier to read. */
const MOST_PREFIXES = 1000

/** An element that fails this near the end of a text may only be unfinished, so it waits for the next text. */
const WAITING_TEXT = 32 * 1024

/** XMP, the metadata of PDFs and images, puts this element around `rdf:RDF`. */
const isXmpWrapper = ({ tag, parent }: XmlElement): boolean =>
  parent === undefined && tag.namespace === 'adobe:ns:meta/'

/** Reads an RDF/XML document piece by piece, and holds one top-level node element at a time. */
export class RdfXmlDocument {
  readonly grouper = new StatementGrouper(isAnonymous)
  private readonly declared = new Map<string, string>()
  private readonly wrapped = new WrappedIris()
  private readonly parser: XmlParser
  private readonly grammar: Grammar
  private readonly attributes: AttributeReader
  private readonly nodes: NodeReader
  private readonly tags: PlainTags
  private base = ''
  /** What node elements inherit from the open `rdf:RDF`, if the fast path can read them. */
  private root: Root | undefined
  /** Whether the parser has just read the start tag of `rdf:RDF`, or the end tag of an element in it. */
  private isBetweenNodes = false
  private waiting = ''
  hasElement = false
  /** The top-level node element that is open, and how much text has come since it opened. */
  private held: { element: XmlElement; length: number } | undefined

  constructor(
    private readonly settings: ReadSettings,
    notify: Notify,
  ) {
    const { file, scope } = settings
    this.grammar = new Grammar({ file, kind: 'text' }, new BlankNodes(scope))
    this.attributes = new AttributeReader(file, this.grammar, this.wrapped, notify)
    this.nodes = new NodeReader(file, this.grammar, this.attributes, notify)
    const handler = { open: this.open.bind(this), close: this.close.bind(this), aside: this.aside.bind(this) }
    this.parser = new XmlParser(handler, { file, notify })
    this.tags = new PlainTags({
      resolve: (reference) => (this.base === '' ? undefined : this.grammar.resolve(reference, this.base)),
      entity: (name) => this.parser.entities.plain(name),
    })
  }

  get prefixes(): Prefixes {
    return Object.fromEntries(this.declared)
  }

  /** The fast path and the parser take turns, a top-level node element at a time. */
  write(more: string): void {
    let text = [this.waiting, more].join('')
    this.waiting = ''
    for (let isFirst = true; text !== ''; isFirst = false) {
      if (this.isBetweenNodes && this.root !== undefined) {
        text = this.readPlain(text, this.root)
        if (text.length < WAITING_TEXT) return void (this.waiting = text)
      }
      // Stop where a node element may end. The text may start within its end tag.
      const endTag = this.held === undefined || isFirst ? 0 : text.indexOf(`</${this.held.element.tag.name}`)
      const end = (endTag === -1 ? 0 : text.indexOf('>', endTag) + 1) || text.length
      this.parse(text.slice(0, end))
      text = text.slice(end)
    }
  }

  /** Reads the text that was waiting for more. */
  flush(): void {
    const { waiting } = this
    this.waiting = ''
    if (waiting !== '') this.parse(waiting)
  }

  /** Returns the text that is left. */
  private readPlain(text: string, root: Root): string {
    const plain = new PlainNodes(text, this.parser.position, this.tags, this.grammar)
    for (let read = plain.next(root); read !== undefined; read = plain.next(root)) {
      if (plain.isMixed) this.regroup(read)
      else for (const statement of read) this.grouper.add(statement)
    }
    this.parser.moveTo(plain.position)
    return text.slice(plain.at)
  }

  private parse(text: string): void {
    const { held } = this
    this.isBetweenNodes = false
    this.wrapped.scan(text)
    this.parser.write(text)
    if (held === undefined || held !== this.held || (held.length += text.length) <= LIMITS.recordBytes) return
    const place = held.element.placeIn(this.settings.file)
    throw new DckitError(RECORD_TOO_LARGE, { limit: LIMITS.recordBytes / 2 ** 20 }, place)
  }

  end(): void {
    this.flush()
    this.parser.close()
    if (!this.hasElement) throw new DckitError(NO_ELEMENT, {}, { file: this.settings.file })
  }

  private open(element: XmlElement): void {
    const { tag, parent } = element
    const { file, base, documentIri } = this.settings
    this.hasElement = true
    this.isBetweenNodes = false
    if (tag.scope.namespaces !== parent?.tag.scope.namespaces) this.declare(tag.scope)
    if (parent === undefined) this.base = escapeIri(base ?? documentIri ?? '')
    if (isXmpWrapper(element)) return
    if ((parent !== undefined && !isXmpWrapper(parent)) || tag.local !== 'RDF') {
      this.held ??= { element, length: 0 }
    } else if (tag.namespace === RDF) {
      this.base = this.attributes.baseOf(element, this.base)
      const { namespaces, language = '' } = tag.scope
      const scope = new PlainScope<StartTag>(namespaces, (inner) => this.declare(inner))
      this.root = language === '' || isLanguageTag(language) ? { tag: { scope }, language, depth: 0 } : undefined
      this.isBetweenNodes = true
    } else {
      const params = { found: abbreviate(tag.namespace, 200), expected: RDF }
      throw new DckitError(WRONG_RDF_NAMESPACE, params, element.placeIn(file))
    }
  }

  private close(element: XmlElement): boolean {
    if (element !== this.held?.element) {
      if (this.held !== undefined) return false
      this.nodes.checkNoText(element)
      this.root = undefined
      return false
    }
    this.held = undefined
    this.nodes.node(element, this.base)
    this.regroup(this.grammar.statements.splice(0))
    this.isBetweenNodes = true
    return true
  }

  /** A nested node with an IRI interrupts its parent's statements, so regroup them by subject. */
  private regroup(statements: readonly Statement[]): void {
    for (const { members } of divide(statements)) for (const index of members) this.grouper.add(statements[index]!)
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
