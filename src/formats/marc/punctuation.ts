import type { Subfield } from './record.js'

/** Trailing ISBD punctuation, with its Arabic and full-width equivalents. */
const CLOSING = new Set(' \t\u3000/:;,=+،؛，：；／＝．')
const ABBREVIATION =
  /(?:(?:^|[^\p{L}\p{M}\p{N}'’ʹʻʼ])(?:\p{L}\p{M}*|etc|[JS]r|Inc|Ltda?|Co|Cía|Corp|Bros|Dept|Univ|Pub|[Ee]ds?|pp|vols?|il|ill|col|min|ca|cent|St|Dra?|Mrs?|Ill|Mass|Calif|Conn|Hnos|págs?|[Ii]mpr?)|\.\.)\.$/u
const PUNCTUATED = /[.,:;/=?!،؛，：；／＝．-]/
const OPENS_WITH_MARK = /^[:;=.,([/-]/

/** The mark that comes before a subfield, by tag and code. `*` is any other code, and the first tag to match counts. */
const USUAL_MARKS: readonly [tags: RegExp, marks: Readonly<Record<string, string>>][] = [
  [/^[16-8]00|^720/, { b: '', c: ',', d: ',', j: ',', q: '', v: ' ;', '*': '.' }],
  [/^[16-8]1[01]/, { c: ',', d: ',', v: ' ;', '*': '.' }],
  [/^300|^0/, { '*': '' }],
  [/^502/, { '*': ',' }],
  [/^505/, { a: ' --', g: '', r: ' /', t: ' --', '*': '' }],
  [/^510/, { '*': ',' }],
  [/^255/, { '*': ' ;' }],
  [/^7[6-8]/, { g: ',', '*': '.' }],
  [/^/, { u: '', '*': '.' }],
]

export function withoutMarks(text: string): string {
  let end = text.length
  // A plus sign is ISBD punctuation only after a space, so "C++" is kept.
  while (CLOSING.has(text[end - 1]!) && (text[end - 1] !== '+' || text[end - 2] === ' ')) end--
  return text.slice(0, end)
}

/** Strips trailing ISBD punctuation, but keeps the full stop of an initial or abbreviation. */
export function bare(text: string): string {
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

/** Joins subfields, with the tag's usual marks where the record has none. */
export function joined(chosen: readonly Subfield[], tag: string): string {
  if (chosen.length === 1) return chosen[0]!.value
  const marks = USUAL_MARKS.find(([tags]) => tags.test(tag))![1]
  const parts = chosen.map(({ code, value }, index) => {
    const before = chosen[index - 1]
    if (before === undefined) return value
    const isNumbered = tag === '505' && before.code === 'g' && code === 't'
    const mark = before.code === '3' ? ':' : isNumbered ? '' : (marks[code] ?? marks['*']!)
    // The stop of an initial does not divide a name from its dates.
    const divided = PUNCTUATED.test(before.value.slice(-1)) && !(mark === ',' && /\b\p{Lu}\.$/u.test(before.value))
    const runsOn = mark === '.' && /^\p{Ll}/u.test(value)
    return `${divided || runsOn || OPENS_WITH_MARK.test(value) ? '' : mark} ${value}`
  })
  return parts.join('')
}

/** Joins the parts of a title or imprint. Keeps the mark of an omitted subfield, and adds one where there is none. */
export function withIsbdMarks(chosen: readonly Subfield[], all: readonly Subfield[]): string {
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
  return text.trimStart()
}
