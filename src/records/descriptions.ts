import {
  DC,
  DCAM_MEMBER_OF,
  DCTERMS,
  localTermName,
  RDF_VALUE,
  RDFS_LABEL,
  RDFS_SUB_CLASS_OF,
  RDFS_SUB_PROPERTY_OF,
  SKOS,
} from '../model/namespaces.js'
import type { DcRecord } from '../model/record.js'
import { Statement, type Triple } from '../model/statement.js'
import { namedNode } from '../model/terms.js'
import type { Hierarchy } from '../vocabulary/hierarchy.js'

// A graph describes more than records: also people, concepts, the labels of values, and its own vocabulary.

/** Properties that mark a value node. Record formats never put them on the record's own subject. */
export const VALUE_PROPERTIES: ReadonlySet<string> = new Set([
  RDF_VALUE.value,
  RDFS_LABEL.value,
  DCAM_MEMBER_OF.value,
  SKOS + 'prefLabel',
])

/** Whether a description has a Dublin Core property, a refinement of one, or a local one. */
export function isDublinCore({ subject, statements }: DcRecord, hierarchy: Hierarchy): boolean {
  return statements.some(({ subject: about, predicate: { value: property } }) => {
    if (!about.equals(subject)) return false
    if (property.startsWith(DC) || property.startsWith(DCTERMS)) return true
    return localTermName(property) !== undefined || hierarchy.elementOf(property) !== undefined
  })
}

/** Whether a statement declares one named property or class a refinement of another. */
export function isRefinement({ subject, predicate, object }: Statement): boolean {
  if (object.termType !== 'NamedNode' || subject.termType !== 'NamedNode') return false
  return predicate.equals(RDFS_SUB_PROPERTY_OF) || predicate.equals(RDFS_SUB_CLASS_OF)
}

/** Whether a description only declares a local qualifier, which formats other than RDF imply by its name. */
export function declaresLocalTerm({ subject, statements }: DcRecord): boolean {
  return localTermName(subject.value) !== undefined && statements.every(isRefinement)
}

/** Whether dumb-down uses all of a description: it only labels a value or declares a refinement. */
export function onlySupportsRecords({ statements }: DcRecord): boolean {
  return statements.every((statement) => VALUE_PROPERTIES.has(statement.predicate.value) || isRefinement(statement))
}

export function toTriple({ subject, predicate, object }: Statement): Triple {
  return [subject.value, predicate.value, object.value]
}

export function fromTriple([subject, predicate, object]: Triple): Statement {
  return new Statement(namedNode(subject), namedNode(predicate), namedNode(object))
}
