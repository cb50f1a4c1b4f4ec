import assert from 'node:assert/strict'
import { execFileSync, spawn } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { forward } from '../../src/publish/sparql/forward.js'
import { parseQuery } from '../../src/query/sparql/parse.js'
import { closeServers, graphOf, mockServer, parseTriples, runDckit } from '../remote/support.js'
import { scratchFile, scratchFolder } from '../support/cli.js'
import { assertSameGraph } from '../support/graphs.js'
import { startServer } from '../support/server.js'
import { freePort, watched } from './daemons.js'

async function startVirtuoso() {
  const [cwd, sql, http] = [scratchFolder(), `127.0.0.1:${await freePort()}`, `127.0.0.1:${await freePort()}`]
  const settings = `[Database]\nDatabaseFile = v.db\n[Parameters]\nServerPort = ${sql}\nDisableUnixSocket = 1\nNumberOfBuffers = 20000\nTransactionAfterImageLimit = 200000\n[HTTPServer]\nServerPort = ${http}\nServerThreads = 10\n[SPARQL]\nResultSetMaxRows = 1000\n`
  writeFileSync(join(cwd, 'v.ini'), settings)
  const server = watched(spawn('virtuoso-t', ['-f', '-c', 'v.ini'], { cwd }))
  await server.says(/Server online at/)
  const run = (statement) => execFileSync('isql-vt', [sql, 'dba', 'dba', `EXEC=${statement}`])
  return { url: `http://${http}`, run, stop: server.stop }
}

const rows = Array.from(
  { length: 30 },
  (_, n) => `${n % 3 ? `urn:r:${n}` : ''},"<html> ""Año"" \\ ${n}\n😀",2020,note ${n}`,
)
const records = scratchFile('a.csv', ['identifier,dc.title[es],dc.date.accessioned,Staff notes', ...rows].join('\n'))

