// Worker threads cannot ask the database for the id of a signature or property. They are sent the ids seen so far
// in the load, and give new entries provisional ids (-1, -2, ...), which the main thread replaces.
import type { Dictionary } from '../../storage/dictionary.js'

/** The most known ids to keep, since they are sent to a worker with every task. */
const MOST_TOLD = 1000

/** The ids that one batch uses, known or provisional. */
export class Numbering {
  /** The entries that were given provisional ids, in order. */
  readonly unknown: string[] = []
  private readonly used = new Map<string, number>()

  constructor(private readonly known: ReadonlyMap<string, number>) {}

  readonly number = (text: string): number => {
    let number = this.used.get(text)
    if (number === undefined) this.used.set(text, (number = this.known.get(text) ?? -this.unknown.push(text)))
    return number
  }
}

/** Wraps a dictionary, and caches the ids to send to worker threads. */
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

  /** Returns a function that maps a batch's provisional ids to the catalogue's. */
  translator(unknown: readonly string[]): (number: number) => number {
    return (number) => (number > 0 ? number : this.number(unknown[~number]!))
  }
}
