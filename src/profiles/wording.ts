import type { Literal } from '../model/terms.js'
import { inEachLanguage, type Translations } from '../support/message.js'

/** For each language, the text in it, else the one with no language, else the English one, else the first. */
export function chooseTexts(texts: readonly Literal[]): Translations | undefined {
  if (texts.length === 0) return undefined
  const inLanguage = (wanted: string): Literal | undefined =>
    texts.find(({ language }) => language.toLowerCase().split('-')[0] === wanted)
  return inEachLanguage((language) => (inLanguage(language) ?? inLanguage('') ?? inLanguage('en') ?? texts[0]!).value)
}

/** `min-count` for sh:MinCountConstraintComponent, and likewise for a user's own component. */
export function componentCode(iri: string): string {
  const name = /[^#/:]*$/.exec(iri)![0].replace(/(?:Constraint)?Component$/, '')
  const words = name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z0-9]+/g)
  return words === null ? 'constraint' : words.join('-').toLowerCase()
}
