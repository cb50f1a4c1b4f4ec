import languagesFile from '#shipped/data/languages.tsv'
import iso6393 from '../platform/packages/iso-639-3.cjs'
import { lazy } from '../support/lazy.js'
import { fold } from '../support/spelling.js'
import { readTable } from './tables.js'

/** A language, with its code in each part of ISO 639 that has it. */
export interface LanguageCodes {
  /** In English. */
  readonly name: string
  readonly part1?: string
  /** The bibliographic code, which MARC uses. */
  readonly part2B?: string
  readonly part2T?: string
  readonly part3?: string
}

// The few hundred ISO 639-2 languages cover nearly every look-up, so the thousands in 639-3 are seldom loaded.
const common = lazy(() =>
  readTable(languagesFile, '\t').map(([part2T, part2B, part1, inPart3, allNames]) => {
    const names = allNames!.split('|')
    const part3 = inPart3 === 'yes' ? part2T : undefined
    const language: LanguageCodes = { name: names[0]!, part1: part1 || undefined, part2B, part2T, part3 }
    return { language: Object.freeze(language), names }
  }),
)

const rare = lazy(() =>
  iso6393()
    .iso6393.filter(({ iso6393: code }) => !commonByCode().has(code))
    .map(({ name, iso6391: part1, iso6393: part3 }): LanguageCodes => Object.freeze({ name, part1, part3 })),
)

const commonByCode = lazy(() => byCode(common().map(({ language }) => language)))
const rareByCode = lazy(() => byCode(rare()))
const commonByName = lazy(() => byName(common()))
const rareByName = lazy(() => byName(rare().map((language) => ({ language, names: [language.name] }))))

// Many rare languages have names as short as an abbreviation or an everyday word: Are, Col, Male.
const SHORTEST_RARE_NAME = 6

/**
 * The language that has a code in any part of ISO 639.
 * @example parseLanguageCode('fre') // { name: 'French', part1: 'fr', part2B: 'fre', part2T: 'fra', part3: 'fra' }
 */
export function parseLanguageCode(code: string): LanguageCodes | undefined {
  return commonByCode().get(code) ?? (/^[a-z]{2,3}$/.test(code) ? rareByCode().get(code) : undefined)
}

/** The language with this name in English, Spanish, Catalan, Portuguese, French or the language itself, if unique. */
export function languageNamed(name: string): LanguageCodes | undefined {
  const key = fold(name)
  const found = commonByName().get(key) ?? (key.length < SHORTEST_RARE_NAME ? undefined : rareByName().get(key))
  return found?.size === 1 ? [...found][0] : undefined
}

export function isIso639Part2(code: string): boolean {
  return isForLocalUse(code) || (code.length === 3 && commonByCode().has(code))
}

export function isIso639Part3(code: string): boolean {
  return isForLocalUse(code) || parseLanguageCode(code)?.part3 === code
}

export function isForLocalUse(code: string): boolean {
  return /^q[a-t][a-z]$/.test(code)
}

export function languageIri({ part2B, part3 }: LanguageCodes): string {
  return part2B === undefined
    ? `http://lexvo.org/id/iso639-3/${part3}`
    : `http://id.loc.gov/vocabulary/iso639-2/${part2B}`
}

function byCode(languages: readonly LanguageCodes[]): Map<string, LanguageCodes> {
  const index = new Map<string, LanguageCodes>()
  for (const language of languages) {
    const { part1, part2B, part2T, part3 } = language
    for (const code of [part1, part2B, part2T, part3]) if (code !== undefined) index.set(code, language)
  }
  return index
}

function byName(rows: readonly { language: LanguageCodes; names: string[] }[]): Map<string, Set<LanguageCodes>> {
  const index = new Map<string, Set<LanguageCodes>>()
  for (const { language, names } of rows) {
    for (const key of names.map(fold)) index.set(key, (index.get(key) ?? new Set()).add(language))
  }
  return index
}
