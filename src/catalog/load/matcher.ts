import type { ItemHeader } from '../../model/record.js'
import type { Database } from '../../storage/database.js'
import { lazy } from '../../support/lazy.js'
import { idsWhere, type Row, rowById } from '../rows.js'
import { essenceOf, identityText } from './identity.js'
import type { Items } from './items.js'
import type { Arrival, Incoming } from './packer.js'
import type { Source, Sources } from './sources.js'

/** The rows that had one identity when the load began. Lists are in reverse order of preference. */
interface Namesakes {
  readonly rows: Row[]
  readonly byTitle: Map<string, Row[]>
  /** How many are not tombstones. */
  readonly live: number
}

/** Past this many files, letting a record wait is cheaper than looking for it under each one's name. */
const MOST_FILES_TRIED = 8

const FILES_OF_UNNAMED = `SELECT DISTINCT value FROM records JOIN sources ON sources.id = source
  WHERE NOT named AND sourceIdentifier IS NULL AND records.id <= ? LIMIT ${MOST_FILES_TRIED + 1}`

const NAMESAKES = `identity IN (SELECT value FROM json_each(?)) AND id <= ? AND auxiliary = ?
  AND (named OR source IN (SELECT value FROM json_each(?)) OR (source IS NULL AND deleted))`

/**
 * Finds the stored row that an incoming record replaces. A row can be claimed only once in a load, so records that
 * share an identity are all kept.
 */
export class Matcher {
  private readonly claimed = new Set<number>()
  /** Rows claimed by the current file. Repeats within a file are kept, as in conversion; overlapping pages merge. */
  private readonly ofThisFile = new Set<number>()
  private file = ''
  /** These two keep the answers that have several rows, which avoids quadratic time on repeated identities. */
  private readonly twins = new Map<string, number[]>()
  private readonly namesakes = new Map<string, Namesakes>()
  private readonly filesOfUnnamed = lazy(() =>
    this.database.all<{ value: string }>(FILES_OF_UNNAMED, this.lastId).map(({ value }) => value),
  )

  /** @param lastId the highest row id before this load */
  constructor(
    private readonly database: Database,
    private readonly lastId: number,
    private readonly sources: Sources,
    private readonly items: Items,
  ) {}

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

  /** Which of an OAI item's rows a new version replaces. Records with equal datestamps in one file are both kept. */
  amongVersions(rows: readonly Row[], { sourceDatestamp, digest }: Arrival): Row | undefined {
    const isFromEarlierPage = (row: Row): boolean => row.source !== null && !this.ofThisFile.has(row.id)
    return (
      rows.find((row) => row.digest === digest && !this.ofThisFile.has(row.id)) ??
      rows.find((row) => !this.isClaimed(row.id)) ??
      rows.find((row) => row.deleted || row.sourceDatestamp !== sourceDatestamp || isFromEarlierPage(row))
    )
  }

  /** Whether this load has already given the row a later version. */
  isSuperseded(row: Row, datestamp: ItemHeader['datestamp']): boolean {
    return this.isClaimed(row.id) && datestamp !== undefined && datestamp < (row.sourceDatestamp ?? '')
  }

  /** The row with a record's key, when a catalogue is loaded into a copy of itself. */
  byKey(key: string): number | undefined {
    return idsWhere(this.database, 'key = ?', key).find((id) => !this.isClaimed(id))
  }

  /** A row with identical content, from whichever file. */
  byContent({ named, identity, digest, auxiliary }: Arrival): number | undefined {
    if (this.lastId === 0) return undefined
    const condition = `${named ? 'identity = ?4' : 'NOT named'} AND digest = ?3 AND id <= ?1 AND auxiliary = ?2`
    const values = [this.lastId, auxiliary, digest, ...(named ? [identity] : [])]
    const search = values.join(' ')
    const queue = this.twins.get(search) ?? idsWhere(this.database, condition, ...values).reverse()
    if (queue.length > 1) this.twins.set(search, queue)
    while (queue.length > 0 && this.claimed.has(queue.at(-1)!)) queue.pop()
    return queue.at(-1)
  }

