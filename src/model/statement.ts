import type * as RDF from '@rdfjs/types'
import { type Origin, type Place, placeAt } from './place.js'
import { DEFAULT_GRAPH, type GraphName, type NamedNode, type Resource, type Term } from './terms.js'

/** The origin of statements that did not come from any input. */
export const GENERATED: Origin = { file: '', kind: 'text' }

/** An RDF/JS quad with a source place: that of its object, where the format allows. */
export class Statement implements RDF.Quad {
  /** The statement that was read, when a transform made this one from it. */
  original: Statement | undefined = undefined

  constructor(
    public subject: Resource,
    readonly predicate: NamedNode,
    readonly object: Term,
    readonly graph: GraphName = DEFAULT_GRAPH,
    readonly origin: Origin = GENERATED,
    readonly line = 0,
    readonly column = 0,
    readonly row = 0,
  ) {}

  get termType(): 'Quad' {
    return 'Quad'
  }

  get value(): '' {
    return ''
  }

  get place(): Place {
    return placeAt(this.origin, this.line, this.column, this.row)
  }

  /** A statement with other terms, in the same graph and at the same place. */
  derive(predicate: NamedNode, object: Term, subject: Resource = this.subject): Statement {
    const derived = new Statement(subject, predicate, object, this.graph, this.origin, this.line, this.column, this.row)
    derived.original = this.original ?? this
    return derived
  }

  equals(other: RDF.Term | null | undefined): boolean {
    return (
      other?.termType === 'Quad' &&
      this.predicate.equals(other.predicate) &&
      this.object.equals(other.object) &&
      this.subject.equals(other.subject) &&
      this.graph.equals(other.graph)
    )
  }
}

/** Subject, predicate and object IRIs: a declaration as plain data, which can be sent between threads. */
export type Triple = readonly [string, string, string]
