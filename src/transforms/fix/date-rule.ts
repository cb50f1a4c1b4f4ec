import { type DateOrder, readCalendarDate } from '../../schemes/dates/calendar-date.js'
import { dateOfDayNumber, yearOfDecimal } from '../../schemes/dates/spreadsheet-date.js'
import { readVagueDate } from '../../schemes/dates/vague-date.js'
import { formatPeriod } from '../../schemes/period.js'
import { FIXED_DATE } from './messages.js'
import { respell, RIGHT, type Rule, type Verdict } from './rule.js'

export interface DateSettings {
  readonly order: DateOrder | undefined
  readonly times: boolean
  /**
   * The allowed notations, in order: W3CDTF and EDTF; the same, but spans as DCMI Periods; W3CDTF only; Period only.
   */
  readonly notation: 'free' | 'spans-as-periods' | 'W3CDTF' | 'Period'
}

const PLAIN_DATE = /^\d{4}(?:-(?:0[1-9]|1[0-2])(?:-(?:0[1-9]|[12]\d|3[01]))?)?$/
// Text that looks like EDTF is left unchanged, so an approximate pattern is enough.
const EDTF_DAY = String.raw`[?~%]?-?[\dX]{4}(?:[?~%]?-[?~%]?[\dX]{2}){0,2}[?~%]?`
const LIKE_EDTF = new RegExp(
  String.raw`^(?:(?:${EDTF_DAY}|\.\.)?/(?:${EDTF_DAY}|\.\.)?|${EDTF_DAY}|[[{][-\dX?~%,. ]+[\]}])$`,
)
/** A cataloguer's `[2004?]`, `[196-]` or `[1960-1969]`, which looks like an EDTF set but is not. */
const SUPPLIED = /^\[(?:\d{4}\?|\d{2,3}-{1,2}\??|\d{4}-\d{4}\??)\]$/
const LONGEST_DATE = 80

export function dateRule(settings: DateSettings): Rule {
  const judge = (text: string): Verdict | undefined =>
    text.length > LONGEST_DATE ? undefined : judgeDate(text, settings)
  return {
    change: FIXED_DATE,
    isPlainlyRight: (text) => PLAIN_DATE.test(text),
    judge,
    splits: (parts) => parts.every((part) => judge(part) !== undefined),
  }
}

function judgeDate(text: string, { order, times, notation }: DateSettings): Verdict | undefined {
  const day = dateOfDayNumber(text)
  // Only advice, since some workbooks count their days from 1904.
  if (day !== undefined && notation !== 'Period') return { advice: day }
  const dates = readCalendarDate(yearOfDecimal(text) ?? text, order).map((date) =>
    times ? date : date.replace(/T.*/, ''),
  )
  if (notation !== 'Period' && dates.length > 0)
    return dates.length === 1 ? respell(text, dates[0]) : { readings: dates }
  const vague = readVagueDate(text, order)
  const period = vague?.span && formatPeriod(vague.span)
  if (notation === 'Period') return respell(text, period)
  if (LIKE_EDTF.test(text) && !SUPPLIED.test(text)) return RIGHT
  if (vague === undefined) return undefined
  if (notation === 'W3CDTF' || !vague.exact) return { advice: vague.edtf }
  return { fixed: notation === 'spans-as-periods' ? (period ?? vague.edtf) : vague.edtf }
}
