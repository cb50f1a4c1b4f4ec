import { exchange } from '#platform/http'
import { DckitError } from '../../../model/error.js'
import { type Answer, IncompleteAnswer, redirectOf } from '../../../platform/http.js'
import { abbreviate } from '../../../support/message.js'
import type { Source } from '../../format.js'
import { memorySource } from '../../source.js'
import { CONTEXT_TOO_LARGE, CONTEXT_UNREACHABLE } from './messages.js'

const MOST_MEBIBYTES = 8
const MOST_REDIRECTS = 20
const TIME_LIMIT_MS = 15_000
const HEADERS = { accept: 'application/ld+json, application/json;q=0.9' }

/** Fetches a context within limits of time and size. The source is named by the address that answered. */
export async function download(url: string, timeLimitMs = TIME_LIMIT_MS): Promise<Source> {
  const signal = AbortSignal.timeout(timeLimitMs)
  try {
    let answer = await get(new URL(url), signal)
    const alternate = alternateOf(answer)
    if (alternate !== undefined) answer = await get(new URL(alternate, answer.url), signal)
    if (answer.status >= 300) throw new Error(`HTTP ${answer.status}`)
    return memorySource(answer.url.href.replace(/#.*/, ''), answer.bytes)
  } catch (error) {
    const params = { url: abbreviate(url, 200), limit: MOST_MEBIBYTES }
    if (error instanceof IncompleteAnswer && error.reason === 'too large')
      throw new DckitError(CONTEXT_TOO_LARGE, params)
    const { message, code } = (signal.aborted ? signal.reason : error) as Error & { code: string }
    throw new DckitError(CONTEXT_UNREACHABLE, { url: params.url, reason: message || code })
  }
}

async function get(url: URL, signal: AbortSignal, redirects = 0): Promise<Answer> {
  const answer = await exchange({ method: 'GET', url, headers: HEADERS, signal }, MOST_MEBIBYTES * 2 ** 20)
  const target = redirectOf(answer)
  return target === null || redirects === MOST_REDIRECTS ? answer : get(target, signal, redirects + 1)
}

/** The JSON-LD alternate that a non-JSON page names in its Link header, as schema.org does. */
function alternateOf({ headers }: Answer): string | undefined {
  if (headers['content-type']?.includes('json')) return undefined
  for (const [, target, parameters] of (headers.link ?? '').matchAll(/<([^<>]*)>([^<]*)/g)) {
    if (/rel="?alternate/.test(parameters!) && parameters!.includes('application/ld+json')) return target
  }
  return undefined
}
