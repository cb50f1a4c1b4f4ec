import { toAlgebra } from '@traqula/algebra-sparql-1-1'
import { Parser } from '@traqula/parser-sparql-1-1'
import { escapeIri } from '../../model/iri.js'
import { OWL } from '../../model/namespaces.js'
import type { Statement } from '../../model/statement.js'
import type { Term } from '../../model/terms.js'
import type { Path } from '../../model/validation-result.js'
import { abbreviate } from '../../support/message.js'
import { BAD_QUERY, FORBIDDEN_QUERY, PREFIX_CONFLICT, READINGS, UNDECLARED_PREFIX } from '../messages.js'
import { checkValue, checkValues } from '../syntax/rules.js'
import { refuse, type ShapesGraph } from '../syntax/shapes-graph.js'
import { termSet } from '../term-map.js'
import { type Operation, operationsIn, showAliasesToHaving } from './algebra.js'
import { compileDirect, type DirectQuery } from './direct.js'
import { checkQuery } from './restrictions.js'

export interface Query {
  /** Its sh:select or sh:ask. */
  readonly statement: Statement
  readonly algebra: Operation
  /** Set if the query is plain enough to be answered without the query engine. */
  readonly direct: DirectQuery | undefined
}

const STRING = /"""(?:\\.|[^\\])*?"""|'''(?:\\.|[^\\])*?'''|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/
/** Matches `$PATH`, and the tokens (strings, IRIs, comments) inside which it must not be replaced. */
const PATH_OR_OPAQUE = new RegExp(`${STRING.source}|<[^<>"\\s]*>|\\\\.|#.*|(?<path>[$?]PATH\\b)`, 'g')

let parser: Parser | undefined

/**
 * Parses a query of the shapes, and refuses what SHACL forbids.
 * @param preBound the variables that may get a value from outside
 */
export function readQuery(written: Statement, graph: ShapesGraph, preBound: readonly string[], path?: Path): Query {
  const statement = checkValue(written, 'string', graph)
  const text = statement.object.value.replace(PATH_OR_OPAQUE, (token, placeholder: string | undefined) => {
    if (placeholder === undefined) return token
    if (path === undefined) throw refuse(FORBIDDEN_QUERY, statement, { construct: token })
    return pathText(path)
  })
  const algebra = parse(prefixesOf(statement.subject, graph) + text, statement, graph)
  const operations = [...operationsIn(algebra)]
  const tolerated = checkQuery(operations, statement, preBound)
  for (const error of tolerated) graph.faults.readAs(statement, error, READINGS['plain-query'])
  for (const operation of operations.reverse()) showAliasesToHaving(operation)
  return { statement, algebra, direct: compileDirect(algebra) }
}

function parse(text: string, statement: Statement, graph: ShapesGraph): Operation {
  try {
    return toAlgebra((parser ??= new Parser()).parse(text), {
      quads: true,
      blankToVariable: true,
    }) as unknown as Operation
  } catch (error) {
    const prefix = /^Unknown prefix: ?(\S*)$/.exec((error as Error).message)?.[1]
    if (prefix === undefined) throw badQuery(statement, error)
    const undeclared = refuse(UNDECLARED_PREFIX, statement, { prefix })
    const namespace = Object.hasOwn(graph.prefixes, prefix) ? `<${escapeIri(graph.prefixes[prefix]!)}>` : undefined
    const declaration = `PREFIX ${prefix}: ${namespace} `
    if (namespace === undefined || text.includes(declaration)) throw undeclared
    // The shapes are well-formed if an import that was not given declares the prefix.
    const mayBeImported = graph.lacksImports && graph.about(statement.subject).has('prefixes')
    graph.faults.readAs(statement, undeclared, namespace, !mayBeImported)
    return parse(declaration + text, statement, graph)
  }
}

export function badQuery(statement: Statement, error: unknown): Error {
  const message = error instanceof Error ? error.message : String(error)
  // Drop the parser's long list of expected tokens, and keep the one that it found.
  return refuse(BAD_QUERY, statement, { reason: abbreviate(message.replace(/Expecting.*but found/s, 'found'), 200) })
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
