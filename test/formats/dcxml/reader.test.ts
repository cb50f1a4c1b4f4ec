import assert from 'node:assert/strict'
import { Readable } from 'node:stream'
import fc from 'fast-check'
import { readBatches } from '../../../src/formats/batches.js'
import { reader } from '../../../src/formats/dcxml/reader.js'
import { memorySource } from '../../../src/formats/source.js'
import { container, DELETED, NAMESPACES, oaiRecord, read, response, title, titled, valuesOf } from './documents.js'

const SETTINGS = { file: 'a.xml', scope: 'b', format: 'qdc' }
const BOTH = [['dc:title 1'], ['dc:title 2']]
const both = (write) => [1, 2].map(write).join('\n')
const MODS = '<mods xmlns="http://www.loc.gov/mods/v3"><titleInfo><title>A</title></titleInfo></mods>'

describe('Dublin Core XML: wrappers', () => {
  for (const [wrapper, xml, codes = []] of [
    ['a response', response(`${both(titled)}<resumptionToken cursor="0">t</resumptionToken>`)],
    ['responses that follow one another', both((n) => response(titled(n), 'GetRecord'))],
    ['a dump with no OAI namespace', `<repository>${both(titled)}</repository>`],
    ['records with no root', both(titled)],
    ['containers in a list', `<list>${both((n) => container(title(n)))}</list>`],
    ['elements of any name', `<a ${NAMESPACES}><b>${both((n) => `<obra>${title(n)}</obra>`)}</b></a>`],
    ['elements named like their parent', `<a ${NAMESPACES}>${both((n) => `<a>${title(n)}</a>`)}</a>`],
    [
      'a default namespace',
      `<all xmlns="http://purl.org/dc/elements/1.1/">${both((n) => `<x><title>${n}</title></x>`)}</all>`,
    ],
    ['bare names', `<libros>${both((n) => `<libro><título>${n}</título></libro>`)}</libros>`],
    ['bare names in a response', response(both((n) => oaiRecord(n, `<dc><title>${n}</title></dc>`)))],
    ['one record element', `<record>${both((n) => container(title(n)))}</record>`],
    ['undeclared prefixes', `<a>${both((n) => `<b>${title(n)}</b>`)}</a>`, ['undeclared-prefix']],
    [
      'entries with other data',
      `<a>${both((n) => `<b><n>${n}</n>${container(title(n))}</b>`)}</a>`,
      ['element-not-read'],
    ],
    [
      'METS',
      `<mets ${NAMESPACES}>${both((n) => `<xmlData>${title(n)}</xmlData><xmlData>${MODS}</xmlData>`)}</mets>`,
      ['element-not-read'],
    ],
    ['a list with a header', `<a><header><identifier>x</identifier></header>${both(titled)}</a>`, ['element-not-read']],
    [
      'a response with trailing junk',
      `${response(both(titled))}<b>Warning</b> x`,
      ['element-not-read', 'text-outside-xml'],
    ],
    [
      'sections that quote tags',
      response(both((n) => `<!-- <record> -->${oaiRecord(n, container(`<!-- </record> -->${title(n)}`))}`)),
    ],
    [
      'a DOCTYPE with entities',
      `<!DOCTYPE a [<!ENTITY n "2"><!ENTITY r "<record>">]><a>${titled(1)}${titled('&n;')}</a>`,
    ],
  ]) {
    it(`finds the records of ${wrapper}`, async () => {
      const result = await read(xml)
      assert.deepEqual([result.values, result.codes], [BOTH, codes])
    })
  }

  it('reads values that have no container as one record', async () => {
    assert.deepEqual((await read(`${title('A')}\n<dc:date>1999</dc:date>`)).values, [['dc:title A', 'dc:date 1999']])
  })

  it('tells a group of values from a record inside a record', async () => {
    const item = (n) => `<item><dates><dc:date>${n}</dc:date></dates>${title(n)}</item>`
    const { values } = await read(`<channel ${NAMESPACES}><dc:rights>R</dc:rights>${both(item)}</channel>`)
    assert.deepEqual(values, [['dc:date 1', 'dc:title 1'], ['dc:date 2', 'dc:title 2'], ['dc:rights R']])
  })

  it('never merges the items of a list that has values of its own', async () => {
    const feed = both((n) => `<item><title>${n}</title><dc:creator>C</dc:creator></item>`)
    const rss = await read(`<rss ${NAMESPACES}><channel><dc:rights>R</dc:rights>${feed}</channel></rss>`)
    assert.deepEqual(rss.values, [...BOTH.map((values) => [...values, 'dc:creator C']), ['dc:rights R']])
    const bare = await read(
      `<all><title>T</title><books>${both((n) => `<book><title>${n}</title></book>`)}</books></all>`,
    )
    assert.deepEqual(bare.values, [['dc:title T'], ...BOTH])
  })

  it('reads a long list of bare records in order', async () => {
    const numbers = Array.from({ length: 4500 }, (_, n) => n)
    const { values } = await read(`<a>${numbers.map((n) => `<b><title>${n}</title></b>`).join('')}</a>`)
    assert.deepEqual(
      values,
      numbers.map((n) => [`dc:title ${n}`]),
    )
  })

  it('warns of an empty list', async () => {
    const { records, codes } = await read('<records/>')
    assert.deepEqual([records, codes], [[], ['no-records']])
  })

  for (const [xml, message] of [
    [MODS, /holds MODS and no Dublin Core/],
    ['<ead><eadheader><title>A</title></eadheader></ead>', /holds EAD /],
    ['<project><version>1</version></project>', /holds <project> /],
    [response(both((n) => oaiRecord(n, MODS))), /:3:1: This XML holds MODS /],
    [
      response(`<set><setDescription>${container(title('A'))}</setDescription></set>`, 'ListSets'),
      /answer to ListSets/,
    ],
    [response('<header><identifier>a:1</identifier></header>', 'ListIdentifiers'), /answer to ListIdentifiers/],
  ]) {
    it(`names the cause: ${message.source}`, () => assert.rejects(read(xml), { code: 'no-dublin-core', message }))
  }
})

