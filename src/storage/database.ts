import { accessSync, constants, existsSync, realpathSync, statSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname } from 'node:path'
import { pathToFileURL } from 'node:url'
import type Libsql from 'libsql'
import { DckitError } from '../model/error.js'
import { statInput } from '../platform/file-errors.js'
import { lazy } from '../support/lazy.js'
import {
  CATALOG_BUSY,
  CATALOG_DAMAGED,
  CATALOG_UNAVAILABLE,
  FOREIGN_DATABASE,
  NEWER_CATALOG,
  NOT_A_CATALOG,
} from './messages.js'
import { APPLICATION_ID, FORMAT_VERSION, SCHEMA } from './schema.js'

export type SqlValue = string | number | Uint8Array | null

// A native module, which bundlers have to leave where it is installed.
const libsql = lazy(() => createRequire(import.meta.url)('libsql') as typeof Libsql)

const BUSY_WAIT_MS = 3000
/** 16 MB, for the indexes. mmap would be faster, but crashes a server if the file is overwritten by a copy. */
const CACHE = 'PRAGMA catalog.cache_size = -16000'

/** User-facing errors by SQLite's primary result code. Any other code is a bug in dckit. */
const PROBLEMS = new Map([
  ...[3, 8, 10, 13, 14].map((code) => [code, CATALOG_UNAVAILABLE] as const),
  [5, CATALOG_BUSY],
  [11, CATALOG_DAMAGED],
  [26, NOT_A_CATALOG],
])

/**
 * A connection to a catalogue, which turns SQLite errors into messages for the user. The file is attached to an
 * in-memory database, because libsql closes a main database only once all its statements are garbage-collected.
 */
export class Database {
  private readonly connection: Libsql.Database
  private readonly inode: number | undefined
  private readonly statements = new Map<string, Libsql.Statement<[SqlValue[]]>>()

  /** @param name the file name to show in messages */
  private constructor(
    private readonly path: string,
    access: string,
    readonly name: string,
  ) {
    const Connection = libsql()
    this.inode = statSync(path, { throwIfNoEntry: false })?.ino
    this.connection = new Connection(':memory:')
    this.exec(`PRAGMA busy_timeout = ${BUSY_WAIT_MS}`)
    // SQLite takes no host in a URI, so that of a Windows share has to be part of the path.
    const uri = pathToFileURL(path).href.replace(/^file:\/\/(?!\/)/, 'file:////')
    this.run('ATTACH ? AS catalog', `${uri}?${access}`)
  }

  /** Creates an empty catalogue. No other process can see it yet, so it needs no journal on disk. */
  static create(path: string, name: string): Database {
    return new Database(path, 'mode=rwc', name).prepared((database) => {
      database.exec(`PRAGMA catalog.page_size = 16384; PRAGMA catalog.journal_mode = MEMORY; BEGIN; ${SCHEMA} COMMIT`)
      database.exec(CACHE)
    })
  }

  static open(path: string, role: 'reader' | 'writer', name = path): Database {
    if (!statInput(path).isFile()) throw new DckitError(NOT_A_CATALOG, {}, { file: name })
    Database.refuseUnknown(path, name)
    const access = role === 'writer' ? 'mode=rw' : readerAccess(realpathSync(path))
    return new Database(path, access, name).prepared((database) => {
      database.checkFormat()
      database.exec(CACHE)
      if (role === 'reader') database.exec('PRAGMA query_only = ON')
    })
  }

  /**
   * Checks that the file is a catalogue without changing it: a normal connection would replay another database's
   * journal.
   */
  private static refuseUnknown(path: string, name: string): void {
    try {
      new Database(path, 'immutable=1', name).prepared((database) => database.checkFormat()).close()
    } catch (error) {
      // Read without its write-ahead log, a catalogue that is being written may look damaged when it is not.
      if ((error as DckitError).problem !== CATALOG_DAMAGED) throw error
    }
  }

  get inTransaction(): boolean {
    return this.connection.open && this.connection.inTransaction
  }

  /** The version of the file's format. */
  get version(): number {
    return this.value('PRAGMA catalog.user_version')!
  }

  exec(sql: string): void {
    this.attempt(() => this.connection.exec(sql))
  }

  /** @returns how many rows changed */
  run(sql: string, ...values: SqlValue[]): number {
    return this.attempt(() => this.statement(sql).run(values).changes)
  }

