import type { Graph } from '../model/graph.js'
import type { DcRecord } from '../model/record.js'
import type { Statement } from '../model/statement.js'
import type { Resource } from '../model/terms.js'
import { isBareRemark } from './supporting.js'

/**
 * Divides a graph into records: each IRI subject, and each blank node that nothing mentions, with the blank nodes
 * reachable from it. Each statement is in exactly one record. @param graphLabels the blank nodes that name graphs
 */
export function* regroup(graph: Graph, graphLabels: ReadonlySet<string>): Generator<DcRecord> {
  const taken = new Set<string>()

  function describe(root: Resource): DcRecord {
    const statements: Statement[] = []
    const own = graph.outgoing(root)
    const pending = own.toReversed()
    let sharesBlankNodes = false
    if (root.termType === 'BlankNode') {
      taken.add(root.value)
      sharesBlankNodes = graphLabels.has(root.value) || graph.incoming(root).length > 0
    }
    for (let statement = pending.pop(); statement !== undefined; statement = pending.pop()) {
      statements.push(statement)
      const { object } = statement
      if (statement.graph.termType === 'BlankNode') sharesBlankNodes = true
      if (object.termType !== 'BlankNode') continue
      sharesBlankNodes ||= taken.has(object.value) || graphLabels.has(object.value) || graph.incoming(object).length > 1
      if (taken.has(object.value)) continue
      taken.add(object.value)
      for (const nested of graph.outgoing(object).toReversed()) pending.push(nested)
    }
    const { file, line } = own[0]!.place
    const auxiliary = isBareRemark(statements) && graph.incoming(root).length > 0
    return { subject: own[0]!.subject, statements, place: { file, line }, sharesBlankNodes, auxiliary }
  }

  for (const subject of graph.subjects()) {
    if (subject.termType === 'NamedNode' || graph.incoming(subject).length === 0) yield describe(subject)
  }
  // What remains are blank node cycles that no record reaches.
  for (const subject of graph.subjects()) {
    if (subject.termType === 'BlankNode' && !taken.has(subject.value)) yield describe(subject)
  }
}
