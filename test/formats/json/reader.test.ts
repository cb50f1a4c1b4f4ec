import assert from 'node:assert/strict'
import { reader } from '../../../src/formats/json/reader.js'
import { memorySource } from '../../../src/formats/source.js'
import { readAll } from '../../support/formats.js'
import { codes, lines } from './support.js'

const read = (content, settings) =>
  readAll(typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content), 'json', settings)
const first = async (content, settings) => lines((await read(content, settings)).records[0])
const titles = ({ statements }) => statements.filter((s) => /title$/.test(s.predicate.value)).map((s) => s.object.value)

describe('JSON reader: where the records are', () => {
  const two = '{"title":"A"},{"title":"B"}'
  const layouts = {
    'an array': `[${two}]`,
    'a known key': `{"total":2,"records":[${two}],"next":"x"}`,
    'a known key beside a term': `{"title":"Export","items":[${two}]}`,
    'any key': `{"llibres":[${two}]}`,
    'two keys': '{"books":[{"title":"A"}],"maps":[{"title":"B"}]}',
    Solr: `{"responseHeader":{"status":0},"response":{"numFound":2,"docs":[${two}]}}`,
    Elasticsearch: '{"hits":{"hits":[{"_source":{"title":"A"}},{"_source":{"title":"B"}}]}}',
    'keys as identifiers': '{"a1":{"title":"A"},"a2":{"title":"B"}}',
    'JSON Lines': '\n{"title":"A"}\r\n\r\n{"title":"B"}',
    'JSON Lines with commas': '{"title":"A"},\n{"title":"B"},\n',
    'objects one after another': '{\n "title": "A"\n}\n{\n "title": "B"\n}\n',
    'arrays one after another': '[{"title":"A"}]\n[{"title":"B"}]\n',
    'pages, one a line': '{"items":[{"title":"A"}]}\n{"items":[{"title":"B"}]}\n',
    'UTF-16': Buffer.from(`\ufeff[${two}]`, 'utf16le'),
  }
  for (const [name, content] of Object.entries(layouts)) {
    it(`finds them in ${name}`, async () => {
      const result = await read(content)
      assert.deepEqual([result.records.length, titles(result)], [2, ['A', 'B']])
    })
  }

  it('names what stands beside them', async () => {
    const { diagnostics } = await read(layouts['a known key'])
    assert.deepEqual(
      diagnostics.map(({ params }) => params.keys),
      ['total, next'],
    )
  })

  it('does not take the parts of a record for records', async () => {
    assert.deepEqual(await first({ files: [{ format: 'pdf' }], title: 'A' }), [
      'local:files [dc:format pdf]',
      'dc:title A',
    ])
    assert.deepEqual(await first([{ title: 'A', items: [{ title: 'B' }] }]), ['dc:title A', 'local:items [dc:title B]'])
  })

  it('finds none in an empty list', async () => {
    for (const content of ['[]', '{"records":[]}']) assert.deepEqual((await read(content)).records, [])
  })

  for (const [name, open, between, close] of [
    ['an array', '[', ',\n', ']'],
    ['a wrapped array', '{"n":1,"books":[', ',\n', ']}'],
    ['JSON Lines', '', '\n', ''],
  ]) {
    it(`cuts ${name} into chunks, and keeps lines`, async () => {
      const items = Array.from({ length: 600 }, (_, index) => JSON.stringify({ title: `${'ñ'.repeat(900)}${index}` }))
      const text = open + items.join(between) + close
      let chunks = 0
      for await (const item of reader.read(memorySource('a', text), { file: 'a' })) chunks += Number('bytes' in item)
      assert.ok(chunks >= 3)
      const { statements } = await read(text)
      assert.deepEqual(
        statements.map(({ line, object }) => [line, object.value.slice(900)]),
        items.map((_, at) => [at + 1, `${at}`]),
      )
    })
  }
})

describe('JSON reader: values', () => {
  it('keeps the digits of numbers, and every value of a repeated key', async () => {
    const text =
      '{"identifier":97884376049471234567,"extent":1.50,"title":"A","title":[" B ",null,NaN,"",["A"]],"ok":true}'
    assert.deepEqual(await first(text), [
      'dc:identifier 97884376049471234567',
      'dcterms:extent 1.50',
      'dc:title A',
      'dc:title B',
      'local:ok true',
    ])
  })

  it('reads keys as the headers of a table', async () => {
    assert.deepEqual(
      await first({ 'Título[es]': 'A', 'dc.date.issued': '2001', metadata: { dcterms: { title: 'B' } } }),
      ['dc:title A@es', 'dcterms:issued 2001', 'dcterms:title B'],
    )
  })

  it('reads value objects, language maps and links', async () => {
    const record = {
      title: { es: 'Ríos', en_US: ['Rivers'], '@none': 'R' },
      subject: { value: 'Rivers', lang: 'en', scheme: 'LCSH' },
      date: { '@value': '2001', '@type': 'xsd:gYear' },
      license: { '@id': 'https://example.org/by', label: 'BY' },
      creator: [{ name: 'Puig' }, { name: 'Gil', affiliation: { name: 'UB', city: 'Barcelona' } }],
      spatial: { lat: 41.0, lon: '2.1' },
    }
    assert.deepEqual(await first(record), [
      'dc:title Ríos@es',
      'dc:title Rivers@en-US',
      'dc:title R',
      'dc:subject [rdf:value Rivers@en; dcam:memberOf <dcterms:LCSH>]',
      'dc:date 2001^^xsd:gYear',
      'dcterms:license <https://example.org/by>[rdf:value BY]',
      'dc:creator Puig',
      'dc:creator [rdf:value Gil; local:affiliation [rdf:value UB; local:city Barcelona]]',
      'dcterms:spatial [local:lat 41; local:lon 2.1]',
    ])
  })

  it('gives each value its line and column', async () => {
    const { statements } = await read('{"records": [\n {"title": ["A",\n   {"value": "B"}],\n  "date": 1999}]}')
    assert.deepEqual(
      statements.map(({ line, column }) => [line, column]),
      [
        [2, 14],
        [3, 15],
        [4, 11],
      ],
    )
  })

  it('names a record by @id, or by id under a base', async () => {
    const { records } = await read(
      [
        { '@id': 'urn:a:1', title: 'A' },
        { id: 7, title: 'B' },
      ],
      { base: 'https://example.org/' },
    )
    assert.deepEqual(
      records.map(({ subject }) => subject.value),
      ['urn:a:1', 'https://example.org/7'],
    )
  })

  it('follows --map and --separator', async () => {
    const map = [
      { field: 'quien', property: 'dc:creator' },
      { field: 'x', drop: true },
    ]
    assert.deepEqual(await first({ quien: 'A; B', x: { y: 1 } }, { map, separator: ';' }), [
      'dc:creator A',
      'dc:creator B',
    ])
  })

  it('takes __proto__ for a key like any other', async () => {
    assert.deepEqual(await first('{"title":"A","__proto__":"x"}'), ['dc:title A', 'local:__proto__ x'])
  })
})

