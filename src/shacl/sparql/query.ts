import { toAlgebra } from '@traqula/algebra-sparql-1-1'
import { Parser } from '@traqula/parser-sparql-1-1'
import { escapeIri } from '../../model/iri.js'
import { OWL, XSD } from '../../model/namespaces.js'
import type { Statement } from '../../model/statement.js'
import type { Term } from '../../model/terms.js'
import type { Path } from '../../model/validation-result.js'
import { abbreviate } from '../../support/message.js'
import { BAD_QUERY, FORBIDDEN_QUERY, PREFIX_CONFLICT, UNSUPPORTED_FEATURE, WRONG_QUERY_FORM } from '../messages.js'
import { checkValue, checkValues } from '../syntax/rules.js'
import { refuse, shaclName, type ShapesGraph } from '../syntax/shapes-graph.js'
import { termSet } from '../term-map.js'
import { type Operation, operationsIn } from './algebra.js'

export interface Query {
  /** Its sh:select or sh:ask. */
  readonly statement: Statement
  readonly algebra: Operation
}

/** These are pre-bound, but subqueries need not project them. */
export const CONTEXT_VARIABLES = ['shapesGraph', 'currentShape']

const STRING = /"""(?:\\.|[^\\])*?"""|'''(?:\\.|[^\\])*?'''|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/
/** Matches `$PATH`, and the tokens (strings, IRIs, comments) inside which it must not be replaced. */
const PATH_OR_OPAQUE = new RegExp(`${STRING.source}|<[^<>"\\s]*>|\\\\.|#.*|(?<path>[$?]PATH\\b)`, 'g')

let parser: Parser | undefined

/**
 * Parses a query of the shapes, and refuses what SHACL forbids.
 * @param preBound the variables that may get a value from outside
 */
export function readQuery(statement: Statement, graph: ShapesGraph, preBound: readonly string[], path?: Path): Query {
  checkValue(statement, 'string', graph)
  const text = statement.object.value.replace(PATH_OR_OPAQUE, (token, placeholder: string | undefined) => {
    if (placeholder === undefined) return token
    if (path === undefined) throw refuse(FORBIDDEN_QUERY, statement, { construct: token })
    return pathText(path)
  })
  const prefixes = prefixesOf(statement.subject, graph)
  const isAsk = shaclName(statement.predicate) === 'ask'
  let algebra: Operation
  try {
    const syntax = (parser ??= new Parser()).parse(prefixes + text)
    algebra = toAlgebra(syntax, { quads: true, blankToVariable: true }) as unknown as Operation
  } catch (error) {
    throw badQuery(statement, error)
  }
  const operations = [...operationsIn(algebra)]
  for (const operation of operations) checkAllowed(operation, statement, preBound)
  checkForm(operations, statement, isAsk, preBound)
  return { statement, algebra }
}

export function badQuery(statement: Statement, error: unknown): Error {
  const message = error instanceof Error ? error.message : String(error)
  // Drop the parser's long list of expected tokens, and keep the one that it found.
  return refuse(BAD_QUERY, statement, { reason: abbreviate(message.replace(/Expecting.*but found/s, 'found'), 200) })
}

function checkAllowed(
  { type, subType, variable, name }: Operation,
  statement: Statement,
  preBound: readonly string[],
): void {
  const forbidden = (construct: string): Error => refuse(FORBIDDEN_QUERY, statement, { construct })
  if (type === 'service' || type === 'from') throw forbidden(type.toUpperCase())
  if (preBound.length > 0 && (type === 'minus' || type === 'values')) throw forbidden(type.toUpperCase())
  if (type === 'extend' && preBound.includes(variable!.value)) throw forbidden(`AS ?${variable!.value}`)
  if (subType === 'named' && !name!.value.startsWith(XSD)) {
    throw refuse(UNSUPPORTED_FEATURE, statement, { feature: `<${name!.value}>()` })
  }
}

function checkForm(operations: Operation[], statement: Statement, isAsk: boolean, preBound: readonly string[]): void {
  const needed = preBound.filter((name) => !CONTEXT_VARIABLES.includes(name))
  const wrongForm = (form: string): Error => refuse(WRONG_QUERY_FORM, statement, { form })
  const checkProjection = (projection: Operation | undefined, names: readonly string[]): void => {
    const projected = projection?.variables?.map(({ value }) => value) ?? []
    if (names.every((name) => projected.includes(name))) return
    throw wrongForm(`SELECT ${names.map((name) => '$' + name).join(' ')} …`)
  }
  const outermost = operations.find(({ type }) => !['slice', 'distinct', 'reduced'].includes(type))!
  if (isAsk && outermost.type !== 'ask') throw wrongForm('ASK { … }')
  if (!isAsk) checkProjection(outermost.type === 'project' ? outermost : undefined, ['this'])
  for (const inner of operations) if (inner.type === 'project' && inner !== outermost) checkProjection(inner, needed)
}

/** The PREFIX lines for sh:prefixes/owl:imports* /sh:declare, on one line so that the query keeps its line numbers. */
function prefixesOf(executable: Term, graph: ShapesGraph): string {
  checkValues(executable, { prefixes: 'resource' }, graph)
  const namespaces = new Map<string, string>()
  const holders = termSet(graph.objects(executable, 'prefixes'))
  for (const holder of holders.values()) {
    for (const imported of graph.objects(holder, OWL + 'imports')) holders.add(imported, imported)
    for (const declaration of graph.all(holder, 'declare')) {
      const prefix = graph.required(declaration, 'prefix').object.value
      const namespace = graph.required(declaration, 'namespace').object.value
      if ((namespaces.get(prefix) ?? namespace) !== namespace) throw refuse(PREFIX_CONFLICT, declaration, { prefix })
      namespaces.set(prefix, namespace)
    }
  }
  return Array.from(namespaces, ([prefix, namespace]) => `PREFIX ${prefix}: <${escapeIri(namespace)}> `).join('')
}

const SUFFIXES = { zeroOrMore: '*', oneOrMore: '+', zeroOrOne: '?' }

function pathText(path: Path): string {
  if (path.kind === 'predicate') return `<${escapeIri(path.predicate.value)}>`
  if ('paths' in path) return `(${path.paths.map(pathText).join(path.kind === 'sequence' ? '/' : '|')})`
  return path.kind === 'inverse' ? `(^${pathText(path.path)})` : `(${pathText(path.path)}${SUFFIXES[path.kind]})`
}
