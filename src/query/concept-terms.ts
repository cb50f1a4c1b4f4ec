import { DckitError } from '../model/error.js'
import { conceptsNamed, equivalentsOf } from '../schemes/concepts.js'
import type { Language } from '../support/message.js'
import { COAR, coarConcepts, type Concept, CONCEPT_KINDS } from '../vocabulary/coar.js'
import type { TermDescription } from '../vocabulary/describe.js'
import { AMBIGUOUS_TERM } from '../vocabulary/messages.js'
import { unbracketed } from '../vocabulary/names.js'
import type { TermNode } from '../vocabulary/tree.js'
import type { TermReference } from '../vocabulary/vocabulary.js'

// COAR's concepts, as `terms` shows them.

/** Undefined if no concept has that name. Throws a `DckitError` if several have. */
export function describeConcept(
  written: string,
  language: Language,
): (TermDescription & { equivalents: string[] }) | undefined {
  const name = unbracketed(written).replace(/^coar:/, COAR)
  const [concept, ...others] = CONCEPT_KINDS.map((kind) => conceptsNamed(name, kind)).find(({ length }) => length) ?? []
  if (concept === undefined) return undefined
  const references = (concepts: Concept[]): TermReference[] => concepts.map((one) => reference(one, language))
  if (others.length > 0) {
    const terms = references([concept, ...others]).map((one) => `${one.name} (${one.label})`)
    throw new DckitError(AMBIGUOUS_TERM, { name, terms: terms.join(', ') })
  }
  const below = narrower(concept)
  for (const child of below) below.push(...narrower(child))
  return {
    ...reference(concept, language),
    // The public list of kinds is closed, and a concept works as a class: records are of it, and others refine it.
    kind: 'class',
    labels: concept.labels,
    parents: references([coarConcepts(concept.kind).get(concept.broader ?? '') ?? []].flat()),
    refinements: references(below),
    ranges: [],
    schemes: [],
    qualifies: [],
    equivalents: equivalentsOf(concept),
  }
}

/** The resource types, access rights and versions, each under its broader concept. */
export function conceptTree(language: Language): TermNode[] {
  const draw = (concept: Concept): TermNode => ({
    ...reference(concept, language),
    children: narrower(concept).map(draw),
  })
  return CONCEPT_KINDS.flatMap((kind) => childrenOf(undefined, coarConcepts(kind))).map(draw)
}

const narrower = ({ iri, kind }: Concept): Concept[] => childrenOf(iri, coarConcepts(kind))

function childrenOf(iri: string | undefined, concepts: ReadonlyMap<string, Concept>): Concept[] {
  const children = [...concepts.values()].filter(({ broader }) => broader === iri)
  return children.sort((a, b) => (a.labels.en < b.labels.en ? -1 : 1))
}

function reference({ iri, labels }: Concept, language: Language): TermReference {
  return { iri, name: iri.replace(COAR, 'coar:'), label: labels[language] }
}
