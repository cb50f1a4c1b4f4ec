import assert from 'node:assert/strict'
import fc from 'fast-check'
import { Parser } from 'n3'
import { convert, query } from '../../src/index.js'
import { MemorySink } from '../../src/model/output.js'
import { makePlan } from '../../src/pipeline/plan.js'
import { Processor } from '../../src/pipeline/processor.js'
import { Run } from '../../src/pipeline/run.js'
import { Selection } from '../../src/query/where/selection.js'
import { scratchFile } from '../support/cli.js'
import { assertSameGraph } from '../support/graphs.js'

const PREFIXES = `@prefix sh: <http://www.w3.org/ns/shacl#> . @prefix dc: <http://purl.org/dc/elements/1.1/> .
  @prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> .`
// A date that is no year, or an author named "?", is a violation; a missing title is only a warning.
const RULES = `${PREFIXES}
  <urn:s:S> sh:targetSubjectsOf dc:date ; sh:property [ sh:path dc:date ; sh:pattern "^[0-9]{4}$" ] ,
    [ sh:path dc:title ; sh:minCount 1 ; sh:maxCount 1 ; sh:severity sh:Warning ] .
  <urn:s:A> sh:targetSubjectsOf rdf:value ; sh:property [ sh:path rdf:value ; sh:minLength 2 ] .`
const INVERSE =
  '<urn:s:T> sh:targetSubjectsOf dc:date ; sh:property [ sh:path [ sh:inversePath dc:relation ] ; sh:maxCount 9 ] .'
const shapes = scratchFile('shapes.ttl', RULES)
const wholeGraphShapes = scratchFile('whole.ttl', RULES + INVERSE)
const AUTHORS = ['Pardo, Ana', 'Gil, Luis', '?']

const rows = fc.array(
  fc.record({
    id: fc.nat(5),
    title: fc.constantFrom('Uno', 'Dos', ''),
    date: fc.constantFrom('2019', '2020', 'ayer'),
    author: fc.nat(AUTHORS.length - 1),
    shared: fc.boolean(),
  }),
  { minLength: 1, maxLength: 6 },
)
const requests = fc.record({
  onlyValid: fc.boolean(),
  where: fc.constantFrom(undefined, 'date = 2020'),
  dumbDown: fc.boolean(),
})

const asTable = (all) => ({
  name: 'a.csv',
  content: ['identifier,title,date', ...all.map(({ id, title, date }) => `urn:x:${id},${title},${date}`)].join('\n'),
})

function asTurtle(all) {
  const named = (author) => `rdf:value "${AUTHORS[author]}"`
  const records = all.map(({ id, title, date, author, shared }) => {
    const creator = shared ? `_:a${author}` : `[ ${named(author)} ]`
    return `<urn:x:${id}> dc:date "${date}" ; dc:creator ${creator} ${title && `; dc:title "${title}"`} .`
  })
  const authors = new Set(all.filter(({ shared }) => shared).map(({ author }) => `_:a${author} ${named(author)} .`))
  return { name: 'a.ttl', content: [PREFIXES, ...records, ...authors].join('\n') }
}

/** Sends each task through the copying that a thread or a queue worker would put it through. */
function elsewhere(job) {
  const processor = Processor.load(structuredClone(job))
  const run = async (task) => {
    const copy = {
      ...structuredClone(task),
      chunk: { ...structuredClone(task.chunk), bytes: Buffer.from(task.chunk.bytes) },
    }
    return structuredClone(await (await processor).processTask(copy))
  }
  return { capacity: 2, run, close: async () => {} }
}

async function runAs(mode, input, { where, ...options }, remote?) {
  const sink = new MemorySink()
  const filter = where && new Selection([where], {})
  const planner = async (...given) => ({ ...(await makePlan(...given)), mode })
  const run = new Run(input, { ...options, shapes, to: 'ntriples', jobs: 1 }, { sink, filter, remote }, planner)
  const { findings, ...totals } = await run.complete()
  return {
    quads: new Parser().parse(sink.bytes().toString()),
    told: {
      ...totals,
      matches: filter?.matches,
      findings: findings.map(({ code, line, path, value }) => [code, line, path, value].join(' ')).sort(),
    },
  }
}

