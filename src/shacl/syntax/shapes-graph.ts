import { DckitError } from '../../model/error.js'
import { OWL, type Prefixes, RDF, RDF_TYPE, RDFS, RDFS_SUB_CLASS_OF, SH, SKOS, XSD } from '../../model/namespaces.js'
import type { FatalProblem } from '../../model/problem.js'
import { Statement } from '../../model/statement.js'
import { type NamedNode, namedNode, type Term, termKey } from '../../model/terms.js'
import { abbreviate, type Params, type Translations } from '../../support/message.js'
import { EXPECTED, MISSING_PROPERTY, REPEATED_PROPERTY, WRONG_VALUE } from '../messages.js'
import { Notation } from '../wording.js'
import { ShapeFaults } from './faults.js'

export const W3C_PREFIXES: Prefixes = { rdf: RDF, rdfs: RDFS, xsd: XSD, owl: OWL, skos: SKOS, sh: SH }
const NOTATION = new Notation(W3C_PREFIXES)

export const sh = (name: string): NamedNode => namedNode(SH + name)

/** `minCount` for sh:minCount; nothing for a term outside SHACL's namespace. */
export function shaclName({ termType, value }: Term): string | undefined {
  return termType === 'NamedNode' && value.startsWith(SH) ? value.slice(SH.length) : undefined
}

/** A term as a message shows it. */
export function show(term: Term): string {
  if (term.termType === 'BlankNode') return '[ … ]'
  if (term.termType === 'Literal') return `"${abbreviate(term.value)}"${term.language && '@' + term.language}`
  const short = NOTATION.iri(term.value)
  return short === term.value ? `<${short}>` : short
}

/** An error at the place of a statement of the shapes. */
export function refuse(problem: FatalProblem, statement: Statement, params?: Params): DckitError {
  return new DckitError(problem, params, statement.origin.file === '' ? undefined : statement.place)
}

export function wrongValue(statement: Statement, expected: Translations): DckitError {
  return refuse(WRONG_VALUE, statement, {
    property: show(statement.predicate),
    expected,
    value: show(statement.object),
  })
}

/** The statements of the shapes, as a set of triples. A property is a full IRI, or the name of a SHACL term. */
export class ShapesGraph {
  statements: Statement[] = []
  /** By subject, and then by SHACL name or IRI. */
  private readonly bySubject = new Map<string, Map<string, Statement[]>>()
  readonly byProperty = new Map<string, Statement[]>()
  private readonly furtherValues = new Set<string>()
  readonly faults = new ShapeFaults((statement) => this.shapeName(statement.subject))
  /** What a prefix most likely stands for where SHACL has no declaration of it. */
  readonly prefixes: Prefixes
  /** Whether it imports a graph that was not given, and that may describe nodes which this one only names. */
  lacksImports = false

  /** @param prefixes those of the files that the statements came from */
  constructor(statements: readonly Statement[], prefixes: Prefixes = {}) {
    for (const statement of statements) this.add(statement)
    const declared = this.using('prefix').flatMap(({ subject, object }) =>
      this.objects(subject, 'namespace').map(({ value }) => [object.value, value]),
    )
    this.prefixes = { ...W3C_PREFIXES, ...Object.fromEntries(declared), ...prefixes }
  }

  /** What is said about a node, by property. */
  about(node: Term): ReadonlyMap<string, readonly Statement[]> {
    return this.bySubject.get(termKey(node)) ?? NOTHING
  }

  all(node: Term, property: string): readonly Statement[] {
    return this.about(node).get(property) ?? []
  }

  objects(node: Term, property: string): Term[] {
    return this.all(node, property).map(({ object }) => object)
  }

  /** The statement of a property that may not repeat. */
  one(node: Term, property: string): Statement | undefined {
    const [first, second] = this.all(node, property)
    if (second !== undefined) throw refuse(REPEATED_PROPERTY, second, { property: show(second.predicate) })
    return first
  }

  /** The statement of a SHACL property that the object of `owner` must have exactly once. */
  required(owner: Statement, property: string): Statement {
    const statement = this.one(owner.object, property)
    if (statement !== undefined) return statement
    throw refuse(MISSING_PROPERTY, owner, { owner: show(owner.predicate), property: 'sh:' + property })
  }

