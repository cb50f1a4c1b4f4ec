import type { Subfield } from './record.js'

/**
 * Makes values of the chosen subfields of one field, or of the chosen positions.
 * @param all every subfield of the field
 */
export type Formatter = (chosen: readonly Subfield[], all: readonly Subfield[]) => string[]

/** Trailing ISBD punctuation, with its Arabic and full-width equivalents. */
const CLOSING = new Set(' \t\u3000/:;,=+،؛，：；／＝．')
const ABBREVIATION =
  /(?:(?:^|[^\p{L}\p{M}\p{N}'’ʹʻʼ])(?:\p{L}\p{M}*|etc|[JS]r|Inc|Ltda?|Co|Cía|Corp|Bros|Dept|Univ|Pub|[Ee]ds?|pp|vols?|il|ill|col|min|ca|cent|St|Dra?|Mrs?|Ill|Mass|Calif|Conn|Hnos|págs?|[Ii]mpr?)|\.\.)\.$/u
const PUNCTUATED = /[.,:;/=?!،؛，：；／＝．-]/
const YEAR = /^[[(]?(?:[cp©℗]|cop\.|copyright|imp\.|D\.? ?L\.?)? ?\[?(\d{4})[\])]?$/i
/** As in 033: `yyyymmdd` with hyphens for what is not known, then perhaps `hhmm` and a time zone. */
const CODED_DATE = /^(\d{4})(0[1-9]|1[0-2]|--)([0-3]\d|--)(?:([0-2]\d)([0-5]\d)(?:([+-]\d\d)(\d\d))?)?$/
const SUBDIVISIONS = 'vxyz'

function withoutMarks(text: string): string {
  let end = text.length
  // A plus sign is ISBD punctuation only after a space, so "C++" is kept.
  while (CLOSING.has(text[end - 1]!) && (text[end - 1] !== '+' || text[end - 2] === ' ')) end--
  return text.slice(0, end)
}

/** Strips trailing ISBD punctuation, but keeps the full stop of an initial or abbreviation. */
function bare(text: string): string {
  const open = withoutMarks(text)
  const closed = open.endsWith('.') && !ABBREVIATION.test(open.slice(-12)) ? withoutMarks(open.slice(0, -1)) : open
  return closed.includes('[') || closed.includes(']') ? balanced(closed) : closed
}

/** Balances brackets: a pair may span several subfields, of which only some were chosen. */
function balanced(text: string): string {
  const opened = text.indexOf('[')
  const mended = opened === -1 || (text.indexOf(']') < opened && text.includes(']')) ? `[${text}` : text
  return mended.lastIndexOf('[') > mended.lastIndexOf(']') ? `${mended}]` : mended
}

const joined = (chosen: readonly Subfield[]): string => chosen.map(({ value }) => value).join(' ')

/** Joins subfields with ISBD punctuation. Keeps that of an omitted subfield, and adds it where the record has none. */
function isbd(chosen: readonly Subfield[], all: readonly Subfield[]): string[] {
  let text = ''
  let mark: string | undefined
  let next = 0
  for (const subfield of all) {
    const { value } = subfield
    if (subfield !== chosen[next]) {
      mark = / ?[:;=.]$/.exec(value.slice(-2))?.[0]
      continue
    }
    const needsMark = next++ > 0 && !PUNCTUATED.test(text.slice(-1)) && !/^[:;=.,([]/.test(value)
    const usual =
      subfield.code === 'b' ? ' :' : 'av'.includes(subfield.code) ? ' ;' : 'np'.includes(subfield.code) ? '.' : ''
    text += `${needsMark ? (mark ?? usual) : ''} ${value}`
    mark = undefined
  }
  return [bare(text.trimStart())]
}

/** Splits subfields into groups, starting a new group at each subfield whose code is in `codes`. */
function dividedAt(codes: string, chosen: readonly Subfield[]): Subfield[][] {
  const parts: Subfield[][] = []
  for (const subfield of chosen) {
    if (parts.length === 0 || codes.includes(subfield.code)) parts.push([])
    parts.at(-1)!.push(subfield)
  }
  return parts
}

function heading(chosen: readonly Subfield[]): string[] {
  const parts = dividedAt(SUBDIVISIONS, chosen)
  return [parts.map((part) => bare(joined(part))).join(' -- ')]
}

/** Each $a starts a new class number. A UDC auxiliary in $x is appended without a space. */
function classNumbers(chosen: readonly Subfield[]): string[] {
  const spaced = ({ code, value }: Subfield): string => (code === 'x' ? value : ` ${value}`)
  return dividedAt('a', chosen).map((part) => bare(part.map(spaced).join('').trimStart()))
}

/** Strips brackets or a copyright sign from a lone year, and converts a coded date to ISO 8601. */
function date(text: string): string {
  const written = bare(text)
  const [, year, month, day, hour, minute, zoneHour, zoneMinute] = CODED_DATE.exec(written) ?? []
  if (year === undefined) return YEAR.exec(written)?.[1] ?? written
  if (month === '--') return year
  if (day === '--') return `${year}-${month}`
  const zone = zoneHour === undefined ? '' : `${zoneHour}:${zoneMinute}`
  return `${year}-${month}-${day}${hour === undefined ? '' : `T${hour}:${minute}${zone}`}`
}

/** Splits language codes, which older records run together (`engfre`). Ignores blanks and fill characters. */
function languages(text: string): string[] {
  const codes = text.trim().toLowerCase()
  if (/^(?:[a-z]{3})+$/.test(codes)) return codes.match(/.../g)!
  return /[a-z]{2}/.test(codes) ? [bare(text)] : []
}

const each =
  (convert: (value: string) => string | string[]): Formatter =>
  (chosen) =>
    chosen.flatMap(({ value }) => convert(value))

export const FORMATTERS: ReadonlyMap<string, Formatter> = new Map<string, Formatter>([
  ['joined', (chosen) => [bare(joined(chosen))]],
  ['isbd', isbd],
  ['note', (chosen) => [withoutMarks(joined(chosen))]],
  ['heading', heading],
  ['class', classNumbers],
  ['hierarchy', (chosen) => [chosen.map(({ value }) => bare(value)).join(' -- ')]],
  ['each', each(bare)],
  ['address', each((value) => value)],
  ['capitals', each((value) => bare(value).toUpperCase())],
  ['number', each((value) => /^(\d[\d-]{6,}[\dX])(?![\d-])/i.exec(value)?.[1] ?? bare(value))],
  // Slashes and primes only show where a number may be shortened.
  ['dewey', each((value) => bare(value).replace(/(?<=[\d.])[/'](?=[\d.])/g, ''))],
  ['date', each(date)],
  ['year', each((value) => (/^(?!0000|9999)\d{4}$/.test(value) ? value : []))],
  ['language', each(languages)],
])

/** Looks up a value of the crosswalk's `form` column. `is Text` is a form that always gives the constant `Text`. */
export function findFormatter(name: string): Formatter | undefined {
  const constant = /^is\s+(.+)$/i.exec(name)?.[1]
  return constant === undefined ? FORMATTERS.get(name.toLowerCase() || 'joined') : () => [constant]
}
