import type { ValuePreferences } from '../model/value-preferences.js'
import { conceptOf, euRepoTermOf } from './concepts.js'

/** The access right that a text names, in COAR or info:eu-repo. The other vocabularies have none. */
export function suggestAccessLevel(text: string, vocabulary: ValuePreferences['types']): string | undefined {
  if (vocabulary !== 'coar' && vocabulary !== 'eu-repo') return undefined
  const concept = conceptOf(text, 'access')
  return concept && (vocabulary === 'coar' ? concept.iri : euRepoTermOf(concept))
}
