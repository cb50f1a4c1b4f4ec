import assert from 'node:assert/strict'
import fc from 'fast-check'
import { PlainLines } from '../../../../src/formats/rdf/ntriples/plain-lines.js'
import { readUnusualLine } from '../../../../src/formats/rdf/ntriples/unusual-line.js'
import { RDF } from '../../../../src/model/namespaces.js'
import { readAll } from '../../../support/formats.js'
import { joined, mostly as mostlyOf } from '../../../support/fuzz.js'

const mostly = (usual, ...unusual) => mostlyOf(usual, unusual)

const iris = mostly(
  ['<x:a>', '<x:ab>', '<http://e.org/ñ#😀>'],
  '<>',
  '<a>',
  '<x:a b>',
  '<x:\\u00f1>',
  '<x:{>',
  '<1:a>',
  `<${RDF}langString>`,
)
const resources = fc.oneof(iris, mostly(['_:a', '_:1-b_'], '_:a.b', '_:ñ', '_:-', '_:'))
const characters = mostly(
  ['a', ' ', 'ñ', '😀', '#', '> .', '\\"', '\\\\', '\\n', '\\u00F1', '\u2028'],
  ...['"', '\\', '\t', '\0', "\\'", '\\/', '\\u12', '\\uD83D\\uDE00', '\\U0001F600'],
)
const suffixes = fc.oneof(
  mostly(['', '@es', '@en-GB'], '@', '@en_us', '@version', '@abcdefghi', '@ar--rtl', ' @es'),
  iris.map((iri) => `^^${iri}`),
)
const literals = joined(
  fc.string({ unit: characters, maxLength: 5 }).map((text) => `"${text}"`),
  suffixes,
)
const gaps = mostly([' ', '\t'], '', '  ')
const graphs = fc.oneof(fc.constant(''), joined(gaps, resources))
const ends = mostly([' .', '.', '\t. '], '', ' ..', ' . # note', ' ;', ' .5')
const whole = joined(resources, gaps, iris, gaps, fc.oneof(literals, resources), graphs, ends)
const damaged = fc.tuple(whole, fc.nat(40)).map(([line, at]) => (line.slice(0, at) + line.slice(at + 1)).toWellFormed())
const documents = fc.array(fc.oneof({ weight: 5, arbitrary: whole }, damaged), { maxLength: 12 })

describe('the fast path for lines', () => {
  for (const format of ['ntriples', 'nquads']) {
    it(`agrees with n3 on ${format}, in terms, places and faults`, async () => {
      const settings = { file: 'in', scope: 'b', format }
      const byLine = (a, b) => a.line - b.line
      let taken = 0
      const property = fc.asyncProperty(documents, async (lines) => {
        const diagnostics = []
        const expected = lines.flatMap((line, index) =>
          readUnusualLine(line, index + 1, settings, (one) => diagnostics.push(one)),
        )
        const read = await readAll(lines.join('\n'), format, { ...settings, encoding: 'utf-8' })
        assert.deepEqual(structuredClone(read.statements.sort(byLine)), structuredClone(expected))
        assert.deepEqual(read.diagnostics, diagnostics)
        taken += lines.filter((line) => new PlainLines(settings).read(line, 0, 1)).length
      })
      await fc.assert(property, { seed: 11, numRuns: 1000 })
      assert.ok(taken > 500, `the fast path took only ${taken} lines`)
    })
  }
})
