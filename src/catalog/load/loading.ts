import { deserialize, serialize } from 'node:v8'
import { utf8Text } from '../../formats/text/utf8.js'
import type { Prefixes } from '../../model/namespaces.js'
import type { Problem } from '../../model/problem.js'
import type { ItemHeader } from '../../model/record.js'
import { Notices } from '../../pipeline/notices.js'
import { Spool } from '../../platform/spool.js'
import { prefixesOf } from '../../storage/contents.js'
import type { Database } from '../../storage/database.js'
import { renumber } from '../../storage/encoder.js'
import { abbreviate } from '../../support/message.js'
import { ITEM_REPEATED, NO_IDENTIFIER, RECORD_REPLACED, SUBJECT_ALREADY_HELD, WITHDRAWN } from '../messages.js'
import { idsWhere, type Row, rowById } from '../rows.js'
import { hasSameTitle, Items } from './items.js'
import { Matcher } from './matcher.js'
import type { Incoming, PackedBatch, PackSettings, Refinement } from './packer.js'
import { type LoadCounts, CatalogRowWriter } from './row-writer.js'
import { type Source, Sources } from './sources.js'
import { LegacyRows } from './upgrade.js'

export interface LoadSettings {
  readonly base?: string
  /** Whether the catalogue is a copy of one of the inputs, so that its records are known by their keys. */
  readonly isCopy?: boolean
}

/** One load, inside its transaction: decides for each record whether it is new, or which one it replaces. */
export class Loading {
  readonly id: number
  readonly notices = new Notices()
  readonly packSettings: PackSettings
  private readonly lastId: number
  private readonly sources: Sources
  private readonly items: Items
  private readonly matcher: Matcher
  private readonly legacy: LegacyRows
  private readonly writer: CatalogRowWriter
  /** Records that may replace a stored row. They wait, since a later record may match that row better. */
  private readonly waiting = new Spool()
  private readonly waitingItems = new Set<string | null>()
  private readonly waitingDeletions: ItemHeader[] = []
  private prefixes: Prefixes = {}
  private complete = false

  constructor(
    private readonly database: Database,
    private readonly settings: LoadSettings,
  ) {
    this.id = database.insert("INSERT INTO loads (datestamp) VALUES ('')")
    this.lastId = database.value<number>('SELECT max(id) FROM records') ?? 0
    this.sources = new Sources(database)
    this.items = new Items(database, this.sources)
    this.matcher = new Matcher(database, this.lastId, this.sources, this.items)
    this.legacy = new LegacyRows(database, (id) => this.matcher.isClaimed(id))
    this.writer = new CatalogRowWriter(database, this.id, this.lastId)
    this.packSettings = {
      load: this.id,
      base: settings.base,
      signatures: this.writer.signatures.known,
      properties: this.writer.properties.known,
    }
  }

  put(batch: PackedBatch): void {
    const { records, declarations, deleted, prefixes } = batch
    this.prefixes = { ...prefixes, ...this.prefixes }
    this.declare(declarations)
    this.settleNumbers(batch)
    const strangers = this.items.strangers(records)
    for (const incoming of records) {
      incoming.isStranger = strangers.delete(incoming.arrival.sourceIdentifier)
      this.putRecord(incoming)
    }
    for (const header of deleted) this.putDeletion(header, false)
  }

  declare(refinements: readonly Refinement[]): void {
    this.writer.declare(refinements)
  }

  removeOthers(): void {
    this.complete = true
  }

