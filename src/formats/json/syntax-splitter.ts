import { DckitError } from '../../model/error.js'
import { LIMITS } from '../../model/limits.js'
import { CR, LF, SPACE, TAB } from '../text/utf8.js'
import { JSON_TOO_LARGE, TRAILING_COMMA, TRUNCATED_JSON, UNEXPECTED_IN_JSON } from './syntax-messages.js'
import type { JsonText, Position } from './syntax-text.js'
import { scanJson } from './parser.js'

const QUOTE = 0x22
const COMMA = 0x2c
const BACKSLASH = 0x5c
const OPEN_ARRAY = 0x5b
const CLOSE_ARRAY = 0x5d
const OPEN_OBJECT = 0x7b
const CLOSE_OBJECT = 0x7d

const KEY_BEFORE_VALUE = /"([^"]*)"\s*:\s*$/
const KEY_LOOKBACK = 256

export interface JsonItem extends JsonText {
  /** Where in the document it starts. */
  readonly offset: number
}

/**
 * Cuts the items out of a top-level array, or out of the first array under one of `keys` in a top-level object, as
 * the text streams by. It only follows brackets and quotes: `parsePiece` checks each item, and the envelope.
 */
export class JsonSplitter {
  private stage: 'before' | 'between' | 'item' | 'after' = 'before'
  /** The document without the items. */
  private outside = ''
  private resumes: JsonText['resumes']
  private item = ''
  private itemStart = { line: 1, column: 1, offset: 0 }
  private textBefore = 0
  private lastComma: Position | undefined
  private itemDepth = 0
  private depth = 0
  private inString = false
  private escaped = false
  private recent = ''
  private line = 1
  /** The offset of the current line's start, relative to the current block of text. */
  private lineStart = 0

  constructor(
    private readonly file: string,
    private readonly keys: readonly string[] = ['@graph'],
  ) {}

  /** The document so far without the items, closed after them if they are still coming. */
  envelope(): JsonText {
    const open = this.stage === 'between' || this.stage === 'item'
    const closing = open ? ']}'.slice(0, this.itemDepth) : ''
    return { text: this.outside + closing, line: 1, column: 1, resumes: this.resumes }
  }

  /** The items that this text completes. The text may be cut anywhere. */
  *write(text: string): Generator<JsonItem> {
    let from = 0
    for (let at = this.nextMark(text, 0); at < text.length; at = this.nextMark(text, at + 1)) {
      const code = text.charCodeAt(at)
      const endsItem =
        this.depth === this.itemDepth && (code === COMMA || code === CLOSE_ARRAY || code === CLOSE_OBJECT)
      if (this.inString) {
        this.keep(text.slice(from, at + 1))
        throw this.fault(at)
      } else if (endsItem && this.stage === 'item') {
        const item = { text: this.item + text.slice(from, at), ...this.itemStart }
        this.item = ''
        yield item
        from = this.afterItem(code, at)
      } else if (endsItem && this.stage === 'between') {
        if (code === COMMA) throw new DckitError(UNEXPECTED_IN_JSON, { found: ',' }, this.placeOf(at))
        if (this.lastComma !== undefined)
          throw new DckitError(TRAILING_COMMA, {}, { file: this.file, ...this.lastComma })
        from = this.afterItem(code, at)
      } else {
        if (this.stage === 'between') {
          this.stage = 'item'
          this.itemStart = { ...this.positionOf(at), offset: this.textBefore + at }
          from = at
        }
        this.follow(code)
        if (this.stage === 'before' && code === OPEN_ARRAY && this.opensItems(text, at)) {
          this.keep(text.slice(from, at + 1))
          this.stage = 'between'
          this.itemDepth = this.depth
        }
      }
    }
    this.keep(text.slice(from))
    if (this.stage === 'before') this.recent = (this.recent + text.slice(-KEY_LOOKBACK)).slice(-KEY_LOOKBACK)
    this.lineStart -= text.length
    this.textBefore += text.length
    this.checkSize()
  }

