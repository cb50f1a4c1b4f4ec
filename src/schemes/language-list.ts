import { languageNamed, parseLanguageCode } from './iso639.js'
import { readLanguage } from './language.js'

const DIVIDER = /,? (?:and|y|i|e|et) | ?[,/+&] ?/

/** The parts of `spa, eng` or `English and Spanish`; undefined unless each is certainly a language of its own. */
export function listedLanguages(text: string): string[] | undefined {
  const parts = text.split(DIVIDER)
  if (parts.length === 1 || !parts.every(isSurelyLanguage) || readLanguage(text) !== undefined) return undefined
  return parts.length === 2 && mayBeOneLanguage(parts[0]!, parts[1]!) ? undefined : parts
}

/** Outside ISO 639-2 nearly any three letters are a code: `etc` is Etchemin. */
function isSurelyLanguage(part: string): boolean {
  const language = readLanguage(part)?.language
  return language !== undefined && (language.part2B !== undefined || language !== parseLanguageCode(part.slice(0, 3)))
}

/**
 * `Arabic, Egyptian` is one inverted name, and `pt/BR` is more likely Brazilian Portuguese than Portuguese and Breton.
 */
function mayBeOneLanguage(first: string, second: string): boolean {
  if ((languageNamed(`${first} ${second}`) ?? languageNamed(`${second} ${first}`)) !== undefined) return true
  const locale = `${first}-${second}`
  const inCapitals = locale === locale.toUpperCase()
  return readLanguage(inCapitals ? locale.toLowerCase() : locale)?.region !== undefined
}
