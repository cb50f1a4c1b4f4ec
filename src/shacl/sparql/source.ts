import { Readable } from '#platform/streams'
import type * as RDF from '@rdfjs/types'
import type { Graph } from '../../model/graph.js'
import { DCKIT } from '../../model/namespaces.js'
import { fromTerm } from '../../model/rdfjs.js'
import { Statement } from '../../model/statement.js'
import { blankNode, DEFAULT_GRAPH, type GraphName, literal, namedNode, type Term, termKey } from '../../model/terms.js'

/** The value of $shapesGraph. */
export const SHAPES_GRAPH = namedNode(DCKIT + 'shapesGraph')

/** Comunica puts this before the label of each blank node of its first source. */
const SCOPE = 'bc_0_'

/** Converts a term for the query engine, which compares language tags case-sensitively. */
export function toEngine(term: Term): Term {
  return term.termType === 'BlankNode' ? blankNode(SCOPE + term.value) : withLowerCaseTag(term)
}

export function fromEngine(term: RDF.Term): Term {
  return fromTerm(term, (label) => (label.startsWith(SCOPE) ? label.slice(SCOPE.length) : label))
}

export function withLowerCaseTag(term: Term): Term {
  return term.termType === 'Literal' && term.language !== '' ? literal(term.value, term.language.toLowerCase()) : term
}

type Pattern = (RDF.Term | null | undefined)[]

/** The data as the default graph and the shapes as a named one, for queries to read. */
export class QuerySource {
  /** A cache for patterns without a subject, which are costly and recur for each focus node. */
  private readonly found = new Map<string, Statement[]>()

  constructor(
    private readonly data: Graph,
    private readonly shapes: Graph,
  ) {}

  match(...pattern: Pattern): Readable {
    return Readable.from(this.find(pattern))
  }

  countQuads(...pattern: Pattern): number {
    return this.find(pattern).length
  }

  private find(pattern: Pattern): Statement[] {
    const [subject, predicate, object] = pattern.slice(0, 3).map((term) => (term ? fromEngine(term) : undefined))
    return this.statements(subject, predicate, object, pattern[3])
  }

  /** The statements that fit a pattern, each once. Without a name, those of both graphs. */
  statements(subject?: Term, predicate?: Term, object?: Term, name?: RDF.Term | null): Statement[] {
    const search = (): Statement[] => [
      ...(!name || DEFAULT_GRAPH.equals(name) ? matches(this.data, DEFAULT_GRAPH, subject, predicate, object) : []),
      ...(!name || SHAPES_GRAPH.equals(name) ? matches(this.shapes, SHAPES_GRAPH, subject, predicate, object) : []),
    ]
    if (subject !== undefined) return search()
    const key = JSON.stringify([predicate?.value, object && termKey(object), name?.value])
    if (!this.found.has(key)) this.found.set(key, search())
    return this.found.get(key)!
  }
}

function* matches(graph: Graph, name: GraphName, subject?: Term, predicate?: Term, object?: Term): Iterable<Statement> {
  for (const statements of candidates(graph, subject, object)) {
    const seen = new Set<string>()
    for (const statement of statements) {
      if (predicate?.equals(statement.predicate) === false || object?.equals(statement.object) === false) continue
      const key = [statement.subject, statement.predicate, statement.object].map(termKey).join(' ')
      if (seen.has(key)) continue
      seen.add(key)
      yield new Statement(statement.subject, statement.predicate, withLowerCaseTag(statement.object), name)
    }
  }
}

function* candidates(graph: Graph, subject?: Term, object?: Term): Iterable<readonly Statement[]> {
  if (subject !== undefined) yield graph.outgoing(subject)
  else if (object !== undefined) yield graph.incoming(object)
  else for (const each of graph.subjects()) yield graph.outgoing(each)
}
