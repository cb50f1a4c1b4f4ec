import assert from 'node:assert/strict'
import fc from 'fast-check'
import { Parser } from 'n3'
import { outputPrefixes, readBatches } from '../../../src/formats/batches.js'
import { Statement } from '../../../src/model/statement.js'
import { blankNode, namedNode } from '../../../src/model/terms.js'
import { readAll, writeAll } from '../../support/formats.js'
import { assertSameGraph, graphs, toOneRecord, toRecords } from '../../support/graphs.js'

const prefixes = outputPrefixes(undefined, { '': 'http://example.org/', oai: 'http://www.openarchives.org/OAI/2.0/' })

async function readInBlocks(bytes, cuts, format) {
  const ends = [...cuts.map((cut) => cut % (bytes.length + 1)).sort((a, b) => a - b), bytes.length]
  async function* blocks() {
    for (const [index, end] of ends.entries()) yield bytes.subarray(ends[index - 1] ?? 0, end)
  }
  const all = { records: [], diagnostics: [] }
  try {
    for await (const batch of readBatches(
      { name: 'in', blocks },
      { file: 'in', scope: 'b', format, encoding: 'utf-8' },
    )) {
      all.records.push(...batch.records)
      all.diagnostics.push(...batch.diagnostics)
    }
  } catch (error) {
    assert.equal(error.name, 'DckitError')
    all.fault = [error.code, error.place]
  }
  return all
}

for (const format of ['turtle', 'trig', 'ntriples', 'nquads']) {
  const arbitrary = graphs({ namedGraphs: format === 'trig' || format === 'nquads' })

  describe(`${format} written and read`, () => {
    it('keeps the graph, for dckit and for n3 alone', async () => {
      const property = fc.asyncProperty(
        arbitrary,
        fc.constantFrom(toRecords, toOneRecord),
        async (statements, group) => {
          const { text, diagnostics } = await writeAll(group(statements), format, { prefixes })
          assert.deepEqual(diagnostics, [])
          assertSameGraph(new Parser({ format }).parse(text), statements)
          const read = await readAll(text, format)
          assertSameGraph(read.statements, statements)
          // Now the reader has said which records share no blank node.
          assertSameGraph(new Parser({ format }).parse((await writeAll(read.records, format)).text), statements)
        },
      )
      await fc.assert(property, { seed: 7, numRuns: 150 })
    })

    it('gives the same records, places and faults wherever the input is cut', async () => {
      const cuts = fc.array(fc.nat(5000), { minLength: 1, maxLength: 30 })
      const endings = fc.constantFrom('', '<a:b> <a:b> "open\n', '<a:b> <a:b> <a b> .\n', '<a:b> <a:b>')
      const property = fc.asyncProperty(
        arbitrary,
        cuts,
        endings,
        fc.boolean(),
        async (statements, at, ending, crlf) => {
          const text = (await writeAll(toOneRecord(statements), format, { prefixes })).text + ending
          const bytes = Buffer.from(crlf ? text.replaceAll('\n', '\r\n') : text)
          assert.deepEqual(await readInBlocks(bytes, at, format), await readInBlocks(bytes, [], format))
        },
      )
      await fc.assert(property, { seed: 7, numRuns: 100 })
    })

    it('keeps a chain of blank nodes that is deeper than any reader would nest', async () => {
      const next = namedNode('x:next')
      const chain = Array.from(
        { length: 5000 },
        (_, n) => new Statement(blankNode(`n${n}`), next, blankNode(`n${n + 1}`)),
      )
      const { statements } = await readAll((await writeAll(toOneRecord(chain), format)).bytes, format)
      const successors = new Map(statements.map(({ subject, object }) => [subject.value, object.value]))
      let length = 0
      for (let label = statements[0].subject.value; successors.has(label); label = successors.get(label)) length++
      assert.deepEqual([statements.length, length], [5000, 5000])
    })
  })
}
