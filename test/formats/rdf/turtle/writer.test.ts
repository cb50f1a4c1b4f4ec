import assert from 'node:assert/strict'
import { outputPrefixes } from '../../../../src/formats/batches.js'
import { writer } from '../../../../src/formats/rdf/turtle/writer.js'
import { encodePart, MemorySink } from '../../../../src/model/output.js'
import { readAll, writeAll } from '../../../support/formats.js'
import { assertSameGraph } from '../../../support/graphs.js'

/** Writes each document as one part. */
async function rewrite(documents, format = 'turtle') {
  const settings = { format, prefixes: outputPrefixes(undefined) }
  const sink = new MemorySink()
  const assembler = writer.assemble(sink, settings, assert.fail)
  const statements = []
  for (const [index, document] of documents.entries()) {
    const batch = await readAll(document, format, { scope: `f${index}b` })
    statements.push(...batch.statements)
    await assembler.add(encodePart(writer.render(batch.records, settings, assert.fail, batch.prefixes)))
  }
  await assembler.end()
  const text = sink.bytes().toString()
  assertSameGraph((await readAll(text, format)).statements, statements)
  return text
}

const TIDY = `@prefix : <http://example.org/> .
@prefix dc: <http://purl.org/dc/elements/1.1/> .

:thesis
    a :Thesis ;
    dc:title "Faros"@es,
        "The \\"lights\\""@en-GB ;
    dc:description """One "line".
Another\\r""" ;
    dc:subject [
        :label "Faros"
    ], [
        :label "Costa" ;
        :broader []
    ] ;
    :pages 007 ;
    :weight "1."^^:grams ;
    :chapters ( 1 2.50 true () ) ;
    :authors (
        :ana
        [
            :name "Pau"
        ]
    ) ;
    :source <http://example.org/a/b> .

[]
    dc:title "No address" .
`

const TIDY_GRAPHS = `@prefix : <x:> .

:g {
    :a
        :p 1 .

    :b
        :p 2 .
}

:c
    :p 3 .
`

const TITLE = '<x:s> <http://purl.org/dc/elements/1.1/title>'

describe('the Turtle writer', () => {
  it('lays a record out for people', async () => assert.equal(await rewrite([TIDY]), TIDY))

  it('puts the records of one graph in one pair of braces', async () => {
    assert.equal(await rewrite([TIDY_GRAPHS], 'trig'), TIDY_GRAPHS)
  })

  it('puts the type first, and the values of one property together', async () => {
    const text = await rewrite(['<x:s> <x:p> 1 ; <x:q> 2 ; a <x:T> ; <x:p> 3 .'])
    assert.equal(text, '<x:s>\n    a <x:T> ;\n    <x:p> 1,\n        3 ;\n    <x:q> 2 .\n')
  })

  it('keeps the labels of blank nodes that other records may mention', async () => {
    const text = await rewrite(['<x:a> <x:p> _:n . <x:b> <x:p> _:n . _:n <x:p> _:n .'])
    assert.equal(text.match(/_:f0b_n/g).length, 4)
  })

  it('does not take an IRI for a prefixed name', async () => {
    const text = await rewrite(['@prefix oai: <http://www.openarchives.org/OAI/2.0/> . <oai:repo:1> oai:p 1 .'])
    assert.match(text, /^<oai:repo:1>\n {4}oai:p 1/m)
  })

  it('uses the longest namespace, wherever it ends', async () => {
    assert.match(await rewrite(['PREFIX go: <x:/GO_> PREFIX x: <x:/> x:GO_1 x:p x:o .']), /^go:1\n {4}x:p x:o/m)
  })

  it('passes over prefixes that Turtle cannot declare', async () => {
    const { records } = await readAll('<x:s> <y:p> <z:o> .', 'turtle')
    const { text } = await writeAll(records, 'turtle', { prefixes: { _x: 'x:', 'y.': 'y:', 'a b': 'z:', rel: '' } })
    assert.equal(text, '<x:s>\n    <y:p> <z:o> .\n')
  })

  it("opens a small document with the prefixes that it uses and the input's own", async () => {
    const text = await rewrite([`${TITLE} 1 .`, 'PREFIX idle: <y:>'])
    assert.deepEqual(text.match(/(?<=@prefix )\w+/g), ['dc', 'idle'])
    assert.match(text, /^@prefix.*\n@prefix/)
  })

  it('opens a large document with all the usual prefixes, and declares later ones as they come', async () => {
    const text = await rewrite([`${TITLE} "${'x'.repeat(300_000)}" .`, 'PREFIX late: <y:> late:s a late:T .'])
    assert.match(text.slice(0, 1000), /@prefix xsd:/)
    assert.ok(text.endsWith('" .\n\n@prefix late: <y:> .\n\nlate:s\n    a late:T .\n'))
  })

  it('declares a prefix again each time its meaning changes', async () => {
    const text = await rewrite([`${TITLE} 1 .`, 'PREFIX dc: <y:> dc:s dc:title 2 .', `${TITLE} 3 .`])
    assert.equal(text.match(/@prefix dc:/g).length, 3)
  })

  it('writes nothing for no records', async () => assert.equal(await rewrite([]), ''))
})
