import type * as RDF from '@rdfjs/types'
import { DEFAULT_GRAPH, type Term, termKey } from '../../model/terms.js'
import { termSet } from '../term-map.js'
import type { Operation, Solution } from './algebra.js'
import { compileExpression, constant, type Expression, isTrue, UNUSUAL, unusual } from './expressions.js'
import { type QuerySource, withLowerCaseTag } from './source.js'

/** Gives a query's solutions, each with the pre-bound values, or nothing if the query engine has to answer. */
export type DirectQuery = (preBound: Solution, source: QuerySource) => Solution[] | undefined

/** Gives the solutions in which the variables of `given` stand for their values. */
type Pattern = (given: Solution, source: QuerySource) => Solution[]

/**
 * Compiles a plain query to look-ups in the graph, which cost a hundredth of a call of the query engine: triple and
 * path patterns, OPTIONAL, UNION, BIND, FILTER and EXISTS. Any other query gives nothing.
 */
export function compileDirect(query: Operation): DirectQuery | undefined {
  const answer = unlessUnusual(() => compileForm(query))
  return answer && ((preBound, source) => unlessUnusual(() => answer(preBound, source)))
}

function unlessUnusual<Outcome>(work: () => Outcome): Outcome | undefined {
  try {
    return work()
  } catch (error) {
    if (error !== UNUSUAL) throw error
    return undefined
  }
}

function compileForm(query: Operation): Pattern {
  const { type, variables } = query
  if (type === 'distinct') {
    const select = compileForm(query.input as Operation)
    const keyOf = (row: Solution): string => JSON.stringify(Array.from(row, ([name, term]) => [name, termKey(term)]))
    return (preBound, source) => [...new Map(select(preBound, source).map((row) => [keyOf(row), row])).values()]
  }
  if (type !== 'ask' && type !== 'project') return unusual()
  const where = compilePattern(query.input as Operation)
  return (preBound, source) => {
    const given = new Map<string, Term>()
    for (const [name, term] of preBound) given.set(name, withLowerCaseTag(term))
    const rows = where(given, source)
    if (type === 'ask') return rows.length > 0 ? [preBound] : []
    return rows.map((row) => {
      const projected = new Map(preBound)
      for (const { value: name } of variables!)
        if (row.has(name) && !preBound.has(name)) projected.set(name, row.get(name)!)
      return projected
    })
  }
}

const expressionOf = ({ expression }: Operation): Expression => compileExpression(expression!, compilePattern)

function compilePattern(operation: Operation): Pattern {
  const parts = [operation.input ?? []].flat()
  if (isTriples(operation)) return triples(triplesOf(operation).map(compileTriple))
  switch (operation.type) {
    case 'union': {
      const choices = parts.map(compilePattern)
      return (given, source) => choices.flatMap((choice) => choice(given, source))
    }
    case 'join':
      return parts.slice(1).reduce((left, right) => join(left, right, (_, rows) => rows), compilePattern(parts[0]!))
    case 'leftjoin': {
      const condition = operation.expression && expressionOf(operation)
      return join(compilePattern(parts[0]!), parts[1]!, (left, rows, source) => {
        const kept = condition === undefined ? rows : rows.filter((row) => isTrue(condition(row, source)))
        return kept.length > 0 ? kept : [left]
      })
    }
    case 'filter': {
      const [inner, condition] = [compilePattern(parts[0]!), expressionOf(operation)]
      return (given, source) => inner(given, source).filter((row) => isTrue(condition(row, source)))
    }
    case 'extend': {
      const [inner, expression, name] = [compilePattern(parts[0]!), expressionOf(operation), operation.variable!.value]
      return (given, source) =>
        inner(given, source).map((row) => {
          const value = row.has(name) ? unusual() : expression(row, source)
          return value === undefined ? row : new Map(row).set(name, value)
        })
    }
    default:
      return unusual()
  }
}

/** @param choose gives what stays of a left solution, from its extensions by the right side */
function join(
  left: Pattern,
  right: Operation,
  choose: (row: Solution, rows: Solution[], source: QuerySource) => Solution[],
): Pattern {
  const pattern = compilePattern(right)
  // A FILTER, BIND or OPTIONAL on the right must not see the left side's variables, so that side is evaluated apart.
  const takesValues = isTriples(right) || (right.type === 'union' && (right.input as Operation[]).every(isTriples))
  return (given, source) => {
    const rows = left(given, source)
    if (takesValues || rows.length === 0) return rows.flatMap((row) => choose(row, pattern(row, source), source))
    const others = pattern(given, source)
    if (rows.length * others.length > MOST_PAIRS) unusual()
    return rows.flatMap((row) =>
      choose(
        row,
        others.flatMap((other) => merge(row, other) ?? []),
        source,
      ),
    )
  }
}

