import { shortName } from '../model/namespaces.js'
import type { Language } from '../support/message.js'
import { nearestProperty } from '../vocabulary/names.js'
import { WHY } from './messages.js'

/** A column whose header was not understood. */
export interface UnreadColumn {
  readonly header: string
  /** How many records have a value in it. */
  readonly records: number
  /** Its first few hundred values, repeats included. */
  readonly values: readonly string[]
}

/** A target as in `--map`, or `drop`, and the reason in the user's language. */
export interface ColumnProposal {
  readonly answer: string
  readonly why: string
}

/** A proposal for each column, or undefined where there is no good one. */
export function proposeColumns(columns: readonly UnreadColumn[], language: Language): (ColumnProposal | undefined)[] {
  return columns.map(({ header }) => {
    const near = nearestProperty(header)
    return near === undefined ? undefined : { answer: shortName(near), why: WHY['near-term'][language] }
  })
}
