import { compareDigits } from './decimal.js'

const YEAR = '(?<year>-?(?:[1-9]\\d{3,}|0\\d{3}))'
const MONTH = '(?<month>0[1-9]|1[0-2])'
const DAY = '(?<day>0[1-9]|[12]\\d|3[01])'
const TIME = '(?<time>(?:[01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d(?:\\.\\d+)?|24:00:00(?:\\.0+)?)'
const ZONE = '(?<zone>Z|[+-](?:(?:0\\d|1[0-3]):[0-5]\\d|14:00))'

/** The date and time datatypes, by local name. */
export const TIME_PATTERNS: ReadonlyMap<string, RegExp> = new Map(
  Object.entries({
    dateTime: `${YEAR}-${MONTH}-${DAY}T${TIME}${ZONE}?`,
    dateTimeStamp: `${YEAR}-${MONTH}-${DAY}T${TIME}${ZONE}`,
    date: `${YEAR}-${MONTH}-${DAY}${ZONE}?`,
    time: `${TIME}${ZONE}?`,
    gYear: `${YEAR}${ZONE}?`,
    gYearMonth: `${YEAR}-${MONTH}${ZONE}?`,
    gMonth: `--${MONTH}${ZONE}?`,
    gMonthDay: `--${MONTH}-${DAY}${ZONE}?`,
    gDay: `---${DAY}${ZONE}?`,
  }).map(([name, regExp]) => [name, new RegExp(`^${regExp}$`)]),
)

export const DURATION =
  /^(-?)P(?=.)(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)D)?(?:T(?=.)(?:(\d+)H)?(?:(\d+)M)?(?:(\d+)(?:\.(\d+))?S)?)?$/

type Fields = Partial<Record<'year' | 'month' | 'day' | 'time' | 'zone', string>>

const LEAP_YEAR = '1972'
const DAY_SECONDS = 86400n
const CYCLE_SECONDS = 146097n * DAY_SECONDS
const WIDEST_ZONE = 14n * 3600n

/** The fields of a date or time, if it has the form and is in the calendar. */
export function timeFields(text: string, regExp: RegExp): Fields | undefined {
  const fields: Fields | undefined = regExp.exec(text)?.groups
  if (fields?.day === undefined || fields.month === undefined || fields.day <= '28') return fields
  // The calendar repeats every 400 years, so the last four digits of the year are enough.
  const year = 2000 + (Number((fields.year ?? LEAP_YEAR).slice(-4)) % 400)
  return Number(fields.day) <= new Date(Date.UTC(year, Number(fields.month), 0)).getUTCDate() ? fields : undefined
}

/**
 * XML Schema's partial order. A time without a zone could be in any zone, so comparing it with a nearby zoned time
 * gives NaN.
 */
export function compareTimes(a: Fields, b: Fields): number {
  const difference = seconds(a) - seconds(b)
  const fractions = compareDigits(a.time?.slice(9) ?? '', b.time?.slice(9) ?? '')
  const order = (shift: bigint): number => Math.sign(Number(difference + shift)) || fractions
  if ((a.zone === undefined) === (b.zone === undefined)) return order(0n)
  return order(WIDEST_ZONE) === order(-WIDEST_ZONE) ? order(0n) : NaN
}

/**
 * XML Schema's partial order: one duration is shorter than another if it ends earlier from each of four start dates.
 */
export function compareDurations(a: string, b: string): number {
  const digits = Math.max(a.length, b.length)
  const orders = [1696 * 12 + 8, 1697 * 12 + 1, 1903 * 12 + 2, 1903 * 12 + 6].map((month) =>
    Math.sign(Number(endOf(a, BigInt(month), digits) - endOf(b, BigInt(month), digits))),
  )
  return orders.every((order) => order === orders[0]) ? orders[0]! : NaN
}

/** The end of a duration that starts on the first of a month, in seconds scaled by 10^digits. */
function endOf(duration: string, startMonth: bigint, digits: number): bigint {
  const [, minus, ...numbers] = DURATION.exec(duration)!
  const sign = minus === '' ? 1n : -1n
  const field = (index: number): bigint => sign * BigInt(numbers[index] ?? 0)
  const time = field(2) * DAY_SECONDS + field(3) * 3600n + field(4) * 60n + field(5)
  const fraction = sign * BigInt((numbers[6] ?? '').padEnd(digits, '0'))
  return (startOfMonth(startMonth + field(0) * 12n + field(1)) + time) * 10n ** BigInt(digits) + fraction
}

function startOfMonth(monthsSinceYearZero: bigint): bigint {
  const inCycle = Date.UTC(2000, Number(monthsSinceYearZero % 4800n)) / 1000
  return (monthsSinceYearZero / 4800n) * CYCLE_SECONDS + BigInt(inCycle)
}

function seconds({ year = LEAP_YEAR, month = '01', day, time = '00:00:00', zone = 'Z' }: Fields): bigint {
  // With no day to roll over into, 24:00:00 is the same as 00:00:00.
  const clock = day === undefined ? clockSeconds(time) % 86400 : clockSeconds(time)
  const offset = zone === 'Z' ? 0 : clockSeconds(zone.slice(1)) * (zone.startsWith('-') ? -1 : 1)
  const inMonth = (Number(day ?? 1) - 1) * 86400 + clock - offset
  return startOfMonth(BigInt(year) * 12n + BigInt(month) - 1n) + BigInt(inMonth)
}

function clockSeconds(clock: string): number {
  return Number(clock.slice(0, 2)) * 3600 + Number(clock.slice(3, 5)) * 60 + Number(clock.slice(6, 8))
}
