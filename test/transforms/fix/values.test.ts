import assert from 'node:assert/strict'
import fc from 'fast-check'
import { facetText, facetValues } from '../../../src/catalog/search/facets.js'
import { convert, readRecords } from '../../../src/index.js'
import { summarise } from '../../../src/publish/pages/summary.js'
import { dumbDown } from '../../../src/transforms/dumb-down.js'
import { Hierarchy } from '../../../src/vocabulary/hierarchy.js'
import { recordWith } from '../value-records.js'

const file = (content, name = 'a.csv') => ({ content, name })

async function fixedCell(header, text) {
  for await (const { quads } of readRecords(file(`dc:${header},dc:source\n"${text}",\n`), { fix: true })) {
    return quads.map(({ object }) => object.value)
  }
}

describe('--fix, on the values of one cell', () => {
  for (const [header, text, values = [text]] of [
    ['creator', 'Puigvert, Aina\nRoure, Biel', ['Puigvert, Aina', 'Roure, Biel']],
    ['creator', 'Roca, Eva;\nSanz, Pío', ['Roca, Eva', 'Sanz, Pío']],
    ['creator', 'Roca, Eva|Sanz, Pío', ['Roca, Eva', 'Sanz, Pío']],
    ['creator', 'Roca, Eva; Universidad de Villalba'],
    ['creator', 'Roca, Eva|https://orcid.org/0000-0002-1825-0097'],
    ['creator', 'Universidad de\nVillalba'],
    ['creator', 'Pen\u0303a', ['Peña']],
    ['subject', 'Molins\nHidràulica\n Ter (riu)', ['Molins', 'Hidràulica', 'Ter (riu)']],
    ['subject', 'Agua|Riego', ['Agua', 'Riego']],
    ['subject', 'Agua |x Historia'],
    ['language', 'cat\nspa', ['cat', 'spa']],
    ['language', 'es|ca', ['spa', 'cat']],
    ['title', 'Els molins\nThe mills'],
    ['title', 'Agua | Riego'],
    ['identifier', 'pen\u0303a.pdf'],
    ['date', '2020.0', ['2020']],
    ['date', '43538'],
  ]) {
    it(`${header}: ${JSON.stringify(text)}`, async () => assert.deepEqual(await fixedCell(header, text), values))
  }

  it('never merges two values', async () => {
    const values = fc.shuffledSubarray(['Roca, Eva', 'Agua', 'Ter (riu)', 'Sanz de', 'dos palabras', 'x9'], {
      minLength: 2,
    })
    const header = fc.constantFrom(
      ...'creator contributor publisher subject language type title date coverage'.split(' '),
    )
    const separator = fc.constantFrom('\n', '\r\n', ' \n ', '\n\n', '|', '||', '; ', ';\n')
    const property = fc.asyncProperty(header, values, separator, async (name, written, between) => {
      const fixed = await fixedCell(name, written.join(between))
      assert.deepEqual(
        fixed.flatMap((text) => text.split(/\s*[\n|;]+\s*/)),
        written,
      )
    })
    await fc.assert(property, { seed: 1, numRuns: 150 })
  })
})

describe('deposit dates', () => {
  const STAMP = '2021-03-04T10:11:12Z'
  const oaiDc = (dates) =>
    file(
      `<dc xmlns="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/">
      <dc:title>Acequias</dc:title><dc:creator>Pardo, Iván</dc:creator><dc:type>doctoralThesis</dc:type>
      ${dates.map((date) => `<dc:date>${date}</dc:date>`).join('')}<dc:rights>openAccess</dc:rights>
      <dc:identifier>http://hdl.handle.net/10999/1</dc:identifier></dc>`,
      'a.xml',
    )
  const datesIn = ({ text }) => [...text.matchAll(/<dc:date>([^<]*)/g)].map(([, date]) => date)

  it('follow the date of publication after --fix, and the result conforms', async () => {
    for (const to of ['oai_dc', 'qdc']) {
      const result = await convert(oaiDc([STAMP, STAMP, '1994']), { profile: 'openaire', fix: true, to })
      assert.deepEqual([datesIn(result), result.conforms], [['1994', STAMP], true])
      assert.ok((await convert(file(result.text, 'b.xml'), { profile: 'openaire' })).conforms)
    }
  })

  it('are named as the cause, and not cut, where they lead', async () => {
    const { findings } = await convert(oaiDc([STAMP]), { profile: 'openaire', fix: true })
    const { message, suggestion } = findings.find(({ value }) => value === STAMP)
    assert.deepEqual([/DSpace/.test(message), suggestion], [true, undefined])
  })

  it('never pass for a date of publication', async () => {
    const stamps = fc.subarray(['dc.date', 'dc.date.accessioned', 'dc.date.available'], { minLength: 1 })
    const published = fc.constantFrom('dc.date', 'dc.date.issued', 'dc.date.created', 'dc.description')
    const profile = fc.constantFrom('openaire', 'usal', 'dcterms')
    const property = fc.asyncProperty(stamps, published, profile, async (headers, header, name) => {
      const content = `dc.identifier.uri,${headers},${header}\nhttp://hdl.handle.net/10999/1,${headers.map(() => STAMP)},1994\n`
      const dates = datesIn(await convert(file(content), { profile: name, fix: true, to: 'oai_dc' }))
      assert.deepEqual(dates, header === 'dc.description' ? [STAMP] : ['1994', STAMP])
    })
    await fc.assert(property, { seed: 1, numRuns: 20 })
  })

  it('give neither the byline nor the year', () => {
    const record = recordWith([
      ['dc:date', STAMP],
      ['dc:date', '1994'],
    ])
    assert.equal(summarise(record, 'en', undefined).date, '1994')
    const simple = dumbDown(record, { hierarchy: new Hierarchy(), notify() {} })
    assert.deepEqual(facetValues(record, simple), [['year', '1994']])
  })

  it('are not the midnight that stands for a day', async () => {
    const result = await convert(oaiDc(['2010-01-01T08:00:00Z']), { profile: 'openaire', fix: true, to: 'oai_dc' })
    assert.deepEqual(datesIn(result), ['2010-01-01'])
  })
})

describe('two spellings of one value', () => {
  it('are one facet, however their accents are stored', () => {
    assert.equal(facetText('creator', 'Pen\u0303a'), facetText('creator', 'Peña'))
  })

  it('are one licence under --link', async () => {
    const content = `title,rights\nA,Atribución-NoComercial-CompartirIgual 4.0 Internacional\nB,http://creativecommons.org/licenses/by-nc-sa/4.0/\n`
    const { text } = await convert(file(content), { link: true, to: 'ntriples' })
    assert.deepEqual(
      text.match(/(?<=rights> )\S+/g),
      Array(2).fill('<https://creativecommons.org/licenses/by-nc-sa/4.0/>'),
    )
  })
})
