import { LANGUAGES } from '#locales/index'

export { LANGUAGES }

/** A language that dckit speaks. */
export type Language = (typeof LANGUAGES)[number]

/** One text in every language. `{name}` stands for a parameter. */
export type Translations = Readonly<Record<Language, string>>

export type Params = Readonly<Record<string, string | number | Translations>>

export function inEachLanguage(text: (language: Language) => string): Translations {
  const texts: Partial<Record<Language, string>> = {}
  for (const language of LANGUAGES) texts[language] = text(language)
  return texts as Translations
}

/** Like `inEachLanguage`, for a text that is costly and seldom shown. */
export function onDemand(text: (language: Language) => string): Translations {
  const texts = {}
  for (const language of LANGUAGES)
    Object.defineProperty(texts, language, { enumerable: true, get: () => text(language) })
  return texts as Translations
}

/** A text that exists in one language only, such as a user's own `sh:message`. */
export function untranslated(text: string): Translations {
  return inEachLanguage(() => text)
}

/** Fills in the parameters. Braces in their values are not expanded. */
export function translate(text: Translations, language: Language, params?: Params): string {
  if (params === undefined) return text[language]
  return text[language].replace(/\{(\w+)\}/g, (placeholder, name: string) => {
    const param = Object.hasOwn(params, name) ? params[name]! : placeholder
    return typeof param === 'object' ? param[language] : String(param)
  })
}

/** A value cut to a length that fits a message, on one line. */
export function abbreviate(value: string, length = 80): string {
  const shown = value.length > length ? value.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '') + '…' : value
  return shown.replace(/\p{Cc}+/gu, ' ')
}
