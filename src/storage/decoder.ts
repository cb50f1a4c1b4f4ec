import { RDFS_SUB_PROPERTY_OF } from '../model/namespaces.js'
import type { DcRecord } from '../model/record.js'
import { Statement } from '../model/statement.js'
import { blankNode, DEFAULT_GRAPH, Literal, namedNode, type Resource } from '../model/terms.js'
import { type Body, rowOf, type StoredNode, type StoredStatement } from './body.js'
import type { Database } from './database.js'
import { Signatures } from './signatures.js'

/** What decoding needs of a row. */
export interface StoredRow {
  key: string
  auxiliary: number
  shared: number
  body: string
  context?: string | null
}

export interface StoredRecord extends DcRecord {
  /** What other descriptions say of its values and properties: labels, shared blank nodes and refinements. */
  readonly context?: readonly Statement[]
}

export const refinement = (child: string, parent: string): Statement =>
  new Statement(namedNode(child), RDFS_SUB_PROPERTY_OF, namedNode(parent))

/** Turns the JSON of the `bodies` table into records. */
export class Decoder {
  private readonly signatures: Signatures

  /** @param scope the prefix of each blank node label */
  constructor(
    database: Database,
    private readonly scope = '',
  ) {
    this.signatures = new Signatures(database)
  }

  decode({ key, auxiliary, shared, body, context }: StoredRow): StoredRecord {
    const { subject: storedSubject, place, header, columns, declarations, statements } = JSON.parse(body) as Body
    const node = (stored: StoredNode): Resource => {
      if (typeof stored === 'number') return blankNode(`${this.scope}k${key}n${stored}`)
      return stored.startsWith('_:') ? blankNode(this.scope + stored.slice(2)) : namedNode(stored)
    }
    const subject = node(storedSubject)
    const decodeStatement = ([id, value, line, column, row, about, graph]: StoredStatement): Statement => {
      const signature = this.signatures.signature(id)
      const object = signature.datatype
        ? new Literal(value as string, signature.language, signature.datatype)
        : node(value)
      const read = new Statement(
        about === undefined || about === null ? subject : node(about),
        signature.madeFrom ?? signature.predicate,
        object,
        graph === undefined ? DEFAULT_GRAPH : node(graph),
        signature.originIn(place.file),
        line + (place.line ?? 0),
        column,
        row + rowOf(place),
      )
      return signature.madeFrom === undefined ? read : read.derive(signature.predicate, object)
    }
    return {
      subject,
      statements: statements.map(decodeStatement),
      place,
      key,
      header,
      declarations: declarations?.map(([child, parent]) => refinement(child, parent)),
      sharesBlankNodes: shared === 1,
      auxiliary: auxiliary === 1,
      columns: columns === undefined ? undefined : this.signatures.columns(columns),
      context: context ? (JSON.parse(context) as StoredStatement[]).map(decodeStatement) : undefined,
    }
  }
}
