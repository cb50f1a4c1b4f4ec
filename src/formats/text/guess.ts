import { Buffer } from '#platform/buffer'
import chardet from '../../platform/packages/chardet.cjs'
import { iconv, openCodePage } from './code-pages.js'

const WESTERN = ['áéíóúñü', 'àèéíòóúçïü', 'àâçèéêëîïôùûœ', 'áâãàçéêíóôõú', 'àèéìòù', 'äöüß', 'åäöæøé', 'áðéíóúýþæö']
const CENTRAL = ['ąćęłńóśźż', 'áčďéěíňóřšťúůýž', 'áéíóöőúüű', 'čćđšž', 'ăâîşţ']

/** Code pages for the Latin script, each with the accented letters of the languages that are written in it. */
const LATIN_PAGES: readonly (readonly [string, readonly string[]])[] = [
  ['windows-1252', WESTERN],
  ['macintosh', WESTERN],
  ['cp850', WESTERN],
  ['windows-1250', CENTRAL],
  ['iso-8859-2', CENTRAL],
  ['windows-1254', ['çğıöşü']],
]

/** Another code page must score this many times higher than Windows-1252 to be chosen. */
const MARGIN = 1.2
const SAMPLE_WORDS = 2000

/**
 * Punctuation in a plausible position. A letter decoded with the wrong code page gives a symbol inside a word instead.
 */
const WELL_PLACED_MARK = new RegExp(
  [
    String.raw`(?<!\p{L})[“‘«¿¡„§©€£°±×•]`,
    String.raw`[”’»…®™°ºª²³€](?!\p{L})`,
    String.raw`’(?=(?:s|t|d|m|n|l|re|ve|ll|ls|hi|ho)(?!\p{L}))`,
    String.raw`(?<=(?<!\p{L})(?:\p{L}|qu|dell|all|nell))’`,
    String.raw`(?<!\p{L})[–—\u00a0]|\u00a0(?!\p{Ll})|(?<=\p{L}{3})[–—](?=\p{L}{3}|\p{Lu})`,
    String.raw`(?<=[lL])·`,
  ].join('|'),
  'gu',
)

/** The likeliest encoding of bytes that are not UTF-8. */
export function guessEncoding(bytes: Buffer): string {
  const words = wordsBeyondAscii(bytes)
  const sample = Buffer.from(words.join(' '), 'latin1')
  return (isLatinScript(words) ? undefined : otherScript(sample)) ?? bestLatinPage(sample)
}

/** Samples only words with non-ASCII bytes: markup and numbers would dilute the evidence. */
function wordsBeyondAscii(bytes: Buffer): string[] {
  const words: string[] = []
  for (const [word] of bytes.toString('latin1').matchAll(/[@-\xff]+/g)) {
    if (/[\x80-\xff]/.test(word) && words.push(word.slice(0, 200)) === SAMPLE_WORDS) break
  }
  return words
}

/** In Latin script, accented letters are mixed with ASCII ones; in other scripts, whole words are non-ASCII. */
function isLatinScript(words: readonly string[]): boolean {
  const text = words.join(' ')
  const inRuns = text.match(/(?:[\x80-\xff]{2}[@-~]?|[\x81-\x83][@-~]){2,}/g)?.join('').length ?? 0
  return inRuns * 2 < text.replace(/[^\x80-\xff]/g, '').length
}

function otherScript(sample: Buffer): string | undefined {
  const fits = (name: string): boolean =>
    !/^(?:utf|ascii|iso-2022|iso-8859-[129]$|windows-125[0247])/i.test(name) &&
    openCodePage(name)?.write(sample).includes('\ufffd') === false
  const best = chardet()
    .analyse(sample)
    .find(({ name }) => fits(name))
  // chardet gives a confidence of 10 to any bytes that could be CJK. For such short text, Cyrillic is likelier.
  if ((best?.confidence ?? 0) <= 10 && readsAsCyrillic(sample)) return 'windows-1251'
  return best?.name.toLowerCase()
}

function readsAsCyrillic(sample: Buffer): boolean {
  return /^(?:(?:[А-ЯЁІЇЄ]?[а-яёіїє]*|[А-ЯЁІЇЄ]+)(?: |$))+$/.test(
    iconv()
      .decode(sample.subarray(0, 60), 'windows-1251')
      .replace(/\P{L}+/gu, ' '),
  )
}

function bestLatinPage(sample: Buffer): string {
  let best = { name: '', score: -Infinity }
  for (const [name, alphabets] of LATIN_PAGES) {
    const score = plausibility(iconv().decode(sample, name), alphabets)
    const toBeat = best.name === 'windows-1252' ? Math.max(best.score * MARGIN, best.score) + 1 : best.score
    if (score > toBeat) best = { name, score }
  }
  return best.name
}

/** Two points for a well-placed mark or a letter of the best-fitting alphabet, one for another letter. */
function plausibility(decoded: string, alphabets: readonly string[]): number {
  const count = (pattern: RegExp): number => decoded.match(pattern)?.length ?? 0
  const letters = [...decoded.replace(/[^\p{Lu}\p{Ll}]|[A-Za-zƒµ]/gu, '').toLowerCase()]
  const native = Math.max(...alphabets.map((alphabet) => letters.filter((letter) => alphabet.includes(letter)).length))
  const marks = count(WELL_PLACED_MARK)
  const strayMarks = count(/[^\p{Lu}\p{Ll} -~]/gu) - marks
  const oddCapitals = count(/(?<=\p{Ll})(?![A-Z])\p{Lu}|(?<=\p{Lu})(?![A-Z])\p{Lu}(?=\p{Ll})/gu)
  const oddSmallLetters = count(/(?<=\p{Lu}{2})(?![a-zß])\p{Ll}|(?![a-z])\p{Ll}(?=\p{Lu})/gu)
  return letters.length + native + 2 * marks - strayMarks - 3 * (oddCapitals + oddSmallLetters)
}
