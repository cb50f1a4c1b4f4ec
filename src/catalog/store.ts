import type { Diagnostic } from '../model/diagnostic.js'
import { DckitError } from '../model/error.js'
import type { Statement } from '../model/statement.js'
import { Notices } from '../pipeline/notices.js'
import { Database } from '../storage/database.js'
import { currentDatestamp } from './datestamp.js'
import { Draft, isVacant } from './load/draft.js'
import { Loading, type LoadSettings } from './load/loading.js'
import { type PackedBatch, RecordPacker, refinementsIn } from './load/packer.js'
import type { LoadCounts } from './load/row-writer.js'
import { migrate } from './load/upgrade.js'
import { LOG_LEFT } from './messages.js'
import { repositoryName } from './oai-identifier.js'

// Checkpoint the write-ahead log after the commit rather than during it, to keep the commit short.
const WRITER_SETTINGS = 'PRAGMA wal_autocheckpoint = 0'

/** Writes to a catalogue. Each transaction is one load: all or nothing, with one datestamp. */
export class CatalogStore {
  /** Totals over the committed transactions. */
  readonly counts: LoadCounts = { added: 0, changed: 0, unchanged: 0, removed: 0 }
  /** Gets batches ready for `put`, within a transaction. */
  readonly packer = new RecordPacker()
  private readonly notices = new Notices()
  private database: Database
  private draft: Draft | undefined
  private loading: Loading | undefined
  private logLeft = false

  private constructor(
    private readonly path: string,
    private readonly settings: LoadSettings,
  ) {
    this.draft = isVacant(path) ? new Draft(path) : undefined
    try {
      this.database = this.draft ? Database.create(this.draft.path, path) : Database.open(path, 'writer')
    } catch (error) {
      this.draft?.discard()
      throw error
    }
  }

  /** If the catalogue does not exist, its file appears only when the first transaction succeeds. */
  static open(path: string, settings: LoadSettings = {}): CatalogStore {
    return new CatalogStore(path, settings)
  }

  /** The diagnostics of the transactions so far. */
  get diagnostics(): Diagnostic[] {
    const log = { problem: LOG_LEFT, params: { log: `${this.path}-wal` }, place: { file: this.path } }
    return [...this.notices.list(), ...(this.logLeft ? [log] : [])]
  }

  async transaction<Result>(work: () => Promise<Result>): Promise<Result> {
    try {
      this.begin()
      const result = await work()
      const loading = this.current()
      const counts = loading.finish()
      this.commit(loading.id)
      for (const name of Object.keys(counts) as (keyof LoadCounts)[]) this.counts[name] += counts[name]
      for (const notice of loading.notices.list()) this.notices.add(notice)
      return result
    } finally {
      this.abandon()
    }
  }

  /** Rolls back the transaction's work so far, and leaves it open. */
  startOver(): void {
    this.abandon()
    this.begin()
  }

  /** Adds or replaces records, and leaves tombstones for OAI deletions. */
  put(batch: PackedBatch): void {
    this.current().put(batch)
  }

  /** Keeps the refinements of an ontology, for search and dumb-down. They are not exported. */
  declare(refinements: readonly Statement[]): void {
    this.current().declare(refinementsIn(refinements))
  }

  /** Makes the transaction remove every record that was not passed to `put`. */
  removeOthers(): void {
    this.current().removeOthers()
  }

  /** Reads a value that a caller stored beside the records, such as a harvest's progress. */
  note(key: string): string | undefined {
    return this.database.value('SELECT value FROM notes WHERE name = ?', key)
  }

  setNote(key: string, value: string | undefined): void {
    if (value === undefined) this.database.run('DELETE FROM notes WHERE name = ?', key)
    else this.database.run('REPLACE INTO notes VALUES (?, ?)', key, value)
  }

  close(): void {
    try {
      this.database.close()
    } finally {
      this.draft?.discard()
    }
  }

  private begin(): void {
    const { database, settings } = this
    const { base } = settings
    database.exec(`${WRITER_SETTINGS}; BEGIN IMMEDIATE`)
    migrate(database)
    database.run("INSERT OR IGNORE INTO settings VALUES ('repository', ?)", repositoryName(base))
    if (base !== undefined) database.run("REPLACE INTO settings VALUES ('base', ?)", base)
    this.loading = new Loading(database, settings)
    this.packer.settings = this.loading.packSettings
  }

  private abandon(): void {
    this.loading?.close()
    this.loading = undefined
    if (this.database.inTransaction) this.database.exec('ROLLBACK')
  }

  private current(): Loading {
    if (this.loading === undefined) throw new Error('Records can be put only within a transaction.')
    return this.loading
  }

  private commit(load: number): void {
    this.stamp(load)
    this.database.exec('COMMIT')
    if (this.draft !== undefined) return this.publish(this.draft)
    // Stamp the load again: a harvester answered during the commit will next ask for changes since that moment.
    this.afterCommit(() => this.stamp(load))
    const blocked = this.afterCommit(() => this.database.value('PRAGMA catalog.wal_checkpoint(TRUNCATE)'))
    this.logLeft = blocked !== 0
  }

  /** Datestamps never go back, even if the clock does. */
  private stamp(load: number): void {
    const latest = 'SELECT datestamp FROM loads WHERE id < ?1 ORDER BY id DESC LIMIT 1'
    const sql = `UPDATE loads SET datestamp = max(?2, coalesce((${latest}), '')) WHERE id = ?1 AND datestamp < ?2`
    this.database.run(sql, load, currentDatestamp())
  }

  /** Runs a follow-up step whose failure must not fail the load, which is already committed. */
  private afterCommit<Result>(step: () => Result): Result | undefined {
    try {
      return step()
    } catch (error) {
      if (error instanceof DckitError) return undefined
      throw error
    }
  }

  private publish(draft: Draft): void {
    // With a write-ahead log, a server goes on reading while a later load writes.
    this.database.exec('PRAGMA catalog.journal_mode = WAL')
    this.database.close()
    draft.publish()
    this.draft = undefined
    this.database = Database.open(this.path, 'writer')
  }
}
