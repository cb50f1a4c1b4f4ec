import type { Problem } from '../../model/problem.js'
import type { Separator } from './packed.js'

/** What a rule makes of one value. With nothing set, the value is right as it is. */
export interface Verdict {
  /** The value to write, which means the same. */
  readonly fixed?: string
  /** A value to suggest but not apply, because its meaning differs slightly. */
  readonly advice?: string
  /** The day-first and month-first readings of a date that could be either. */
  readonly readings?: readonly string[]
}

/** How to mend one kind of value. */
export interface Rule {
  readonly change: Problem
  /** A fast test for common valid values, for kinds that have too many to cache. */
  isPlainlyRight?(text: string): boolean
  /** Undefined for a text that it does not recognise. */
  judge(text: string, inSpanish?: boolean): Verdict | undefined
  /** Whether the parts between separators are values of their own. If absent, nothing is split. */
  splits?(parts: readonly string[], separator: Separator): boolean
  /** The values of a list that is divided by commas or words, if the text is certainly one. */
  listed?(text: string): string[] | undefined
}

export const RIGHT: Verdict = {}

/** The verdict for a text, given its correct spelling if one is known. */
export function respell(text: string, right: string | undefined): Verdict | undefined {
  if (right === undefined) return undefined
  return right === text ? RIGHT : { fixed: right }
}
