import { RDF } from '../../model/namespaces.js'
import type { DcRecord } from '../../model/record.js'
import type { Statement } from '../../model/statement.js'
import { type GraphName, type NamedNode, type Resource, type Term, termKey } from '../../model/terms.js'

const FIRST = RDF + 'first'
const REST = RDF + 'rest'
const NIL = RDF + 'nil'

/** A deeper node gets a label, so that output stays legible and within the nesting that readers accept. */
const DEEPEST = 16
const FEW_STATEMENTS = 64

export interface Property {
  readonly predicate: NamedNode
  readonly statements: Statement[]
}

/** What one graph of a record says about one subject. Properties are in the order in which they first come. */
export interface Description {
  readonly subject: Resource
  readonly properties: Property[]
}

/** The part of a record that lies in one graph, arranged for a writer. */
export interface Nesting {
  readonly graph: GraphName
  /** The top-level descriptions, starting with the record's subject. */
  readonly roots: readonly Description[]
  /** Blank nodes to write inline at their only mention, by label. A description may have no properties. */
  readonly nested: ReadonlyMap<string, Description>
  /** Lists to write inline at their only mention: their `rdf:first` statements, by the label of the first cell. */
  readonly lists: ReadonlyMap<string, readonly Statement[]>
  /** Top-level blank nodes that nothing mentions, whose labels can be omitted. */
  readonly anonymous: ReadonlySet<string>
}

const NOTHING: ReadonlyMap<string, never> = new Map<string, never>()
const NONE: ReadonlySet<string> = new Set()

/**
 * Arranges a record by graph, subject and predicate. Blank nodes that are not listed in `nested`, `lists` or
 * `anonymous` must be written with their labels. @param fitsList whether the format's list syntax can hold an item
 */
export function nest(record: DcRecord, fitsList: (item: Term) => boolean = () => true): Nesting[] {
  const { subject, statements } = record
  if (statements.length === 0) return []
  const { graph } = statements[0]!
  if (
    statements.every((one) => one.subject === subject && one.graph === graph && one.object.termType !== 'BlankNode')
  ) {
    const unlabelled = subject.termType === 'BlankNode' && !record.sharesBlankNodes && !subject.equals(graph)
    const anonymous = unlabelled ? new Set([subject.value]) : NONE
    return [{ graph, roots: [describe(statements)], nested: NOTHING, lists: NOTHING, anonymous }]
  }
  const mentions = record.sharesBlankNodes ? NOTHING : countMentions(statements)
  return groupBy(statements, (one) => termKey(one.graph)).map((part) => arrange(part, subject, mentions, fitsList))
}

function groupBy(statements: readonly Statement[], keyOf: (statement: Statement) => string): Statement[][] {
  const groups = new Map<string, Statement[]>()
  for (const statement of statements) {
    const key = keyOf(statement)
    if (groups.get(key)?.push(statement) === undefined) groups.set(key, [statement])
  }
  return [...groups.values()]
}

function describe(statements: readonly Statement[]): Description {
  const properties: Property[] = []
  // Looking through a few properties is quicker than filling a map for each record.
  const byIri = statements.length > FEW_STATEMENTS ? new Map<string, Property>() : undefined
  let property: Property | undefined
  for (const statement of statements) {
    const { predicate } = statement
    if (predicate !== property?.predicate) property = byIri ? byIri.get(predicate.value) : find(properties, predicate)
    if (property !== undefined) {
      property.statements.push(statement)
      continue
    }
    properties.push((property = { predicate, statements: [statement] }))
    byIri?.set(predicate.value, property)
  }
  return { subject: statements[0]!.subject, properties }
}

function find(properties: readonly Property[], { value }: NamedNode): Property | undefined {
  for (const property of properties) {
    const known = property.predicate.value
    if (known.length === value.length && known === value) return property
  }
  return undefined
}

