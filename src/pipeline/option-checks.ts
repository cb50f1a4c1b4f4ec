import { DckitError } from '../model/error.js'
import { LANGUAGES } from '../support/message.js'
import { BAD_CHOICE, BAD_JOBS, NEEDS_OPTION, OPTIONS_CONFLICT } from './messages.js'
import type { ConvertOptions } from './options.js'

const MAX_JOBS = 256

export function checkOptions({ lang, engine, dateOrder, jobs, infer, dumbDown, uninformed, to }: ConvertOptions): void {
  checkChoice('--lang', lang, LANGUAGES)
  checkChoice('--engine', engine, ['compiled', 'shacl-engine'])
  checkChoice('--date-order', dateOrder, ['dmy', 'mdy'])
  checkJobs(jobs)
  if (infer && dumbDown) throw new DckitError(OPTIONS_CONFLICT, { one: '--infer', other: '--dumb-down' })
  if (uninformed && !dumbDown && to !== 'oai_dc') {
    throw new DckitError(NEEDS_OPTION, { option: '--uninformed', needed: '--dumb-down' })
  }
}

export function checkJobs(jobs: number | undefined): void {
  if (jobs !== undefined && !(Number.isInteger(jobs) && jobs >= 1 && jobs <= MAX_JOBS)) {
    throw new DckitError(BAD_JOBS, { limit: MAX_JOBS })
  }
}

export function checkChoice(option: string, value: string | undefined, choices: readonly string[]): void {
  if (value === undefined || choices.includes(value)) return
  throw new DckitError(BAD_CHOICE, { option, value, choices: choices.join(', ') })
}
