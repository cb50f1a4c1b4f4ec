import { Statement } from '../../../model/statement.js'
import { DEFAULT_GRAPH, type GraphName, type NamedNode, type Resource, type Term } from '../../../model/terms.js'
import { FIRST, NIL, REST } from '../lists.js'
import { unlessUnusual, unusual } from '../unusual.js'
import type { Rdf11Parser } from './parser.js'
import type { PlacingFactory } from './placing-factory.js'
import { type Directives, END, PlainTerms } from './plain-terms.js'

const [STOP, COMMA, SEMICOLON, OPEN_NODE, CLOSE_NODE, OPEN_LIST, CLOSE_LIST] = [...'.,;[]()'].map((mark) =>
  mark.charCodeAt(0),
)
const DEEPEST = 32
const REST_OF_LINE = /[ \t]*(?:#[^\r\n]*)?\r?\n/y

/** The fast path: whole lines of sentences as programs write them. It reads what n3 would, and takes turns with it. */
export class PlainSentences {
  private readonly terms: PlainTerms
  private readonly factory: PlacingFactory
  private graph: GraphName = DEFAULT_GRAPH
  private statements: Statement[] = []
  private lastStop: { line: number; end: number } | undefined

  constructor(
    private readonly parser: Rdf11Parser,
    directives: Directives,
    private readonly onStatement: (statement: Statement) => void,
  ) {
    this.factory = parser.factory
    this.terms = new PlainTerms(directives, this.factory.blankNodes)
  }

  forgetNames(): void {
    this.terms.forgetNames()
  }

  /** Reads from the start of a line, where the parser is idle. Returns where the first unusual sentence's line starts. */
  read(text: string, start: number): number {
    const { terms, parser, factory } = this
    let { nextLine: line } = parser
    let done = start
    this.graph = parser.graph
    this.lastStop = undefined
    terms.text = text
    terms.line = line
    terms.at = terms.lineStart = start
    while (done < text.length) {
      const anonymousNodes = factory.blankNodes.count
      // Lines without a token are done with, whatever follows them.
      terms.peek()
      ;({ lineStart: done, line } = terms)
      const statements = unlessUnusual(this.lines)
      if (statements === undefined) {
        factory.blankNodes.count = anonymousNodes
        break
      }
      for (const statement of statements) this.onStatement(statement)
      ;({ at: done, line } = terms)
    }
    if (done > start) parser.moveTo(line, this.lastStop)
    return done
  }

  /** Reads up to the first line end that follows a sentence. */
  private readonly lines = (): Statement[] => {
    const { terms } = this
    const statements = (this.statements = [])
    let stop
    for (let first = terms.peek(); first !== END; first = terms.peek()) {
      this.sentence(first)
      stop = { line: terms.line, end: terms.column }
      REST_OF_LINE.lastIndex = ++terms.at
      if (REST_OF_LINE.test(terms.text)) {
        terms.at = terms.lineStart = REST_OF_LINE.lastIndex
        terms.line++
        break
      }
      if (terms.text[terms.at] !== ' ') unusual()
    }
    if (terms.at !== terms.lineStart) unusual()
    this.lastStop = stop ?? this.lastStop
    return statements
  }

  private sentence(first: number): void {
    const { terms, statements } = this
    if (first !== OPEN_NODE) return this.properties(terms.resource(first), STOP!, 0)
    const [subject, before] = [this.factory.blankNodes.fresh(), statements.length]
    this.brackets(subject, 1)
    if (statements.length === before || terms.peek() !== STOP) this.properties(subject, STOP!, 0)
  }

  /** Stops at the closing mark. */
  private properties(subject: Resource, closing: number, depth: number): void {
    const { terms } = this
    for (let next = terms.peek(); ;) {
      const predicate = terms.predicate(next)
      this.value(subject, predicate, depth)
      for (next = terms.peek(); next === COMMA; next = terms.peek()) {
        terms.at++
        this.value(subject, predicate, depth)
      }
      if (next === SEMICOLON) {
        terms.at++
        next = terms.peek()
      } else if (next !== closing) unusual()
      if (next === closing) return
    }
  }

  private value(subject: Resource, predicate: NamedNode, depth: number): void {
    const { terms } = this
    const first = terms.peek()
    const { line, column } = terms
    if (first === OPEN_LIST) return this.list(subject, predicate, depth)
    if (first !== OPEN_NODE) return this.add(subject, predicate, terms.value(first), line, column)
    const node = this.factory.blankNodes.fresh()
    this.add(subject, predicate, node, line, column)
    this.brackets(node, depth + 1)
  }

  private brackets(node: Resource, depth: number): void {
    const { terms } = this
    if (depth > DEEPEST) unusual()
    terms.at++
    if (terms.peek() !== CLOSE_NODE) this.properties(node, CLOSE_NODE!, depth)
    terms.at++
  }

  /** The first cell has the place of the bracket, and each other one that of its item. */
  private list(owner: Resource, property: NamedNode, depth: number): void {
    const { terms } = this
    let [subject, predicate, { line, column }] = [owner, property, terms]
    terms.at++
    for (let next = terms.peek(); next !== CLOSE_LIST; next = terms.peek()) {
      if (next === OPEN_LIST) unusual()
      if (subject !== owner) ({ line, column } = terms)
      const cell = this.factory.blankNodes.fresh()
      this.add(subject, predicate, cell, line, column)
      this.value(cell, FIRST, depth + 1)
      ;[subject, predicate] = [cell, REST]
    }
    this.add(subject, predicate, NIL, terms.line, terms.column)
    terms.at++
  }

  private add(subject: Resource, predicate: NamedNode, object: Term, line: number, column: number): void {
    this.statements.push(new Statement(subject, predicate, object, this.graph, this.factory.origin, line, column))
  }
}
