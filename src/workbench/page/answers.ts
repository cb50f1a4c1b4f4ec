import type { DecisionRow } from '../../index.js'
import type { Review } from '../protocol.js'
import { FIRST_ROW_LINE, isWritten, keyOf } from '../rows.js'

/** The questions and their answers. A question keeps its position when it is answered, so the page does not jump. */
export class Answers {
  /** Whether an answer has changed since the sheet was last downloaded. */
  unsaved = false
  private rows = new Map<string, DecisionRow>()
  private remarks = new Map<string, string[]>()

  get all(): DecisionRow[] {
    return [...this.rows.values()]
  }

  get written(): DecisionRow[] {
    return this.all.filter(isWritten)
  }

  /** What the latest review had to say about a row's answer. */
  remarksOn(row: DecisionRow): readonly string[] {
    return this.remarks.get(keyOf(row)) ?? []
  }

  /** @param answer blank to take the answer back */
  set(row: DecisionRow, answer = ''): void {
    this.rows.set(keyOf(row), { ...row, answer: answer.trim() || undefined })
    this.remarks.delete(keyOf(row))
    this.unsaved = true
  }

  /** How many of the present answers a sheet would change. */
  conflictsWith(sheet: readonly DecisionRow[]): number {
    return sheet.filter((row) => {
      const answer = this.rows.get(keyOf(row))?.answer
      return answer !== undefined && row.answer !== undefined && answer !== row.answer
    }).length
  }

  addSheet(sheet: readonly DecisionRow[]): void {
    for (const row of sheet) {
      const known = this.rows.get(keyOf(row))
      this.rows.set(keyOf(row), { ...known, ...row, answer: row.answer ?? known?.answer })
    }
  }

  /** Forgets the questions that have no answer: they were about other records or rules. */
  closeOpen(): void {
    for (const [key, row] of this.rows) if (!isWritten(row)) this.rows.delete(key)
  }

  /** Takes the rows of a review of the present answers. */
  update({ rows, findings }: Pick<Review, 'rows' | 'findings'>): void {
    const fresh = new Map(rows.map((row) => [keyOf(row), row]))
    for (const [key, row] of this.rows) if (!fresh.has(key) && !isWritten(row)) this.rows.delete(key)
    for (const [key, row] of fresh) this.rows.set(key, row)
    this.remarks = new Map()
    for (const { code, line = 0, message } of findings) {
      const row = rows[line - FIRST_ROW_LINE]
      // The count of unmatched answers is about the whole sheet, and each row shows its own count.
      if (row !== undefined && code !== 'decisions-unmatched')
        this.remarks.set(keyOf(row), [...this.remarksOn(row), message])
    }
  }
}
