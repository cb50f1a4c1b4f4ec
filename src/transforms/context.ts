import type { Graph } from '../model/graph.js'
import { RDFS_SUB_PROPERTY_OF } from '../model/namespaces.js'
import type { DcRecord } from '../model/record.js'
import { Statement } from '../model/statement.js'
import { namedNode } from '../model/terms.js'
import type { Hierarchy } from '../vocabulary/hierarchy.js'
import { findTerm } from '../vocabulary/ontology.js'

/**
 * The record with what a writer cannot look up for itself: what its properties refine, and what the rest of the
 * graph says about its values.
 */
export function withContext(record: DcRecord, hierarchy: Hierarchy, graph: Graph | undefined): DcRecord {
  const context = new Set(record.context)
  const properties = new Set<string>()
  for (const { predicate, object } of record.statements) {
    if (findTerm(predicate.value) === undefined) properties.add(predicate.value)
    if (object.termType !== 'NamedNode' || object.equals(record.subject)) continue
    for (const about of graph?.outgoing(object) ?? []) context.add(about)
  }
  for (const property of properties) {
    for (const parent of hierarchy.parents(property)) {
      context.add(new Statement(namedNode(property), RDFS_SUB_PROPERTY_OF, namedNode(parent)))
      if (findTerm(parent) === undefined) properties.add(parent)
    }
  }
  return { ...record, context: [...context] }
}
