import { DCMITYPE } from '../../model/namespaces.js'
import { readLanguage, writeLanguage } from '../../schemes/language.js'
import { isDcmiType, mainConcept, typeOrVersionOf } from '../../schemes/resource-type.js'
import { memoize } from '../../support/memo.js'
import { LANGUAGES, type Translations } from '../../support/message.js'
import { labelOf } from '../../vocabulary/ontology.js'
import type { Facet } from './facets.js'

// What the values of a facet mean, so that the spellings and translations of one thing count as one value.

interface KnownType {
  readonly iri: string
  readonly labels: Translations
}

/** A concept of COAR's, or a DCMI type that COAR lacks. */
export const typeNamed = memoize((text): KnownType | undefined => {
  // CollectionBuilder and CONTENTdm write a type with its broader one: "Image;StillImage".
  const parts = text.split(';').map((part) => part.trim())
  if (parts.length > 1) return parts.every((part) => typeOrVersionOf(part)) ? mainConcept(parts) : undefined
  const concept = typeOrVersionOf(text)
  if (concept !== undefined || !isDcmiType(text)) return concept
  const iri = DCMITYPE + text.replace(DCMITYPE, '')
  return { iri, labels: Object.fromEntries(LANGUAGES.map((one) => [one, labelOf(iri, one)])) as Translations }
})

const LANGUAGE_IRI = /^https?:\/\/(?:id\.loc\.gov\/vocabulary|lexvo\.org\/id)\/(?:iso639-\d|languages)\//

/** The shortest code of a language, without its region. */
export const languageCode = memoize((text) => {
  const language = readLanguage(text.replace(LANGUAGE_IRI, ''))?.language
  return language && writeLanguage({ language }, 'RFC5646')
})

export const MEANING_OF: Partial<Record<Facet, (value: string) => string | undefined>> = {
  type: (value) => typeNamed(value)?.iri,
  language: languageCode,
}
