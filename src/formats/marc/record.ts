import type { Place } from '../../model/place.js'

/** Where a part of a record stands in MARCXML; zero in ISO 2709. */
export interface Spot {
  readonly line: number
  readonly column: number
}

export interface Subfield extends Spot {
  readonly code: string
  readonly value: string
}

/** The leader, under the tag `LDR`, or a control field. */
export interface ControlField extends Spot {
  readonly tag: string
  readonly value: string
}

export interface DataField {
  readonly tag: string
  readonly ind1: string
  readonly ind2: string
  readonly subfields: readonly Subfield[]
}

export interface MarcRecord {
  readonly place: Place
  readonly controls: readonly ControlField[]
  readonly fields: readonly DataField[]
}

export const LEADER = 'LDR'

export const subfieldOf = ({ subfields }: DataField, wanted: string): string | undefined =>
  subfields.find(({ code }) => code === wanted)?.value

export const controlOf = ({ controls }: MarcRecord, wanted: string): string | undefined =>
  controls.find(({ tag }) => tag === wanted)?.value

/** Non-sorting marks around a title's article, and direction marks at the edges of a subfield. */
const UNSEEN = /[\u0098\u009c]|^[\u200e\u200f]{1,3}|[\u200e\u200f]{1,3}$/g
const EMBEDDED = /^\u202a([^\u202c]*)\u202c$/

/** A subfield's text, trimmed, in NFC, and without invisible marks. */
export function shownText(written: string): string {
  const text = written.trim()
  if (!/[\u0300-\uffff\u0098\u009c]/.test(text)) return text
  return text.replace(UNSEEN, '').replace(EMBEDDED, '$1').trim().normalize('NFC')
}
