import type { DcRecord } from '../model/record.js'
import type { Statement } from '../model/statement.js'
import type { Resource } from '../model/terms.js'
import { type Body, rowOf, type StoredNode, type StoredStatement } from './body.js'
import { SignatureNumbers } from './signatures.js'

/** Turns records into the JSON of the `bodies` table. */
export class Encoder {
  private readonly signatures: SignatureNumbers

  /** @param numberSignature gives the id of an entry in the `forms` table */
  constructor(numberSignature: (text: string) => number) {
    this.signatures = new SignatureNumbers(numberSignature)
  }

  /** @param load keeps the labels of shared blank nodes apart from those of other loads */
  encode(record: DcRecord, load: number): string {
    const { subject, place, header, columns, declarations, statements } = record
    const node = record.sharesBlankNodes ? labelling(`l${load}`) : numbering()
    const body: Body = {
      subject: node(subject),
      place,
      header,
      columns: columns && this.signatures.ofColumns(columns),
      declarations: declarations?.map((declaration) => [declaration.subject.value, declaration.object.value]),
      statements: statements.map((statement) => this.encodeStatement(statement, record, node)),
    }
    return JSON.stringify(body)
  }

  /** @param context statements that were decoded from this catalogue, and so have their final labels */
  encodeContext(context: readonly Statement[], record: DcRecord): string {
    return JSON.stringify(context.map((statement) => this.encodeStatement(statement, record, labelling(''))))
  }

  private encodeStatement(
    statement: Statement,
    record: DcRecord,
    node: (term: Resource) => StoredNode,
  ): StoredStatement {
    const { subject, object, graph, column } = statement
    const line = statement.line - (record.place.line ?? 0)
    const row = statement.row - rowOf(record.place)
    const signature = this.signatures.ofStatement(statement, record.place.file)
    const value = object.termType === 'Literal' ? object.value : node(object)
    const about = subject === record.subject || subject.equals(record.subject) ? null : node(subject)
    if (graph.termType !== 'DefaultGraph') return [signature, value, line, column, row, about, node(graph)]
    return about === null ? [signature, value, line, column, row] : [signature, value, line, column, row, about]
  }
}

/** Rewrites the signature ids in an encoded body. */
export function renumber(json: string, translate: (number: number) => number): string {
  const body = JSON.parse(json) as Body
  if (body.columns !== undefined) body.columns = translate(body.columns)
  for (const statement of body.statements) statement[0] = translate(statement[0])
  return JSON.stringify(body)
}

function labelling(prefix: string): (node: Resource) => StoredNode {
  return ({ termType, value }) => (termType === 'NamedNode' ? value : `_:${prefix}${value}`)
}

function numbering(): (node: Resource) => StoredNode {
  let numbers: Map<string, number> | undefined
  return ({ termType, value }) => {
    if (termType === 'NamedNode') return value
    numbers ??= new Map()
    return numbers.get(value) ?? numbers.set(value, numbers.size).get(value)!
  }
}
