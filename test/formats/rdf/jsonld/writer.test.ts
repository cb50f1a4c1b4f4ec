import assert from 'node:assert/strict'
import fc from 'fast-check'
import jsonld from 'jsonld'
import { outputPrefixes } from '../../../../src/formats/batches.js'
import { writer } from '../../../../src/formats/rdf/jsonld/writer.js'
import { DC, RDF, XSD } from '../../../../src/model/namespaces.js'
import { encodePart, MemorySink } from '../../../../src/model/output.js'
import { readAll, writeAll } from '../../../support/formats.js'
import { assertSameGraph, graphs, toOneRecord, toRecords } from '../../../support/graphs.js'
import { EX, trig } from '../../../support/rdf-readers.js'

const PREFIXES = `@prefix : <${EX}>. @prefix dc: <${DC}>. @prefix rdf: <${RDF}>.\n`
const recordsOf = async (source) => (await readAll(PREFIXES + source, 'trig')).records
const convert = async (source, settings) => writeAll(await recordsOf(source), 'jsonld', settings)
const packageReads = (text) => jsonld.toRDF(JSON.parse(text), { safe: true })

/** Writes each record as a part of its own, after an empty one. */
async function writeInParts(records, settings) {
  const sink = new MemorySink()
  const assembler = writer.assemble(sink, settings, assert.fail)
  for (const part of [[], ...records.map((record) => [record])]) {
    await assembler.add(encodePart(writer.render(part, settings, assert.fail)))
  }
  await assembler.end()
  return sink.bytes().toString()
}

describe('the JSON-LD writer', () => {
  it('writes compact nodes under an inline context', async () => {
    const source =
      ':a a :Book; dc:title "T"@en-GB; dc:creator "A", "B"; dc:subject [:code "1"]; :parts (:b). :g { :b :p :a }'
    assert.equal(
      (await convert(source, { prefixes: { dc: DC, ex: EX } })).text,
      `{
  "@context": {
    "dc": "${DC}",
    "ex": "${EX}"
  },
  "@graph": [
    {
      "@id": "ex:a",
      "@type": "ex:Book",
      "dc:title": { "@value": "T", "@language": "en-GB" },
      "dc:creator": ["A", "B"],
      "dc:subject": {
        "ex:code": "1"
      },
      "ex:parts": { "@list": [{ "@id": "ex:b" }] }
    },
    {
      "@id": "ex:g",
      "@graph": [
        {
          "@id": "ex:b",
          "ex:p": { "@id": "ex:a" }
        }
      ]
    }
  ]
}
`,
    )
  })

  it('writes an empty graph as a document', async () => {
    assert.deepEqual(JSON.parse((await convert('', { prefixes: {} })).text), { '@context': {}, '@graph': [] })
  })

  it('keeps IRIs that look like compact IRIs, in any part', async () => {
    const source = `<oai:repo:1> <${EX}oai/p> "x"; <oai:p> :b. :c <${EX}oai/p> <${EX}//d>. :e <oai:p> <urn:x:1>.`
    const prefixes = { oai: EX + 'oai/', ex: EX, urn: EX + 'urn/', x: 'urn:x:', '': EX, odd: EX + 'o' }
    const text = await writeInParts(await recordsOf(source), { format: 'jsonld', prefixes })
    assertSameGraph(await packageReads(text), trig(source))
  })

  it('keeps any dataset, for its own reader and for the jsonld package', () =>
    fc.assert(
      fc.asyncProperty(graphs({ namedGraphs: true }), fc.constantFrom(toRecords, toOneRecord), async (graph, group) => {
        const settings = { format: 'jsonld', prefixes: outputPrefixes(undefined, { oai: EX }) }
        assertSameGraph((await readAll(await writeInParts(group(graph), settings), 'jsonld')).statements, graph)
        // The package rewrites doubles.
        const others = graph.filter(({ object }) => object.datatype?.value !== XSD + 'double')
        assertSameGraph(await jsonld.toRDF(JSON.parse(await writeInParts(group(others), settings))), others)
      }),
      { seed: 1, numRuns: 150 },
    ))

  describe('with a context', () => {
    const context = { titulo: DC + 'title', id: '@id', registros: '@graph' }

    it('compacts part by part, and keeps blank nodes that parts share', async () => {
      const source = ':a dc:title "A"; :p _:x. :b :p _:x. :c :p _:x.'
      const text = await writeInParts(await recordsOf(source), { format: 'jsonld', context: { '@context': context } })
      const { '@context': written, registros } = JSON.parse(text)
      assert.deepEqual([written, registros[0].id, registros[0].titulo], [context, EX + 'a', 'A'])
      assertSameGraph(await packageReads(text), trig(source))
    })

    it('refuses one that is bad, remote, or would change an IRI', async () => {
      await assert.rejects(convert('', { context: { a: 1 } }), { code: 'invalid-jsonld', message: /--context/ })
      await assert.rejects(convert('', { context: EX + 'context' }), { code: 'remote-context' })
      await assert.rejects(convert('<oai:1> :p 1.', { context: { oai: EX } }), { message: /oai:1/ })
    })
  })

  describe('with a frame', () => {
    const source = ':a a :Book; :by :b. :b :name "B".'
    const context = { '@vocab': EX }

    it('embeds across records, and takes a context given beside it', async () => {
      const expected = { '@id': EX + 'a', '@type': 'Book', by: { '@id': EX + 'b', name: 'B' } }
      for (const settings of [
        { frame: { '@context': context, '@type': 'Book' } },
        { frame: { '@type': 'Book' }, context },
      ]) {
        assert.deepEqual(JSON.parse((await convert(source, settings)).text), { '@context': context, ...expected })
      }
    })

    it('warns when nothing matches', async () => {
      const { diagnostics } = await convert(source, { frame: { '@context': context, '@type': 'Film' } })
      assert.equal(diagnostics[0].problem.code, 'frame-matches-nothing')
    })

    it('refuses a frame that is no object, and a graph past the limit', async () => {
      await assert.rejects(convert(source, { frame: [] }), { code: 'invalid-jsonld' })
      const assembler = writer.assemble(new MemorySink(), { format: 'jsonld', frame: {} }, assert.fail)
      await assert.rejects(assembler.add({ bytes: Buffer.alloc(0), meta: 500_001 }), { code: 'too-large-to-frame' })
    })
  })
})
