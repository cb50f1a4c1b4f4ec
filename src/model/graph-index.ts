import { IntTable, mix, RowHash } from '../support/int-table.js'
import type { Graph } from './graph.js'
import type { Prefixes } from './namespaces.js'
import type { Origin } from './place.js'
import { Statement } from './statement.js'
import { TermTable } from './term-table.js'
import { DEFAULT_GRAPH, literal, type NamedNode, type Resource, type Term } from './terms.js'

const [SUBJECT, PREDICATE, OBJECT, GRAPH, ORIGIN, LINE, COLUMN, ROW] = [0, 1, 2, 3, 4, 5, 6, 7]
/** Columns for the language tag as written (if not lower case), and for the row in the table of originals. */
const [SPELLING, ORIGINAL] = [8, 9]
const WIDTH = 10

/**
 * A whole graph, held as numbers outside the JavaScript heap. It keeps places, graph names and `original`, and drops
 * exact duplicate quads. Statements are made anew for each look-up, so compare them with `equals`.
 */
export class GraphIndex implements Graph {
  prefixes: Prefixes | undefined = undefined
  private readonly terms = new TermTable()
  private readonly quads = new IntTable(WIDTH)
  private readonly originals = new IntTable(WIDTH)
  private readonly byHash = new RowHash()
  private readonly bySubject = new Chains(this.quads, SUBJECT)
  private readonly byObject = new Chains(this.quads, OBJECT)
  private readonly origins: Origin[] = []
  private readonly originIds = new Map<Origin, number>()
  private lastSubject: Term | undefined = undefined
  private lastSubjectId = 0

  get size(): number {
    return this.quads.rows
  }

  add(statement: Statement): void {
    const { quads } = this
    const subject = this.internSubject(statement.subject)
    const predicate = this.terms.internName(statement.predicate.value)
    const object = this.terms.intern(statement.object)
    const graph = this.internGraph(statement)
    const hash = mix(mix(mix(mix(0, subject), predicate), object), graph)
    const isSame = (row: number): boolean =>
      quads.get(row, SUBJECT) === subject &&
      quads.get(row, PREDICATE) === predicate &&
      quads.get(row, OBJECT) === object &&
      quads.get(row, GRAPH) === graph
    if (this.byHash.find(hash, isSame) !== 0) return
    this.byHash.add(hash, this.write(quads, statement, subject, predicate, object, graph))
  }

  /** Every statement, in the order in which they were added. */
  *statements(): Iterable<Statement> {
    for (let row = 1; row <= this.quads.rows; row++) yield this.read(this.quads, row)
  }

  outgoing(subject: Term): readonly Statement[] {
    if (subject.termType === 'Literal') return []
    return this.bySubject.rowsOf(this.terms.find(subject)).map((row) => this.read(this.quads, row, subject))
  }

  incoming(object: Term): readonly Statement[] {
    return this.byObject.rowsOf(this.terms.find(object)).map((row) => this.read(this.quads, row))
  }

  *subjects(): Iterable<Resource> {
    for (let row = 1; row <= this.quads.rows; row++) {
      const subject = this.quads.get(row, SUBJECT)
      if (this.bySubject.firstRowOf(subject) === row) yield this.terms.term(subject) as Resource
    }
  }

  private internSubject(subject: Resource): number {
    if (subject !== this.lastSubject) this.lastSubjectId = this.terms.intern((this.lastSubject = subject))
    return this.lastSubjectId
  }

  private internGraph({ graph }: Statement): number {
    return graph.termType === 'DefaultGraph' ? 0 : this.terms.intern(graph)
  }

  private internOrigin(origin: Origin): number {
    let id = this.originIds.get(origin)
    if (id === undefined) this.originIds.set(origin, (id = this.origins.push(origin) - 1))
    return id
  }

  private write(
    table: IntTable,
    from: Statement,
    subject: number,
    predicate: number,
    object: number,
    graph: number,
  ): number {
    const row = table.addRow()
    table.set(row, SUBJECT, subject)
    table.set(row, PREDICATE, predicate)
    table.set(row, OBJECT, object)
    table.set(row, GRAPH, graph)
    table.set(row, ORIGIN, this.internOrigin(from.origin))
    table.set(row, LINE, from.line)
    table.set(row, COLUMN, from.column)
    table.set(row, ROW, from.row)
    const language = from.object.termType === 'Literal' ? from.object.language : ''
    if (language !== language.toLowerCase()) table.set(row, SPELLING, this.terms.internName(language))
    if (from.original !== undefined) table.set(row, ORIGINAL, this.writeOriginal(from.original))
    return row
  }

  private writeOriginal(original: Statement): number {
    const subject = this.internSubject(original.subject)
    const predicate = this.terms.internName(original.predicate.value)
    const object = this.terms.intern(original.object)
    return this.write(this.originals, original, subject, predicate, object, this.internGraph(original))
  }

  private read(table: IntTable, row: number, subject?: Resource): Statement {
    const { terms } = this
    const object = terms.term(table.get(row, OBJECT))
    const graph = table.get(row, GRAPH)
    const spelling = table.get(row, SPELLING)
    const statement = new Statement(
      subject ?? (terms.term(table.get(row, SUBJECT)) as Resource),
      terms.term(table.get(row, PREDICATE)) as NamedNode,
      spelling === 0 ? object : literal(object.value, terms.term(spelling).value),
      graph === 0 ? DEFAULT_GRAPH : (terms.term(graph) as Resource),
      this.origins[table.get(row, ORIGIN)],
      table.get(row, LINE),
      table.get(row, COLUMN),
      table.get(row, ROW),
    )
    const original = table.get(row, ORIGINAL)
    if (original !== 0) statement.original = this.read(this.originals, original)
    return statement
  }
}

const [FIRST, LAST] = [0, 1]

/** Linked lists of the quads that share a term in one column, built on demand. */
class Chains {
  private readonly ends = new IntTable(2)
  private readonly next = new IntTable(1)

  constructor(
    private readonly quads: IntTable,
    private readonly column: number,
  ) {}

  firstRowOf(term: number): number {
    while (this.next.rows < this.quads.rows) this.link(this.next.addRow())
    return term === 0 || term > this.ends.rows ? 0 : this.ends.get(term, FIRST)
  }

  rowsOf(term: number): number[] {
    const rows = []
    for (let row = this.firstRowOf(term); row !== 0; row = this.next.get(row, 0)) rows.push(row)
    return rows
  }

  private link(row: number): void {
    const term = this.quads.get(row, this.column)
    while (this.ends.rows < term) this.ends.addRow()
    const last = this.ends.get(term, LAST)
    if (last === 0) this.ends.set(term, FIRST, row)
    else this.next.set(last, 0, row)
    this.ends.set(term, LAST, row)
  }
}
