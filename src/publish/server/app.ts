import Fastify, { type FastifyError, type FastifyInstance, type FastifyReply, type FastifyRequest } from 'fastify'
import { siteRoot } from '../addresses.js'
import { ASSETS, readAsset } from '../assets.js'
import { registerCheck } from '../check/route.js'
import { BAD_REQUEST, NOT_FOUND, SERVER_FAULT, WRONG_METHOD } from '../messages.js'
import type { ServeOptions } from '../options.js'
import { checkPage } from '../pages/check.js'
import type { Publication } from '../publication.js'
import { WORKBENCH_POLICY, workbenchPage } from '../workbench.js'
import { registerCatalog } from './catalog-routes.js'
import { Exchange, pathOf, type Site } from './exchange.js'

const REQUEST_TIMEOUT_MS = 120_000
const HOST_AND_PORT = /^(?:[a-z\d][a-z\d.-]*|\[[\da-f:.]+\])(?::\d{1,5})?$/i

const COMMON_HEADERS = {
  'access-control-allow-origin': '*',
  'access-control-expose-headers': 'ETag, Link, Content-Location, Retry-After',
  'x-content-type-options': 'nosniff',
}

/** @param boundUrl the address that it listens on; absent when that is every address of the machine */
export function createApp(
  publication: Publication | undefined,
  options: ServeOptions,
  boundUrl: () => string | undefined,
): FastifyInstance {
  const root = siteRoot(publication?.base ?? options.base)
  const url = (request: FastifyRequest): string => root ?? boundUrl() ?? requestedUrl(request)
  const site: Site = { publication, root, name: options.name, language: options.lang ?? 'en', url }
  const prefix = root === undefined ? '/' : new URL(root).pathname

  const fail = (error: FastifyError, request: FastifyRequest, reply: FastifyReply): FastifyReply => {
    const status = error.statusCode ?? 500
    if (status >= 500) request.log.error(error)
    return new Exchange(site, request, reply).refuse(status, status >= 500 ? SERVER_FAULT : BAD_REQUEST)
  }
  const app = Fastify({
    logger: { level: 'error', stream: process.stderr },
    forceCloseConnections: true,
    requestTimeout: REQUEST_TIMEOUT_MS,
    rewriteUrl: ({ url = '/' }) => fromRoot(url, prefix),
    // Framework errors occur before any hook runs, so the common headers are added here.
    frameworkErrors: (error, request, reply) => fail(error, request, reply.headers(COMMON_HEADERS)),
  })
  app.setErrorHandler(fail)
  app.addHook('onRequest', (_request, reply, done) => {
    reply.headers(COMMON_HEADERS)
    done()
  })
  app.removeAllContentTypeParsers()
  app.setNotFoundHandler((request, reply) => {
    const exchange = new Exchange(site, request, reply)
    if (request.method === 'GET' || request.method === 'HEAD') return exchange.refuse(404, NOT_FOUND)
    const takesPost = app.hasRoute({ method: 'POST', url: `/${pathOf(request.url)}` })
    const methods = takesPost ? 'GET, HEAD, POST, OPTIONS' : 'GET, HEAD, OPTIONS'
    reply.header('allow', methods)
    return request.method === 'OPTIONS' ? preflight(exchange, methods) : exchange.refuse(405, WRONG_METHOD, { methods })
  })

  for (const [name, asset] of Object.entries(ASSETS)) {
    const bytes = readAsset(asset)
    app.get(`/${name}`, (request, reply) => new Exchange(site, request, reply).send(asset.type, bytes))
  }
  for (const path of publication === undefined ? ['/', '/check'] : ['/check']) {
    app.get(path, (request, reply) => {
      const exchange = new Exchange(site, request, reply)
      return exchange.page(checkPage(exchange.view))
    })
  }
  app.get('/app', (request, reply) => {
    const exchange = new Exchange(site, request, reply)
    return exchange.page(workbenchPage(exchange.view.language), WORKBENCH_POLICY)
  })
  registerCheck(app, site)
  if (publication !== undefined) registerCatalog(app, site, options)
  return app
}

/**
 * Makes a request target relative to the site root. A proxy may keep or strip the base path, or send an absolute URL.
 */
function fromRoot(target: string, prefix: string): string {
  const url = target.startsWith('/') ? target : target.replace(/^https?:\/\/[^/?]*\/?/i, '/')
  return url.startsWith(prefix) ? url.slice(prefix.length - 1) : url
}

/** Answers a CORS preflight. Headers are listed by name, since `*` excludes Authorization, which a proxy may need. */
function preflight({ request, reply }: Exchange, methods: string): FastifyReply {
  return reply
    .code(204)
    .header('access-control-allow-methods', methods)
    .header('access-control-allow-headers', request.headers['access-control-request-headers'] ?? '*')
    .header('access-control-max-age', 86400)
    .send()
}

/** The site's URL as the client reached it. The Host header is trusted only if it is a well-formed host name. */
function requestedUrl({ headers: { host = '' }, socket }: FastifyRequest): string {
  return `http://${HOST_AND_PORT.test(host) ? host : `localhost:${socket.localPort}`}/`
}