  /** Whether any stored row may prove to have the record's identity. */
  hasNamesake({ identity, arrival }: Incoming): boolean {
    if (this.lastId === 0) return false
    // Which files are former names of the record's own is known only at the end, so try them all.
    const files = arrival.named ? [] : this.filesOfUnnamed()
    if (files.length > MOST_FILES_TRIED) return true
    const identities = new Set([arrival.identity, ...files.map((file) => identityText(identity, file))])
    const sql = 'SELECT 1 FROM records WHERE identity = ? AND id <= ?'
    return [...identities].some((text) => this.database.value(sql, text, this.lastId) !== undefined)
  }

  /** A row with the same identity and title. */
  byTitle(
    incoming: Incoming,
    source: Source | undefined,
    namesakes = this.namesakesOf(incoming, source),
  ): Row | undefined {
    const rows = namesakes.byTitle.get(essenceOf(incoming.title)) ?? []
    return this.best(rows, (row) => this.mayReplace(row, incoming, source))
  }

  /**
   * A row with the same identity, and if possible the same title. With another title, only a file's own rows qualify
   * if the identity is local to it, or if several works have it.
   * @param isShared whether other records of this load have the identity too
   */
  byIdentity(incoming: Incoming, source: Source | undefined, isShared: boolean): Row | undefined {
    const namesakes = this.namesakesOf(incoming, source)
    const { rows, live } = namesakes
    const isUnique = incoming.identity.basis === 'iri' && live <= 1 && !isShared
    const own = source === undefined ? [] : this.sources.withFormerNames(source).map(({ id }) => id)
    const isOwn = (row: Row): boolean => (row.source === null ? row.deleted === 1 : own.includes(row.source))
    return (
      this.byTitle(incoming, source, namesakes) ??
      this.best(rows, (row) => (isUnique || isOwn(row)) && this.mayReplace(row, incoming, source))
    )
  }

  /** Whether an earlier load stored a record with the same IRI that this load has not matched. */
  isHeld({ named, identity }: Arrival): boolean {
    if (!named || this.lastId === 0) return false
    const sql = 'SELECT id FROM records WHERE identity = ? AND id <= ? AND NOT deleted AND NOT auxiliary'
    const id = this.database.value<number>(sql, identity, this.lastId)
    return id !== undefined && !this.isClaimed(id)
  }

  /** Two OAI items stay two even if they share a subject, unless they are copies in different repositories. */
  private mayReplace(row: Row, { arrival: { sourceIdentifier } }: Incoming, source: Source | undefined): boolean {
    if (sourceIdentifier === null || row.sourceIdentifier === null) return true
    const isRepeat = row.sourceIdentifier === sourceIdentifier && row.source === (source?.id ?? null)
    return isRepeat || this.items.isCopyOf(row, source)
  }

  private best(rows: Row[], accepts: (row: Row) => boolean): Row | undefined {
    while (rows.length > 0 && this.claimed.has(rows.at(-1)!.id)) rows.pop()
    return rows.findLast((row) => !this.claimed.has(row.id) && accepts(row))
  }

  private namesakesOf({ identity, arrival }: Incoming, source: Source | undefined): Namesakes {
    const files = arrival.named || source === undefined ? [] : this.sources.withFormerNames(source)
    const identities = JSON.stringify([arrival.identity, ...files.map(({ name }) => identityText(identity, name))])
    const values = [identities, this.lastId, arrival.auxiliary, JSON.stringify(files.map(({ id }) => id))]
    const known = this.namesakes.get(values.join(' '))
    if (known !== undefined) return known
    const rows = idsWhere(this.database, NAMESAKES, ...values).map((id) => rowById(this.database, id))
    rows.sort((a, b) => b.deleted - a.deleted || b.id - a.id)
    const byTitle = new Map<string, Row[]>()
    for (const row of rows.filter(({ deleted }) => !deleted)) {
      const title = essenceOf(row.title)
      if (byTitle.get(title)?.push(row) === undefined) byTitle.set(title, [row])
    }
    const found = { rows, byTitle, live: rows.filter(({ deleted }) => !deleted).length }
    if (rows.length > 1) this.namesakes.set(values.join(' '), found)
    return found
  }
}
