/** What a cell's format says about its number. */
export type NumberFormat =
  | { readonly kind: 'general' }
  /** `length` is how much of `2001-02-03T04:05:06` the format shows. */
  | { readonly kind: 'date'; readonly length: number }
  | { readonly kind: 'time'; readonly hours: boolean; readonly seconds: boolean }
  /** `mask` is the whole part: the places `0` and `#`, and literal text behind a backslash. */
  | { readonly kind: 'digits'; mask: string[]; decimals: [least: number, most: number]; after: string; scale: number }

export const GENERAL: NumberFormat = { kind: 'general' }

const DAY_SECONDS = 86_400
/** Day 0 of each date system, in days from 1970. */
const EPOCH_1900 = -25_569
const EPOCH_1904 = -24_107
const LAST_SERIAL = 2_958_465

// ECMA-376 part 1, 18.8.30, reduced to what matters here. Currencies vary with the locale and are left to General.
const BUILT_IN: readonly (readonly [string, readonly number[]])[] = [
  ['0', [1, 3]],
  ['0.00', [2, 4]],
  ['0%', [9]],
  ['0.00%', [10]],
  ['y-m-d', [14, 15, 16, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58, 71, 72, 73, 81]],
  // These ids are times in some East Asian locales, which is detected by a value under 1.
  ['y-m-d', [34, 35, 52, 53, 55, 56]],
  ['y-m', [17, 74]],
  ['h:mm', [18, 20, 32, 75]],
  ['h:mm:ss', [19, 21, 33, 46, 76, 79]],
  ['y-m-d h:mm', [22, 77]],
  ['mm:ss', [45, 47, 78, 80]],
]

export const builtInFormat = (id: number): string => BUILT_IN.find(([, ids]) => ids.includes(id))?.[0] ?? 'General'

export function compileFormat(code: string): NumberFormat {
  const all: string[] = code.match(/"[^"]*"|\[[^\]]*\]|[\\_*].|general|am\/pm|a\/p|./gi) ?? []
  const tokens = all.includes(';') ? all.slice(0, all.indexOf(';')) : all
  const signs = tokens.filter((token) => token.length === 1 || /^\[[hms]+\]$/i.test(token)).join('')
  const shows = (pattern: RegExp): boolean => pattern.test(signs)
  if (shows(/[yd]/i) || (shows(/m/i) && !shows(/[hs]/i))) {
    const length = shows(/s/i) ? 19 : shows(/h/i) ? 16 : shows(/d/i) ? 10 : shows(/m/i) ? 7 : 4
    return { kind: 'date', length }
  }
  if (shows(/[hs]/i)) return { kind: 'time', hours: shows(/h/i), seconds: shows(/s/i) }
  return !shows(/[0#]/) || shows(/e[+-]|\?\/|[0#],+(?![0#,])/i) ? GENERAL : digitsFormat(tokens)
}

function digitsFormat(tokens: readonly string[]): NumberFormat {
  const isPlace = (token: string): boolean => token === '0' || token === '#'
  const end = tokens.findLastIndex(isPlace) + 1
  const point = tokens.slice(0, end).includes('.') ? tokens.indexOf('.') : end
  const places = tokens.slice(point, end).filter(isPlace)
  return {
    kind: 'digits',
    mask: tokens.slice(0, point).map((token) => (isPlace(token) ? token : `\\${literalText(token)}`)),
    decimals: [Math.min(places.lastIndexOf('0') + 1, 20), Math.min(places.length, 20)],
    after: tokens.slice(end).map(literalText).join(''),
    scale: tokens.includes('%') ? 100 : 1,
  }
}

/** The thousands separator is left out: it is a comma in one country and a point in the next. */
function literalText(token: string): string {
  if (token.startsWith('"')) return token.slice(1, -1)
  if (token.startsWith('\\')) return token.slice(1)
  if (token.startsWith('[')) return /^\[\$([^\]-]*)/.exec(token)?.[1] ?? ''
  return /^[_*,?]/.test(token) ? '' : token
}

/** A number as its cell shows it, except that dates take the order of ISO 8601 and nothing has an exponent. */
export function showNumber(value: number, format: NumberFormat, from1904: boolean): string {
  if (format.kind === 'digits') return showDigits(value, format)
  if (format.kind === 'general' || value < -LAST_SERIAL || value > LAST_SERIAL) return plainNumber(value)
  if (format.kind === 'date') {
    const text = showDate(value, from1904)
    return value > 0 && value < 1 ? text.slice(11, 19) : text.slice(0, format.length)
  }
  const total = Math.round(Math.abs(value) * DAY_SECONDS)
  const parts = format.hours ? [total / 3600, (total / 60) % 60] : [total / 60]
  if (format.seconds) parts.push(total % 60)
  return parts.map((part) => String(Math.floor(part)).padStart(2, '0')).join(':')
}

/** Excel keeps fifteen digits; whatever follows them is binary noise. */
function plainNumber(value: number, least = 0, most?: number): string {
  const text = String(Number(value.toPrecision(15)))
  if (most === undefined && !text.includes('e')) return text
  const digits =
    most === undefined
      ? { maximumSignificantDigits: 15 }
      : { minimumFractionDigits: least, maximumFractionDigits: most }
  const key = `${least} ${most}`
  if (!formatters.has(key)) formatters.set(key, new Intl.NumberFormat('en', { useGrouping: false, ...digits }))
  return formatters.get(key)!.format(Number(text))
}

const formatters = new Map<string, Intl.NumberFormat>()

function showDigits(value: number, { mask, decimals, after, scale }: NumberFormat & { kind: 'digits' }): string {
  const [whole, fraction] = plainNumber(Math.abs(value) * scale, ...decimals).split('.')
  const digits = [...whole!]
  const first = mask.findIndex((token) => token.length === 1 && token !== '\\')
  let text = first === -1 ? whole! : ''
  for (let at = mask.length - 1; at >= 0; at--) {
    const token = mask[at]!
    if (token.startsWith('\\')) text = token.slice(1) + text
    else text = (digits.splice(at === first ? 0 : -1).join('') || (token === '0' ? '0' : '')) + text
  }
  return (value < 0 ? '-' : '') + text + (fraction === undefined ? '' : `.${fraction}`) + after
}

function showDate(serial: number, from1904: boolean): string {
  // Excel counts a nonexistent 29 February 1900, so earlier dates are off by one day.
  const beforeFalseLeapDay = !from1904 && serial >= 0 && serial < 60
  const days = serial + (from1904 ? EPOCH_1904 : EPOCH_1900) + (beforeFalseLeapDay ? 1 : 0)
  return new Date(Math.round(days * DAY_SECONDS) * 1000).toISOString()
}
