/** A value, how often it came, and the suggestion that goes with it. */
export type Count = [value: string, count: number, suggestion?: string]

export interface Frequency {
  value: string
  count: number
  suggestion?: string
  /** The count is a lower bound: the value was first counted after rare values had been evicted. */
  atLeast: boolean
}

const KEPT = 2500

/** The commonest values of a stream, in bounded memory. */
export class Frequent {
  private values = new Map<string, Frequency>()
  private forgot = false

  add(counts: readonly Count[]): void {
    for (const [value, count, suggestion] of counts) {
      const known = this.values.get(value)
      if (known === undefined) this.values.set(value, { value, count, suggestion, atLeast: this.forgot })
      else known.count += count
    }
    if (this.values.size <= 4 * KEPT) return
    this.values = new Map(this.top(KEPT).map((frequency) => [frequency.value, frequency]))
    this.forgot = true
  }

  /** Of equally common values, the earliest comes first. */
  top(limit: number): Frequency[] {
    return [...this.values.values()].sort((one, other) => other.count - one.count).slice(0, limit)
  }
}

/** Counts a value in the tally of one batch. */
export function tally(counts: Map<string, Count>, value: string, suggestion = ''): void {
  const known = counts.get(value)
  if (known === undefined) counts.set(value, suggestion === '' ? [value, 1] : [value, 1, suggestion])
  else known[1]++
}
