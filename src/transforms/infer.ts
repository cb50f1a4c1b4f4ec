import { RDF_TYPE } from '../model/namespaces.js'
import type { DcRecord } from '../model/record.js'
import type { Statement } from '../model/statement.js'
import { type NamedNode, namedNode } from '../model/terms.js'
import type { Hierarchy } from '../vocabulary/hierarchy.js'
import { StatementList } from '../model/statement-list.js'

/** The record, followed by all that its statements imply through `rdfs:subPropertyOf` and `rdfs:subClassOf`. */
export function infer(record: DcRecord, hierarchy: Hierarchy): DcRecord {
  const closure = new StatementList([...record.statements])

  const addParents = (statement: Statement): void => {
    for (const parent of ancestorsOf(statement.predicate, hierarchy)) {
      closure.add(statement.derive(parent, statement.object))
    }
  }

  for (const statement of record.statements) addParents(statement)
  // This pass also sees the types that the first one inferred, from refinements of rdf:type.
  for (const statement of closure.statements.filter(({ predicate }) => predicate.value === RDF_TYPE.value)) {
    if (statement.object.termType !== 'NamedNode') continue
    for (const parent of ancestorsOf(statement.object, hierarchy)) {
      const typed = statement.derive(RDF_TYPE, parent)
      closure.add(typed)
      addParents(typed)
    }
  }
  // Drop the source's columns, which do not cover the inferred properties.
  return { ...record, statements: closure.statements, columns: undefined }
}

/** Keyed by the hierarchy's own cached arrays, so each hierarchy has its own entries. */
const nodes = new WeakMap<readonly string[], NamedNode[]>()

function ancestorsOf(term: NamedNode, hierarchy: Hierarchy): NamedNode[] {
  const iris = hierarchy.ancestors(term.value)
  let ancestors = nodes.get(iris)
  if (ancestors === undefined) {
    ancestors = iris.map(namedNode)
    nodes.set(iris, ancestors)
  }
  return ancestors
}
