import { type IncomingHttpHeaders, type IncomingMessage, request as plainRequest } from 'node:http'
import { request as secureRequest } from 'node:https'
import { pipeline, Readable } from 'node:stream'
import { unzipSync } from 'node:zlib'
import { DckitError } from '../../model/error.js'
import { LIMITS } from '../../model/limits.js'
import type { Translations } from '../../support/message.js'
import { ANSWER_TOO_LARGE, CUT_OFF, TIMED_OUT } from './messages.js'

// Does not use fetch, which always times out at 300 s, blocks some ports, and accepts a truncated gzip stream.

/** The total time allowed for a slowly arriving response, as a multiple of the timeout. */
const TIMEOUTS_PER_ANSWER = 10

/** A request body that can be resent. */
export interface Body {
  readonly type: string
  readonly length: number
  blocks(): Iterable<Uint8Array>
}

export interface Request {
  readonly method: 'GET' | 'PUT' | 'POST' | 'DELETE'
  readonly url: URL
  readonly headers?: Readonly<Record<string, string>>
  readonly body?: Body
  /** Seconds of silence after which to give up. */
  readonly timeout?: number
}

export interface Answer {
  readonly status: number
  readonly headers: IncomingHttpHeaders
  /** Already unzipped. */
  readonly bytes: Buffer
}

/** A failure that may not recur if the request is retried. */
export class RetryableError extends Error {
  /** @param wait the seconds that the server asked for */
  constructor(
    readonly reason: string | Translations,
    readonly wait?: number,
  ) {
    super()
  }
}

export function bodyOf(type: string, blocks: readonly Uint8Array[]): Body {
  return { type, length: blocks.reduce((sum, block) => sum + block.length, 0), blocks: () => blocks }
}

/** A URL for messages, without credentials or query, which may contain secrets. */
export const shown = ({ protocol, host, pathname }: URL): string => `${protocol}//${host}${pathname}`

/** One request and its whole answer. It throws a `RetryableError`, or the system's own error when the connection fails. */
export function exchange({ method, url, headers, body, timeout }: Request & { timeout: number }): Promise<Answer> {
  const content = body && { 'content-type': body.type, 'content-length': body.length }
  const options = { method, headers: { ...headers, ...content }, timeout: timeout * 1000 }
  return new Promise((resolve, reject) => {
    const request = (url.protocol === 'https:' ? secureRequest : plainRequest)(url, options)
    const giveUp = (): void => {
      reject(new RetryableError(TIMED_OUT))
      request.destroy()
    }
    request.on('timeout', giveUp).on('error', reject)
    request.on('response', (response) => {
      const deadline = setTimeout(giveUp, options.timeout * TIMEOUTS_PER_ANSWER)
      void readAnswer(response, url)
        .then(resolve, reject)
        .finally(() => {
          clearTimeout(deadline)
          // A server may refuse a body before it has all been sent.
          if (!request.writableFinished) request.destroy()
        })
    })
    if (body === undefined) request.end()
    else pipeline(Readable.from(body.blocks(), { objectMode: false }), request, () => {})
  })
}

async function readAnswer(response: IncomingMessage, url: URL): Promise<Answer> {
  const limit = LIMITS.documentBytes
  const blocks: Buffer[] = []
  let size = 0
  try {
    for await (const block of response as AsyncIterable<Buffer>) {
      if ((size += block.length) > limit) throw new RangeError()
      blocks.push(block)
    }
    const sent = Buffer.concat(blocks)
    // Detect compression from the bytes, since Content-Encoding may be wrong either way.
    const zipped =
      (sent[0] === 0x1f && sent[1] === 0x8b) || (sent[0] === 0x78 && 'content-encoding' in response.headers)
    const bytes = zipped ? unzipSync(sent, { maxOutputLength: limit }) : sent
    return { status: response.statusCode!, headers: response.headers, bytes }
  } catch (error) {
    if (!(error instanceof RangeError)) throw new RetryableError(CUT_OFF)
    throw new DckitError(ANSWER_TOO_LARGE, { address: shown(url), limit: limit / 2 ** 20 })
  }
}
