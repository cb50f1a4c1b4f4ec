import type { Database, SqlValue } from '../storage/database.js'

/** A row of the `records` table; storage/schema.ts explains its columns. */
export interface Row extends Summary {
  id: number
  key: string
  identity: string
  named: number
  auxiliary: number
  deleted: number
  load: number
  digest: string | null
  source: number | null
  legacy: number
  sourceIdentifier: string | null
  sourceDatestamp: string | null
  keepsIdentifier: number
  dependent: number
  shared: number
  fullDigest: string | null
}

/** Columns derived from a record, so that lists and counts need not decode it. */
export interface Summary {
  title: string | null
  sets: string
  facets: string
  properties: string
  triples: number
  publicTriples: number
}

export const NO_SUMMARY: Summary = { title: null, sets: '', facets: '', properties: '', triples: 0, publicTriples: 0 }

/** The members of a column that holds a list. */
export const membersOf = (list: string): string[] => (list === '' ? [] : list.split(' '))

const COLUMNS: readonly (keyof Row)[] = [
  ...(['id', 'key', 'identity', 'named', 'auxiliary', 'deleted', 'load', 'digest', 'dependent', 'shared'] as const),
  ...(['source', 'legacy', 'sourceIdentifier', 'sourceDatestamp', 'keepsIdentifier', 'fullDigest'] as const),
  ...(Object.keys(NO_SUMMARY) as (keyof Summary)[]),
]
const NAMES = COLUMNS.join(', ')
const VALUES = COLUMNS.map(() => '?').join(', ')
const INSERT = `INSERT OR IGNORE INTO records (${NAMES}) VALUES (${VALUES})`
const REPLACE = `REPLACE INTO records (${NAMES}) VALUES (${VALUES})`

/** @returns false if its key is taken */
export function insertRow(database: Database, row: Row): boolean {
  return database.run(INSERT, ...COLUMNS.map((column) => row[column])) > 0
}

/** Updates a row if any column has changed. */
export function updateRow(database: Database, before: Row, after: Row): void {
  if (COLUMNS.every((column) => before[column] === after[column])) return
  database.run(REPLACE, ...COLUMNS.map((column) => after[column]))
}

export function rowById(database: Database, id: number): Row {
  return database.get<Row>('SELECT * FROM records WHERE id = ?', id)!
}

/** The ids of the rows that meet an SQL condition, in id order. */
export function idsWhere(database: Database, condition: string, ...values: SqlValue[]): number[] {
  const list = database.value<string>(`SELECT json_group_array(id) FROM records WHERE ${condition}`, ...values)!
  return (JSON.parse(list) as number[]).sort((a, b) => a - b)
}
