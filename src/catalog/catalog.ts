import { statSync } from 'node:fs'
import { localTermName } from '../model/namespaces.js'
import type { DcRecord } from '../model/record.js'
import { blankNode, namedNode } from '../model/terms.js'
import { contentsOf } from '../storage/contents.js'
import { Database, type SqlValue } from '../storage/database.js'
import { Decoder } from '../storage/decoder.js'
import type { Hierarchy } from '../vocabulary/hierarchy.js'
import { storedRecord, withContext } from './context.js'
import { Datestamps } from './datestamp.js'
import { countEntries, type Entry, type EntryFilter, entryRows, SELECT_ENTRIES, toEntry } from './entries.js'
import { findOaiIdentifier } from './oai-identifier.js'
import type { Row } from './rows.js'
import type { FacetCounts, YearCounts } from './search/facet-index.js'
import { search, type SearchQuery } from './search/search.js'
import type { RecordSet } from './sets.js'
import { type CatalogInfo, Snapshot } from './snapshot.js'
import { withoutWithheld } from '../transforms/withheld.js'

export type { CatalogInfo, Entry, EntryFilter, SearchQuery }

export interface SearchResult {
  total: number
  entries: Entry[]
  facets: FacetCounts
  years: YearCounts
}

const VERSION = "SELECT id || '-' || datestamp FROM loads ORDER BY id DESC LIMIT 1"
const FORMER_SUBJECT = 'id = (SELECT record FROM former_subjects WHERE iri = ?)'

/** Reads a catalogue. It sees each load as soon as that is committed, and never a part of one. */
export class Catalog {
  private file: { database: Database; decoder: Decoder; signature: string | undefined }
  private snapshot: Snapshot | undefined
  private readonly datestamps = new Datestamps()
  private reading = false
  private endOfTurn: NodeJS.Immediate | undefined

  private constructor(
    readonly path: string,
    private readonly withhold: boolean,
  ) {
    this.file = this.openFile()
  }

  /** @param options.withhold whether unmapped fields and provenance notes are left out of every answer; by default, yes */
  static open(path: string, options: { withhold?: boolean } = {}): Catalog {
    return new Catalog(path, options.withhold !== false)
  }

  /** Runs several calls in one read transaction, on the latest state of the catalogue. */
  consistently<Result>(calls: () => Result): Result {
    if (this.reading) return calls()
    this.release()
    try {
      return this.withinState(calls)
    } finally {
      this.release()
    }
  }

  /**
   * Like `consistently`, but may reuse a state found earlier in this turn of the event loop. Checking for a newer one
   * takes a tenth of the time needed to serve a record's page.
   */
  inThisTurn<Result>(calls: () => Result): Result {
    if (this.reading) return calls()
    this.endOfTurn ??= setImmediate(() => this.release())
    return this.withinState(calls)
  }

  /** Notes that a harvester has been answered at this date: whatever appears later will be dated no earlier. */
  answered(date: string): void {
    this.datestamps.answered(date)
  }

  info(): CatalogInfo {
    return this.read((_, snapshot) => snapshot.info())
  }

  entryByKey(key: string): Entry | undefined {
    return this.entryWhere('key = ?', key)
  }

  /** If several records have this subject, returns the first live one; if none has, the one that had it before. */
  entryBySubject(iri: string): Entry | undefined {
    return this.read(
      (database) =>
        this.entryWhere('identity = ? AND named ORDER BY deleted, id', iri) ??
        (database.version > 1 ? this.entryWhere(FORMER_SUBJECT, iri) : undefined),
    )
  }

  entryByOaiIdentifier(identifier: string): Entry | undefined {
    return this.read((database) => this.entryWhere('id = ?', findOaiIdentifier(database, identifier) ?? 0))
  }

  /**
   * The entry's record, with the labels of its linked values wherever they were stated. A tombstone has no statements.
   */
  record({ id, key, subject }: Entry): DcRecord {
    const record = this.read((database) => storedRecord(database, this.file.decoder, id))
    if (record !== undefined) return withContext(this.withhold ? withoutWithheld(record) : record)
    return { subject: subject ? namedNode(subject) : blankNode(`k${key}`), statements: [], place: { file: this.path } }
  }

  /** The entries that pass the filter, in id order. */
  entries(filter: EntryFilter & { limit: number }): Entry[] {
    return this.read((database, { repository }) =>
      entryRows(database, filter, this.datestamps, filter.limit).map((row) =>
        toEntry(row, repository(), this.datestamps),
      ),
    )
  }

