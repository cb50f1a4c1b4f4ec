import texts from '#locales/html-report'
import { type Language, type Params, translate } from '../../support/message.js'

const WORDS = texts.words

export type Word = keyof typeof WORDS

export function say(word: Word, language: Language, params?: Params): string {
  return translate(WORDS[word], language, params)
}
