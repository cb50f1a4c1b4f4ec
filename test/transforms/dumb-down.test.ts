import assert from 'node:assert/strict'
import fc from 'fast-check'
import { RecordGraph } from '../../src/model/graph.js'
import { Statement } from '../../src/model/statement.js'
import { dumbDown } from '../../src/transforms/dumb-down.js'
import { Hierarchy } from '../../src/vocabulary/hierarchy.js'
import { lines, recordOf, statementsOf } from '../vocabulary/support.js'

function run(record, options = {}) {
  const notices = []
  const notify = ({ problem, params }) => notices.push(`${problem.code} ${params.property} ${params.count}`)
  const simple = dumbDown(record, { hierarchy: new Hierarchy().with(record.declarations), notify, ...options })
  return { simple, values: lines(simple), notices }
}

const CASES = {
  'goes to the nearest element only': ['dcterms:creator "A" ; dcterms:source "B"', 'dc:creator A', 'dc:source B'],
  'drops schemes and keeps languages': [
    'dcterms:issued "1998"^^dcterms:W3CDTF ; dcterms:abstract "Hola"@es',
    'dc:date 1998',
    'dc:description Hola@es',
  ],
  'collapses repeats': ['dc:date "1998" ; dcterms:issued "1998"^^xsd:gYear', 'dc:date 1998'],
  'puts the title before its alternative': [
    'dcterms:alternative "B" ; dc:creator "C" ; dc:title "A"',
    'dc:title A',
    'dc:creator C',
    'dc:title B',
  ],
  'opens a value node': [
    'dc:subject [ rdfs:label "Label" ; rdf:value "575" ; dcam:memberOf dcterms:UDC ]',
    'dc:subject 575',
  ],
  'gives one label a language': [
    'dc:subject ex:s . ex:s skos:prefLabel "Mar"@es, "Sea"@en, "Océano"@es',
    'dc:subject Sea@en',
    'dc:subject Mar@es',
  ],
  'keeps an IRI that has no label': ['dcterms:isPartOf ex:whole . ex:whole dc:title "Whole"', 'dc:relation <ex:whole>'],
  'keeps an identifier that has one': ['dc:identifier ex:id . ex:id rdf:value "Link"', 'dc:identifier <ex:id>'],
  'reads rdfs:Literal and rdfs:value': [
    'dc:creator [ dc:source "urn:x:1" ; rdfs:Literal "A" ] ; dc:type [ rdfs:value "Text" ]',
    'dc:creator A',
    'dc:type Text',
  ],
  'falls back on a node’s source': ['dc:creator [ dc:source "urn:x:1" ]', 'dc:creator urn:x:1'],
  'names a person by parts': ['dc:creator [ foaf:givenName "Ana" ; foaf:familyName "Gil" ]', 'dc:creator Gil, Ana'],
  'opens containers and lists': [
    'dc:creator [ a rdf:Seq ; rdf:_10 "A" ; rdf:_2 "B" ] ; dc:subject ("x" [ rdf:value "y" ])',
    'dc:creator B',
    'dc:creator A',
    'dc:subject x',
    'dc:subject y',
  ],
  'ends on a cycle of values': ['dc:subject _:a . _:a rdf:value _:b . _:b rdf:value _:a'],
}

describe('dumbDown', () => {
  for (const [behaviour, [turtle, ...expected]] of Object.entries(CASES)) {
    it(behaviour, () => assert.deepEqual(run(recordOf(`ex:r ${turtle} .`)).values, expected))
  }

  it('puts the publication date first and a declared qualifier last', () => {
    const declarations = statementsOf('ex:accessioned rdfs:subPropertyOf dc:date .')
    const turtle =
      'ex:r ex:accessioned "2024" ; dcterms:available "2023", "2022" ; dc:date "1999" ; dcterms:issued "1998" .'
    const { simple, values } = run(recordOf(turtle, { declarations }))
    assert.deepEqual(
      values,
      [1998, 1999, 2023, 2022, 2024].map((year) => `dc:date ${year}`),
    )
    assert.equal(simple.declarations, undefined)
  })

  it('counts all that it leaves out', () => {
    const { values, notices } = run(
      recordOf('ex:r dcterms:audience "A" ; dc:creator [] ; dcterms:isPartOf [ dc:title "Whole" ; dc:date "1990" ] .'),
    )
    assert.deepEqual(values, ['dc:relation Whole'])
    assert.deepEqual(notices.sort(), [
      'dumb-down-left-out dcterms:audience 1',
      'dumb-down-nested dc:date 1',
      'dumb-down-no-text dc:creator 1',
    ])
  })

  it('finds a label elsewhere in the graph', () => {
    const graph = new RecordGraph(recordOf('ex:ana foaf:name "Ana" .'))
    assert.deepEqual(run(recordOf('ex:r dcterms:creator ex:ana .'), { graph }).values, ['dc:creator Ana'])
  })

  it('keeps only the fifteen when uninformed', () => {
    const { values, notices } = run(recordOf('ex:r dc:title "A" ; dcterms:issued "1998" .'), { uninformed: true })
    assert.deepEqual([values, notices], [['dc:title A'], ['dumb-down-uninformed dcterms:issued 1']])
  })

  it('keeps places', () => {
    const record = recordOf('ex:r dcterms:issued "1998" .')
    const [{ subject, predicate, object, graph }] = record.statements
    const read = new Statement(subject, predicate, object, graph, { file: 'a.xml', kind: 'text' }, 7, 3)
    const [derived] = run({ ...record, statements: [read] }).simple.statements
    assert.deepEqual(derived.place, { file: 'a.xml', line: 7, column: 3 })
    assert.equal(derived.original, read)
  })

  it('opens a long list and collapses its repeats', () => {
    const members = Array.from({ length: 20_000 }, (_, index) => `"${index % 500}"`)
    assert.equal(run(recordOf(`ex:r dc:subject (${members.join(' ')}) .`)).values.length, 500)
  })

  it('is idempotent, and gives the same values for any order of triples', () => {
    const triple = fc.tuple(
      fc.constantFrom('ex:r', 'ex:r', 'ex:v', '_:a', '_:b'),
      fc.constantFrom(
        'dc:date',
        'dcterms:issued',
        'dc:title',
        'dcterms:creator',
        'dc:identifier',
        'dcterms:audience',
        'rdf:value',
        'rdfs:label',
        'rdf:_1',
      ),
      fc.constantFrom('"x"', '"y"', '"x"@es', '"y"@es', '"x"^^dcterms:URI', 'ex:r', 'ex:v', '_:a', '_:b'),
    )
    const property = fc.property(fc.array(triple, { maxLength: 25, size: 'max' }), (triples) => {
      const record = recordOf(triples.map((terms) => `${terms.join(' ')} .`).join('\n'))
      const { simple, values } = run(record)
      assert.deepEqual(run(simple).values, values)
      assert.deepEqual(run({ ...record, statements: record.statements.toReversed() }).values.sort(), values.sort())
    })
    fc.assert(property, { seed: 1, numRuns: 300 })
  })
})
