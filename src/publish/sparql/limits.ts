import { DckitError } from '../../model/error.js'
import { RESULT_TOO_LARGE } from './messages.js'

/** docs/queries.md states these. */
export const LIMITS = {
  timeoutMs: 10_000,
  /** Memory beyond that of the loaded graph. The largest answers that are allowed take about 900 MB. */
  queryMegabytes: 1500,
  /** Queries that are waiting for their turn. */
  queue: 32,
  queryBytes: 64_000,
  rows: 100_000,
  resultBytes: 64_000_000,
  /** Queries forwarded to an external store at one time. */
  forwarded: 4,
} as const

export function resultTooLarge(rows: number = LIMITS.rows): DckitError {
  return new DckitError(RESULT_TOO_LARGE, { rows, megabytes: LIMITS.resultBytes / 1e6 })
}
