import type * as RDF from '@rdfjs/types'
import { XSD } from '../../model/namespaces.js'
import { literal, namedNode, type Term } from '../../model/terms.js'

/** Values by the name of their variable. */
export type Solution = ReadonlyMap<string, Term>

/** An operation or expression of the SPARQL algebra, with the fields that are read here. */
export interface Operation {
  readonly type: string
  readonly subType?: string
  readonly input?: Operation | Operation[]
  readonly variable?: RDF.Variable
  readonly variables?: RDF.Variable[]
  readonly operator?: string
  readonly args?: Operation[]
  readonly term?: RDF.Term
  readonly name?: RDF.Term
  readonly expression?: Operation
  readonly not?: boolean
  readonly patterns?: Operation[]
  readonly subject?: RDF.Term
  /** A term in a triple pattern, and a path in a path pattern. */
  readonly predicate?: RDF.Term | Operation
  readonly object?: RDF.Term
  readonly graph?: RDF.Term
  readonly path?: Operation
  readonly iri?: RDF.Term
}

const isObject = (part: unknown): part is object => typeof part === 'object' && part !== null
const isOperation = (part: object): part is Operation => 'type' in part

export const TRUE = literal('true', namedNode(XSD + 'boolean'))
const ALWAYS: Operation = { type: 'expression', subType: 'term', term: TRUE }

/** An operation and all those inside it, outermost first. */
export function* operationsIn(part: unknown): Iterable<Operation> {
  if (!isObject(part)) return
  if (isOperation(part)) yield part
  for (const inner of Object.values(part)) yield* operationsIn(inner)
}

export function variablesIn(part: unknown, names = new Set<string>()): Set<string> {
  if (!isObject(part)) return names
  if ((part as RDF.Term).termType === 'Variable') return names.add((part as RDF.Term).value)
  for (const inner of Object.values(part)) variablesIn(inner, names)
  return names
}

/** Makes an operation another, where it stands. */
export function rewrite(operation: Operation, replacement: Operation): void {
  for (const field of Object.keys(operation)) Reflect.deleteProperty(operation, field)
  Object.assign(operation, replacement)
}

/**
 * SPARQL evaluates HAVING before the aliases of SELECT, so one that names an alias never holds. Jena lets it see them,
 * and published shapes rely on that. To be called on inner operations first.
 */
export function showAliasesToHaving(operation: Operation): void {
  const having = operation.input as Operation
  if (operation.type !== 'extend' || having.type !== 'filter') return
  let below = having
  while (below.type === 'filter' || below.type === 'extend') below = below.input as Operation
  if (below.type !== 'group') return
  const alias = { ...operation, input: having.input }
  rewrite(operation, { ...having, input: alias })
  showAliasesToHaving(alias)
}

/**
 * A copy of a query with values in place of some variables (SHACL, appendix A). The variables themselves are left
 * unbound in the solutions.
 */
export function preBind(query: Operation, values: ReadonlyMap<string, RDF.Term>): Operation {
  const valueOf = (term: RDF.Term | undefined): RDF.Term | undefined =>
    term?.termType === 'Variable' ? values.get(term.value) : undefined

  function copy(part: unknown): unknown {
    if (!isObject(part)) return part
    if (Array.isArray(part)) return part.map(copy)
    if (!isOperation(part)) return 'termType' in part ? (valueOf(part as RDF.Term) ?? part) : part
    if (part.operator === 'bound' && valueOf(part.args![0]!.term) !== undefined) return ALWAYS
    const operation = Object.create(Object.getPrototypeOf(part))
    for (const [field, inner] of Object.entries(part)) operation[field] = field === 'variables' ? inner : copy(inner)
    return operation
  }

  return copy(query) as Operation
}
