import { RDF, RDF_TYPE } from '../../../model/namespaces.js'
import { Statement } from '../../../model/statement.js'
import {
  DEFAULT_GRAPH,
  Literal,
  literal,
  namedNode,
  type NamedNode,
  RDF_LANG_STRING,
  type Resource,
  type Term,
} from '../../../model/terms.js'
import { LF, SPACE, TAB } from '../../text/utf8.js'
import type { Position } from '../../xml/element.js'
import { BANG, LESS, SLASH } from '../../xml/markup.js'
import { PlainText } from '../../xml/plain-text.js'
import { FIRST, NIL, REST } from '../lists.js'
import { unlessUnusual, unusual } from '../unusual.js'
import type { Grammar } from './grammar.js'
import type { PlainTags, StartTag, TagScope } from './plain-tags.js'

const DEEPEST = 64
// eslint-disable-next-line no-control-regex -- XML forbids the control characters
const COMMENT = /<!--(?:-?[^\0-\x08\x0b-\x1f\ufffe\uffff-])*-->/y
const LABEL = /^[A-Za-z_][\w.-]*$/

/** An element whose start tag has been read. */
interface Element extends Position {
  readonly tag: StartTag
  readonly language: string
  readonly depth: number
}

/** What top-level node elements inherit. */
export interface Root {
  readonly tag: { readonly scope: TagScope }
  readonly language: string
  readonly depth: number
}

/** The fast path: from the text of node elements straight to what `NodeReader` and the library make of them. */
export class PlainNodes extends PlainText {
  private statements: Statement[] = []
  /** Whether the statements are about nodes that are not simply nested in the first. */
  isMixed = false
  private latest: Position = { line: 0, column: 0 }

  constructor(
    text: string,
    start: Position,
    private readonly tags: PlainTags,
    private readonly grammar: Grammar,
  ) {
    super(text, start)
  }

  /** The statements of the next top-level node element. If it is unusual or unfinished, nothing is read. */
  next(root: Root): Statement[] | undefined {
    const { at, line, lineStart, grammar } = this
    const { count } = grammar.blankNodes
    this.statements = []
    this.isMixed = false
    const subject = unlessUnusual(() => (this.hasChild() ? this.node(this.open(root)) : unusual()))
    if (subject !== undefined) return this.statements
    Object.assign(this, { at, line, lineStart })
    grammar.blankNodes.count = count
    return undefined
  }

  /** @param link makes the statement that mentions the node */
  private node(element: Element, link?: (node: Resource) => void): Resource {
    const { name, syntax, value, properties } = element.tag
    if (name.isSyntax && name.rdf !== 'Description') unusual()
    const subject = syntax === undefined ? this.grammar.blankNodes.fresh() : this.named(syntax, 'about', value)
    this.isMixed ||= link !== undefined && syntax !== undefined
    link?.(subject)
    if (!name.isSyntax) this.add(subject, RDF_TYPE, name.iri, element)
    for (const [{ iri, rdf }, text] of properties) {
      this.add(subject, iri, rdf === 'type' ? this.tags.iri(text) : literal(text, element.language), element)
    }
    this.properties(subject, element)
    return subject
  }

  private named(syntax: string, forIris: string, value: string): Resource {
    if (syntax === forIris) return this.tags.iri(value)
    return syntax === 'nodeID' && LABEL.test(value) ? this.grammar.blankNodes.labelled(value) : unusual()
  }

  private properties(subject: Resource, parent: Element): void {
    if (parent.tag.isEmpty) return
    for (let items = 0; this.hasChild();) {
      const element = this.open(parent)
      const { name, properties } = element.tag
      if ((name.isSyntax && name.rdf !== 'li') || properties.length > 0) unusual()
      this.property(subject, name.isSyntax ? namedNode(`${RDF}_${++items}`) : name.iri, element)
    }
    this.close(parent)
  }

  private property(subject: Resource, predicate: NamedNode, element: Element): void {
    const { syntax, value, datatype, isEmpty } = element.tag
    if (syntax === 'parseType') return this.structured(subject, predicate, element)
    const text = isEmpty ? '' : (this.characters() ?? unusual())
    if (!isEmpty && this.text.charCodeAt(this.at + 1) !== SLASH) {
      if (syntax !== undefined || text.trim() !== '') unusual()
      const child = this.open(element)
      this.node(child, (node) => this.add(subject, predicate, node, child))
      if (this.hasChild()) unusual()
    } else if (syntax === undefined) {
      this.add(subject, predicate, literal(text, element.language), element)
    } else if (datatype !== undefined) {
      this.add(
        subject,
        predicate,
        datatype.equals(RDF_LANG_STRING) ? unusual() : new Literal(text, '', datatype),
        element,
      )
    } else {
      this.add(subject, predicate, text === '' ? this.named(syntax, 'resource', value) : unusual(), element)
    }
    if (!isEmpty) this.close(element)
  }

  private structured(owner: Resource, property: NamedNode, element: Element): void {
    const { blankNodes } = this.grammar
    if (element.tag.value === 'Resource') {
      const node = blankNodes.fresh()
      this.add(owner, property, node, element)
      return this.properties(node, element)
    }
    if (element.tag.value !== 'Collection' || element.tag.isEmpty) unusual()
    let [subject, predicate] = [owner, property]
    while (this.hasChild()) {
      const child = this.open(element)
      this.node(child, (item) => {
        const cell = blankNodes.fresh()
        this.add(subject, predicate, cell, child)
        this.add(cell, FIRST, item, child)
        ;[subject, predicate] = [cell, REST]
      })
    }
    this.add(subject, predicate, NIL, this.latest)
    this.close(element)
  }

  /** Skips white space and comments up to a tag, and returns whether that is a start tag. */
  private hasChild(): boolean {
    const { text } = this
    for (let { at } = this; at < text.length; at++) {
      const code = text.charCodeAt(at)
      if (code === SPACE || code === TAB) continue
      if (code === LF) {
        this.line++
        this.lineStart = at + 1
        continue
      }
      if (code !== LESS) break
      const second = text.charCodeAt(at + 1)
      this.at = COMMENT.lastIndex = at
      if (second !== BANG) return second !== SLASH
      if (!COMMENT.test(text)) break
      this.countLines(text.slice(at, COMMENT.lastIndex), at)
      at = COMMENT.lastIndex - 1
    }
    return unusual()
  }

  private open(parent: Root): Element {
    const { text, at, line, lineStart } = this
    const written = text.slice(at, (this.at = text.indexOf('>', at) + 1 || unusual()))
    const tag = this.tags.read(written, parent.tag.scope)
    if (tag.spansLines) this.countLines(written, at)
    if (parent.depth === DEEPEST) unusual()
    const language = tag.language ?? parent.language
    const element = { tag, language, depth: parent.depth + 1, line, column: at - lineStart + 1 }
    return (this.latest = element)
  }

  private close({ tag }: Element): void {
    const { endTag } = tag.name
    if (this.text.slice(this.at, (this.at += endTag.length)) !== endTag) unusual()
  }

  private add(subject: Resource, predicate: NamedNode, object: Term, { line, column }: Position): void {
    this.statements.push(new Statement(subject, predicate, object, DEFAULT_GRAPH, this.grammar.origin, line, column))
  }
}
