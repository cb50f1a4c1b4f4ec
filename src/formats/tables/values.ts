import { RecordGraph } from '../../model/graph.js'
import type { Notify } from '../../model/diagnostic.js'
import { DCAM_MEMBER_OF, RDF_VALUE, RDFS_LABEL, shortName } from '../../model/namespaces.js'
import type { DcRecord } from '../../model/record.js'
import type { Statement } from '../../model/statement.js'
import { type Literal, type Resource } from '../../model/terms.js'
import { isNamePart, valueText } from '../../vocabulary/value-text.js'
import { statementPlace } from '../findings.js'
import { isTyped } from '../rdf/literals.js'
import type { ExactValue } from './json-cell.js'
import { NODE_AS_TEXT } from './messages.js'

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
export function valuesOf(record: DcRecord, notify: Notify): { values: Value[]; leftOut: Set<Statement> } {
  const { subject, statements } = record
  const leftOut = new Set<Statement>()
  for (const statement of statements) if (!isAbout(statement, subject)) leftOut.add(statement)
  const graph = new RecordGraph(record)
  const values: Value[] = []
  const noteAsText = (statement: Statement): void => {
    const path = statement.predicate.value
    const params = { property: shortName(path), count: 1 }
    notify({ problem: NODE_AS_TEXT, place: statementPlace(statement, record), params, path, once: path })
  }
  for (const statement of statements) {
    if (!isAbout(statement, subject)) continue
    const { object } = statement
    if (object.termType === 'Literal') {
      values.push({ statement, literal: object })
      continue
    }
    const about = object.equals(subject) ? [] : graph.outgoing(object)
    if (object.termType === 'NamedNode' || about.length === 0) {
      const labels = labelsOf(statement, about, statements)
      if (labels.length === 0) values.push({ statement, link: object })
      for (const label of labels) {
        values.push({ statement, link: object, label })
        for (const same of about) if (same.equals(label)) leftOut.delete(same)
      }
      continue
    }
    const text = about.find((one) => one.predicate.equals(RDF_VALUE) && one.object.termType === 'Literal')
    const scheme = about.find((one) => one.predicate.equals(DCAM_MEMBER_OF) && one.object.termType === 'NamedNode')
    if (text === undefined || scheme?.object.termType !== 'NamedNode') {
      const readable = valueText(object, graph)
      values.push(readable ? { statement, literal: readable } : { statement, link: object })
      if (readable === undefined) continue
      noteAsText(statement)
      const source = statements.find((one) => one.object === readable && !isAbout(one, subject))
      const parts = source ? [source] : about.filter(({ predicate }) => isNamePart(predicate.value))
      for (const written of [...about.filter((one) => one.object.equals(readable)), ...parts]) leftOut.delete(written)
    } else {
      // Two cells cannot share a node, so the second gets a copy.
      if (!(leftOut.delete(text) && leftOut.delete(scheme))) noteAsText(statement)
      values.push({ statement, literal: text.object as Literal, memberOf: scheme.object })
    }
  }
  return { values, leftOut }
}

const isAbout = (statement: Statement, subject: Resource): boolean =>
  statement.subject === subject || statement.subject.equals(subject)

/** A link is written once for each of its labels. If a table already repeated it so, each repeat keeps its own label. */
function labelsOf(link: Statement, about: readonly Statement[], statements: readonly Statement[]): Statement[] {
  const all = about.filter(isLabel)
  const labels = all.filter((label, index) => all.findIndex((other) => other.equals(label)) === index)
  if (labels.length < 2 || !statements.some((other) => other !== link && other.equals(link))) return labels
  const own = labels.filter(({ line, column }) => line === link.line && column === link.column)
  return own.length > 0 ? own : labels.slice(0, 1)
}

function isLabel({ predicate, object }: Statement): boolean {
  if (object.termType !== 'Literal' || isTyped(object)) return false
  return predicate.equals(RDF_VALUE) || predicate.equals(RDFS_LABEL)
}
