import { LF } from '../../formats/text/utf8.js'
import { foldAnyText } from './fold.js'
import { wordForms } from './word-forms.js'

const LONGEST_QUERY = 500
const MOST_WORDS = 32

/** Maps each Latin-1 character to its folded ASCII character, or to 0 if it does not fold to a single one. */
const LATIN = Uint8Array.from({ length: 256 }, (_, code) => {
  const folded = foldAnyText(String.fromCharCode(code))
  return /^[ -~]$/.test(folded) ? folded.charCodeAt(0) : 0
})
const scratch = Buffer.allocUnsafeSlow(64 * 1024)
const NEEDS_MORE_THAN_LATIN = /[\u0100-\uffff]|[lL][·.][lL]/

/** Folds each text as `foldAnyText` does, one per line, with a fast path for Western European text. */
export function searchableLines(texts: readonly string[]): string {
  const whole = texts.join('\n')
  if (whole.length > scratch.length || NEEDS_MORE_THAN_LATIN.test(whole) || !foldLatin(whole)) {
    return texts.length === 1 ? foldAnyText(whole) : texts.map(searchable).join('\n')
  }
  let end = -1
  for (const text of texts) scratch[(end += text.length + 1)] = LF
  return scratch.toString('latin1', 0, whole.length)
}

export const searchable = (text: string): string => searchableLines([text])

/** Folds a text into `scratch`. Returns false if a character is not in the `LATIN` table. */
function foldLatin(text: string): boolean {
  const [bytes, table, length] = [scratch, LATIN, scratch.write(text, 'latin1')]
  for (let at = 0; at < length; at++) if ((bytes[at] = table[bytes[at]!]!) === 0) return false
  return true
}

/**
 * Quotes each word as an FTS5 string, so that nothing is an operator. `d'Ebre` or `978-84` then matches as a phrase.
 * @param occurs whether the index has a word; a word's other forms are asked for only if it does
 */
export function queryWords(text: string, occurs: (word: string) => boolean | undefined): string[] {
  const words = text
    .slice(0, LONGEST_QUERY)
    .split(/\s+/)
    .map((word) => searchable(word).trim())
    .filter((word) => word !== '')
  return [...new Set(words)].slice(0, MOST_WORDS).map((phrase) => {
    const start = phrase.slice(0, phrase.lastIndexOf(' ') + 1)
    const forms = wordForms(phrase.slice(start.length)).filter((form, index) => index === 0 || occurs(form))
    return `(${forms.map((form) => `"${start}${form}"`).join(' OR ')})`
  })
}
