import type { Params } from '../support/message.js'
import type { Place } from './place.js'
import type { Problem, Severity } from './problem.js'
import type { Statement } from './statement.js'
import type { ValidationResult } from './validation-result.js'

/** A problem found in the input. Its message is formatted only when a report shows it. */
export interface Diagnostic {
  readonly problem: Problem
  readonly place: Place
  readonly params?: Params
  /** The record's subject, as `termText` gives it. */
  focus?: string
  /** The IRI of the property that the user would edit. */
  path?: string
  value?: string
  suggestion?: string
  /** Set on a violation that `--fix` would clear, when the report says how many those are. */
  fixable?: boolean
  /**
   * Diagnostics with the same code and `once` key are merged at the end of the run, keeping the first place and summing
   * their `count` parameters. They are sent between threads, so they must hold plain data only.
   */
  readonly once?: string
  /** The statement that holds the value, as it was read; a suggestion is worked out from it. */
  readonly statement?: Statement
  /** What failed inside `sh:node`, `sh:or` and their like. */
  readonly causes?: readonly Diagnostic[]
  readonly result?: ValidationResult
}

export type Notify = (diagnostic: Diagnostic) => void

/** A finding as reports and the library give it. */
export interface Finding extends Place {
  code: string
  severity: Severity
  message: string
  /** The record: its IRI, or `_:label`. */
  focus?: string
  /** The IRI of the property that the user would edit. */
  path?: string
  value?: string
  /** What to write in place of `value`. */
  suggestion?: string
}

/** A violation with no focus node means that some input could not be read. */
export const isUnread = ({ problem, result, focus }: Diagnostic): boolean =>
  problem.severity === 'violation' && result === undefined && focus === undefined
