import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { Parser } from 'n3'
import { DCAM, RDF, RDFS, shortName } from '../../src/model/namespaces.js'
import ontologyFiles from '#shipped/ontology'
import { shippedGraph } from '../../src/platform/shipped-graph.js'
import { resolveName } from '../../src/vocabulary/names.js'
import { allTerms, findTerm } from '../../src/vocabulary/ontology.js'
import { sharedPath } from '../support/shared.js'

const read = (path) => readFileSync(sharedPath(path), 'utf8')

const STRUCTURE = [
  RDF + 'type',
  RDFS + 'subPropertyOf',
  RDFS + 'subClassOf',
  RDFS + 'range',
  RDFS + 'domain',
  DCAM + 'rangeIncludes',
  DCAM + 'domainIncludes',
  DCAM + 'memberOf',
]

const structureOf = (quads) =>
  quads
    .filter(({ subject, predicate }) => STRUCTURE.includes(predicate.value) && /^http:.*[^/]$/.test(subject.value))
    .map(({ subject, predicate, object }) =>
      [subject, predicate, object].map(({ value }) => shortName(value)).join(' '),
    )

describe('the ontology, against DCMI’s own RDF', () => {
  const dcmi = ['elements', 'terms', 'type'].flatMap((name) =>
    new Parser().parse(read(`suites/dcmi/rdf/dublin_core_${name}.ttl`)),
  )
  const ours = ['properties', 'classes', 'schemes'].flatMap((name) => shippedGraph(ontologyFiles[`${name}.ttl`]))

  it('has the same structure, but for two ranges that are not classes in DCMI’s file', () => {
    const [theirs, own] = [structureOf(dcmi), structureOf(ours)]
    assert.deepEqual(theirs.filter((triple) => !own.includes(triple)).sort(), [
      'dcterms:coverage dcam:rangeIncludes dcterms:Period',
      'dcterms:format dcam:rangeIncludes dcterms:Extent',
    ])
    assert.deepEqual(own.filter((triple) => !theirs.includes(triple)).sort(), [
      'dcterms:coverage dcam:rangeIncludes dcterms:PeriodOfTime',
      'dcterms:format dcam:rangeIncludes dcterms:SizeOrDuration',
    ])
  })

  it('has DCMI’s English labels', () => {
    const labels = dcmi.filter(
      ({ subject, predicate }) => predicate.value === RDFS + 'label' && findTerm(subject.value),
    )
    assert.equal(labels.length, allTerms().length)
    const plain = (label) => label.replace(/\W/g, '').toLowerCase()
    for (const { subject, object } of labels)
      assert.equal(plain(findTerm(subject.value).labels.en), plain(object.value))
  })

  it('words its own definitions', () => {
    const theirs = new Set(dcmi.map(({ object }) => object.value))
    assert.deepEqual(
      allTerms().filter(({ definitions }) => theirs.has(definitions.en)),
      [],
    )
  })
})

describe('the labels of the source documents', () => {
  const unknown = (labels) => [...new Set(labels)].filter((label) => !('iri' in resolveName(label)))
  const matches = (file, pattern) =>
    Array.from(read(`sources/${file}.txt`).matchAll(pattern), ([, label]) => label.trim())

  it('reads every row of the Salamanca templates that is Dublin Core', () => {
    const guide = read('sources/usal-qualified-dc-2008.es.txt').replace(/<\/?i>/g, '')
    const rows = guide.slice(guide.indexOf('Elementos DC\tDatos')).split('\n')
    const labels = rows.map((row) => row.split('\t')[0].trim()).filter((label) => /^\p{L}/u.test(label))
    assert.ok(labels.length > 100)
    assert.deepEqual(
      unknown(labels).filter((label) => !/^(Element|Instituc|Comunidad|Subcomunidad|Colecc)/i.test(label)),
      [],
    )
  })

  it('reads the names of the elements in English and Catalan', () => {
    const labels = [...matches('dcmes-1.0.en', /^\d+\.(.+)$/gm), ...matches('dcmes-1.1.ca', /^\s*Element:(.+)$/gm)]
    assert.equal(labels.length, 30)
    assert.deepEqual(unknown(labels), [])
  })

  it('reads each Catalan qualifier as the term that it labels', () => {
    const pairs = [...read('sources/dcmi-qualifiers-2000.ca.txt').matchAll(/(?:Nom|Name): ([a-z]\w+)\s+Etiqueta:(.+)/g)]
    assert.equal(pairs.length, 24)
    for (const [, name, label] of pairs) assert.equal(shortName(resolveName(label).iri), `dcterms:${name}`)
  })
})