describe('Dublin Core XML: OAI-PMH', () => {
  it('keeps headers, lists deleted records and reports `about`', async () => {
    const header = '<datestamp>2024-01-02</datestamp><setSpec>a</setSpec><setSpec>a:b</setSpec></header>'
    const live = oaiRecord(1, container(title('A')), `<about>${container(title('B'))}</about>`).replace(
      '</header>',
      header,
    )
    for (const name of ['record', 'item']) {
      const { records, deleted, values, codes } = await read(
        response((DELETED + live).replaceAll('record>', `${name}>`)),
      )
      assert.deepEqual(records[0].header, {
        identifier: 'oai:x:1',
        datestamp: '2024-01-02',
        sets: ['a', 'a:b'],
        repository: 'x.example/oai',
      })
      assert.deepEqual([records[0].subject.value, deleted[0].identifier], ['oai:x:1', 'oai:x:0'])
      assert.deepEqual([values, codes], [[['dc:title A']], ['element-not-read']])
    }
  })

  it('makes one record of all the containers in its metadata', async () => {
    const { values } = await read(response(oaiRecord(1, `<record>${both((n) => container(title(n)))}</record>`)))
    assert.deepEqual(values, [BOTH.flat()])
  })

  const failed = (error) => `<OAI-PMH><request>https://x.example/oai</request>${error}</OAI-PMH>`

  it('gives an error in plain words', async () => {
    const message = /badResumptionToken \("Too old"\)\. .*start the harvest again/
    await assert.rejects(read(failed('<error code="badResumptionToken">Too old</error>')), {
      code: 'oai-error',
      message,
    })
  })

  it('takes noRecordsMatch and an empty page for empty results', async () => {
    const { records, codes } = await read(failed('<error code="noRecordsMatch"/>'))
    assert.deepEqual([records, codes], [[], ['no-records-match']])
    assert.deepEqual((await read(response('<resumptionToken/>'))).codes, ['no-records-match'])
  })
})

