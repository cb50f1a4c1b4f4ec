import { Readable } from 'node:stream'
import { unzipSync } from 'node:zlib'
import { type Answer, IncompleteAnswer, readWithin, type Request } from '../http.js'
import { VERSION } from '../package-files.js'
import { dispatcherFor, undici } from './dispatcher.js'

// Does not use fetch, which blocks some ports and accepts a truncated gzip stream.

/** The total time allowed for a slowly arriving response, as a multiple of the timeout. */
const TIMEOUTS_PER_ANSWER = 10
const MOST_CONNECT_SECONDS = 120

/** OAI-PMH wants `identity` named whenever any other encoding is. */
const USUAL_HEADERS = { 'user-agent': `dckit/${VERSION}`, 'accept-encoding': 'gzip, identity;q=0.5' }

/** One request and its whole answer, whatever the status. It follows no redirect. */
export async function exchange(request: Request, maxBytes: number): Promise<Answer> {
  const { method, url, headers, body, timeout = 0, signal } = request
  const dispatcher = dispatcherFor(Math.min(timeout || Infinity, MOST_CONNECT_SECONDS) * 1000)
  const stop = new AbortController()
  const giveUpIn = (seconds: number): NodeJS.Timeout | undefined =>
    seconds > 0 ? setTimeout(() => stop.abort(new IncompleteAnswer('timed out')), seconds * 1000) : undefined
  const silence = giveUpIn(timeout)
  async function* watched(blocks: Iterable<Uint8Array> | AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
    for await (const block of blocks) {
      if (!stop.signal.aborted) silence?.refresh()
      yield block
    }
  }
  const content = body && { 'content-type': body.type, 'content-length': String(body.length) }
  let deadline: NodeJS.Timeout | undefined
  try {
    const response = await undici().request(url, {
      dispatcher,
      method,
      headers: { ...USUAL_HEADERS, ...headers, ...content },
      body: body && Readable.from(watched(body.blocks()), { objectMode: false }),
      signal: signal === undefined ? stop.signal : AbortSignal.any([signal, stop.signal]),
      headersTimeout: 0,
      bodyTimeout: 0,
    })
    silence?.refresh()
    deadline = giveUpIn(timeout * TIMEOUTS_PER_ANSWER)
    const joined = Object.entries(response.headers).map(([name, value]) => [name, joinHeader(name, value!)])
    const bytes = await readBody(watched(response.body), 'content-encoding' in response.headers, maxBytes)
    return { url, status: response.statusCode, headers: Object.fromEntries(joined) as Answer['headers'], bytes }
  } catch (error) {
    throw stop.signal.aborted ? stop.signal.reason : inSystemTerms(error as NodeJS.ErrnoException)
  } finally {
    clearTimeout(silence)
    clearTimeout(deadline)
    // A server may refuse a body before it has all been sent.
    stop.abort()
  }
}

function joinHeader(name: string, value: string | string[]): string {
  if (typeof value === 'string') return value
  return name === 'set-cookie' ? value.join('\n') : name === 'www-authenticate' ? value.join(', ') : value[0]!
}

async function readBody(blocks: AsyncIterable<Uint8Array>, isEncoded: boolean, maxBytes: number): Promise<Buffer> {
  try {
    const sent = await readWithin(blocks, maxBytes)
    // Detect compression from the bytes, since Content-Encoding may be wrong either way.
    const zipped = (sent[0] === 0x1f && sent[1] === 0x8b) || (sent[0] === 0x78 && isEncoded)
    return zipped ? unzipSync(sent, { maxOutputLength: maxBytes }) : sent
  } catch (error) {
    if (error instanceof IncompleteAnswer) throw error
    throw new IncompleteAnswer(error instanceof RangeError ? 'too large' : 'cut off')
  }
}

/** Callers and users know the system's error codes, and not undici's. */
function inSystemTerms(error: NodeJS.ErrnoException): Error {
  if (error.code === 'UND_ERR_CONNECT_TIMEOUT') return new IncompleteAnswer('timed out')
  if (error.code === 'UND_ERR_SOCKET') return Object.assign(new Error(error.message), { code: 'ECONNRESET' })
  const cause = error.cause instanceof Error ? error.cause : undefined
  return error.code?.startsWith('UND_ERR') ? (cause ?? new Error(error.message)) : error
}
