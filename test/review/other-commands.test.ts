import assert from 'node:assert/strict'
import { once } from 'node:events'
import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { setTimeout as pause } from 'node:timers/promises'
import { convert, load, push, review, serve, site } from '../../src/index.js'
import { mockStore } from '../remote/mock-store.js'
import { closeServers } from '../remote/support.js'
import { scratchFile, scratchFolder, startDckit } from '../support/cli.js'

const RECORDS = [
  'identifier,Rótulo,creator',
  'https://r.example.org/1,Acequias,"Olmdeo, Nerea"',
  'https://r.example.org/2,Repetido,"Olmdeo, Nerea"',
].join('\n')
const SHEET = [
  'kind,field,value,answer',
  'column,Rótulo,,dc:title',
  'value,creator,"Olmdeo, Nerea","Olmedo, Nerea"',
  'missing,publisher,,Ediciones del Valle',
  'duplicate,,https://r.example.org/2,drop',
].join('\n')

function assertDecided(text) {
  for (const value of ['Acequias', 'Olmedo, Nerea', 'Ediciones del Valle']) assert.ok(text.includes(value), value)
  assert.doesNotMatch(text, /Olmdeo|Repetido/)
}

describe('a decisions sheet', () => {
  const input = scratchFile('records.csv', RECORDS)
  const decisions = scratchFile('decisions.csv', SHEET)
  afterEach(closeServers)

  it('is applied by load, also to records that the catalogue holds already', async () => {
    const catalog = join(scratchFolder(), 'records.dckit')
    await load(catalog, input)
    await load(catalog, input, { decisions })
    assertDecided((await convert(catalog, { to: 'ntriples' })).text)
  })

  it('is applied by serve', async () => {
    const { url, records, close } = await serve(input, { decisions, port: 0 })
    try {
      const asked = new URLSearchParams({ query: 'SELECT ?o { ?s ?p ?o }' })
      assertDecided(await (await fetch(new URL(`sparql?${asked}`, url))).text())
      assert.equal(records, 1)
    } finally {
      await close()
    }
  })

  for (const source of ['a file', 'a catalogue']) {
    it(`is applied by site to ${source}`, async () => {
      const [output, catalog] = [join(scratchFolder(), 'public'), join(scratchFolder(), 'records.dckit')]
      // The answers about columns are for the reader, which a catalogue is past.
      if (source === 'a catalogue') await load(catalog, scratchFile('in.csv', RECORDS.replace('Rótulo', 'title')))
      await site(source === 'a file' ? input : catalog, { decisions, output, base: 'https://example.org/site/' })
      const pages = readdirSync(output, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.html'))
      assertDecided(pages.map((file) => readFileSync(join(output, file), 'utf8')).join())
    })
  }

  it('is applied by push', async () => {
    const [store, graph] = [await mockStore(), 'https://example.org/graph']
    await push(input, { decisions, endpoint: store.endpoint, graph })
    assertDecided(JSON.stringify(store.quadsOf(graph)))
  })

  it('keeps its answers when a review is killed, and the next review runs', async () => {
    const output = scratchFile('decisions.csv', SHEET)
    // Its input never ends, so it is killed with the new sheet open.
    const child = startDckit(['review', '-', '--from', 'csv', '--profile', 'openaire', '-o', output])
    const closed = once(child, 'close')
    child.stdin.write(RECORDS)
    while (child.exitCode === null && readdirSync(dirname(output)).length === 1) await pause(20)
    child.kill('SIGKILL')
    assert.equal((await closed)[0], null)
    assert.equal(readFileSync(output, 'utf8'), SHEET)
    const { rows } = await review(input, { profile: 'openaire', output })
    assert.equal(rows.filter(({ answer }) => answer).length, 4)
  })
})
