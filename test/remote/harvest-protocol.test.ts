import assert from 'node:assert/strict'
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { deflateSync, gzipSync } from 'node:zlib'
import { harvest } from '../../src/index.js'
import { scratchFolder } from '../support/cli.js'
import { assertSameGraph } from '../support/graphs.js'
import { envelope, listXml, mockRepository, oaiError, someItems } from './mock-repository.js'
import { closeServers, graphOf, mockServer, parseTriples, runDckit } from './support.js'

describe('harvest: the protocol, and how servers bend it', () => {
  afterEach(closeServers)

  async function assertHarvestsAll(url, options = {}) {
    const notices = []
    const result = await harvest(url, { to: 'ntriples', onNotice: (notice) => notices.push(notice), ...options })
    assertSameGraph(parseTriples(result.text), await graphOf({ content: listXml(someItems(5)) }))
    assert.deepEqual([result.records, result.findings], [5, []])
    return notices.join('\n')
  }

  const onceAtPage2 = (fault) => ({
    bend: (response, xml, { page, tries }) => page === 2 && tries === 1 && (fault(response, xml), true),
  })

  it('follows tokens that need escaping to an empty one, and keeps the blank nodes of pages apart', async () => {
    const repository = await mockRepository()
    assert.equal(await assertHarvestsAll(repository.url), '')
    assert.equal(repository.lists().length, 3)
    assert.equal(repository.requests[0].headers['accept-encoding'], 'gzip, identity;q=0.5')
  })

  const QUIRKS = {
    gzip: (response, xml) => response.setHeader('content-encoding', 'gzip').end(gzipSync(xml)),
    deflate: (response, xml) => response.setHeader('content-encoding', 'deflate').end(deflateSync(xml)),
    'gzip that is not announced': (response, xml) => response.end(gzipSync(xml)),
    'gzip that is only announced': (response, xml) => response.setHeader('content-encoding', 'gzip').end(xml),
    'warnings around the document': (response, xml) => response.end(`\n<br /><b>Notice</b>: x\n${xml}<p>0.2 s`),
    'an unescaped token': (response, xml) => response.end(xml.replace('&amp;', '&')),
    'a token on its own line': (response, xml) => response.end(xml.replace(/(Size="5">)([^<]*)/, '$1\n  $2\n')),
    'no closing token': (response, xml) => response.end(xml.replace(/<resumptionToken[^>]*><\/\w+>/, '')),
  }
  for (const [name, bend] of Object.entries(QUIRKS)) {
    it(`takes ${name}`, async () => assert.equal(await assertHarvestsAll((await mockRepository({ bend })).url), ''))
  }

  const FAULTS = {
    '503 with Retry-After': [/HTTP 503. Trying again in 0 s/, (r) => r.writeHead(503, { 'retry-after': 0 }).end()],
    '429 with a date': [
      /HTTP 429. Trying again in 0 s/,
      (r) =>
        r
          .writeHead(429, { date: 'Tue, 04 Mar 2031 05:06:07 GMT', 'retry-after': 'Tue, 04 Mar 2031 05:06:07 GMT' })
          .end(),
    ],
    '503 with a date in the form of asctime': [
      /Trying again in 1 s/,
      (r) =>
        r.writeHead(503, { date: 'Tuesday, 04-Mar-31 05:06:07 GMT', 'retry-after': 'Tue Mar  4 05:06:08 2031' }).end(),
    ],
    '503 with a wait that is none': [/Trying again in 0.25 s/, (r) => r.writeHead(503, { 'retry-after': -1 }).end()],
    'noRecordsMatch for a stale token': [/Starting the list again/, (r) => r.end(oaiError('noRecordsMatch'))],
    'a web page': [/HTTP 200: Back soon/, (r) => r.end('<html><head><title>x</title></head><h1>Back soon</h1></html>')],
    'a dropped connection': [/ECONNRESET/, (r) => r.destroy()],
    'a connection cut midway': [/cut off/, (r, xml) => r.write(xml.slice(0, 700), () => r.destroy())],
    'half a page': [/cut off/, (r, xml) => r.end(xml.slice(0, xml.lastIndexOf('<record>')))],
    'half a page, closed': [/cut off/, (r, xml) => r.end(`${xml.slice(0, xml.lastIndexOf('<dc:title>'))}</OAI-PMH>`)],
    'half a gzip stream': [/cut off/, (r, xml) => r.end(gzipSync(xml).subarray(0, 200))],
    'an empty envelope': [/neither records nor an error/, (r) => r.end(envelope(''))],
    silence: [/no whole answer in time/, () => {}],
    'an expired token': [/Starting the list again/, (r) => r.end(oaiError('badResumptionToken'))],
    'an expired token with status 422': [/list again/, (r) => r.writeHead(422).end(oaiError('badResumptionToken'))],
  }
  for (const [name, [notice, fault]] of Object.entries(FAULTS)) {
    it(`gets over ${name}, and repeats no record`, async () => {
      const { url } = await mockRepository(onceAtPage2(fault))
      assert.match(await assertHarvestsAll(url, { timeout: 1 }), notice)
    })
  }

  it('reads the dates of HTTP as UTC in any time zone', async () => {
    const headers = { date: 'Tue, 04 Mar 2031 05:06:07 GMT', 'retry-after': 'Tue Mar  4 05:06:07 2031' }
    const { url } = await mockRepository(onceAtPage2((response) => response.writeHead(503, headers).end()))
    const { stderr } = await runDckit(['harvest', url, '--to', 'ntriples'], {
      env: { ...process.env, TZ: 'America/Lima' },
    })
    assert.match(stderr, /Trying again in 0 s/)
  })

  it('takes noRecordsMatch for the end once all that was announced has come, or the second time', async () => {
    for (const [size, requests] of [
      [' completeListSize="5"', 4],
      ['', 8],
    ]) {
      const ending = `<resumptionToken${size}>4&amp;ñ +/%=<`
      const { url, lists } = await mockRepository({
        bend: (response, xml, { page }) =>
          response.end(
            page === 4
              ? oaiError('noRecordsMatch')
              : xml.replace(/<resumptionToken[^>]*></, ending).replace(' completeListSize="5"', size),
          ),
      })
      await assertHarvestsAll(url)
      assert.equal(lists().length, requests)
    }
  })

  const withToken =
    (token) =>
    (response, xml, { page }) =>
      response.end(xml.replace(/(Size="5">)[^<]*/, `$1${token(page)}&amp;ñ +/%=`))
  const DEAD_ENDS = {
    'a token that repeats': [/At page 2, .* repeats a resumption token/, withToken(() => 2)],
    'tokens that cycle': [/At page 3, .* repeats/, withToken((page) => (page === 2 ? 3 : 2))],
    'one page under new tokens': [
      /repeats a resumption token or a page/,
      (r, _, { page }) => r.end(listXml(someItems(2), `<resumptionToken>${page + 1}&amp;ñ +/%=</resumptionToken>`)),
    ],
    'tokens that always expire': [
      /badResumptionToken/,
      (r, _, { page }) => page > 1 && r.end(oaiError('badResumptionToken')),
    ],
    'a list that breaks off in another place each time': [
      /breaks its list off/,
      (r, _, { page, tries }) =>
        r.end(
          tries === 1 && page > 1
            ? oaiError('noRecordsMatch')
            : listXml([{ id: page }], `<resumptionToken>${page + 1}&amp;ñ +/%=</resumptionToken>`),
        ),
    ],
    'a server that stays busy': [/HTTP 503.*Tries made: 6/, (r) => r.writeHead(503, { 'retry-after': 0 }).end()],
    'a wait of a day': [/asks for a wait of 86400 s/, (r) => r.writeHead(503, { 'retry-after': 86400 }).end()],
    'an unknown format': [/cannotDisseminateFormat.*ask for oai_dc/, (r) => r.end(oaiError('cannotDisseminateFormat'))],
    'a refusal': [/refused the request \(HTTP 403: Members only\)/, (r) => r.writeHead(403).end('Members only')],
    'a loop of redirects': [/redirects more than 10/, (r) => r.writeHead(302, { location: '/oai' }).end()],
    'a redirect off the web': [/does not follow/, (r) => r.writeHead(302, { location: 'mailto:a@example.org' }).end()],
    'a page past the limit': [
      /more than 256 MiB/,
      (r) => r.end(Buffer.concat(Array(257).fill(gzipSync(Buffer.alloc(2 ** 20))))),
    ],
  }
  for (const [name, [message, bend]] of Object.entries(DEAD_ENDS)) {
    it(`stops at ${name}, and writes no file`, async () => {
      const folder = scratchFolder()
      const { url } = await mockRepository({ bend })
      await assert.rejects(harvest(url, { output: join(folder, 'out.ttl') }), { name: 'DckitError', message })
      assert.deepEqual(readdirSync(folder), [])
    })
  }

  it('follows a redirect to another server, and does not take the password along', async () => {
    const repository = await mockRepository()
    const door = await mockServer(({ url, headers }, response) =>
      headers.authorization === `Basic ${btoa('ana:s3/cret')}`
        ? response.writeHead(301, { location: new URL(url, repository.url).href }).end()
        : response.writeHead(401, { 'www-authenticate': 'Basic realm="x"' }).end(),
    )
    await assertHarvestsAll(door.url.replace('//', '//ana:s3%2Fcret@'))
    assert.ok(repository.requests.every(({ headers }) => headers.authorization === undefined))
  })

  it('takes the arguments of a pasted address, and keeps those that are not of the protocol', async () => {
    const { url, lists } = await mockRepository()
    await assertHarvestsAll(`${url}?site=a%20b&verb=ListRecords&metadataPrefix=qdc&set=old#top`, { set: 'a:b' })
    assert.deepEqual(lists()[0], { site: 'a b', verb: 'ListRecords', metadataPrefix: 'qdc', set: 'a:b' })
    assert.equal(lists()[1].site, 'a b')
  })

  it('asks for whole days, and sends no time to a server that takes none', async () => {
    for (const [granularity, from, until] of [
      ['YYYY-MM-DDThh:mm:ssZ', '2019-05-02T00:00:00Z', '2019-05-02T23:59:59Z'],
      ['YYYY-MM-DD', '2019-05-02', '2019-05-02'],
    ]) {
      const { url, lists } = await mockRepository({ granularity })
      await harvest(url, { from: '2019-05-02', until: '2019-05-02' })
      await harvest(url, { from: '2019-05-02T00:00:00Z', until: '2019-05-02' })
      for (const asked of [lists()[0], lists()[3]]) assert.deepEqual([asked.from, asked.until], [from, until])
    }
  })

  it('finds a wrong option before it asks for anything', async () => {
    const { url, requests } = await mockRepository()
    for (const [options, message] of [
      [{ from: 'csv' }, /--from "csv" is not a date/],
      [{ until: '2023-02-30' }, /is not a date/],
      [{ from: '2024-01-02', until: '2024-01-01' }, /later than --until/],
      [{ profile: 'nosuch' }, /nosuch/],
      [{ to: 'nosuch' }, /nosuch/],
      [{ timeout: 0 }, /--timeout takes a number/],
      [{ output: join(scratchFolder(), 'no/out.ttl') }, /cannot be written/],
    ]) {
      await assert.rejects(harvest(url, options), { message })
    }
    await assert.rejects(harvest('example.org/oai'), /not a web address/)
    assert.deepEqual(requests, [])
  })

  it('says at once that an address is no repository, or has no server', async () => {
    const { url, requests } = await mockServer((_, response) => response.end('<html><body>Welcome</body></html>'))
    await assert.rejects(harvest(url), /does not answer in OAI-PMH \(HTTP 200: Welcome\)/)
    assert.equal(requests.length, 1)
    const stopped = await mockServer(() => {})
    closeServers()
    await assert.rejects(harvest(stopped.url), /cannot be reached \(ECONNREFUSED\)/)
  })

  it('gives an empty result for noRecordsMatch', async () => {
    const { conforms, records, findings } = await harvest((await mockRepository({ items: [] })).url)
    assert.deepEqual([conforms, records, findings.map(({ code }) => code)], [true, 0, ['no-records-match']])
  })

  it('loses only the record that is broken, and says so', async () => {
    const items = someItems(5).map((item) => (item.id === 3 ? { ...item, title: 'a <b c' } : item))
    const { records, counts } = await harvest((await mockRepository({ items })).url)
    assert.deepEqual([records, counts.violation], [4, 1])
  })

  it('says when a list ends short of its announced size', async () => {
    const { url } = await mockRepository({ bend: (r, xml) => r.end(xml.replace('Size="5"', 'Size="9"')) })
    assert.match(await assertHarvestsAll(url), /announced 9 records and sent 5/)
  })
})
