import { Buffer, isAscii } from '#platform/buffer'
import { DckitError } from '../../model/error.js'
import { LIMITS } from '../../model/limits.js'
import { joinBlocks } from '../blocks.js'
import { type Chunk, CHUNK_BYTES } from '../format.js'
import { LF, utf8Text } from '../text/utf8.js'
import type { Position, Scope } from './element.js'
import { ElementFinder, endsElement, isWhiteSpace, LESS, markupEnd, nameAt } from './markup.js'
import { RECORD_TOO_LARGE } from './messages.js'
import type { XmlParser } from './parser.js'

/** An element in a chunk: its byte range, its position in the file, and the index of the scope that it inherits. */
type Span = readonly [start: number, end: number, line: number, column: number, scope: number]

export interface ChunkedElements {
  readonly spans: Span[]
  readonly scopes: Scope[]
}

/** The document around the records. */
export interface Surroundings {
  readonly parser: XmlParser
  /** Whether to cut out the element of this name that starts here. The parser will then not see it. */
  chunks(name: string): boolean
  /** Takes the elements that have been cut out. */
  take(chunk: Chunk<ChunkedElements>): void
}

/** Cuts records out of a document without parsing them, and writes the rest to a parser. */
export class Chunker {
  private bytes: Buffer = Buffer.alloc(0)
  private waiting: Buffer[] = []
  private waitingBytes = 0
  private at = 0
  private line = 1
  private column = 1
  private feed = -1
  private chunked: ChunkedElements = { spans: [], scopes: [] }
  private chunkStart = 0
  private wellFormed = true
  private unclosed = 0
  /** White space after a cut-out record is skipped, or the parser would accumulate it. */
  private afterChunked = false
  private name = { text: '', bytes: Buffer.alloc(0) }

  constructor(
    private readonly around: Surroundings,
    private readonly file: string,
  ) {}

  /** @param block decoded, as `decode` gives it */
  write(block: Buffer): void {
    this.waiting.push(block)
    this.waitingBytes += block.length
    const unread = this.bytes.length - this.at
    // Rescan only once the buffered bytes have doubled, which keeps the work on a very long record linear.
    if (this.waitingBytes >= unread || this.waitingBytes + unread > LIMITS.recordBytes) this.scan(false)
  }

  close(): void {
    this.scan(true)
    this.pass(this.bytes.length)
    this.around.parser.close()
  }

  /** Hands over the elements that have been cut out so far. */
  flush(): void {
    const { chunked, chunkStart } = this
    if (chunked.spans.length === 0) return
    this.chunked = { spans: [], scopes: [] }
    this.around.take({ bytes: this.bytes.subarray(chunkStart, chunkStart + chunked.spans.at(-1)![1]), state: chunked })
  }

  private scan(atEnd: boolean): void {
    const bytes = (this.bytes = joinBlocks([this.bytes.subarray(this.at), ...this.waiting.splice(0)]))
    this.waitingBytes = this.at = 0
    this.feed = bytes.indexOf(LF)
    const finder = new ElementFinder(bytes)
    for (let start = bytes.indexOf(LESS); start !== -1; start = bytes.indexOf(LESS, this.at)) {
      const tagEnd = markupEnd(bytes, start)
      if (tagEnd === -1) break
      if (this.afterChunked && isWhiteSpace(bytes, this.at, start)) this.advance(start)
      else this.pass(start)
      const name = nameAt(bytes, start)
      // After many missing end tags, stop cutting: one error from the parser is clearer.
      if (name === '' || this.unclosed > LIMITS.nesting || !this.around.chunks(name)) {
        this.pass(tagEnd)
        continue
      }
      if (name !== this.name.text) this.name = { text: name, bytes: Buffer.from(name) }
      let end = finder.end(start, this.name.bytes, this.wellFormed)
      if (end === -1 && this.wellFormed && (atEnd || bytes.length - start > LIMITS.recordBytes)) {
        this.wellFormed = false
        end = finder.end(start, this.name.bytes, false)
      }
      if (end === -1) break
      if (!this.wellFormed && !endsElement(bytes, end, name)) this.unclosed++
      this.addToChunk(end)
    }
    this.flush()
    if (bytes.length - this.at > LIMITS.recordBytes) {
      throw new DckitError(RECORD_TOO_LARGE, { limit: LIMITS.recordBytes / 2 ** 20 }, { file: this.file, ...this.here })
    }
  }

  private get here(): Position {
    return { line: this.line, column: this.column }
  }

  private pass(end: number): void {
    const { parser } = this.around
    this.afterChunked = false
    parser.moveTo(this.here)
    if (end > this.at) parser.write(this.bytes.toString('utf8', this.at, end))
    this.advance(end)
  }

  private addToChunk(end: number): void {
    const { spans, scopes } = this.chunked
    const { scope } = this.around.parser
    this.afterChunked = true
    if (spans.length === 0) this.chunkStart = this.at
    if (scopes.at(-1) !== scope) scopes.push(scope)
    spans.push([this.at - this.chunkStart, end - this.chunkStart, this.line, this.column, scopes.length - 1])
    this.advance(end)
    if (end - this.chunkStart > 2 * CHUNK_BYTES) this.flush()
  }

  private advance(end: number): void {
    const { bytes } = this
    let lineStart = this.at
    for (; this.feed !== -1 && this.feed < end; this.feed = bytes.indexOf(LF, lineStart)) {
      lineStart = this.feed + 1
      this.line++
      this.column = 1
    }
    if (end > lineStart) {
      const rest = bytes.subarray(lineStart, end)
      this.column += isAscii(rest) ? rest.length : utf8Text(rest).length
    }
    this.at = end
  }
}
