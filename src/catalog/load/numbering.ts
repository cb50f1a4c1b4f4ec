// A thread cannot ask the database for the number of a form or property. It is told those that the load has met, and
// calls any other -1, -2 and so on, which the main thread puts right.
import type { Dictionary } from '../../storage/dictionary.js'

/** They go to a thread with each task. */
const MOST_TOLD = 1000

/** The numbers that one batch uses. */
export class Numbering {
  /** The texts that had no number. */
  readonly unknown: string[] = []
  private readonly used = new Map<string, number>()

  constructor(private readonly known: ReadonlyMap<string, number>) {}

  readonly number = (text: string): number => {
    let number = this.used.get(text)
    if (number === undefined) this.used.set(text, (number = this.known.get(text) ?? -this.unknown.push(text)))
    return number
  }
}

/** A dictionary that remembers what to tell the threads. */
export class KnownNumbers {
  readonly known = new Map<string, number>()

  constructor(private readonly dictionary: Dictionary) {}

  readonly number = (text: string): number => {
    let number = this.known.get(text)
    if (number !== undefined) return number
    if (this.known.size === MOST_TOLD) this.known.clear()
    this.known.set(text, (number = this.dictionary.number(text)))
    return number
  }

  /** Turns the numbers of a batch into those of the catalogue. */
  translator(unknown: readonly string[]): (number: number) => number {
    return (number) => (number > 0 ? number : this.number(unknown[~number]!))
  }
}
