import { DckitError } from '../../model/error.js'
import { LIMITS } from '../../model/limits.js'
import type { FatalProblem } from '../../model/problem.js'
import { VALUE_TOO_LONG } from '../../records/messages.js'
import { abbreviate, type Params } from '../../support/message.js'
import { JsonCursor, PLAIN_CHARACTERS } from './cursor.js'
import {
  BAD_ESCAPE,
  CONTROL_IN_STRING,
  JSON_TOO_DEEP,
  TRAILING_COMMA,
  TRUNCATED_JSON,
  UNEXPECTED_IN_JSON,
} from './syntax-messages.js'
import { type JsonPiece, PiecePlaces } from './syntax-piece.js'

/** Hears of each key and string, with the offset of its first character. */
export interface JsonVisitor {
  /** @param repeated whether the same object has had this key before */
  key?(key: string, offset: number, repeated: boolean): void
  /** @param keys those that lead to the string, outermost first; the array is reused */
  string?(value: string, offset: number, keys: readonly string[]): void
}

const ESCAPE = /\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4})/y
const SCALAR = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y
const WORD = /[\p{L}\p{N}_]+|./suy

/** Walks JSON text, which `JSON.parse` reads faster but without places. It throws at the first fault. */
export function scanJson(piece: JsonPiece, file: string, visitor: JsonVisitor = {}): void {
  new Scanner(piece, file, visitor).document()
}

class Scanner extends JsonCursor {
  private readonly keys: string[] = []

  constructor(
    private readonly piece: JsonPiece,
    private readonly file: string,
    private readonly visitor: JsonVisitor,
  ) {
    super(piece.text)
  }

  document(): void {
    this.value(1)
    if (this.peek() !== undefined) throw this.unexpected()
  }

  private value(depth: number): void {
    const first = this.peek()
    if (first === '"') {
      const offset = this.at + 1
      const value = this.string()
      this.visitor.string?.(value, offset, this.keys)
    } else if (first === '{' || first === '[') {
      if (depth > LIMITS.nesting) throw this.fault(JSON_TOO_DEEP, { limit: LIMITS.nesting })
      this.container(first === '{' ? '}' : ']', depth)
    } else if (!this.skip(SCALAR)) {
      throw this.unexpected()
    }
  }

  private container(closer: string, depth: number): void {
    const seen = closer === '}' ? new Set<string>() : undefined
    this.at++
    while (this.peek() !== closer) {
      if (seen === undefined) this.value(depth + 1)
      else this.member(seen, depth + 1)
      if (this.peek() === closer) break
      const comma = this.at
      this.expect(',')
      if (this.peek() === closer) throw this.fault(TRAILING_COMMA, {}, comma)
    }
    this.at++
  }

  private member(seen: Set<string>, depth: number): void {
    if (this.peek() !== '"') throw this.unexpected()
    const offset = this.at + 1
    const key = this.string()
    this.visitor.key?.(key, offset, seen.has(key))
    seen.add(key)
    this.expect(':')
    this.keys.push(key)
    this.value(depth)
    this.keys.pop()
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
    return new DckitError(problem, params, new PiecePlaces(this.piece, this.file).at(offset))
  }
}
