import assert from 'node:assert/strict'
import fc from 'fast-check'
import { dumbDown } from '../../../src/transforms/dumb-down.js'
import { Hierarchy } from '../../../src/vocabulary/hierarchy.js'
import { linesOf, recordOf } from '../value-records.js'
import { linkAll } from './link-all.js'

function link(records) {
  return linkAll(records, new Hierarchy().with(records.flatMap(({ declarations = [] }) => declarations)))
}

function linksTo(before, after) {
  const [records, expected] = [before, after].map((all) => [all].flat().map((turtle) => recordOf(turtle)))
  assert.deepEqual(link(records).map(linesOf), expected.map(linesOf))
  assert.deepEqual(link(records.toReversed()).toReversed().map(linesOf), expected.map(linesOf))
}

describe('linking', () => {
  it('uses dcterms, and types dates by their precision', () => {
    linksTo(
      ':a dc:title "1999"; dcterms:title "1999"; dc:date "1999", "1999-05"@es, "1999-05-02"^^dcterms:W3CDTF, "1999-05-02T10:00:00Z", "1999-05-02T10:00Z", "1999-02-30".',
      ':a dcterms:title "1999"; dcterms:date "1999"^^xsd:gYear, "1999-05"^^xsd:gYearMonth, "1999-05-02"^^xsd:date, "1999-05-02T10:00:00Z"^^xsd:dateTime, "1999-05-02T10:00Z", "1999-02-30".',
    )
  })

  for (const [element, text, iri] of [
    ['type', 'Still image', 'http://purl.org/dc/dcmitype/StillImage'],
    ['language', 'fra', 'http://id.loc.gov/vocabulary/iso639-2/fre'],
    ['language', 'cmn', 'http://lexvo.org/id/iso639-3/cmn'],
    ['format', 'application/pdf', 'https://www.iana.org/assignments/media-types/application/pdf'],
    ['rights', 'CC BY 4.0', 'https://creativecommons.org/licenses/by/4.0/'],
    ['relation', 'doi:10.1000/a<b>#', 'https://doi.org/10.1000/a%3Cb%3E%23'],
    ['source', 'hdl:10366/1', 'http://hdl.handle.net/10366/1'],
  ]) {
    it(`gives the ${element} ${text} an IRI, and dumb-down gives the text back`, () => {
      const before = `:a dc:${element} "${text}".`
      linksTo(before, `:a dcterms:${element} <${iri}>. <${iri}> rdf:value "${text}".`)
      const simple = dumbDown(link([recordOf(before)])[0], { hierarchy: new Hierarchy(), notify: () => {} })
      assert.deepEqual(linesOf(simple), linesOf(recordOf(before)))
    })
  }

  it('leaves what it cannot link without a guess or a loss', () => {
    const record = `:a dcterms:type "Tesina"; dcterms:language "en-US"; dcterms:medium "image/png"; dcterms:rights "CC BY";
      dcterms:format "text/html; charset=utf-8"; dcterms:relation "10366/1"; dcterms:description "http://example.org/";
      dcterms:creator "Roca, Ana (0000-0002-1825-0098)", "Roca, Ana; Puig, Pau 0000-0002-1825-0097".`
    linksTo(record, record)
  })

  it('keeps the query or fragment of a DOI or Handle address', () => {
    for (const address of ['https://doi.org/10.1000/182?locatt=mode:legacy', 'http://hdl.handle.net/10366/1#page=3']) {
      const whole = '<http://hdl.handle.net/10366/1> dcterms:identifier "hdl:10366/1".'
      linksTo([`:a dc:relation "${address}".`, whole], [`:a dcterms:relation <${address}>.`, whole])
    }
  })

  it('links an ORCID iD and keeps the name as its label', () => {
    const iri = '<https://orcid.org/0000-0002-1825-0097>'
    linksTo(
      ':a dc:creator "Roca, Ana (ORCID: 0000-0002-1825-0097)".',
      `:a dcterms:creator ${iri}. ${iri} rdfs:label "Roca, Ana".`,
    )
  })

  it('puts an IRI in the place of a value node', () => {
    linksTo(
      ':a dc:type _:n. _:n rdf:value "Text"; dcam:memberOf dcterms:DCMIType.',
      ':a dcterms:type dcmitype:Text. dcmitype:Text rdf:value "Text"; dcam:memberOf dcterms:DCMIType.',
    )
  })

  it('keeps identifiers as literals', () => {
    linksTo(
      '<https://hdl.handle.net/10366/1> dc:identifier "hdl:10366/1", "10.1000/182".',
      '<https://hdl.handle.net/10366/1> dcterms:identifier "hdl:10366/1", "10.1000/182"; owl:sameAs <https://doi.org/10.1000/182>.',
    )
  })

  it('links records by any identifier, and adds the reciprocal', () => {
    linksTo(
      [':a dcterms:isPartOf "DOI:10.1000/X"; dcterms:replaces :b.', ':b dcterms:identifier "10.1000/x".'],
      [
        ':a dcterms:isPartOf :b. :b rdf:value "DOI:10.1000/X". :a dcterms:replaces :b.',
        ':b dcterms:identifier "10.1000/x"; owl:sameAs <https://doi.org/10.1000/x>; dcterms:hasPart :a; dcterms:isReplacedBy :a.',
      ],
    )
  })

  it('links neither an ambiguous name nor a record to itself', () => {
    const records = [
      ':a dcterms:isPartOf "7", "a"; dcterms:identifier "a".',
      ':b dcterms:identifier "7".',
      ':c dcterms:identifier "7".',
    ]
    linksTo(records, records)
  })

  it('links records that have no IRI, and says that they share blank nodes', () => {
    const records = ['_:a dcterms:title "Part"; dcterms:isPartOf "7".', '_:b dcterms:identifier "7".']
    linksTo(records, [
      '_:a dcterms:title "Part"; dcterms:isPartOf _:b. _:b rdf:value "7".',
      '_:b dcterms:identifier "7"; dcterms:hasPart _:a. _:a rdf:value "Part".',
    ])
    assert.deepEqual(
      link(records.map((turtle) => recordOf(turtle))).map((record) => record.sharesBlankNodes),
      [true, true],
    )
  })

  it('does nothing the second time', () => {
    const properties = [
      'dc:identifier',
      'dc:relation',
      'dcterms:isPartOf',
      'dcterms:hasPart',
      'dc:type',
      'dc:date',
      'dc:language',
    ]
    const values = [
      '"1"',
      '"2"',
      '"10.1000/x"',
      '"doi:10.1000/X"',
      '"https://example.org/a"',
      ':b',
      ':z',
      '"Text"',
      '"2001"',
      '"es"',
    ]
    const pairs = fc.array(fc.tuple(fc.constantFrom(...properties), fc.constantFrom(...values)), { minLength: 1 })
    const input = fc
      .tuple(pairs, pairs, pairs, pairs)
      .map((all) =>
        [':a', ':b', '_:c', '_:d'].map(
          (subject, index) => `${subject} ${all[index].map((pair) => pair.join(' ')).join('; ')}.`,
        ),
      )
    const isIdempotent = (turtles) => {
      const once = link(turtles.map((turtle) => recordOf(turtle)))
      assert.deepEqual(link(once).map(linesOf), once.map(linesOf))
    }
    fc.assert(fc.property(input, isIdempotent), { seed: 1, numRuns: 300 })
  })
})
