import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { Parser } from 'n3'
import { OWL, RDF, SKOS } from '../../src/model/namespaces.js'
import { coarConcepts, coarStatements } from '../../src/vocabulary/coar.js'
import { sharedPath } from '../support/shared.js'

const COPIED = [SKOS + 'broader', SKOS + 'prefLabel', SKOS + 'altLabel']

function factsOf(quads, concepts) {
  const facts = quads.flatMap(({ subject, predicate, object }) => {
    if (!concepts.includes(subject.value)) return []
    if (predicate.value.endsWith('#expires') || predicate.value === OWL + 'deprecated') return `${subject.value} gone`
    if (!COPIED.includes(predicate.value) || !['en', 'es', 'ca', 'pt', undefined].includes(object.language)) return []
    return `${subject.value} ${predicate.value} ${object.value.trim()} ${object.language}`
  })
  return [...new Set(facts)].sort()
}

describe("ontology/coar, against COAR's own files", () => {
  for (const [kind, file, size] of [
    ['type', 'resource_types', 110],
    ['access', 'access_rights', 4],
    ['version', 'version_types', 8],
  ]) {
    it(`has the concepts, hierarchy and labels of ${file}, and no definition`, () => {
      const theirs = new Parser().parse(readFileSync(sharedPath(`suites/coar/${file}.nt`), 'utf8'))
      const concepts = theirs.filter(({ object }) => object.value === SKOS + 'Concept').map((q) => q.subject.value)
      const ours = coarStatements(kind)
      assert.equal(concepts.length, size)
      assert.deepEqual([...coarConcepts(kind).keys()].sort(), concepts.sort())
      assert.deepEqual(factsOf(ours, concepts), factsOf(theirs, concepts))
      const allowed = [...COPIED, RDF + 'type', OWL + 'deprecated']
      assert.ok(ours.every(({ predicate }) => allowed.includes(predicate.value)))
    })
  }
})
