import assert from 'node:assert/strict'
import fc from 'fast-check'
import { DC } from '../../src/model/namespaces.js'
import { LABELLERS } from '../../src/publish/pages/labels.js'
import { barsOf } from '../../src/publish/pages/year-chart.js'
import { serve } from '../../src/publish/serve.js'
import { BASE, csv, get } from './web-support.js'

describe('the label of a value', () => {
  for (const [element, value, language, label] of [
    ['type', 'StillImage', 'es', 'Imagen fija'],
    ['type', 'Image;StillImage', 'en', 'Still image'],
    ['type', 'info:eu-repo/semantics/doctoralThesis', 'ca', 'Tesi doctoral'],
    ['type', 'http://purl.org/dc/dcmitype/PhysicalObject', 'ca', 'Objecte físic'],
    ['type', 'Ferrotipo', 'en', undefined],
    ['language', 'por', 'es', 'Portugués'],
    ['language', 'http://id.loc.gov/vocabulary/iso639-2/ger', 'en', 'German'],
    ['rights', 'openAccess', 'es', 'Acceso abierto'],
    [
      'rights',
      'http://creativecommons.org/licenses/by-nc/3.0/es/',
      'es',
      'Creative Commons Atribución-NoComercial 3.0 ES',
    ],
    ['rights', 'https://rightsstatements.org/vocab/InC-EDU/1.0/', 'en', 'In copyright: educational use permitted'],
    ['rights', 'Ask the archive', 'en', undefined],
    ['date', '189X', 'en', '1890s'],
    ['date', '189X', 'es', 'Década de 1890'],
    ['date', '18XX', 'en', '1800–1899'],
    ['date', '[ca. 1960]', 'es', 'Hacia 1960'],
    ['date', '1960%', 'en', 'About 1960 (uncertain)'],
    ['date', '1930/1950', 'en', '1930 – 1950'],
    ['date', '1930/..', 'ca', 'Des de 1930'],
    ['date', '[1930..1935]', 'ca', 'Entre 1930 i 1935'],
    ['date', 'start=1930; end=1935;', 'en', '1930 – 1935'],
    ['date', '03/04/2001', 'en', undefined],
  ]) {
    it(`${value} in ${language} is ${label}`, () => assert.equal(LABELLERS[DC + element](value, language), label))
  }
})

describe('the chart of years', () => {
  it('counts under each bar just the records that its link finds', () => {
    const counts = fc.array(fc.tuple(fc.integer({ min: 1, max: 9999 }), fc.integer({ min: 1, max: 500 })))
    const holds = (pairs) => {
      const years = new Map(pairs)
      const within = ({ from, to }) =>
        [...years].reduce((sum, [year, n]) => sum + (year >= from && year <= to ? n : 0), 0)
      const bars = barsOf(years)
      const total = bars.reduce((sum, { count }) => sum + count, 0)
      const isWhole = years.size < 2 || total === within({ from: 0, to: 9999 })
      return isWhole && bars.length <= 11 && bars.every((bar) => bar.count === within(bar))
    }
    fc.assert(fc.property(counts, holds), { seed: 1 })
  })

  it('is not stretched by a stray year', () => {
    const bars = barsOf(
      new Map([
        [1550, 1],
        [1900, 100],
        [1990, 100],
      ]),
    )
    assert.deepEqual([bars.length, bars[0]], [10, { from: 1550, to: 1909, count: 101 }])
  })
})

