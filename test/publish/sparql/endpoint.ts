import { join } from 'node:path'
import Fastify from 'fastify'
import { load } from '../../../src/catalog/load/load.js'
import { openPublication } from '../../../src/publish/publication.js'
import { registerSparql } from '../../../src/publish/sparql/route.js'
import { scratchFolder } from '../../support/cli.js'

export const records = (rows) => ({ name: 'records.csv', content: `@id,title,dcterms:issued,Staff note\n${rows}\n` })

/** A server with only /sparql and /other, over a catalogue of one record. */
export async function startEndpoint(settings = {}) {
  const catalogPath = join(scratchFolder(), 'catalog.db')
  await load(catalogPath, records('urn:x:1,Río,1999,private'))
  const publication = await openPublication(catalogPath, {})
  const app = Fastify()
  app.addHook('onClose', async () => publication.close())
  app.get('/other', async () => 'here')
  const site = { publication, language: 'en', url: () => 'https://example.org/' }
  registerSparql(app, site, { withhold: true, timeoutMs: 600_000, ...settings })
  const get = (query, headers = {}, others = {}) => app.inject({ url: '/sparql', query: { query, ...others }, headers })
  const values = async (query, others) =>
    (await get(query, {}, others))
      .json()
      .results.bindings.map(({ x }) => x.value)
      .sort()
  return { app, catalogPath, get, values }
}
