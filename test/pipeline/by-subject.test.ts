import assert from 'node:assert/strict'
import fc from 'fast-check'
import { DC, RDF } from '../../src/model/namespaces.js'
import { MemorySink } from '../../src/model/output.js'
import { MergedGraph } from '../../src/pipeline/modes/merged-graph.js'
import { makePlan } from '../../src/pipeline/plan.js'
import { Run } from '../../src/pipeline/run.js'
import { scratchFile } from '../support/cli.js'
import { FUZZ_RUNS, mostly } from '../support/fuzz.js'

const shapes = scratchFile(
  'dates.ttl',
  `@prefix sh: <http://www.w3.org/ns/shacl#> . @prefix dc: <${DC}> .
  <urn:s:S> sh:targetSubjectsOf dc:title ; sh:property [ sh:path dc:date ; sh:minCount 1 ; sh:pattern "^[0-9]+$" ] .
  <urn:s:V> sh:targetSubjectsOf <${RDF}value> ; sh:property [ sh:path <${RDF}value> ; sh:minLength 2 ] .`,
)
const subjects = mostly(['<x:a>', '<x:b>', '<x:ñ>', '_:a', '_:b.c'], ['<x:\\u0061>', ' <x:a>', '_:d'], 30)
const rests = mostly(
  [`<${DC}title> "A"@es .`, `<${DC}title> "A"@ES .`, `<${DC}date> "1" .`, `<${DC}date> "no" .`, `<${RDF}value> "?" .`],
  [`<${DC}creator> _:a .`, `<${DC}creator> _:b.c.`, `<${DC}relation> <x:b> .`, `<${DC}description> "B" .`],
  4,
)
const odd = fc.constantFrom(
  '',
  '# note',
  '<x:a> <x:p> "cut',
  '<x:a> <x:p> 1 . <x:b> <x:p> "2" .',
  `<x:z> <${DC}description> "B" .`,
  '<x:a> <x:p> <x:z> .',
)
const lines = fc.oneof({ weight: 25, arbitrary: fc.tuple(subjects, rests).map((both) => both.join(' ')) }, odd)

async function runAs(mode, content, options) {
  const sink = new MemorySink()
  const planner = async (...given) => ({ ...(await makePlan(...given)), mode })
  const result = await new Run({ name: 'a.nt', content }, { ...options, shapes, jobs: 1 }, { sink }, planner).complete()
  return { ...result, output: sink.bytes().toString() }
}

describe('N-Triples in any order', () => {
  const { load } = MergedGraph
  afterEach(() => (MergedGraph.load = load))

  it('gives the bytes and findings of the whole graph, mostly without making one', async () => {
    const scattered = ['<x:a>', '<x:b>', '<x:a>'].map((subject, n) => `${subject} <x:p> "${n}" .`)
    const runs = FUZZ_RUNS / 2
    let graphs = -runs
    MergedGraph.load = (...given) => (graphs++, load(...given))
    const options = fc.record({ onlyValid: fc.boolean(), fix: fc.boolean() })
    const property = fc.asyncProperty(fc.array(lines, { maxLength: 14, size: 'max' }), options, async (all, given) => {
      const content = [...scattered, ...all].join('\n')
      assert.deepEqual(await runAs('checked-stream', content, given), await runAs('whole-graph', content, given))
    })
    await fc.assert(property, { seed: 19, numRuns: runs })
    assert.ok(graphs < runs / 2, `${graphs} of ${runs} needed the whole graph`)
  })
})
