import assert from 'node:assert/strict'
import { DC, DCTERMS } from '../../src/model/namespaces.js'
import { LANGUAGES } from '../../src/support/message.js'
import { Hierarchy } from '../../src/vocabulary/hierarchy.js'
import { nameKey } from '../../src/vocabulary/name-tables.js'
import { allTerms, asElement, ELEMENTS, findTerm, labelOf } from '../../src/vocabulary/ontology.js'
import { EX, short, statementsOf } from './support.js'

describe('the ontology', () => {
  it('labels and defines every term in three languages', () => {
    assert.equal(allTerms().length, 15 + 55 + 22 + 12 + 9 + 12)
    for (const { iri, definitions } of allTerms()) {
      assert.equal(new Set(LANGUAGES.map((language) => definitions[language])).size, 3, iri)
    }
    assert.deepEqual(findTerm(DCTERMS + 'title').labels, { en: 'Title', es: 'Título', ca: 'Títol' })
  })

  for (const kind of ['property', 'class', 'scheme']) {
    it(`gives no spelling to more than one ${kind}`, () => {
      const owners = new Map()
      for (const term of allTerms().filter((candidate) => candidate.kind.endsWith(kind))) {
        for (const key of [term.name, ...term.aliases, ...term.slips].map(nameKey)) {
          assert.equal(owners.get(key) ?? asElement(term.iri), asElement(term.iri), key)
          owners.set(key, asElement(term.iri))
        }
      }
    })
  }

  it('pairs the reciprocal relations both ways', () => {
    const paired = allTerms().filter(({ reciprocal }) => reciprocal)
    assert.equal(paired.length, 12)
    for (const { iri, reciprocal } of paired) assert.equal(findTerm(reciprocal).reciprocal, iri)
    assert.equal(findTerm(DCTERMS + 'isPartOf').reciprocal, DCTERMS + 'hasPart')
  })

  it('groups the elements and their refinements', () => {
    const size = (label) => ELEMENTS.filter((iri) => findTerm(iri).group.labels.en === label).length
    assert.deepEqual(['Content', 'Intellectual property', 'Instantiation'].map(size), [7, 4, 4])
    assert.equal(findTerm(DCTERMS + 'license').group.labels.es, 'Propiedad intelectual')
    assert.equal(findTerm(DCTERMS + 'audience').group, undefined)
  })

  it('says which schemes qualify a property', () => {
    assert.deepEqual(findTerm(DCTERMS + 'format').schemes, [DCTERMS + 'IMT'])
    assert.deepEqual(findTerm(DCTERMS + 'medium').schemes, [])
  })

  it('calls other terms by their local or short name', () => {
    assert.equal(labelOf('urn:dckit:local-terms:date.accessioned', 'es'), 'date.accessioned')
    assert.equal(labelOf(DC + 'titel', 'ca'), 'dc:titel')
  })
})

describe('Hierarchy', () => {
  const knowing = (turtle) => {
    return new Hierarchy().with(statementsOf(turtle))
  }

  it('has a route for all but nine of DCMI’s properties', () => {
    const hierarchy = new Hierarchy()
    const stranded = allTerms().filter(({ iri, kind }) => kind === 'property' && !hierarchy.elementOf(iri))
    assert.equal(
      stranded.map(({ name }) => name).join(' '),
      'audience mediator educationLevel provenance rightsHolder instructionalMethod accrualMethod accrualPeriodicity accrualPolicy',
    )
  })

  it('breaks a tie in the order of the element set', () => {
    for (const parents of ['dc:contributor, dc:creator', 'dc:creator, dc:contributor']) {
      assert.equal(knowing(`ex:a rdfs:subPropertyOf ${parents} .`).elementOf(EX + 'a'), DC + 'creator')
    }
  })

  it('walks cycles, and keeps an element as itself', () => {
    const hierarchy = knowing(`ex:a rdfs:subPropertyOf ex:b . ex:b rdfs:subPropertyOf ex:a, dc:creator .
      dc:creator rdfs:subPropertyOf dc:title .`)
    assert.deepEqual(hierarchy.ancestors(EX + 'a').map(short), ['ex:b', 'dc:creator', 'dc:title'])
    assert.equal(hierarchy.elementOf(DC + 'creator'), DC + 'creator')
  })

  it('gives a new hierarchy for new refinements, and stays as it was', () => {
    const hierarchy = new Hierarchy()
    const declaration = statementsOf('ex:a rdfs:subPropertyOf dcterms:issued .')
    const wider = hierarchy.with(declaration)
    assert.equal(wider.elementOf(EX + 'a'), DC + 'date')
    assert.deepEqual(wider.descendants(DCTERMS + 'issued'), [EX + 'a'])
    assert.equal(wider.with(declaration), wider)
    assert.equal(hierarchy.elementOf(EX + 'a'), undefined)
    assert.deepEqual(hierarchy.descendants(DCTERMS + 'issued'), [])
  })
})
