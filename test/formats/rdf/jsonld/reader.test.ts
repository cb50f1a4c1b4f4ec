import assert from 'node:assert/strict'
import fc from 'fast-check'
import { readBatches } from '../../../../src/formats/batches.js'
import { fileSource } from '../../../../src/formats/file-source.js'
import { DC, XSD } from '../../../../src/model/namespaces.js'
import { scratchFile } from '../../../support/cli.js'
import { readAll } from '../../../support/formats.js'
import { assertSameGraph } from '../../../support/graphs.js'
import { EX, findings, readCut, trig } from '../../../support/rdf-readers.js'

const CONTEXT = `"@context": {"dc": "${DC}", "ex": "${EX}", "xsd": "${XSD}", "link": {"@id": "ex:link", "@type": "@id"}}`
/** The items start on line 2. */
const graphOf = (...items) => `{${CONTEXT}, "@graph": [\n${items.join(',\n')}\n]}`
const read = (text, settings) => readAll(text, 'jsonld', settings)

async function assertReads(text, expected, expectedFindings = []) {
  const result = await read(text)
  assertSameGraph(result.statements, trig(expected))
  assert.deepEqual(findings(result), expectedFindings)
}

describe('the JSON-LD reader', () => {
  it('tells documents that follow one another from a missing comma', async () => {
    const [one, other] = ['A', 'B'].map((title) => `{${CONTEXT}, "dc:title": "${title}"}`)
    await assert.rejects(read(`${one}\n${other}\n`), { message: /:2:1: A second JSON-LD document/ })
    await assert.rejects(read(`{"${EX}p": [${one}\n${other}]}`), { message: /missing comma/ })
  })

  it('keeps the order of the source, and gives each value its place', async () => {
    const lines = [
      `{${CONTEXT},`,
      '"@id": "ex:a", "ex:z": "same",',
      '"link": ["ex:b",',
      '  "ex:c"],',
      '"dc:subject": [{"@type": "ex:T"}, {"ex:a": "same"}],',
      '"ex:a": {"@value": "same", "@language": "es"},',
      '"ex:n": 5}',
    ]
    const { statements, prefixes } = await read(lines.join('\n'))
    assert.deepEqual(
      statements.map(({ predicate, line, column }) => `${predicate.value.split(/[/#]/).at(-1)} ${line}:${column}`),
      ['z 2:25', 'link 3:11', 'link 4:4', 'subject 5:27', 'type 5:27', 'subject 5:45', 'a 5:45', 'a 6:21', 'n 7:2'],
    )
    assert.deepEqual(prefixes, { dc: DC, ex: EX, xsd: XSD })
  })

  it('keeps lexical forms, and gives numbers all their digits', () =>
    assertReads(
      graphOf(
        '{"@id": "ex:a", "ex:p": [{"@value": "1.50", "@type": "xsd:double"}, 0.30000000000000004, 1e-7, 7, true]}',
      ),
      ':a :p "1.50"^^xsd:double, 3.0000000000000004E-1, 1.0E-7, 7, true.',
    ))

  it('keeps the case of language tags, wherever they are given', async () => {
    const context = { '@vocab': EX, '@language': 'pt-BR', map: { '@container': '@language' } }
    const item = { plain: 'ES', map: { 'zh-Hant': 'b' }, own: [{ '@value': 'c', '@language': 'es' }] }
    const { statements } = await read(JSON.stringify({ '@context': context, '@graph': [item] }))
    assert.deepEqual(
      statements.map(({ object }) => object.language),
      ['pt-BR', 'zh-Hant', 'es'],
    )
  })

  it('applies a context and a graph name that follow the items', () =>
    assertReads(
      `{"@graph": [{"@id": "ex:a", "ex:p": 1}], "@id": "ex:g", "ex:q": 2, ${CONTEXT}}`,
      ':g :q 2. :g { :a :p 1 }',
    ))

  it('joins labelled blank nodes across items, and keeps the others apart', async () => {
    const text = graphOf(
      '{"@id": "ex:a", "ex:p": {"@id": "_:x"}}',
      '{"@id": "_:x", "ex:q": 1}',
      '{"ex:q": 2}',
      '{"ex:q": 2}',
    )
    await assertReads(text, ':a :p [:q 1]. [] :q 2. [] :q 2.')
    assert.deepEqual(
      (await read(text)).records.map(({ sharesBlankNodes }) => sharesBlankNodes),
      [true, false, false],
    )
  })

  it('reports all that it does not read, with its place', () =>
    assertReads(
      graphOf(
        '{"@id": "ex:a", "title": "T", "ex:p": 1}',
        '{"@id": "ex:a", "link": ["ex:b c", "relative"]}',
        '"loose"',
        '{"@id": "ex:a", "ex:q": 1, "ex:q": 2}',
        '{"@id": "ex:a", "ex:r": {"@value": "x", "@language": "en_us", "@direction": "ltr"}}',
        '{"@id": "ex:a", "ex:s": 9007199254740993}',
      ),
      ':a :p 1; :q 2; :r "x"@en-US; :s 9007199254740992.',
      [
        'undefined-key 2:18',
        'bad-iri 3:27',
        'bad-iri 3:37',
        'value-without-property 4:2',
        'repeated-key 5:29',
        'direction-not-held 6:37',
        'language-tag-mended 6:37',
        'number-rounded 7:18',
      ],
    ))

  it('reports a context that the jsonld package would ignore', async () => {
    const context = { '@vocab': EX, inner: { '@id': '@nest', '@context': { '@vocab': DC } } }
    const { diagnostics } = await read(JSON.stringify({ '@context': context, inner: { title: 'T' } }))
    assert.deepEqual(
      diagnostics.map(({ problem }) => problem.code),
      ['unsupported-jsonld'],
    )
  })

  it('goes on after an item that is not JSON-LD', () =>
    assertReads(graphOf('{"@id": 1, "ex:p": 1}', '{"@id": "ex:b", "ex:p": 2}'), ':b :p 2.', ['invalid-jsonld 2:1']))

  it('refuses a bad context at its place', () =>
    assert.rejects(read('{\n"@context": {\n"a": 1}}'), { code: 'invalid-jsonld', message: /^input.jsonld:2:2: / }))

  it('gives the records of a large file batch by batch, and those before a fault', async () => {
    const items = Array.from(
      { length: 1500 },
      (_, index) => `{"@id": "ex:${index}", "dc:title": "${'x'.repeat(1000)}"}`,
    )
    const file = scratchFile('cut.jsonld', graphOf(...items).slice(0, -10))
    const sizes = []
    const reading = async () => {
      const batches = readBatches(await fileSource(file), { file, scope: 'b', format: 'jsonld' })
      for await (const { records } of batches) sizes.push(records.length)
    }
    await assert.rejects(reading, { code: 'truncated-json' })
    assert.ok(Math.max(...sizes) < 600)
    assert.equal(
      sizes.reduce((sum, size) => sum + size),
      1499,
    )
  })

  it('gives the same wherever the bytes are cut', async () => {
    const text = graphOf(
      '{"@id": "ex:a", "ex:p": ["ñ😀\\"]", {"@list": [1, {}]}], "no": 1}\r',
      '{"@id": "_:x", "link": "_:x"}',
    )
    const whole = await readCut(text, 'jsonld', [])
    const sameWhenCut = async (offsets) => assert.deepEqual(await readCut(text, 'jsonld', offsets), whole)
    await sameWhenCut([...Buffer.from(text).keys()])
    await fc.assert(fc.asyncProperty(fc.array(fc.nat(1000)), sameWhenCut), { seed: 1 })
  })
})
