import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { Parser, Store } from 'n3'
import { convert, createValidator, validate } from '../../src/index.js'
import { SH } from '../../src/model/namespaces.js'
import { ROOT, scratchFile } from '../support/cli.js'
import { sharedPath } from '../support/shared.js'

const published = (path) => sharedPath(`suites/published-shapes/${path}`)
const CATALOGUE = 'data/destatis-catalog.rdf'
const EDM_RECORDS = ['flemish-newsreel', 'polish-newspaper', 'skara-brae'].map(
  (name) => `../../records/rdfxml/edm-${name}.xml`,
)

const SETS = {
  'dcat-ap-3.0.1': { data: [CATALOGUE], lenient: false },
  'nti-risp': { data: ['data/nti-risp-example.rdf', CATALOGUE], lenient: true },
  'dcat-ap-es': { data: ['data/dcat-ap-es-example.ttl', CATALOGUE], lenient: false },
  edm: { data: [...EDM_RECORDS, 'data/edm-classes.ttl'], lenient: true },
  skos: { data: ['data/physh.ttl', 'data/skos-classes.ttl'], lenient: false },
}

/** Jena would fetch the imports. In DCAT-AP-ES it stops at a sh:none, and at queries with two messages. */
const NOT_FOR_JENA = /^\S+ <http:\/\/www\.w3\.org\/(?:2002\/07\/owl#imports|ns\/shacl#(?:none|message))> .*$/gm
const FIELDS = ['value', 'focusNode', 'resultPath', 'sourceShape', 'sourceConstraintComponent', 'resultSeverity']

/** Each result of a W3C report as a line. Blank nodes have each engine's own labels. */
function resultsIn(quads) {
  const report = new Store([...quads])
  const text = (term) => (term?.termType === 'BlankNode' ? '[]' : term?.id)
  const line = (result) => {
    const [value, ...terms] = FIELDS.map((field) => text(report.getObjects(result, SH + field, null)[0]))
    // Where the query of a property shape binds no ?value, Jena supplies one.
    return [...terms, terms.includes(SH + 'SPARQLConstraintComponent') ? '' : value].join(' ')
  }
  return report
    .getObjects(null, SH + 'result', null)
    .map(line)
    .sort()
}

async function jenaResults(data, shapes) {
  const triples = async (input) => (await convert(input, { to: 'ntriples' })).text
  const files = [
    scratchFile('data.nt', await triples(data)),
    scratchFile('shapes.nt', (await triples(shapes)).replace(NOT_FOR_JENA, '')),
  ]
  const report = execFileSync(join(ROOT, 'bench/peer'), ['jena-shapes', ...files], {
    encoding: 'utf8',
    maxBuffer: 1 << 30,
  })
  return resultsIn(new Parser().parse(report))
}

describe('published shapes', function () {
  this.timeout(300_000)

  for (const [name, { lenient, ...set }] of Object.entries(SETS)) {
    it(`${name} gives Jena's results${lenient ? ', under --lenient' : ''}`, async () => {
      const [shapes, data] = [published(name), set.data.map(published)]
      if (lenient) await assert.rejects(createValidator({ shapes }), /With --lenient/)
      const validator = await createValidator({ shapes, lenient })
      const ours = resultsIn((await validator.validate(data)).dataset)
      assert.ok(ours.length > 0)
      assert.deepEqual(ours, await jenaResults(data, shapes))
      const { findings } = await validate(data, { shapes, lenient })
      assert.equal(findings.filter(({ focus }) => focus !== undefined).length, ours.length)
    })
  }
})
