import type { Prefixes } from './namespaces.js'
import type { DcRecord } from './record.js'
import type { Statement } from './statement.js'
import type { Resource, Term } from './terms.js'

/** Statements to look things up in: one record, or the whole input. Named graphs are read as their union. */
export interface Graph {
  /** The statements about a node, in source order. The same triple may come twice. */
  outgoing(subject: Term): readonly Statement[]
  /** The statements whose value is a node. */
  incoming(object: Term): readonly Statement[]
  /** Each subject once, in order of first appearance. */
  subjects(): Iterable<Resource>
  /** The only nodes to validate, when the rest of the graph is there just to be looked up. */
  readonly scope?: readonly Resource[]
  /** Those that the input declares, for messages. */
  readonly prefixes?: Prefixes
}

/** The part of `Graph` needed to follow value nodes. */
export type Lookup = Pick<Graph, 'outgoing'>

/** The graph of one record. It costs nothing to make, and indexes only a record that has value nodes. */
export class RecordGraph implements Graph {
  private bySubject: Map<string, Statement[]> | undefined
  private readonly flat: boolean

  constructor(
    private readonly record: DcRecord,
    readonly prefixes?: Prefixes,
  ) {
    const { subject, statements } = record
    this.flat = statements.every((statement) => statement.subject === subject)
  }

  outgoing(subject: Term): readonly Statement[] {
    if (subject.termType === 'Literal') return NONE
    if (this.flat) return subject.equals(this.record.subject) ? this.record.statements : NONE
    return this.index().get(resourceKey(subject)) ?? NONE
  }

  incoming(object: Term): readonly Statement[] {
    return this.record.statements.filter((statement) => statement.object.equals(object))
  }

  subjects(): Iterable<Resource> {
    if (this.flat) return this.record.statements.length > 0 ? [this.record.subject] : []
    return Array.from(this.index().values(), (statements) => statements[0]!.subject)
  }

  private index(): Map<string, Statement[]> {
    if (this.bySubject !== undefined) return this.bySubject
    this.bySubject = new Map()
    for (const statement of this.record.statements) {
      const key = resourceKey(statement.subject)
      const known = this.bySubject.get(key)
      if (known === undefined) this.bySubject.set(key, [statement])
      else known.push(statement)
    }
    return this.bySubject
  }
}

const NONE: readonly Statement[] = []

// A blank node label never has a colon and an IRI always does, so the value alone is a unique key.
const resourceKey = (node: Resource): string => node.value
