import type { OaiHeader } from '../../model/record.js'
import type { Database, SqlValue } from '../../storage/database.js'
import { idsWhere, type Row, rowById } from '../rows.js'

/** The columns of an incoming record that are used to match it to a stored row. */
export type Arrival = Pick<
  Row,
  'identity' | 'named' | 'auxiliary' | 'digest' | 'sourceIdentifier' | 'sourceDatestamp' | 'dependent' | 'shared'
>

/** The most rows compared for one OAI identifier; far above real use. Beyond it, records are matched by subject. */
const MOST_VERSIONS = 16
const VERSIONS = `SELECT json_group_array(id) FROM (SELECT id FROM records WHERE sourceIdentifier = ? LIMIT ${MOST_VERSIONS})`

const STRANGERS = `SELECT json_group_array(key) FROM json_each(?)
  WHERE NOT EXISTS (SELECT 1 FROM records WHERE sourceIdentifier = value)`

/** A match must not merge two OAI items that share a subject, or replace a record with an auxiliary description. */
const COMPATIBLE = `id <= ?1 AND auxiliary = ?2 AND (?3 IS NULL OR sourceIdentifier IS NULL OR sourceIdentifier = ?3)`

/**
 * Finds the stored row that an incoming record replaces. A row can be claimed only once in a load, so records that
 * share an identity are all kept.
 */
export class Matcher {
  private readonly claimed = new Set<number>()
  /** Rows claimed by the current file. Repeats within a file are kept, as in conversion; overlapping pages merge. */
  private readonly ofThisFile = new Set<number>()
  private file = ''
  /** Unclaimed rows for each query with several matches, last first. Avoids quadratic time on repeated titles. */
  private readonly queues = new Map<string, number[]>()

  /** @param lastId the highest row id before this load */
  constructor(
    private readonly database: Database,
    private readonly lastId: number,
  ) {}

  /** The OAI identifiers among these that no row has. One query for a batch is much faster than one for each. */
  strangers(arrivals: readonly Arrival[]): Set<string | null> {
    const identifiers = arrivals.map(({ sourceIdentifier }) => sourceIdentifier).filter((one) => one !== null)
    const indexes = JSON.parse(this.database.value(STRANGERS, JSON.stringify(identifiers))!) as number[]
    return new Set(indexes.map((index) => identifiers[index]!))
  }

  /** Sets the file that the following records come from. */
  enter(file: string): void {
    if (file !== this.file) this.ofThisFile.clear()
    this.file = file
  }

  claim(id: number): void {
    if (id <= this.lastId) this.claimed.add(id)
    this.ofThisFile.add(id)
  }

  /** Whether this load has written the row, or found it unchanged. */
  isClaimed(id: number): boolean {
    return id > this.lastId || this.claimed.has(id)
  }

  /** The ids of the rows that came with an OAI identifier. */
  ofItem(identifier: string): number[] {
    return idsWhere(this.database, 'sourceIdentifier = ?', identifier)
  }

  /** The row of another version of the same OAI item. Records with equal datestamps are not versions: both are kept. */
  byHeader({ sourceIdentifier, sourceDatestamp, digest }: Arrival): Row | undefined {
    if (sourceIdentifier === null) return undefined
    const rows = (JSON.parse(this.database.value(VERSIONS, sourceIdentifier)!) as number[]).map((id) =>
      rowById(this.database, id),
    )
    return (
      rows.find((row) => row.digest === digest && !this.ofThisFile.has(row.id)) ??
      rows.find((row) => !this.isClaimed(row.id)) ??
      rows.find((row) => row.deleted || row.sourceDatestamp !== sourceDatestamp)
    )
  }

  /** Whether this load has already given the row a later version. */
  isSuperseded(row: Row, datestamp: OaiHeader['datestamp']): boolean {
    return this.isClaimed(row.id) && datestamp !== undefined && datestamp < (row.sourceDatestamp ?? '')
  }

  /** A row with identical content. A record with no IRI matches even if it came from another file. */
  byContent(arrival: Arrival): number | undefined {
    const { named, identity, digest } = arrival
    if (named) return this.firstUnclaimed(arrival, 'identity = ?4 AND digest = ?5', identity, digest)
    return this.firstUnclaimed(arrival, 'NOT named AND digest = ?4', digest)
  }

  byIdentity(arrival: Arrival): number | undefined {
    const { identity } = arrival
    return (
      this.firstUnclaimed(arrival, 'identity = ?4 AND NOT deleted', identity) ??
      this.firstUnclaimed(arrival, 'identity = ?4 AND deleted', identity)
    )
  }

  /** Whether an earlier load stored a record with the same IRI that this load has not matched yet. */
  isHeld({ named, identity }: Arrival): boolean {
    if (!named || this.lastId === 0) return false
    const sql = 'SELECT id FROM records WHERE identity = ? AND id <= ? AND NOT deleted AND NOT auxiliary'
    const id = this.database.value<number>(sql, identity, this.lastId)
    return id !== undefined && !this.isClaimed(id)
  }

  private firstUnclaimed(arrival: Arrival, condition: string, ...values: SqlValue[]): number | undefined {
    if (this.lastId === 0) return undefined
    const all = [this.lastId, arrival.auxiliary, arrival.sourceIdentifier, ...values]
    const search = `${condition} ${all.join(' ')}`
    const queue = this.queues.get(search) ?? idsWhere(this.database, `${condition} AND ${COMPATIBLE}`, ...all).reverse()
    if (queue.length > 1) this.queues.set(search, queue)
    while (queue.length > 0 && this.claimed.has(queue.at(-1)!)) queue.pop()
    return queue.at(-1)
  }
}
