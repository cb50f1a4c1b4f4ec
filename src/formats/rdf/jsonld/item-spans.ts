import { IntTable } from '../../../support/int-table.js'
import type { JsonItem, JsonText } from '../../json/syntax.js'

const [GAP, LENGTH, LINE, COLUMN] = [0, 1, 2, 3]

/** Where the first pass found each item, so that the second can cut them out without looking. */
export class ItemSpans {
  private readonly spans = new IntTable(4)
  private end = 0
  private next = 1
  /** How far into the next item's gap and text the second pass has come, and what it has of that text. */
  private passed = 0
  private started = ''

  get size(): number {
    return this.spans.rows
  }

  add({ text, offset, line, column }: JsonItem): void {
    const row = this.spans.addRow()
    ;[offset - this.end, text.length, line, column].forEach((number, index) => this.spans.set(row, index, number))
    this.end = offset + text.length
  }

  /** The items that the next piece of the document completes. */
  *cut(piece: string): Generator<JsonText> {
    const { spans } = this
    for (let at = -this.passed; this.next <= spans.rows; this.next++) {
      const start = at + spans.get(this.next, GAP)
      const end = start + spans.get(this.next, LENGTH)
      const text = this.started + piece.slice(Math.max(start, 0), end)
      ;[this.started, this.passed] = end > piece.length ? [text, piece.length - at] : ['', 0]
      if (end > piece.length) return
      yield { text, line: spans.get(this.next, LINE), column: spans.get(this.next, COLUMN) }
      at = end
    }
  }
}
