import { type IncomingMessage, request as plainRequest } from 'node:http'
import { request as secureRequest } from 'node:https'
import { pipeline, Readable } from 'node:stream'
import { unzipSync } from 'node:zlib'
import { type Answer, IncompleteAnswer, readWithin, type Request } from '../http.js'
import { VERSION } from '../package-files.js'

// Does not use fetch, which always times out at 300 s, blocks some ports, and accepts a truncated gzip stream.

/** The total time allowed for a slowly arriving response, as a multiple of the timeout. */
const TIMEOUTS_PER_ANSWER = 10

/** OAI-PMH wants `identity` named whenever any other encoding is. */
const USUAL_HEADERS = { 'user-agent': `dckit/${VERSION}`, 'accept-encoding': 'gzip, identity;q=0.5' }

/** One request and its whole answer, whatever the status. It follows no redirect. */
export function exchange(
  { method, url, headers, body, timeout = 0, signal }: Request,
  maxBytes: number,
): Promise<Answer> {
  const content = body && { 'content-type': body.type, 'content-length': body.length }
  const options = { method, headers: { ...USUAL_HEADERS, ...headers, ...content }, timeout: timeout * 1000, signal }
  return new Promise((resolve, reject) => {
    const request = (url.protocol === 'https:' ? secureRequest : plainRequest)(url, options)
    const giveUp = (): void => {
      reject(new IncompleteAnswer('timed out'))
      request.destroy()
    }
    request.on('timeout', giveUp).on('error', reject)
    request.on('response', (response) => {
      const deadline = timeout > 0 ? setTimeout(giveUp, options.timeout * TIMEOUTS_PER_ANSWER) : undefined
      void readAnswer(response, url, maxBytes)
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

async function readAnswer(response: IncomingMessage, url: URL, maxBytes: number): Promise<Answer> {
  try {
    const sent = await readWithin(response, maxBytes)
    // Detect compression from the bytes, since Content-Encoding may be wrong either way.
    const zipped =
      (sent[0] === 0x1f && sent[1] === 0x8b) || (sent[0] === 0x78 && 'content-encoding' in response.headers)
    const bytes = zipped ? unzipSync(sent, { maxOutputLength: maxBytes }) : sent
    return { url, status: response.statusCode!, headers: response.headers as Answer['headers'], bytes }
  } catch (error) {
    if (error instanceof IncompleteAnswer) throw error
    throw new IncompleteAnswer(error instanceof RangeError ? 'too large' : 'cut off')
  }
}
