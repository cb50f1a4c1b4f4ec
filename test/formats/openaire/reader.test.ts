import assert from 'node:assert/strict'
import { FULL, run, xml } from './support.js'

const datacite = (body, version = '4') =>
  `<resource xmlns="http://datacite.org/schema/kernel-${version}"><identifier identifierType="DOI">10.1234/a</identifier>${body}</resource>`

/** The statements of the record itself, as `property value`. */
async function values(content, options = {}) {
  const { text } = await run(xml(content), { to: 'ntriples', ...options })
  const lines = text.split('\n').filter((line) => /^<http/.test(line))
  return lines.map((line) => line.replace(/^\S+ <[^>]*[/#:]([^>]*)> (.*) \.$/, '$1 $2').replace(/\^\^<.*[/:#]/, '^^<'))
}

describe('reading OpenAIRE 4', () => {
  for (const format of ['oai_openaire', 'turtle', 'ntriples', 'jsonld', 'rdfxml']) {
    it(`keeps every field, and the order of creators, through ${format}`, async () => {
      const first = await run(xml(FULL), { to: format })
      const second = await run({ content: first.text }, { from: format, to: 'oai_openaire' })
      assert.equal(second.text, FULL)
      assert.deepEqual([...first.findings, ...second.findings], [])
    })
  }

  it('states the order of creators, so that the order of triples does not matter', async () => {
    const { text } = await run(xml(FULL), { to: 'ntriples' })
    const content = text.trim().split('\n').reverse().join('\n')
    const names = /Zubiri, Ana[^]*Abad, Pau[^]*Museu del Ter/
    for (const options of [{ to: 'oai_openaire' }, { to: 'oai_openaire', fix: true }, { to: 'oai_dc' }]) {
      assert.match((await run({ content }, { from: 'ntriples', ...options })).text, names)
    }
    for (const to of ['csv', 'qdc', 'json']) {
      assert.doesNotMatch(JSON.stringify(await run({ content }, { from: 'ntriples', to })), /authorList/)
    }
  })

  it('lists the creators as they are after a repair, and only when there are several', async () => {
    const of = (...names) =>
      xml(
        datacite(
          `<creators>${names.map((name) => `<creator><creatorName>${name}</creatorName></creator>`).join('')}</creators>`,
        ),
      )
    assert.doesNotMatch((await run(of('Gil, Ana'), { to: 'ntriples' })).text, /authorList/)
    const { text } = await run(of('PeÃ±a, Eva', 'Gil, Ana'), { to: 'ntriples' })
    const fixed = await run({ content: text }, { from: 'ntriples', to: 'ntriples', fix: true })
    assert.deepEqual(fixed.text.match(/_\d> ".*"/g), ['_1> "Peña, Eva"', '_2> "Gil, Ana"'])
  })

  it('dumbs down to a good simple record', async () => {
    const simple = await values(FULL, { dumbDown: true })
    const of = (element) => simple.filter((line) => line.startsWith(element)).map((line) => line.replace(/^\w+ /, ''))
    assert.deepEqual(of('creator'), ['"Zubiri, Ana"', '"Abad, Pau"', '"Museu del Ter"'])
    assert.deepEqual(of('contributor'), ['"Soler, Marc"', '"Mora, Inés"'])
    assert.deepEqual([of('title')[0], of('date')[0]], ['"Els molins del Ter"@ca', '"2020-05"'])
    assert.ok(of('rights').includes('<https://creativecommons.org/licenses/by/4.0/>'))
  })

  it('names a record by its main identifier', async () => {
    const { text } = await run(xml(FULL.replace('"HANDLE">20.500.99999/2', '"URL">https://example.org/2')))
    assert.match(text, /^<https:\/\/example.org\/2>/m)
  })

  it('finds records in OAI-PMH, in a list, and in the payload of oai_datacite', async () => {
    const record = (metadata) =>
      `<record><header><identifier>oai:x:1</identifier></header><metadata>${metadata}</metadata></record>`
    const own = FULL.replace(/<\?.*\?>/, '')
    const other = datacite('<titles><title>A</title></titles>')
    const payload = `<oai_datacite xmlns="http://schema.datacite.org/oai/oai-1.1/"><payload>${other}</payload></oai_datacite>`
    for (const content of [
      `<OAI-PMH><ListRecords>${record(own)}${record(payload)}</ListRecords></OAI-PMH>`,
      `<resources>${own}${other}</resources>`,
    ]) {
      const { records, findings } = await run(xml(content))
      assert.deepEqual([records, findings], [2, []])
    }
  })

  it('reads what repositories write beside the schema', async () => {
    const licence = 'http://creativecommons.org/licenses/by-nc/4.0/'
    const content = FULL.replace(/<oaire:file .*/, '<oaire:files>$&</oaire:files>').replace(
      /<oaire:licenseCondition.*/,
      `<datacite:rights rightsURI="${licence}"/><dcterms:provenance>Donació</dcterms:provenance>`,
    )
    const read = await values(content)
    for (const value of [`license <${licence}>`, 'provenance "Donació"']) assert.ok(read.includes(value), value)
    assert.ok(read.some((value) => value.startsWith('hasFormat')))
  })

  it('reports what it does not read', async () => {
    const content = FULL.replace('<datacite:size>', '<datacite:size unit="p">').replace(
      '<datacite:givenName>',
      '<datacite:age>40</datacite:age><datacite:givenName>',
    )
    const { findings } = await run(xml(content))
    assert.deepEqual(findings.map(({ code }) => code).sort(), ['attribute-not-read', 'element-not-read'])
  })

  it("reads xoai's nested fields, and DSpace's flat ones", async () => {
    const element = (name, inner) => `<element name="${name}">${inner}</element>`
    const nest = (path, inner) => path.split('/').reduceRight((content, name) => element(name, content), inner)
    const field = (text, name = 'value') => `<field name="${name}">${text}</field>`
    const fields = [
      nest('titles/title', field('pt', 'lang') + field('Moinhos')),
      nest('creators/creator/creatorName', field('Reis, Rui')),
      nest('dates/date/Issued', field('2020')),
      nest('identifier', field('DOI', 'identifierType') + field('10.1234/a')),
      nest('rights/en', field('open access')),
    ]
    const content = `<metadata xmlns="http://www.lyncode.com/xoai">${element('datacite', fields.join(''))}${nest('oaire/citation/volume/none', field('3'))}</metadata>`
    assert.deepEqual(await values(content), [
      'title "Moinhos"@pt',
      'creator "Reis, Rui"',
      'issued "2020"',
      'identifier "10.1234/a"^^<DOI>',
      'rights "open access"@en',
      'volume "3"',
    ])
  })
})

describe('reading DataCite', () => {
  it('gives its own elements their terms', async () => {
    const body = `<publisher>Riu</publisher><publicationYear>2019</publicationYear>
      <resourceType resourceTypeGeneral="Dataset">Cens</resourceType><version>1.2</version>
      <rightsList><rights rightsURI="info:eu-repo/semantics/openAccess"/><rights rightsURI="https://example.org/l">L</rights></rightsList>
      <descriptions><description descriptionType="Abstract">Un<br/>dos</description><description descriptionType="Methods">Tres</description></descriptions>
      <relatedItems><relatedItem relationType="IsPublishedIn"><titles><title>Revista</title></titles><volume>3</volume></relatedItem></relatedItems>`
    assert.deepEqual((await values(datacite(body))).slice(1), [
      'publisher "Riu"',
      'issued "2019"',
      'type "Dataset"',
      'type "Cens"',
      'version "1.2"',
      'accessRights <info:eu-repo/semantics/openAccess>',
      'license <https://example.org/l>',
      'rights "L"',
      'abstract "Un dos"',
      'description.methods "Tres"',
      'isPartOf "Revista"',
      'volume "3"',
    ])
  })

  it('reads the coordinates of version 3, latitude first', async () => {
    const body = '<geoLocations><geoLocation><geoLocationPoint>42 2.28</geoLocationPoint></geoLocation></geoLocations>'
    assert.equal((await values(datacite(body, '3')))[1], 'spatial "east=2.28; north=42;"^^<Point>')
  })

  it('keeps a polygon', async () => {
    const point = ([x, y]) =>
      `<polygonPoint><pointLongitude>${x}</pointLongitude><pointLatitude>${y}</pointLatitude></polygonPoint>`
    const polygon = `<geoLocationPolygon>${['12', '34', '52', '12'].map(point).join('')}</geoLocationPolygon>`
    const content = datacite(`<geoLocations><geoLocation>${polygon}</geoLocation></geoLocations>`)
    const { text } = await run(xml(content), { to: 'oai_openaire' })
    assert.ok(text.replace(/datacite:|\s/g, '').includes(polygon))
  })
})
