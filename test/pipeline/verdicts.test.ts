import assert from 'node:assert/strict'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { convert, load, validate } from '../../src/index.js'
import { scratchFolder } from '../support/cli.js'

const file = (name, content) => ({ name, content })
const codes = ({ findings }) => findings.map(({ code }) => code)
const SCHEMA_ORG = file('a.ttl', '<http://e.test/1> a <http://schema.org/Book> ; <http://schema.org/name> "Norias" .')
const oai = (body) => file('a.xml', `<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/">${body}</OAI-PMH>`)
const shapesFor = (target) =>
  file('s.ttl', `@prefix sh: <http://www.w3.org/ns/shacl#> . [] sh:targetClass <${target}> ; sh:nodeKind sh:IRI .`)

async function reportOf(input, options) {
  const reportFile = join(scratchFolder(), 'report')
  await validate(input, { ...options, reportFile })
  return readFileSync(reportFile, 'utf8')
}

describe('a pass is earned', () => {
  for (const [name, input, options, cause] of [
    ['RDF with no Dublin Core', SCHEMA_ORG, { profile: 'usal' }, /schema\.org\/name/],
    ['a login page', file('a.html', '<html><head><title>Login</title></head></html>'), {}, /login|no record/],
    ['unknown columns', file('a.csv', 'caja,legajo\n1,2\n'), {}, /"caja".*--map/],
    ['a header alone', file('a.csv', 'title,creator\n'), {}, /no record/],
    ['an empty graph', file('a.ttl', ''), {}, /no record/],
    ['shapes that miss a table', file('a.csv', 'title,creator\nA,B\n'), { shapes: shapesFor('urn:x:y') }, /dc:title/],
  ]) {
    it(`checks nothing in ${name}, and says why`, async () => {
      const { conforms, checked, findings } = await validate(input, options)
      assert.deepEqual([conforms, checked, findings.at(-1).code], [false, 0, 'nothing-checked'])
      assert.match(findings.at(-1).message, cause)
    })
  }

  for (const [name, body] of Object.entries({
    'deleted records':
      '<ListRecords><record><header status="deleted"><identifier>oai:a:1</identifier></header></record></ListRecords>',
    'no records': '<ListRecords/>',
    noRecordsMatch: '<error code="noRecordsMatch"/>',
  })) {
    it(`passes an OAI page of ${name}`, async () => {
      const { conforms, checked } = await validate(oai(body))
      assert.deepEqual([conforms, checked], [true, 0])
    })
  }

  it('keeps SHACL’s verdict for shapes alone on RDF, with a warning', async () => {
    const missed = await validate(SCHEMA_ORG, { shapes: shapesFor('urn:x:y') })
    assert.deepEqual([missed.conforms, missed.checked, missed.counts.warning], [true, 0, 1])
    const hit = await validate(SCHEMA_ORG, { shapes: shapesFor('http://schema.org/Book') })
    assert.deepEqual([hit.checked, codes(hit)], [1, []])
  })

  it('counts in every report, and with either engine', async () => {
    const table = file('a.csv', 'title,caja\nNorias,\n,7\n')
    assert.equal((await validate(table, { engine: 'shacl-engine' })).checked, 1)
    assert.equal(JSON.parse(await reportOf(table, { report: 'json' })).checked, 1)
    assert.match(await reportOf(table, { report: 'text' }), /2 records \(1 checked\)/)
    assert.match(await reportOf(table, { report: 'turtle' }), /# checked: 1/)
    assert.match(await reportOf(table, { report: 'html' }), /<b>1<\/b> checked/)
    assert.match(await reportOf(SCHEMA_ORG, { report: 'text' }), /Nothing was checked against dcterms\.\n$/)
  })

  it('refuses an empty list of inputs', () => assert.rejects(validate([]), { code: 'no-input' }))

  it('warns when a graph gives no record to write or to store', async () => {
    assert.ok(codes(await convert(SCHEMA_ORG, { to: 'oai_dc' })).includes('no-dublin-core'))
    assert.deepEqual(codes(await load(join(scratchFolder(), 'c.db'), SCHEMA_ORG)), ['no-dublin-core'])
  })

  it('says when the output holds nothing of a record', async () => {
    for (const to of ['oai_dc', 'qdc', 'html']) {
      assert.ok(codes(await convert(file('a.csv', 'caja,legajo\n1,2\n'), { to })).includes('empty-record'), to)
    }
  })
})

describe('RDF in a wrong Dublin Core namespace', () => {
  for (const [namespace, title, meant] of [
    ['https://purl.org/dc/terms/', 'title', 'terms/'],
    ['http://purl.org/dc/terms#', 'title', 'terms/'],
    ['http://purl.org/dc/elements/1.0/', 'Title', 'elements/1.1/'],
    ['http://purl.org/dc/elements/1.1', 'title', 'elements/1.1/'],
    ['http://purl.org/metadata/dublin_core#', 'Title', 'elements/1.1/'],
    ['http://dublincore.org/documents/dcmi-terms/#', 'title', 'terms/'],
  ]) {
    const graph = file('a.nt', `<http://e.test/1> <${namespace}${title}> "Norias" .\n`)
    it(`is judged as meant, converted as written, and mended by --fix: ${namespace}`, async () => {
      const checked = await convert(graph, { profile: 'usal', to: 'ntriples' })
      assert.deepEqual([checked.checked, checked.conforms, checked.text], [1, false, graph.content])
      assert.ok(codes(checked).includes('wrong-namespace'))
      assert.ok(!checked.findings.some(({ path }) => path?.endsWith('/title')))
      const { text } = await convert(graph, { fix: true, to: 'ntriples' })
      assert.equal(text, `<http://e.test/1> <http://purl.org/dc/${meant}title> "Norias" .\n`)
    })
  }

  it('reaches a catalogue', async () => {
    const graph = file('a.ttl', '<http://e.test/1> <https://purl.org/dc/terms/title> "Norias" .')
    assert.equal((await load(join(scratchFolder(), 'c.db'), graph)).added, 1)
  })
})

describe('other formats', () => {
  for (const [name, content, extension = 'txt'] of [
    ['RIS', 'TY  - JOUR\r\nAU  - Roca, Eva\r\nER  - \r\n'],
    ['BibTeX', '% Exported\n\n@article{roca2020,\n  title = {Norias},\n}\n', 'bib'],
    ['MEDLINE', '\nPMID- 1\nAU  - Roca, Eva\n'],
    ['EndNote', '%0 Book\n%A Roca, Eva\n'],
    ['PDF', '%PDF-1.4\n1, 2\n', 'csv'],
    ['DataCite JSON', '{"data":[{"attributes":{"titles":[{"title":"A"}],"publicationYear":2020}}]}', 'json'],
    ['CSL JSON', '[{"title":"A","issued":{"date-parts":[[2020]]}}]', 'json'],
    ['MARC-in-JSON', '{"leader":"00000nam","fields":[{"245":{"subfields":[{"a":"A"}]}}]}', 'json'],
    ['MODS', '<mods xmlns="http://www.loc.gov/mods/v3"><titleInfo><title>A</title></titleInfo></mods>', 'xml'],
    ['EAD', '<ead><eadheader><eadid>1</eadid></eadheader></ead>', 'xml'],
  ]) {
    it(`refuses ${name} by name`, () =>
      assert.rejects(convert(file(`a.${extension}`, content)), { message: new RegExp(name) }))
  }

  it('reads a table whose cell quotes one of them', async () => {
    assert.equal((await convert(file('a.csv', 'title,description\nA,"\n@book{a,\n}"\n'))).records, 1)
  })

  for (const extension of ['mrc', 'xls', 'ods', 'pdf']) {
    it(`writes no Turtle to a .${extension} file`, async () => {
      const output = join(scratchFolder(), `out.${extension}`)
      await assert.rejects(convert(SCHEMA_ORG, { output }), { code: 'unknown-format' })
      assert.ok(!existsSync(output))
    })
  }

  it('writes JSON Lines to a .jsonl file', async () => {
    const output = join(scratchFolder(), 'out.jsonl')
    await convert(file('a.csv', 'title,creator\n"A\n b",C||D\nE,\n'), { output })
    const lines = readFileSync(output, 'utf8').trimEnd().split('\n')
    assert.deepEqual(
      lines.map((line) => JSON.parse(line)['dc:title']),
      ['A\n b', 'E'],
    )
  })
})

describe('JSON that wraps its records', () => {
  it('takes no facet of a DSpace search for a record', async () => {
    const item = { type: 'item', handle: '99999/2', metadata: { 'dc.title': [{ value: 'Molins' }] } }
    const objects = [{ type: 'discover', _embedded: { indexableObject: item } }]
    const facets = [{ name: 'author', _embedded: { values: [{ label: 'Puig', type: 'discover' }] } }]
    const search = { type: 'discover', _embedded: { searchResult: { _embedded: { objects } }, facets } }
    assert.equal((await convert(file('a.json', JSON.stringify(search)))).records, 1)
  })

  for (const [name, metadata] of Object.entries({
    underscores: { oai_dc_dc: { xmlns_xsi: 'x', dc_title: { content: 'Uno', xmlns_dc: 'x' } } },
    xmltodict: { 'oai_dc:dc': { '@xmlns:dc': 'x', 'dc:title': { '#text': 'Uno', '@xmlns:dc': 'x' } } },
    xml2js: [{ 'oai_dc:dc': [{ $: { 'xmlns:dc': 'x' }, 'dc:title': [{ _: 'Uno', $: { 'xmlns:dc': 'x' } }] }] }],
  })) {
    it(`reads oai_dc that was turned into JSON: ${name}`, async () => {
      const record = [
        { header: { identifier: 'oai:a:1' }, metadata },
        { header: { '@status': 'deleted', identifier: 'oai:a:2' } },
      ]
      const page = JSON.stringify({ 'OAI-PMH': { ListRecords: { record } } })
      const { text, deleted } = await convert(file('a.json', page), { to: 'ntriples' })
      assert.deepEqual([text, deleted], ['<oai:a:1> <http://purl.org/dc/elements/1.1/title> "Uno" .\n', 1])
    })
  }
})

describe('--link', () => {
  it('makes no two records one through a DOI that they share', async () => {
    const rows = ['1||10.5555/book', '2||doi:10.5555/BOOK', '3||10.5555/own'].map((ids) => `A,hdl:99999/${ids}\n`)
    const result = await convert(file('a.csv', `title,identifier\n${rows.join('')}`), { link: true, to: 'ntriples' })
    assert.deepEqual(result.text.match(/(?<=sameAs> )\S+/g), ['<https://doi.org/10.5555/own>'])
    assert.deepEqual(codes(result), ['shared-identifier', 'shared-identifier'])
  })
})
