import type { Answer } from '../../platform/http.js'

/** HTTP has three forms of date. Each starts with the weekday and has a time; that of C's asctime names no zone. */
const HTTP_DATE = /^[a-z]{3,9},? .*\d\d:\d\d:\d\d (?:(\d{4})|\S+)$/i

/** In milliseconds. `Date.parse` alone would take asctime for local time, and `-1` for a day in 2001. */
export function httpDate(text = ''): number | undefined {
  const match = HTTP_DATE.exec(text)
  return (match && Date.parse(match[1] === undefined ? text : `${text} GMT`)) || undefined
}

/** `Retry-After` in seconds. A date is compared with the server's own clock. */
export function retryAfter({ headers }: Answer): number | undefined {
  const value = headers['retry-after'] ?? ''
  if (/^\d+(?:\.\d+)?$/.test(value)) return Number(value)
  const until = httpDate(value)
  return until && Math.max(0, Math.ceil((until - (httpDate(headers.date) ?? Date.now())) / 1000))
}
