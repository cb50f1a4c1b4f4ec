import { DckitError } from '../model/error.js'
import type { FatalProblem } from '../model/problem.js'
import { NOTHING_TO_READ, NOT_READ_AGAIN } from './messages.js'
import type { ServeOptions } from './serve.js'

// An option that is ignored could publish what the user meant to drop, so it is refused.

type Name = keyof ServeOptions

const FOR_FILES: Name[] = ['map', 'separator', 'encoding', 'crosswalk', 'allowRemote', 'contextMap', 'report', 'all']
const FOR_RECORDS: Name[] = [
  ...FOR_FILES,
  ...(['from', 'ontology', 'fix', 'profile', 'shapes', 'onlyValid', 'link', 'infer', 'dumbDown'] as const),
  ...(['uninformed', 'adminEmail', 'sparqlEndpoint'] as const),
]

/** For a catalogue that is published as it is. */
export function refuseFileOptions(options: ServeOptions): void {
  refuse(NOT_READ_AGAIN, FOR_FILES, options)
}

/** For a server that only checks uploads. */
export function refuseRecordOptions(options: ServeOptions): void {
  refuse(NOTHING_TO_READ, FOR_RECORDS, options)
}

function refuse(problem: FatalProblem, names: readonly Name[], options: ServeOptions): void {
  // A stream is no request for a report: the command line always gives standard error.
  const idle = typeof options.reportFile === 'string' ? 'reportFile' : names.find((name) => options[name])
  if (idle === undefined) return
  throw new DckitError(problem, { option: `--${idle.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}` })
}