  /** The specification names only `true`, so `"1"^^xsd:boolean` does not count. */
  isTrue(node: Term, property: string): boolean {
    return this.one(node, property)?.object.value === 'true'
  }

  using(property: string): readonly Statement[] {
    return this.byProperty.get(property) ?? []
  }

  isInstance(node: Term, classIri: string): boolean {
    if (!this.about(node).has(RDF_TYPE.value)) return false
    const classes = new Set(this.objects(node, RDF_TYPE.value))
    for (const type of classes) {
      if (type.value === classIri) return true
      for (const parent of this.objects(type, RDFS_SUB_CLASS_OF.value)) classes.add(parent)
    }
    return false
  }

  /** The members of the list that is a statement's value. */
  members(statement: Statement): Term[] {
    return this.listStatements(statement).map(({ object }) => object)
  }

  /** The rdf:first statements of the list that is a statement's value. */
  listStatements(statement: Statement): Statement[] {
    const firsts = this.list(statement.object)
    if (firsts === undefined) throw wrongValue(statement, EXPECTED.list)
    return firsts
  }

  /** The rdf:first statements of a list, if it is well-formed. */
  list(head: Term): Statement[] | undefined {
    const firsts = new Set<Statement>()
    for (let cell = head; cell.termType !== 'NamedNode' || cell.value !== NIL;) {
      const [first, rest] = [this.all(cell, FIRST), this.all(cell, REST)]
      if (first.length !== 1 || rest.length !== 1 || firsts.has(first[0]!)) return undefined
      firsts.add(first[0]!)
      cell = rest[0]!.object
    }
    return [...firsts]
  }

  remove(statement: Statement): void {
    const property = propertyOf(statement)
    const properties = this.bySubject.get(termKey(statement.subject))!
    // The lists are replaced, since a caller may be going through one.
    const others = (list: readonly Statement[]): Statement[] => list.filter((other) => other !== statement)
    properties.set(property, others(this.all(statement.subject, property)))
    if (properties.get(property)!.length === 0) properties.delete(property)
    this.byProperty.set(property, others(this.using(property)))
    this.statements = others(this.statements)
  }

  /** Gives a statement another value, at the same place. */
  replace(statement: Statement, value: Term): Statement {
    const { subject, predicate, graph, origin, line, column, row } = statement
    this.remove(statement)
    this.add(new Statement(subject, predicate, value, graph, origin, line, column, row))
    return this.all(subject, propertyOf(statement)).find(({ object }) => object.equals(value))!
  }

  /** A blank shape goes by its path, and by the nearest node with a name that leads to it. */
  private shapeName(shape: Term): string {
    const nodes = [shape]
    for (const node of nodes) {
      const parent = node.termType === 'BlankNode' && this.statements.find(({ object }) => object.equals(node))
      if (parent && !nodes.some((seen) => seen.equals(parent.subject))) nodes.push(parent.subject)
    }
    const path = nodes.flatMap((node) => this.objects(node, 'path'))[0]
    return show(nodes.at(-1)!) + (path?.termType === 'NamedNode' ? `, sh:path ${show(path)}` : '')
  }

  add(statement: Statement): void {
    const subject = termKey(statement.subject)
    const property = propertyOf(statement)
    let properties = this.bySubject.get(subject)
    if (properties === undefined) this.bySubject.set(subject, (properties = new Map()))
    // Most properties have one value, so a key for removing duplicates is built only when one repeats.
    const known = properties.get(property)
    if (known !== undefined) {
      const key = `${subject} ${property} ${termKey(statement.object)}`
      if (known[0]!.object.equals(statement.object) || this.furtherValues.has(key)) return
      this.furtherValues.add(key)
    }
    append(properties, property, statement)
    append(this.byProperty, property, statement)
    this.statements.push(statement)
  }
}

export const [FIRST, REST, NIL] = [RDF + 'first', RDF + 'rest', RDF + 'nil']
const NOTHING: ReadonlyMap<string, readonly Statement[]> = new Map()

const propertyOf = ({ predicate }: Statement): string => shaclName(predicate) ?? predicate.value

function append(lists: Map<string, Statement[]>, key: string, statement: Statement): void {
  const list = lists.get(key)
  if (list === undefined) lists.set(key, [statement])
  else list.push(statement)
}
