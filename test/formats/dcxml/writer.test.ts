import assert from 'node:assert/strict'
import fc from 'fast-check'
import { renderOaiDc, renderQdc } from '../../../src/formats/dcxml/render.js'
import { writer } from '../../../src/formats/dcxml/writer.js'
import { encodePart, MemorySink } from '../../../src/model/output.js'
import { readAll, writeAll } from '../../support/formats.js'
import { assertSameGraph } from '../../support/graphs.js'
import { DELETED, fromTurtle, heldRecords, read, response, titled } from './documents.js'

async function write(turtle, format) {
  const { text, diagnostics } = await writeAll(await fromTurtle(turtle), format)
  return {
    text,
    codes: diagnostics.map(({ problem }) => problem.code),
    elements: text.match(/<dc(?:terms)?:\w+[ >].*/g),
  }
}

describe('Dublin Core XML writers', () => {
  for (const format of ['oai_dc', 'qdc']) {
    it(`${format} reads back to the same graph`, async () => {
      const property = fc.asyncProperty(heldRecords(format), async (records) => {
        const { text, diagnostics } = await writeAll(records, format)
        assert.deepEqual(
          diagnostics.filter(({ problem }) => problem.code !== 'subject-not-an-identifier'),
          [],
        )
        const back = await readAll(text, format)
        assert.equal(back.records.length, records.length)
        assertSameGraph(
          back.statements,
          records.flatMap((record) => record.statements),
        )
      })
      await fc.assert(property, { seed: 7, numRuns: 150 })
    })

    it(`${format} is the same however the records are batched`, async () => {
      const { records } = await read(response(titled(1) + titled(2)))
      const sink = new MemorySink()
      const assembler = writer.assemble(sink, { format }, assert.fail)
      for (const batch of [[], [records[0]], [], [records[1]]]) {
        await assembler.add(encodePart(writer.render(batch, { format }, assert.fail)))
      }
      await assembler.end()
      assert.equal(sink.bytes().toString(), (await writeAll(records, format)).text)
    })
  }

  it('keeps the OAI header of each record', async () => {
    const header = '<datestamp>2024-01-02</datestamp><setSpec>a:b</setSpec></header>'
    const { records } = await read(response(DELETED + (titled(1) + titled(2)).replaceAll('</header>', header)))
    const back = await read((await writeAll(records, 'oai_dc')).text)
    assert.deepEqual(
      back.records.map((record) => ({ ...record.header, repository: 'x.example/oai' })),
      records.map((record) => record.header),
    )
  })

  it('notes a subject only where the identifiers do not give it', async () => {
    const named = await write('<http://x.example/1> dc:identifier "http://x.example/1" .', 'qdc')
    assert.deepEqual([named.text.includes('<?dckit'), named.codes], [false, []])
    const unnamed = await write('<http://x.example/1> dc:title "A" .', 'qdc')
    assert.deepEqual([unnamed.text.includes('<?dckit'), unnamed.codes], [true, ['subject-not-an-identifier']])
  })

  it('puts the controlled type first', async () => {
    const types = [
      'Tesina',
      'info:eu-repo/semantics/publishedVersion',
      'Text',
      'Artículo',
      'info:eu-repo/semantics/article',
    ]
    const { text } = await write(`[] dc:type ${types.map((type) => `"${type}"`)} .`, 'oai_dc')
    const written = Array.from(text.matchAll(/<dc:type>(.*?)</g), (match) => match[1])
    assert.deepEqual(written, [types[4], types[3], types[2], types[0], types[1]])
  })

  for (const [what, turtle, element, code] of [
    ['a forbidden character', 'dc:title "a\\u000Bb"', '<dc:title>a\ufffdb</dc:title>', 'forbidden-character'],
    ['a foreign property', 'dc:title "A"; <http://e.example/p> "B"', '<dc:title>A</dc:title>', 'cannot-write'],
    ['a local qualifier', 'local:date.accessioned "2024"', '<dc:date>2024</dc:date>', 'qualifier-not-held'],
    ['a local scheme', 'dc:source "1"^^local:ISSN', '<dc:source>1</dc:source>', 'scheme-not-held'],
    [
      'a value outside its scheme',
      'dc:date "ca. 1900"^^dcterms:W3CDTF',
      '<dc:date>ca. 1900</dc:date>',
      'scheme-not-held',
    ],
    [
      'an XSD date',
      'dc:date "1999"^^xsd:gYear',
      '<dc:date xsi:type="dcterms:W3CDTF">1999</dc:date>',
      'scheme-not-held',
    ],
    [
      'a language beside a scheme',
      'dc:subject [ rdf:value "Birds"@en; dcam:memberOf dcterms:LCSH ]',
      '<dc:subject xsi:type="dcterms:LCSH">Birds</dc:subject>',
      'language-not-held',
    ],
    [
      'a link',
      'dc:source <http://x.example/>',
      '<dc:source xsi:type="dcterms:URI">http://x.example/</dc:source>',
      'written-as-text',
    ],
    [
      'a labelled node',
      'dc:creator [ rdfs:label "Ana"@es ]',
      '<dc:creator xml:lang="es">Ana</dc:creator>',
      'written-as-text',
    ],
  ]) {
    it(`reports ${what}`, async () => {
      const { elements, codes } = await write(`[] ${turtle} .`, 'qdc')
      assert.deepEqual([elements, codes], [[element], [code]])
    })
  }

  it('reports a named graph, the details of a value, and a description that is no record', async () => {
    const [record] = await fromTurtle('<urn:x:g> { [] dc:creator [ rdfs:label "Ana"; rdfs:comment "Poet" ] }')
    const { diagnostics } = await writeAll([record, { ...record, auxiliary: true }], 'qdc')
    const kinds = new Set(diagnostics.filter(({ problem }) => problem.code === 'cannot-write').map(({ once }) => once))
    assert.ok(
      diagnostics.every(({ problem }) => (problem.code === 'cannot-write') === (problem.severity === 'violation')),
    )
    assert.deepEqual([...kinds], ['description', 'urn:x:g', 'http://www.w3.org/2000/01/rdf-schema#comment'])
  })

  it('renders a record as an element that declares its own namespaces', async () => {
    const [record] = await fromTurtle('[] dc:title "A"@ca .')
    for (const render of [renderOaiDc, renderQdc]) {
      const { values, codes } = await read(render(record, assert.fail))
      assert.deepEqual([values, codes], [[['dc:title A@ca']], []])
    }
  })
})
