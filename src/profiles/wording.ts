import type { Literal } from '../model/terms.js'
import { inEachLanguage, type Translations } from '../support/message.js'

/** For each language, the text in it, else the one with no language, else the English one, else the first. */
export function chooseTexts(texts: readonly Literal[]): Translations | undefined {
  if (texts.length === 0) return undefined
  const inLanguage = (wanted: string): Literal | undefined =>
    texts.find(({ language }) => language.toLowerCase().split('-')[0] === wanted)
  return inEachLanguage((language) => (inLanguage(language) ?? inLanguage('') ?? inLanguage('en') ?? texts[0]!).value)
}