/** Past this many pairs of solutions, the engine's hash join is quicker. */
const MOST_PAIRS = 10_000

function merge(row: Solution, values: Iterable<readonly [string, Term]>): Solution | undefined {
  const merged = new Map(row)
  for (const [name, value] of values) {
    if (merged.get(name)?.equals(value) === false) return undefined
    merged.set(name, value)
  }
  return merged
}

function isTriples({ type, input }: Operation): boolean {
  return type === 'bgp' || type === 'path' || (type === 'join' && (input as Operation[]).every(isTriples))
}

function triplesOf(operation: Operation): Operation[] {
  return operation.patterns ?? (operation.input as Operation[] | undefined)?.flatMap(triplesOf) ?? [operation]
}

interface Triple {
  /** Higher where a solution leaves fewer statements to look at. */
  narrowness(row: Solution): number
  extend: Pattern
}

function triples(patterns: readonly Triple[]): Pattern {
  return (given, source) => {
    let rows = [given]
    for (let left = patterns; left.length > 0 && rows.length > 0;) {
      const next = left.reduce((best, other) => (other.narrowness(rows[0]!) > best.narrowness(rows[0]!) ? other : best))
      left = left.filter((other) => other !== next)
      rows = rows.flatMap((row) => next.extend(row, source))
    }
    return rows
  }
}

function compileTriple({ type, subject, predicate, object, graph }: Operation): Triple {
  if (!DEFAULT_GRAPH.equals(graph)) unusual()
  const terms = [subject!, object!, ...(type === 'path' ? [] : [predicate as RDF.Term])]
  const slots = terms.map((term) => (term.termType === 'Variable' ? term.value : constant(term)))
  const valuesIn = (row: Solution) => slots.map((slot) => (typeof slot === 'string' ? row.get(slot) : slot))
  const bind = (row: Solution, found: Term[]): Solution | Solution[] =>
    merge(
      row,
      slots.flatMap((slot, at) => (typeof slot === 'string' ? [[slot, found[at]!] as const] : [])),
    ) ?? []
  const narrowness = (row: Solution): number => {
    const [start, end] = valuesIn(row)
    // A constant at the end is mostly a class, which has many instances.
    return (start ? 4 : 0) + (end ? (typeof slots[1] === 'string' ? 3 : 2) : 0) + (type === 'path' ? 0 : 0.5)
  }
  if (type !== 'path') {
    const extend: Pattern = (row, source) => {
      const [start, end, property] = valuesIn(row)
      const statements = source.statements(start, property, end, DEFAULT_GRAPH)
      return statements.flatMap((found) => bind(row, [found.subject, found.object, found.predicate]))
    }
    return { narrowness, extend }
  }
  const [forward, backward] = [compileWalk(predicate as Operation, false), compileWalk(predicate as Operation, true)]
  const extend: Pattern = (row, source) => {
    const [start, end] = valuesIn(row)
    if (start === undefined) return backward(end ?? unusual(), source).flatMap((node) => bind(row, [node, end!]))
    return forward(start, source).flatMap((node) => (end?.equals(node) === false ? [] : bind(row, [start, node])))
  }
  return { narrowness, extend }
}

type Walk = (node: Term, source: QuerySource) => Term[]

/** Unlike SHACL's paths, SPARQL's give a node once for each way to it, unless they repeat. */
function compileWalk({ type, iri, path, input }: Operation, inverted: boolean): Walk {
  if (type === 'link') {
    const property = constant(iri!)
    return inverted
      ? (node, source) => source.statements(undefined, property, node, DEFAULT_GRAPH).map(({ subject }) => subject)
      : (node, source) => source.statements(node, property, undefined, DEFAULT_GRAPH).map(({ object }) => object)
  }
  if (type === 'inv') return compileWalk(path!, !inverted)
  if (type === 'alt' || type === 'seq') {
    const walks = (input as Operation[]).map((part) => compileWalk(part, inverted))
    if (type === 'alt') return (node, source) => walks.flatMap((walk) => walk(node, source))
    if (inverted) walks.reverse()
    return (node, source) => walks.reduce((nodes, walk) => nodes.flatMap((next) => walk(next, source)), [node])
  }
  if (!['ZeroOrOnePath', 'ZeroOrMorePath', 'OneOrMorePath'].includes(type)) unusual()
  const once = compileWalk(path!, inverted)
  return (node, source) => {
    const reached = termSet([...(type === 'OneOrMorePath' ? [] : [node]), ...once(node, source)])
    // The iterator also visits what is added on the way.
    if (type !== 'ZeroOrOnePath')
      for (const next of reached.values()) for (const further of once(next, source)) reached.add(further, further)
    return [...reached.values()]
  }
}
