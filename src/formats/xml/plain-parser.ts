import { LIMITS } from '../../model/limits.js'
import { LF } from '../text/utf8.js'
import { type Position, XmlElement } from './element.js'
import { standardEntity } from './entities.js'
import { forbiddenInXml } from './escape.js'
import type { KnownTags } from './known-tags.js'
import { BANG, LESS, QUESTION, SLASH } from './markup.js'

const AMPERSAND = 0x26
const BRACKET = 0x5d
const CDATA_START = '<![CDATA['
const CDATA_END = ']]>'
// eslint-disable-next-line no-control-regex -- it stops at a line feed, and at what XML forbids
const ORDINARY = /[^<&\]\0-\x08\n-\x1f\ufffe\uffff]*/y

/**
 * A fast parser for simple elements: tags, text, CDATA and the predefined entities. Returns undefined for anything
 * else, including whatever `XmlParser` would repair, report or refuse. @param text exactly one element @param outermost
 * the known tags of the scope that the element inherits
 */
export function parsePlain(text: string, outermost: KnownTags, start: Position): XmlElement | undefined {
  if (!/^<[^!?/]/.test(text)) return undefined
  const parser = new PlainParser(text, start)
  const element = parser.element(outermost, undefined, 1)
  return parser.atEnd ? element : undefined
}

class PlainParser {
  private at = 0
  private line: number
  private lineStart: number

  constructor(
    private readonly text: string,
    { line, column }: Position,
  ) {
    this.line = line
    this.lineStart = 1 - column
  }

  get atEnd(): boolean {
    return this.at === this.text.length
  }

  /** Reads from the `<` of a start tag to the end of its element. */
  element(tags: KnownTags, parent: XmlElement | undefined, depth: number): XmlElement | undefined {
    const { text, at: start } = this
    const end = text.indexOf('>', start) + 1
    const known = end === 0 || depth > LIMITS.nesting ? undefined : tags.at(text, start, end)
    if (known === undefined) return undefined
    const element = new XmlElement(known.tag, parent, this.line, start - this.lineStart + 1)
    if (known.spansLines) this.countLines(known.written, start)
    this.at = end
    const { endTag } = known
    if (endTag === '') return element

    let previous: XmlElement | undefined
    for (let run = this.characters(); run !== undefined; run = this.characters()) {
      if (previous === undefined) element.text = run
      else previous.tail = run
      if (text.charCodeAt(this.at + 1) === SLASH) {
        this.at += endTag.length
        return this.at <= text.length && text.endsWith(endTag, this.at) ? element : undefined
      }
      previous = this.element(known.inner, element, depth + 1)
      if (previous === undefined) break
      element.append(previous)
    }
    return undefined
  }

  /** Reads the text up to the next tag. */
  private characters(): string | undefined {
    const { text } = this
    let run = ''
    let from = this.at
    for (let at = from; at < text.length;) {
      const code = text.charCodeAt(at)
      if (code === LF) {
        this.line++
        this.lineStart = ++at
      } else if (code === LESS && text.charCodeAt(at + 1) !== BANG) {
        this.at = at
        return text.charCodeAt(at + 1) === QUESTION ? undefined : run + text.slice(from, at)
      } else if (code === LESS || code === AMPERSAND) {
        const escaped = code === LESS ? this.cdata(at) : this.reference(at)
        if (escaped === undefined || forbiddenInXml(escaped)) break
        run += text.slice(from, at) + escaped
        from = at = this.at
      } else if (code === BRACKET) {
        if (text.startsWith(CDATA_END, at++)) break
      } else {
        ORDINARY.lastIndex = at
        ORDINARY.test(text)
        if (ORDINARY.lastIndex === at) break
        at = ORDINARY.lastIndex
      }
    }
    return undefined
  }

  private cdata(start: number): string | undefined {
    const { text } = this
    const from = start + CDATA_START.length
    const end = text.startsWith(CDATA_START, start) ? text.indexOf(CDATA_END, from) : -1
    if (end === -1) return undefined
    const content = text.slice(from, end)
    this.countLines(content, from)
    this.at = end + CDATA_END.length
    return content
  }

  private reference(start: number): string | undefined {
    this.at = this.text.indexOf(';', start) + 1
    const character = this.at === 0 ? undefined : standardEntity(this.text.slice(start + 1, this.at - 1))
    return character?.isWellFormed() ? character : undefined
  }

  private countLines(piece: string, start: number): void {
    for (let feed = piece.indexOf('\n'); feed !== -1; feed = piece.indexOf('\n', feed + 1)) {
      this.line++
      this.lineStart = start + feed + 1
    }
  }
}
