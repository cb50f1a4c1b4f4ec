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

/** Non-sorting marks around an article, and marks of writing direction. */
const UNSEEN = /[\u0088\u0089\u0098\u009c\u061c\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]/g
/** The same marks as some systems type them. Longer words, and capitals inside a text, are a quotation. */
const NON_SORTING =
  /^(?:<<|¬)(\p{L}[\p{L}'’-]{0,4}(?: \p{Ll}{1,3})? ?)(?:>>|¬)|(?:<<|¬)((?:[\p{Ll}'’]{1,3}[ -]?){1,3})(?:>>|¬)/gu

/** A subfield's text, trimmed, in NFC, and without marks that are not meant to be seen. */
export function shownText(written: string): string {
  const text = written.trim()
  if (!/[\u0300-\uffff\u0088-\u009c<¬]/.test(text)) return text
  return text.replace(UNSEEN, '').normalize('NFC').replace(NON_SORTING, '$1$2').trim()
}

/** UNIMARC has its title in 200 and its coded data in 100, where MARC 21 has 245 and 008. */
export function isUnimarc({ fields }: MarcRecord): boolean {
  if (fields.some(({ tag }) => tag === '245')) return false
  return fields.some(
    (field) => field.tag === '200' || (field.tag === '100' && /^\d{8}/.test(subfieldOf(field, 'a') ?? '')),
  )
}
