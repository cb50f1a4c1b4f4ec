import type { Notify } from '../../model/diagnostic.js'
import { DckitError } from '../../model/error.js'
import type { Problem } from '../../model/problem.js'
import type { ReadSettings } from '../../model/read-settings.js'
import type { Batch } from '../../model/record.js'
import type { BlankNode } from '../../model/terms.js'
import { RecordBuilder } from '../../records/builder.js'
import { abbreviate, type Params } from '../../support/message.js'
import { asViolation } from '../findings.js'
import { type PlainRecord, plainRecord } from './dialects.js'
import { Keys } from './keys.js'
import { BESIDE_RECORDS, BOOKKEEPING, NOT_A_RECORD, NOT_PUBLIC } from './messages.js'
import { parseValues } from './parser.js'
import { type JsonText, TextPlaces } from './syntax.js'
import { isEmpty, type JsonNode, type Member } from './tree.js'
import { JsonValueReader } from './value-reader.js'
import { Wrappers } from './wrappers.js'

/** Reads JSON texts into one batch. */
export class JsonRecordReader {
  private readonly keys: Keys
  private readonly wrappers: Wrappers
  private readonly builder: RecordBuilder
  private readonly notify: Notify
  private item = 0
  private recordsInItem = 0

  constructor(
    private readonly settings: ReadSettings,
    private readonly batch: Batch,
  ) {
    this.keys = new Keys(settings)
    this.wrappers = new Wrappers(this.keys)
    this.builder = new RecordBuilder(this.keys.fields, settings, batch)
    this.notify = (diagnostic) => batch.diagnostics.push(diagnostic)
  }

  /**
   * Reads a line or an array item; a syntax error becomes a violation. @param position its number, used in blank node
   * labels so that they do not depend on the file's layout
   */
  readItem(json: JsonText, position: number): void {
    this.item = position
    this.recordsInItem = 0
    const places = new TextPlaces(json, this.settings.file)
    try {
      // Parse the whole item first: after a syntax error, what came before may be an incomplete record.
      for (const value of [...parseValues(json, this.settings.file)]) {
        for (const record of this.recordsIn(value, false, places)) this.record(record, places)
      }
    } catch (error) {
      if (!(error instanceof DckitError)) throw error
      this.notify(asViolation(error))
    }
  }

  /**
   * Reads a whole document, yielding after each record. Throws on a syntax error. @param cutKey the key whose array of
   * records has been cut out of the text
   */
  *readDocument(json: JsonText, cutKey?: string): Generator<void> {
    const places = new TextPlaces(json, this.settings.file)
    for (let value of parseValues(json, this.settings.file)) {
      if (value.kind === 'object' && cutKey !== undefined) {
        value = { ...value, members: this.otherHolders(value.members, places) }
        cutKey = undefined
        if (value.members.length === 0) continue
      }
      for (const record of this.recordsIn(value, true, places)) yield this.record(record, places)
    }
  }

  /** The wrapper's other members that hold records. The wrapper itself is never a record. */
  private otherHolders(members: readonly Member[], places: TextPlaces): Member[] {
    const holds = (member: Member): boolean =>
      member.value.kind === 'list' &&
      this.wrappers.holders({ kind: 'object', offset: 0, members: [member] }, true).length > 0
    const beside = members.filter((member) => !holds(member) && !isEmpty(member.value))
    if (beside.length > 0) this.passOver(beside, places)
    return members.filter(holds)
  }

  private recordsIn(value: JsonNode, outermost: boolean, places: TextPlaces): Iterable<JsonNode> {
    return this.wrappers.recordsIn(value, outermost, (members) => this.passOver(members, places))
  }

  private passOver(members: readonly Member[], places: TextPlaces): void {
    const keys = abbreviate(members.map(({ key }) => key).join(', '), 300)
    this.notify({ problem: BESIDE_RECORDS, params: { keys }, once: keys, place: places.at(members[0]!.value.offset) })
  }

  private record(node: JsonNode, places: TextPlaces): void {
    const { builder, keys } = this
    const place = places.at(node.offset)
    if (node.kind === 'scalar') {
      return this.notify({ problem: NOT_A_RECORD, params: { value: abbreviate(node.text) }, place, value: node.text })
    }
    const plain = plainRecord(node)
    if (plain.oai?.deleted) return void this.batch.deleted.push(plain.oai.header)
    const values = new JsonValueReader(builder, keys, places, this.settings.scope, this.notify)
    let about: string | undefined
    let { localId } = plain
    builder.start(place, this.recordsInItem++ === 0 ? `${this.item}` : `${this.item}r${this.recordsInItem}`)
    for (const member of [...plain.members, ...this.mappedBookkeeping(plain, places)]) {
      const { role } = keys.named(member.key)
      const text = member.value.kind === 'scalar' ? member.value.text.trim() : undefined
      if (role === 'key') localId ??= text || undefined
      if (role === 'subject' && about === undefined && text !== undefined) about = text
      else values.member(undefined, member)
    }
    const blank = about?.startsWith('_:') ? (values.named(about) as BlankNode) : undefined
    const details = { about, canonical: plain.address, localId, header: plain.oai?.header }
    if (values.sharesBlankNodes) builder.finishShared(details, blank)
    else builder.finish(details)
  }

  /** Returns the administrative fields that `--map` names, and reports the others. */
  private mappedBookkeeping({ system = '', bookkeeping, hidden }: PlainRecord, places: TextPlaces): Member[] {
    const count = (problem: Problem, params: Params, once: string, { offset }: JsonNode): void =>
      this.notify({ problem, params: { ...params, system, count: 1 }, once, place: places.at(offset) })
    for (const mark of hidden) count(NOT_PUBLIC, {}, system, mark)
    return bookkeeping.filter(({ key, value }) => {
      if (this.keys.fields.rule(key) !== undefined) return true
      if (!isEmpty(value)) count(BOOKKEEPING, { key, name: key.replace(/^.*[:@]/, '') }, `${system} ${key}`, value)
      return false
    })
  }
}
