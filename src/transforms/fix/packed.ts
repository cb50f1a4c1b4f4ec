import { isAbsoluteIri } from '../../model/iri.js'

const OPENING = '([{«“'
const CLOSING = ')]}»”'

const LONGEST_HEADING_WORDS = 20
const CONTINUES_SENTENCE = /^(?:and|but|or|however|it|its|they|this|which|y|pero|però|sin embargo|mais|et|que) /

/**
 * Splits text at semicolons. Returns undefined where they are not separators: in prose, DCSV, a media type or a URL.
 * Semicolons inside brackets or ending an entity are ignored.
 */
export function unpack(text: string): string[] | undefined {
  if (!text.includes(';') || /(?:^|;) ?[\w-]+ ?=/.test(text) || text.includes('\\;')) return undefined
  if (isAbsoluteIri(text) && /\/\/.*;(?!https?:|$)/.test(text)) return undefined
  const pieces = splitOutsideBrackets(text)
  const parts = pieces.map((piece) => piece.trim()).filter((part) => part !== '')
  if (pieces.length === 1 || parts.length === 0 || isProse(parts)) return undefined
  return parts
}

function splitOutsideBrackets(text: string): string[] {
  const pieces: string[] = []
  let [start, depth, quoted] = [0, 0, false]
  // An unpaired quotation mark means inches.
  const hasQuotations = text.split('"').length % 2 === 1
  for (let index = 0; index < text.length; index++) {
    const character = text[index]!
    if (OPENING.includes(character)) depth++
    else if (CLOSING.includes(character)) depth = Math.max(0, depth - 1)
    else if (character === '"') quoted = hasQuotations && !quoted
    else if (character === ';' && depth === 0 && !quoted && !endsEntity(text, index)) {
      pieces.push(text.slice(start, index))
      start = index + 1
    }
  }
  return [...pieces, text.slice(start)]
}

function endsEntity(text: string, index: number): boolean {
  return /&(?:#\w+|[a-z]{2,8})$/.test(text.slice(Math.max(0, index - 10), index))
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
