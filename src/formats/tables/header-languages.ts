import { fold } from '../../support/spelling.js'

const NAMED = 'es en ca gl eu pt fr it de nl la el ru pl ar zh ja oc'.split(' ')
const NAMED_IN = ['en', 'es', 'ca', 'fr', 'pt']
const OTHER_NAMES = { castellano: 'es', castella: 'es', valenciano: 'ca', valencia: 'ca', cast: 'es', esp: 'es' }

let byName: Map<string, string> | undefined

/** Normalises a language code, if the language has a two-letter one: `es`, `en_US`, and `es` for `spa`. */
export function languageCode(text: string): string | undefined {
  const primary = /^([a-z]{2,3})(?:[-_](?:[a-z]{2}|[a-z]{4}|\d{3}))?$/i.exec(text)?.[1]
  // In a header, "id" and "no" mean identifier and number far more often than Indonesian and Norwegian.
  if (primary === undefined || /^(?:id|no)$/i.test(text)) return undefined
  const code = Intl.getCanonicalLocales(primary)[0]!
  const known = code.length === 2 && new Intl.DisplayNames('en', { type: 'language', fallback: 'none' }).of(code)
  return known ? code + text.slice(primary.length) : undefined
}

/** The language that words such as `English`, `en español` or `in French` name. */
export function namedLanguage(text: string): string | undefined {
  byName ??= new Map([...Object.entries(OTHER_NAMES), ...NAMED_IN.flatMap(namesIn)])
  return byName.get(fold(text).replace(/^(?:en|in|em) /, ''))
}

function namesIn(language: string): [string, string][] {
  const names = new Intl.DisplayNames(language, { type: 'language' })
  return NAMED.map((code) => [fold(names.of(code)!), code])
}