/** Counts each blank node's uses as an object. One that names a graph, or is in several graphs, counts as unlimited. */
function countMentions(statements: readonly Statement[]): Map<string, number> {
  const mentions = new Map<string, number>()
  const homes = new Map<string, GraphName>()
  const note = ({ value: label }: Resource, graph: GraphName, count: number): void => {
    const elsewhere = homes.get(label)?.equals(graph) === false
    mentions.set(label, (mentions.get(label) ?? 0) + (elsewhere ? Infinity : count))
    homes.set(label, graph)
  }
  for (const { subject, object, graph } of statements) {
    if (subject.termType === 'BlankNode') note(subject, graph, 0)
    if (object.termType === 'BlankNode') note(object, graph, 1)
    if (graph.termType === 'BlankNode') note(graph, graph, Infinity)
  }
  return mentions
}

function arrange(
  statements: readonly Statement[],
  main: Resource,
  mentions: ReadonlyMap<string, number>,
  fitsList: (item: Term) => boolean,
): Nesting {
  const descriptions = groupBy(statements, ({ subject }) => termKey(subject)).map(describe)
  const unplaced = new Map(descriptions.map((description) => [termKey(description.subject), description]))
  const roots: Description[] = []
  const nested = new Map<string, Description>()
  const lists = new Map<string, Statement[]>()
  const anonymous = new Set<string>()
  /** Roots, and the cells of `rdf:rest` chains that turned out not to be valid lists. */
  const rootKeys = new Set<string>()
  const notLists = new Set<string>()
  const mentionedOnce = (term: Term): boolean => term.termType === 'BlankNode' && mentions.get(term.value) === 1

  function listFrom(head: Term): Statement[] | undefined {
    const items: Statement[] = []
    for (let cell = head; cell.termType !== 'NamedNode' || cell.value !== NIL;) {
      const free = mentionedOnce(cell) && !notLists.has(cell.value)
      const [first, rest] = (free && asCell(unplaced.get(termKey(cell)))) || []
      if (first === undefined || !fitsList(first.object)) {
        for (const { subject } of items) notLists.add(subject.value)
        return undefined
      }
      items.push(first)
      cell = rest!.object
    }
    for (const { subject } of items) unplaced.delete(termKey(subject))
    return items
  }

  function placeObject({ object }: Statement, depth: number): void {
    if (object.termType !== 'BlankNode' || !mentionedOnce(object) || depth > DEEPEST) return
    const key = termKey(object)
    if (rootKeys.has(key)) return
    const items = listFrom(object)
    if (items !== undefined) {
      lists.set(object.value, items)
      for (const item of items) placeObject(item, depth + 1)
      return
    }
    const description = unplaced.get(key) ?? { subject: object, properties: [] }
    nested.set(object.value, description)
    place(description, depth)
  }

  function place({ subject, properties }: Description, depth: number): void {
    unplaced.delete(termKey(subject))
    for (const property of properties) for (const statement of property.statements) placeObject(statement, depth + 1)
  }

  function addRoot(description: Description): void {
    const { subject } = description
    roots.push(description)
    rootKeys.add(termKey(subject))
    if (subject.termType === 'BlankNode' && mentions.get(subject.value) === 0) anonymous.add(subject.value)
    place(description, 0)
  }

  const own = unplaced.get(termKey(main))
  if (own !== undefined) addRoot(own)
  for (const description of unplaced.values()) if (!mentionedOnce(description.subject)) addRoot(description)
  // What remains is nested too deeply, or is in a cycle.
  for (const description of unplaced.values()) addRoot(description)
  return { graph: statements[0]!.graph, roots, nested, lists, anonymous }
}

/** The `rdf:first` and `rdf:rest` statements of a description that has those two and no other. */
function asCell(description: Description | undefined): [Statement, Statement] | undefined {
  if (description?.properties.length !== 2) return undefined
  const [first, rest] = [FIRST, REST].map(
    (iri) => description.properties.find(({ predicate }) => predicate.value === iri)?.statements,
  )
  return first?.length === 1 && rest?.length === 1 ? [first[0]!, rest[0]!] : undefined
}
