import { RecordGraph } from '../../model/graph.js'
import { DCAM_MEMBER_OF, RDF_VALUE, RDFS_LABEL } from '../../model/namespaces.js'
import type { DcRecord } from '../../model/record.js'
import type { Statement } from '../../model/statement.js'
import { type Literal, type Resource } from '../../model/terms.js'
import { valueText } from '../../vocabulary/value-text.js'
import { isTyped } from '../rdf/literals.js'
import type { ExactValue } from './json-cell.js'

/** One statement of a record, with as much of its value's description as a cell can hold. */
export type Value = TextValue | LinkValue

export interface TextValue extends ExactValue {
  readonly statement: Statement
  readonly link?: undefined
}

export interface LinkValue {
  readonly statement: Statement
  readonly link: Resource
  /** Its `rdf:value` or `rdfs:label`. */
  readonly label?: Statement
}

/** Flattens a record. `leftOut` has the statements that no cell can hold. */
export function valuesOf(record: DcRecord): { values: Value[]; leftOut: Set<Statement> } {
  const { subject, statements } = record
  const leftOut = new Set<Statement>()
  for (const statement of statements) if (!isAbout(statement, subject)) leftOut.add(statement)
  const graph = new RecordGraph(record)
  const values: Value[] = []
  for (const statement of statements) {
    if (!isAbout(statement, subject)) continue
    const { object } = statement
    if (object.termType === 'Literal') {
      values.push({ statement, literal: object })
      continue
    }
    const about = object.equals(subject) ? [] : graph.outgoing(object)
    const label = about.find(isLabel)
    if (object.termType === 'NamedNode' || about.length === 0) {
      values.push({ statement, link: object, label })
      if (label !== undefined) for (const same of about) if (same.equals(label)) leftOut.delete(same)
      continue
    }
    const text = about.find((one) => one.predicate.equals(RDF_VALUE) && one.object.termType === 'Literal')
    const scheme = about.find((one) => one.predicate.equals(DCAM_MEMBER_OF) && one.object.termType === 'NamedNode')
    if (text === undefined || scheme?.object.termType !== 'NamedNode') {
      const readable = valueText(object, graph)
      values.push(readable ? { statement, literal: readable } : { statement, link: object })
    } else if (leftOut.delete(text) && leftOut.delete(scheme)) {
      values.push({ statement, literal: text.object as Literal, memberOf: scheme.object })
    } else leftOut.add(statement) // Two cells cannot share a node.
  }
  return { values, leftOut }
}

const isAbout = (statement: Statement, subject: Resource): boolean =>
  statement.subject === subject || statement.subject.equals(subject)

function isLabel({ predicate, object }: Statement): boolean {
  if (object.termType !== 'Literal' || isTyped(object)) return false
  return predicate.equals(RDF_VALUE) || predicate.equals(RDFS_LABEL)
}
