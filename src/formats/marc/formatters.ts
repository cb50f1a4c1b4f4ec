import { copyrightYear, mainDate } from './dates.js'
import { bare, joined, withIsbdMarks, withoutMarks } from './punctuation.js'
import type { Subfield } from './record.js'

/**
 * Makes values of the chosen subfields of one field, or of the chosen positions.
 * @param all every subfield of the field
 */
export type Formatter = (chosen: readonly Subfield[], all: readonly Subfield[], tag: string) => string[]

const SUBDIVISIONS = 'vxyz'

/** Splits subfields into groups, starting a new group at each subfield whose code is in `codes`. */
function dividedAt(codes: string, chosen: readonly Subfield[]): Subfield[][] {
  const parts: Subfield[][] = []
  for (const subfield of chosen) {
    if (parts.length === 0 || codes.includes(subfield.code)) parts.push([])
    parts.at(-1)!.push(subfield)
  }
  return parts
}

const heading: Formatter = (chosen, _all, tag) => {
  const parts = dividedAt(SUBDIVISIONS, chosen)
  return [parts.map((part) => bare(joined(part, tag))).join(' -- ')]
}

/** Each $a starts a new class number. A UDC auxiliary in $x is appended without a space. */
function classNumbers(chosen: readonly Subfield[]): string[] {
  const spaced = ({ code, value }: Subfield): string => (code === 'x' ? value : ` ${value}`)
  return dividedAt('a', chosen).map((part) => bare(part.map(spaced).join('').trimStart()))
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
  ['joined', (chosen, _all, tag) => [bare(joined(chosen, tag))]],
  ['isbd', (chosen, all) => [bare(withIsbdMarks(chosen, all))]],
  ['note', (chosen, _all, tag) => [withoutMarks(joined(chosen, tag))]],
  ['heading', heading],
  ['class', classNumbers],
  ['hierarchy', (chosen) => [chosen.map(({ value }) => bare(value)).join(' -- ')]],
  ['each', each(bare)],
  ['address', each((value) => value)],
  ['capitals', each((value) => bare(value).toUpperCase())],
  ['number', each((value) => /^(\d[\d-]{6,}[\dX])(?![\d-])/i.exec(value)?.[1] ?? bare(value))],
  // Slashes and primes only show where a number may be shortened.
  ['dewey', each((value) => bare(value).replace(/(?<=[\d.])[/'](?=[\d.])/g, ''))],
  ['date', each((value) => mainDate(bare(value)))],
  ['copyright', each((value) => copyrightYear(bare(value)))],
  ['year', each((value) => (/^(?!0000|9999)\d{4}$/.test(value) ? value : []))],
  ['language', each(languages)],
])

/** Looks up a value of the crosswalk's `form` column. `is Text` is a form that always gives the constant `Text`. */
export function findFormatter(name: string): Formatter | undefined {
  const constant = /^is\s+(.+)$/i.exec(name)?.[1]
  return constant === undefined ? FORMATTERS.get(name.toLowerCase() || 'joined') : () => [constant]
}
