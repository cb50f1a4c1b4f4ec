import assert from 'node:assert/strict'
import { subscribe } from 'node:diagnostics_channel'
import { once } from 'node:events'
import { load } from '../../../src/catalog/load/load.js'
import { records, startEndpoint } from './endpoint.js'

const DATES = 'SELECT ?x { ?s dc:date ?x }'
const numbers = (variables) => [...variables].map((name) => `VALUES ?${name} { 0 1 2 3 4 5 6 7 8 9 }`).join(' ')
const RUNAWAY = `SELECT (COUNT(*) AS ?x) { ${numbers('abcdefghijkl')} }`

describe('/sparql', () => {
  let app, catalogPath, get, values
  before(async () => ({ app, catalogPath, get, values } = await startEndpoint()))
  after(() => app.close())
  const post = (type, body, url = '/sparql') =>
    app.inject({ method: 'POST', url, headers: { 'content-type': type }, body })

  it('takes a query by GET, by a form and as a body', async () => {
    const query = 'ASK { ?s dc:title "Río" ; dc:date "1999" }'
    for (const response of [
      await get(query),
      await post('application/x-www-form-urlencoded', `default-graph-uri=&${new URLSearchParams({ query })}`),
      await post('application/sparql-query; charset=UTF-8', query),
    ]) {
      assert.equal(response.json().boolean, true)
    }
  })

  it('has a form for people and a service description for programs', async () => {
    assert.match((await app.inject('/sparql?lang=ca')).body, /action=".\/sparql\?lang=ca"/)
    const { body } = await app.inject({ url: '/sparql', headers: { accept: 'application/n-triples' } })
    assert.match(body, /sparql-service-description#endpoint> <https:\/\/example.org\/sparql> /)
  })

  it('resolves relative IRIs against its own address, unless the query has a BASE', async () => {
    assert.deepEqual(await values('SELECT (<a> AS ?x) {}'), ['https://example.org/a'])
    assert.deepEqual(await values('SELECT (uri("a") AS ?x) {}'), ['https://example.org/a'])
    assert.deepEqual(await values('PREFIX p: <b/> SELECT (p:a AS ?x) {}'), ['https://example.org/b/a'])
    assert.deepEqual(await values('BASE <http://b.org/> SELECT (<a> AS ?x) {}'), ['http://b.org/a'])
  })

  it('negotiates the format', async () => {
    for (const [query, accept, type, body] of [
      [DATES, '*/*', 'application/sparql-results+json', /"value":"1999"/],
      [DATES, 'text/csv;q=0.5, application/sparql-results+xml', 'application/sparql-results+xml', /<literal>1999/],
      [DATES, 'text/csv; charset=utf-8', 'text/csv', /^x\r\n1999\r\n$/],
      [DATES, 'text/csv;header=present;q=0.9, */*;q=0.1', 'text/csv', /^x/],
      [DATES, 'application/json', 'application/json', /"bindings"/],
      [DATES, 'text/xml', 'application/xml', /<sparql/],
      ['DESCRIBE <urn:x:1>', 'application/ld+json;profile="urn:a urn:b"', 'application/ld+json', /"@id"/],
      ['DESCRIBE <urn:x:1>', 'application/json', 'application/ld+json', /"@id"/],
      ['DESCRIBE <urn:x:1>', '*/*', 'text/turtle', /dc:date "1999"/],
      ['CONSTRUCT WHERE { ?s dc:date ?o }', 'application/n-triples', 'application/n-triples', /^<urn:x:1> .*\n$/],
    ]) {
      const response = await get(query, { accept })
      assert.equal(response.headers['content-type'], `${type}; charset=utf-8`)
      assert.match(response.body, body)
    }
  })

  it('lets the dataset parameters override FROM', async () => {
    const query = 'SELECT ?x FROM <urn:none> { ?x rdfs:label "Imagen fija"@es }'
    assert.deepEqual(await values(query), [])
    assert.equal((await values(query, { 'default-graph-uri': 'urn:dckit:ontology' })).length, 1)
  })

  it('refuses, in plain text, what it will not do', async () => {
    for (const [response, status, message] of [
      [await get('SELECT <b>', { 'accept-language': 'ca' }), 400, /no és SPARQL 1.1 vàlid/],
      [await get('SELECT <b>', { accept: 'text/html' }, { lang: 'es' }), 400, /no es SPARQL 1.1 válido/],
      [await get('CLEAR ALL'), 400, /Updates/],
      [await get([DATES, DATES]), 400, /exactly one/],
      [await get(DATES, {}, { 'default-graph-uri': 'not an iri' }), 400, /not valid/],
      [await get('ASK { SERVICE <urn:elsewhere> {} }'), 400, /SERVICE/],
      [await get(DATES, { accept: 'image/png' }), 406, /text\/csv/],
      [await post('application/sparql-update', 'CLEAR ALL'), 400, /Updates/],
      [await post('application/x-www-form-urlencoded', 'update=CLEAR+ALL'), 400, /Updates/],
      [await post('text/plain', DATES), 415, /sparql-query/],
      [await post('application/sparql-query', DATES.padEnd(64_001)), 413, /64 kB/],
      [await post('application/sparql-query', DATES.padEnd(1_000_000)), 413, /64 kB/],
    ]) {
      assert.equal(response.statusCode, status, response.body)
      assert.match(response.body, message)
      assert.match(response.headers['content-type'], /^text\/plain/)
    }
  })

  it('refuses an answer with too many rows, and never cuts one short', async () => {
    const endless = numbers('abcdefghijkl')
    assert.match((await get(`SELECT ?a { ${endless} } LIMIT 999999999`)).body, /LIMIT and OFFSET/)
    assert.match((await get(`CONSTRUCT { <urn:s> <urn:p> ?a } { ${endless} }`)).body, /LIMIT and OFFSET/)
    assert.equal((await values(`SELECT ?x { ${numbers('x')} } OFFSET 3`)).length, 7)
  })

  it('withholds unmapped columns unless asked', async () => {
    const query = 'SELECT ?x { ?s ?p ?x FILTER (?x = "private") }'
    assert.deepEqual(await values(query), [])
    const open = await startEndpoint({ withhold: false })
    assert.deepEqual(await open.values(query).finally(() => open.app.close()), ['private'])
  })

  it('sees a later load', async () => {
    assert.deepEqual(await values(DATES), ['1999'])
    await load(catalogPath, records('urn:x:2,Mar,2005,'))
    assert.deepEqual(await values(DATES), ['1999', '2005'])
  })

  it('stops a runaway query, serves other routes meanwhile, and recovers', async () => {
    const brief = await startEndpoint({ timeoutMs: 1000 })
    try {
      const runaway = brief.get(RUNAWAY).then((response) => response)
      assert.equal((await Promise.race([runaway, brief.app.inject('/other')])).body, 'here')
      assert.equal((await runaway).statusCode, 503)
      assert.match((await runaway).body, /time limit of 1 s/)
      let next
      // On a busy machine, even a quick query may miss so short a limit.
      do next = await brief.get(DATES)
      while (next.body.includes('time limit'))
      assert.match(next.body, /"value":"1999"/)
    } finally {
      await brief.app.close()
    }
  })

  it('stops a query that takes too much memory, and recovers', async () => {
    const small = await startEndpoint({ queryMegabytes: 100 })
    try {
      // Sorting holds all of its 400 MB at once, though the answer is one number.
      const sorted = `SELECT ?t { ${numbers('abcd')} BIND(CONCAT("${'x'.repeat(40_000)}", STR(?a), STR(?b), STR(?c), STR(?d)) AS ?t) } ORDER BY ?t`
      const { statusCode, body } = await small.get(`SELECT (COUNT(*) AS ?x) { ${sorted} }`)
      assert.equal(statusCode, 503, body)
      assert.match(body, /more memory/)
      assert.deepEqual(await small.values(DATES), ['1999'])
    } finally {
      await small.app.close()
    }
  })

  it('outlives the death of the process that runs a query', async () => {
    const fragile = await startEndpoint()
    const started = new Promise((resolve) => subscribe('child_process', resolve))
    try {
      const runaway = fragile.get(RUNAWAY).then((response) => response)
      const { process: child } = await started
      await once(child, 'message')
      // This is how V8 and the system end a process that has run out of memory.
      child.kill('SIGKILL')
      assert.equal((await runaway).statusCode, 503)
      assert.match((await runaway).body, /more memory/)
      assert.match((await fragile.get(DATES)).body, /"value":"1999"/)
    } finally {
      await fragile.app.close()
    }
  })

  it('turns queries away when too many wait, and closes without waiting for the rest', async () => {
    const busy = await startEndpoint()
    const responses = Array.from({ length: 34 }, () => busy.get(RUNAWAY).then((response) => response))
    const first = await Promise.race(responses)
    assert.deepEqual([first.statusCode, first.headers['retry-after']], [503, '10'])
    await busy.app.close()
    for (const { statusCode } of await Promise.all(responses)) assert.equal(statusCode, 503)
  })
})
