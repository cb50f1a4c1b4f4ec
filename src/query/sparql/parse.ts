import { Parser } from '@traqula/parser-sparql-1-1'
import { DckitError } from '../../model/error.js'
import { escapeIri, isAbsoluteIri } from '../../model/iri.js'
import { COMMON_PREFIXES, DCTERMS, localNamespace, XSD } from '../../model/namespaces.js'
import { abbreviate } from '../../support/message.js'
import { namespacesByPrefix } from '../../vocabulary/name-tables.js'
import { BAD_SPARQL, NO_UPDATES, NOT_ALLOWED, UNEXPECTED_TEXT, UNFINISHED } from './messages.js'
import { withoutComments } from './query-text.js'

/** What a query gives: rows, true or false, or triples. */
export type QueryForm = 'select' | 'ask' | 'graph'

/** A triple pattern. Each position lists its IRIs, of which a path has several, or its `?variable`. */
type Pattern = Record<'subject' | 'predicate' | 'object', string[]>

/** The graphs that a query runs on. */
export interface Dataset {
  defaultGraphs: string[]
  namedGraphs: string[]
}

/** A standard, read-only query that reaches nothing outside its dataset. */
export interface ParsedQuery {
  /** Without comments, and with the BASE and the usual prefixes that it needs and left undeclared. */
  readonly text: string
  readonly form: QueryForm
  readonly limit: number
  readonly offset: number
  readonly hasFrom: boolean
  readonly iris: ReadonlySet<string>
  /** The patterns of WHERE, plus one for each resource that DESCRIBE names. */
  readonly patterns: readonly Pattern[]
}

/** A node of the syntax tree, with the fields that are read here. */
interface Syntax {
  type?: string
  subType?: string
  key?: string
  prefix?: string
  value?: unknown
  operator?: string
  function?: Syntax
  subject?: Syntax
  predicate?: Syntax
  object?: Syntax
}

let parser: Parser | undefined

/**
 * @param base gives the prefix `local:` its namespace
 * @param baseIri what relative IRIs are resolved against, unless the query has a BASE
 */
export function parseQuery(written: string, base?: string, baseIri = base): ParsedQuery {
  const usual = new Map([
    ...namespacesByPrefix(),
    ...Object.entries({ ...COMMON_PREFIXES, dct: DCTERMS, local: localNamespace(base) }),
  ])
  const text = withoutComments(written)
  const tree = parse(text, usual)
  const nodes = nodesIn(tree)
  const declared = new Map(
    nodes.filter(({ subType }) => subType === 'prefix').map(({ key, value }) => [key, (value as Syntax).value]),
  )
  const iriOf = ({ prefix, value }: Syntax): string =>
    prefix === undefined
      ? String(value)
      : (declared.get(prefix) ?? usual.get(prefix)) + String(value).replaceAll('\\', '')
  for (const node of nodes) checkAllowed(node, iriOf)

  const names = nodes.filter(({ subType }) => subType === 'namedNode')
  const undeclared = new Set(
    names.flatMap(({ prefix }) => (prefix === undefined || declared.has(prefix) ? [] : prefix)),
  )
  const iris = new Set(names.map(iriOf))
  const needsBase = ![...iris].every(isAbsoluteIri) || nodes.some(({ operator }) => /^[iu]ri$/i.test(operator ?? ''))
  const prologue = [
    ...(needsBase && baseIri !== undefined ? [`BASE <${escapeIri(baseIri)}> `] : []),
    ...[...undeclared].map((prefix) => `PREFIX ${prefix}: <${escapeIri(usual.get(prefix)!)}> `),
  ]
  const { limit = Infinity, offset = 0 } = tree.solutionModifiers.limitOffset ?? {}
  const described = tree.subType === 'describe' ? [{ subject: tree.variables as Syntax }] : []
  return {
    text: prologue.join('') + text,
    form: tree.subType === 'select' || tree.subType === 'ask' ? tree.subType : 'graph',
    limit,
    offset,
    hasFrom: tree.datasets.clauses.length > 0,
    iris,
    patterns: [...nodesIn(tree.where).filter(({ type }) => type === 'triple'), ...described].map((triple) =>
      patternOf(triple, iriOf),
    ),
  }
}

function parse(text: string, prefixes: Map<string, string>): Extract<ReturnType<Parser['parse']>, { type: 'query' }> {
  if (text.trim() === '') throw new DckitError(UNFINISHED)
  parser ??= new Parser({ lexerConfig: { positionTracking: 'full' } })
  let tree
  try {
    tree = parser.parse(text, { prefixes: Object.fromEntries(prefixes) })
  } catch (error) {
    throw syntaxError((error as Error).message, text)
  }
  if (tree.type === 'query') return tree
  throw new DckitError(tree.updates.some(({ operation }) => operation !== undefined) ? NO_UPDATES : UNFINISHED)
}

/** Shortens the parser's message, which lists every token that it expected. */
function syntaxError(message: string, text: string): DckitError {
  const offset = /^unexpected character.* at offset: (\d+)/s.exec(message)?.[1]
  if (offset !== undefined) {
    const word = /^\S*/.exec(text.slice(Number(offset)))![0]
    const line = text.slice(0, Number(offset)).split('\n').length
    return new DckitError(UNEXPECTED_TEXT, { text: abbreviate(word, 40), line })
  }
  const line = /^Parse error on line (\d+)/.exec(message)?.[1]
  const found = /but found(?::| -->) '?(.*?)'?(?: <--)?$/s.exec(message)?.[1]
  if (found === '') return new DckitError(UNFINISHED)
  if (found === undefined || line === undefined) return new DckitError(BAD_SPARQL, { reason: abbreviate(message, 200) })
  return new DckitError(UNEXPECTED_TEXT, { text: abbreviate(found, 40), line })
}

/** Allows only casts among functions named by IRI: any other would be a store-specific extension. */
function checkAllowed(node: Syntax, iriOf: (name: Syntax) => string): void {
  if (node.subType === 'service') throw new DckitError(NOT_ALLOWED, { feature: 'SERVICE' })
  if (node.subType !== 'functionCall' || iriOf(node.function!).startsWith(XSD)) return
  throw new DckitError(NOT_ALLOWED, { feature: `<${abbreviate(iriOf(node.function!))}>()` })
}

function patternOf({ subject, predicate, object }: Syntax, iriOf: (name: Syntax) => string): Pattern {
  const termsOf = (position: Syntax | undefined): string[] =>
    nodesIn(position?.type === 'tripleCollection' ? undefined : position).flatMap((node) => {
      if (node.subType === 'variable') return `?${String(node.value)}`
      return node.subType === 'namedNode' ? iriOf(node) : []
    })
  return { subject: termsOf(subject), predicate: termsOf(predicate), object: termsOf(object) }
}

function nodesIn(tree: unknown): Syntax[] {
  const nodes = new Set([tree])
  for (const node of nodes) {
    for (const part of Object.values(node ?? {})) if (typeof part === 'object' && part !== null) nodes.add(part)
  }
  return tree === undefined ? [] : ([...nodes] as Syntax[])
}