  /** @returns the id of the new row */
  insert(sql: string, ...values: SqlValue[]): number {
    return Number(this.attempt(() => this.statement(sql).run(values).lastInsertRowid))
  }

  get<Row>(sql: string, ...values: SqlValue[]): Row | undefined {
    const row = this.attempt(() => this.statement(sql).get(values)) as { _metadata?: unknown } | undefined
    delete row?._metadata
    return row as Row | undefined
  }

  /** The first column of the first row; undefined for NULL too. */
  value<Value>(sql: string, ...values: SqlValue[]): Value | undefined {
    return (Object.values(this.get(sql, ...values) ?? {})[0] ?? undefined) as Value | undefined
  }

  all<Row>(sql: string, ...values: SqlValue[]): Row[] {
    return this.attempt(() => this.statement(sql).all(values)) as Row[]
  }

  setting(name: 'base' | 'repository' | 'prefixes'): string | undefined {
    return this.value('SELECT value FROM settings WHERE name = ?', name)
  }

  /** Writes a consistent copy of the catalogue to a new file. */
  copyTo(path: string): void {
    this.exec('PRAGMA query_only = OFF')
    this.run('VACUUM catalog INTO ?', path)
  }

  /**
   * Empties the write-ahead log if nobody needs it. A load cannot do so while a long reading holds an older state, so
   * the reader does when it ends. Never for a file that has been replaced: the log may be the new file's.
   */
  checkpoint(): void {
    if (!this.connection.open || !this.hasLog) return
    if (statSync(this.path, { throwIfNoEntry: false })?.ino !== this.inode) return
    try {
      this.exec('PRAGMA busy_timeout = 0')
      this.value('PRAGMA catalog.wal_checkpoint(TRUNCATE)')
    } catch (error) {
      // A reader may lack the right to write. The next load empties the log then.
      if (!(error instanceof DckitError)) throw error
    } finally {
      this.exec(`PRAGMA busy_timeout = ${BUSY_WAIT_MS}`)
    }
  }

  /** Rolls back any open transaction. */
  close(): void {
    if (!this.connection.open) return
    try {
      if (this.inTransaction) this.exec('ROLLBACK')
      this.exec('DETACH catalog')
    } finally {
      this.statements.clear()
      this.connection.close()
    }
  }

  private get hasLog(): boolean {
    return existsSync(this.path) && Boolean(statSync(`${realpathSync(this.path)}-wal`, { throwIfNoEntry: false })?.size)
  }

  private prepared(prepare: (database: Database) => void): Database {
    try {
      prepare(this)
      return this
    } catch (error) {
      this.close()
      throw error
    }
  }

  private checkFormat(): void {
    const place = { file: this.name }
    if (this.value('PRAGMA catalog.application_id') !== APPLICATION_ID)
      throw new DckitError(FOREIGN_DATABASE, {}, place)
    const found = this.version
    if (found > FORMAT_VERSION) throw new DckitError(NEWER_CATALOG, { found, known: FORMAT_VERSION }, place)
  }

  private statement(sql: string): Libsql.Statement<[SqlValue[]]> {
    let statement = this.statements.get(sql)
    if (statement === undefined) this.statements.set(sql, (statement = this.connection.prepare<[SqlValue[]]>(sql)))
    return statement
  }

  private attempt<Result>(action: () => Result): Result {
    // libsql aborts the process on a closed connection.
    if (!this.connection.open) throw new Error('The catalogue has been closed.')
    try {
      return action()
    } catch (error) {
      const { rawCode = 0, message } = error as Error & { rawCode?: number }
      const problem = PROBLEMS.get(rawCode & 0xff)
      if (problem === undefined) throw error
      throw new DckitError(problem, { reason: message.replace(/: file:.*/, ''), file: this.name }, { file: this.name })
    }
  }
}

/**
 * Chooses how a reader opens the file. With write access, the last reader to close removes the write-ahead log; without
 * it, a reader must not create one.
 */
function readerAccess(path: string): string {
  try {
    for (const needed of [path, dirname(path)]) accessSync(needed, constants.W_OK)
    return 'mode=rw'
  } catch {
    return existsSync(`${path}-wal`) ? 'mode=ro' : 'immutable=1'
  }
}
