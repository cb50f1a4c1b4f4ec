import { utf8Text } from '../../formats/text/utf8.js'
import type { ItemHeader } from '../../model/record.js'
import type { Body } from '../../storage/body.js'
import type { Database } from '../../storage/database.js'
import { Decoder } from '../../storage/decoder.js'
import { Dictionary } from '../../storage/dictionary.js'
import { Encoder } from '../../storage/encoder.js'
import { Contexts, storedRecord } from '../context.js'
import { digestOf } from '../digest.js'
import { isFreeOaiIdentifier } from '../oai-identifier.js'
import { idsWhere, insertRow, NO_SUMMARY, type Row, rowById, updateRow } from '../rows.js'
import { titleOf } from '../search/facets.js'
import { harvesterView, indexEntryOf } from '../search/index-entry.js'
import { Indexer } from '../search/indexer.js'
import { withoutWithheld } from '../../transforms/withheld.js'
import { keyFrom } from './identity.js'
import { KnownNumbers } from './numbering.js'
import type { Arrival, Incoming, Refinement } from './packer.js'

/** What a load did. Auxiliary descriptions are not counted. */
export interface LoadCounts {
  added: number
  changed: number
  unchanged: number
  removed: number
}

const PUT_BODY = `
  INSERT INTO bodies (id, body) VALUES (?, CAST(? AS TEXT))
  ON CONFLICT (id) DO UPDATE SET body = excluded.body WHERE body <> excluded.body`

/**
 * Writes the rows of one load. A new record that needs no context is indexed at once. Other rows are finalised at the
 * end of the load, when their context is known and it is clear whether they changed.
 */
export class CatalogRowWriter {
  readonly signatures: KnownNumbers
  readonly properties: KnownNumbers
  private readonly counts: LoadCounts = { added: 0, changed: 0, unchanged: 0, removed: 0 }
  private readonly indexer: Indexer
  private readonly encoder: Encoder
  private readonly decoder: Decoder
  private readonly unsettled = new Set<number>()
  /** Stored records that appear again in this load. */
  private readonly repeated = new Set<number>()
  private readonly declared = new Set<string>()
  private contextsChanged = false
  private nextId: number

  constructor(
    private readonly database: Database,
    private readonly load: number,
    private readonly lastId: number,
  ) {
    this.signatures = new KnownNumbers(new Dictionary(database, 'forms'))
    this.properties = new KnownNumbers(new Dictionary(database, 'properties'))
    this.encoder = new Encoder(this.signatures.number)
    this.decoder = new Decoder(database)
    this.indexer = new Indexer(database)
    this.nextId = lastId + 1
  }

  /** @returns the id of the new row */
  insert(incoming: Incoming, source: number | null): number {
    const { arrival, identity, key, body, place, refinements, entry, isStranger } = incoming
    const row = this.newRow(arrival, source, isStranger)
    if (entry === undefined) this.unsettled.add(row.id)
    else Object.assign(row, this.indexer.add(row.id, entry, place), { fullDigest: row.digest })
    if (key === undefined || !insertRow(this.database, Object.assign(row, { key }))) {
      this.insertUnderFreeKey(row, arrival.auxiliary ? `about ${identity.seed}` : identity.seed)
    }
    this.putBody(row.id, body)
    this.noteStatements(row, refinements)
    return row.id
  }

  replace(row: Row, incoming: Incoming, source: number | null): void {
    const isItem = incoming.arrival.sourceIdentifier !== null
    const { arrival, body, refinements } = isItem ? incoming : this.withStoredHeader(row, incoming)
    // An OAI item keeps its first identifier and repository, whatever replaces it.
    const origin =
      row.sourceIdentifier === null
        ? { sourceIdentifier: arrival.sourceIdentifier, source }
        : { sourceIdentifier: row.sourceIdentifier, source: row.source ?? (isItem ? source : null) }
    updateRow(this.database, row, { ...row, ...arrival, ...origin, deleted: 0, legacy: 0 })
    if (row.named && !row.auxiliary && row.identity !== arrival.identity) {
      this.database.run('INSERT OR IGNORE INTO former_subjects VALUES (?, ?)', row.identity, row.id)
    }
    if (!row.auxiliary && row.id <= this.lastId) this.repeated.add(row.id)
    if (this.putBody(row.id, body) || row.deleted) this.unsettled.add(row.id)
    if (row.digest === arrival.digest) return
    this.forgetStatements(row)
    this.noteStatements(row, refinements)
  }

  /** @param header the OAI header of the deletion, if the source announced one */
  remove(row: Row, header: ItemHeader | undefined): void {
    const sourceDatestamp = header?.datestamp ?? row.sourceDatestamp
    const kept = header ?? this.storedHeader(row)
    updateRow(this.database, row, { ...row, deleted: 1, digest: null, sourceDatestamp })
    if (kept === undefined) this.database.run('DELETE FROM bodies WHERE id = ?', row.id)
    else this.database.run('REPLACE INTO bodies (id, body) VALUES (?, ?)', row.id, JSON.stringify(kept))
    this.repeated.delete(row.id)
    this.unsettled.add(row.id)
    this.forgetStatements(row)
  }

  /** Records the deletion of an item that was never stored here, for harvesters that got it elsewhere. */
  insertTombstone(header: ItemHeader, source: number | null, isStranger: boolean): void {
    const { identifier, datestamp = null } = header
    const arrival = { identity: identifier, named: 0, auxiliary: 0, digest: null, dependent: 0, shared: 0 }
    const row = this.newRow(
      { ...arrival, sourceIdentifier: identifier, sourceDatestamp: datestamp },
      source,
      isStranger,
    )
    this.insertUnderFreeKey({ ...row, deleted: 1, sets: this.indexer.setsOfDeletion(header) }, identifier)
    this.putBody(row.id, JSON.stringify(header))
  }

