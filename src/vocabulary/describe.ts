import type { Translations } from '../support/message.js'
import { asElement, type TermInfo, type TermKind } from './ontology.js'
import { type TermReference, Vocabulary, type VocabularyOptions } from './vocabulary.js'

/** All that is known about one term, as plain data. What does not apply is absent, or an empty list. */
export interface TermDescription extends TermReference {
  kind: TermKind
  labels: Translations
  definition?: string
  /** What it is declared to refine. */
  parents: TermReference[]
  /** All that refines it, at any depth, nearest first. */
  refinements: TermReference[]
  ranges: TermReference[]
  /** For a property, the encoding schemes that qualify it. */
  schemes: TermReference[]
  /** For an encoding scheme, the properties that it qualifies. */
  qualifies: TermReference[]
  reciprocal?: TermReference
  /** Content, intellectual property or instantiation, in the chosen language. */
  group?: string
  /** The element that dumb-down gives; absent for a property that it leaves out. */
  dumbDown?: TermReference
}

/**
 * One term, by its name, IRI or label in English, Spanish or Catalan.
 * @throws a `DckitError` that suggests the nearest term, if there is no such term
 */
export function describeTerm(name: string, options: VocabularyOptions = {}): TermDescription {
  const vocabulary = new Vocabulary(options)
  const { hierarchy, language, terms } = vocabulary
  const term = vocabulary.find(name)
  const { iri, kind, labels } = term
  const references = (iris: readonly string[]): TermReference[] => iris.map((other) => vocabulary.reference(other))

  const definition = term.definitions?.[language]
  const element = hierarchy.elementOf(iri)
  const group = element === undefined ? undefined : terms.get(element)?.group?.labels[language]
  const reciprocal = term.reciprocal ?? [...terms.values()].find((other) => other.reciprocal === iri)?.iri
  const qualified = [...terms.values()].filter((other) => other.schemes.includes(iri) && !isTwin(other))

  return {
    ...vocabulary.reference(iri),
    kind,
    labels,
    ...(definition !== undefined && { definition }),
    parents: references(hierarchy.parents(iri)),
    refinements: references(hierarchy.descendants(iri)),
    ranges: references(term.ranges),
    schemes: references(term.schemes),
    qualifies: references(qualified.map((property) => property.iri)),
    ...(reciprocal !== undefined && { reciprocal: vocabulary.reference(reciprocal) }),
    ...(group !== undefined && { group }),
    ...(element !== undefined && { dumbDown: vocabulary.reference(element) }),
  }
}

const isTwin = ({ iri }: TermInfo): boolean => asElement(iri) !== iri