describe('JSON reader: faults', () => {
  const damaged = {
    'a line cut short': '{"title":"A"}\n{"title":"x\n{"title":"B"}\n',
    'a line of text': '{"title":"A"}\noops\n{"title":"B"}\n',
    'an item without a comma': '[{"title":"A"},\n{"title":"x" "date":1},\n{"title":"B"}]',
    'an item that is no object': '[{"title":"A"},\n"x",\n{"title":"B"}]',
    'an item nested too deep': `{"title":"A"}\n${'['.repeat(300)}${']'.repeat(300)}\n{"title":"B"}`,
  }
  for (const [name, text] of Object.entries(damaged)) {
    it(`goes on after ${name}`, async () => {
      const result = await read(text)
      assert.deepEqual(titles(result), ['A', 'B'])
      assert.deepEqual(
        result.diagnostics.map(({ problem, place }) => [problem.severity, place.line]),
        [['violation', 2]],
      )
    })
  }

  it('goes on after a bad first line', async () => {
    assert.deepEqual(titles(await read('{"title":"x\n{"title":"A"}\n')), ['A'])
  })

  it('refuses a file that is cut short or has text after its end, with the place', async () => {
    await assert.rejects(read('[{"title":"A"},\n{"title":'), { code: 'truncated-json', message: /:2:/ })
    await assert.rejects(read('[{"title":"A"}]\n\n  oops'), { code: 'malformed-json', message: /:3:3/ })
  })
})

describe('JSON reader: repository systems', () => {
  it('reads Omeka S, and warns of private values', async () => {
    const value = { property_id: 1, property_label: 'Title', is_public: true }
    const result = await read({
      '@context': 'https://example.org/api-context',
      '@id': 'https://example.org/api/items/1',
      '@type': ['dctype:Image'],
      'o:id': 1,
      'dcterms:title': [{ ...value, type: 'literal', '@value': 'Far', '@language': 'ca', is_public: false }],
      'dcterms:isPartOf': [
        { ...value, type: 'resource', '@id': 'https://example.org/api/items/2', display_title: 'Fars' },
      ],
    })
    assert.deepEqual(lines(result.records[0]), [
      'rdf:type <dcmitype:Image>',
      'local:title.private Far@ca',
      'dcterms:isPartOf <https://example.org/api/items/2>[rdf:value Fars]',
    ])
    assert.deepEqual(codes(result), ['not-public', 'key-passed-over'])
  })

  it('reads Omeka Classic, and keeps other element sets apart', async () => {
    const text = (set, name) => ({ text: name, element_set: { name: set }, element: { name } })
    const item = {
      id: 1,
      added: 'x',
      modified: 'y',
      tags: [{ name: 't' }],
      element_texts: [text('Dublin Core', 'Title'), text('Other', 'Date')],
    }
    assert.deepEqual(await first([item]), ['local:tags t', 'dc:title Title', 'local:Other.Date Date'])
    assert.ok(
      (await first([item], { map: [{ field: 'added', property: 'dcterms:available' }] })).includes(
        'dcterms:available x',
      ),
    )
  })

  it('reads DSpace 7 and DSpace 6', async () => {
    const value = { value: 'Gil', language: 'es', authority: null, confidence: -1, place: 0 }
    const item = { uuid: 'u', handle: '10366/1', type: 'item', metadata: { 'dc.contributor.author': [value] } }
    const found = { type: 'discover', _embedded: { indexableObject: item } }
    const pairs = [{ key: 'dc.contributor.author', value: 'Gil', language: 'es', schema: 'dc', element: 'contributor' }]
    const search = { type: 'discover', _embedded: { searchResult: { _embedded: { objects: [found] } } } }
    for (const content of [item, { _embedded: { items: [item] } }, search, [{ ...item, metadata: pairs }]]) {
      const { records } = await read(content)
      assert.deepEqual(
        records.map((record) => [record.subject.value, lines(record)]),
        [['http://hdl.handle.net/10366/1', ['dc:creator Gil@es']]],
      )
    }
    assert.deepEqual(await first([...pairs, { key: 'dc.title', value: 'A' }]), ['dc:creator Gil@es', 'dc:title A'])
  })
})
