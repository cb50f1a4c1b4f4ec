import type { OaiHeader } from '../../model/record.js'
import type { Database, SqlValue } from '../../storage/database.js'
import { idsWhere, type Row, rowById } from '../rows.js'

/** What is known of a record that is being loaded, in the terms of its row. */
export type Arrival = Pick<
  Row,
  'identity' | 'named' | 'auxiliary' | 'digest' | 'sourceIdentifier' | 'sourceDatestamp' | 'dependent' | 'shared'
>

/** Far more than any source gives one OAI identifier to. Past it, records are told apart by their subjects. */
const MOST_VERSIONS = 16
const VERSIONS = `SELECT json_group_array(id) FROM (SELECT id FROM records WHERE sourceIdentifier = ? LIMIT ${MOST_VERSIONS})`

const STRANGERS = `SELECT json_group_array(key) FROM json_each(?)
  WHERE NOT EXISTS (SELECT 1 FROM records WHERE sourceIdentifier = value)`

/** Two OAI items stay two, even with one subject; and a mere description of a subject does not replace its record. */
const COMPATIBLE = `id <= ?1 AND auxiliary = ?2 AND (?3 IS NULL OR sourceIdentifier IS NULL OR sourceIdentifier = ?3)`

/** Finds the row that a record replaces. Each row is claimed once a load, so records with one identity are all kept. */
export class Matcher {
  private readonly claimed = new Set<number>()
  /** A file that repeats a record keeps each copy, as in conversion. Harvested pages that overlap do not. */
  private readonly ofThisFile = new Set<number>()
  private file = ''
  /** The unclaimed rows of a search that found several, last first. It keeps thousands of "Untitled" linear. */
  private readonly queues = new Map<string, number[]>()

  /** @param lastId that of the last row before this load */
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

  /** Says where the next record comes from. */
  enter(file: string): void {
    if (file !== this.file) this.ofThisFile.clear()
    this.file = file
  }

  claim(id: number): void {
    if (id <= this.lastId) this.claimed.add(id)
    this.ofThisFile.add(id)
  }

  /** Whether this load has written the row, or found it as it should be. */
  isClaimed(id: number): boolean {
    return id > this.lastId || this.claimed.has(id)
  }

  /** The ids of the rows that came with an OAI identifier. */
  ofItem(identifier: string): number[] {
    return idsWhere(this.database, 'sourceIdentifier = ?', identifier)
  }

  /** Another version of the same OAI item. Two under one datestamp are not versions, and both are kept. */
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

  /** A row that says exactly the same. A record with no IRI is recognised even in another file. */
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

  /** Whether an earlier load left a record with the same IRI, which this load has not met. */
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