  /** The envelope: for a document without such an array, all of it. */
  end(): JsonText {
    if (this.stage === 'between' || this.stage === 'item') throw this.fault(0)
    return this.envelope()
  }

  /**
   * Skips white space, the inside of strings, and all of an item but its end. It stops at a line break in a string,
   * which is a fault. Every character passes through here, so it works on local variables.
   */
  private nextMark(text: string, start: number): number {
    const { length } = text
    const { itemDepth } = this
    const inItem = this.stage === 'item'
    let { inString, escaped, depth } = this
    let at = start
    for (; at < length; at++) {
      const code = text.charCodeAt(at)
      if (inString) {
        if (escaped) {
          if (code === LF) break
          escaped = false
        } else if (code === QUOTE) inString = false
        else if (code === BACKSLASH) escaped = true
        else if (code === LF) break
      } else if (code === LF) {
        this.line++
        this.lineStart = at + 1
      } else if (code === SPACE || code === TAB || code === CR) continue
      else if (!inItem) break
      else if (code === QUOTE) inString = true
      else if (code === OPEN_ARRAY || code === OPEN_OBJECT) depth++
      else if (code === COMMA || code === CLOSE_ARRAY || code === CLOSE_OBJECT) {
        if (depth === itemDepth) break
        if (code !== COMMA) depth--
      }
    }
    this.inString = inString
    this.escaped = escaped
    this.depth = depth
    return at
  }

  private follow(code: number): void {
    if (code === QUOTE) this.inString = true
    else if (code === OPEN_ARRAY || code === OPEN_OBJECT) this.depth++
    else if (code === CLOSE_ARRAY || code === CLOSE_OBJECT) this.depth--
  }

  private opensItems(text: string, at: number): boolean {
    if (this.depth !== 2) return this.depth === 1
    const before = at >= KEY_LOOKBACK ? text.slice(at - KEY_LOOKBACK, at) : this.recent + text.slice(0, at)
    const key = KEY_BEFORE_VALUE.exec(before.slice(-KEY_LOOKBACK))?.[1]
    return key !== undefined && this.keys.includes(key)
  }

  private afterItem(code: number, at: number): number {
    if (code === COMMA) {
      this.stage = 'between'
      this.lastComma = this.positionOf(at)
    } else {
      this.stage = 'after'
      this.depth--
      this.resumes = { offset: this.outside.length, ...this.positionOf(at) }
    }
    return at
  }

  private keep(text: string): void {
    if (this.stage === 'item') this.item += text
    else if (this.stage !== 'between') this.outside += text
  }

  private checkSize(): void {
    const limit = this.stage === 'item' ? LIMITS.recordBytes : LIMITS.documentBytes
    const json = this.unfinished()
    if (json.text.length <= limit && this.depth <= LIMITS.nesting + this.itemDepth) return
    // An unclosed bracket also makes a value too large; prefer to report that cause.
    const fault = this.fault(0)
    if (fault.problem !== TRUNCATED_JSON) throw fault
    throw new DckitError(JSON_TOO_LARGE, { limit: limit / 2 ** 20 }, { file: this.file, line: json.line })
  }

  private unfinished(): JsonText {
    return this.stage === 'item' ? { text: this.item, ...this.itemStart } : this.envelope()
  }

  /** The first syntax error in the text not yet yielded. */
  private fault(at: number): DckitError {
    try {
      scanJson(this.unfinished(), this.file)
    } catch (error) {
      if (error instanceof DckitError) return error
      throw error
    }
    return new DckitError(TRUNCATED_JSON, {}, this.placeOf(at))
  }

  private positionOf(at: number): Position {
    return { line: this.line, column: at - this.lineStart + 1 }
  }

  private placeOf(at: number): Position & { file: string } {
    return { file: this.file, ...this.positionOf(at) }
  }
}
