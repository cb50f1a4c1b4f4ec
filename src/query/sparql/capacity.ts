import { DckitError } from '../../model/error.js'
import { TOO_MANY_TRIPLES } from './messages.js'

/** oxigraph runs in WebAssembly, which is limited to 4 GB. These limits leave room for running a query. */
const MAX_TRIPLES = 5_000_000
const MAX_MEGABYTES = 1000
const NEWLINE = 0x0a

/** Counts the N-Quads that are on their way to a store. */
export class Capacity {
  private triples = 0
  private bytes = 0

  /** Counts more quads, and throws if the total exceeds the limits. */
  take(quads: Uint8Array): void {
    for (let at = quads.indexOf(NEWLINE); at !== -1; at = quads.indexOf(NEWLINE, at + 1)) this.triples++
    checkCapacity(this.triples, (this.bytes += quads.length))
  }
}

export function checkCapacity(triples: number, bytes = 0): void {
  if (triples > MAX_TRIPLES || bytes > MAX_MEGABYTES * 1e6) throw tooManyTriples()
}

export function tooManyTriples(): DckitError {
  return new DckitError(TOO_MANY_TRIPLES, { millions: MAX_TRIPLES / 1e6, megabytes: MAX_MEGABYTES })
}
