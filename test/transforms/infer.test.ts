import assert from 'node:assert/strict'
import { infer } from '../../src/transforms/infer.js'
import { Hierarchy } from '../../src/vocabulary/hierarchy.js'
import { lines, recordOf, statementsOf } from '../vocabulary/support.js'

const inferred = (turtle, ontology = '') => infer(recordOf(turtle), new Hierarchy().with(statementsOf(ontology)))

describe('infer', () => {
  it('keeps the originals and adds the whole closure once', () => {
    assert.deepEqual(lines(inferred('ex:r dcterms:creator "A"@es ; dc:creator "A"@es .')), [
      'dcterms:creator A@es',
      'dc:creator A@es',
      'dcterms:contributor A@es',
      'dc:contributor A@es',
    ])
  })

  it('adds superclasses, also through a refinement of rdf:type', () => {
    const record = inferred('ex:r ex:kind dcmitype:StillImage .', 'ex:kind rdfs:subPropertyOf rdf:type .')
    assert.deepEqual(lines(record).slice(1), ['rdf:type <dcmitype:StillImage>', 'rdf:type <dcmitype:Image>'])
  })

  it('follows cycles, and adds nothing the second time', () => {
    const cycle = 'ex:a rdfs:subPropertyOf ex:b . ex:b rdfs:subPropertyOf ex:a, dc:title .'
    const record = inferred('ex:r ex:a "x" .', cycle)
    assert.deepEqual(lines(record), ['ex:a x', 'ex:b x', 'dc:title x'])
    assert.deepEqual(lines(infer(record, new Hierarchy())), lines(record))
  })

  it('keeps what it infers about a nested node on that node', () => {
    const { statements } = inferred('ex:r dc:relation [ dcterms:title "Whole" ] .')
    assert.equal(statements.at(-1).subject.termType, 'BlankNode')
    assert.equal(statements.at(-1).original.predicate.value, 'http://purl.org/dc/terms/title')
  })
})
