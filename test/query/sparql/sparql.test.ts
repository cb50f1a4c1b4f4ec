import assert from 'node:assert/strict'
import { XSD } from '../../../src/model/namespaces.js'
import { literal, namedNode } from '../../../src/model/terms.js'
import { Capacity } from '../../../src/query/sparql/capacity.js'
import { sliced, withoutComments } from '../../../src/query/sparql/query-text.js'
import { RESULT_FORMATS } from '../../../src/query/sparql/result-formats.js'
import { sparql } from '../../../src/query/sparql/sparql.js'
import { SparqlStore } from '../../../src/query/sparql/store.js'

const csv = {
  name: 'records.csv',
  content: '@id,title,dcterms:issued,dc.date.accessioned,dc.subject.lcsh\nurn:x:1,"=A, ""b"" <c>",1999,2024,Rivers\n',
}

async function column(query, options = {}, input = csv) {
  const { rows } = await sparql(input, query, options)
  return rows.map(({ x }) => x.value).sort()
}

describe('sparql', () => {
  it('sees what refinements imply, unless it is exact', async () => {
    assert.deepEqual(await column('SELECT ?x { ?s dc:date ?x }'), ['1999', '2024'])
    assert.deepEqual(await column('SELECT ?x { ?s dc:date ?x }', { exact: true }), [])
    assert.deepEqual(await column('SELECT ?x { ?s local:date.accessioned ?x }', { base: 'http://example.org/' }), [
      '2024',
    ])
  })

  it("lets a query's own prefixes win", async () => {
    const query = 'PREFIX dc: <http://purl.org/dc/terms/> SELECT ?x { ?s dc:date ?x }'
    assert.deepEqual(await column(query), ['1999'])
  })

  it('keeps the ontology out of a query about the data', async () => {
    assert.deepEqual(await column('SELECT (COUNT(*) AS ?x) { ?s ?p ?o }', { exact: true }), ['7'])
    assert.deepEqual(await column('SELECT ?x { { GRAPH ?x { ?s ?p ?o } } UNION { ?s rdfs:label ?x } }'), [])
  })

  it('has the ontology at hand for a query about terms', async () => {
    const spanish = '?x FILTER (lang(?x) = "es")'
    const refined = 'SELECT ?x { ?s ?p ?x . ?p rdfs:subPropertyOf+ dc:date } GROUP BY ?x'
    assert.deepEqual(await column(refined, { exact: true }), ['1999', '2024'])
    assert.deepEqual(await column(`SELECT ?x { dc:title rdfs:label ${spanish} }`), ['Título'])
    assert.deepEqual(await column(`SELECT ?x { ?s ?p "2024" . ?p rdfs:label ${spanish} }`), ['Fecha'])
    const named = 'SELECT ?x { GRAPH <urn:dckit:ontology> { ?x rdfs:label "Imagen fija"@es } }'
    assert.deepEqual(await column(named), ['http://purl.org/dc/dcmitype/StillImage'])
    assert.notEqual((await sparql(csv, 'DESCRIBE dcterms:issued')).quads.length, 0)
  })

  it('uses an ontology that can be read only once', async () => {
    const line = '<urn:p> <http://www.w3.org/2000/01/rdf-schema#subPropertyOf> <http://purl.org/dc/terms/issued> .'
    const ontology = { name: 'own.nt', content: new Blob([line]).stream() }
    const data = { name: 'data.nt', content: '<urn:s> <urn:p> "1850" .' }
    const query = 'SELECT ?x { ?s dc:date ?x . <urn:p> rdfs:subPropertyOf dcterms:issued }'
    assert.deepEqual(await column(query, { ontology }, data), ['1850'])
  })

  it('has named graphs, and their union as the default graph', async () => {
    const data = { name: 'data.nq', content: '<urn:s> <urn:p> "a" <urn:g1> .\n<urn:s> <urn:p> "a" <urn:g2> .\n' }
    assert.deepEqual(await column('SELECT ?x { ?s ?p ?x }', {}, data), ['a'])
    assert.deepEqual(await column('SELECT ?x { GRAPH ?x { ?s ?p ?o } }', {}, data), ['urn:g1', 'urn:g2'])
    assert.deepEqual(await column('SELECT ?x FROM <urn:none> { ?s ?p ?x }', {}, data), [])
  })

  it('answers ASK and CONSTRUCT, with the same blank node labels each time', async () => {
    assert.equal((await sparql(csv, 'ASK { ?s dc:subject/rdf:value "Rivers" }')).boolean, true)
    const { quads } = await sparql(csv, 'CONSTRUCT WHERE { ?s dc:subject ?o }')
    assert.deepEqual(
      quads.map(({ object }) => object.value),
      ['b1'],
    )
  })

  it('warns of names that DCMI does not define', async () => {
    const { warnings } = await sparql(csv, 'ASK { ?s dc:issued ?a ; dcterms:titel ?b ; dc:type dcmitype:Stillimage }')
    const meant = warnings.map((warning) => /mean (.*)\?/.exec(warning)[1])
    assert.deepEqual(meant.sort(), ['dcmitype:StillImage', 'dcterms:issued', 'dcterms:title'])
  })

  for (const [query, message] of [
    ['# nothing', /ends too soon/],
    ['SELECT * { ?s ?p ?o', /ends too soon/],
    ['SELECT * { # three are needed\n ?s ?p }', /"}" is out of place on line 2/],
    ['\nSELEC * {}', /"SELEC" is out of place on line 2/],
    ['SELECT * { ?s zz:p ?o }', /Unknown prefix: zz/],
    ['DELETE WHERE { ?s ?p ?o }', /Updates are not run/],
    ['ASK { FILTER EXISTS { SERVICE SILENT <urn:elsewhere> {} } }', /SERVICE is not allowed/],
    ['SELECT (<urn:own>(1) AS ?x) {}', /<urn:own>\(\) is not allowed/],
  ]) {
    it(`refuses ${JSON.stringify(query)}`, () => assert.rejects(sparql(csv, query), { name: 'DckitError', message }))
  }

  it('names the way out when the data proves too large while it loads', async () => {
    const capacity = new Capacity()
    capacity.take(Buffer.alloc(5_000_000, '\n'))
    function* oneMore() {
      yield '<urn:s> <urn:p> <urn:o> .\n'
      capacity.take(Buffer.from('\n'))
    }
    await assert.rejects(SparqlStore.load(oneMore()), { code: 'sparql-too-large', message: /push.*--sparql-endpoint/ })
  })

  it('writes numbers bare where they read back the same', () => {
    const numbers = [
      ['-1.5', 'decimal'],
      ['2', 'decimal'],
      ['-1e+06', 'double'],
      ['1.5', 'double'],
    ]
    const rows = numbers.map(([text, type]) => ({ n: literal(text, namedNode(XSD + type)) }))
    const results = { form: 'select', variables: ['n'], rows }
    assert.equal(RESULT_FORMATS.csv.write(results), 'n\r\n-1.5\r\n2\r\n-1e+06\r\n1.5\r\n')
    assert.equal(RESULT_FORMATS.tsv.write(results), `?n\n-1.5\n"2"^^<${XSD}decimal>\n-1e+06\n"1.5"^^<${XSD}double>\n`)
  })

  it('resolves relative IRIs against the base', async () => {
    assert.deepEqual(await column('SELECT (<a> AS ?x) {}', { base: 'http://example.org/' }), ['http://example.org/a'])
  })

  it("writes the W3C's formats, in which text stays text", async () => {
    const query = 'SELECT ?t ?none (-1 AS ?n) (STRLANG("a\\tb", "es") AS ?l) { ?s dc:title ?t }'
    const result = await sparql(csv, query)
    const { json, xml, csv: commas, tsv } = RESULT_FORMATS
    assert.equal(commas.write(result), 't,none,n,l\r\n"\'=A, ""b"" <c>",,-1,a\tb\r\n')
    assert.equal(tsv.write(result), '?t\t?none\t?n\t?l\n"=A, \\"b\\" <c>"\t\t-1\t"a\\tb"@es\n')
    assert.match(xml.write(result), /<binding name="t"><literal>=A, "b" &lt;c&gt;<\/literal>/)
    assert.deepEqual(JSON.parse(json.write(result)).results.bindings, [
      {
        t: { type: 'literal', value: '=A, "b" <c>' },
        n: { type: 'literal', value: '-1', datatype: 'http://www.w3.org/2001/XMLSchema#integer' },
        l: { type: 'literal', value: 'a\tb', 'xml:lang': 'es' },
      },
    ])
  })
})

describe('the text of a query', () => {
  it('loses its comments and nothing else', () => {
    const kept = `ASK { <urn:a#b> ex:c\\#d "#", '''\n#''' FILTER (?a < 1) `
    assert.equal(withoutComments(`${kept}# "gone\n}`), `${kept}\n}`)
  })

  for (const [before, own, after] of [
    ['SELECT ?values { ?s ?p ?values }', '', ''],
    ['SELECT * { { SELECT * { ?s ?p ?o } LIMIT 1 } VALUES ?s { 1 } }', '', ''],
    ['SELECT * { ?s ?p ?o } ', 'offset 2 limit 9 ', 'VALUES ?o { "} LIMIT 1" }'],
    ['SELECT * { ?s ?p ?limit1 } ORDER BY ?limit1', '', ''],
    ['DESCRIBE <urn:limit1>', '', ''],
  ]) {
    it(`takes a new limit: ${before}${own}${after}`, () => {
      assert.equal(sliced(before + own + after, 5, 0), `${before} LIMIT 5 OFFSET 0 ${after}`)
    })
  }
})
