import type { Prefixes } from '../model/namespaces.js'
import { type Batch, emptyBatch, type ItemHeader } from '../model/record.js'
import type { Statement } from '../model/statement.js'
import type { Database } from './database.js'
import { Decoder, type StoredRecord, type StoredRow } from './decoder.js'

const BATCH_ROWS = 256

const NEXT_ROWS = `
  SELECT id, key, auxiliary, shared, deleted, body, context FROM records JOIN bodies USING (id)
  WHERE id > ? ORDER BY id LIMIT ${BATCH_ROWS}`

export interface ContentOptions {
  /** The prefix of every blank node label. */
  scope?: string
  /** Leaves statements out of a record and its context. */
  filter?: (record: StoredRecord) => StoredRecord
}

/** Yields the whole catalogue from one snapshot, in order of first insertion, and then closes the database. */
export function* contentsOf(database: Database, { scope, filter }: ContentOptions): Generator<Batch> {
  try {
    database.exec('BEGIN')
    const decoder = new Decoder(database, scope)
    const prefixes = prefixesOf(database)
    const sharedNodes = new StoredSharedNodes()
    for (let after = 0; ;) {
      const rows = database.all<StoredRow & { id: number; deleted: number }>(NEXT_ROWS, after)
      if (rows.length === 0) return
      const batch = { ...emptyBatch(), prefixes }
      for (const row of rows) {
        after = row.id
        if (row.deleted) {
          batch.deleted.push(JSON.parse(row.body) as ItemHeader)
          continue
        }
        const record = decoder.decode(row)
        batch.records.push(sharedNodes.describeOnce(filter?.(record) ?? record))
      }
      yield batch
    }
  } finally {
    if (database.inTransaction) database.exec('ROLLBACK')
    database.checkpoint()
    database.close()
  }
}

export function prefixesOf(database: Database): Prefixes {
  return JSON.parse(database.setting('prefixes') ?? '{}') as Prefixes
}

/**
 * Emits each shared blank node's description once, with the first record that has it. One record owns the description,
 * and the others keep a copy in their context, since a later load may replace the owner alone.
 */
class StoredSharedNodes {
  private readonly given = new Map<string, 'own' | 'copy'>()

  describeOnce(record: StoredRecord): StoredRecord {
    if (!record.sharesBlankNodes) return record
    const { given } = this
    const isCopied = ({ subject }: Statement): boolean => given.get(subject.value) === 'copy'
    const isNew = ({ subject }: Statement): boolean => subject.termType === 'BlankNode' && !given.has(subject.value)
    const own = record.statements.filter((statement) => !isCopied(statement))
    const copies = record.context?.filter(isNew) ?? []
    const context = [...record.statements.filter(isCopied), ...(record.context?.filter((one) => !isNew(one)) ?? [])]
    for (const { subject } of own) if (subject.termType === 'BlankNode') given.set(subject.value, 'own')
    for (const { subject } of copies) given.set(subject.value, 'copy')
    return { ...record, statements: [...own, ...copies], context }
  }
}