  count(filter: EntryFilter = {}): number {
    return this.read((database) => countEntries(database, filter, this.datestamps))
  }

  /** Every live record and auxiliary description, from one consistent snapshot however long the caller takes. */
  *records(): Iterable<DcRecord> {
    const filter = this.withhold ? withoutWithheld : undefined
    try {
      for (const { records } of contentsOf(Database.open(this.path, 'reader'), { filter })) {
        for (const record of records) if (!record.auxiliary || record.statements.length > 0) yield record
      }
    } finally {
      // A state kept for this turn of the event loop would have blocked the checkpoint at the end of the reading.
      if (!this.reading && this.file.database.inTransaction) {
        this.release()
        this.file.database.checkpoint()
      }
    }
  }

  /** Records with all the words in a title come first. */
  search(query: SearchQuery): SearchResult {
    return this.read((database, snapshot) => {
      const { ids, ...counts } = search(database, snapshot, query)
      return { ...counts, entries: ids.map((id) => this.entryWhere('id = ?', id)!) }
    })
  }

  /** The year by which an entry is sorted; 0 if it has none. */
  yearOf({ id }: Entry): number {
    return this.read((_, snapshot) => snapshot.facets().years[id] ?? 0)
  }

  /** The people and concepts that records link to, by IRI, each with the ids of its records. */
  links(): ReadonlyMap<string, readonly number[]> {
    return this.read((_, snapshot) => snapshot.facets().links())
  }

  /**
   * The repository part of `oai:repository:key`. Harvested records may keep the identifiers of their source instead.
   */
  oaiRepository(): string | undefined {
    const sql = 'SELECT 1 FROM records WHERE sourceIdentifier IS NOT NULL AND keepsIdentifier'
    return this.read((database, { repository }) => (database.value(sql) ? undefined : repository()))
  }

  sets(): RecordSet[] {
    return this.read((_, snapshot) => snapshot.sets())
  }

  /** The local properties in use. */
  localTerms(): { iri: string; parent?: string }[] {
    const iris = [...this.propertyCounts().keys()].filter((iri) => localTermName(iri) !== undefined)
    const hierarchy = this.hierarchy()
    return iris.sort().map((iri) => ({ iri, parent: hierarchy.parents(iri)[0] }))
  }

  /** How many records have each property. */
  propertyCounts(): Map<string, number> {
    return this.read((_, snapshot) => snapshot.propertyCounts())
  }

  /** DCMI's refinements, and those that the records and their ontologies declared. */
  hierarchy(): Hierarchy {
    return this.read((_, snapshot) => snapshot.hierarchy())
  }

  close(): void {
    this.release()
    this.file.database.close()
  }

  private withinState<Result>(calls: () => Result): Result {
    try {
      this.reading = true
      if (!this.file.database.inTransaction) this.findState()
      return calls()
    } catch (error) {
      // The failure may have come before a snapshot was taken.
      this.release()
      throw error
    } finally {
      this.reading = false
    }
  }

  private findState(): void {
    this.followFile()
    const { database } = this.file
    database.run('BEGIN')
    const version = database.value<string>(VERSION)!
    if (version === this.snapshot?.version) return
    this.datestamps.refresh(database)
    this.snapshot = new Snapshot(database, version, this.withhold)
  }

  private release(): void {
    clearImmediate(this.endOfTurn)
    this.endOfTurn = undefined
    const { database } = this.file
    if (database.inTransaction) database.run('ROLLBACK')
  }

  private read<Result>(action: (database: Database, snapshot: Snapshot) => Result): Result {
    return this.consistently(() => action(this.file.database, this.snapshot!))
  }

  private entryWhere(condition: string, value: SqlValue): Entry | undefined {
    return this.read((database, { repository }) => {
      const row = database.get<Row>(`${SELECT_ENTRIES} AND ${condition}`, value)
      return row && toEntry(row, repository(), this.datestamps)
    })
  }

  private openFile(): Catalog['file'] {
    const signature = signatureOf(this.path)
    const database = Database.open(this.path, 'reader')
    return { database, decoder: new Decoder(database), signature }
  }

  /** Reopens the file if needed: SQLite does not notice that it was replaced or, in a read-only folder, changed. */
  private followFile(): void {
    const signature = signatureOf(this.path)
    if (signature === this.file.signature || signature === undefined) return
    this.file.database.close()
    this.snapshot = undefined
    this.file = this.openFile()
  }
}

function signatureOf(path: string): string | undefined {
  const stats = statSync(path, { throwIfNoEntry: false })
  return stats && `${stats.ino} ${stats.size} ${stats.mtimeMs}`
}
