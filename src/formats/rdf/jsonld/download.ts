import { Buffer } from '#platform/buffer'
import { DckitError } from '../../../model/error.js'
import { abbreviate } from '../../../support/message.js'
import type { Source } from '../../format.js'
import { memorySource } from '../../source.js'
import { CONTEXT_TOO_LARGE, CONTEXT_UNREACHABLE } from './messages.js'

const MOST_MEBIBYTES = 8
const TIME_LIMIT_MS = 15_000
const HEADERS = { accept: 'application/ld+json, application/json;q=0.9' }

/** Fetches a context within limits of time and size. The source is named by the address that answered. */
export async function download(url: string, timeLimitMs = TIME_LIMIT_MS): Promise<Source> {
  const request = { headers: HEADERS, signal: AbortSignal.timeout(timeLimitMs) }
  const shown = abbreviate(url, 200)
  try {
    let response = await fetch(url, request)
    const alternate = alternateOf(response)
    if (alternate !== undefined) {
      await response.body?.cancel()
      response = await fetch(new URL(alternate, response.url), request)
    }
    if (!response.ok) {
      await response.body?.cancel()
      throw new Error(`HTTP ${response.status}`)
    }
    const pieces: Uint8Array[] = []
    let size = 0
    for await (const piece of response.body ?? []) {
      size += piece.length
      if (size > MOST_MEBIBYTES * 2 ** 20)
        throw new DckitError(CONTEXT_TOO_LARGE, { url: shown, limit: MOST_MEBIBYTES })
      pieces.push(piece)
    }
    return memorySource(response.url, Buffer.concat(pieces))
  } catch (error) {
    if (error instanceof DckitError) throw error
    const { message, cause } = error as Error
    throw new DckitError(CONTEXT_UNREACHABLE, { url: shown, reason: (cause as Error | undefined)?.message || message })
  }
}

/** The JSON-LD alternate that a non-JSON page names in its Link header, as schema.org does. */
function alternateOf({ headers }: Response): string | undefined {
  if (headers.get('content-type')?.includes('json')) return undefined
  for (const [, target, parameters] of (headers.get('link') ?? '').matchAll(/<([^<>]*)>([^<]*)/g)) {
    if (/rel="?alternate/.test(parameters!) && parameters!.includes('application/ld+json')) return target
  }
  return undefined
}
