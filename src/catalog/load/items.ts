import type { ItemHeader } from '../../model/record.js'
import type { Database } from '../../storage/database.js'
import { memoize } from '../../support/memo.js'
import { idsWhere, type Row, rowById } from '../rows.js'
import { authorityOf, essenceOf, isPersistent, isPlaceholder } from './identity.js'
import type { Incoming } from './packer.js'
import type { Source, Sources } from './sources.js'

/** The most rows compared for one OAI identifier; far above real use. Beyond it, records are matched by subject. */
const MOST_VERSIONS = 16

/** A row belongs to the repositories that `holdings` lists for it, or else to the one in its own columns. */
const OWN = `SELECT json_group_array(id) FROM (
  SELECT id FROM records WHERE sourceIdentifier = ?1 AND source IS ?2
    AND NOT EXISTS (SELECT 1 FROM holdings WHERE record = id)
  UNION ALL SELECT record FROM holdings WHERE identifier = ?1 AND source IS ?2 LIMIT ?3)`

const FOREIGN = `SELECT json_group_array(id) FROM (
  SELECT id FROM records WHERE sourceIdentifier = ?1 AND source IS NOT ?2
    AND (source IS NULL OR ?2 IS NULL OR identity = ?3) ORDER BY identity <> ?3 LIMIT ${MOST_VERSIONS})`

const STRANGERS = `SELECT json_group_array(key) FROM json_each(?)
  WHERE NOT EXISTS (SELECT 1 FROM records WHERE sourceIdentifier = value)
    AND NOT EXISTS (SELECT 1 FROM holdings WHERE identifier = value)`

/** Finds the rows of OAI items. An identifier counts within its repository, since many keep their software's default. */
export class Items {
  private readonly authorities = memoize((source) => this.findAuthorities(Number(source)))

  constructor(
    private readonly database: Database,
    private readonly sources: Sources,
  ) {}

  /** The OAI identifiers among these that no row has. One query for a batch is much faster than one for each. */
  strangers(records: readonly Incoming[]): Set<string | null> {
    const identifiers = records.map(({ arrival }) => arrival.sourceIdentifier).filter((one) => one !== null)
    const indexes = JSON.parse(this.database.value(STRANGERS, JSON.stringify(identifiers))!) as number[]
    return new Set(indexes.map((index) => identifiers[index]!))
  }

  isKnown(identifier: string): boolean {
    return this.database.value('SELECT 1 FROM records WHERE sourceIdentifier = ?', identifier) !== undefined
  }

  hasTombstone(identifier: string): boolean {
    return this.database.value('SELECT 1 FROM records WHERE sourceIdentifier = ? AND deleted', identifier) !== undefined
  }

  /** @param limit -1 for all */
  ownRows(identifier: string, source: Source | undefined, limit = MOST_VERSIONS): Row[] {
    return this.rows(OWN, identifier, source?.id ?? null, limit)
  }

  /** The rows that are evidently versions of an incoming item. */
  versionsOf(incoming: Incoming, source: Source | undefined): Row[] {
    const { sourceIdentifier, identity, digest } = incoming.arrival
    const own = this.ownRows(sourceIdentifier!, source).filter((row) => source || !isAnotherWork(row, incoming))
    if (own.length > 0) return own
    return this.rows(FOREIGN, sourceIdentifier!, source?.id ?? null, identity).filter((row) => {
      if (source === undefined || row.source === null) return !isAnotherWork(row, incoming)
      if (row.digest === digest) return true
      const hasOwnAddress = incoming.identity.basis === 'iri' && identity !== sourceIdentifier
      return hasOwnAddress && (!isPlaceholder(identity) || hasSameTitle(row, incoming))
    })
  }

  /** The rows that an incoming item had when its repository was at another address. */
  formerVersionsOf(incoming: Incoming, source: Source): Row[] {
    const identifier = incoming.arrival.sourceIdentifier!
    return this.formerRows(identifier, source).filter((row) => !isAnotherWork(row, incoming))
  }

  /** Notes the repositories in which the identifier of a new item means another work. */
  noteClashes(incoming: Incoming, source: Source): void {
    for (const other of this.sources.repeatedBy(source)) {
      const rows = this.rows(OWN, incoming.arrival.sourceIdentifier!, other, MOST_VERSIONS)
      if (rows.some((row) => isAnotherWork(row, incoming))) this.sources.noteClash(source, other)
    }
  }

