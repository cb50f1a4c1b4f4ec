import assert from 'node:assert/strict'
import { once } from 'node:events'
import { readdirSync, truncateSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { harvest } from '../../src/remote/harvest/harvest.js'
import { scratchFile, scratchFolder, startDckit } from '../support/cli.js'
import { assertSameGraph } from '../support/graphs.js'
import { startServer } from '../support/server.js'
import { listXml, mockRepository, oaiError, someItems } from './mock-repository.js'
import { closeServers, graphOf, runDckit } from './support.js'

describe('harvest into a catalogue', () => {
  let folder, output

  beforeEach(() => (output = join((folder = scratchFolder()), 'catalog.db')))
  afterEach(closeServers)

  const assertHolds = async (items) =>
    assertSameGraph(await graphOf(output), await graphOf({ content: listXml(items) }))
  const changes = (result) => ['added', 'changed', 'removed'].map((name) => result[name])

  it('next fetches only what changed, by the clock of the server', async () => {
    const repository = await mockRepository({ now: '2031-03-04T05:06:07Z' })
    assert.deepEqual(changes(await harvest(repository.url, { output })), [5, 0, 0])
    const datestamp = '2031-03-04T05:06:07Z'
    const [one, , , four, five] = repository.items
    const live = [one, { id: 2, title: 'New', datestamp }, four, five, { id: 6, datestamp }]
    Object.assign(repository, { items: [...live, { id: 3, deleted: true, datestamp }], now: '2031-04-01T00:00:00Z' })
    assert.deepEqual(changes(await harvest(repository.url, { output })), [1, 1, 1])
    await assertHolds(live)
    assert.deepEqual(changes(await harvest(repository.url, { output })), [0, 0, 0])
    await harvest(repository.url, { output, full: true })
    await harvest(repository.url, { output, set: 'another' })
    const starts = repository.lists().filter(({ metadataPrefix }) => metadataPrefix !== undefined)
    assert.deepEqual(
      starts.map(({ from }) => from?.slice(0, 16)),
      [undefined, '2031-03-02T05:06', '2031-03-29T23:59', undefined, undefined],
    )
    await assertHolds(live)
    assert.deepEqual(
      readdirSync(folder).filter((name) => name.includes('harvest')),
      [],
    )
  })

  it('misses no change made between the search of a slow server and the date of its answer', async () => {
    const repository = await mockRepository({
      items: someItems(1),
      bend: (response, xml, { tries }) => tries === 1 && setTimeout(() => response.end(xml), 1100),
    })
    await harvest(repository.url, { output })
    repository.items.push({ id: 2, datestamp: '2031-03-04T05:06:05Z' })
    assert.deepEqual(changes(await harvest(repository.url, { output })), [1, 0, 0])
  })

  it('fetches everything again when records are to be mended or checked in another way', async () => {
    const { url } = await mockRepository({ now: '2031-03-04T05:06:07Z' })
    const fetched = []
    for (const options of [
      {},
      { fix: false, lang: 'es' },
      { fix: true },
      { fix: true },
      { fix: true, profile: 'driver' },
    ]) {
      fetched.push((await harvest(url, { output, ...options })).records)
    }
    assert.deepEqual(fetched, [5, 0, 5, 0, 5])
  })

  it('does not take a harvest of some dates for a harvest of all', async () => {
    const { url } = await mockRepository({ granularity: 'YYYY-MM-DD' })
    assert.equal((await harvest(url, { output, from: '2025-01-01' })).records, 0)
    assert.equal((await harvest(url, { output })).records, 5)
  })

  it('resumes after a kill, from the page that it was waiting for', async () => {
    const repository = await mockRepository({
      bend: (_, __, { page, tries }) => page === 3 && tries === 1 && child.kill('SIGKILL'),
    })
    const child = startDckit(['harvest', repository.url], { cwd: folder })
    await once(child, 'close')
    const { status, stderr } = await runDckit(['harvest', repository.url], { cwd: folder })
    assert.match(stderr, /Resuming an unfinished harvest after page 2/)
    assert.deepEqual([status, repository.lists().length], [0, 5], 'one more page, and the changes since the list began')
    await assertHolds(someItems(5))
    await harvest(repository.url, { output })
    assert.match(repository.lists().at(-1).from, /^2031-03-02T05:06:0[0-6]Z$/)
  })

  async function interrupted() {
    const repository = await mockRepository({
      bend: (response, _, { page }) => page === 2 && response.writeHead(500).end(),
    })
    const notices = []
    await assert.rejects(harvest(repository.url, { output, retries: 0, onNotice: (notice) => notices.push(notice) }))
    assert.match(notices.join(), /pages so far \(1\) are kept/)
    return Object.assign(repository, { bend: undefined })
  }

  it('starts again when its token has expired in the meantime', async () => {
    const repository = await interrupted()
    repository.bend = (response, _, { page, tries }) =>
      page === 2 && tries === 2 && response.end(oaiError('badArgument'))
    assert.equal((await harvest(repository.url, { output })).records, 5)
    await assertHolds(someItems(5))
  })

  for (const [what, answer] of [
    ['a 500', (response) => response.writeHead(500).end()],
    ['a web page', (response) => response.end('<html><body>Session expired</body></html>')],
  ]) {
    it(`starts again when its saved token gets ${what}`, async () => {
      const repository = await interrupted()
      const hasRestarted = () => repository.lists().filter(({ metadataPrefix }) => metadataPrefix).length > 1
      repository.bend = (response) => !hasRestarted() && answer(response)
      await harvest(repository.url, { output })
      await assertHolds(someItems(5))
    })
  }

  it('brings the pages of an earlier run up to date', async () => {
    const repository = await interrupted()
    Object.assign(repository.items[0], { title: 'Edited', datestamp: '2031-03-04T06:00:00Z' })
    await harvest(repository.url, { output })
    await assertHolds(repository.items)
  })

  it('gets an edit that the repository indexed only after the last harvest', async () => {
    const repository = await mockRepository()
    await harvest(repository.url, { output })
    Object.assign(repository.items[0], { title: 'Edited that morning', datestamp: '2031-03-03T09:00:00Z' })
    assert.deepEqual(changes(await harvest(repository.url, { output })), [0, 1, 0])
  })

  for (const [what, spoil] of [
    ['ends early', (xml) => xml.replace(/(<resumptionToken[^>]*>)[^<]*/, '$1')],
    ['has a record that cannot be read', (xml) => xml.replace('Título 3', '<b>')],
    ['shrinks on the way', (xml) => xml.replace(/<record>.*\n/, '').replace('Size="5"', 'Size="4"')],
    ['gives one record twice in place of another', (xml) => xml.replace('oai:mock:3', 'oai:mock:2')],
  ]) {
    it(`asks for the same period again after a list that ${what}`, async () => {
      const repository = await mockRepository({
        bend: (response, xml, { page }) => page === 2 && response.end(spoil(xml)),
      })
      const notices = []
      await harvest(repository.url, { output, onNotice: (notice) => notices.push(notice) })
      assert.match(notices.join(), /not whole/)
      repository.bend = undefined
      await harvest(repository.url, { output })
      await assertHolds(someItems(5))
    })
  }

  it('fetches everything again when the --map file has been edited', async () => {
    const { url } = await mockRepository()
    const map = scratchFile('map.csv', 'from,to\ndc:subject,dc:coverage\n')
    const fetched = async () => (await harvest(url, { output, map })).records
    assert.deepEqual([await fetched(), await fetched()], [5, 0])
    writeFileSync(map, 'from,to\ndc:subject,dc:type\n')
    assert.equal(await fetched(), 5)
  })

  it('starts again when a kept page has been damaged', async () => {
    const repository = await interrupted()
    truncateSync(join(folder, readdirSync(folder)[0], 'page-000001.xml'), 400)
    await harvest(repository.url, { output })
    await assertHolds(someItems(5))
  })

  it('validates and fixes on the way, in one report', async () => {
    const items = [...someItems(4), { id: 5, title: 'HistÃ³ricos' }]
    const { url } = await mockRepository({ items })
    const { status, stderr } = await runDckit([
      'harvest',
      url,
      '-o',
      output,
      '--fix',
      '--profile',
      'driver',
      '--report',
      'json',
    ])
    const { records, findings } = JSON.parse(stderr)
    assert.deepEqual([status, records], [1, 5])
    assert.equal(new Set(findings.filter(({ severity }) => severity === 'violation').map(({ focus }) => focus)).size, 5)
    await assertHolds([...someItems(4), { id: 5, title: 'Históricos' }])
  })

  it('leaves alone a file that is no catalogue', async () => {
    const { url, requests } = await mockRepository()
    await assert.rejects(harvest(url, { output: scratchFile('notes.txt', 'mine') }), /catalogue/)
    assert.deepEqual(requests, [])
  })

  it('makes a copy of `dckit serve` that equals the original', async () => {
    const rows = Array.from(
      { length: 600 },
      (_, n) => `https://example.org/${n},"Año <${n}> & más",${1000 + n},Resumen`,
    )
    const original = scratchFile(
      'a.csv',
      ['identifier,dc.title[es],dcterms:issued,dcterms:abstract', ...rows].join('\n'),
    )
    const server = await startServer([original])
    try {
      await harvest(`${server.url}oai`, { output, metadataPrefix: 'qdc' })
      assertSameGraph(await graphOf(output), await graphOf(original))
      const simple = join(folder, 'simple.nt')
      await harvest(`${server.url}oai`, { output: simple })
      assertSameGraph(await graphOf(simple), await graphOf(original, { dumbDown: true }))
    } finally {
      await server.stop()
    }
  })
})
