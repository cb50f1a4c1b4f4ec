import type { Origin } from '../../../model/place.js'
import { Statement } from '../../../model/statement.js'
import type { GraphName, NamedNode, Resource, Term } from '../../../model/terms.js'
import type { TextPlaces } from '../../json/syntax.js'
import type { BlankNodes } from '../blank-nodes.js'
import { FIRST, NIL, REST } from '../lists.js'
import type { PlainItem, PlainNode, PlainValue } from './plain-item.js'
import type { PlainTerm } from './plain-terms.js'

const compare = (a: string, b: string): number => (a < b ? -1 : Number(a > b))
const byOffset = (a: PlainValue, b: PlainValue): number => a.offset - b.offset
const propertyOf = ({ keyword, predicate }: PlainTerm): string => keyword || predicate.value

/** Makes the statements of a plain item, with the order, places and labels that `StatementMaker` would give them. */
export class PlainStatements {
  private readonly statements: Statement[] = []
  /** The nested nodes that have an IRI, and so a description of their own. */
  private readonly described: PlainNode[] = []
  private readonly cells = new Map<PlainValue, Resource>()
  /** The offsets of each string of each property, last first. */
  private readonly unclaimed = new Map<string, Map<string, number[]>>()
  private firstKeys: Map<string, number> | undefined

  constructor(
    private readonly item: PlainItem,
    private readonly places: TextPlaces,
    private readonly blankNodes: BlankNodes,
    private readonly origin: Origin,
    private readonly graph: GraphName,
  ) {}

  of(top: PlainNode): Statement[] {
    const { item, described, unclaimed } = this
    top.subject ??= this.blankNodes.fresh()
    if (!item.isFlat) {
      for (const { of, text, offset } of item.strings.toReversed()) {
        const property = propertyOf(of)
        const offsets = unclaimed.get(property) ?? unclaimed.set(property, new Map()).get(property)!
        if (offsets.get(text!)?.push(offset) === undefined) offsets.set(text!, [offset])
      }
      this.arrange(top)
    }
    described.push(top)
    for (const node of described.sort((a, b) => byOffset(a.values[0]!, b.values[0]!))) this.describe(node)
    return this.statements
  }

  /** Visits values as expansion does, by sorted keys, to number blank nodes and give out offsets. Then sorts them. */
  private arrange(node: PlainNode): void {
    const properties = node.keys.toSorted((a, b) => compare(a.key, b.key)).map(propertyOf)
    const rank = ({ of }: PlainValue): number => properties.indexOf(propertyOf(of))
    node.values.sort((a, b) =>
      a.of === b.of ? compare(a.mapKey, b.mapKey) : rank(a) - rank(b) || compare(a.of.key, b.of.key),
    )
    for (const value of node.values) this.place(value)
    node.values.sort(byOffset)
  }

  private place(value: PlainValue): void {
    const { text, node, items } = value
    const property = propertyOf(value.of)
    if (text !== undefined) value.offset = this.unclaimed.get(property)!.get(text)!.pop()!
    if (node !== undefined) {
      value.term = node.subject ??= this.blankNodes.fresh()
      this.arrange(node)
      if (node.subject.termType === 'NamedNode') this.described.push(node)
    }
    for (const item of items ?? []) this.place(item)
    for (const item of items ?? []) this.cells.set(item, this.blankNodes.fresh())
    if (text === undefined) value.offset = (node?.values ?? items)?.[0]?.offset ?? this.firstKey(property)
  }

  private firstKey(property: string): number {
    return (this.firstKeys ??= new Map(this.item.properties.toReversed())).get(property)!
  }

  private describe({ subject, values }: PlainNode): void {
    for (const value of values) {
      const { of, items, offset } = value
      if (items === undefined) {
        this.link(subject!, of.predicate, value)
        continue
      }
      const cells = [...items.map((item) => this.cells.get(item)!), NIL]
      this.add(subject!, of.predicate, cells[0]!, offset)
      items.forEach((item, index) => {
        this.link(cells[index]!, FIRST, item)
        this.add(cells[index]!, REST, cells[index + 1]!, item.offset)
      })
    }
  }

  private link(subject: Resource, predicate: NamedNode, { term, offset, node }: PlainValue): void {
    this.add(subject, predicate, term!, offset)
    if (node?.subject!.termType === 'BlankNode') this.describe(node)
  }

  private add(subject: Resource, predicate: NamedNode, object: Term, offset: number): void {
    const { line, column } = this.places.at(offset)
    this.statements.push(new Statement(subject, predicate, object, this.graph, this.origin, line, column))
  }
}
