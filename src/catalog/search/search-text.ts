// Case and accents are folded here, for records and queries alike, so SQLite's `ascii` tokenizer only splits words.
import { LF } from '../../formats/text/utf8.js'

/** The separator in the Catalan l·l, in the various ways that people type it. */
const GEMINATE = /(?<=l)[·.•‧∙⋅](?=l)|(?<=L)[·.•‧∙⋅](?=L)/g
const LETTERS: Record<string, string> = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ð: 'd', þ: 'th', ı: 'i' }
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/gu

const LONGEST_QUERY = 500
const MOST_WORDS = 32

/** Reduces text to spaces, digits and unaccented lower-case letters. */
export function foldAnyText(text: string): string {
  return (
    text
      .normalize('NFKD')
      .replace(GEMINATE, '')
      .toLowerCase()
      // Marks, soft hyphens and joiners.
      .replace(/[\p{M}\p{Cf}]/gu, '')
      .replace(/[ßæœøłđðþı]/g, (letter) => LETTERS[letter]!)
      .replaceAll('ς', 'σ')
      .replace(/[^\p{L}\p{N}]/gu, ' ')
      .replace(UNSPACED, ' $& ')
  )
}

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
 */
export function queryWords(text: string): string[] {
  const words = text
    .slice(0, LONGEST_QUERY)
    .split(/\s+/)
    .map((word) => searchable(word).trim())
    .filter((word) => word !== '')
  return [...new Set(words)].slice(0, MOST_WORDS).map((word) => `"${word}"`)
}
