import assert from 'node:assert/strict'
import fc from 'fast-check'
import { serve } from '../../src/publish/serve.js'
import { harvest } from '../../src/remote/harvest/harvest.js'
import { entriesOf, newPath } from '../catalog/support.js'
import { envelope, listXml, oaiError } from './mock-repository.js'
import { closeServers, mockServer } from './support.js'

const [HOUR, ROUNDS, ITEMS, PAGE] = [3_600_000, 300, 12, 4]
const datestampOf = (time) => `${new Date(time).toISOString().slice(0, 19)}Z`

/**
 * Like DSpace, it dates an item by its edit, shows the edit only once it has been indexed, and pages by offset through
 * a list in order of date. All such repositories use the same identifiers. `fault` spoils the next list.
 */
async function simulatedRepository(name, clock) {
  const [edited, indexed] = [new Map(), new Map()]
  const repository = {
    fault: undefined,
    edit: (id, title) => edited.set(id, { id, title, deleted: !title, datestamp: datestampOf(clock.now) }),
    index: () => edited.forEach((item, id) => indexed.set(id, item)),
    titles: () => [...edited.values()].flatMap(({ title }) => title ?? []),
  }
  const { url } = await mockServer(({ query }, response) => {
    if (query.verb === 'Identify') return response.end(envelope('<Identify/>'))
    const [offset, from = query.from ?? ''] = (query.resumptionToken ?? '0').split(' ')
    const [start, { fault }] = [Number(offset), repository]
    if (start > 0 && fault === 'killed') return response.destroy()
    if (start > 0 && fault === 'shifting') repository.index()
    const list = [...indexed.values()].filter(({ datestamp }) => datestamp >= from)
    if (list.length === 0)
      return response.end(oaiError('noRecordsMatch').replace('2031-03-04T05:06:07Z', datestampOf(clock.now)))
    list.sort((a, b) => a.datestamp.localeCompare(b.datestamp))
    const next = start + PAGE < list.length && fault !== 'short' ? `${start + PAGE} ${from}` : ''
    const token = `<resumptionToken completeListSize="${list.length}">${next}</resumptionToken>`
    // Odd items have an address of their own, and even ones only their OAI identifier.
    const xml = listXml(list.slice(start, start + PAGE), token, datestampOf(clock.now)).replace(
      /<dc:subject[^>]*>Topic (\d*[13579])</g,
      `<dc:identifier>https://${name}.test/$1</dc:identifier>$&`,
    )
    response.end(fault === 'unreadable' ? xml.replace('<dc:title>', '<dc:title><b>') : xml)
  })
  return Object.assign(repository, { name, url })
}

const rounds = fc.record({
  which: fc.integer({ min: 0, max: 1 }),
  edits: fc.array(fc.tuple(fc.integer({ min: 1, max: ITEMS }), fc.integer({ min: 0, max: 3 })), { maxLength: 3 }),
  hours: fc.integer({ min: 1, max: 11 }),
  action: fc.constantFrom('rest', 'rest', 'rest', 'harvest', 'short', 'killed', 'unreadable', 'shifting', 'poll'),
})

const liveTitles = (path) => entriesOf(path).flatMap(({ title, deleted }) => (deleted ? [] : title))

describe('months of harvests from two repositories with the same identifiers', () => {
  afterEach(closeServers)

  it('leave the catalogue equal to its sources, and a harvester of it equal to the catalogue', async function () {
    this.timeout(240_000)
    const clock = { now: Date.parse('2030-01-01') }
    const repositories = [await simulatedRepository('a', clock), await simulatedRepository('b', clock)]
    const output = newPath()
    const collect = ({ url }) => harvest(url, { output, retries: 0, jobs: 1 })
    await collect(repositories[0])
    const server = await serve(output, { port: 0 })
    // It asks from its last responseDate, with no overlap, and knows records by their OAI identifier alone.
    const [polled, poller] = [new Map(), { from: '' }]
    async function poll() {
      const xml = await (await fetch(`${server.url}oai?verb=ListRecords&metadataPrefix=oai_dc${poller.from}`)).text()
      poller.from = `&from=${/<responseDate>(.*?)</.exec(xml)[1]}`
      for (const [record] of xml.matchAll(/<record>.*?<\/record>/gs))
        polled.set(/<identifier>(.*?)</.exec(record)[1], /<dc:title>(.*?)</.exec(record)?.[1])
    }
    async function assertEqualAfterOneCleanHarvest() {
      for (const repository of repositories) {
        repository.index()
        await collect(Object.assign(repository, { fault: undefined }))
      }
      await poll()
      const expected = repositories.flatMap(({ titles }) => titles()).sort()
      assert.deepEqual(liveTitles(output).sort(), expected)
      assert.deepEqual([...polled.values()].filter(Boolean).sort(), expected)
    }

    let failures = 0
    try {
      for (const [round, { which, edits, hours, action }] of fc
        .sample(rounds, { seed: 15, numRuns: ROUNDS })
        .entries()) {
        const repository = repositories[which]
        const day = new Date(clock.now).getUTCDate()
        clock.now += hours * HOUR
        if (new Date(clock.now).getUTCDate() !== day) for (const { index } of repositories) index()
        for (const [id, kind] of edits)
          repository.edit(id, kind === 0 ? undefined : `${repository.name}${id} v${round}`)
        if (action === 'poll') await poll()
        else if (action !== 'rest') {
          await collect(Object.assign(repository, { fault: action })).catch((error) => {
            assert.ok(['killed', 'unreadable'].includes(action), error)
            failures++
          })
        }
        if (round % 60 === 59) await assertEqualAfterOneCleanHarvest()
      }
      assert.ok(failures > 5, 'harvests were cut off')
    } finally {
      await server.close()
    }
  })
})
