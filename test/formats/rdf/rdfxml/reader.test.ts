import assert from 'node:assert/strict'
import fc from 'fast-check'
import { LIMITS } from '../../../../src/model/limits.js'
import { DC, RDF } from '../../../../src/model/namespaces.js'
import { readAll } from '../../../support/formats.js'
import { assertSameGraph } from '../../../support/graphs.js'
import { EX, findings, readCut, trig } from '../../../support/rdf-readers.js'

const NAMESPACES = `xmlns:rdf="${RDF}" xmlns:dc="${DC}" xmlns:ex="${EX}"`
/** The body starts on line 2. */
const document = (body) => `<rdf:RDF ${NAMESPACES}>\n${body}\n</rdf:RDF>`
/** The properties start on line 3. */
const record = (properties) => document(`<rdf:Description rdf:about="${EX}a">\n${properties}\n</rdf:Description>`)
const read = (text, settings) => readAll(text, 'rdfxml', settings)
const values = ({ statements }) => statements.map(({ object }) => object.value)

async function assertReads(text, expected, expectedFindings = []) {
  const result = await read(text)
  assertSameGraph(result.statements, trig(expected))
  assert.deepEqual(findings(result), expectedFindings)
}

describe('the RDF/XML reader', () => {
  it('keeps all the text around CDATA, comments and instructions', async () => {
    const text = record('<dc:title>a<![CDATA[<b>]]>c</dc:title><dc:type> a<!--x-->c<?p q?>d\n</dc:type>')
    assert.deepEqual(values(await read(text)), ['a<b>c', ' acd\n'])
  })

  it('reads the RDF inside an XMP packet', async () => {
    const packet = `<x:xmpmeta xmlns:x="adobe:ns:meta/">${record('<dc:title>A</dc:title>')}</x:xmpmeta>`
    await assertReads(`<?xpacket begin=""?>${packet}  <?xpacket end="w"?>`, ':a dc:title "A" .')
  })

  it('keeps comments and instructions in an XML literal, each in its place', async () => {
    const markup = '<!--0-->a &amp;<!-- <1> --><?p q?>b<ex:i xmlns:ex="urn:x:"><?r?>c</ex:i><!--2-->d<!--3-->'
    assert.deepEqual(values(await read(record(`<dc:title rdf:parseType="Literal">${markup}</dc:title>`))), [markup])
  })

  it('gives XML literals their canonical form', async () => {
    const markup = `a &amp; b<ex:i z='"&lt;' a="1" xml:lang="ca">&gt;<ex:br/></ex:i><p xmlns="${EX}p"><q xmlns=""/></p>`
    const { statements } = await read(record(`<dc:title rdf:parseType="Literal">${markup}</dc:title>`))
    assert.equal(
      statements[0].object.value,
      `a &amp; b<ex:i xmlns:ex="${EX}" a="1" z="&quot;&lt;" xml:lang="ca">&gt;<ex:br></ex:br></ex:i>` +
        `<p xmlns="${EX}p"><q xmlns=""></q></p>`,
    )
    assert.equal(statements[0].object.datatype.value, RDF + 'XMLLiteral')
  })

  it('gives each value its place, and keeps prefixes and the case of language tags', async () => {
    const text = record('  <dc:title xml:lang="en-GB">T</dc:title>\n<dc:creator>\n <ex:Person/></dc:creator>')
    const { statements, prefixes } = await read(text)
    assert.deepEqual(
      statements.map(({ line, column }) => `${line}:${column}`),
      ['3:3', '5:2', '5:2'],
    )
    assert.equal(statements[0].object.language, 'en-GB')
    assert.deepEqual(prefixes, { rdf: RDF, dc: DC, ex: EX })
  })

  it('keeps a record whole around a nested description that has an IRI', async () => {
    const nested = `<dc:source><ex:Book rdf:about="${EX}b" dc:title="B"/></dc:source>`
    const { records } = await read(record(`<dc:title>A</dc:title>${nested}<dc:date>2001</dc:date>`))
    assert.deepEqual(
      records.map(({ subject, statements }) => `${subject.value} ${statements.length}`),
      [`${EX}a 3`, `${EX}b 2`],
    )
  })

  it('labels blank nodes by input, and says which may be shared', async () => {
    const text = document(`<ex:A><ex:p rdf:parseType="Resource"/></ex:A><ex:B rdf:nodeID="x-1"/>`)
    const { records } = await read(text, { scope: 'f2b' })
    assert.deepEqual(
      records.map(({ subject, sharesBlankNodes }) => [subject.value, sharesBlankNodes]),
      [
        ['f2b2', false],
        ['f2b_x_2d_1', true],
      ],
    )
  })

  describe('reads by the specification, where the library does not', () => {
    it('a document without rdf:RDF', () =>
      assertReads(`<ex:A ${NAMESPACES} rdf:about="${EX}a" dc:title="T"/>`, ':a a :A; dc:title "T".'))

    it('xml:base on a property, and a name that starts with a dot', () =>
      assertReads(record(`<ex:p xml:base="${EX}x/y" rdf:resource=".z"/>`), `:a :p <${EX}x/.z>.`))

    it('rdf:type and a later xml:lang on a property', () =>
      assertReads(record(`<ex:p dc:title="T" rdf:type="${EX}A" xml:lang="es"/>`), ':a :p [a :A; dc:title "T"@es].'))

    it('attributes without a prefix from before 2004', () =>
      assertReads(document(`<ex:A about="${EX}a"><ex:p resource="${EX}b"/></ex:A>`), ':a a :A; :p :b.'))

    it('rdf:ID on a property with a typed node, or an empty collection', async () => {
      const reified = (object) => `<${EX}#r> a rdf:Statement; rdf:subject :a; rdf:predicate :p; rdf:object ${object}.`
      const start = `<ex:p xml:base="${EX}" rdf:ID="r"`
      await assertReads(
        record(`${start}><ex:B dc:title="T"/></ex:p>`),
        `:a :p _:b. _:b a :B; dc:title "T". ${reified('_:b')}`,
      )
      await assertReads(record(`${start} rdf:parseType="Collection"/>`), `:a :p (). ${reified('()')}`)
    })
  })

  describe('keeps, with a warning', () => {
    it('text beside rdf:resource', () =>
      assertReads(
        record(`<dc:creator rdf:resource="${EX}b">Puig</dc:creator>`),
        ':a dc:creator :b. :b rdf:value "Puig".',
        ['text-beside-attributes 3:1'],
      ))

    it('tags in a text', async () => {
      for (const markup of ['a <i>b</i> c', '<p>b</p>']) {
        const expected = `:a dc:title "${markup}"^^rdf:XMLLiteral.`
        await assertReads(record(`<dc:title>${markup}</dc:title>`), expected, ['markup-in-text 3:1'])
      }
    })

    it('several nodes in one property', () =>
      assertReads(record('<ex:p><ex:A/><ex:B/></ex:p>'), ':a :p [a :A], [a :B].', ['several-nodes 3:1']))

    it('an address with a space or a line break', () =>
      assertReads(
        record(`<ex:p rdf:resource="${EX}b c"/>\n<ex:q rdf:resource="${EX}d-\n   e?f&amp;g"/>`),
        `:a :p <${EX}b%20c>; :q <${EX}d-e?f&g>.`,
        ['iri-mended 3:1', 'iri-mended 4:1'],
      ))

    it('the text under a bad language tag', () =>
      assertReads(
        record('<ex:p xml:lang="en_US">a</ex:p>\n<ex:q xml:lang="a b">b</ex:q>'),
        ':a :p "a"@en-US; :q "b".',
        ['language-tag-mended 3:1', 'bad-language-tag 4:1'],
      ))
  })

  it('reports each element, text and attribute that it cannot read, and goes on', async () => {
    const faults = [
      '<title>no namespace</title>',
      '<ex:p><rdf:li/></ex:p>',
      `<ex:p rdf:resource="${EX}b"><ex:B/></ex:p>`,
      '<ex:p rdf:parseType="Resource" dc:title="T"/>',
      `<dc:title lang="es" rdf:about="${EX}c">T</dc:title> stray`,
    ]
    await assertReads(record(faults.join('\n')), ':a dc:title "T".', [
      'rdf-syntax 2:1',
      'rdf-syntax 3:1',
      'rdf-syntax 4:7',
      'rdf-syntax 5:1',
      'rdf-syntax 6:1',
      'attribute-not-read 7:1',
      'rdf-syntax 7:1',
    ])
  })

  it('expands internal entities', () =>
    assertReads(
      `<!DOCTYPE rdf:RDF [<!ENTITY e "${EX}"><!ENTITY b "&e;b">]>${record('<ex:p rdf:resource="&b;"/>')}`,
      ':a :p :b.',
    ))

  describe('refuses', () => {
    const laughs = Array.from({ length: 9 }, (_, level) => `<!ENTITY e${level + 1} "${`&e${level};`.repeat(10)}">`)
    const using = (declarations) => `<!DOCTYPE rdf:RDF [${declarations}]>${record('<ex:p>&e9;</ex:p>')}`
    const cases = {
      'external-entity': using('<!ENTITY e9 SYSTEM "entity.txt">'),
      'entity-expansion': using(`<!ENTITY e0 "ha">${laughs.join('')}`),
      'nesting-too-deep': record('<ex:p rdf:parseType="Resource">'.repeat(LIMITS.nesting)),
      'no-base': record('<ex:p rdf:resource="b"/>'),
      'rdf-syntax': record('').replace('http://www.w3', 'https://www.w3'),
    }
    for (const [code, text] of Object.entries(cases)) it(code, () => assert.rejects(read(text), { code }))

    it('a document that is cut off anywhere', async () => {
      const text = record('<dc:title>T</dc:title>')
      for (let end = 0; end < text.length; end++) await assert.rejects(read(text.slice(0, end)), { name: 'DckitError' })
    })
  })

  it('gives the same wherever the bytes are cut', async () => {
    const text = record(
      `<dc:title xml:lang="ca">ñ😀&amp;<![CDATA[€]]>\r\n&nbsp;</dc:title><ex:p rdf:resource="${EX}b-\nc"/>\r\n` +
        '<ex:q rdf:parseType="Collection"><ex:A/><ex:B rdf:nodeID="n"/></ex:q>',
    )
    const whole = await readCut(text, 'rdfxml', [])
    const sameWhenCut = async (offsets) => assert.deepEqual(await readCut(text, 'rdfxml', offsets), whole)
    await sameWhenCut([...Buffer.from(text).keys()])
    await fc.assert(fc.asyncProperty(fc.array(fc.nat(1000)), sameWhenCut), { seed: 1 })
  })
})
