import { DCMITYPE } from '../model/namespaces.js'
import type { ValuePreferences } from '../model/value-preferences.js'
import { COAR, type Concept } from '../vocabulary/coar.js'
import { conceptOf, EU_REPO, euRepoTermOf, nearestConcept, withBroader } from './concepts.js'
import { allNames, annexNames, keyOf, typeEquivalents, type TypeName } from './type-names.js'

// From a resource type or a version in one vocabulary to its term in another.

/** Whether a text is the name or the IRI of a DCMI type. */
export function isDcmiType(text: string): boolean {
  const name = text.startsWith(DCMITYPE) ? text.slice(DCMITYPE.length) : text
  return name !== '' && typeEquivalents().some(({ dcmi }) => dcmi === name)
}

/**
 * The term that means exactly the same in a vocabulary. Failing that, a DCMI or info:eu-repo type in its right spelling.
 * @param inSpanish whether the value is tagged as Spanish, and so wants the annex's Spanish term
 */
export function suggestType(
  text: string,
  vocabulary: ValuePreferences['types'],
  inSpanish = false,
): string | undefined {
  if (vocabulary === 'coar') return conceptOf(text, 'type')?.iri
  const key = keyOf(text)
  const inAnnex = vocabulary === 'usal' ? annexNames().get(key) : undefined
  const name = inAnnex ?? allNames().get(key) ?? throughCoar(text)
  if (name === undefined) return undefined
  const { dcmi, usalEnglish, usalSpanish, euRepo } = name.type
  if (vocabulary === 'usal') {
    const spanish = name.spanish || (inAnnex === undefined && inSpanish)
    const term = (spanish && usalSpanish) || usalEnglish
    if (term !== '') return term
  }
  const wantsEuRepo = vocabulary === 'eu-repo' || key.startsWith('infoeurepo')
  return (wantsEuRepo && euRepo) || dcmi || undefined
}

/** A version in COAR or info:eu-repo. The other vocabularies have none. */
export function suggestVersion(text: string, vocabulary: ValuePreferences['types']): string | undefined {
  if (vocabulary !== 'coar' && vocabulary !== 'eu-repo') return undefined
  const version = versionOf(text)
  return version && (vocabulary === 'coar' ? version.iri : euRepoTermOf(version))
}

/** The version that a value of `dc:type` names. "Preprint" and "otros" name types first, and "AM" could be anything. */
export function versionOf(text: string): Concept | undefined {
  return text.length <= 2 || conceptOf(text, 'type') !== undefined ? undefined : conceptOf(text, 'version')
}

/** The concept that a value of `dc:type` names. */
export function typeOrVersionOf(text: string): Concept | undefined {
  return conceptOf(text, 'type') ?? versionOf(text)
}

/**
 * The one controlled type for a record that has these types: the same or, where the vocabulary lacks it, a broader one.
 * "Text" and "Thesis" have none in info:eu-repo, which would have to be told what kind.
 */
export function nearestType(texts: readonly string[], vocabulary: 'eu-repo' | 'coar'): string | undefined {
  const concept = mainConcept(texts)
  if (concept === undefined || vocabulary === 'coar') return concept?.iri
  const term = withBroader(concept).map(euRepoTermOf).find(Boolean)
  if (term !== undefined) return term
  const isBelow = ({ coar, euRepo }: TypeName['type']): boolean =>
    euRepo !== '' && withBroader(conceptOf(coar, 'type')!).includes(concept)
  return typeEquivalents().some(isBelow) ? undefined : `${EU_REPO}other`
}

/** What a record with these types is: COAR's IRIs count before info:eu-repo's terms, and those before labels. */
export function mainConcept(texts: readonly string[]): Concept | undefined {
  const known = (wanted: readonly string[]): Concept[] => wanted.flatMap((text) => nearestConcept(text) ?? [])
  const stated = known(texts.filter((text) => text.startsWith(COAR)))
  const candidates = stated.length > 0 ? stated : known([...texts.filter((text) => text.startsWith(EU_REPO)), ...texts])
  // A later type replaces an earlier one that says less.
  const saysLess = (concept: Concept, than: Concept): boolean =>
    withBroader(than).includes(concept) || (euRepoTermOf(concept) === `${EU_REPO}other` && than.labels.en !== 'text')
  return candidates.reduce<Concept | undefined>(
    (best, next) => (best === undefined || saysLess(best, next) ? next : best),
    undefined,
  )
}

function throughCoar(text: string): TypeName | undefined {
  // The IRI of a DCMI type is right as it is.
  const iri = text.startsWith(DCMITYPE) ? undefined : conceptOf(text, 'type')?.iri
  const type = iri === undefined ? undefined : typeEquivalents().find(({ coar }) => coar === iri)
  return type && { type, spanish: false }
}