  finish(): LoadCounts {
    const { database, matcher, writer } = this
    this.placeWaiting()
    for (const header of this.waitingDeletions) this.putDeletion(header, true)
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

  private sourceOf({ arrival, repository, place }: Incoming): Source | undefined {
    return arrival.sourceIdentifier === null ? this.sources.ofFile(place.file) : this.sources.ofRepository(repository)
  }

  private putRecord(incoming: Incoming): void {
    const { matcher } = this
    const { arrival, key } = incoming
    const source = this.sourceOf(incoming)
    const original = this.settings.isCopy && key !== undefined ? matcher.byKey(key) : undefined
    if (original !== undefined) return this.replace(rowById(this.database, original), incoming)
    if (incoming.isNameless && !incoming.isRejected && this.lastId > 0) this.notice(NO_IDENTIFIER, incoming)
    if (this.putVersion(incoming, incoming.isStranger ? [] : this.versionsOf(incoming))) return
    // A record that was left out must not take the row of a twin that is kept.
    const same = incoming.isRejected ? undefined : matcher.byContent(arrival)
    if (same !== undefined) {
      const row = rowById(this.database, same)
      this.sources.noteRepeat(source, row.source)
      return this.replace(row, incoming)
    }
    const mayHaveMoved = this.lastId > 0 && arrival.sourceIdentifier !== null && !incoming.isStranger
    if (incoming.isRejected && this.lastId === 0) return
    if (!incoming.isRejected && !mayHaveMoved && !this.legacy.areLeft && !matcher.hasNamesake(incoming))
      return this.insert(incoming)
    this.waitingItems.add(arrival.sourceIdentifier)
    this.waiting.add(serialize({ ...incoming, isStranger: false }))
  }

  private versionsOf(incoming: Incoming): Row[] {
    return incoming.arrival.sourceIdentifier === null ? [] : this.items.versionsOf(incoming, this.sourceOf(incoming))
  }

  /** @returns whether the record is a version of the OAI item in one of the rows */
  private putVersion(incoming: Incoming, rows: readonly Row[]): boolean {
    const { matcher } = this
    const { sourceIdentifier, sourceDatestamp, identity } = incoming.arrival
    matcher.enter(incoming.place.file)
    const row = matcher.amongVersions(rows, incoming.arrival)
    if (row === undefined) return false
    // An item that has taken another address is no longer the one that other repositories hold.
    if (row.identity !== identity && this.items.release(row, sourceIdentifier!)) return false
    if (matcher.isClaimed(row.id) && !row.deleted) this.notice(ITEM_REPEATED, incoming, sourceIdentifier!)
    if (!row.deleted) this.sources.noteRepeat(this.sourceOf(incoming), row.source)
    if (!matcher.isSuperseded(row, sourceDatestamp ?? undefined)) this.replace(row, incoming)
    return true
  }

  /** Gives each waiting record its row. Every record gets its turn at one kind of match before a weaker kind is tried. */
  private placeWaiting(): void {
    const { matcher, items } = this
    const placed = new Set<number>()
    const round = (place: (incoming: Incoming, source: Source | undefined) => boolean): void => {
      let index = 0
      for (const block of this.waiting.blocks()) {
        if (placed.has(++index)) continue
        const incoming = deserialize(block) as Incoming
        if (place(incoming, this.sourceOf(incoming))) placed.add(index)
      }
    }
    const replaces = (row: Row | number | undefined, incoming: Incoming): boolean => {
      if (row !== undefined) this.replace(typeof row === 'number' ? rowById(this.database, row) : row, incoming)
      return row !== undefined
    }
    const isItem = ({ arrival }: Incoming): boolean => arrival.sourceIdentifier !== null
    const uses = new Map<string, number>()

    round((incoming, source) => {
      if (isItem(incoming) && source !== undefined) items.noteClashes(incoming, source)
      return !isItem(incoming) && !incoming.isRejected && replaces(matcher.byTitle(incoming, source), incoming)
    })
    round((incoming) => {
      if (incoming.isRejected) return false
      if (replaces(this.legacy.find(incoming), incoming)) return true
      const { identity, sourceIdentifier } = incoming.arrival
      if (sourceIdentifier === null) uses.set(identity, 1 + (uses.get(identity) ?? 0))
      return false
    })
    const placeLast = (incoming: Incoming, source: Source | undefined): true => {
      if (this.putVersion(incoming, this.versionsOf(incoming))) return true
      if (isItem(incoming) && source && this.putVersion(incoming, items.formerVersionsOf(incoming, source))) return true
      const isShared = (uses.get(incoming.arrival.identity) ?? 0) > 1
      if (incoming.isRejected && replaces(matcher.byContent(incoming.arrival), incoming)) return true
      if (!replaces(matcher.byIdentity(incoming, source, isShared), incoming)) this.insert(incoming)
      return true
    }
    round((incoming, source) => (isItem(incoming) || !incoming.isRejected) && placeLast(incoming, source))
    round(placeLast)
  }

  private replace(row: Row, incoming: Incoming): void {
    const source = this.sourceOf(incoming)
    const { sourceIdentifier } = incoming.arrival
    const isForeign = row.source !== null && source !== undefined && row.source !== source.id && !this.settings.isCopy
    const isOtherWork = isForeign && !row.deleted && row.title !== null && !hasSameTitle(row, incoming)
    if (incoming.isRejected) return isOtherWork && sourceIdentifier === null ? undefined : this.withdraw(row, incoming)
    this.matcher.claim(row.id)
    if (sourceIdentifier !== null) this.items.hold(row, sourceIdentifier, source)
    if (isOtherWork) {
      const [before, after] = [row.title, incoming.title].map((title) => abbreviate(title ?? ''))
      const params = { before: before!, after: after!, source: this.sources.nameOf(row.source!) }
      this.notices.add({ problem: RECORD_REPLACED, place: incoming.place, params, once: row.key })
    }
    this.writer.replace(row, incoming, source?.id ?? null)
  }

  private withdraw(row: Row, incoming: Incoming): void {
    const { sourceIdentifier, sourceDatestamp } = incoming.arrival
    const isLater = (sourceDatestamp ?? '') > (row.sourceDatestamp ?? '')
    if (row.deleted || (this.matcher.isClaimed(row.id) && !isLater)) return
    if (sourceIdentifier !== null && this.items.release(row, sourceIdentifier)) return
    this.matcher.claim(row.id)
    if (!row.auxiliary) this.notice(WITHDRAWN, incoming, abbreviate(row.title ?? row.identity))
    this.writer.remove({ ...row, sourceDatestamp }, undefined)
  }

  private insert(incoming: Incoming): void {
    if (incoming.isRejected) return
    const { arrival } = incoming
    if (!arrival.auxiliary && this.matcher.isHeld(arrival))
      this.notice(SUBJECT_ALREADY_HELD, incoming, arrival.identity)
    const added = this.writer.insert(incoming, this.sourceOf(incoming)?.id ?? null)
    if (arrival.sourceIdentifier !== null) this.matcher.claim(added)
  }

  /** @param isLate whether all the records of the load have their rows */
  private putDeletion(header: ItemHeader, isLate: boolean): void {
    const { items, matcher } = this
    const { identifier } = header
    if (identifier === '' || (this.settings.isCopy && items.hasTombstone(identifier))) return
    const source = this.sources.ofRepository(header.repository)
    let rows = items.ownRows(identifier, source, -1)
    if (rows.length === 0) {
      const isKnown = items.isKnown(identifier)
      if (!isLate && (isKnown || this.waitingItems.has(identifier))) return void this.waitingDeletions.push(header)
      if (isKnown) rows = items.foreignRowsDeletedBy(header, source)
      if (rows.length === 0) return this.writer.insertTombstone(header, source?.id ?? null, !isKnown)
    }
    for (const row of rows) {
      if (matcher.isSuperseded(row, header.datestamp) || items.release(row, identifier)) continue
      matcher.claim(row.id)
      this.writer.remove(row, header)
    }
  }

  private notice(problem: Problem, { place }: Incoming, first = ''): void {
    this.notices.add({ problem, place, params: { count: 1, first }, once: '' })
  }
}
