import { fold } from '../../support/spelling.js'
import { isBefore } from '../w3cdtf.js'
import { type DateOrder, mayBeTwoYears, readCalendarDate } from './calendar-date.js'

/** A range, a decade or an approximate date. */
export interface VagueDate {
  edtf: string
  /** Its limits, if it is a plain span of time. */
  span?: { start: string; end: string }
  /** Whether the EDTF means exactly what the text did. If not, it is only a suggestion for a person to review. */
  exact: boolean
}

const CIRCA =
  /^(?:(?:circa|ca|approx|aprox)[. ] ?|(?:circa|ca)(?=\d)|c\. ?|(?:approximately|about|around|aproximadamente|aproximadament|hacia|cap al?|cerca de|vers) )/
const DECADE = /^(?:the )?(\d{3})0['’]?s$|^(?:decada del?|(?:los )?anos|(?:els )?anys|(?:les )?annees) (\d{3})0$/
const UNKNOWN_DIGITS = /^([12]\d\d)[-_ux]$|^([12]\d)(?:--|__|uu|xx)$/
const ROMAN_UNITS = ['', 'i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix']
const RANGE_MARK = / ?[-‐–—/] ?| (?:to|until|a|al|au|hasta|fins al?|ate) /g

/** Parses dates that W3CDTF cannot express. */
export function readVagueDate(text: string, order?: DateOrder): VagueDate | undefined {
  // Cataloguers put brackets round a date that they have supplied: "[ca. 1960]".
  const plain = fold(text)
    .replace(/\.$/, '')
    .replace(/^\[(.*)\]$/, '$1')
  const approximate = CIRCA.test(plain)
  const uncertain = /\?\)?$/.test(plain)
  const core = plain.replace(CIRCA, '').replace(/ ?(?:\?|\(\?\))$/, '')
  const qualifier = uncertain ? (approximate ? '%' : '?') : approximate ? '~' : ''
  if (qualifier === '')
    return decade(core) ?? range(core, order) ?? choice(core) ?? unknownDigits(core) ?? century(core)
  const date = oneDay(core, order)
  if (date !== undefined) return { edtf: date + qualifier, exact: !mayBeTwoYears(core) }
  const digits = unknownDigits(core)
  // Not exact, because some EDTF parsers reject an uncertainty mark combined with unspecified digits.
  if (digits !== undefined) return { edtf: digits.edtf + qualifier, exact: false }
  // The text does not say whether the uncertainty applies to one limit or both.
  const span = (decade(core) ?? range(core, order))?.span
  return span && { edtf: `${span.start}${qualifier}/${span.end}${qualifier}`, exact: false }
}

function decade(text: string): VagueDate | undefined {
  const [, english, digits = english] = DECADE.exec(text) ?? []
  // "1900s" is a decade or a century.
  if (digits === undefined || english?.endsWith('0')) return undefined
  return { edtf: `${digits}X`, span: { start: `${digits}0`, end: `${digits}9` }, exact: true }
}

function range(written: string, order: DateOrder | undefined): VagueDate | undefined {
  const text = written.replace(/^(?:from|desde|des del?|del?|du) /, '')
  for (const mark of text.matchAll(RANGE_MARK)) {
    const start = oneDay(text.slice(0, mark.index), order)
    const end = start && oneDay(text.slice(mark.index + mark[0].length), order)
    if (!start || !end || !isBefore(start, end)) continue
    // "1958-10-1959" is more likely a typo than a span from a month to a year.
    if (mark[0].length === 1 && start.length !== end.length) continue
    return { edtf: `${start}/${end}`, span: { start, end }, exact: true }
  }
  return undefined
}

/** Parses a choice between two years, or among a range of years. */
function choice(text: string): VagueDate | undefined {
  const either = /^(\d{4}) (?:or|o|ou) (\d{4})$/.exec(text)
  if (either !== null) return { edtf: `[${either[1]},${either[2]}]`, exact: true }
  const between = /^(?:between|entre) (\d{4}) (?:and|y|i|e|et) (\d{4})$/.exec(text)
  if (between === null || between[1]! >= between[2]!) return undefined
  return { edtf: `[${between[1]}..${between[2]}]`, exact: true }
}

/** Cataloguers write `196-` or `196u` for a year of which they know only the start. */
function unknownDigits(text: string): VagueDate | undefined {
  const [, ofDecade, digits = ofDecade] = UNKNOWN_DIGITS.exec(text) ?? []
  return digits === undefined ? undefined : { edtf: digits.padEnd(4, 'X'), exact: true }
}

/** Only a proposal: the nineteenth century starts in 1801, and `18XX` in 1800. */
function century(text: string): VagueDate | undefined {
  const [, tens, units] = /^(?:siglo |segle |s\. ?)(x{1,2})(ix|iv|v?i{0,3})$/.exec(text) ?? []
  if (tens === undefined) return undefined
  const hundreds = 10 * tens.length + ROMAN_UNITS.indexOf(units!) - 1
  return { edtf: `${String(hundreds).padStart(2, '0')}XX`, exact: false }
}

/** A year, month or day that can be read in one way only. */
function oneDay(text: string, order: DateOrder | undefined): string | undefined {
  const dates = /\d:\d/.test(text) ? [] : readCalendarDate(text, order)
  return dates.length === 1 ? dates[0] : undefined
}
