import assert from 'node:assert/strict'
import fc from 'fast-check'
import { RecordGraph } from '../../src/model/graph.js'
import { CompiledShapes } from '../../src/shacl/compile.js'
import { GraphValidation } from '../../src/shacl/run.js'
import { shaclEngine } from '../../src/shacl/shacl-engine.js'
import { compileShapes } from '../../src/shacl/validator.js'
import { randomData, randomShapes } from './random.js'
import { indexOf, turtle, whole } from './support.js'

const LOCAL_TARGETS = ['sh:targetSubjectsOf :p, :q', 'sh:targetClass :C']
const TARGETS = [...LOCAL_TARGETS, 'sh:targetNode :a, 1', 'sh:targetObjectsOf :p; sh:targetSubjectsOf :q']
const RUNS = Number(process.env.SHACL_RUNS ?? 120)

/** `compare` returns how many results it compared, so that a generator that tests nothing is noticed. */
async function forRandomCases({ wild, tagged = true, targets = TARGETS }, compare) {
  let compared = 0
  const property = fc.asyncProperty(
    randomShapes({ wild, tagged, targets }),
    randomData({ wild, tagged }),
    async (shapes, data) => {
      compared += await compare(turtle(shapes), turtle(data))
    },
  )
  await fc.assert(property, { seed: 20260101, numRuns: RUNS })
  assert.ok(compared > RUNS / 4, `only ${compared} results were compared`)
}

function assertSame(actual, expected) {
  assert.deepEqual(whole(actual), whole(expected))
  return expected.length
}

describe('random shapes and data', () => {
  // Where the engines differ, the specification decides: pitfalls.test.ts has a case for each difference, and
  // shacl-engine-faults.ts the reason. The tame cases avoid those, so that shacl-engine can judge every constraint.
  for (const tagged of [false, true]) {
    it(`get the same results from shacl-engine left to judge every constraint, ${tagged ? 'with' : 'without'} language tags`, () =>
      forRandomCases({ wild: false, tagged }, async (shapes, data) => {
        const compiled = new CompiledShapes(shapes)
        const engine = shaclEngine(compiled, compiled.targets, { inParameter: () => false, inShape: () => false })
        const theirs = await engine(new GraphValidation(indexOf(data), compiled.steps), [])
        return assertSame(theirs, (await compileShapes(shapes)).validate(indexOf(data)))
      }))
  }

  it('get the same results from shacl-engine with its faults guarded, whatever they hold', () =>
    forRandomCases({ wild: true }, async (shapes, data) => {
      const theirs = await (await compileShapes(shapes, { engine: 'shacl-engine' })).validate(indexOf(data))
      return assertSame(theirs, (await compileShapes(shapes)).validate(indexOf(data)))
    }))

  it('get the same results in any order of triples, and with triples repeated', () =>
    forRandomCases({ wild: true }, async (shapes, data) => {
      const repeated = new RecordGraph({ subject: data[0].subject, statements: [...data.toReversed(), ...data] })
      const reversed = await compileShapes(shapes.toReversed())
      return assertSame(reversed.validate(repeated), (await compileShapes(shapes)).validate(indexOf(data)))
    }))

  it('get the same results record by record as on the whole graph, whenever reach allows it', () =>
    forRandomCases({ wild: true, targets: LOCAL_TARGETS }, async (shapes, data) => {
      const validator = await compileShapes(shapes)
      const { wholeGraph, beyondFocus } = validator.reach
      if (wholeGraph || beyondFocus === 'any') return 0
      // What a record links to may then say anything but what the shapes would read there.
      const isLinked = (node) => data.some(({ subject, object }) => object.equals(node) && !subject.equals(node))
      const kept = data.filter(({ subject, predicate }) => !(isLinked(subject) && beyondFocus.has(predicate.value)))
      const graph = indexOf(kept)
      const records = [...graph.subjects()].map((subject) => ({ subject, statements: graph.outgoing(subject) }))
      return assertSame(
        records.flatMap((record) => validator.validate(new RecordGraph(record))),
        validator.validate(graph),
      )
    }))
})