  /** The rows that a deletion is about, when its repository holds none with that identifier. */
  foreignRowsDeletedBy({ identifier }: ItemHeader, source: Source | undefined): Row[] {
    if (source === undefined) {
      const rows = idsWhere(this.database, 'sourceIdentifier = ?', identifier).map((id) => rowById(this.database, id))
      return rows.every((row) => row.source === rows[0]!.source) ? rows : []
    }
    const unclaimed = this.ownRows(identifier, undefined, -1).filter((row) => this.couldBeFrom(source, row))
    return [...this.formerRows(identifier, source), ...unclaimed]
  }

  /** Whether an item is, under its Handle or DOI, the one that a row holds from another repository. */
  isCopyOf(row: Row, source: Source | undefined): boolean {
    if (source === undefined || row.source === null || row.source === source.id) return false
    const sql = 'SELECT 1 FROM holdings WHERE record = ? AND source = ?'
    return isPersistent(row.identity) && this.database.value(sql, row.id, source.id) === undefined
  }

  /** Notes that a repository holds a row's item, so that the row stays until every such repository has deleted it. */
  hold(row: Row, identifier: string, source: Source | undefined): void {
    if (source === undefined || row.source === null || row.sourceIdentifier === null) return
    const isShared = this.isShared(row)
    if (!isShared && row.source === source.id) return
    const sql = 'INSERT OR IGNORE INTO holdings VALUES (?, ?, ?)'
    if (!isShared && !row.deleted) this.database.run(sql, row.id, row.source, row.sourceIdentifier)
    this.database.run(sql, row.id, source.id, identifier)
  }

  /**
   * Ends the holdings of a row under an identifier: those of one repository and its mirrors.
   * @returns whether another repository still holds the item
   */
  release(row: Row, identifier: string): boolean {
    const sql = 'SELECT 1 FROM holdings WHERE record = ? AND identifier <> ?'
    if (this.database.value(sql, row.id, identifier) === undefined) return false
    this.database.run('DELETE FROM holdings WHERE record = ? AND identifier = ?', row.id, identifier)
    return true
  }

  private isShared({ id }: Row): boolean {
    return this.database.value('SELECT 1 FROM holdings WHERE record = ?', id) !== undefined
  }

  private formerRows(identifier: string, source: Source): Row[] {
    const [, ...former] = this.sources.withFormerNames(source)
    return former.flatMap((other) => this.ownRows(identifier, other, -1))
  }

  /** Whether a row of unknown origin has nothing that ties it to another repository. */
  private couldBeFrom(source: Source, row: Row): boolean {
    const authority = row.named ? authorityOf(row.identity) : undefined
    if (authority === undefined || isPersistent(row.identity)) return true
    const [host, namespace = ''] = [authorityOf(`http://${source.name}`)!, row.sourceIdentifier!.split(':')[1]]
    if ([host, authority].some((name) => `.${name}`.endsWith(`.${namespace.replace(/^www\./, '')}`))) return true
    return authority === host || this.authorities(String(source.id))!.has(authority)
  }

  private findAuthorities(source: number): Set<string | undefined> {
    const sql = 'SELECT identity FROM records WHERE source = ? AND named LIMIT 1000'
    return new Set(this.database.all<Row>(sql, source).map(({ identity }) => authorityOf(identity)))
  }

  private rows(sql: string, ...values: (string | number | null)[]): Row[] {
    return (JSON.parse(this.database.value(sql, ...values)!) as number[]).map((id) => rowById(this.database, id))
  }
}

export const hasSameTitle = (row: Pick<Row, 'title'>, { title }: Incoming): boolean =>
  row.title === title || essenceOf(row.title) === essenceOf(title)

/** Another title, at an address that somebody else gave out. */
function isAnotherWork(row: Row, incoming: Incoming): boolean {
  const [stored, given] = [authorityOf(row.identity), authorityOf(incoming.arrival.identity)]
  return stored !== undefined && given !== undefined && stored !== given && !hasSameTitle(row, incoming)
}
