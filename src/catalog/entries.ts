import type { Database, SqlValue } from '../storage/database.js'
import { mintedIdentifier } from './oai-identifier.js'
import { membersOf, type Row } from './rows.js'

/** A record as lists show it. */
export interface Entry {
  id: number
  /** Stable across loads, and safe in a URL and as a file name. */
  key: string
  /** Its IRI, if it has one. */
  subject?: string
  title?: string
  /** The OAI-PMH identifier. */
  identifier: string
  datestamp: string
  deleted: boolean
  sets: string[]
}

export interface EntryFilter {
  afterId?: number
  /** Inclusive bounds on the datestamp. A date without a time covers the whole day. */
  from?: string
  until?: string
  /** A setSpec. Its subsets are included. */
  set?: string
  includeDeleted?: boolean
}

export type EntryRow = Row & { datestamp: string }

/** To be followed by `AND` and a condition. */
export const SELECT_ENTRIES = `
  SELECT id, key, identity, named, deleted, title, sets, sourceIdentifier, keepsIdentifier,
    (SELECT datestamp FROM loads WHERE loads.id = records.load) AS datestamp
  FROM records WHERE NOT auxiliary`

export function toEntry(row: EntryRow, repository: string): Entry {
  return {
    id: row.id,
    key: row.key,
    subject: row.named ? row.identity : undefined,
    title: row.title ?? undefined,
    identifier: row.keepsIdentifier ? row.sourceIdentifier! : mintedIdentifier(repository, row.key),
    datestamp: row.datestamp,
    deleted: row.deleted === 1,
    sets: membersOf(row.sets),
  }
}

export function entryRows(database: Database, filter: EntryFilter, limit: number): EntryRow[] {
  return database.all(`${SELECT_ENTRIES} AND ${CONDITION} ORDER BY id LIMIT ?6`, ...valuesOf(filter), limit)
}

export function countEntries(database: Database, filter: EntryFilter): number {
  return database.value(`SELECT count(*) FROM records WHERE NOT auxiliary AND ${CONDITION}`, ...valuesOf(filter))!
}

const CONDITION = `
  id > ?1 AND (?2 OR NOT deleted) AND load IN (SELECT id FROM loads WHERE datestamp BETWEEN ?3 AND ?4)
  AND (?5 IS NULL OR instr(' ' || sets || ' ', ' ' || ?5 || ' ') OR instr(' ' || sets, ' ' || ?5 || ':'))`

// `~` sorts after any time of day.
function valuesOf({ afterId = 0, includeDeleted = false, from = '', until = '', set }: EntryFilter): SqlValue[] {
  return [afterId, Number(includeDeleted), from, `${until}~`, set ?? null]
}
