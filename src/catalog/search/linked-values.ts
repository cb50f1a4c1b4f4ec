import { type Lookup, RecordGraph } from '../../model/graph.js'
import { DC, SKOS } from '../../model/namespaces.js'
import type { DcRecord } from '../../model/record.js'
import type { Term } from '../../model/terms.js'
import type { Hierarchy } from '../../vocabulary/hierarchy.js'
import { simpleValues } from '../../vocabulary/value-text.js'

export const [PREF_LABEL, BROADER] = [SKOS + 'prefLabel', SKOS + 'broader']

const ELEMENTS = new Set(['creator', 'contributor', 'publisher', 'subject', 'coverage'].map((name) => DC + name))

/** A person, organisation, concept or place that a record links to. */
export interface LinkedValue {
  /** The IRI of the element that links to it. */
  readonly element: string | undefined
  /** What the record calls it. */
  readonly texts: readonly string[]
  /** It, and then every concept above it. */
  readonly concepts: readonly { iri: string; preferred: string | undefined }[]
}

export const objectsOf = (node: Term, property: string, graph: Lookup): Term[] =>
  graph.outgoing(node).flatMap(({ predicate, object }) => (predicate.value === property ? object : []))

/** @param record one that has its context among its statements */
export function linkedValuesOf(record: DcRecord, hierarchy: Hierarchy): LinkedValue[] {
  const values: LinkedValue[] = []
  let graph: RecordGraph | undefined
  for (const { subject, predicate, object } of record.statements) {
    if (object.termType !== 'NamedNode' || !subject.equals(record.subject) || object.equals(subject)) continue
    const element = hierarchy.elementOf(predicate.value)
    const lookup = (graph ??= new RecordGraph(record))
    if (!ELEMENTS.has(element!) && objectsOf(object, PREF_LABEL, lookup).length === 0) continue
    const texts = simpleValues(object, lookup).flatMap(({ termType, value }) => (termType === 'Literal' ? value : []))
    if (texts.length === 0) continue
    const line = new Map<string, Term>([[object.value, object]])
    for (const node of line.values()) {
      for (const above of objectsOf(node, BROADER, lookup))
        if (above.termType === 'NamedNode') line.set(above.value, above)
    }
    const concepts = Array.from(line, ([iri, node]) => ({ iri, preferred: preferredLabelOf(node, lookup) }))
    values.push({ element, texts, concepts })
  }
  return values
}

/** Of several, the first in the order of their languages, so that all records agree. */
export function preferredLabelOf(node: Term, graph: Lookup): string | undefined {
  const labels = objectsOf(node, PREF_LABEL, graph).filter((label) => label.termType === 'Literal')
  return labels.sort((one, other) => (one.language < other.language ? -1 : 1))[0]?.value
}