describe('a visitor', () => {
  const content = csv([
    [
      'identifier',
      'title',
      'date',
      'type',
      'language',
      'creator',
      'publisher',
      'rights',
      'dc.identifier.doi',
      'dc.identifier.url',
    ],
    ['a', 'Ñandúes: fotografía, luz y población', '189X', 'StillImage', 'es', '', '', '', '', ''],
    ['b', '"Oficis": fotografies de biblioteques i molins', '1950', 'Imagen fija', 'spa', '', '', '', '', ''],
    ['c', 'Nubes', '', 'Book', 'cat', '', '', '', '', ''],
    [
      'd',
      'Ávila: a thesis on libraries',
      '2001-05-04',
      'Text||doctoralThesis||Tesis doctoral',
      'eng',
      'Gil, Ana||Puig, Pau',
      'USAL',
      'CC BY 4.0',
      '10.1234/abc',
      'https://example.org/d.pdf',
    ],
  ])
  let server
  const ask = (...args) => get(server.url, ...args)
  const found = async (query) =>
    [...(await ask(`/?${query}`)).text.matchAll(/<h3><a href="[^"]*"><bdi>(?:&quot;)?(.)/g)]
      .map(([, first]) => first)
      .join('')
  before(async () => (server = await serve({ name: 'a.csv', content }, { port: 0, base: BASE })))
  after(() => server.close())

  for (const [word, titles] of Object.entries({
    fotografías: 'ÑO',
    fotografia: 'ÑO',
    luces: 'Ñ',
    poblaciones: 'Ñ',
    biblioteca: 'O',
    molí: 'O',
    theses: 'Á',
    library: 'Á',
    nube: 'N',
    nu: '',
  })) {
    it(`finds singulars and plurals from "${word}"`, async () =>
      assert.equal(await found(`q=${encodeURIComponent(word)}`), titles))
  }

  it("sorts by title in the page's alphabet, and by year with the undated last", async () => {
    assert.equal(await found('sort=title&lang=es'), 'ÁNÑO')
    assert.equal(await found('sort=title&lang=en'), 'ÁÑNO')
    assert.equal(await found('sort=oldest'), 'ÑOÁN')
    assert.equal(await found('sort=newest'), 'ÁOÑN')
    assert.equal((await ask('/?sort=size')).status, 400)
  })

  it('filters by a range of years', async () => {
    assert.equal(await found('from=1890&to=1950'), 'ÑO')
    assert.equal(await found('from=1951&to='), 'Á')
    assert.equal(await found('from=1950&to=1890&sort=newest'), 'OÑ')
    assert.equal((await ask('/?from=soon')).status, 400)
  })

  it('sees one facet value for the spellings of a type or a language', async () => {
    const { text } = await ask('/?lang=en')
    for (const row of ['Still image</a> <span>2', 'Spanish</a> <span>2', 'Doctoral thesis</a> <span>1'])
      assert.ok(text.includes(row), row)
    assert.equal(await found('language=spa'), 'ÑO')
  })

  describe('that is a program', () => {
    let page
    before(async () => (page = await ask(/<h3><a href="\.([^"]*)/.exec((await ask('/?q=avila')).text)[1])))

    it("reads Google Scholar's and Open Graph's tags", () => {
      const tags = [...page.text.matchAll(/="((?:citation_|og:)\w+)" content="([^"]*)"/g)].map(([, ...tag]) =>
        tag.join(' '),
      )
      assert.deepEqual(tags, [
        'citation_title Ávila: a thesis on libraries',
        'citation_author Gil, Ana',
        'citation_author Puig, Pau',
        'citation_publication_date 2001/05/04',
        'citation_dissertation_institution USAL',
        'citation_doi 10.1234/abc',
        'citation_language en',
        `citation_abstract_html_url ${url()}`,
        'citation_pdf_url https://example.org/d.pdf',
        'og:type article',
        'og:site_name Catalogue',
        'og:title Ávila: a thesis on libraries',
        `og:url ${url()}`,
      ])
    })

    it('reads schema.org', () => {
      const data = JSON.parse([...page.text.matchAll(/ld\+json">([^]*?)<\/script>/g)][1][1])
      assert.deepEqual(
        [data['@type'], data.author[1].name, data.datePublished, data.license],
        ['Thesis', 'Puig, Pau', '2001-05-04', 'https://creativecommons.org/licenses/by/4.0/'],
      )
    })

    it('follows the signposts', async () => {
      const targets = (header, rel) =>
        [...header.matchAll(new RegExp(`<([^>]*)>; rel="${rel}"`, 'g'))].map(([, href]) => href)
      assert.deepEqual(
        ['cite-as', 'type', 'license', 'item'].map((rel) => targets(page.headers.link, rel)),
        [
          ['https://doi.org/10.1234/abc'],
          ['https://schema.org/Thesis', 'https://schema.org/AboutPage'],
          ['https://creativecommons.org/licenses/by/4.0/'],
          ['https://example.org/d.pdf'],
        ],
      )
      const turtle = await ask(new URL(targets(page.headers.link, 'describedby')[0], server.url).pathname)
      assert.match(targets(turtle.headers.link, 'describes').join(), /\.html$/)
    })

    const url = () => /rel="canonical" href="([^"]*)"/.exec(page.text)[1]
  })
})
