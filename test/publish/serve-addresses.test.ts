import assert from 'node:assert/strict'
import { join } from 'node:path'
import { load } from '../../src/catalog/load/load.js'
import { siteRoot } from '../../src/publish/addresses.js'
import { serve } from '../../src/publish/serve.js'
import { scratchFolder } from '../support/cli.js'
import { addressesIn, get } from './web-support.js'

const table = (...ids) => ({
  name: 'a.csv',
  content: `identifier,title\n${ids.map((id) => `${id},Of ${id}\n`).join('')}`,
})
const turtle = (text) => ({ name: 'a.ttl', content: `@prefix dc: <http://purl.org/dc/elements/1.1/> .\n${text}` })
const firstResult = (page) => addressesIn(page.slice(page.indexOf('class="results"')))[0]

describe('the addresses of a server', () => {
  let server
  const start = async (input, options) => (server = await serve(input, { port: 0, ...options }))
  const ask = (...args) => get(server.url, ...args)
  afterEach(() => server?.close())

  it('lie in the folder of the base', () => {
    const bases = [
      'http://a.org',
      'http://a.org/x',
      'http://a.org/x/r-',
      'http://a.org/x/d#',
      'http://a.org/p?u=/',
      'urn:x:',
    ]
    const roots = ['http://a.org/', 'http://a.org/x/', 'http://a.org/x/', 'http://a.org/x/', 'http://a.org/', undefined]
    assert.deepEqual(bases.map(siteRoot), roots)
  })

  it('stay the same after a load, and answer 410 for a record that it removed', async () => {
    const catalog = join(scratchFolder(), 'catalog.db')
    await load(catalog, table('urn:x:1', 'urn:x:2'))
    await start(catalog)
    const pathOf = async (word) => firstResult((await ask(`/?q=${word}`)).text).slice(1)
    const [first, second] = [await pathOf('1'), await pathOf('2')]
    await load(catalog, table('urn:x:0', 'urn:x:2'), { complete: true })
    assert.deepEqual([(await ask(first)).status, (await ask(`${first}.ttl`)).status], [410, 410])
    assert.match((await ask(second)).text, /Of urn:x:2/)
  })

  it('hold under a base that has the name of one of its folders', async () => {
    await start(table('1', 'oai'), { base: 'http://a.org/record/' })
    for (const home of ['/', '/record/']) {
      for (const word of ['1', 'oai']) {
        const address = new URL(firstResult((await ask(`${home}?q=${word}`)).text), new URL(home, server.url))
        assert.match((await ask(address.pathname)).text, new RegExp(`<title>Of ${word}`))
      }
    }
  })

  it('reach an IRI that is not ASCII, and one with several segments', async () => {
    await start(turtle('<http://a.org/año/1> dc:title "One" .'), { base: 'http://a.org/' })
    const { text, headers } = await ask('/a%C3%B1o/1')
    assert.ok(addressesIn(text).includes('../style.css'))
    assert.match(headers.link, /<http:\/\/a.org\/a%C3%B1o\/1>; rel="describes"/)
  })

  it('reach an IRI that has a query', async () => {
    await start(table('7'), { base: 'http://a.org/item?id=' })
    assert.match((await ask('/item?id=7')).text, /<title>Of 7/)
  })

  it('show nested and circular nodes, and link to no script', async () => {
    const nodes =
      '_:a <http://xmlns.com/foaf/0.1/name> "Ann" ; <urn:x:knows> _:b . _:b <urn:x:knows> _:a ; <urn:x:age> 7 .'
    await start(
      turtle(`<javascript:alert(1)> dc:title "T" ; dc:relation <data:text/html,x> ; dc:creator _:a . ${nodes}`),
    )
    const { text } = await ask(firstResult((await ask('/')).text).slice(1))
    assert.match(text, /<main[^]*>Ann<[^]*>7</)
    assert.deepEqual(
      addressesIn(text).filter((address) => /^(javascript|data):/.test(address)),
      [],
    )
  })

  it('name only the vocabularies that the records use', async () => {
    await start(table('1'))
    const used = (await ask('/about.nt')).text.match(/(?<=void#vocabulary> )\S+/g)
    assert.deepEqual(used, ['<http://purl.org/dc/elements/1.1/>'])
  })

  it('never come from the Host header', async () => {
    await start(table('1'))
    for (const path of ['/', '/about', '/about.ttl', '/oai?verb=Identify']) {
      assert.doesNotMatch((await ask(path, { host: 'forged.example' })).text, /forged/)
    }
  })
})
