/** How a profile wants values written. Suggestions and `--fix` aim at this. */
export interface ValuePreferences {
  readonly languages: 'ISO639-3' | 'ISO639-2' | 'RFC5646'
  readonly types: 'dcmi' | 'usal' | 'eu-repo' | 'coar'
  /** With several profiles, the vocabularies of type that the others want. */
  readonly otherTypes?: readonly ValuePreferences['types'][]
  /** Whether a date may have a time part. */
  readonly times: boolean
}

export const DEFAULT_PREFERENCES: ValuePreferences = { languages: 'ISO639-3', types: 'dcmi', times: true }
