// Case and accents are folded here, for records and queries alike, so SQLite's `ascii` tokenizer only splits words.

/** The separator in the Catalan l·l, in the various ways that people type it. */
const GEMINATE = /(?<=l)[·.•‧∙⋅](?=l)|(?<=L)[·.•‧∙⋅](?=L)/g
const LETTERS: Record<string, string> = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ð: 'd', þ: 'th', ı: 'i' }
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/gu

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
