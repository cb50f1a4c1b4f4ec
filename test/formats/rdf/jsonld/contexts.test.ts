import assert from 'node:assert/strict'
import { once } from 'node:events'
import { mkdirSync } from 'node:fs'
import { createServer } from 'node:http'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { download } from '../../../../src/formats/rdf/jsonld/download.js'
import { DC } from '../../../../src/model/namespaces.js'
import { scratchFile } from '../../../support/cli.js'
import { readAll } from '../../../support/formats.js'

const CONTEXT = JSON.stringify({ '@context': { title: DC + 'title' } })
const ROUTES = {
  '/context': (response) => response.setHeader('content-type', 'application/ld+json').end(CONTEXT),
  '/page': (response) =>
    response.setHeader('link', '</context>; rel="alternate"; type="application/ld+json"').end('<p>'),
  '/moved': (response) => response.writeHead(302, { location: '/page' }).end(),
  '/loop': (response) => response.writeHead(302, { location: '/loop' }).end(),
  '/large': (response) => response.end(' '.repeat(9 * 2 ** 20)),
  '/stalled': (response) => response.write('{'),
}

describe('JSON-LD contexts that are named by their address', () => {
  let origin, requests
  const server = createServer(({ url }, response) => {
    requests.push(url)
    if (url in ROUTES) ROUTES[url](response)
    else response.writeHead(404).end()
  })
  before(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening')
    origin = `http://127.0.0.1:${server.address().port}`
  })
  beforeEach(() => (requests = []))
  after(() => server.close().closeAllConnections())

  async function propertiesWith(address, settings) {
    const item = { '@context': address, title: 'T' }
    const { statements } = await readAll(JSON.stringify([item, item]), 'jsonld', settings)
    return statements.map(({ predicate }) => predicate.value)
  }
  const TITLES = [DC + 'title', DC + 'title']

  it('are not fetched unasked', async () => {
    await assert.rejects(propertiesWith(`${origin}/context`), {
      code: 'remote-context',
      message: /:1:15: .*--allow-remote/,
    })
    assert.deepEqual(requests, [])
  })

  it('are fetched once when that is allowed, by way of a Link header too', async () => {
    assert.deepEqual(await propertiesWith(`${origin}/page`, { allowRemote: true }), TITLES)
    assert.deepEqual(requests, ['/page', '/context'])
  })

  it('follow redirects, but not for ever', async () => {
    assert.equal((await download(`${origin}/moved`)).name, `${origin}/context`)
    await assert.rejects(download(`${origin}/loop`), { code: 'context-unreachable', message: /HTTP 302/ })
  })

  it('are refused when missing, too large or too slow', async () => {
    await assert.rejects(propertiesWith(`${origin}/none`, { allowRemote: true }), { message: /HTTP 404/ })
    await assert.rejects(propertiesWith(`${origin}/large`, { allowRemote: true }), { code: 'context-too-large' })
    await assert.rejects(download(`${origin}/stalled`, 50), { code: 'context-unreachable' })
  })

  it('come from a mapped file or folder in place of the network', async () => {
    const file = scratchFile('saved.jsonld', '\ufeff' + CONTEXT)
    const address = `${origin}/saved.jsonld`
    for (const contextMap of [{ [address]: file }, { [`${origin}/`]: dirname(file) }]) {
      assert.deepEqual(await propertiesWith(address, { contextMap, allowRemote: true }), TITLES)
    }
    assert.deepEqual(requests, [])
  })

  it('never come from a file that the user has not named', async () => {
    const file = scratchFile('private.jsonld', CONTEXT)
    const folder = join(dirname(file), 'mapped')
    mkdirSync(folder)
    const refusal = { code: 'remote-context' }
    await assert.rejects(propertiesWith(pathToFileURL(file).href, { allowRemote: true }), refusal)
    await assert.rejects(
      propertiesWith(`${origin}/../private.jsonld`, { contextMap: { [`${origin}/`]: folder } }),
      refusal,
    )
  })

  it('are limited in number', async () => {
    const file = scratchFile('one.jsonld', CONTEXT)
    const items = Array.from({ length: 101 }, (_, index) => ({ '@context': `${origin}/one.jsonld?${index}` }))
    const reading = readAll(JSON.stringify(items), 'jsonld', { contextMap: { [`${origin}/`]: dirname(file) } })
    await assert.rejects(reading, { code: 'too-many-contexts' })
  })
})
