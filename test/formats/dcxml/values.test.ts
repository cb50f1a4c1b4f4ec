import assert from 'node:assert/strict'
import { container, read, title } from './documents.js'

describe('Dublin Core XML: values', () => {
  for (const [what, xml, values, codes = []] of [
    ['trims, and drops empty values and repeats', `${title(' A ')}${title('A')}<dc:date/>`, ['dc:title A']],
    ['keeps || as text', title('a||b'), ['dc:title a||b']],
    ['joins CDATA and text', title('a<![CDATA[<b>]]><!-- x -->c'), ['dc:title a<b>c']],
    [
      'takes xml:lang or lang',
      '<dc:title xml:lang="en_US">A</dc:title><dc:title lang="ca">B</dc:title>',
      ['dc:title A@en-US', 'dc:title B@ca'],
    ],
    [
      'makes a syntax scheme the datatype',
      '<dcterms:issued xsi:type="dcterms:W3CDTF">1999</dcterms:issued>',
      ['dcterms:issued 1999^^dcterms:W3CDTF'],
    ],
    [
      'makes a vocabulary scheme a value node, under any prefix',
      '<dc:subject xmlns:t="http://purl.org/dc/terms/" xsi:type="t:LCSH" xml:lang="en">Birds</dc:subject>',
      ['dc:subject []', 'rdf:value Birds@en', 'dcam:memberOf <dcterms:LCSH>'],
    ],
    [
      'keeps other schemes',
      `<dc:source xsi:type="dcterms:ISSN">1</dc:source><dc:source scheme="DOI">2</dc:source>
       <dc:source xmlns:o="http://o.example/" xsi:type="o:code">3</dc:source>
       <dc:source xmlns:s="http://www.w3.org/2001/XMLSchema" xsi:type="s:gYear">2004</dc:source>`,
      ['1^^local:ISSN', '2^^local:DOI', '3^^http://o.example/code', '2004^^xsd:gYear'].map((v) => `dc:source ${v}`),
    ],
    [
      'reads rdf:resource as a link',
      '<dc:creator rdf:resource="http://p.example/1">Ana</dc:creator>',
      ['dc:creator <http://p.example/1>', 'rdf:value Ana'],
    ],
    [
      'reads each member of an RDF container',
      '<dc:subject><rdf:Bag><rdf:li>A</rdf:li><rdf:li xml:lang="es">B</rdf:li></rdf:Bag></dc:subject>',
      ['dc:subject A', 'dc:subject B@es'],
    ],
    [
      'gives the members of a container the language and scheme of their element',
      '<dc:title lang="ca"><rdf:Alt><rdf:li>A</rdf:li><rdf:li xml:lang="es">B</rdf:li></rdf:Alt></dc:title>' +
        '<dc:date scheme="W3CDTF"><rdf:Seq><rdf:li>1999</rdf:li></rdf:Seq></dc:date>',
      ['dc:title A@ca', 'dc:title B@es', 'dc:date 1999^^dcterms:W3CDTF'],
    ],
    [
      'keeps the text of markup',
      `${title('H<sub>2</sub>O<br/>and <i>more</i>')}<dc:creator><family>Roca</family><given>Pau</given></dc:creator>`,
      ['dc:title H2O and more', 'dc:creator Roca Pau'],
      ['markup-in-value'],
    ],
    [
      'reads slips as meant',
      '<dc:audience>A</dc:audience><dcterms:Issued>1999</dcterms:Issued>',
      ['dcterms:audience A', 'dcterms:issued 1999'],
      ['misspelt-term'],
    ],
    [
      'reads a namespace that is nearly right',
      `<d:title xmlns:d="https://purl.org/dc/elements/1.1">A</d:title>
       <d:created xmlns:d="http://purl.org/dc/terms#">1999</d:created>`,
      ['dc:title A', 'dcterms:created 1999'],
      ['wrong-namespace'],
    ],
    [
      'keeps a foreign element under its IRI, and a bare one by its name',
      `${title('A')}<e:rights xmlns:e="http://e.example/">B</e:rights><autor>C</autor><shelf>D</shelf>`,
      ['dc:title A', 'http://e.example/rights B', 'dc:creator C', 'local:shelf D'],
      ['foreign-property', 'unknown-field'],
    ],
    ['reports other attributes', '<dc:creator role="aut">A</dc:creator>', ['dc:creator A'], ['attribute-not-read']],
    ['reports text between values', `${title('A')} lost`, ['dc:title A'], ['text-not-read']],
    ['mends entities', title('a&nbsp;b\u0002'), ['dc:title a\u00a0b'], ['html-entity', 'control-character']],
  ]) {
    it(what, async () => {
      const result = await read(container(xml))
      assert.deepEqual(result.values, [values])
      assert.deepEqual(result.codes.sort(), codes.sort())
    })
  }

  it('inherits xml:lang from the record and from around it', async () => {
    const values = `${title('A')}<dc:date xml:lang="">1999</dc:date>`
    const result = await read(`<all xml:lang="ca">${container(values)}${container(title('B'), 'xml:lang="es"')}</all>`)
    assert.deepEqual(result.values, [['dc:title A@ca', 'dc:date 1999'], ['dc:title B@es']])
  })

  it('names a record by rdf:about before its identifiers', async () => {
    const identifier = '<dc:identifier>http://hdl.handle.net/1/2</dc:identifier>'
    const { records, codes } = await read(container(identifier, 'rdf:about="http://x.example/1"'))
    assert.deepEqual([records[0].subject.value, codes], ['http://x.example/1', []])
  })

  it('follows --map and --separator', async () => {
    const map = [
      { field: 'shelf', property: 'dc:identifier' },
      { field: 'dc:date', drop: true },
    ]
    const xml = container('<dc:subject>A; B</dc:subject><shelf>C</shelf><dc:date k="1">1999</dc:date>')
    const { values, codes } = await read(xml, { map, separator: ';' })
    assert.deepEqual([values, codes], [[['dc:subject A', 'dc:subject B', 'dc:identifier C']], ['dropped-by-map']])
  })
})
