import assert from 'node:assert/strict'
import fc from 'fast-check'
import { Catalog } from '../../../src/catalog/catalog.js'
import { foldAnyText } from '../../../src/catalog/search/fold.js'
import { searchable } from '../../../src/catalog/search/search-text.js'
import { DC, DCTERMS } from '../../../src/model/namespaces.js'
import { catalogOf, csv, EX, loadInto, reading, trig } from '../support.js'

const LOCAL = 'urn:dckit:local-terms:'

const SHEET = `dc.identifier,dc.title,dc.title.alternative,dc.description.abstract,dc.contributor.advisor,dc.subject.lcsh,dc.type,dc.date.accessioned,dc.date.issued,dc.language,Colección,Staff notes,dc.description.provenance
${EX}1,Molinos,Mills,Història d'una col·lecció de l'Ebre,"Núñez, Inés",Rivers,Article,2024-01-01,1998-05,spa,Tesis,ask ana@example.org,Submitted by Pau
${EX}2,Historia del Ebre,,Große Łódź Ελλάδα 日本語の本 NEAR,,Rivers,Book,,2001,cat,Tesis,,
${EX}3,Riego,,,,,Article,,1998,spa,,,
`

const titles = (catalog, query) => catalog.search({ offset: 0, limit: 10, ...query }).entries.map(({ title }) => title)

describe('searching a catalogue', () => {
  let catalog
  before(async () => (catalog = Catalog.open(await catalogOf(csv(SHEET)))))
  after(() => catalog.close())

  for (const text of [
    'NUNEZ',
    'nu\u0301n\u0303ez',
    'colleccio',
    'COL·LECCIÓ',
    'col.lecció',
    'coŀlecció',
    'd’una',
    'mills inés',
  ]) {
    it(`finds ${text}`, () => assert.deepEqual(titles(catalog, { text }), ['Molinos']))
  }
  for (const text of ['grosse', 'lodz', 'ελλαδα', '本語', 'NEAR']) {
    it(`finds ${text}`, () => assert.deepEqual(titles(catalog, { text }), ['Historia del Ebre']))
  }

  it('folds Latin-1 by its table just as by the general rules', () => {
    const unit = fc.oneof(
      fc.constantFrom(...'lL.· '),
      fc.nat(300).map((code) => String.fromCharCode(code)),
    )
    const agree = (text) => searchable(text) === foldAnyText(text)
    fc.assert(fc.property(fc.string({ unit }), agree), { seed: 1, numRuns: 5000 })
  })

  it('puts matches in the title first', () => {
    assert.deepEqual(titles(catalog, { text: 'historia ebre' }), ['Historia del Ebre', 'Molinos'])
  })

  it('reads nothing as syntax', () => {
    for (const text of ['molinos OR riego', 'molinos NOT riego', 'mol*', 'p1:molinos', '"', '*', '\0']) {
      assert.deepEqual(titles(catalog, { text }), [], text)
    }
    assert.deepEqual(titles(catalog, { text: '-^("molinos' }), ['Molinos'])
    const text = fc.string({ unit: fc.oneof(fc.constantFrom(...'"\'*:(){}^+- \0a'), fc.string({ unit: 'binary' })) })
    fc.assert(
      fc.property(text, (typed) => titles(catalog, { text: typed }).length <= 3),
      { seed: 1 },
    )
  })

  it('looks in a field and its refinements, local ones too', () => {
    const count = (text, property) => titles(catalog, { text, property }).length
    assert.deepEqual(
      [count('mills', DC + 'title'), count('mills', DCTERMS + 'title'), count('molinos', DCTERMS + 'alternative')],
      [1, 1, 0],
    )
    assert.deepEqual(
      [count('ines', DC + 'contributor'), count('ines', LOCAL + 'contributor.advisor'), count('ines', DC + 'creator')],
      [1, 1, 0],
    )
    assert.deepEqual(
      [count('rivers', DC + 'subject'), count('', DC + 'description'), count('x', EX + 'unknown')],
      [2, 2, 0],
    )
  })

  it('counts facets among the matches, narrows by them and pages', () => {
    const { total, facets } = catalog.search({ facets: { year: '1998' }, offset: 0, limit: 1 })
    assert.equal(total, 2)
    assert.deepEqual(facets, {
      type: [{ value: 'Article', count: 2 }],
      language: [{ value: 'spa', count: 2 }],
      year: [{ value: '1998', count: 2 }],
      subject: [{ value: 'Rivers', count: 1 }],
      creator: [],
      collection: [{ value: 'Tesis', count: 1 }],
    })
    assert.deepEqual(titles(catalog, { text: 'ebre', facets: { type: 'Book', collection: 'Tesis' } }), [
      'Historia del Ebre',
    ])
    assert.deepEqual([titles(catalog, { facets: { type: 'Map' } }), titles(catalog, { offset: 2 })], [[], ['Riego']])
  })

  it('counts the spellings of a type as one value', async () => {
    const types = [
      'Tesis doctoral||info:eu-repo/semantics/doctoralThesis',
      'http://purl.org/coar/resource_type/c_db06',
      'Libro',
    ]
    const path = await catalogOf(
      csv(`dc.identifier,dc.type\n${types.map((type, n) => `${EX}${n},${type}\n`).join('')}`),
    )
    const { total, facets } = reading(path, (typed) =>
      typed.search({ facets: { type: 'doctoral thesis' }, offset: 0, limit: 1 }),
    )
    assert.deepEqual([total, facets.type], [2, [{ value: 'Tesis doctoral', count: 2 }]])
  })

  it('finds words across more properties than the index has columns', async () => {
    const values = Array.from({ length: 120 }, (_, n) => `:p${n} "word${n}"`).join(' ; ')
    const path = await catalogOf(trig(`:a dc:title "A" ; ${values} . :b dc:title "B" ; :p110 "word1" .`))
    const found = (text, property) => reading(path, (wide) => titles(wide, { text, property }))
    assert.deepEqual([found('word1 word110'), found('word1'), found('word1', `${EX}p110`)], [['A'], ['A', 'B'], ['B']])
    await loadInto(path, trig(':a dc:title "A" .'))
    assert.deepEqual(found('word110'), [])
  })

  it('uses labels and refinements from elsewhere, even from a later load or an ontology', async () => {
    const ontology = trig(':tutor rdfs:subPropertyOf dc:creator .')
    const path = await catalogOf(trig(':a dc:title "A" ; :tutor :ana .'), { ontology })
    assert.deepEqual(await loadInto(path, trig(':ana rdfs:label "Ana Gil" .')), [0, 1, 0, 0])
    const { facets } = reading(path, (linked) =>
      linked.search({ text: 'gil', property: DC + 'creator', offset: 0, limit: 1 }),
    )
    assert.deepEqual(facets.creator, [{ value: 'Ana Gil', count: 1 }])
  })
})

