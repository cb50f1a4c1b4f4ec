import { isAbsoluteIri } from '../../model/iri.js'
import { endsEntity } from '../../records/separator.js'

const OPENING = '([{«“'
const CLOSING = ')]}»”'

const LONGEST_HEADING_WORDS = 20
const CONTINUES_SENTENCE = /^(?:and|but|or|however|it|its|they|this|which|y|pero|però|sin embargo|mais|et|que) /

/** A line that ends in a comma, a hyphen or a linking word runs on into the next. */
const RUNS_ON = /(?:[,:&-]|\s(?:de|del|de la|da|do|of|the|for|and|y|e|i))\s*\n/
/** Some catalogues show the subfields of one heading as `Agua |x Historia`. */
const SUBFIELD = /(?:^| )\|[a-z] /

/** The strongest comes first. */
export const SEPARATORS = ['\n', '|', ';'] as const

export type Separator = (typeof SEPARATORS)[number]

/**
 * Splits text at a separator. Returns undefined where it is not one: in prose, DCSV, a media type or a URL. Separators
 * inside brackets, and semicolons that end an entity, are ignored.
 */
export function unpack(text: string, separator: Separator): string[] | undefined {
  if (!text.includes(separator) || isOneValue(text, separator)) return undefined
  const pieces = splitOutsideBrackets(text, separator)
  const parts = pieces.map((piece) => piece.trim()).filter((part) => part !== '')
  if (pieces.length === 1 || parts.length === 0 || isProse(parts)) return undefined
  return parts
}

function isOneValue(text: string, separator: Separator): boolean {
  if (separator === '\n') return RUNS_ON.test(text)
  if (separator === '|') return SUBFIELD.test(text) || /^\w+:\/\/\S*\?\S*\|(?!https?:)/.test(text)
  if (/(?:^|;) ?[\w-]+ ?=/.test(text) || text.includes('\\;')) return true
  return isAbsoluteIri(text) && /\/\/.*;(?!https?:|$)/.test(text)
}

function splitOutsideBrackets(text: string, separator: Separator): string[] {
  const pieces: string[] = []
  let [start, depth, quoted] = [0, 0, false]
  // An unpaired quotation mark means inches.
  const hasQuotations = text.split('"').length % 2 === 1
  for (let index = 0; index < text.length; index++) {
    const character = text[index]!
    if (OPENING.includes(character)) depth++
    else if (CLOSING.includes(character)) depth = Math.max(0, depth - 1)
    else if (character === '"') quoted = hasQuotations && !quoted
    else if (character === separator && depth === 0 && !quoted && !endsEntity(text, index)) {
      pieces.push(text.slice(start, index))
      start = index + 1
    }
  }
  return [...pieces, text.slice(start)]
}

function isProse(parts: readonly string[]): boolean {
  const endsSentence = /\p{Ll}{3}[.!?]$/u.test(parts.at(-1)!)
  return parts.some((part, index) => {
    if (index > 0 && CONTINUES_SENTENCE.test(part)) return true
    // Check each subdivision of a subject heading separately.
    return part.split(/--|—/).some((heading) => {
      const words = heading.trim().split(' ')
      const inLowerCase = words.filter((word) => /^\p{Ll}/u.test(word)).length
      return words.length > LONGEST_HEADING_WORDS || (endsSentence && inLowerCase >= 7)
    })
  })
}
