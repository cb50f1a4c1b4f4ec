import assert from 'node:assert/strict'
import { emptyBatch } from '../../src/model/record.js'
import { RecordBuilder } from '../../src/records/builder.js'
import { Fields } from '../../src/records/fields.js'
import { normalizeLanguageTag } from '../../src/records/language-tag.js'
import { translate } from '../../src/support/message.js'
import { EX, lines, short } from '../vocabulary/support.js'

const ORIGIN = { file: 'test.csv', kind: 'table' }

function started(more = {}) {
  const settings = { file: ORIGIN.file, scope: 'b', format: 'csv', ...more }
  const [fields, batch] = [new Fields(settings), emptyBatch()]
  const builder = new RecordBuilder(fields, settings, batch)
  builder.start({ file: ORIGIN.file, line: 2 })
  return { fields, batch, builder }
}

/** Builds one record from `[header, cell, details]` triples. */
function build(cells, settings = {}, hints = {}) {
  const { fields, batch, builder } = started(settings)
  for (const [name, text, details] of cells) builder.addCell(fields.byName(name, ORIGIN, details), text)
  const record = builder.finish(hints)
  const notices = batch.diagnostics.map(({ problem, params }) => translate(problem.text, 'en', params))
  return { record, values: lines(record), notices, codes: batch.diagnostics.map(({ problem }) => problem.code) }
}

describe('record rules: properties', () => {
  it('reads a slip as meant, with a warning', () => {
    const { values, codes } = build([['dc:audience', 'Students']])
    assert.deepEqual([values, codes], [['dcterms:audience Students'], ['misspelt-term']])
  })

  it('declares an unknown qualifier once', () => {
    const { record, values, codes } = build([['dc.date.accessioned', '2023||2024']])
    assert.deepEqual(values, ['local:date.accessioned 2023', 'local:date.accessioned 2024'])
    assert.deepEqual(lines({ statements: record.declarations }), ['rdfs:subPropertyOf <dc:date>'])
    assert.deepEqual(codes, [])
  })

  it('keeps an unknown column, and names the nearest term and the --map line', () => {
    const { values, notices } = build([['Titel', 'A||B']], { base: EX })
    assert.deepEqual(values, ['ex:local-terms/Titel A', 'ex:local-terms/Titel B'])
    assert.equal(notices.length, 1)
    assert.match(notices[0], /`Titel,dc:title` maps it and `Titel,drop` drops it/)
  })

  it('gives an odd header a name that XML accepts', () => {
    assert.deepEqual(build([['2nd <copy>', 'A']]).values, ['local:_2nd__x3C_copy_x3E_ A'])
  })

  it('keeps a foreign element under its own IRI', () => {
    const { predicate, notice } = started().fields.byIri(EX, 'shelf', 'ex:shelf', ORIGIN)
    assert.deepEqual([short(predicate.value), notice.problem.code], ['ex:shelf', 'foreign-property'])
  })

  it('obeys --map', () => {
    const map = [
      { field: 'etiquetas', property: 'subject', language: 'es', separator: ';' },
      { field: 'Title', drop: true },
    ]
    const { values, codes } = build(
      [
        ['Etiquetas', 'a; b'],
        ['title', 'A'],
      ],
      { map },
    )
    assert.deepEqual([values, codes], [['dc:subject a@es', 'dc:subject b@es'], ['dropped-by-map']])
  })
})