describe('what is withheld', () => {
  const everything = (catalog) =>
    JSON.stringify(
      [
        catalog.record(catalog.entryBySubject(`${EX}1`)),
        [...catalog.records()],
        [...catalog.propertyCounts()],
        catalog.localTerms(),
      ],
      (key, value) => (key === 'columns' ? undefined : value),
    )

  for (const options of [{}, { infer: true }, { dumbDown: true, withhold: false }]) {
    it(`neither shows nor matches after a load with ${JSON.stringify(options)}`, async () => {
      const path = await catalogOf(csv(SHEET), options)
      reading(path, (catalog) => {
        assert.doesNotMatch(everything(catalog), /ana@|Pau|Staff|provenance/)
        for (const property of [undefined, DC + 'description', LOCAL + 'description.provenance']) {
          assert.deepEqual(titles(catalog, { text: 'pau', property }), [])
        }
        assert.deepEqual(titles(catalog, { text: 'ana@example.org' }), [])
        assert.equal(catalog.info().triples, [...catalog.records()].flatMap(({ statements }) => statements).length)
      })
      const open = (catalog) => [/Pau/.test(everything(catalog)), titles(catalog, { text: 'pau' })]
      assert.deepEqual(reading(path, open, { withhold: false }), [true, ['Molinos']])
    })
  }

  it('takes its value nodes along, unless something public uses them too', async () => {
    const path = await catalogOf(
      trig(
        `:1 dc:title "A" ; <${LOCAL}notes> [ rdf:value [ rdfs:label "secret" ] ], _:x . :2 dc:subject _:x . _:x rdf:value "open" .`,
      ),
    )
    const shown = reading(path, (catalog) => JSON.stringify([...catalog.records()].map(({ statements }) => statements)))
    assert.deepEqual([shown.includes('secret'), shown.includes('"open"')], [false, true])
  })
})
