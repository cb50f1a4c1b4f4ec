import assert from 'node:assert/strict'
import { catalogOf, csv, EX, feed, loadInto, numbered } from '../../catalog/support.js'
import { provider, texts, WRONG_REQUESTS } from './support.js'

const errorOf = (xml) => /<error code="(\w+)"/.exec(xml)?.[1]

const SHEET = `dc.identifier,dc.title,dc.creator,dc.date.issued,dc.date.accessioned,dc.type,dc.rights,dcterms:isPartOf,dc.description.provenance
${EX}1,Open,Ana,1998,2024,info:eu-repo/semantics/article,info:eu-repo/semantics/openAccess,Col·lecció Nº 1,Sent by Pau
${EX}2,No rights,Ana,1998,,info:eu-repo/semantics/book,,地図,
${EX}3,Bad local date,Ana,1998,yesterday,info:eu-repo/semantics/book,info:eu-repo/semantics/openAccess,手紙,
`

describe('the OAI-PMH provider', () => {
  let oai
  const titles = async (rest) => texts(await oai.ask(`verb=ListRecords&metadataPrefix=oai_dc&${rest}`), 'dc:title')
  before(async () => {
    const path = await catalogOf(csv(SHEET), { base: EX })
    await loadInto(path, feed({ id: 4, title: 'Harvested', set: 'maps:old' }, { id: 5, set: 'driver' }))
    oai = provider(path)
  })
  after(() => oai.close())

  it('identifies itself, by GET and by POST', async () => {
    const headers = { 'content-type': 'application/x-www-form-urlencoded' }
    const posted = await oai.app.inject({ method: 'POST', url: '/oai', headers, body: 'verb=Identify' })
    assert.equal(posted.headers['content-type'], 'text/xml; charset=utf-8')
    for (const xml of [posted.body, await oai.ask('verb=Identify')]) {
      const values = ['repositoryName', 'baseURL', 'earliestDatestamp'].flatMap((name) => texts(xml, name))
      assert.deepEqual(values, ['Maps &amp; &lt;letters&gt;', `${EX}oai`, '2020-01-01T12:00:00Z'])
    }
  })

  it('gives each record that it lists, in each format and without what is withheld', async () => {
    const identifiers = texts(await oai.ask('verb=ListIdentifiers&metadataPrefix=qdc'), 'identifier')
    assert.match(identifiers[0], /^oai:repo\.example\.org:[0-9a-f]{16}$/)
    assert.deepEqual(identifiers.slice(3), ['oai:example.org:4', 'oai:example.org:5'])
    const get = (index, prefix) => oai.ask(`verb=GetRecord&metadataPrefix=${prefix}&identifier=${identifiers[index]}`)
    const [simple, qualified] = [await get(0, 'oai_dc'), await get(0, 'qdc')]
    assert.deepEqual([texts(simple, 'dc:date'), texts(qualified, 'dcterms:issued')], [['1998', '2024'], ['1998']])
    const openaire = await get(0, 'oai_openaire')
    assert.deepEqual(
      [texts(openaire, 'datacite:date'), texts(openaire, 'datacite:rights')],
      [['1998'], ['open access']],
    )
    assert.doesNotMatch(simple + qualified + openaire, /Pau/)
    assert.match(await get(4, 'oai_dc'), /<header status="deleted">[^]*<\/header>\n<\/record>/)
    assert.equal(errorOf(await get(0, 'marc')), 'cannotDisseminateFormat')
    assert.equal(errorOf(await oai.ask(`verb=ListMetadataFormats&identifier=${identifiers[4]}`)), 'noMetadataFormats')
    assert.deepEqual(texts(await oai.ask(`verb=ListMetadataFormats&identifier=${identifiers[0]}`), 'metadataPrefix'), [
      'oai_dc',
      'qdc',
      'oai_openaire',
    ])
  })

  it('has sets by type, by collection and from the source', async () => {
    const specs = texts(await oai.ask('verb=ListSets'), 'setSpec').map((spec) => spec.replace(/_[0-9a-f]{8}$/, '_'))
    assert.deepEqual(specs, [
      ...[
        'collection',
        'collection:_',
        'collection:_',
        'collection:colleccio-n-1_',
        'driver',
        'maps',
        'maps:old',
        'openaire',
      ],
      ...['type', 'type:article', 'type:book'],
    ])
    assert.deepEqual([await titles('set=type:article'), await titles('set=maps')], [['Open'], ['Harvested']])
    assert.equal((await titles('set=type')).length, 3)
  })

  it('names no set in a header that another implies', async () => {
    const set = ['a', 'a:b', 'a:b:c', 'ab', 'a:d'].join('</setSpec><setSpec>')
    const nested = provider(await catalogOf(feed({ id: 1, title: 'A', set })))
    const xml = await nested.ask('verb=ListIdentifiers&metadataPrefix=oai_dc&set=a:b').finally(nested.close)
    assert.deepEqual(texts(xml, 'setSpec').sort(), ['a:b:c', 'a:d', 'ab'])
  })

  it('judges the driver and openaire sets on what a harvester sees', async () => {
    assert.deepEqual([await titles('set=driver'), await titles('set=openaire')], [['Open', 'No rights'], ['Open']])
  })

  it('includes both ends of a period, and all of a day', async () => {
    assert.equal((await titles('from=2020-01-01&until=2020-01-01')).length, 3)
    assert.deepEqual(await titles('from=2020-01-02T12:00:00Z&until=2020-01-02T12:00:00Z'), ['Harvested'])
    assert.equal((await titles('until=2020-01-02T11:59:59Z')).length, 3)
    assert.deepEqual(await titles('from=2020-01-02T12:00:01Z'), [])
  })

  for (const [code, queries] of Object.entries(WRONG_REQUESTS)) {
    it(`answers ${code}`, async () => {
      for (const query of queries) {
        const xml = await oai.ask(query)
        assert.deepEqual(
          [errorOf(xml), xml.includes('<request>')],
          [code, code === 'badVerb' || code === 'badArgument'],
          query,
        )
      }
    })
  }

  it('answers noSetHierarchy when no record is in a set', async () => {
    const bare = provider(await catalogOf(csv('title\nA\n')))
    for (const query of ['verb=ListSets', 'verb=ListRecords&metadataPrefix=oai_dc&set=a']) {
      assert.equal(errorOf(await bare.ask(query)), 'noSetHierarchy')
    }
    await bare.close()
  })

  it('refuses an address that would make Identify invalid', async () => {
    const path = await catalogOf(csv('title\nA\n'))
    assert.throws(() => provider(path, { adminEmail: 'me@localhost' }), { code: 'bad-option' })
  })
})

