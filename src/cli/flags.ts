import { InvalidArgumentError, Option as Flag } from 'commander'
import texts from '#locales/help'
import { type CommandName, flagOf, type Option, optionsOf } from '../api/internal.js'
import type { Language } from '../index.js'
import { flagHelp, type Texts } from './help.js'
import { localeLanguage } from './language.js'

/** A command with no more flags than this lists them under one heading. */
const FEW_FLAGS = 6

/** The flags of a command, from the table of options. */
export function flagsOf(command: CommandName, language: Language): Flag[] {
  const options = optionsOf('commands', command)
  const rows = [...options].flatMap(([name, row]) => {
    const own = { name, row, help: name }
    return row.negatable ? [own, { name, row: { ...row, negated: true }, help: `no-${name}` }] : [own]
  })
  return rows.map(({ name, row, help }) => {
    const { short, argument, choices, group } = row
    const syntax = `${short ? `-${short}, ` : ''}${flagOf(name, row)}${argument ? ` <${argument}>` : ''}`
    const flag = new Flag(syntax, flagHelp(help, command, language))
    flag.makeOptionMandatory(row.required === true || row.required === 'flag').conflicts([...(row.flagConflicts ?? [])])
    if (choices !== undefined) flag.choices(choices)
    const parser = parserOf(row)
    if (parser !== undefined) flag.argParser(parser as Flag['parseArg'] & {})
    if (name === 'lang') flag.default(localeLanguage(), texts['locale-default'][language])
    else flag.default(row.flagDefault)
    if (group !== undefined && options.size > FEW_FLAGS) flag.helpGroup((texts.groups as Texts)[group]![language])
    return flag
  })
}

type Parser = (value: string, earlier: never) => unknown

function parserOf({ kind, repeats }: Option): Parser | undefined {
  if (repeats) return (value, earlier: string[] = []) => [...earlier, value]
  return kind === 'number' ? wholeNumber : kind === 'paths' ? pathMapping : undefined
}

function wholeNumber(value: string): number {
  if (!/^\d+$/.test(value)) throw new InvalidArgumentError('Give a whole number.')
  return Number(value)
}

function pathMapping(pair: string, earlier: Record<string, string> = {}): Record<string, string> {
  const split = pair.lastIndexOf('=')
  if (split <= 0) throw new InvalidArgumentError('Write it as URL=FILE.')
  return { ...earlier, [pair.slice(0, split)]: pair.slice(split + 1) }
}
