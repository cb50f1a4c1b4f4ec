import { RDF, RDF_TYPE, XSD } from '../../../model/namespaces.js'
import type { Statement } from '../../../model/statement.js'
import {
  DEFAULT_GRAPH,
  type GraphName,
  type Literal,
  type Resource,
  type Term,
  XSD_STRING,
} from '../../../model/terms.js'
import { TextBuffer } from '../../../support/text-buffer.js'
import type { Description, Nesting, Property } from '../nesting.js'
import { Margin, type Opening, openingOf } from './margin.js'
import type { TurtleNames } from './names.js'
import { escapeLong, escapeShort, isPlain } from './strings.js'

const NIL = RDF + 'nil'
/** The most characters in the values of a list that is written on one line. */
const SHORT_LIST = 60

/** The lexical forms that Turtle reads back unchanged when they stand without quotation marks. */
const BARE_PATTERNS = new Map([
  [XSD + 'integer', /^[+-]?\d+$/],
  [XSD + 'decimal', /^[+-]?\d*\.\d+$/],
  [XSD + 'double', /^[+-]?(?:\d+(?:\.\d+)?|\.\d+)[eE][+-]?\d+$/],
  [XSD + 'boolean', /^(?:true|false)$/],
])

const AFTER_COMMA = openingOf(', ')

const isType = ({ predicate }: Property): boolean => predicate.value === RDF_TYPE.value

/** Lays records out, one block for each subject, with an empty line before it. */
export class Blocks {
  private readonly buffer = new TextBuffer()
  private readonly margin: Margin
  private graph: GraphName = DEFAULT_GRAPH
  private nesting!: Nesting

  constructor(private readonly names: TurtleNames) {
    this.margin = new Margin(names)
  }

  add(nesting: Nesting): void {
    this.nesting = nesting
    this.enter(nesting.graph)
    const margin = nesting.graph.termType === 'DefaultGraph' ? this.margin : this.margin.inner
    for (const description of nesting.roots) {
      const { subject } = description
      const unlabelled = subject.termType === 'BlankNode' && nesting.anonymous.has(subject.value)
      this.buffer.add(margin.line).add(unlabelled ? '[]' : this.resource(subject))
      this.properties(description, margin.inner)
      this.buffer.add(' .\n')
    }
  }

  end(): Buffer {
    this.enter(DEFAULT_GRAPH)
    return this.buffer.end()
  }

  private enter(graph: GraphName): void {
    if (graph.equals(this.graph)) return
    if (this.graph.termType !== 'DefaultGraph') this.buffer.add('}\n')
    if (graph.termType !== 'DefaultGraph') this.buffer.add(`\n${this.resource(graph)} {`)
    this.graph = graph
  }

  private resource(term: Resource): string {
    return term.termType === 'NamedNode' ? this.names.of(term.value) : `_:${term.value}`
  }

  private properties({ properties }: Description, margin: Margin): void {
    const type = properties.find(isType)
    const ordered = type === undefined ? properties : [type, ...properties.filter((other) => other !== type)]
    for (const property of ordered) {
      const opening = margin.property(property.predicate.value)
      this.values(property.statements, property === ordered[0] ? opening.first : opening.next, margin)
    }
  }

  private values(statements: readonly Statement[], opening: Opening, margin: Margin): void {
    this.value(statements[0]!.object, opening, margin)
    let valueMargin = margin
    for (let index = 1; index < statements.length; index++) {
      const { object } = statements[index]!
      // Adjacent nested blank nodes share a line: `], [`.
      const adjoins = this.isNested(object) && this.isNested(statements[index - 1]!.object)
      if (!adjoins) valueMargin = margin.inner
      this.value(object, adjoins ? AFTER_COMMA : valueMargin.nextValue, valueMargin)
    }
  }

  private isNested(term: Term): boolean {
    return term.termType === 'BlankNode' && this.nesting.nested.has(term.value)
  }

  private value(term: Term, opening: Opening, margin: Margin): void {
    const { buffer, nesting } = this
    if (term.termType === 'Literal') return this.literal(term, opening)
    buffer.add(opening.text)
    if (term.termType === 'NamedNode') return void buffer.add(term.value === NIL ? '()' : this.names.of(term.value))
    const items = nesting.lists.get(term.value)
    if (items !== undefined) return this.list(items, margin)
    const description = nesting.nested.get(term.value)
    if (description === undefined) return void buffer.add(this.resource(term))
    buffer.add('[')
    this.properties(description, margin.inner)
    buffer.add(description.properties.length === 0 ? ']' : `${margin.line}]`)
  }

  private list(items: readonly Statement[], margin: Margin): void {
    const width = ({ object }: Statement): number =>
      object.termType === 'BlankNode' ? Infinity : object.value.length + 1
    const short = items.reduce((sum, item) => sum + width(item), 0) <= SHORT_LIST
    const opening = openingOf(short ? ' ' : margin.inner.line)
    this.buffer.add('(')
    for (const { object } of items) this.value(object, opening, margin.inner)
    this.buffer.add(short ? ' )' : `${margin.line})`)
  }

  private literal({ value, language, datatype }: Literal, opening: Opening): void {
    const { buffer } = this
    const typed = language === '' && datatype.value !== XSD_STRING.value
    if (typed && BARE_PATTERNS.get(datatype.value)?.test(value)) return void buffer.add(opening.text).add(value)
    if (isPlain(value)) buffer.add(opening.quoted).add(value).add('"')
    else if (value.includes('\n')) buffer.add(opening.text).add('"""').add(escapeLong(value)).add('"""')
    else buffer.add(opening.quoted).add(escapeShort(value)).add('"')
    if (typed) buffer.add('^^').add(this.names.ofFrequent(datatype.value))
    else if (language !== '') buffer.add('@').add(language)
  }
}
