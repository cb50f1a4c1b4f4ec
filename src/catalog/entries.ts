import type { Database, SqlValue } from '../storage/database.js'
import type { Datestamps } from './datestamp.js'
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

/** To be followed by `AND` and a condition. */
export const SELECT_ENTRIES = `
  SELECT id, key, identity, named, deleted, title, sets, sourceIdentifier, keepsIdentifier, load
  FROM records WHERE NOT auxiliary`

export function toEntry(row: Row, repository: string, datestamps: Datestamps): Entry {
  return {
    id: row.id,
    key: row.key,
    subject: row.named ? row.identity : undefined,
    title: row.title ?? undefined,
    identifier: row.keepsIdentifier ? row.sourceIdentifier! : mintedIdentifier(repository, row.key),
    datestamp: datestamps.of(row.load),
    deleted: row.deleted === 1,
    sets: membersOf(row.sets),
  }
}

export function entryRows(database: Database, filter: EntryFilter, datestamps: Datestamps, limit: number): Row[] {
  return database.all(`${SELECT_ENTRIES} AND ${CONDITION} ORDER BY id LIMIT ?5`, ...valuesOf(filter, datestamps), limit)
}

export function countEntries(database: Database, filter: EntryFilter, datestamps: Datestamps): number {
  const sql = `SELECT count(*) FROM records WHERE NOT auxiliary AND ${CONDITION}`
  return database.value(sql, ...valuesOf(filter, datestamps))!
}

const CONDITION = `
  id > ?1 AND (?2 OR NOT deleted) AND (?3 IS NULL OR load IN (SELECT value FROM json_each(?3)))
  AND (?4 IS NULL OR instr(' ' || sets || ' ', ' ' || ?4 || ' ') OR instr(' ' || sets, ' ' || ?4 || ':'))`

function valuesOf(filter: EntryFilter, datestamps: Datestamps): SqlValue[] {
  const { afterId = 0, includeDeleted = false, from, until, set } = filter
  const loads = (from ?? until) === undefined ? null : JSON.stringify(datestamps.loadsBetween(from, until))
  return [afterId, Number(includeDeleted), loads, set ?? null]
}