describe('Dublin Core XML: faults', () => {
  for (const [fault, record] of [
    ['a wrong end tag', titled('x').replace('</dc:title>', '</dc:date>')],
    ['a bare &', titled('R & D')],
    ['a quote left open', titled('x').replace('<dc:title>', '<dc:title a="b>')],
    ['a missing </record>', titled('x').replace('</record>', '')],
    ['a CDATA section left open', titled('<![CDATA[x')],
    ['deep nesting', titled('<a>'.repeat(300) + '</a>'.repeat(300))],
    ['another format', oaiRecord('x', MODS)],
  ]) {
    it(`goes on after a record with ${fault}`, async () => {
      const { values, diagnostics } = await read(response(`${titled(1)}\n${record}${titled(2)}`))
      assert.deepEqual(values, BOTH)
      const found = diagnostics.map(({ problem, place }) => `${problem.severity} at line ${place.line}`)
      assert.deepEqual(found, ['violation at line 4'])
    })
  }

  it('stops when end tags are missing throughout', async () => {
    await assert.rejects(read('<record>'.repeat(5000)), { code: 'nesting-too-deep' })
  })

  it('refuses a value past the limit', async () => {
    await assert.rejects(read(container(title('a'.repeat(2 ** 24 + 1)))), { code: 'value-too-long' })
  })

  it('fails if no record can be read', async () => {
    await assert.rejects(read(response(titled('<b>'))), { code: 'malformed-xml', message: /^input.qdc:3:\d+: / })
  })

  it('gives the records before the place where a file is cut short, and then fails', async () => {
    const source = memorySource('a.xml', response(both(titled) + titled(3)).slice(0, -60))
    const records = []
    const reading = async () => {
      for await (const batch of readBatches(source, SETTINGS)) records.push(...batch.records)
    }
    await assert.rejects(reading, { code: 'malformed-xml', message: /never closed/ })
    assert.deepEqual(records.map(valuesOf), BOTH)
  })
})

describe('Dublin Core XML: places and blocks', () => {
  /** Records with their places, deletions and diagnostics, from bytes that arrive in the given blocks. */
  async function readBlocks(blocks) {
    const all = { records: [], deleted: [], diagnostics: [] }
    const source = { name: 'a.xml', blocks: () => Readable.from(blocks) }
    for await (const item of reader.read(source, SETTINGS)) {
      const batch = item.bytes
        ? reader.parse({ ...item, state: JSON.parse(JSON.stringify(item.state)) }, SETTINGS)
        : item
      all.records.push(...batch.records)
      all.deleted.push(...batch.deleted)
      all.diagnostics.push(
        ...batch.diagnostics.map(({ problem, place }) => `${problem.code} ${place.line}:${place.column}`),
      )
    }
    all.diagnostics.sort()
    return all
  }

  it('places each value at its start tag, with any line end', async () => {
    const xml = `<a ${NAMESPACES}>\n<dc>${title('ñ😀')}</dc><dc>${title('B')}\n  ${title('C&nbsp;')}</dc></a>`
    for (const lineEnd of ['\n', '\r\n', '\r']) {
      const { statements } = await read(xml.replaceAll('\n', lineEnd))
      assert.deepEqual(
        statements.map(({ line, column }) => `${line}:${column}`),
        ['2:5', '2:38', '3:3'],
      )
    }
  })

  const text = fc.constantFrom(
    'ñ😀',
    'a\nb',
    '&amp;',
    '&nbsp;',
    '\u0001x',
    '<![CDATA[</record>]]>',
    '<i>record</i>',
    '?!',
  )
  const part = fc.oneof(
    text.map((value) => oaiRecord(1, container(title(value)))),
    text.map((value) => `<item ${NAMESPACES}>${title(value)}</item>`),
    text.map((value) => `<g xml:lang="es"><n>1</n>${container(title(value))}</g>`),
    fc.constantFrom(DELETED, '<dc/>', '\n', '<!-- <record> -->', '<?p <dc> ?>'),
  )
  const document = fc.array(part, { maxLength: 8 }).map((parts) => `<all>${titled(0)}${parts.join('')}</all>`)

  it('gives the same wherever the input is cut into blocks', async () => {
    const property = fc.asyncProperty(document, fc.array(fc.nat(), { maxLength: 30 }), async (xml, offsets) => {
      const bytes = Buffer.from(xml)
      const ends = [0, ...offsets.map((offset) => offset % bytes.length).sort((a, b) => a - b), bytes.length]
      const blocks = ends.slice(1).map((end, index) => bytes.subarray(ends[index], end))
      assert.deepEqual(await readBlocks(blocks), await readBlocks([bytes]))
    })
    await fc.assert(property, { seed: 5, numRuns: 150 })
  })

  it('gives the same whether records are cut out or the whole document goes through saxes', async () => {
    // A document that declares an entity is not cut.
    const doctypes = ['', '<!DOCTYPE all [<!ENTITY e "">]>']
    const property = fc.asyncProperty(document, async (xml) => {
      const [cut, whole] = await Promise.all(doctypes.map((doctype) => readBlocks([Buffer.from(`${doctype}\n${xml}`)])))
      assert.deepEqual(cut, whole)
    })
    await fc.assert(property, { seed: 6, numRuns: 150 })
  })
})
