import { LANGUAGES } from '#locales/index'
import texts from '#locales/workbench'
import type { Finding, Language } from '../../index.js'

export type Text = Readonly<Record<Language, string>>

let language: Language = 'en'

export function speak(chosen: Language): void {
  language = chosen
}

/** The first of the wanted languages that dckit speaks. */
export function chooseLanguage(wanted: readonly (string | null)[]): Language {
  const codes = wanted.map((tag) => tag?.toLowerCase().split('-')[0])
  return codes.find((code): code is Language => LANGUAGES.some((known) => known === code)) ?? 'en'
}

export const figure = (number: number): string => number.toLocaleString(language)

/** A text in the page's language. Braces in the parameters are not expanded. */
export function say(text: Text, params: Readonly<Record<string, string | number>> = {}): string {
  return text[language].replace(/\{(\w+)\}/g, (placeholder, name: string) => {
    const param = params[name] ?? placeholder
    return typeof param === 'number' ? figure(param) : param
  })
}

export const counted = (count: number, { one, other }: Record<'one' | 'other', Text>): string =>
  say(count === 1 ? one : other, { count })

/** A place as someone would look it up in a spreadsheet or an editor. */
export function placeOf({ file, sheet, row, line, record, field }: Finding): string {
  const [word, number] =
    record !== undefined ? (['record', record] as const) : row ? (['row', row] as const) : (['line', line] as const)
  const position = number === undefined ? undefined : say(texts.places[word], { number: String(number) })
  return [file, sheet, position, field].filter(Boolean).join(' · ')
}
