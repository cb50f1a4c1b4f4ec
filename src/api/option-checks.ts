import { DckitError } from '../model/error.js'
import { NEEDS_OPTION } from '../pipeline/messages.js'
import { BAD_CHOICE, BAD_COUNT, BAD_NUMBER, NOT_READ_AGAIN, NOTHING_TO_READ, OPTIONS_CONFLICT } from './messages.js'
import { type CommandName, flagOf, type Option, optionsOf } from './options.js'

type Values = Readonly<Record<string, unknown>>

/** Marks the options of a command, which need no second check and whose strings are never documents. */
export const FROM_FLAGS = Symbol('from flags')

const isGiven = (value: unknown): boolean => value !== undefined && value !== false

/** Checks values, whose types are right, against their choices, their ranges and one another. */
export function checkValues(options: Map<string, Option>, values: Values): void {
  for (const [name, row] of options) {
    const value = values[name]
    if (!isGiven(value)) continue
    const option = flagOf(name, row)
    const { choices, range: [least, most] = [], atMost: limit } = row
    const number = value as number
    if (choices !== undefined) for (const one of [value].flat()) checkChoice(option, one as string, choices)
    if (least !== undefined && !(number >= least && number <= most!)) {
      throw new DckitError(BAD_NUMBER, { option, least, most: most! })
    }
    if (limit !== undefined && !(Number.isInteger(number) && number >= 1 && number <= limit)) {
      throw new DckitError(BAD_COUNT, { option, limit })
    }
    const other = row.conflicts?.find((other) => isGiven(values[other]))
    if (other !== undefined) throw new DckitError(OPTIONS_CONFLICT, { one: option, other: flagOf(other) })
    checkNeeds(option, row.needs, values)
  }
}

/** Checks what the flags of a command gave, and returns it as options for a public function. */
export function checkFlags(command: CommandName, values: Values): Values {
  const options = optionsOf('commands', command)
  for (const [name, row] of options) if (isGiven(values[name])) checkNeeds(flagOf(name, row), row.flagNeeds, values)
  checkValues(options, values)
  return { ...values, [FROM_FLAGS]: true }
}

export function checkChoice(option: string, value: string, choices: readonly string[]): void {
  if (!choices.includes(value)) throw new DckitError(BAD_CHOICE, { option, value, choices: choices.join(', ') })
}

function checkNeeds(option: string, needs: Option['needs'], values: Values): void {
  const isMet = (need: string): boolean => {
    const [name, value] = need.split('=') as [string, string?]
    return value === undefined ? isGiven(values[name]) : values[name] === value
  }
  if (needs === undefined || needs.some(isMet)) return
  throw new DckitError(NEEDS_OPTION, { option, needed: flagOf(needs[0]!).replace('=', ' ') })
}

/**
 * Refuses an option that has nothing to act on, since ignoring it could publish what the user meant to drop.
 * @param lacking `files` for a catalogue that is published as it is; `records` for a server that only checks uploads
 */
export function refuseIdle(publisher: 'serve' | 'site', lacking: Option['actsOn'], values: object): void {
  for (const [name, row] of optionsOf('functions', publisher)) {
    const value = (values as Values)[name]
    // A stream is no request for a report: the command line always gives standard error.
    const asked = row.kind === 'destination' ? typeof value === 'string' : value
    if (asked && (row.actsOn === 'files' || row.actsOn === lacking)) {
      throw new DckitError(lacking === 'files' ? NOT_READ_AGAIN : NOTHING_TO_READ, { option: flagOf(name, row) })
    }
  }
}
