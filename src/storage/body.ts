// The JSON of the `bodies` table.
import type { Place } from '../model/place.js'
import type { ItemHeader } from '../model/record.js'

/** An IRI; a number, for a blank node local to this record; or `_:label` for one that other records may mention. */
export type StoredNode = string | number

/**
 * Line and row are relative to the record's. The subject is null or omitted if it is the record's own, and the graph if
 * it is the default graph.
 */
export type StoredStatement = [
  signature: number,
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
  header?: ItemHeader
  /** The id, in the `forms` table, of the list of column headers. */
  columns?: number
  /** Pairs of a local property and the one that it refines. */
  declarations?: [string, string][]
  statements: StoredStatement[]
}

export const rowOf = ({ row, record }: Place): number => row ?? record ?? 0
