import bcp47 from '../platform/packages/bcp-47.cjs'
import { isForLocalUse, parseLanguageCode } from './iso639.js'

/** The subtags of an RFC 5646 language tag. */
export interface LanguageTag {
  /** Absent from a tag that is wholly private or grandfathered. */
  language?: string
  extendedLanguages?: string[]
  script?: string
  region?: string
  variants?: string[]
  extensions?: { singleton: string; extensions: string[] }[]
  privateUse?: string[]
  /** The whole tag, if it is one of those that predate the syntax, such as `i-klingon`. */
  grandfathered?: string
}

/**
 * The subtags of a well-formed tag, in their usual case; undefined for anything else.
 * @example parseLanguageTag('ca-ES-valencia') // { language: 'ca', region: 'ES', variants: ['valencia'] }
 */
export function parseLanguageTag(text: string): LanguageTag | undefined {
  const parsed = bcp47().parse(text, { normalize: false })
  if (parsed === undefined) return undefined
  if (parsed.type === 'privateuse') return { privateUse: parsed.privateuse }
  if (parsed.type !== 'language') return { grandfathered: parsed.value }
  const { language, extendedLanguageSubtags: extendedLanguages, script, region, variants, extensions } = parsed
  const subtags = { language, extendedLanguages, script, region, variants, extensions, privateUse: parsed.privateuse }
  return Object.fromEntries(Object.entries(subtags).filter(([, value]) => value?.length))
}

/** @example formatLanguageTag({ language: 'es', region: 'MX' }) // 'es-MX' */
export function formatLanguageTag(tag: LanguageTag): string {
  const { language, extendedLanguages = [], script, region, variants = [], extensions = [], privateUse = [] } = tag
  const extended = extensions.flatMap(({ singleton, extensions: subtags }) => [singleton, ...subtags])
  const local = privateUse.length > 0 ? ['x', ...privateUse] : []
  const subtags = [language, ...extendedLanguages, script, region, ...variants, ...extended, ...local]
  return tag.grandfathered ?? subtags.filter((subtag) => subtag !== undefined).join('-')
}

/** RFC 1766 allows only letters, and two-letter language codes. */
export function isRfc1766(text: string): boolean {
  return /^(?:[a-z]{2}|[ix](?=-))(?:-[a-z]{1,8})*$/i.test(text) && startsWithLanguage(text)
}

export function isRfc3066(text: string): boolean {
  return /^(?:[a-z]{2,3}|[ix](?=-))(?:-[a-z0-9]{1,8})*$/i.test(text) && startsWithLanguage(text)
}

/** RFC 4646 has the same syntax. */
export function isRfc5646(text: string): boolean {
  const tag = parseLanguageTag(text)
  return tag !== undefined && !repeatsSubtag(tag) && (tag.language === undefined || startsWithLanguage(text))
}

/** The grammar allows a variant or an extension to come twice, but such a tag is not valid (RFC 5646, 2.2.9). */
function repeatsSubtag({ variants = [], extensions = [] }: LanguageTag): boolean {
  const subtags = [...variants, ...extensions.map(({ singleton }) => singleton)]
  return new Set(subtags.map((subtag) => subtag.toLowerCase())).size < subtags.length
}

/** Since RFC 3066, a language's two-letter code must be used if it has one. */
function startsWithLanguage(tag: string): boolean {
  const code = tag.split('-', 1)[0]!.toLowerCase()
  if (code.length === 1 || isForLocalUse(code)) return true
  const language = parseLanguageCode(code)
  return language !== undefined && (language.part1 ?? code) === code
}
