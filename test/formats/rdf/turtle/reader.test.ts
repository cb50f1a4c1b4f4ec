import assert from 'node:assert/strict'
import { readBatches } from '../../../../src/formats/batches.js'
import * as messages from '../../../../src/formats/rdf/turtle/messages.js'
import { memorySource } from '../../../../src/formats/source.js'
import { LIMITS } from '../../../../src/model/limits.js'
import { termText } from '../../../../src/model/terms.js'
import { readAll } from '../../../support/formats.js'

const HEAD = '@prefix : <x:> .\n'
const read = (text, settings) => readAll(HEAD + text, 'turtle', settings)
const valuesOf = ({ statements }) => statements.map(({ object }) => termText(object))
const batchesOf = (text) => readBatches(memorySource('in', text), { file: 'in', scope: 'b', format: 'turtle' })

describe('the Turtle reader', () => {
  it('places each statement at its value, in the order of the source', async () => {
    const { statements } = await read(':s :p "ñ"@es, 7 ;\n  :q [ :r """a\nb"""^^:t ] ;\n  :l ( "x" 1 ), :o .')
    assert.deepEqual(
      statements.map(({ object, line, column }) => `${line}:${column} ${termText(object).replace(/.*#/, '')}`),
      ['2:7 ñ', '2:15 7', '3:6 _:b1', '3:11 a\nb', '5:6 _:b2', '5:8 x', '5:12 _:b3', '5:12 1', '5:14 nil', '5:17 x:o'],
    )
  })

  it('keeps lexical forms, the case of language tags, and line ends inside a long string', async () => {
    const batch = await read(':s :p +007, 1.50, 1E0, "x"@en-GB, """a\r\nb\rc""" .')
    assert.deepEqual(valuesOf(batch), ['+007', '1.50', '1E0', 'x', 'a\r\nb\rc'])
    assert.equal(batch.statements[3].object.language, 'en-GB')
  })

  it('labels blank nodes by the scope and the source alone', async () => {
    const text = ':s :p _:a.b, [], _:1 .'
    assert.deepEqual(valuesOf(await read(text)), ['_:b_a_2e_b', '_:b1', '_:b_1'])
    assert.deepEqual(valuesOf(await read(text, { scope: 'f1b' })), ['_:f1b_a_2e_b', '_:f1b1', '_:f1b_1'])
  })

  it('knows that a node in brackets is not shared', async () => {
    const { records } = await read(':a :p [ :q ( 1 ) ] . [ :p 1 ] :q 2 . :b :p _:x .')
    assert.deepEqual(
      records.map(({ subject, statements, sharesBlankNodes }) => [
        termText(subject),
        statements.length,
        sharesBlankNodes,
      ]),
      [
        ['x:a', 4, false],
        ['_:b3', 2, false],
        ['x:b', 1, true],
      ],
    )
  })

  it('gives the prefixes as last declared', async () => {
    const batch = await read(':s :p 1 . PREFIX : <y:> PREFIX constructor: <z:> :s :p constructor:o .')
    assert.deepEqual(batch.prefixes, { '': 'y:', constructor: 'z:' })
  })

  it('resolves a relative IRI against @base, else --base, else the address of the file', async () => {
    const documentIri = 'file:///data/in.ttl'
    const both = { documentIri, base: 'http://flag/' }
    assert.deepEqual(valuesOf(await read('@base <http://own/> . :s :p <o> .', both)), ['http://own/o'])
    assert.deepEqual(valuesOf(await read(':s :p <o> .', both)), ['http://flag/o'])
    assert.deepEqual(valuesOf(await read(':s :p <o> .', { documentIri })), ['file:///data/o'])
    assert.deepEqual(valuesOf(await read('@base <http://own/> . :s :p <o> .')), ['http://own/o'])
  })

  it('reads a file the same with a byte-order mark, in UTF-16, or with CRLF', async () => {
    const text = `${HEAD}:s :p\n  "añil" .\n`
    const { records } = await readAll(text, 'turtle')
    for (const saved of [`\ufeff${text}`, Buffer.from(`\ufeff${text}`, 'utf16le'), text.replaceAll('\n', '\r\n')]) {
      assert.deepEqual((await readAll(saved, 'turtle')).records, records)
    }
  })

  it('streams a large file in whole records', async () => {
    const text = HEAD + Array.from({ length: 6000 }, (_, n) => `:s${n} :p [ :q "${'x'.repeat(200)}" ] .\n`).join('')
    const sizes = []
    for await (const { records } of batchesOf(text))
      sizes.push(records.filter((one) => one.statements.length === 2).length)
    assert.ok(sizes.length >= 3)
    assert.equal(
      sizes.reduce((sum, size) => sum + size),
      6000,
    )
  })

  it('gives the records before a fault', async () => {
    for (const fault of [':c :p 1, ;', '%']) {
      const batches = batchesOf(`${HEAD}:a :p 1 . :b :p 2 . ${fault}\n`)
      assert.equal((await batches.next()).value.records.length, 2)
      await assert.rejects(batches.next(), { code: 'rdf-syntax' })
    }
  })

  const FAULTS = [
    [':a :b :c\n:d :e :f .', 'MISSING_PUNCTUATION', 3, 1, ':d'],
    [':a :b "say "no" now" .', 'MISSING_PUNCTUATION', 2, 13, 'no"'],
    [':a :b :c\n\n', 'ENDS_EARLY', 2, 9, 'full stop'],
    [':a dc:title 1 .', 'UNDECLARED_PREFIX', 2, 4, '@prefix dc: <http://purl.org/dc/elements/1.1/> .'],
    [':a :b "x"@en_us .', 'BAD_LANGUAGE_TAG', 2, 13, '@en_us'],
    [':a :b "x"@castellano .', 'BAD_LANGUAGE_TAG', 2, 10, '@castellano'],
    [
      ':a :b "x"^^<http://www.w3.org/1999/02/22-rdf-syntax-ns#langString> .',
      'UNTAGGED_LANG_STRING',
      2,
      12,
      'langString',
    ],
    [':a :b <http://a b> .', 'BAD_IRI', 2, 7, '<http://a b>'],
    [':a :b </o> .', 'NO_BASE', 2, 7, '</o>'],
    [':a :b "C:\\dir" .', 'BAD_ESCAPE', 2, 7, '\\d'],
    [':a :b "\\u00f1\\uD800" .', 'BAD_ESCAPE', 2, 7, '\\uD800'],
    [':a :b "open .\n:c :d "e" .', 'UNCLOSED_STRING', 2, 7, '"open'],
    [':a :b """open .\n:c :d "e" .', 'BAD_LONG_STRING', 2, undefined, '"""open'],
    [':a :b [ :c 1 ;\n.', 'UNCLOSED_BRACKET', 2, 7, 'line 3'],
    [':a :b\u00a0:c .', 'UNEXPECTED', 2, 6, 'U+00A0'],
    [':a :b :c .\n\x1a', 'UNEXPECTED', 3, 1, 'U+001A'],
    [':g { :a :b :c }', 'GRAPH_IN_TRIPLES', 2, 4, '--from trig'],
    ['<< :a :b :c >> :d 1 .', 'BEYOND_RDF_11', 2, 1, '<<'],
    [':a :b <<( :a :b :c )>> .', 'BEYOND_RDF_11', 2, 7, '<<('],
    [':a :b :c {| :d 1 |} .', 'BEYOND_RDF_11', 2, 10, '{|'],
    [':a :b "x"@ar--rtl .', 'BEYOND_RDF_11', 2, 13, '--rtl'],
    ['VERSION "1.2" :a :b :c ~ :r .', 'BEYOND_RDF_11', 2, 24, '~'],
    ['?x :b :c .', 'BEYOND_RDF_11', 2, 1, '?x'],
    [':a = :c .', 'BEYOND_RDF_11', 2, 4, '='],
    [`:a :b ${'('.repeat(LIMITS.nesting + 1)}`, 'TOO_DEEP', 2, 7 + LIMITS.nesting, '256'],
    [`:a :b "${'x'.repeat(LIMITS.valueLength + 1)}" .`, 'VALUE_TOO_LONG', 2, 7, ' characters'],
    [`:a :b """${'x'.repeat(LIMITS.recordBytes)}`, 'SENTENCE_TOO_LONG', 2, 1, '64 MiB'],
  ]
  for (const [text, refusal, line, column, words] of FAULTS) {
    it(`explains ${JSON.stringify(text.slice(0, 30))}`, () =>
      assert.rejects(read(text), (error) => {
        assert.deepEqual(error.problem, messages[refusal])
        assert.deepEqual([error.place.line, error.place.column], [line, column])
        assert.ok(error.message.includes(words), error.message)
        return true
      }))
  }
})
