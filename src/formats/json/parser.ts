import { DckitError } from '../../model/error.js'
import { LIMITS } from '../../model/limits.js'
import type { FatalProblem } from '../../model/problem.js'
import { VALUE_TOO_LONG } from '../../records/messages.js'
import { abbreviate, type Params } from '../../support/message.js'
import { CR, LF, SPACE, TAB } from '../text/utf8.js'
import {
  BAD_ESCAPE,
  CONTROL_IN_STRING,
  JSON_TOO_DEEP,
  TRAILING_COMMA,
  TRUNCATED_JSON,
  UNEXPECTED_IN_JSON,
} from './syntax-messages.js'
import { type JsonText, TextPlaces } from './syntax-text.js'
import type { JsonNode, Member } from './tree.js'

/** Called for each key and string, with the offset of its first character. */
export interface JsonVisitor {
  /** @param repeated whether the same object has had this key before */
  key?(key: string, offset: number, repeated: boolean): void
  /** @param keys the path to the string, outermost first; the array is reused */
  string?(value: string, offset: number, keys: readonly string[]): void
}

// eslint-disable-next-line no-control-regex -- JSON forbids the control characters in a string
const PLAIN_CHARACTERS = /[^"\\\u0000-\u001f]*/y
const ESCAPE = /\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4})/y
const LITERAL = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y
/** Python writes a missing value as NaN. */
const NOT_A_NUMBER = /NaN/y
/** Tolerated between values: commas, separators from concatenated files, and DOS's end-of-file mark. */
// eslint-disable-next-line no-control-regex -- some of those marks are control characters
const BETWEEN = /[\s,\u0000\u001a\u001e]*/y
const WORD = /[\p{L}\p{N}_]+|./suy

/** The values of a text, one after another. A fault is a `DckitError` with its line and column. */
export const parseValues = (json: JsonText, file: string): Generator<JsonNode> => new JsonParser(json, file).values()

/** Walks one value of strict JSON, which `JSON.parse` reads faster but without places. It throws at the first fault. */
export function scanJson(json: JsonText, file: string, visitor: JsonVisitor = {}): void {
  new JsonParser(json, file, visitor).document()
}

class JsonParser {
  private readonly text: string
  private readonly keys: string[] = []
  private at = 0

  /** @param visitor with one, the parser refuses NaN and keeps no tree, so that a large document costs no memory */
  constructor(
    private readonly json: JsonText,
    private readonly file: string,
    private readonly visitor?: JsonVisitor,
  ) {
    this.text = json.text
  }

  *values(): Generator<JsonNode> {
    for (this.skip(BETWEEN); this.at < this.text.length; this.skip(BETWEEN)) yield this.value(1)
  }

  document(): void {
    this.value(1)
    if (this.peek() !== undefined) throw this.unexpected()
  }

  private value(depth: number): JsonNode {
    const first = this.peek()
    const offset = this.at
    if (first === '"') {
      const text = this.string()
      this.visitor?.string?.(text, offset + 1, this.keys)
      return { kind: 'scalar', offset: offset + 1, text }
    }
    if (first === '{' || first === '[') {
      if (depth > LIMITS.nesting) throw this.fault(JSON_TOO_DEEP, { limit: LIMITS.nesting })
      this.at++
      if (first === '{') return { kind: 'object', offset, members: this.members(depth + 1) }
      return { kind: 'list', offset, items: this.items(depth + 1) }
    }
    if (!this.skip(LITERAL) && (this.visitor || !this.skip(NOT_A_NUMBER))) throw this.unexpected()
    const text = this.text.slice(offset, this.at)
    return text === 'null' || text === 'NaN' ? { kind: 'list', offset, items: [] } : { kind: 'scalar', offset, text }
  }

  private items(depth: number): JsonNode[] {
    const items: JsonNode[] = []
    for (let more = !this.take(']'); more; more = this.continues(']')) {
      const item = this.value(depth)
      if (this.visitor === undefined) items.push(item)
    }
    return items
  }

  private members(depth: number): Member[] {
    const { visitor } = this
    const members: Member[] = []
    const seen = visitor && new Set<string>()
    for (let more = !this.take('}'); more; more = this.continues('}')) {
      if (this.peek() !== '"') throw this.unexpected()
      const offset = this.at + 1
      const key = this.string()
      visitor?.key?.(key, offset, seen!.has(key))
      seen?.add(key)
      this.expect(':')
      if (visitor === undefined) members.push({ key, value: this.value(depth) })
      else {
        this.keys.push(key)
        this.value(depth)
        this.keys.pop()
      }
    }
    return members
  }

  /** Takes the comma or the bracket after an item, and returns whether another item follows. */
  private continues(closer: string): boolean {
    if (this.take(closer)) return false
    const comma = this.at
    this.expect(',')
    if (this.peek() === closer) throw this.fault(TRAILING_COMMA, {}, comma)
    return true
  }

  private string(): string {
    const start = this.at++
    let escaped = false
    for (this.skip(PLAIN_CHARACTERS); this.text[this.at] !== '"'; this.skip(PLAIN_CHARACTERS)) {
      if (!this.skip(ESCAPE)) throw this.brokenString()
      escaped = true
    }
    const end = this.at++
    const value = escaped ? (JSON.parse(this.text.slice(start, this.at)) as string) : this.text.slice(start + 1, end)
    if (value.length > LIMITS.valueLength) throw this.fault(VALUE_TOO_LONG, { limit: LIMITS.valueLength }, start)
    return value
  }

  private brokenString(): DckitError {
    const rest = this.text.slice(this.at, this.at + 7)
    if (/^(?:\\(?:u[0-9a-f]{0,3})?)?$/i.test(rest)) return this.fault(TRUNCATED_JSON)
    if (rest[0] === '\\') return this.fault(BAD_ESCAPE)
    return this.fault(CONTROL_IN_STRING, { escape: JSON.stringify(rest[0]).slice(1, -1) })
  }

  private expect(character: string): void {
    if (!this.take(character)) throw this.unexpected()
  }

  private unexpected(): DckitError {
    WORD.lastIndex = this.at
    const found = WORD.exec(this.text)?.[0]
    if (found === undefined) return this.fault(TRUNCATED_JSON)
    return this.fault(UNEXPECTED_IN_JSON, { found: abbreviate(found, 30) })
  }

  private fault(problem: FatalProblem, params: Params = {}, offset = this.at): DckitError {
    return new DckitError(problem, params, new TextPlaces(this.json, this.file).at(offset))
  }

  /** The next character that is not white space. */
  private peek(): string | undefined {
    let code = this.text.charCodeAt(this.at)
    while (code === SPACE || code === LF || code === TAB || code === CR) code = this.text.charCodeAt(++this.at)
    return this.text[this.at]
  }

  private take(character: string): boolean {
    if (this.peek() !== character) return false
    this.at++
    return true
  }

  /** @param pattern must have the sticky flag */
  private skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.at
    if (!pattern.test(this.text)) return false
    this.at = pattern.lastIndex
    return true
  }
}
