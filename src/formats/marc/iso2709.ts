import { Buffer } from '#platform/buffer'
import type { Notify } from '../../model/diagnostic.js'
import type { Place } from '../../model/place.js'
import type { Translations } from '../../support/message.js'
import type { MarcDecoder } from './encoding.js'
import { FIELD_END, RECORD_END } from './iso2709-chunker.js'
import { DAMAGE, DAMAGED_RECORD, FIELD_MARKS, LOST_FIELDS, WRONG_LENGTHS } from './messages.js'
import { type ControlField, type DataField, LEADER, type MarcRecord, shownText, type Subfield } from './record.js'
import { salvageFields, stretchesOf } from './salvage.js'

const LEADER_LENGTH = 24
const ENTRY_LENGTH = 12
const LONGEST_FIELD = 9999
const ENTRIES = /^(?:[0-9A-Za-z]{3}\d{9})*$/

/** Parses one record. If it is damaged beyond reading, reports a violation and returns undefined. */
export function parseRecord(bytes: Buffer, place: Place, decoder: MarcDecoder, notify: Notify): MarcRecord | undefined {
  const damaged = (reason: Translations): undefined =>
    void notify({ problem: DAMAGED_RECORD, params: { reason }, place })
  const terminated = bytes.at(-1) === RECORD_END
  const base = bytes.indexOf(FIELD_END) + 1
  if (base <= LEADER_LENGTH)
    return damaged(/^\d{5}[a-z]/.test(bytes.toString('latin1', 0, 6)) ? DAMAGE.cut : DAMAGE.leader)
  const leader = bytes.toString('latin1', 0, LEADER_LENGTH)
  const data = bytes.subarray(base, terminated ? -1 : bytes.lastIndexOf(FIELD_END) + 1)
  const starts = fieldStarts(data)
  const written = bytes.toString('latin1', LEADER_LENGTH, base - 1)
  const directory = data.length > LONGEST_FIELD ? (narrowed(written, starts, data.length) ?? written) : written
  if (!ENTRIES.test(directory)) return damaged(DAMAGE.directory)
  const entries = directory.length / ENTRY_LENGTH
  if (starts.length < entries && !terminated) return damaged(DAMAGE.cut)
  const layout =
    starts.length === entries ? { data, order: locateFields(directory, starts) } : salvage(directory, data, starts)
  const { order } = layout
  if (starts.length !== entries) {
    const lost = order!.flatMap((field, entry) => (field === -1 ? tagAt(directory, entry) : []))
    if (lost.length === entries) return damaged(starts.length < entries ? DAMAGE.cut : DAMAGE.fields)
    notify({ problem: lost.length > 0 ? LOST_FIELDS : FIELD_MARKS, params: { tags: lost.join(', ') }, place })
  } else if (order === undefined || Number(leader.slice(0, 5)) !== bytes.length) {
    notify({ problem: WRONG_LENGTHS, params: { count: 1 }, once: place.file, place })
  }

  const text = decoder.decode(layout.data, leader[9] === 'a', (problem, params, kind) =>
    notify({ problem, params, place, once: `${place.file} ${kind}` }),
  )
  const contents = text.split('\x1e')
  const controls: ControlField[] = [{ tag: LEADER, value: leader, line: 0, column: 0 }]
  const fields: DataField[] = []
  for (let entry = 0; entry < entries; entry++) {
    if (order?.[entry] === -1) continue
    const tag = tagAt(directory, entry)
    const content = contents[order?.[entry] ?? entry] ?? ''
    if (tag.startsWith('00') || (!/^\d/.test(tag) && !content.includes('\x1f')))
      controls.push({ tag, value: content, line: 0, column: 0 })
    else fields.push(dataField(tag, content))
  }
  return { place, controls, fields }
}

const tagAt = (directory: string, entry: number): string =>
  directory.slice(entry * ENTRY_LENGTH, entry * ENTRY_LENGTH + 3)

/** The data with its field marks put right, and for each entry the number of its field, or -1. */
function salvage(directory: string, data: Buffer, starts: readonly number[]): { data: Buffer; order: number[] } {
  const entries = (directory.match(/.{12}/g) ?? [])
    .map((entry, index) => ({
      index,
      tag: entry.slice(0, 3),
      length: Number(entry.slice(3, 7)),
      start: Number(entry.slice(7)),
    }))
    .sort((a, b) => a.start - b.start)
  const order = entries.map(() => -1)
  const fields: Buffer[] = []
  salvageFields(entries, stretchesOf(data, starts)).forEach((content, at) => {
    if (content !== undefined)
      order[entries[at]!.index] = fields.push(Buffer.concat([content, Buffer.of(FIELD_END)])) - 1
  })
  return { data: Buffer.concat(fields), order }
}

function fieldStarts(data: Buffer): number[] {
  const starts: number[] = []
  for (let at = 0; at < data.length; at = data.indexOf(FIELD_END, at) + 1 || data.length) starts.push(at)
  return starts
}

/** Restores standard-width directory entries. Some systems widen an entry when a number overflows it. */
function narrowed(directory: string, starts: readonly number[], end: number): string | undefined {
  let at = 0
  let result = ''
  for (const [index, start] of starts.entries()) {
    const length = String((starts[index + 1] ?? end) - start).padStart(4, '0')
    const offset = String(start).padStart(5, '0')
    if (!directory.startsWith(length + offset, at + 3)) return undefined
    result += directory.slice(at, at + 3) + length.slice(-4) + offset.slice(-5)
    at += 3 + length.length + offset.length
  }
  return at === directory.length ? result : undefined
}

/** For each entry, the number of the field that it points to; undefined if one points to no field's start. */
function locateFields(directory: string, starts: readonly number[]): number[] | undefined {
  const order: number[] = []
  let byStart: Map<number, number> | undefined
  for (let at = 0; at < directory.length; at += ENTRY_LENGTH) {
    const start = Number(directory.slice(at + 7, at + ENTRY_LENGTH))
    if (starts[order.length] === start) order.push(order.length)
    else order.push((byStart ??= new Map(starts.map((offset, index) => [offset, index]))).get(start) ?? -1)
  }
  return byStart === undefined || (!order.includes(-1) && new Set(order).size === order.length) ? order : undefined
}

function dataField(tag: string, content: string): DataField {
  const [head = '', ...parts] = content.split('\x1f')
  const subfields: Subfield[] = []
  const add = (code: string, value: string): number =>
    subfields.push({ code, value: shownText(value), line: 0, column: 0 })
  // Text before the first delimiter was meant as $a.
  if (head.length > 2) add('a', head.slice(2))
  for (const part of parts) if (part !== '') add(part[0]!, part.slice(1))
  return { tag, ind1: head[0] ?? ' ', ind2: head[1] ?? ' ', subfields }
}
