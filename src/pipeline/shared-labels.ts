import type { DcRecord } from '../model/record.js'
import { Statement } from '../model/statement.js'
import { DEFAULT_GRAPH, literal, namedNode } from '../model/terms.js'
import { KeyTable } from '../support/key-table.js'

// What linked records say about their values, such as a label, is said once in a document. The threads take it out of
// the records, and the main thread writes after each batch what is new.

/** A literal has a datatype; a link has none. */
type Row = [graph: string, subject: string, predicate: string, object: string, language?: string, datatype?: string]

/** The records without what they say about other IRIs, and that as lines of JSON, each once. */
export function takeLabels(records: readonly DcRecord[]): { records: DcRecord[]; labels: string[] } {
  const labels = new Set<string>()
  // Most records repeat the label that the same IRI had last, and comparing is far quicker than making its line.
  const latest = new Map<string, Statement>()
  const bare = records.map((record) => {
    const statements = record.statements.filter((statement) => {
      const { graph, subject, predicate, object } = statement
      if (subject.termType !== 'NamedNode' || subject.equals(record.subject)) return true
      if (object.termType === 'BlankNode' || graph.termType === 'BlankNode') return true
      if (latest.get(subject.value)?.equals(statement)) return false
      latest.set(subject.value, statement)
      const row: Row = [graph.value, subject.value, predicate.value, object.value]
      if (object.termType === 'Literal') row.push(object.language, object.datatype.value)
      labels.add(JSON.stringify(row))
      return false
    })
    return statements.length === record.statements.length ? record : { ...record, statements }
  })
  return { records: bare, labels: [...labels] }
}

/** Remembers which labels a document has. */
export class StatedLabels {
  private readonly stated = new KeyTable()

  /** One description for each subject of the labels that are new. */
  add(labels: readonly string[]): DcRecord[] {
    const bySubject = new Map<string, Statement[]>()
    for (const label of labels) {
      if (this.stated.add(label) !== undefined) continue
      const [graph, subject, predicate, value, language, datatype] = JSON.parse(label) as Row
      const object = datatype === undefined ? namedNode(value) : literal(value, language || namedNode(datatype))
      const graphName = graph === '' ? DEFAULT_GRAPH : namedNode(graph)
      const statement = new Statement(namedNode(subject), namedNode(predicate), object, graphName)
      if (bySubject.get(subject)?.push(statement) === undefined) bySubject.set(subject, [statement])
    }
    return Array.from(bySubject.values(), (statements) => {
      return { subject: statements[0]!.subject, statements, place: { file: '' }, auxiliary: true }
    })
  }
}
