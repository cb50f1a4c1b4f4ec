import texts from '#locales/pages'
import { type Language, LANGUAGES, type Params, translate } from '../../support/message.js'

const WORDS = texts.words

type Word = keyof typeof WORDS

const BY_LANGUAGE = new Map(
  LANGUAGES.map((language) => [
    language,
    Object.fromEntries(Object.entries(WORDS).map(([word, text]) => [word, text[language]])) as Record<Word, string>,
  ]),
)

export function wordsIn(language: Language): Readonly<Record<Word, string>> {
  return BY_LANGUAGE.get(language)!
}

/** A text that has parameters. */
export function phrase(word: Word, language: Language, params: Params): string {
  return translate(WORDS[word], language, params)
}