  /** Keeps refinements that no stored record states. */
  declare(refinements: readonly Refinement[]): void {
    for (const refinement of refinements) {
      const pair = refinement.join(' ')
      if (!this.declared.has(pair)) this.addRefinement(0, refinement)
      this.declared.add(pair)
    }
  }

  settle(): LoadCounts {
    const { database, unsettled } = this
    this.indexer.flush()
    if (this.contextsChanged) for (const id of idsWhere(database, 'dependent AND NOT deleted')) unsettled.add(id)
    if (unsettled.size > 0) {
      const contexts = new Contexts(database, this.decoder, idsWhere(database, 'shared AND NOT deleted'))
      for (const id of [...unsettled].sort((a, b) => a - b)) this.settleRow(rowById(database, id), contexts)
      this.indexer.flush()
    }
    const fresh = idsWhere(database, 'id > ? AND NOT deleted AND NOT auxiliary', this.lastId).length
    return { ...this.counts, added: this.counts.added + fresh, unchanged: this.repeated.size }
  }

  private storedHeader({ id, sourceIdentifier, deleted }: Row): ItemHeader | undefined {
    if (sourceIdentifier === null) return undefined
    const json = this.database.value<string>(
      'SELECT body -> ? FROM bodies WHERE id = ?',
      deleted ? '$' : '$.header',
      id,
    )
    return json === undefined ? { identifier: sourceIdentifier, sets: [] } : (JSON.parse(json) as ItemHeader)
  }

  /** A spreadsheet has no place for an OAI header, so a record that comes back in one keeps the header that it had. */
  private withStoredHeader(row: Row, incoming: Incoming): Incoming {
    const header = this.storedHeader(row)
    if (header === undefined) return incoming
    const body = JSON.stringify({ ...(JSON.parse(utf8Text(incoming.body)) as Body), header })
    const digest = digestOf(this.decoder.decode({ ...incoming.arrival, key: row.key, body }))
    const arrival = { ...incoming.arrival, digest, sourceDatestamp: row.sourceDatestamp }
    return { ...incoming, arrival, body: Buffer.from(body) }
  }

  private settleRow(row: Row, contexts: Contexts): void {
    const stored = storedRecord(this.database, this.decoder, row.id)
    if (stored === undefined) {
      // A tombstone stays in its sets, so that harvesters of those sets learn of the deletion.
      if (row.fullDigest !== null) this.reindex(row, () => ({ ...NO_SUMMARY, sets: row.sets, fullDigest: null }))
      return
    }
    const found = row.dependent ? contexts.of(stored) : []
    const record = { ...stored, context: found.length > 0 ? found : undefined }
    const context = record.context === undefined ? null : this.encoder.encodeContext(found, stored)
    this.database.run('UPDATE bodies SET context = ?2 WHERE id = ?1 AND context IS NOT ?2', row.id, context)
    const fullDigest =
      context === null ? row.digest : digestOf({ ...stored, statements: [...stored.statements, ...found] })
    if (fullDigest !== row.fullDigest) {
      const entry = indexEntryOf(record, contexts.hierarchy, this.properties.number)
      return this.reindex(row, () => ({ ...this.indexer.add(row.id, entry, record.place), fullDigest }))
    }
    // Update the summary even so: reordered statements may have a different first title.
    updateRow(this.database, row, {
      ...row,
      title: titleOf(harvesterView(withoutWithheld(record), contexts.hierarchy)),
    })
  }

  private reindex(row: Row, index: () => Partial<Row>): void {
    this.indexer.remove(row)
    updateRow(this.database, row, { ...row, ...index(), load: this.load })
    this.repeated.delete(row.id)
    if (row.auxiliary || row.id > this.lastId) return
    this.counts[row.deleted ? 'removed' : row.fullDigest === null ? 'added' : 'changed']++
  }

  /** @param isStranger whether no row has its OAI identifier */
  private newRow(arrival: Arrival, source: number | null, isStranger: boolean): Row {
    const keepsIdentifier = Number(isFreeOaiIdentifier(this.database, arrival.sourceIdentifier, isStranger))
    const state = { id: this.nextId++, key: '', deleted: 0, load: this.load, keepsIdentifier, fullDigest: null }
    return Object.assign(state, arrival, NO_SUMMARY, { source, legacy: 0 })
  }

  private insertUnderFreeKey(row: Row, seed: string): void {
    for (const text of [seed, `${seed} ${row.digest}`]) {
      if (insertRow(this.database, Object.assign(row, { key: keyFrom(text) }))) return
    }
    this.insertUnderFreeKey(row, `${seed} ${row.id}`)
  }

  /** @returns whether the body differs from the stored one */
  private putBody(id: number, body: string | Uint8Array): boolean {
    return this.database.run(PUT_BODY, id, body) > 0
  }

  private noteStatements({ id, auxiliary }: Row, refinements: readonly Refinement[]): void {
    if (auxiliary) this.contextsChanged = true
    for (const refinement of refinements) this.addRefinement(id, refinement)
  }

  private forgetStatements({ id, auxiliary }: Row): void {
    const forgotten = this.database.run('DELETE FROM refinements WHERE record = ?', id)
    if (auxiliary || forgotten > 0) this.contextsChanged = true
  }

  private addRefinement(record: number, refinement: Refinement): void {
    const sql = 'INSERT OR IGNORE INTO refinements VALUES (?, ?, ?)'
    if (this.database.run(sql, record, ...refinement) > 0) this.contextsChanged = true
  }
}
