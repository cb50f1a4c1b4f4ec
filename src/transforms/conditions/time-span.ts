import { type DateOrder, readCalendarDate } from '../../schemes/dates/calendar-date.js'
import { readVagueDate } from '../../schemes/dates/vague-date.js'
import { parsePeriod, usesW3cdtf } from '../../schemes/period.js'
import { parseW3cdtf } from '../../schemes/w3cdtf.js'
import type { Comparison } from './condition.js'

/** The first and last W3CDTF date that a value can stand for; `undefined` is an open end. */
type Limits = readonly [first: string | undefined, last: string | undefined]

/** In milliseconds; `end` is exclusive. */
interface Span {
  start: number
  end: number
}

const DAY_LENGTH = 'YYYY-MM-DD'.length
const TIME_WITHOUT_ZONE = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)$/
/** Suffixes that do not affect comparison: an XML Schema time zone after a day, and EDTF uncertainty marks. */
const AFTER_DATE = /(?<=^\d{4}-\d\d-\d\d)(?:Z|[+-]\d\d:\d\d)$|[~?%]/g

const TESTS: Record<Comparison | '=', (value: Span, given: Span) => boolean> = {
  '<': (value, given) => value.end <= given.start,
  '<=': (value, given) => value.end <= given.end,
  '>': (value, given) => value.start >= given.end,
  '>=': (value, given) => value.start >= given.start,
  '=': (value, given) => value.start >= given.start && value.end <= given.end,
}

/**
 * Makes a test that compares values with a date; undefined if the operand is not a date. A value's whole span must
 * pass, so 2019 is neither before nor after 2019-06. The test returns undefined for a value that is not a date.
 */
export function dateTest(
  operator: Comparison | '=',
  date: string,
  order: DateOrder | undefined,
): ((value: string) => boolean | undefined) | undefined {
  const [only, ...others] = readingsOf(date, order)
  if (only === undefined || others.length > 0) return undefined
  const given = spanOf(only)
  // When compared with a day, a time uses its written date, ignoring its zone.
  const precision = only.length > DAY_LENGTH ? undefined : DAY_LENGTH
  return (value) => {
    const limits = limitsOf(value, order)
    if (limits === undefined) return undefined
    const [first, last] = limits.map((limit) => (limit === undefined ? limit : spanOf(limit.slice(0, precision))))
    const span = { start: first?.start ?? -Infinity, end: last?.end ?? Infinity }
    return span.start < span.end ? TESTS[operator](span, given) : undefined
  }
}

function readingsOf(text: string, order: DateOrder | undefined): string[] {
  return readCalendarDate(text.replace(TIME_WITHOUT_ZONE, '$1T$2Z').replace(AFTER_DATE, ''), order).sort()
}

function limitsOf(value: string, order: DateOrder | undefined): Limits | undefined {
  // Cataloguers put a date that they supplied in brackets.
  const text = value.trim().replace(/^\[([^[\]]*)\]$/, '$1')
  const readings = readingsOf(text, order)
  if (readings.length > 0) return [readings[0], readings.at(-1)]
  const limits = periodLimits(text) ?? edtfLimits(readVagueDate(text, order)?.edtf ?? text)
  return limits?.some((limit) => limit !== undefined) ? limits : undefined
}

/** The years of a Period in another scheme may be those of another calendar. */
function periodLimits(text: string): Limits | undefined {
  const period = parsePeriod(text)
  return period !== undefined && usesW3cdtf(period) ? [period.start, period.end] : undefined
}

/** The limits of an EDTF date, interval or set. The members of a set may be in any order. */
function edtfLimits(edtf: string): Limits | undefined {
  // A date with an unspecified month or day lies within its year or month.
  const parts = edtf
    .replace(/[[\]{}~?%]/g, '')
    .split(/\/|,|\.\./)
    .map((part) => part.replace(/-\d?X[\dX-]*$/, ''))
  const dates = parts.filter((part) => part !== '')
  const [firsts, lasts] = ['0', '9'].map((digit) => dates.map((date) => date.replaceAll('X', digit))) as [
    string[],
    string[],
  ]
  if (![...firsts, ...lasts].every((date) => parseW3cdtf(date))) return undefined
  if (edtf.includes(',')) {
    firsts.sort((one, other) => spanOf(one).start - spanOf(other).start)
    lasts.sort((one, other) => spanOf(one).end - spanOf(other).end)
  }
  return [parts[0] === '' ? undefined : firsts[0], parts.at(-1) === '' ? undefined : lasts.at(-1)]
}

function spanOf(date: string): Span {
  const { month, day, hour, second, fraction } = parseW3cdtf(date)!
  const start = Date.parse(date)
  if (hour !== undefined)
    return { start, end: start + (fraction !== undefined ? 1 : second !== undefined ? 1000 : 60_000) }
  const end = new Date(start)
  if (day !== undefined) end.setUTCDate(day + 1)
  else end.setUTCMonth(month ?? 12)
  return { start, end: end.getTime() }
}
