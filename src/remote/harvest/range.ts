import { DckitError } from '../../model/error.js'
import { BAD_DATE, EMPTY_RANGE } from './messages.js'

/** An inclusive range of UTC times, which can be compared as strings. */
export interface Range {
  readonly from?: string
  readonly until?: string
}

/** Expands a date to the whole day, since some servers read `until` as the day's first second. */
export function parseRange({ from, until }: Range): Range {
  const range = {
    from: from && moment('--from', from, 'T00:00:00Z'),
    until: until && moment('--until', until, 'T23:59:59Z'),
  }
  if (range.from && range.until && range.from > range.until) throw new DckitError(EMPTY_RANGE)
  return range
}

function moment(option: string, value: string, timeOfDay: string): string {
  const full = value.length === 10 ? value + timeOfDay : value
  // A nonexistent date does not survive the round trip.
  const time = timeOf(full)
  if (time === undefined || toDatestamp(time) !== full) throw new DckitError(BAD_DATE, { option, value })
  return full
}

/** A server's time, in milliseconds. One with no zone is meant as UTC. */
export function timeOf(text = ''): number | undefined {
  const time = Date.parse(/^\d{4}-\d\d-\d\d[T ][\d:.]+$/.test(text) ? `${text}Z` : text)
  return Number.isNaN(time) ? undefined : time
}

/** A time as the protocol writes it. */
export const toDatestamp = (time: number): string => `${new Date(time).toISOString().slice(0, 19)}Z`

/** DSpace dates a record by its edit, but shows the edit only when it has rebuilt its OAI index, usually at night. */
const OVERLAP_MS = 2 * 24 * 60 * 60 * 1000

/** The part of a range that an earlier harvest, begun at `began`, may not have seen. */
export function rangeSince(range: Range, began: string | undefined): Range {
  const since = began && toDatestamp(timeOf(began)! - OVERLAP_MS)
  const isWithin = since !== undefined && since > (range.from ?? '') && (!range.until || since <= range.until)
  return isWithin ? { ...range, from: since } : range
}
