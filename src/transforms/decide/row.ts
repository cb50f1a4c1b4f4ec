import type { Severity } from '../../model/problem.js'

export const KINDS = ['column', 'value', 'missing', 'link', 'duplicate'] as const

/** In the order in which a sheet is written. */
export const COLUMNS = [
  ...(['kind', 'field', 'value', 'records', 'why', 'proposal', 'answer'] as const),
  ...(['where', 'severity', 'rule', 'example'] as const),
]

export type ColumnName = (typeof COLUMNS)[number]

/** One question of a decisions sheet, and its answer. */
export interface DecisionRow {
  /** An unread column, a faulty or variant value, a missing value, a name to link, or a duplicate record. */
  kind: 'column' | 'value' | 'missing' | 'link' | 'duplicate'
  /** A property, written like a column header. */
  field?: string
  value?: string
  /** The code of the finding that raised the question. */
  rule?: string
  /** Conditions as for `query`, one a line. The row holds only for records that meet them. */
  where?: string
  /**
   * The only member that acts: `keep`, `drop`, or what to write. `||` divides several values, and `{field}` stands
   * for that field of the same record.
   */
  answer?: string
  severity?: Severity
  /** How many records the question is about. */
  records?: number
  /** A guess at the answer. */
  proposal?: string
  why?: string
  /** The title and place of one record. */
  example?: string
  /** Answers to offer, where the profile has a list. Other answers are allowed. */
  choices?: string[]
  /** The user's own columns, by header. */
  notes?: Record<string, string>
}