describe('push to Virtuoso', () => {
  const graph = 'https://example.org/graph?a=1&b=2'
  const inputs = [records, 'examples/feed.xml']
  let virtuoso, expected

  before(async () => {
    virtuoso = await startVirtuoso()
    expected = await graphOf(inputs)
  })
  after(() => virtuoso.stop())
  afterEach(closeServers)

  const push = (endpoint, from = inputs, env = {}) =>
    runDckit(['push', '--batch-size', '25', ...from, '--endpoint', endpoint, '--graph', graph], { env })

  async function select(endpoint, query) {
    const headers = { accept: 'application/sparql-results+json' }
    const answer = await fetch(`${endpoint}?${new URLSearchParams({ query })}`, { headers })
    return (await answer.json()).results.bindings.map(({ x }) => x.value)
  }

  async function assertHoldsOnly(quads) {
    const address = `${virtuoso.url}/sparql-graph-crud?${new URLSearchParams({ graph })}`
    assertSameGraph(parseTriples(await (await fetch(address, { headers: { accept: 'text/turtle' } })).text()), quads)
    const working = 'SELECT DISTINCT ?x { GRAPH ?x { ?s ?p ?o } FILTER STRSTARTS(STR(?x), "urn:dckit:") }'
    assert.deepEqual(await select(`${virtuoso.url}/sparql`, working), [])
  }

  /** Passes requests on. Where `fault` gives a status, the store's own answer is lost. */
  const proxy = (fault) =>
    mockServer(async (request, response) => {
      const { method, url, headers, body } = request
      const passed = { accept: headers.accept ?? '*/*', 'content-type': headers['content-type'] ?? '' }
      const answer = await fetch(virtuoso.url + url, { method, headers: passed, body: body || undefined })
      response.writeHead(fault(request) || answer.status, { 'retry-after': 0 }).end(await answer.text())
    })

  it('logs in by Digest, and leaves the graph that convert gives', async () => {
    const endpoint = `${virtuoso.url}/sparql-graph-crud-auth`
    const wrong = await push(endpoint, inputs, { DCKIT_STORE_USER: 'dba', DCKIT_STORE_PASSWORD: 'wr0ng' })
    assert.match(wrong.stderr, /does not allow this \(HTTP 401/)
    const { status, stderr } = await push(endpoint, inputs, { DCKIT_STORE_USER: 'dba', DCKIT_STORE_PASSWORD: 'dba' })
    assert.equal(status, 0, stderr)
    await assertHoldsOnly(expected)
  })

  it('says what is wrong with the query address, and with an endpoint that may not write', async () => {
    assert.match((await push(`${virtuoso.url}/sparql`)).stderr, /does not answer as a Graph Store Protocol endpoint/)
    assert.match((await push(`${virtuoso.url}/sparql-graph-crud`)).stderr, /does not allow this/)
  })

  describe('once anyone may write', () => {
    before(() => virtuoso.run('GRANT SPARQL_UPDATE TO "SPARQL"'))

    it('makes no duplicate when the first answer to every request is lost', async () => {
      let lost = false
      const { url } = await proxy(() => (lost = !lost) && 504)
      const { status, stderr } = await push(`${url}/sparql-graph-crud`)
      assert.equal(status, 0, stderr)
      await assertHoldsOnly(expected)
    })

    it('leaves the old graph when a replacement fails', async () => {
      await push(`${virtuoso.url}/sparql-graph-crud`, ['examples/feed.xml'])
      const { url } = await proxy(({ body }) => body.includes('note 20') && 500)
      assert.equal((await push(`${url}/sparql-graph-crud`)).status, 2)
      await assertHoldsOnly(await graphOf('examples/feed.xml'))
    })

    it('leaves the graph alone when its last request is repeated after another push has begun', async () => {
      const endpoint = `${virtuoso.url}/sparql-graph-crud`
      let overtaken = false
      const { url } = await mockServer(async ({ method, url, headers, body }, response) => {
        if (!overtaken && body.includes('WHERE')) {
          overtaken = (await push(endpoint, ['examples/feed.xml'])).status === 0
          return response.writeHead(503, { 'retry-after': 0 }).end()
        }
        const passed = { accept: headers.accept ?? '*/*', 'content-type': headers['content-type'] ?? '' }
        const answer = await fetch(virtuoso.url + url, { method, headers: passed, body: body || undefined })
        response.writeHead(answer.status).end(await answer.text())
      })
      const { status, stderr } = await push(`${url}/sparql-graph-crud`)
      assert.deepEqual([status, /Another push/.test(stderr)], [2, true])
      await assertHoldsOnly(await graphOf('examples/feed.xml'))
    })

    it('replaces a graph that is too large for the transaction log, and refuses a cut CONSTRUCT of it', async () => {
      const lines = Array.from({ length: 12000 }, (_, n) => `<urn:r:${n}> <urn:p> <urn:o:${n}> .\n`)
      const endpoint = `${virtuoso.url}/sparql-graph-crud`
      const large = [scratchFile('large.nt', lines.join('')), '--batch-size', '500']
      assert.match((await push(endpoint, large)).stderr, /Run `checkpoint;`.*\n.*Replaced/)
      const count = `SELECT (COUNT(*) AS ?x) { GRAPH <${graph}> { ?s ?p ?o } }`
      assert.deepEqual(await select(`${virtuoso.url}/sparql`, count), ['12000'])
      const construct = (limit) =>
        forward(
          `${virtuoso.url}/sparql`,
          parseQuery(`CONSTRUCT { ?s ?p ?o } FROM <${graph}> { ?s ?p ?o } LIMIT ${limit}`),
        )
      assert.equal((await construct(1000)).quads.length, 1000)
      await assert.rejects(construct(2000), /1,?000/)
      await push(endpoint)
      await assertHoldsOnly(expected)
    })

    it('answers the queries that serve forwards, and gets no update from it', async () => {
      await push(`${virtuoso.url}/sparql-graph-crud`, [records, '--withhold'])
      const server = await startServer(['examples/theses.csv', '--sparql-endpoint', `${virtuoso.url}/sparql`])
      try {
        const drop = `DROP SILENT GRAPH <${graph}>`
        for (const form of [
          { update: drop },
          { query: drop },
          { query: `DEFINE sql:log-enable 3 CLEAR GRAPH <${graph}>` },
        ]) {
          const { status } = await fetch(`${server.url}sparql`, { method: 'POST', body: new URLSearchParams(form) })
          assert.ok(status >= 400 && status < 500, `${status} for ${JSON.stringify(form)}`)
        }
        const values = await select(`${server.url}sparql`, `SELECT ?x { GRAPH <${graph}> { ?s ?p ?x } }`)
        assert.equal(values.filter((value) => value.startsWith('<html> "Año"')).length, 30)
        assert.deepEqual(
          values.filter((value) => value.startsWith('note')),
          [],
        )
      } finally {
        await server.stop()
      }
    })
  })
})
