import statusFile from '#shipped/data/status-equivalents.csv'
import { DCMITYPE } from '../model/namespaces.js'
import { lazy } from '../support/lazy.js'
import { memoize } from '../support/memo.js'
import { COAR, COAR_NAMESPACES, coarConcepts, type Concept, type ConceptKind } from '../vocabulary/coar.js'
import { readTable } from './tables.js'
import { allNames, keyOf, typeEquivalents } from './type-names.js'

// From any spelling of a resource type, an access right or a version to COAR's concept.

export const EU_REPO = 'info:eu-repo/semantics/'

const LONGEST = 150
const NONE: readonly Concept[] = []
const COAR_ADDRESS =
  /^(?:https?:\/\/)?(?:purl\.org\/coar|vocabularies\.coar-repositories\.org)\/(?:resource_type|access_right|version)\w*\/([\w-]+)\/?$/i
const EU_REPO_ADDRESS = /^https?:\/\/purl\.org\/(?:info:)?eu-repo\/semantics\//

/** Alternative labels that usually mean something else in a catalogue: a "folleto" is no letter to the editor. */
const MISLEADING = new Set(
  'paper comunicacion boletin folleto gaceta gacetilla cartel borrador presentacio prepublicacio'.split(' '),
)

const statuses = lazy(() =>
  readTable(statusFile, ',').map(([path = '', term = '', others = '']) => ({
    iri: COAR + path,
    euRepo: EU_REPO + term,
    names: [term, EU_REPO + term, ...others.split('|').filter(Boolean)],
  })),
)

const FINDERS = { type: finder('type'), access: finder('access'), version: finder('version') }

/**
 * The one concept that a text names: by its IRI, a label, or its equivalent in info:eu-repo, the USAL annex or DCMI's
 * types. A label of two concepts, such as "tesina", gives none.
 * @example conceptOf('info:eu-repo/semantics/doctoralThesis', 'type')?.labels.ca // 'tesi doctoral'
 */
export function conceptOf(text: string, kind: ConceptKind): Concept | undefined {
  const concepts = conceptsNamed(text, kind)
  return concepts.length === 1 ? concepts[0] : undefined
}

/** Every concept that a text may name. */
export function conceptsNamed(text: string, kind: ConceptKind): readonly Concept[] {
  return text.length > LONGEST ? NONE : FINDERS[kind](text)!
}

/** The concept that a type names or, for a type that COAR lacks, the nearest that includes it. */
export function nearestConcept(text: string): Concept | undefined {
  return conceptOf(text, 'type') ?? coarConcepts('type').get(allNames().get(keyOf(text))?.type.coarBroader ?? '')
}

/** A concept and all that include it, nearest first. */
export function withBroader(concept: Concept): Concept[] {
  const stated = typeEquivalents().find(({ coar }) => coar === concept.iri)?.coarBroader
  const broader = [stated, concept.broader].flatMap((iri) => coarConcepts(concept.kind).get(iri ?? '') ?? [])
  return [...new Set([concept, ...broader, ...broader.flatMap(withBroader)])]
}

/** The info:eu-repo term that means the same as a concept. */
export function euRepoTermOf({ iri, kind }: Concept): string | undefined {
  if (kind !== 'type') return statuses().find((status) => status.iri === iri)?.euRepo
  return typeEquivalents().find(({ coar }) => coar === iri)?.euRepo || undefined
}

/** What other vocabularies call a concept. */
export function equivalentsOf(concept: Concept): string[] {
  const rows = typeEquivalents().filter(({ coar }) => coar === concept.iri)
  const terms = rows.flatMap(({ dcmi, usalEnglish, usalSpanish }) => [
    dcmi && DCMITYPE + dcmi,
    usalEnglish,
    usalSpanish,
  ])
  return [...new Set([euRepoTermOf(concept) ?? '', ...terms])].filter(Boolean)
}

function finder(kind: ConceptKind): (text: string) => readonly Concept[] | undefined {
  const labels = lazy(() => byLabel(kind, ({ iri, names }) => [...names, ...statusNames(iri)]))
  const foreignLabels = lazy(() => byLabel(kind, ({ foreignNames }) => foreignNames))
  const withIri = (iri: string): Concept[] => [coarConcepts(kind).get(iri) ?? []].flat()
  return memoize((written) => {
    const text = written.trim()
    const id = COAR_ADDRESS.exec(text)?.[1]
    if (id !== undefined) return withIri(COAR_NAMESPACES[kind] + id)
    // DSpace writes a type with its ancestors, as text::thesis::doctoral thesis.
    const key = keyOf(text.replace(DCMITYPE, '').replace(EU_REPO_ADDRESS, EU_REPO).replace(/^.*::/, ''))
    const equivalent = kind === 'type' ? allNames().get(key)?.type.coar : undefined
    if (equivalent) return withIri(equivalent)
    if (kind === 'type' && MISLEADING.has(key)) return NONE
    return labels().get(key) ?? foreignLabels().get(key) ?? NONE
  })
}

const statusNames = (iri: string): string[] => statuses().find((status) => status.iri === iri)?.names ?? []

/** Where a withdrawn concept shares a label with a current one, the label means the current one. */
function byLabel(kind: ConceptKind, labelsOf: (concept: Concept) => readonly string[]): Map<string, Concept[]> {
  const named = new Map<string, Concept[]>()
  for (const concept of coarConcepts(kind).values()) {
    for (const key of new Set(labelsOf(concept).map(keyOf))) {
      const all = [...(named.get(key) ?? []), concept]
      const current = all.filter(({ deprecated }) => !deprecated)
      named.set(key, current.length > 0 ? current : all)
    }
  }
  return named
}
