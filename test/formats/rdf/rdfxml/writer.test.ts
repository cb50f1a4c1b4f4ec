import assert from 'node:assert/strict'
import fc from 'fast-check'
import { DC, RDF } from '../../../../src/model/namespaces.js'
import { readAll, writeAll } from '../../../support/formats.js'
import { assertSameGraph, graphs, toOneRecord, toRecords } from '../../../support/graphs.js'
import { EX, findings, trig } from '../../../support/rdf-readers.js'

const PREFIXES = `@prefix : <${EX}>. @prefix dc: <${DC}>. @prefix rdf: <${RDF}>.\n`

/** The source starts on line 2. */
async function convert(source, prefixes = { dc: DC }) {
  const written = await writeAll((await readAll(PREFIXES + source, 'trig')).records, 'rdfxml', { prefixes })
  const readBack = await readAll(written.bytes, 'rdfxml')
  assert.deepEqual(readBack.diagnostics, [])
  return { ...written, statements: readBack.statements }
}

describe('the RDF/XML writer', () => {
  it('nests value nodes and lists, and declares a missing namespace where it is used', async () => {
    const { text } = await convert(':a dc:title "A & B"@es; dc:subject [rdf:value "x"]; :parts (:b).')
    assert.equal(
      text,
      `<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF
    xmlns:dc="${DC}"
    xmlns:rdf="${RDF}">

  <rdf:Description rdf:about="${EX}a">
    <dc:title xml:lang="es">A &amp; B</dc:title>
    <dc:subject>
      <rdf:Description>
        <rdf:value>x</rdf:value>
      </rdf:Description>
    </dc:subject>
    <ns1:parts xmlns:ns1="${EX}" rdf:parseType="Collection">
      <rdf:Description rdf:about="${EX}b"/>
    </ns1:parts>
  </rdf:Description>

</rdf:RDF>
`,
    )
  })

  it('writes an empty graph as a document', async () => assert.deepEqual((await convert('')).statements, []))

  it('writes lists of lists and of literals', async () => {
    const source = ':a :p ((:b (:c)) () ([:q 1])), ("x" :b).'
    assertSameGraph((await convert(source)).statements, trig(source))
  })

  it('is not misled by prefixes that XML reserves or the input rebinds', async () => {
    const source = ':a :p [dc:title "T"]; <urn:x:y> 1.'
    const prefixes = { '': EX, rdf: EX, xmlns: EX, ns1: DC, empty: '' }
    assertSameGraph((await convert(source, prefixes)).statements, trig(source))
  })

  it('names each statement whose property it cannot write, and keeps the rest', async () => {
    const written = await convert(`:a <${EX}1> [dc:title "T"];\nrdf:li "x";\n<${EX}> "y"; dc:date "2001".`)
    assertSameGraph(written.statements, trig(':a dc:date "2001". [] dc:title "T".'))
    assert.deepEqual(
      written.diagnostics.map(({ problem, place }) => `${problem.code} ${place.line}`),
      ['property-not-held 2', 'property-not-held 3', 'property-not-held 4'],
    )
    assert.equal(written.diagnostics[1].params.statement, `<${EX}a> <${RDF}li> "x"`)
  })

  it('reports a named graph and a character that XML forbids', async () => {
    const written = await convert(':g { :a dc:title "a\\u000Bb" }')
    assertSameGraph(written.statements, trig(':a dc:title "a\ufffdb".'))
    assert.deepEqual(
      findings(written).map((finding) => finding.split(':')[0]),
      ['named-graph-not-held 2', 'character-not-held 2'],
    )
  })

  it('keeps any graph that XML can hold', () =>
    fc.assert(
      fc.asyncProperty(graphs({ controls: false }), fc.constantFrom(toRecords, toOneRecord), async (graph, group) => {
        const { bytes, diagnostics } = await writeAll(group(graph), 'rdfxml')
        assert.deepEqual(diagnostics, [])
        assertSameGraph((await readAll(bytes, 'rdfxml')).statements, graph)
      }),
      { seed: 1, numRuns: 300 },
    ))
})
