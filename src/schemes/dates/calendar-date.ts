import { fold } from '../../support/spelling.js'
import { bySpelling } from '../tables.js'
import { formatW3cdtf, isInCalendar, parseW3cdtf, type W3cdtf } from '../w3cdtf.js'

/** Which comes first in `03/04/2001`: the day or the month. */
export type DateOrder = 'dmy' | 'mdy'

// English, Spanish, Catalan, Portuguese and French, without accents.
const MONTHS = bySpelling({
  1: 'january jan enero ene gener gen janeiro janvier janv',
  2: 'february feb febrero febrer febr fevereiro fev fevrier fevr',
  3: 'march mar marzo marc marco mars',
  4: 'april apr abril abr avril avr',
  5: 'may mayo maig maio mai',
  6: 'june jun junio juny junho juin',
  7: 'july jul julio juliol julho juillet juil',
  8: 'august aug agosto ago agost ag aout',
  9: 'september sep sept septiembre setiembre setembre set setembro septembre',
  10: 'october oct octubre outubro out octobre',
  11: 'november nov noviembre novembre novembro',
  12: 'december dec diciembre dic desembre des dezembro dez decembre',
})

const WEEKDAY =
  /^(?:(?:mon|tues|wednes|thurs|fri|satur|sun)day|mon|tue|wed|thu|fri|sat|sun|lunes|martes|miercoles|jueves|viernes|sabado|domingo|di(?:lluns|marts|mecres|jous|vendres|ssabte|umenge)|(?:segunda|terca|quarta|quinta|sexta)-feira|(?:lun|mar|mercre|jeu|vendre|same)di|dimanche)[,. ]+/
/** Invisible direction marks, which catalogues put around a date in Arabic or Hebrew text. */
const DIRECTION_MARKS = /[\u200e\u200f\u202a-\u202e]/g
const FILLERS = new Set(['', 'de', 'del', 'd', 'of', 'the', 'le', 'el'])
const DAY = /^(\d\d?)(?:st|nd|rd|th|er|r|º|°)?$/
const YEAR_AND_NUMBER = /^(\d{4})[-/](\d\d?)$/
const TIME =
  /(?:t|,? (?:at )?)(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?(?: ?([ap])\.? ?m\.?)? ?(?:(z|utc|gmt)|(?:utc|gmt)?([+-]\d\d)(?::?(\d\d))?|[a-z]{1,3}[sdet]t)?$/

/**
 * The W3CDTF dates that a text can stand for: none, one, or two when day and month could be either way round.
 * A time is kept only if it has a zone. A year needs four digits.
 */
export function readCalendarDate(text: string, order?: DateOrder): string[] {
  if (parseW3cdtf(text) !== undefined) return [text]
  const plain = fold(text).replace(DIRECTION_MARKS, '').replace(WEEKDAY, '')
  const time = TIME.exec(plain)
  const written = plain.slice(0, time?.index).replace(/[.,]$/, '')
  let dates = (/[a-z]/.test(written) ? withMonthName(written) : numeric(written)).filter(isInCalendar)
  if (dates.length === 2 && order !== undefined) dates = [dates[order === 'dmy' ? 0 : 1]!]
  if (time === null) return dates.map(formatW3cdtf)
  const clock = readTime(time)
  if (clock === undefined) return []
  return dates.filter(({ day }) => day !== undefined).map((date) => formatW3cdtf({ ...date, ...clock }))
}

function withMonthName(text: string): W3cdtf[] {
  // Catalan "des de 1998" and French "dès 1998" mean "since", not December.
  if (text.startsWith('des ')) return []
  const words = text.split(/[\s,./'’-]+/).filter((word) => !FILLERS.has(word))
  const years = words.filter((word) => /^\d{4}$/.test(word))
  const months = words.flatMap((word) => MONTHS.get(word) ?? [])
  const days = words.flatMap((word) => DAY.exec(word)?.[1] ?? [])
  if (years.length !== 1 || months.length !== 1 || days.length > 1 || words.length !== 2 + days.length) return []
  // A dash at either end leaves a range open, and "May 1998-01" ends in a year.
  if (/^-|-$/.test(text) || /[a-z].*\d{4}[-/]\d/.test(text)) return []
  return [{ year: Number(years[0]), month: Number(months[0]), day: days.length === 0 ? undefined : Number(days[0]) }]
}

/** Where there are two readings, day-month comes first. */
function numeric(text: string): W3cdtf[] {
  const numbers = (pattern: RegExp): number[] => pattern.exec(text)?.slice(1).map(Number) ?? []
  // A spreadsheet in Spanish may write a year as 1.998.
  if (/^(?:\d{4}|1\.\d{3}|2\.0\d\d)$/.test(text)) return [{ year: Number(text.replace('.', '')) }]

  const [year, month, day] = numbers(/^(\d{4})[-/.:](\d\d?)[-/.:](\d\d?)$/)
  if (year) return [withoutZeros(year, month!, day!)]

  const compact = numbers(/^(1[3-9]\d\d|20\d\d)(\d\d)(\d\d)$/)
  if (compact.length > 0) return [withoutZeros(compact[0]!, compact[1]!, compact[2]!)]

  const [first, second, lastYear] = numbers(/^(\d\d?)[-/.](\d\d?)[-/.](\d{4})$/)
  if (lastYear !== undefined) {
    const dayFirst = { year: lastYear, month: second, day: first }
    return first === second ? [dayFirst] : [dayFirst, { year: lastYear, month: first, day: second }]
  }

  const monthFirst = numbers(/^(\d\d?)[-/.](\d{4})$/)
  return monthFirst.length > 0 ? [{ year: monthFirst[1]!, month: monthFirst[0] }] : yearAndMonth(text)
}

/** Databases write an unknown month or day as 00. */
function withoutZeros(year: number, month: number, day: number): W3cdtf {
  if (day !== 0) return { year, month, day }
  return month === 0 ? { year } : { year, month }
}

function yearAndMonth(text: string): W3cdtf[] {
  const [, year, month] = YEAR_AND_NUMBER.exec(text) ?? []
  return year === undefined || mayBeTwoYears(text) ? [] : [{ year: Number(year), month: Number(month) }]
}

/** `1999/05` is a month, but `2001/02` and `1972-3` may as well be two years. */
export function mayBeTwoYears(text: string): boolean {
  const [, year, rest] = YEAR_AND_NUMBER.exec(text) ?? []
  return rest !== undefined && rest > year!.slice(-rest.length)
}

function readTime(match: RegExpExecArray): Omit<W3cdtf, 'year'> | undefined {
  const [, hours, minutes, seconds, fraction, half, utc, offsetHours, offsetMinutes = '00'] = match
  if (Number(hours) > (half === undefined ? 23 : 12) || Number(minutes) > 59 || Number(seconds) > 59) return undefined
  if (Math.abs(Number(offsetHours)) > 14 || Number(offsetMinutes) > 59) return undefined
  return {
    hour: half === undefined ? Number(hours) : (Number(hours) % 12) + (half === 'p' ? 12 : 0),
    minute: Number(minutes),
    second: seconds === undefined ? undefined : Number(seconds),
    fraction,
    zone: utc === undefined ? offsetHours && `${offsetHours}:${offsetMinutes}` : 'Z',
  }
}
