import assert from 'node:assert/strict'
import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { convert, serve, site } from '../../src/index.js'
import { scratchFile } from '../support/cli.js'

const V = 'https://example.org/v/'
const ORCID = 'https://orcid.org/0000-0002-1825-0097'
const vocabulary = { content: `IRI,label,altLabel,broader\n${V}water,Water,,\n${V}rivers,Rivers,Streams,Water\n` }
const records = {
  name: 'records.csv',
  content: `dc.identifier,dc.title,dc.subject,dc.contributor.author,dc.contributor.advisor
urn:x:1,First,Streams,"Roca, Ana::${ORCID}::600",
urn:x:2,Second,Rivers,,"Roca, A.::${ORCID}::600"
urn:x:3,Third,Water,,`,
}
const titlesIn = (page) => ['First', 'Second', 'Third'].filter((title) => page.includes(`>${title}<`))

async function listed(input, options, ...queries) {
  const server = await serve(input, { port: 0, ...options })
  try {
    const page = async (query) => (await fetch(`${server.url}?${query}`, { headers: { accept: 'text/html' } })).text()
    return (await Promise.all(queries.map(page))).map(titlesIn)
  } finally {
    await server.close()
  }
}

describe('linked people and concepts on a site', () => {
  const all = ['First', 'Second', 'Third']

  it('follows the vocabulary in the facets, unless exact', async () => {
    const queries = ['subject=Water', 'subject=Rivers']
    assert.deepEqual(await listed(records, { vocabulary }, ...queries), [all, ['First', 'Second']])
    assert.deepEqual(await listed(records, { vocabulary, exact: true }, ...queries), [['Third'], ['First', 'Second']])
  })

  it('lists their records, also from a document that was linked earlier', async () => {
    const { text } = await convert(records, { link: true, vocabulary })
    const pages = await listed(
      { content: text, name: 'linked.ttl' },
      {},
      `about=${V}water`,
      `about=${ORCID}`,
      'about=urn:x:9',
    )
    assert.deepEqual(pages, [all, ['First', 'Second'], []])
  })

  it('gives each a static page, which its records lead to', async () => {
    const output = join(dirname(scratchFile('linked.txt', '')), 'linked-site')
    await site(records, { link: true, vocabulary, output, base: 'https://example.org/site/' })
    const read = (path) => readFileSync(join(output, path), 'utf8')
    const files = readdirSync(output, { recursive: true }).filter((path) => path.endsWith('.html'))
    const first = read(files.find((path) => /<h1><bdi>First/.test(read(path))))
    const pages = [...first.matchAll(/browse\/about-\w+-1\.html/g)].map(([path]) => read(path))
    assert.deepEqual(pages.map(titlesIn), [
      ['First', 'Second'],
      ['First', 'Second'],
    ])
    assert.ok(pages.some((page) => page.includes('<h2><bdi>Rivers</bdi></h2>') && page.includes('>Water</a></p>')))
  })
})
