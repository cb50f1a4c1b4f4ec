import type { DecisionRow } from '../index.js'

/** The line of a decisions sheet's first row: the header comes before it. */
export const FIRST_ROW_LINE = 2

/** The codes of findings that a review asks about as columns. */
export const UNREAD_COLUMN = new Set(['unknown-field', 'foreign-property'])

/** The same for two rows that ask the same question. */
export const keyOf = ({ kind, field, value, rule, where }: DecisionRow): string =>
  JSON.stringify([kind, field, value?.trim(), kind === 'missing' ? rule : '', where])

/** Whether the user has written in a row. Any other row is drafted anew by each review. */
export const isWritten = ({ answer, notes }: DecisionRow): boolean => answer !== undefined || notes !== undefined
