import type * as RDF from '@rdfjs/types'
import { DckitError } from '../../model/error.js'
import type { Graph } from '../../model/graph.js'
import type { Origin, Place } from '../../model/place.js'
import { fromQuad, type Quads } from '../../model/rdfjs.js'
import { Statement } from '../../model/statement.js'
import { type Resource, type Term, termKey } from '../../model/terms.js'
import { NOT_QUADS } from '../messages.js'
import { NONE } from '../values.js'

/** Not `GENERATED`, whose patterns are trusted. */
const NOWHERE: Origin = { file: '', kind: 'text' }

const sameLabel = (label: string): string => label

/** Blank nodes keep their labels, so that the caller can look them up. @param name what an error calls the quads */
export async function statementsOf(quads: Quads, name: string): Promise<Statement[]> {
  const statements: Statement[] = []
  const add = (quad: RDF.Quad): void => {
    if (quad?.predicate?.termType === undefined) throw new DckitError(NOT_QUADS, { name })
    statements.push(toStatement(quad))
  }
  if (typeof quads !== 'object' || quads === null) throw new DckitError(NOT_QUADS, { name })
  if (Symbol.iterator in quads) for (const quad of quads) add(quad)
  else if (Symbol.asyncIterator in quads) for await (const quad of quads) add(quad)
  else if ('on' in quads) (await gather(quads)).forEach(add)
  else throw new DckitError(NOT_QUADS, { name })
  return statements
}

/** The RDF/JS specification promises only events of a stream. */
function gather(stream: RDF.Stream): Promise<RDF.Quad[]> {
  const quads: RDF.Quad[] = []
  return new Promise((resolve, reject) => {
    stream.on('error', reject)
    stream.on('end', () => resolve(quads))
    stream.on('data', (quad) => quads.push(quad))
  })
}

function toStatement(quad: RDF.Quad & { place?: Place }): Statement {
  if (quad instanceof Statement && quad.origin.file !== '') return quad
  const bare = fromQuad(quad, sameLabel, NOWHERE)
  if (!quad.place?.file) return bare
  const { file, line, column, sheet, row, record, field } = quad.place
  const origin: Origin = { file, kind: record === undefined ? 'text' : 'marc', sheet, field }
  return new Statement(bare.subject, bare.predicate, bare.object, bare.graph, origin, line, column, record ?? row)
}

/** A graph of statements that are in memory already. It costs less to make than a `GraphIndex`. */
export class StatementGraph implements Graph {
  private readonly bySubject: Map<string, Statement[]>
  private byObject: Map<string, Statement[]> | undefined

  constructor(private readonly statements: readonly Statement[]) {
    this.bySubject = groupBy(statements, 'subject')
  }

  outgoing(subject: Term): readonly Statement[] {
    return subject.termType === 'Literal' ? NONE : (this.bySubject.get(termKey(subject)) ?? NONE)
  }

  incoming(object: Term): readonly Statement[] {
    return (this.byObject ??= groupBy(this.statements, 'object')).get(termKey(object)) ?? NONE
  }

  subjects(): Iterable<Resource> {
    return Array.from(this.bySubject.values(), (statements) => statements[0]!.subject)
  }
}

function groupBy(statements: readonly Statement[], position: 'subject' | 'object'): Map<string, Statement[]> {
  const groups = new Map<string, Statement[]>()
  for (const statement of statements) {
    const key = termKey(statement[position])
    if (groups.get(key)?.push(statement) === undefined) groups.set(key, [statement])
  }
  return groups
}
