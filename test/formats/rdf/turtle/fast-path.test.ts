import assert from 'node:assert/strict'
import fc from 'fast-check'
import { isChunk, readBatches } from '../../../../src/formats/batches.js'
import { CHUNK_BYTES } from '../../../../src/formats/format.js'
import { StatementGrouper } from '../../../../src/formats/rdf/grouper.js'
import { Rdf11Parser } from '../../../../src/formats/rdf/turtle/parser.js'
import { isAnonymous } from '../../../../src/formats/rdf/blank-nodes.js'
import { reader } from '../../../../src/formats/rdf/turtle/reader.js'
import { memorySource } from '../../../../src/formats/source.js'
import { RDF } from '../../../../src/model/namespaces.js'
import { asData, damaged, drain, FUZZ_RUNS, joined, mostly, several } from '../../../support/fuzz.js'

const HEAD = `@prefix : <http://e.org/> .\nPREFIX a: <http://e.org/a#>\n@prefix rdf: <${RDF}> .\n@base <http://e.org/b/c> .\n`

const rarely = (usual, unusual) => mostly(usual, unusual, 150)
const names = rarely(
  [
    ':a',
    'a:b',
    ':',
    '<x:a>',
    '<http://e.org/ñ#[😀>',
    ':a.b',
    ':1-ñ',
    ':a\\(b\\#',
    ':%41:',
    '<../d>',
    '<#e>',
    '<>',
    ':a.base',
  ],
  ['no:a', ':a.', ':-a', ':%4', ':中', '<x:a b>', '<x:\\u00f1>', 'rdf:langString', 'true:a', ':a\\.', 'a', '<<'],
)
const labels = rarely(['_:a', '_:1-b_'], ['_:a.b', '_:ñ', '_:'])
const gaps = rarely([' ', ' ', '\t', '\n  ', '\r\n', ' # "[ .\n'], ['', '\r', '\f', '\u00a0', ' #\r'])
const characters = rarely(
  ['a', ' ', 'ñ', '😀', '#', '[(<', ' .', '\\"', "\\'", '\\\\', '\\n', '\\u00F1', '\\U0001F600', '\0'],
  ['"', "'", '\\', '\n', '\r', '\\/', '\\u12', '\\uD83D', '\\U00110000'],
)
const longText = several(fc.oneof(characters, fc.constantFrom('.\n', '\r\n', '"a', "''a")), '', 0, 4)
const strings = fc.oneof(
  ...['"', "'"].flatMap((quote) => [
    joined(quote, several(characters, '', 0, 3), quote),
    joined(quote.repeat(3), longText, quote.repeat(3)),
  ]),
)
const suffixes = fc.oneof(
  rarely(['', '@es', '@en-GB'], ['@', '@en_us', '@version', '@abcdefghi', '@ar--rtl', ' @es', '^^ :a', '@prefix']),
  joined('^^', names),
)
const bare = rarely(['1', '-2.5', '+3e4', '1.0E-2', 'true', 'false'], ['.5', '1.', '1.e3', '1e', 'TRUE', '1a'])
const { properties, nodes, lists } = fc.letrec((tie) => ({
  values: fc.oneof(
    { maxDepth: 3, depthSize: 'small' },
    names,
    labels,
    bare,
    joined(strings, suffixes),
    tie('nodes'),
    tie('lists'),
  ),
  properties: joined(
    several(
      joined(
        fc.oneof(names, fc.constant('a')),
        gaps,
        several(joined(tie('values'), fc.oneof(gaps, fc.constant(''))), ',', 1, 2),
      ),
      '; ',
      1,
      2,
    ),
    rarely(['', '', ';'], [';;', ',']),
  ),
  nodes: fc.oneof(fc.constantFrom('[]', '[ ]'), joined('[', gaps, tie('properties'), ']')),
  lists: joined('(', several(joined(tie('values'), gaps), '', 0, 2), ')'),
}))
const stops = rarely(['.\n', ' .\n', '.\r\n', ' . # note\n', '. '], ['.', '', '..\n', '.\r', '. \r \n'])
const weighted = (weight, arbitrary) => ({ weight, arbitrary })
const sentences = fc.oneof(
  weighted(20, joined(fc.oneof(weighted(6, names), labels, nodes), gaps, properties, stops)),
  joined(nodes, stops),
  joined(lists, gaps, properties, stops),
  fc.constantFrom('@prefix : <http://f.org/> .\n', 'prefix a: <g/>\n', 'BASE <h/>\n', '\n', '# note\n'),
)
const turtle = several(damaged(sentences, 30), '', 1, 5)
const trig = several(
  fc.oneof(turtle, joined(fc.constantFrom('{', ':g {\n', 'GRAPH _:g {'), turtle, mostly(['}\n'], ['']))),
  '',
  1,
  2,
)

function byN3(text, settings) {
  const grouper = new StatementGrouper(isAnonymous)
  const parser = new Rdf11Parser(settings, { onStatements: (all) => all.forEach((one) => grouper.add(one)) })
  try {
    parser.write(text)
    parser.end()
    return asData({ records: grouper.end() })
  } catch (fault) {
    return asData({ records: grouper.end(), fault })
  }
}

const settingsFor = (format) => ({ file: 'in', scope: 'b', format, encoding: 'utf-8' })

describe('the fast path for Turtle', () => {
  for (const [format, documents] of Object.entries({ turtle, trig })) {
    it(`agrees with n3 on ${format}, in terms, places, records and faults`, async () => {
      const settings = settingsFor(format)
      const { write } = Rdf11Parser.prototype
      let [all, slow] = [0, 0]
      const property = fc.asyncProperty(documents, async (body) => {
        const expected = byN3(HEAD + body, settings)
        Rdf11Parser.prototype.write = function (text) {
          if (!expected.fault) slow += text.length
          write.call(this, text)
        }
        const read = await drain(readBatches(memorySource('in', HEAD + body), settings))
        Rdf11Parser.prototype.write = write
        if (!expected.fault) [all, slow] = [all + body.length, slow - HEAD.length]
        assert.deepEqual(read, expected)
      })
      await fc.assert(property, { seed: 19, numRuns: FUZZ_RUNS })
      assert.ok(all > 2000 && slow < 0.8 * all, `n3 read ${slow} of ${all} characters`)
    })
  }

  it('gives the same in chunks as n3 gives in one piece', async () => {
    const settings = settingsFor('turtle')
    const padding = `#${'-'.repeat(CHUNK_BYTES / 2)}\n`
    let chunks = 0
    const property = fc.asyncProperty(fc.array(turtle, { minLength: 3, maxLength: 3 }), async (bodies) => {
      const pieces = bodies.map((body, n) => `${n === 0 ? HEAD : ''}${padding}${body}\n:s${n} :p [] .\n:t${n} :p 1 .\n`)
      async function* blocks() {
        for (const piece of pieces) yield Buffer.from(piece)
      }
      const source = { name: 'in', blocks }
      assert.deepEqual(await drain(readBatches(source, settings)), byN3(pieces.join(''), settings))
      await drain(
        (async function* () {
          for await (const item of reader.read(source, settings)) if (isChunk(item)) chunks++
          yield* []
        })(),
      )
    })
    await fc.assert(property, { seed: 19, numRuns: FUZZ_RUNS / 10, endOnFailure: true })
    assert.ok(chunks > 3, `only ${chunks} chunks`)
  })
})
