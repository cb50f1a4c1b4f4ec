import { deserialize, serialize } from 'node:v8'
import { utf8Text } from '../../formats/text/utf8.js'
import type { Prefixes } from '../../model/namespaces.js'
import type { Problem } from '../../model/problem.js'
import type { OaiHeader } from '../../model/record.js'
import { Notices } from '../../pipeline/notices.js'
import { Spool } from '../../platform/spool.js'
import { prefixesOf } from '../../storage/contents.js'
import type { Database } from '../../storage/database.js'
import { renumber } from '../../storage/encoder.js'
import { ITEM_REPEATED, NO_IDENTIFIER, SUBJECT_ALREADY_HELD } from '../messages.js'
import { idsWhere, rowById } from '../rows.js'
import { Matcher } from './matcher.js'
import type { Incoming, PackedBatch, PackSettings, Refinement } from './packer.js'
import { type LoadCounts, CatalogRowWriter } from './row-writer.js'

/** One load, inside its transaction: decides for each record whether it is new, or which one it replaces. */
export class Loading {
  readonly id: number
  readonly notices = new Notices()
  readonly packSettings: PackSettings
  private readonly lastId: number
  private readonly matcher: Matcher
  private readonly writer: CatalogRowWriter
  /** Records that differ from the stored row with their identity. They wait, since a later record may match exactly. */
  private readonly waiting = new Spool()
  private prefixes: Prefixes = {}
  private complete = false

  constructor(private readonly database: Database) {
    this.id = database.insert("INSERT INTO loads (datestamp) VALUES ('')")
    this.lastId = database.value<number>('SELECT max(id) FROM records') ?? 0
    this.matcher = new Matcher(database, this.lastId)
    this.writer = new CatalogRowWriter(database, this.id, this.lastId)
    this.packSettings = {
      load: this.id,
      signatures: this.writer.signatures.known,
      properties: this.writer.properties.known,
    }
  }

  put(batch: PackedBatch): void {
    const { records, declarations, deleted, prefixes } = batch
    this.prefixes = { ...prefixes, ...this.prefixes }
    this.declare(declarations)
    this.settleNumbers(batch)
    const strangers = this.matcher.strangers(records.map(({ arrival }) => arrival))
    for (const incoming of records) {
      incoming.isStranger = strangers.delete(incoming.arrival.sourceIdentifier)
      this.putRecord(incoming)
    }
    for (const header of deleted) this.putDeletion(header)
  }

  declare(refinements: readonly Refinement[]): void {
    this.writer.declare(refinements)
  }

  removeOthers(): void {
    this.complete = true
  }

  finish(): LoadCounts {
    const { database, matcher, writer } = this
    for (const block of this.waiting.blocks()) {
      const incoming = deserialize(block) as Incoming
      this.write(matcher.byIdentity(incoming.arrival), incoming)
    }
    if (this.complete) {
      const others = idsWhere(database, 'NOT deleted').filter((id) => !matcher.isClaimed(id))
      for (const id of others) writer.remove(rowById(database, id), undefined)
    }
    const prefixes = { ...(this.complete ? {} : prefixesOf(database)), ...this.prefixes }
    database.run("REPLACE INTO settings VALUES ('prefixes', ?)", JSON.stringify(prefixes))
    return writer.settle()
  }

  close(): void {
    this.waiting.close()
  }

  private settleNumbers({ records, newSignatures, newProperties }: PackedBatch): void {
    if (newSignatures.length + newProperties.length === 0) return
    const [signature, property] = [
      this.writer.signatures.translator(newSignatures),
      this.writer.properties.translator(newProperties),
    ]
    for (const incoming of records) {
      incoming.body = Buffer.from(renumber(utf8Text(incoming.body), signature))
      if (incoming.entry !== undefined) incoming.entry.properties = incoming.entry.properties.map(property)
    }
  }

  private putRecord(incoming: Incoming): void {
    const { matcher } = this
    const { arrival } = incoming
    if (incoming.isNameless && this.lastId > 0) this.notice(NO_IDENTIFIER, incoming)
    matcher.enter(incoming.place.file)
    const version = incoming.isStranger ? undefined : matcher.byHeader(arrival)
    if (version !== undefined) {
      const isRepeat = matcher.isClaimed(version.id) && !version.deleted
      if (isRepeat) this.notice(ITEM_REPEATED, incoming, arrival.sourceIdentifier!)
      if (!matcher.isSuperseded(version, arrival.sourceDatestamp ?? undefined)) this.write(version.id, incoming)
      return
    }
    const same = matcher.byContent(arrival)
    if (same !== undefined || matcher.byIdentity(arrival) === undefined) return this.write(same, incoming)
    // Write an OAI item at once: a later version or deletion in this load has to find its row.
    if (incoming.isItem) return this.write(matcher.byIdentity(arrival), incoming)
    this.waiting.add(serialize(incoming))
  }

  private write(id: number | undefined, incoming: Incoming): void {
    if (id !== undefined) {
      this.matcher.claim(id)
      return this.writer.replace(rowById(this.database, id), incoming)
    }
    const { arrival, isItem } = incoming
    if (isItem && this.matcher.isHeld(arrival)) this.notice(SUBJECT_ALREADY_HELD, incoming, arrival.identity)
    const added = this.writer.insert(incoming)
    if (isItem) this.matcher.claim(added)
  }

  private putDeletion(header: OaiHeader): void {
    if (header.identifier === '') return
    const rows = this.matcher.ofItem(header.identifier).map((id) => rowById(this.database, id))
    if (rows.length === 0) return this.writer.insertTombstone(header)
    for (const row of rows) {
      if (this.matcher.isSuperseded(row, header.datestamp)) continue
      this.matcher.claim(row.id)
      this.writer.remove(row, header)
    }
  }

  private notice(problem: Problem, { place }: Incoming, first = ''): void {
    this.notices.add({ problem, place, params: { count: 1, first }, once: '' })
  }
}
