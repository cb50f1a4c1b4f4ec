import ontologyFiles from '#shipped/ontology'
import { OWL, SKOS } from '../model/namespaces.js'
import type { Statement } from '../model/statement.js'
import { shippedGraph } from '../platform/shipped-graph.js'
import { lazy } from '../support/lazy.js'
import { LANGUAGES, type Translations } from '../support/message.js'
import { Descriptions } from './descriptions.js'

// COAR's three vocabularies. Each is read from ontology/coar/ when it is first asked for.

/** A resource type, an access right or a version. */
export type ConceptKind = 'type' | 'access' | 'version'

export const CONCEPT_KINDS: readonly ConceptKind[] = ['type', 'access', 'version']

export const COAR = 'http://purl.org/coar/'

export const COAR_NAMESPACES: Readonly<Record<ConceptKind, string>> = {
  type: `${COAR}resource_type/`,
  access: `${COAR}access_right/`,
  version: `${COAR}version/`,
}

export interface Concept {
  readonly iri: string
  readonly kind: ConceptKind
  /** COAR's preferred labels. */
  readonly labels: Translations
  /** Every label, preferred or not, in English, Spanish and Catalan. */
  readonly names: readonly string[]
  /** Its labels in other languages. */
  readonly foreignNames: readonly string[]
  readonly broader: string | undefined
  /** COAR has withdrawn it. Records still use it. */
  readonly deprecated: boolean
}

const FILES = { type: 'resource-types', access: 'access-rights', version: 'versions' }

export function coarStatements(kind: ConceptKind): Statement[] {
  return shippedGraph(ontologyFiles[`coar/${FILES[kind]}.ttl`]!)
}

const VOCABULARIES = {
  type: lazy(() => readConcepts('type')),
  access: lazy(() => readConcepts('access')),
  version: lazy(() => readConcepts('version')),
}

/** The concepts of one vocabulary, by IRI. */
export function coarConcepts(kind: ConceptKind): ReadonlyMap<string, Concept> {
  return VOCABULARIES[kind]()
}

function readConcepts(kind: ConceptKind): Map<string, Concept> {
  const skos = new Descriptions(coarStatements(kind))
  const concepts = skos.subjects().map((iri): Concept => {
    const labels = skos.texts(iri, SKOS + 'prefLabel', SKOS + 'altLabel')
    const isOurs = (tag: string): boolean => (LANGUAGES as readonly string[]).includes(tag)
    return {
      iri,
      kind,
      labels: skos.translations(iri, SKOS + 'prefLabel')!,
      names: labels.filter(({ language }) => isOurs(language)).map(({ value }) => value),
      foreignNames: labels.filter(({ language }) => !isOurs(language)).map(({ value }) => value),
      broader: skos.values(iri, SKOS + 'broader')[0],
      deprecated: skos.values(iri, OWL + 'deprecated').length > 0,
    }
  })
  return new Map(concepts.map((concept) => [concept.iri, concept]))
}
