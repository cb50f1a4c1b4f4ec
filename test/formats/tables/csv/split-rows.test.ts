import assert from 'node:assert/strict'
import { parse } from 'csv-parse/sync'
import fc from 'fast-check'
import { chunkRows } from '../../../../src/formats/tables/csv/chunker.js'
import { splitRows } from '../../../../src/formats/tables/csv/split-rows.js'

function split(chunk) {
  const faults = []
  const rows = [...splitRows(chunk, ',', 'a', ({ problem, place }) => faults.push([problem.code, place]))]
  return { rows, faults }
}

const whole = (text) => split({ bytes: Buffer.from(text), line: 1, row: 1 })
const noise = fc.string({ unit: fc.constantFrom('a', 'ñ', ',', ',', '"', '"', '""', '\n', ' ', '\\'), maxLength: 30 })

describe('splitting CSV', () => {
  it('agrees with csv-parse on everything that csv-parse accepts', () => {
    const cell = fc.oneof(
      fc.constantFrom('', 'a', ' ñ '),
      noise.map((text) => `"${text.replaceAll('"', '""')}"`),
    )
    const table = fc.array(fc.array(cell, { minLength: 1 })).map((rows) => rows.map((row) => row.join(',')).join('\n'))
    let compared = 0
    const property = fc.property(fc.oneof(table, noise), (text) => {
      let expected
      try {
        expected = parse(text, { relax_column_count: true, record_delimiter: '\n' })
      } catch {
        return
      }
      compared++
      const { rows, faults } = whole(text)
      assert.deepEqual([rows.map(({ cells }) => cells), faults], [expected, []])
    })
    fc.assert(property, { seed: 2, numRuns: 1000 })
    assert.ok(compared > 500)
  })

  it('gives the same rows, places and faults wherever the bytes are cut', async () => {
    const property = fc.asyncProperty(noise, fc.integer({ min: 1, max: 9 }), async (text, size) => {
      async function* blocks() {
        for (let at = 0; at < text.length; at += size) yield Buffer.from(text.slice(at, at + size))
      }
      const chunks = []
      for await (const chunk of chunkRows(blocks(), ',', 'a')) chunks.push(split(chunk))
      const joined = { rows: chunks.flatMap(({ rows }) => rows), faults: chunks.flatMap(({ faults }) => faults) }
      assert.deepEqual(joined, whole(text))
    })
    await fc.assert(property, { seed: 3, numRuns: 1500 })
  })

  for (const [row, cells, codes] of [
    ['a, "b, c" ,d', ['a', 'b, c', 'd'], []],
    ['"Hamlet" again,"x, y"', ['"Hamlet" again', 'x, y'], []],
    ['say "no",x', ['say "no"', 'x'], []],
    ['"say \\"no\\"",x', ['say "no"', 'x'], []],
    ['5" disk,x', ['5" disk', 'x'], ['stray-quote']],
    ['"The "big" one, 2",x', ['The "big" one, 2', 'x'], ['stray-quote']],
    ['"He said, "no"",x', ['He said, "no"', 'x'], ['stray-quote']],
    ['"never closed,x', ['"never closed', 'x'], ['unclosed-quote']],
  ]) {
    it(`reads ${row} and the row after it`, () => {
      const { rows, faults } = whole(`${row}\nnext,"y, z"\n`)
      assert.deepEqual(
        rows.map((one) => one.cells),
        [cells, ['next', 'y, z']],
      )
      assert.deepEqual(
        faults,
        codes.map((code) => [code, { file: 'a', line: 1, column: 1, row: 1 }]),
      )
    })
  }
})
