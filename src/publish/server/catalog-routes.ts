import { Readable } from 'node:stream'
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import { describeDataset } from '../descriptions.js'
import { documentOf, DUMP_SYNTAXES, RDF_SYNTAXES, type Syntax } from '../documents.js'
import { dumpOf } from '../dump.js'
import { registerOai } from '../oai/route.js'
import { TOO_MANY_DUMPS } from '../messages.js'
import type { ServeOptions } from '../options.js'
import { aboutPage } from '../pages/about.js'
import { termsPage } from '../pages/terms.js'
import { siteName } from '../publication.js'
import { registerSparql } from '../sparql/route.js'
import { Exchange, type Site, withCharset } from './exchange.js'
import { HTML } from './negotiation.js'
import { sendResource } from './resources.js'
import { sendSearch } from './search.js'

/** A dump holds a catalogue snapshot open, so a client that stops reading is disconnected after this long. */
const STALLED_MS = 120_000
/** Each dump holds a connection to the catalogue and its cache, however slowly its client reads. */
const MOST_DUMPS = 8

type Handler = (request: FastifyRequest, reply: FastifyReply) => unknown

/** Every route that needs records. */
export function registerCatalog(app: FastifyInstance, site: Site, options: ServeOptions): void {
  const { catalog, branding } = site.publication!
  const handle = (answer: (exchange: Exchange) => unknown): Handler => {
    return (request, reply) => answer(new Exchange(site, request, reply))
  }
  const sendAbout = (exchange: Exchange): FastifyReply => exchange.page(aboutPage(exchange.catalogView))
  const routes: Record<string, (exchange: Exchange) => unknown> = {
    '/': (exchange) => sendDataset(exchange, undefined, sendSearch),
    '/about': (exchange) => sendDataset(exchange, undefined, sendAbout),
    '/.well-known/void': ({ reply }) => reply.redirect('../about'),
    '/terms': (exchange) => exchange.page(termsPage(exchange.catalogView)),
    '/*': (exchange) => catalog.inThisTurn(() => sendResource(exchange)),
  }
  for (const { extension } of RDF_SYNTAXES) {
    routes[`/about.${extension}`] = (exchange) => sendDataset(exchange, extension, sendAbout)
  }
  for (const file of [branding.logo, branding.style]) {
    if (file !== undefined) routes[`/${file.path}`] = (exchange) => exchange.send(file.mediaType, file.bytes)
  }
  for (const [path, answer] of Object.entries(routes)) app.get(path, handle(answer))
  const dumps = new Set<Readable>()
  for (const syntax of DUMP_SYNTAXES) {
    const handler = handle((exchange) => sendDump(exchange, syntax, dumps))
    app.route({ method: ['GET', 'HEAD'], url: `/dump.${syntax.extension}`, handler })
  }

  registerOai(app, catalog, { name: siteName(options), adminEmail: options.adminEmail, baseUrl: site.url })
  registerSparql(app, site, { withhold: options.withhold ?? true, endpoint: options.sparqlEndpoint })
}

/** A page for people, and the VoID and DCAT description for programs. */
async function sendDataset(
  exchange: Exchange,
  extension: string | undefined,
  sendPage: (exchange: Exchange) => FastifyReply,
): Promise<FastifyReply> {
  const syntax = exchange.negotiate(extension, RDF_SYNTAXES)
  if (syntax === undefined) return exchange.reply
  exchange.reply.header('link', '<about.ttl>; rel="describedby"; type="text/turtle"')
  if (syntax === HTML) return sendPage(exchange)
  const { site, request, catalogView } = exchange
  const name = siteName({ name: site.name, lang: site.language })
  const dataset = describeDataset(catalogView.catalog, name, site.url(request), true)
  return exchange.document(syntax, await documentOf(dataset, syntax, catalogView.base))
}

/**
 * A failure aborts the response, so that a partial dump cannot be mistaken for a complete one.
 * @param dumps those that are being sent
 */
function sendDump(exchange: Exchange, syntax: Syntax, dumps: Set<Readable>): FastifyReply {
  const { request, reply } = exchange
  const { catalog, base } = exchange.catalogView
  if (dumps.size >= MOST_DUMPS) {
    reply.header('retry-after', 30)
    return exchange.refuse(503, TOO_MANY_DUMPS, { limit: MOST_DUMPS })
  }
  const stream = Readable.from(request.method === 'HEAD' ? [] : dumpOf(catalog, syntax, base), { objectMode: false })
  dumps.add(stream.on('close', () => dumps.delete(stream)))
  stream.on('error', (error) => request.log.error(error))
  reply.raw.setTimeout(STALLED_MS)
  return reply.type(withCharset(syntax.mediaType)).header('content-disposition', 'attachment').send(stream)
}