function assertAllSame([first, ...others]) {
  for (const other of others) {
    assert.deepEqual(other.told, first.told)
    assertSameGraph(other.quads, first.quads)
  }
}

const SEEDED = { seed: 13, numRuns: 60 }
const objects = (quads, name) =>
  quads.filter(({ predicate }) => predicate.value.endsWith(name)).map(({ object }) => object)

describe('every way through the input', () => {
  it('gives the same for a table, whose rows stay apart even when they share a subject', () =>
    fc.assert(
      fc.asyncProperty(rows, requests, async (all, request) => {
        const results = [await runAs('stream', asTable(all), request, elsewhere)]
        for (const mode of ['stream', 'checked-stream', 'whole-graph'])
          results.push(await runAs(mode, asTable(all), request))
        assertAllSame(results)
        const kept = all.filter(({ date }) => (request.where ? date === '2020' : !request.onlyValid || date !== 'ayer'))
        assert.deepEqual(
          objects(results[0].quads, 'date').map(({ value }) => value),
          kept.map(({ date }) => date),
        )
      }),
      SEEDED,
    ))

  it('gives the same for a graph, and keeps the authors of exactly the records that it keeps', () =>
    fc.assert(
      fc.asyncProperty(rows, requests, async (all, request) => {
        const results = [
          await runAs('whole-graph', asTurtle(all), request),
          await runAs('checked-stream', asTurtle(all), request),
        ]
        assertAllSame(results)
        const has = (id, test) => all.some((row) => row.id === id && test(row))
        const kept = all
          .filter(({ id }) => !request.where || has(id, ({ date }) => date === '2020'))
          .filter(
            ({ id }) =>
              !request.onlyValid || !has(id, ({ date, author }) => date === 'ayer' || AUTHORS[author] === '?'),
          )
        const { quads } = results[0]
        const nameOf = (author) => {
          const described = quads.filter(({ subject }) => subject.equals(author))
          return author.termType === 'Literal' ? author.value : described.map(({ object }) => object.value).join('+')
        }
        const written = quads.filter(({ predicate }) => predicate.value.endsWith('creator'))
        assert.deepEqual(
          new Set(written.map(({ subject, object }) => `${subject.value} ${nameOf(object)}`)),
          new Set(kept.map(({ id, author }) => `urn:x:${id} ${AUTHORS[author]}`)),
        )
        const mentioned = (node) => quads.some(({ object }) => object.equals(node))
        assert.ok(quads.every(({ subject }) => subject.termType === 'NamedNode' || mentioned(subject)))
      }),
      SEEDED,
    ))
})

describe('a record', () => {
  const sharing = asTurtle(['2019', '2020'].map((date, id) => ({ id, date, title: 'Uno', author: 0, shared: true })))

  it('has the description of a node that it shares, in a query and in a format of records', async () => {
    for (const where of ['date = 2020', 'date']) {
      const names = []
      for await (const { quads } of query(sharing, where)) names.push(objects(quads, 'value')[0]?.value)
      assert.deepEqual(names, where === 'date' ? [AUTHORS[0], AUTHORS[0]] : [AUTHORS[0]])
    }
    assert.equal((await convert(sharing, { to: 'qdc' })).text.match(/Pardo, Ana/g).length, 2)
  })

  it('is judged apart from another with its subject, under shapes that need the whole graph', async () => {
    const table = asTable(['2020', 'ayer'].map((date) => ({ id: 1, title: `De ${date}`, date })))
    const { text, findings } = await convert(table, { shapes: wholeGraphShapes, onlyValid: true, to: 'csv' })
    assert.deepEqual(text.match(/De \w+/g), ['De 2020'])
    assert.deepEqual(
      findings.map(({ code, line }) => `${code} ${line}`),
      ['pattern 3', 'duplicate-subject 3'],
    )
  })

  it('is kept by --only-valid when it has only warnings', async () => {
    const { text, counts } = await convert(asTable([{ id: 1, title: '', date: '2020' }]), { shapes, onlyValid: true })
    assert.deepEqual([counts.warning, counts.violation], [1, 0])
    assert.match(text, /"2020"/)
  })
})
