import assert from 'node:assert/strict'
import { isChunk } from '../../../../src/formats/batches.js'
import { reader } from '../../../../src/formats/rdf/ntriples/reader.js'
import * as messages from '../../../../src/formats/rdf/turtle/messages.js'
import { memorySource } from '../../../../src/formats/source.js'
import { LIMITS } from '../../../../src/model/limits.js'
import { readAll, writeAll } from '../../../support/formats.js'

const SETTINGS = { file: 'in', scope: 'b', format: 'ntriples' }
const TEXT = `"${'añ'.repeat(100)}"`

async function chunksOf(text) {
  const chunks = []
  for await (const item of reader.read(memorySource('in', text), SETTINGS)) if (isChunk(item)) chunks.push(item)
  return chunks
}

describe('the N-Triples reader', () => {
  it('reports each bad line, and reads the rest', async () => {
    const lines = [
      '<x:s> <x:p> "1" .',
      '<x:s> <x:p> <o> .',
      '',
      '# note',
      '<x:s> <x:p> "2"',
      '<x:s> <x:p> "3" <x:g> .',
      '@prefix x: <x:> .',
      '  <x:s><x:p>"4". # end',
    ]
    const { records, statements, diagnostics } = await readAll(lines.join('\r\n'), 'ntriples')
    assert.equal(records.length, 1)
    assert.deepEqual(
      statements.map(({ object, line, column }) => [object.value, line, column]),
      [
        ['1', 1, 13],
        ['4', 8, 13],
      ],
    )
    assert.deepEqual(
      diagnostics.map(({ problem, place }) => [problem.text, problem.severity, place.line, place.column]),
      [
        [messages.NOT_A_FULL_IRI.text, 'violation', 2, 13],
        [messages.ENDS_EARLY.text, 'violation', 5, 16],
        [messages.GRAPH_IN_TRIPLES.text, 'violation', 6, 17],
        [messages.TURTLE_IN_LINES.text, 'violation', 7, 1],
      ],
    )
  })

  it('refuses triple terms', async () => {
    const { diagnostics } = await readAll(
      '<x:s> <x:p> <<( <x:s> <x:p> <x:o> )>> .\n<< <x:s> <x:p> <x:o> >> <x:p> "1" .',
      'nquads',
    )
    assert.deepEqual(
      diagnostics.map(({ problem }) => problem.code),
      ['not-rdf-1.1', 'not-rdf-1.1'],
    )
  })

  it('warns of a legacy code page, and reads it', async () => {
    const { statements, diagnostics } = await readAll(Buffer.from('<x:s> <x:p> "Muñoz, José" .', 'latin1'), 'ntriples')
    assert.equal(statements[0].object.value, 'Muñoz, José')
    assert.equal(diagnostics.length, 1)
  })

  const LAYOUTS = {
    'with no blank node': (n) => [`<x:${n}> <x:p> ${TEXT}`, `<x:${n}> <x:q> ${TEXT}`, `<x:${n}> <x:r> "z"`],
    'whose value nodes follow': (n) => [`<x:${n}> <x:p> _:a${n}`, `_:a${n} <x:q> _:b${n}`, `_:b${n} <x:r> ${TEXT}`],
    'whose value nodes lead': (n) => [`_:b${n} <x:r> ${TEXT}`, `_:a${n} <x:q> _:b${n}`, `<x:${n}> <x:p> _:a${n}`],
    'whose subjects are blank': (n) => [`_:r${n} <x:p> ${TEXT}`, `_:a${n} <x:q> "y"`, `_:r${n} <x:r> _:a${n}`],
  }
  for (const [name, lines] of Object.entries(LAYOUTS)) {
    it(`cuts between records ${name}`, async () => {
      const chunks = await chunksOf(Array.from({ length: 5000 }, (_, n) => lines(n).join(' .\n') + ' .\n').join(''))
      assert.ok(chunks.length > 2)
      const records = chunks.flatMap((chunk) => reader.parse(chunk, SETTINGS).records)
      assert.deepEqual(
        records.map(({ statements }) => statements.map(({ line }) => line).join()),
        Array.from({ length: 5000 }, (_, n) => `${3 * n + 1},${3 * n + 2},${3 * n + 3}`),
      )
    })
  }

  it('cuts at a line when no record ever ends', async () => {
    const line = `<x:s> <x:p> ${TEXT} .\n`
    const chunks = await chunksOf(line.repeat(20_000))
    assert.equal(chunks.length, 3)
    assert.equal(
      chunks.reduce((lines, { bytes }) => lines + bytes.length / Buffer.byteLength(line), 0),
      20_000,
    )
    assert.ok(chunks.every(({ bytes }) => bytes.at(-1) === 10))
  })

  it('holds values and lines to the limits', async () => {
    const withValue = (length) => `<x:s> <x:p> "1" .\n<x:s> <x:p> "${'x'.repeat(length)}" .\n<x:s> <x:p> "2" .`
    const { statements, diagnostics } = await readAll(withValue(LIMITS.valueLength + 1), 'ntriples')
    assert.deepEqual([statements.length, diagnostics[0].problem.code], [2, 'value-too-long'])
    await assert.rejects(chunksOf(withValue(LIMITS.recordBytes)), {
      code: 'record-too-large',
      place: { file: 'in', line: 2 },
    })
  })
})

describe('the N-Quads writer', () => {
  it('writes a line for each statement, in their order, with accents as they are', async () => {
    const text = '<x:s> <x:q> "ñ\\n\\"\\u0000"@es-ES .\n<x:s> <x:p> "01"^^<x:t> <x:g> .\n<x:s> <x:q> <x:o> .\n'
    assert.equal((await writeAll((await readAll(text, 'nquads')).records, 'nquads')).text, text)
  })
})