describe('resumption tokens', function () {
  this.timeout(60_000)

  async function askOnce(path, query) {
    const oai = provider(path)
    return oai.ask(query).finally(oai.close)
  }

  it('survive restarts and loads, and give each record once', async () => {
    const path = await catalogOf(csv(numbered(230)))
    const pages = [await askOnce(path, 'verb=ListRecords&metadataPrefix=oai_dc&set=type:text')]
    await loadInto(path, csv(numbered(310, 'Revised')))
    for (let token; (token = texts(pages.at(-1), 'resumptionToken')[0]);) {
      pages.push(await askOnce(path, `verb=ListRecords&resumptionToken=${token}`))
      assert.equal(errorOf(await askOnce(path, `verb=ListIdentifiers&resumptionToken=${token}`)), 'badResumptionToken')
    }
    const identifiers = pages.flatMap((page) => texts(page, 'identifier'))
    assert.deepEqual([identifiers.length, new Set(identifiers).size], [310, 310])
    assert.match(pages[0], /<resumptionToken completeListSize="230" cursor="0">/)
    assert.match(pages.at(-1), /<resumptionToken completeListSize="310" cursor="300"><\//)
  })

  it('page through sets', async () => {
    const path = await catalogOf(csv(numbered(1100)))
    const first = await askOnce(path, 'verb=ListSets')
    const second = await askOnce(path, `verb=ListSets&resumptionToken=${texts(first, 'resumptionToken')[0]}`)
    assert.deepEqual([new Set(texts(first + second, 'setSpec')).size, texts(second, 'resumptionToken')], [1105, ['']])
  })
})
