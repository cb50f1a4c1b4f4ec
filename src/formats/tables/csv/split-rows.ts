import type { Notify } from '../../../model/diagnostic.js'
import { abbreviate } from '../../../support/message.js'
import { LF, utf8Text } from '../../text/utf8.js'
import { cellLines, type Row } from '../row.js'
import { type RowChunk, smallChunks } from './chunker.js'
import { unguard } from './guard.js'
import { QUOTE } from './quotes.js'
import { readUnusualRow } from './unusual-row.js'

/** The rows of a chunk, blank ones included. Well-formed rows are split here, and any other goes to csv-parse. */
export function* splitRows(chunk: RowChunk, delimiter: string, file: string, notify: Notify): Generator<Row> {
  for (const small of smallChunks(chunk, delimiter)) yield* splitSmall(small, delimiter, file, notify)
}

function* splitSmall(chunk: RowChunk, delimiter: string, file: string, notify: Notify): Generator<Row> {
  const scanner = new RowScanner(utf8Text(chunk.bytes), delimiter)
  const known = { line: chunk.line, byte: 0 }
  for (let { line, row } = chunk; !scanner.done; row++) {
    let cells = scanner.wellFormedRow()
    if (cells === undefined) {
      for (; known.line < line; known.line++) known.byte = chunk.bytes.indexOf(LF, known.byte) + 1
      const unusual = readUnusualRow(chunk.bytes, known.byte, delimiter)
      cells = unusual.cells.map(unguard)
      const lines = cellLines({ line, row, cells })
      for (const [index, problem] of unusual.faults) {
        const place = { file, line: lines[index]!, column: index + 1, row }
        notify({ problem, place, params: { value: abbreviate(cells[index]!) } })
      }
      scanner.skipLines(cells.join('').split('\n').length)
    }
    yield { line, row, cells, multiline: scanner.lines > 1 }
    line += scanner.lines
  }
}

/** The fast path: RFC 4180 and nothing else. */
class RowScanner {
  /** How many lines the last row took. */
  lines = 0
  private at = 0
  // Cached positions, searched for again only once passed, so that no text is scanned twice.
  private nextQuote = -1
  private nextDelimiter = -1

  constructor(
    private readonly text: string,
    private readonly delimiter: string,
  ) {}

  get done(): boolean {
    return this.at >= this.text.length
  }

  /** The next row; or undefined, without advancing, if it is malformed. */
  wellFormedRow(): string[] | undefined {
    const { text, delimiter } = this
    const cells: string[] = []
    let lineEnd = this.find('\n', this.at)
    this.lines = 1
    for (let start = this.at; ;) {
      let end: number
      if (start < lineEnd && text.charCodeAt(start) === QUOTE) {
        const close = this.quotedCell(start, cells)
        if (close === -1) return undefined
        for (; lineEnd < close; this.lines++) lineEnd = this.find('\n', lineEnd + 1)
        end = close + 1
        if (end !== lineEnd && text[end] !== delimiter) return undefined
      } else {
        if (this.nextDelimiter < start) this.nextDelimiter = this.find(delimiter, start)
        if (this.nextQuote < start) this.nextQuote = this.find('"', start)
        end = Math.min(this.nextDelimiter, lineEnd)
        if (this.nextQuote < end) return undefined
        cells.push(start === end ? '' : unguard(text.slice(start, end)))
      }
      start = end + 1
      if (end !== lineEnd) continue
      this.at = start
      return cells
    }
  }

  skipLines(count: number): void {
    for (this.lines = 0; this.lines < count; this.lines++) this.at = this.find('\n', this.at) + 1
    this.nextQuote = this.nextDelimiter = -1
  }

  /** Adds the cell and returns the place of its closing quote, or -1. */
  private quotedCell(open: number, cells: string[]): number {
    const { text } = this
    let cell = ''
    let from = open + 1
    let close = text.indexOf('"', from)
    while (close !== -1 && close + 1 < text.length && text.charCodeAt(close + 1) === QUOTE) {
      cell += text.slice(from, close + 1)
      from = close + 2
      close = text.indexOf('"', from)
    }
    if (close !== -1) cells.push(unguard(cell + text.slice(from, close)))
    return close
  }

  private find(character: string, from: number): number {
    const at = this.text.indexOf(character, from)
    return at === -1 ? this.text.length : at
  }
}