describe('record rules: values', () => {
  it('trims, splits on || only, and drops empty values and repeats', () => {
    const { values } = build([
      ['creator', ' Gil, Ana; Paz || ||B'],
      ['dc:creator', 'B'],
    ])
    assert.deepEqual(values, ['dc:creator Gil, Ana; Paz', 'dc:creator B'])
  })

  it('collapses repeats in a large record', () => {
    const cell = Array.from({ length: 400 }, (_, index) => index % 150).join('||')
    assert.equal(build([['subject', cell]]).values.length, 150)
  })

  it('normalises language tags', () => {
    const tags = ['en_US', 'ZH-hant', '*', 'none', '', 'español'].map(normalizeLanguageTag)
    assert.deepEqual(tags, ['en-US', 'zh-Hant', '', '', '', undefined])
    assert.deepEqual(build([['title', 'A', { language: 'español' }]]).codes, ['bad-language-tag'])
  })

  it('takes a language from the header', () => {
    assert.deepEqual(build([['Description (fr)', 'Oui']]).values, ['dc:description Oui@fr'])
  })

  it('makes a syntax scheme a datatype, and keeps an unknown one as local', () => {
    const cells = [
      ['date', '1999', { scheme: 'W3C-DTF' }],
      ['source', 'x', { scheme: 'ISSN' }],
      ['source', 'x', { scheme: 'local:ISSN' }],
    ]
    assert.deepEqual(build(cells).values, ['dc:date 1999^^dcterms:W3CDTF', 'dc:source x^^local:ISSN'])
  })

  it('makes a vocabulary scheme a value node', () => {
    const { values } = build([['dc.subject.lcsh', 'Seas||Seas', { language: 'en' }]])
    assert.deepEqual(values, ['dc:subject []', 'rdf:value Seas@en', 'dcam:memberOf <dcterms:LCSH>'])
  })

  it('labels a link once, however many properties use it', () => {
    const { fields, builder } = started()
    for (const name of ['source', 'relation']) builder.addIri(fields.byName(name, ORIGIN), EX + 'a b', 'A')
    assert.deepEqual(lines(builder.finish()), ['dc:source <ex:a%20b>', 'rdf:value A', 'dc:relation <ex:a%20b>'])
  })
})

describe('record rules: the subject', () => {
  const subject = (identifiers, settings = {}, hints = {}) =>
    build(
      [
        ['title', 'A'],
        ['identifier', identifiers],
      ],
      settings,
      hints,
    ).record.subject
  const header = { identifier: 'oai:repo:1', sets: [] }

  it('follows the order of preference', () => {
    const hints = { canonical: EX + 'page', header }
    const chosen = [
      subject('hdl:10366/1', {}, { about: EX + 'about' }),
      subject(`${EX}a||10.1000/x||hdl:10366/1`, {}, hints),
      subject(`${EX}a||doi:10.1000/x`, {}, hints),
      subject(`T-1||urn:nbn:es:1||${EX}a`, {}, hints),
      subject('T-1', { base: EX }, hints),
      subject('T 1/2', { base: EX }, { header }),
      subject('T-1', {}, { header }),
    ]
    assert.deepEqual(
      chosen.map(({ value }) => short(value)),
      [
        'ex:about',
        'http://hdl.handle.net/10366/1',
        'https://doi.org/10.1000/x',
        'urn:nbn:es:1',
        'ex:page',
        'ex:T%201%2F2',
        'oai:repo:1',
      ],
    )
  })

  it('escapes a Handle or DOI, but not an address that only lacks its scheme', () => {
    for (const [identifier, iri] of [
      ['hdl:10366/1?a', 'http://hdl.handle.net/10366/1%3Fa'],
      ['hdl.handle.net/10366/1?show=full', 'http://hdl.handle.net/10366/1?show=full'],
      ['https://hdl.handle.net/10366/1?show=full', 'https://hdl.handle.net/10366/1?show=full'],
      ['doi:10.1000/50%', 'https://doi.org/10.1000/50%25'],
      ['dx.doi.org/10.1000/a%3Cb', 'https://doi.org/10.1000/a%3Cb'],
    ]) {
      assert.equal(subject(identifier).value, iri)
    }
  })

  it('is a blank node when nothing names the record', () => {
    assert.equal(subject('10366/1').termType, 'BlankNode')
    assert.equal(subject('', { base: EX }, { localId: ' ' }).termType, 'BlankNode')
  })

  it('prefers the record’s own address to its thumbnail’s', () => {
    const { record } = build([
      ['dc.identifier.thumbnail', EX + 'a.jpg'],
      ['dc.identifier.uri', EX + 'a'],
    ])
    assert.equal(record.subject.value, EX + 'a')
    assert.ok(record.statements.every((statement) => statement.subject === record.subject))
  })
})
