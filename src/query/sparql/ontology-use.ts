import { DCAM, DCKIT, OWL, RDF, RDFS, SKOS } from '../../model/namespaces.js'
import { COAR } from '../../vocabulary/coar.js'
import type { ParsedQuery } from './parse.js'

/** Properties and classes that show that a query is about the ontology. */
const SCHEMA_TERMS = new Set([
  ...['subPropertyOf', 'subClassOf', 'range', 'domain', 'Class', 'Datatype'].map((name) => RDFS + name),
  ...['rangeIncludes', 'domainIncludes', 'VocabularyEncodingScheme'].map((name) => DCAM + name),
  RDF + 'Property',
  OWL + 'inverseOf',
  SKOS + 'definition',
  DCKIT + 'encodingScheme',
])

/**
 * Whether a query asks about terms, and not only about records: a pattern uses the schema's own vocabulary, or its
 * subject is a term or a variable that another pattern uses as a property.
 * @param terms the IRIs that the ontology describes
 */
export function asksAboutTerms({ patterns }: ParsedQuery, terms: ReadonlySet<string>): boolean {
  const properties = new Set(patterns.flatMap(({ predicate }) => predicate))
  const isTerm = (name: string): boolean => terms.has(name) || (name.startsWith('?') && properties.has(name))
  return patterns.some(
    ({ subject, predicate, object }) =>
      subject.some(isTerm) || [...predicate, ...object].some((name) => SCHEMA_TERMS.has(name)),
  )
}

/** Whether a query names a COAR concept and asks for labels or the hierarchy. */
export function asksAboutCoar({ iris }: ParsedQuery): boolean {
  const uses = (namespace: string): boolean => [...iris].some((iri) => iri.startsWith(namespace))
  return uses(COAR) && uses(SKOS)
}
