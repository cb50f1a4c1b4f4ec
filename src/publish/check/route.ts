import type { FastifyError, FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import { DckitError } from '../../model/error.js'
import { BUSY, NO_UPLOAD, UPLOAD_TOO_LARGE } from '../messages.js'
import { noticePage } from '../pages/error.js'
import { Exchange, type Site, withCharset } from '../server/exchange.js'
import { processApart } from './isolate.js'
import { type Product, UPLOAD_LIMITS } from './upload.js'

/** Room for the form's other fields. */
const FORM_BYTES = 16 * 1024

/** The report page declares the rest of its Content Security Policy, allowing only its own style and script. */
const REPORT_POLICY = "base-uri 'none'; form-action 'none'; frame-ancestors 'self'"

/** `POST /check`. The page that posts to it is a route like any other. */
export function registerCheck(app: FastifyInstance, site: Site, limits = UPLOAD_LIMITS): void {
  let busy = 0
  const refuse = (request: FastifyRequest, reply: FastifyReply, status: number, error: DckitError): FastifyReply => {
    const exchange = new Exchange(site, request, reply.code(status))
    return exchange.page(noticePage(exchange.view, error.messageIn(exchange.view.language)))
  }

  app.register(async (scope) => {
    const bodyLimit = limits.megabytes * 2 ** 20 + FORM_BYTES
    scope.addContentTypeParser('multipart/form-data', { parseAs: 'buffer', bodyLimit }, (_, body, done) =>
      done(null, body),
    )

    // Count an upload from its first byte, so that the limit also bounds the request bodies in memory.
    scope.addHook('onRequest', (request, reply, done) => {
      reply.header('cache-control', 'no-store')
      if (busy >= limits.atOnce) return void refuse(request, reply.header('retry-after', 10), 503, new DckitError(BUSY))
      busy++
      reply.raw.once('close', () => busy--)
      done()
    })

    scope.setErrorHandler((error: FastifyError, request, reply) => {
      if (error instanceof DckitError) return refuse(request, reply, 422, error)
      if (error.statusCode === undefined || error.statusCode >= 500) throw error
      const problem = error.statusCode === 413 ? UPLOAD_TOO_LARGE : NO_UPLOAD
      return refuse(request, reply, error.statusCode, new DckitError(problem, { size: limits.megabytes }))
    })

    scope.post('/check', async (request, reply) => {
      if (!Buffer.isBuffer(request.body)) throw new DckitError(NO_UPLOAD)
      const exchange = new Exchange(site, request, reply)
      const upload = {
        body: request.body,
        contentType: request.headers['content-type']!,
        language: exchange.view.language,
      }
      const stop = new AbortController()
      const timer = setTimeout(() => stop.abort(), limits.seconds * 1000)
      reply.raw.once('close', () => stop.abort())
      try {
        return deliver(exchange, await processApart(upload, stop.signal, limits.heapMegabytes))
      } finally {
        clearTimeout(timer)
      }
    })
  })
}

function deliver(exchange: Exchange, { bytes, mediaType, fileName }: Product): FastifyReply {
  const body = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
  if (fileName === undefined) return exchange.page(body, REPORT_POLICY)
  const encoded = encodeURIComponent(fileName.toWellFormed()).replace(/['()*]/g, '_')
  const plain = fileName.replace(/[^\w.-]/g, '_')
  exchange.reply.header('content-disposition', `attachment; filename="${plain}"; filename*=UTF-8''${encoded}`)
  return exchange.send(withCharset(mediaType), body)
}
