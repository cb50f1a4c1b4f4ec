import type { HelpConfiguration } from 'commander'
import texts from '#locales/help'
import {
  BUILT_IN_PROFILES,
  type CommandName,
  formatNames,
  type NamesIn,
  REPORT_NAMES,
  translate,
  type Translations,
} from '../api/internal.js'
import type { Language } from '../index.js'

export type Texts = Readonly<Record<string, Translations | undefined>>

const FLAGS: Texts = texts.flags satisfies Record<NamesIn<'commands', CommandName>, Translations>

/** What help texts may list, as `{name}`. */
const LISTS = {
  readers: formatNames('reader').join(', '),
  writers: formatNames('writer').join(', '),
  reports: REPORT_NAMES.join(', '),
  profiles: BUILT_IN_PROFILES.join(', '),
}

export function flagHelp(name: string, command: CommandName, language: Language): string {
  const text = FLAGS[`${name}/${command}`] ?? FLAGS[`${name}/${command.split(' ')[0]}`] ?? FLAGS[name]!
  return translate(text, language, LISTS)
}

/** @param syntax such as `<input...>` */
export function argumentHelp(syntax: string, language: Language): string {
  return translate((texts.arguments as Texts)[syntax.replace(/\W/g, '')]!, language, LISTS)
}

export function examplesHelp(examples: readonly string[], language: Language): string {
  return ['', texts.examples[language], ...examples.map((line) => `  ${line}`)].join('\n')
}

/** Puts the words that commander itself adds to help into the user's language. */
export function helpIn(language: Language): HelpConfiguration {
  const word = (english: string): string => texts.commander.find(({ en }) => en === english)?.[language] ?? english
  return {
    styleTitle: word,
    styleOptionText: word,
    styleSubcommandText: word,
    optionDescription({ description, argChoices, defaultValue, defaultValueDescription }) {
      const value = defaultValueDescription ?? JSON.stringify(defaultValue)
      const choices = argChoices?.map((choice) => `"${choice}"`).join(', ')
      const notes = [
        choices && translate(texts.choices, language, { choices }),
        value && translate(texts.default, language, { value }),
      ].filter(Boolean)
      return notes.length === 0 ? description : `${description} (${notes.join(', ')})`
    },
  }
}
