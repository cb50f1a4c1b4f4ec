import assert from 'node:assert/strict'
import { once } from 'node:events'
import { readdirSync, readFileSync } from 'node:fs'
import { createServer, request } from 'node:http'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import Fastify from 'fastify'
import { load } from '../../src/catalog/load/load.js'
import { registerCheck } from '../../src/publish/check/route.js'
import { UPLOAD_LIMITS } from '../../src/publish/check/upload.js'
import { ROOT, scratchFile, scratchFolder } from '../support/cli.js'
import { csv, MARKUP, SECRET, triplesIn } from './web-support.js'

const FAULTY = readFileSync(join(ROOT, 'examples/faulty.csv'))

describe('checking an upload', () => {
  let app, url

  async function start(limits = {}) {
    app = Fastify({ forceCloseConnections: true })
    registerCheck(app, { language: 'en' }, { ...UPLOAD_LIMITS, ...limits })
    url = `${await app.listen({ host: '127.0.0.1', port: 0 })}/check`
  }

  async function post(content, name, fields = {}, query = '') {
    if (app === undefined) await start()
    const body = new FormData()
    body.set('file', new File([content], name))
    for (const [field, value] of Object.entries(fields)) body.set(field, value)
    const response = await fetch(url + query, { method: 'POST', body })
    return { status: response.status, headers: response.headers, text: await response.text() }
  }

  afterEach(async () => {
    await app?.close()
    app = undefined
  })

  it('gives the report, in the language of the page', async () => {
    const { status, text } = await post(FAULTY, 'faulty.csv', { profile: 'usal' }, '?lang=es')
    assert.equal(status, 200)
    assert.match(text, /No cumple usal/)
  })

  it('gives the repaired file in its own format, and the RDF', async () => {
    const fixed = await post(FAULTY, 'año "1".csv', { want: 'fixed' })
    assert.match(fixed.text, /Archivos históricos/)
    assert.match(fixed.headers.get('content-disposition'), /^attachment;.*UTF-8''a%C3%B1o.*-fixed\.csv$/)
    const rdf = await post(FAULTY, 'faulty.csv', { want: 'rdf' })
    assert.ok(triplesIn(rdf.text).some((triple) => triple.endsWith('"diciembre de 2018"')))
  })

  it('gives a feed back as XML, or as a workbook if it has fields that the XML cannot hold', async () => {
    const feed = (more) => `<record xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:title>A</dc:title>${more}</record>`
    const nameOf = async (xml) => (await post(xml, 'a.xml', { want: 'fixed' })).headers.get('content-disposition')
    assert.match(await nameOf(feed('')), /a-fixed\.xml$/)
    assert.match(await nameOf(feed('<shelf xmlns="http://e.example/">B</shelf>')), /a-fixed\.xlsx$/)
  })

  it('gives no download that lacks a part of the file', async () => {
    const content = '<urn:x:1> <http://purl.org/dc/terms/title> "One" .\n<urn:x:2> broken\n'
    const { status, text } = await post(content, 'cut.nt', { want: 'rdf' })
    assert.equal(status, 422)
    assert.match(text, /would lack part.*cut\.nt:2/)
  })

  it('shows markup as text', async () => {
    const { text } = await post(
      csv([
        ['title', 'date'],
        [MARKUP, MARKUP],
      ]),
      '<img src=x>.csv',
      { profile: 'driver' },
    )
    assert.match(text, /alert/)
    assert.doesNotMatch(text, /<script>alert|<img src=x/)
  })

  it('takes nothing in the form for a path', async () => {
    const profile = scratchFile('profile.csv', 'propertyID,mandatory\ndc:title,true\n')
    assert.match((await post(FAULTY, 'a.csv', { profile })).text, /not a value for profile/)
    const path = scratchFile('private.csv', `title\n${SECRET}\n`)
    assert.doesNotMatch((await post('title\nMine\n', path, { want: 'rdf' })).text, new RegExp(SECRET))
  })

  it('follows no reference to a file or a server', async () => {
    let requests = 0
    const context = JSON.stringify({ '@context': { title: `urn:${SECRET}:title` } })
    const mock = createServer((_, response) => response.end(context, () => requests++)).listen(0, '127.0.0.1')
    await once(mock, 'listening')
    try {
      const file = scratchFile('context.jsonld', context)
      for (const address of [pathToFileURL(file).href, `http://127.0.0.1:${mock.address().port}/`]) {
        const xml = `<!DOCTYPE r [<!ENTITY x SYSTEM "${address}">]><r xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:title>&x;</dc:title></r>`
        const jsonLd = JSON.stringify({ '@context': address, '@id': 'urn:x:1', title: 'T' })
        assert.doesNotMatch((await post(xml, 'a.xml', { want: 'rdf' })).text, new RegExp(SECRET))
        assert.equal((await post(jsonLd, 'a.jsonld', { want: 'rdf' })).status, 422)
      }
      assert.equal(requests, 0)
    } finally {
      mock.close()
    }
  })

  it('says what is wrong with an empty file, a catalogue and a request with no file', async () => {
    assert.match((await post('', 'empty.csv')).text, /empty\.csv: .*empty/)
    const catalog = join(scratchFolder(), 'catalog.db')
    await load(catalog, join(ROOT, 'examples/theses.csv'))
    assert.match((await post(readFileSync(catalog), 'a.csv')).text, /does not open catalogues/)
    for (const type of ['multipart/form-data; boundary=x', 'text/plain', 'image/png']) {
      const response = await fetch(url, { method: 'POST', headers: { 'content-type': type }, body: 'x' })
      assert.match(await response.text(), /No file arrived/)
    }
  })

  it('refuses a file that is too large', async () => {
    await start({ megabytes: 0.01 })
    assert.equal((await post('x'.repeat(30_000), 'a.csv')).status, 413)
  })

  for (const limits of [{ seconds: 0 }, { heapMegabytes: 4 }]) {
    it(`stops at its limit on ${Object.keys(limits)}, and keeps nothing`, async () => {
      const [usual, folder] = [process.env.TMPDIR, scratchFolder()]
      process.env.TMPDIR = folder
      try {
        await start(limits)
        assert.match((await post(FAULTY, 'a.csv')).text, /more time or memory/)
        assert.deepEqual(readdirSync(folder), [])
      } finally {
        if (usual === undefined) delete process.env.TMPDIR
        else process.env.TMPDIR = usual
      }
    })
  }

  it('outlives a file that exhausts the memory in one step', async () => {
    await start({ heapMegabytes: 48, seconds: 20 })
    const content = `{"@context":{"p":"urn:p"},"@id":"urn:x","p":[${'{},'.repeat(3_000_000)}{}]}`
    assert.match((await post(content, 'a.jsonld')).text, /more time or memory/)
    assert.equal((await post(FAULTY, 'a.csv')).status, 200)
  })

  it('takes only so many at once, and frees the place of one that is abandoned', async () => {
    await start({ atOnce: 1 })
    const headers = { 'content-type': 'multipart/form-data; boundary=x', 'content-length': 100 }
    const slow = request(url, { method: 'POST', headers }).on('error', () => {})
    slow.write('--x')
    const [, response] = await once(app.server, 'request')
    assert.equal((await post(FAULTY, 'a.csv')).status, 503)
    slow.destroy()
    await once(response, 'close')
    assert.equal((await post(FAULTY, 'a.csv')).status, 200)
  })
})
