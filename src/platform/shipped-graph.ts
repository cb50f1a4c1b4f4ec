import { Statement } from '../model/statement.js'
import { blankNode, literal, type NamedNode, namedNode, type Resource, type Term } from '../model/terms.js'

/** What scripts/compile-shipped.js writes. Numbers count into `terms`. */
interface CompiledGraph {
  terms: (string | [label: string] | [text: string, languageOrDatatype: string | number])[]
  triples: number[]
}

/** The statements of a Turtle file that ships with dckit, such as `#shipped/shapes/usal.ttl`. */
export function shippedGraph(file: () => string): Statement[] {
  const compiled = JSON.parse(file()) as CompiledGraph
  const terms: Term[] = []
  for (const term of compiled.terms) {
    if (typeof term === 'string') terms.push(namedNode(term))
    else if (term.length === 1) terms.push(blankNode(term[0]))
    else terms.push(literal(term[0], typeof term[1] === 'string' ? term[1] : (terms[term[1]] as NamedNode)))
  }
  const statements: Statement[] = []
  const term = (index: number): Term => terms[compiled.triples[index]!]!
  for (let index = 0; index < compiled.triples.length; index += 3) {
    statements.push(new Statement(term(index) as Resource, term(index + 1) as NamedNode, term(index + 2)))
  }
  return statements
}
