import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { Readable } from 'node:stream'
import { convert, validate } from '../../src/index.js'
import { CORPUS_SHAPES, corpusFile, sortedLines } from '../support/records.js'

// Past the size up to which a graph is always held whole.
const RECORDS = 700
const DC = 'http://purl.org/dc/elements/1.1/'
const SHAPE_PREFIXES = `@prefix sh: <http://www.w3.org/ns/shacl#> . @prefix dc: <${DC}> .`

const triples = () => readFileSync(corpusFile(RECORDS, 'nt'), 'utf8').split('\n').filter(Boolean)
const document = (lines) => ({ name: 'data.nt', content: lines.join('\n') + '\n' })
const verdicts = ({ findings }) =>
  findings.map(({ code, focus, path, value }) => [code, focus, path, value].join(' ')).sort()
const byPredicate = (a, b) => a.split(' ')[1].localeCompare(b.split(' ')[1])

describe('record by record, or the whole graph', () => {
  it('finds the same whatever the order of triples', async () => {
    const sorted = await validate(document(triples()), { shapes: CORPUS_SHAPES, jobs: 1 })
    assert.deepEqual([sorted.records, sorted.counts.violation], [RECORDS, RECORDS / 10])
    const [first, title, ...rest] = triples()
    for (const lines of [triples().sort(byPredicate), [first, ...rest, title]]) {
      const scattered = await validate(document(lines), { shapes: CORPUS_SHAPES, jobs: 1 })
      assert.equal(scattered.records, RECORDS)
      assert.deepEqual(verdicts(scattered), verdicts(sorted))
    }
  })

  it('reads a stream a second time when it has to', async () => {
    const { content } = document(triples().sort(byPredicate))
    const result = await validate({ content: Readable.from([content]) }, { shapes: CORPUS_SHAPES, jobs: 1 })
    assert.equal(result.counts.violation, RECORDS / 10)
  })

  it('points at the line of the value in a graph that is held whole', async () => {
    const lines = triples().sort(byPredicate)
    const { findings } = await validate(document(lines), { shapes: CORPUS_SHAPES, jobs: 1 })
    const withValues = findings.filter(({ value }) => value !== undefined)
    assert.ok(withValues.length > 0)
    for (const { line, value, focus } of withValues)
      assert.ok(lines[line - 1].includes(value) && lines[line - 1].includes(focus))
  })

  it('follows a link to a node that is described far away', async () => {
    const content = `${SHAPE_PREFIXES} <urn:a:S> sh:targetSubjectsOf dc:relation ;
      sh:property [ sh:path (dc:relation <urn:a:name>) ; sh:minCount 1 ] .`
    const link = (from, to) => `<https://repo.example.org/item/${from}> <${DC}relation> <urn:a:${to}> .`
    const lines = [link(0, 'named'), ...triples(), link(RECORDS - 1, 'nameless'), '<urn:a:named> <urn:a:name> "N" .']
    const { findings } = await validate(document(lines), { shapes: { name: 's.ttl', content }, jobs: 1 })
    assert.deepEqual(
      findings.map(({ focus }) => focus),
      [`https://repo.example.org/item/${RECORDS - 1}`],
    )
  })

  it('follows a link to a node that is described many batches earlier', async () => {
    const content = `${SHAPE_PREFIXES} <urn:a:S> sh:targetSubjectsOf dc:relation ;
      sh:property [ sh:path (dc:relation <urn:a:name>) ; sh:minCount 1 ] .`
    const links = ['named', 'nameless'].map((to) => `<urn:a:to-${to}> <${DC}relation> <urn:a:${to}> .`)
    const lines = ['<urn:a:named> <urn:a:name> "N" .', ...triples(), ...links]
    const { findings } = await validate(document(lines), { shapes: { name: 's.ttl', content }, jobs: 1 })
    assert.deepEqual(
      findings.map(({ focus }) => focus),
      ['urn:a:to-nameless'],
    )
  })

  it('follows links between the rows of a table', async () => {
    const content = `${SHAPE_PREFIXES} <urn:a:S> sh:targetSubjectsOf dc:title ;
      sh:property [ sh:path dc:title ; sh:node [ sh:property [ sh:path [ sh:inversePath dc:title ] ; sh:maxCount 1 ] ] ] .`
    const table = { name: 't.csv', content: 'title\nSame\nOther\nSame\n' }
    const { findings } = await validate(table, { shapes: { name: 's.ttl', content } })
    assert.deepEqual(
      findings.map(({ line }) => line),
      [2, 4],
    )
  })

  it('dumbs down by a refinement that is declared after its use', async () => {
    const use = '<urn:a:1> <urn:a:advisor> "Muestra, Ana" .'
    const declaration = `<urn:a:advisor> <http://www.w3.org/2000/01/rdf-schema#subPropertyOf> <${DC}contributor> .`
    const { text } = await convert(document([use, ...triples(), declaration]), {
      dumbDown: true,
      to: 'ntriples',
      jobs: 1,
    })
    assert.ok(sortedLines(text).includes(`<urn:a:1> <${DC}contributor> "Muestra, Ana" .`))
  })

  it('declares a local qualifier once, so that dumb-down works on the saved file', async () => {
    const table = { name: 't.csv', content: 'dc.identifier.uri,dc.date.accessioned\nurn:a:1,2024\nurn:a:2,2025\n' }
    const { text } = await convert(table)
    assert.equal(text.match(/subPropertyOf/g).length, 1)
    const simple = (input) => convert(input, { dumbDown: true, to: 'ntriples' }).then(({ text }) => sortedLines(text))
    assert.deepEqual(await simple({ name: 'saved.ttl', content: text }), await simple(table))
  })

  it('reports two records that get one subject, also across files', async () => {
    const table = (name) => ({ name, content: 'identifier,title\nurn:a:1,A\n' })
    const { findings, records } = await convert([table('one.csv'), table('two.csv')])
    assert.equal(records, 2)
    assert.deepEqual(
      findings.map(({ code, file }) => [code, file]),
      [['duplicate-subject', 'two.csv']],
    )
    assert.match(findings[0].message, /one\.csv:2/)
  })

  it('keeps the blank nodes of different files apart', async () => {
    const graph = { name: 'g.ttl', content: `_:a <${DC}title> "A" .` }
    const { text } = await convert([graph, graph], { to: 'ntriples' })
    assert.equal(new Set(sortedLines(text)).size, 2)
  })

  it('takes files and captions for no records, yet checks and keeps their values', async () => {
    const content = `@prefix dc: <${DC}> .
      <urn:a:book> dc:title "A" ; dc:creator "B" ; dc:date "1999" ; dc:type "Text" ; dc:identifier "1" ; dc:relation <urn:a:page> .
      <urn:a:scan> a <http://www.europeana.eu/schemas/edm/WebResource> ; dc:date "spring" .
      <urn:a:page> dc:description "Home page" .
      <urn:a:stray> dc:description "Nothing links here" .`
    const { records, findings, text } = await convert({ name: 'g.ttl', content }, { profile: 'usal', dumbDown: true })
    const about = (name) => findings.filter(({ focus }) => focus === `urn:a:${name}`).map(({ code }) => code)
    assert.equal(records, 2)
    assert.deepEqual([about('scan'), about('page')], [['date-format'], []])
    assert.ok(about('stray').includes('title-missing'))
    assert.match(text, /"spring"[^]*"Home page"/)
  })

  it('does not pass over a map in silence for RDF, which it cannot apply to', async () => {
    const options = { map: 'examples/map.csv' }
    await assert.rejects(convert('examples/theses.ttl', options), { code: 'option-not-applied' })
    const { findings } = await convert(['examples/faulty.csv', 'examples/theses.ttl'], options)
    assert.deepEqual(
      findings.map(({ code, file }) => [code, file]),
      [['option-not-applied', 'examples/theses.ttl']],
    )
  })

  it('says so when an input holds no record', async () => {
    const { findings } = await convert({ name: 'empty.csv', content: 'title,creator\n' })
    assert.deepEqual(
      findings.map(({ code, severity, file }) => [code, severity, file]),
      [['no-records', 'warning', 'empty.csv']],
    )
  })
})
