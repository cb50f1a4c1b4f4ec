import type { FastifyInstance, FastifyRequest } from 'fastify'
import type { Catalog } from '../../catalog/catalog.js'
import { DckitError } from '../../model/error.js'
import { BAD_ADMIN_EMAIL } from './messages.js'
import { respond } from './provider.js'

export interface OaiSettings {
  name: string
  adminEmail?: string
  /** The address of the site, which ends in `/`. */
  baseUrl(request: FastifyRequest): string
}

const BODY_BYTES = 16 * 1024
/** OAI-PMH requires an admin e-mail address; this placeholder is undeliverable. */
const NO_EMAIL = 'nobody@example.invalid'

/** Serves OAI-PMH 2.0 at /oai, by GET and POST. */
export function registerOai(app: FastifyInstance, catalog: Catalog, settings: OaiSettings): void {
  const { name, adminEmail = NO_EMAIL } = settings
  if (!/^[^\s@]+@[^\s@.]+(?:\.[^\s@.]+)+$/.test(adminEmail))
    throw new DckitError(BAD_ADMIN_EMAIL, { address: adminEmail })
  void app.register(async (scope) => {
    scope.removeAllContentTypeParsers()
    scope.addContentTypeParser('*', { parseAs: 'string', bodyLimit: BODY_BYTES }, (_, body, done) => done(null, body))
    scope.route({
      method: ['GET', 'POST'],
      url: '/oai',
      handler: (request, reply) => {
        const repository = { name, adminEmail, baseUrl: `${settings.baseUrl(request)}oai` }
        const response = respond(catalog, parametersOf(request), repository)
        return reply.type('text/xml; charset=utf-8').header('cache-control', 'no-cache').send(response)
      },
    })
  })
}

/** Parses the raw query or body, so that repeated arguments, which are an error, can be detected. */
function parametersOf({ url, body }: FastifyRequest): URLSearchParams {
  const query = url.includes('?') ? url.slice(url.indexOf('?') + 1) : ''
  return new URLSearchParams(typeof body === 'string' ? `${query}&${body.trim()}` : query)
}
