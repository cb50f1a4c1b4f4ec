import { LF, SPACE, TAB } from '../text/utf8.js'

// Finds markup boundaries in bytes, without parsing. A result of -1 means that more bytes are needed.

export const LESS = 0x3c
const GREATER = 0x3e
export const SLASH = 0x2f
export const BANG = 0x21
export const QUESTION = 0x3f
const MAX_NAME_BYTES = 256

/** The delimiters of sections whose content may look like tags. */
const SECTIONS = [
  ['<!--', '-->'],
  ['<![CDATA[', ']]>'],
  ['<?', '?>'],
] as const

const endsName = (byte: number | undefined): boolean => byte! <= SPACE || byte === GREATER || byte === SLASH

const startsSection = (bytes: Buffer, at: number): boolean => bytes[at + 1] === BANG || bytes[at + 1] === QUESTION

export function isWhiteSpace(bytes: Buffer, start: number, end: number): boolean {
  for (let at = start; at < end; at++) if (bytes[at] !== SPACE && bytes[at] !== LF && bytes[at] !== TAB) return false
  return true
}

/** The name in the start tag at a `<`; empty for other markup. */
export function nameAt(bytes: Buffer, at: number): string {
  let end = at + 1
  while (end < bytes.length && end - at < MAX_NAME_BYTES && !endsName(bytes[end])) end++
  return startsSection(bytes, at) ? '' : bytes.toString('utf8', at + 1, end)
}

/** Where the markup at a `<` ends. The declarations inside a DOCTYPE count as markup of their own. */
export function markupEnd(bytes: Buffer, at: number): number {
  if (startsSection(bytes, at)) {
    const head = bytes.toString('latin1', at, at + '<![CDATA['.length)
    const section = SECTIONS.find(([start]) => head.startsWith(start))
    if (section !== undefined) {
      const end = bytes.indexOf(section[1], at + section[0].length)
      return end === -1 ? -1 : end + section[1].length
    }
  }
  // Only a declaration may have a quoted `<`; anywhere else it means an unclosed quote.
  const declaration = bytes[at + 1] === BANG
  let quote = 0
  for (let index = at + 1; index < bytes.length; index++) {
    const byte = bytes[index]!
    if (byte === LESS && !(declaration && quote !== 0)) return index
    if (quote !== 0) quote = byte === quote ? 0 : quote
    else if (byte === GREATER) return index + 1
    else if (byte === 0x22 || byte === 0x27) quote = byte
  }
  return -1
}

/** Whether the tag before an offset closes an element of that name. */
export function endsElement(bytes: Buffer, end: number, name: string): boolean {
  const tag = bytes.toString('utf8', bytes.lastIndexOf(LESS, end - 1), end)
  return tag.startsWith(`</${name}`) || tag.endsWith('/>')
}

/** Finds where elements end, in one buffer, from its start to its end. */
export class ElementFinder {
  /** The next `<!` and `<?`. Their second bytes are rare, so they are quick to find. */
  private bang = -1
  private question = -1

  constructor(private readonly bytes: Buffer) {}

  /**
   * Finds the end of the element at a `<`, looking only at tags with its name. @param wellFormed false to stop at the
   * next tag of that name regardless of nesting, to recover from a missing end tag
   */
  end(start: number, name: Buffer, wellFormed: boolean): number {
    const { bytes } = this
    let depth = 0
    for (let at = start, found = start + 1; found !== -1; found = bytes.indexOf(name, at)) {
      const section = wellFormed ? this.nextSection(at) : bytes.length
      const closes = bytes[found - 1] === SLASH && bytes[found - 2] === LESS
      if (section < found) {
        at = markupEnd(bytes, section)
      } else if ((closes || bytes[found - 1] === LESS) && endsName(bytes[found + name.length])) {
        if (!wellFormed && !closes && depth > 0) return found - 1
        at = markupEnd(bytes, found - (closes ? 2 : 1))
        if (closes) depth--
        else if (bytes[at - 2] !== SLASH) depth++
        if (depth === 0) return at
      } else {
        at = found + name.length
      }
      if (at === -1) break
    }
    return -1
  }

  private nextSection(from: number): number {
    if (this.bang < from) this.bang = this.nextMark(BANG, from)
    if (this.question < from) this.question = this.nextMark(QUESTION, from)
    return Math.min(this.bang, this.question)
  }

  private nextMark(second: number, from: number): number {
    const { bytes } = this
    let at = bytes.indexOf(second, from + 1)
    while (at !== -1 && bytes[at - 1] !== LESS) at = bytes.indexOf(second, at + 1)
    return at === -1 ? bytes.length : at - 1
  }
}
