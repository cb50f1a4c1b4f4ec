// The JSON of the `bodies` table.
import type { Place } from '../model/place.js'
import type { OaiHeader } from '../model/record.js'

/** An IRI; the number of a blank node of this record alone; or `_:label` for one that other records may mention. */
export type StoredNode = string | number

/**
 * Line and row count from those of the record. The subject is null or left out when it is the record's own, and the
 * graph when it is the default one.
 */
export type StoredStatement = [
  form: number,
  object: StoredNode,
  line: number,
  column: number,
  row: number,
  subject?: StoredNode | null,
  graph?: StoredNode,
]

export interface Body {
  subject: StoredNode
  place: Place
  header?: OaiHeader
  /** The number of the list of headers in `forms`. */
  columns?: number
  /** Pairs of a local property and the one that it refines. */
  declarations?: [string, string][]
  statements: StoredStatement[]
}

export const rowOf = ({ row, record }: Place): number => row ?? record ?? 0
