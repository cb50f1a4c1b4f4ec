import assert from 'node:assert/strict'
import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { push } from '../../src/remote/push/push.js'
import { scratchFile, startDckit } from '../support/cli.js'
import { assertSameGraph } from '../support/graphs.js'
import { mockStore } from './mock-store.js'
import { closeServers, graphOf, mockServer, parseTriples, runDckit } from './support.js'

const graph = 'https://example.org/g?a=1&b=ñ#x'
const OLD = parseTriples('<urn:old> <urn:p> [ <urn:p> "old" ] .')

/** Named records, then blank ones, with a local qualifier. */
const input = scratchFile(
  'records.csv',
  `identifier,title,dc.date.accessioned\n${[1, 2, 3, 4, 5, 6].map((n) => `${n < 4 ? `urn:r:${n}` : ''},<html> ${n},2020`).join('\n')}`,
)

describe('push', () => {
  let expected

  before(async () => (expected = await graphOf(input)))
  afterEach(closeServers)

  async function storeWithOldGraph(settings = {}) {
    const store = await mockStore(settings)
    store.put(graph, OLD)
    return store
  }

  const pushTo = ({ endpoint }, options = {}, from = input) => push(from, { endpoint, graph, batchSize: 2, ...options })

  function assertHoldsOnly(store, quads) {
    assertSameGraph(store.quadsOf(graph), quads)
    assert.deepEqual(store.names(), [graph])
  }

  for (const updates of [true, false]) {
    const kind = updates ? 'with SPARQL Update' : 'without SPARQL Update'

    it(`replaces a graph by the one that convert gives, or adds to it, ${kind}`, async () => {
      const store = await storeWithOldGraph({ updates })
      await pushTo(store, { append: true })
      assertHoldsOnly(store, [...OLD, ...expected])
      assert.equal(store.uploads().length, 7)
      const { records, triples } = await pushTo(store)
      assertHoldsOnly(store, expected)
      assert.deepEqual([records, triples, store.uploads().length], [6, expected.length, updates ? 14 : 8])
    })

    it(`makes no duplicate when each request takes effect but loses its first answer, ${kind}`, async () => {
      let lost = false
      const bend = (_, response, carryOut) =>
        (lost = !lost) && carryOut() && response.writeHead(504, { 'retry-after': 0 }).end()
      const store = await storeWithOldGraph({ updates, bend })
      await pushTo(store)
      assertHoldsOnly(store, expected)
    })

    it(`leaves the old graph when a batch fails, ${kind}`, async () => {
      const bend = ({ body }, response) => body.includes('html> 5') && response.writeHead(413).end('Too large')
      const store = await storeWithOldGraph({ updates, bend })
      await assert.rejects(pushTo(store), /HTTP 413: Too large/)
      assertHoldsOnly(store, OLD)
    })
  }

  it('fills a store in which POST makes no graph', async () => {
    const store = await mockStore({
      bend: ({ method, query }, response) =>
        method === 'POST' && query.graph && !store.names().includes(query.graph) && response.writeHead(404).end(),
    })
    await pushTo(store, { append: true })
    assertHoldsOnly(store, expected)
    store.updates = false
    await assert.rejects(pushTo(store, { graph: 'urn:new', append: true }), /no graph urn:new to add to/)
  })

  it('does not add blank nodes again when it cannot tell whether they arrived', async () => {
    const seen = new Set()
    const bend = ({ body }, response, carryOut) =>
      /html> [24]/.test(body) && !seen.has(body) && seen.add(body) && carryOut() && response.destroy()
    const store = await mockStore({ updates: false, bend })
    await assert.rejects(pushTo(store, { append: true }), /not known whether the store took batch 4 of 7/)
    assert.equal(store.quadsOf(graph).length, 3 * 3 + 2)
  })

  it('sends records that share a blank node in one request', async () => {
    const lines = [1, 2, 3, 4, 5, 6].map(
      (n) => `<urn:r:${n}> <urn:p> "${n}", ${n === 2 || n === 5 ? '_:shared' : `"x"`} .`,
    )
    const shared = { content: `${lines.join('\n')}\n_:shared <urn:name> "Ana" .`, name: 'shared.ttl' }
    const store = await mockStore()
    await pushTo(store, {}, shared)
    assertHoldsOnly(store, await graphOf(shared))
    assert.ok(store.uploads().length > 1)
    assert.equal(store.uploads().filter(({ body }) => body.includes('_:')).length, 1)
  })

  it('clears up after a push that was killed', async () => {
    const store = await storeWithOldGraph({ bend: ({ body }) => body.includes('html> 5') && child.kill('SIGKILL') })
    const child = startDckit(['push', input, '--endpoint', store.endpoint, '--graph', graph, '--batch-size', '2'])
    await once(child, 'close')
    assertSameGraph(store.quadsOf(graph), OLD)
    assert.ok(store.names().length > 1)
    store.bend = undefined
    await pushTo(store)
    assertHoldsOnly(store, expected)
  })

  it('gives way to a later push to the same graph', async () => {
    const later = { content: 'title\nLater', name: 'later.csv' }
    const store = await mockStore({
      bend: async ({ body }) => void (body.includes('html> 2') && (await pushTo(store, {}, later))),
    })
    await assert.rejects(pushTo(store), { code: 'push-overtaken' })
    assertHoldsOnly(store, await graphOf(later))
  })

  it('does not touch the store when the input is empty, broken, or more than one graph', async () => {
    const store = await mockStore()
    for (const [name, content, code] of [
      ['empty.ttl', '', 'nothing-to-push'],
      ['broken.nt', '<urn:a> <urn:p> "1" .\n<urn:b> <urn:p> "2 .\n<urn:c> <urn:p> "3" .\n', 'unread-record'],
      ['quads.nq', '<urn:a> <urn:p> "1" <urn:g> .\n', /graph/],
    ]) {
      await assert.rejects(pushTo(store, {}, { name, content }), { code })
    }
    await assert.rejects(pushTo(store, { graph: 'urn:a> ; DROP ALL' }), /is not a full IRI/)
    assert.deepEqual(store.requests, [])
  })

  it('pushes withheld fields with a warning, or leaves them out', async () => {
    const content = 'identifier,title,Staff notes,dc.description.provenance\nurn:r:1,Open,secret one,secret two'
    const store = await mockStore()
    const notices = []
    const held = async (options) => {
      await pushTo(store, { ...options, onNotice: (notice) => notices.push(notice) }, { content, name: 'a.csv' })
      return store.quadsOf(graph).map(({ object }) => object.value)
    }
    assert.deepEqual((await held({ withhold: true })).sort(), ['Open', 'urn:r:1'])
    assert.deepEqual(notices, [])
    assert.equal((await held({})).filter((value) => value.startsWith('secret')).length, 2)
    assert.match(notices[0], /withhold .*: 1\. They are pushed too/)
  })

  it('withholds private items when asked to, and under dumb-down unless asked not to', async () => {
    const content = 'title,local:privateItem,dc.description.provenance\nOpen,,note\nHidden,withdrawn,'
    const store = await mockStore()
    const held = async (options) => {
      await pushTo(store, { ...options, onNotice: () => {} }, { content, name: 'a.csv' })
      return store
        .quadsOf(graph)
        .map(({ object }) => object.value)
        .sort()
    }
    assert.deepEqual(await held({ withhold: true }), ['Open'])
    assert.deepEqual(await held({ dumbDown: true }), ['Open'])
    assert.deepEqual(await held({ dumbDown: true, withhold: false }), ['Hidden', 'Open', 'note'])
  })

  it('finds out that an update endpoint belongs to another store', async () => {
    const store = await storeWithOldGraph()
    const { url } = await mockServer((_, response) => response.end())
    await assert.rejects(pushTo(store, { updateEndpoint: url }), { code: 'not-an-update-endpoint' })
    assertHoldsOnly(store, OLD)
  })

  describe('credentials', () => {
    const password = { DCKIT_STORE_USER: 'ana', DCKIT_STORE_PASSWORD: 'contraseña' }
    const pushWith = (env, endpoint) => runDckit(['push', input, '--endpoint', endpoint, '--graph', graph], { env })

    function isRightDigest({ method, url, headers: { authorization = '' } }) {
      const field = (name) => new RegExp(`\\b${name}="?([^",]*)`).exec(authorization)?.[1]
      const sha = (text) => createHash('sha256').update(text).digest('hex')
      const signed = `n1:${field('nc')}:${field('cnonce')}:auth:${sha(`${method}:${url}`)}`
      return field('response') === sha(`${sha('ana:a, b:contraseña')}:${signed}`)
    }

    const basic = `Basic ${Buffer.from('ana:contraseña').toString('base64')}`
    const SCHEMES = {
      'Basic realm="x"': [password, ({ headers }) => headers.authorization === basic],
      'Basic realm="x", Digest realm="a, b", nonce="n1", qop="auth,auth-int", algorithm=SHA-256': [
        password,
        isRightDigest,
      ],
      Bearer: [{ DCKIT_STORE_TOKEN: 't0ken' }, ({ headers }) => headers.authorization === 'Bearer t0ken'],
    }
    for (const [challenge, [env, isRight]] of Object.entries(SCHEMES)) {
      it(`answer ${challenge}`, async () => {
        const bend = (request, response) =>
          !isRight(request) && response.writeHead(401, { 'www-authenticate': challenge }).end()
        const store = await mockStore({ bend })
        await assert.rejects(pushTo(store), /Set DCKIT_STORE_USER/)
        assert.equal((await pushWith(env, store.endpoint)).status, 0)
        assertHoldsOnly(store, expected)
      })
    }

    it('are not printed, even when the store echoes them', async () => {
      const { url } = await mockServer(({ headers }, response) =>
        response.writeHead(401, { 'www-authenticate': 'Basic' }).end(`Got ${headers.authorization}, contraseña`),
      )
      const { status, stderr } = await pushWith(password, `${url}/data?key=hidden`)
      assert.equal(status, 2)
      assert.match(stderr, /\/data does not allow this \(HTTP 401: Got Basic \*\*\*, \*\*\*\)/)
    })

    it('go to no other origin, and nor does the data', async () => {
      const other = await mockStore()
      const { url } = await mockServer((_, response) => response.writeHead(307, { location: other.endpoint }).end())
      assert.match((await pushWith({ DCKIT_STORE_TOKEN: 't0ken' }, url)).stderr, /redirects to .*does not follow/)
      assert.deepEqual(other.requests, [])
    })
  })
})
