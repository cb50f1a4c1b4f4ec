import type { FastifyError, FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import { DckitError } from '../../model/error.js'
import { OUT_OF_MEMORY, TOO_MANY_TRIPLES } from '../../query/sparql/messages.js'
import { describeService } from '../descriptions.js'
import { documentOf, RDF_SYNTAXES } from '../documents.js'
import { sparqlPage } from '../pages/sparql.js'
import { Exchange, type Site } from '../server/exchange.js'
import { HTML } from '../server/negotiation.js'
import { LIMITS } from './limits.js'
import * as messages from './messages.js'
import { Pool } from './pool.js'
import { queryTooLong, readQuestion } from './request.js'

export interface SparqlSettings {
  withhold: boolean
  /** A triple store that answers in place of the catalogue. */
  endpoint?: string
  timeoutMs?: number
  queryMegabytes?: number
}

/** Any other refusal is a 400. */
const STATUS = new Map([
  [messages.NOT_ACCEPTABLE.code, 406],
  [messages.QUERY_TOO_LONG.code, 413],
  [messages.WRONG_MEDIA_TYPE.code, 415],
  [TOO_MANY_TRIPLES.code, 501],
  [messages.STORE_FAILED.code, 502],
  [messages.BUSY.code, 503],
  [messages.TIMED_OUT.code, 503],
  [OUT_OF_MEMORY.code, 503],
])

/** `/sparql`: the query operation of the SPARQL 1.1 Protocol. */
export function registerSparql(app: FastifyInstance, site: Site, settings: SparqlSettings): void {
  const { catalog } = site.publication!
  const { withhold, endpoint, timeoutMs = LIMITS.timeoutMs, queryMegabytes = LIMITS.queryMegabytes } = settings
  if (endpoint !== undefined && !(/^https?:/i.test(endpoint) && URL.canParse(endpoint))) {
    throw new DckitError(messages.BAD_ENDPOINT)
  }

  void app.register(async (scope) => {
    const pool = new Pool(endpoint === undefined ? 1 : LIMITS.forwarded, timeoutMs, () => {
      const { base, version } = catalog.info()
      return { catalogPath: catalog.path, withhold, endpoint, base, version, queryMegabytes }
    })
    // Close the pool before the server waits for open requests, or a running query would delay shutdown.
    scope.addHook('preClose', () => pool.close())

    scope.removeAllContentTypeParsers()
    // Percent-encoding may triple the size of the query.
    const parsing = { parseAs: 'buffer', bodyLimit: 4 * LIMITS.queryBytes } as const
    scope.addContentTypeParser('*', parsing, (_request, body, done) => done(null, body))
    scope.setErrorHandler((error: FastifyError, request, reply) => refuse(new Exchange(site, request, reply), error))

    const handler = async (request: FastifyRequest, reply: FastifyReply): Promise<FastifyReply> => {
      const question = readQuestion(request, `${site.url(request)}sparql`)
      if (question === undefined) return introduce(new Exchange(site, request, reply))
      const { mediaType, bytes } = await pool.ask(question, () => reply.raw.destroyed)
      reply.header('vary', 'Accept').type(`${mediaType}; charset=utf-8`)
      return reply.send(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length))
    }
    scope.route({ method: ['GET', 'POST'], url: '/sparql', handler })
  })
}

/** A form for people, and the service description for programs. */
async function introduce(exchange: Exchange): Promise<FastifyReply> {
  const syntax = exchange.negotiate(undefined, RDF_SYNTAXES)
  if (syntax === undefined) return exchange.reply
  if (syntax === HTML) return exchange.page(sparqlPage(exchange.view))
  return exchange.document(
    syntax,
    await documentOf(describeService(exchange.site.url(exchange.request)), syntax, undefined),
  )
}

function refuse(exchange: Exchange, thrown: FastifyError): FastifyReply {
  const error = thrown.statusCode === 413 ? queryTooLong() : thrown
  if (!(error instanceof DckitError)) throw error
  if (error.code === messages.BUSY.code) exchange.reply.header('retry-after', LIMITS.timeoutMs / 1000)
  return exchange.refuseInText(STATUS.get(error.code) ?? 400, error)
}
