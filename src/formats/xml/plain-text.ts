import { LF } from '../text/utf8.js'
import type { Position } from './element.js'
import { standardEntity } from './entities.js'
import { forbiddenInXml } from './escape.js'
import { BANG, LESS, QUESTION } from './markup.js'

const AMPERSAND = 0x26
const BRACKET = 0x5d
const CDATA_START = '<![CDATA['
const CDATA_END = ']]>'
// eslint-disable-next-line no-control-regex -- it stops at a line feed, and at what XML forbids
const ORDINARY = /[^<&\]\0-\x08\n-\x1f\ufffe\uffff]*/y

/** What the fast paths for XML share: the position in a text, and reading character data. */
export class PlainText {
  at = 0
  protected line: number
  protected lineStart: number

  constructor(
    protected readonly text: string,
    { line, column }: Position,
  ) {
    this.line = line
    this.lineStart = 1 - column
  }

  get position(): Position {
    return { line: this.line, column: this.at - this.lineStart + 1 }
  }

  /** Reads the text up to the next tag. Undefined if `XmlParser` is needed. */
  protected characters(): string | undefined {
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

  protected countLines(piece: string, start: number): void {
    for (let feed = piece.indexOf('\n'); feed !== -1; feed = piece.indexOf('\n', feed + 1)) {
      this.line++
      this.lineStart = start + feed + 1
    }
  }
}
