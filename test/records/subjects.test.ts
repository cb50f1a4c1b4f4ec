import assert from 'node:assert/strict'
import fc from 'fast-check'
import { chooseSubject } from '../../src/records/subject.js'
import { parseUri } from '../../src/schemes/uri.js'
import { readAll } from '../support/formats.js'

const subjectsOf = async (text, format, settings) =>
  (await readAll(text, format, settings)).records.map(({ subject }) =>
    subject.termType === 'NamedNode' ? subject.value : undefined,
  )

const oaiRecord = (elements) => `<record><header><identifier>oai:e.example:77</identifier></header><metadata>
<dc xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:title>Mills</dc:title>${elements}</dc></metadata></record>`

describe('the subject is the item’s own address', () => {
  const PAGE = 'https://r.example/jspui/handle/123456789/11'
  const BASE = 'https://c.example/'
  const ROWS = [
    ['a Handle page beats a DOI', 'dc.identifier.doi,dc.identifier.uri', `10.5555/libro.77,${PAGE}`, PAGE],
    ['and a journal', 'dc.identifier.url,dc.identifier.uri', `https://j.example/,${PAGE}`, PAGE],
    ['a page beats a home page', 'identifier', 'https://j.example/||https://j.example/a/1', 'https://j.example/a/1'],
    ['a web site keeps its home page', 'identifier', 'https://j.example/', 'https://j.example/'],
    ['a file is the last resort', 'identifier', 'https://r.example/1/a.pdf', 'https://r.example/1/a.pdf'],
    ['--base beats a file', 'identifier,id', 'https://r.example/a.jpg,7', BASE + '7', BASE],
    ['an ISSN is no local identifier', 'identifier', '1130-0000||REV-1', BASE + 'REV-1', BASE],
    ['a shelf mark of the same form is', 'identifier', '1130-0001', BASE + '1130-0001', BASE],
    ['an ISSN by its qualifier', 'dc.identifier.issn', 'https://j.example/about', undefined],
    ['a thumbnail', 'dc.identifier.thumbnail', 'https://r.example/small/1', undefined],
    ['brackets', 'identifier', 'https://r.example/tesis[1].pdf', 'https://r.example/tesis%5B1%5D.pdf'],
    ['a stray %', 'identifier', 'https://r.example/100%', 'https://r.example/100%25'],
    ['a second #', 'identifier', 'https://r.example/a%20b#c#d', 'https://r.example/a%20b#c%23d'],
    ['an IPv6 host', 'identifier', 'http://[2001:db8::1]/1', 'http://[2001:db8::1]/1'],
  ]
  for (const [name, headers, cells, subject, base] of ROWS) {
    it(name, async () => {
      assert.deepEqual(await subjectsOf(`title,${headers}\nA,${cells}\n`, 'csv', { base }), [subject])
    })
  }

  for (const other of [
    'https://r.example/1/1/texto.PDF?sequence=1',
    'https://r.example/bitstream/handle/1234/5/text',
    'https://r.example/index.php/j/article/view/1/22',
    'https://r.example/index.php/j/article/download/1/22',
    'https://r.example/cgi/viewcontent.cgi?article=1',
    'urn:ISSN:0378-5955',
    'https://portal.issn.org/resource/ISSN/0378-5955',
    '10.1002/(ISSN)0378-5955',
    'https://orcid.org/0000-0002-1825-0097',
  ]) {
    it(`passes over ${other}`, async () => {
      const table = `title,identifier\nA,${other}||https://r.example/item/1\n`
      assert.deepEqual(await subjectsOf(table, 'csv'), ['https://r.example/item/1'])
    })
  }

  it('finds EPrints’ landing page among the relations, with or without a file', async () => {
    const relations = '<dc:relation>https://p.example/9/</dc:relation><dc:relation>https://e.example/77/</dc:relation>'
    const file = '<dc:identifier>https://e.example/77/2/supplement.dat</dc:identifier>'
    assert.deepEqual(await subjectsOf(oaiRecord(relations + file), 'qdc'), ['https://e.example/77/'])
    assert.deepEqual(await subjectsOf(oaiRecord(relations), 'qdc'), ['https://e.example/77/'])
  })

  it('prefers the OAI identifier to a file', async () => {
    const file = '<dc:identifier>https://e.example/a.pdf</dc:identifier>'
    assert.deepEqual(await subjectsOf(oaiRecord(file), 'qdc'), ['oai:e.example:77'])
  })

  it('is always a valid IRI', () => {
    const start = fc.constantFrom('https://r.example/', 'http://', 'urn:x:', 'doi:10.5555/', 'hdl:10366/', '')
    const rest = fc.string({ unit: fc.constantFrom(...'a1/%[]#?:@ |é.\u200e\ufffd') })
    const isValid = (first, last) => {
      const iri = chooseSubject([{ text: first + last, plain: true, markedAsHandle: false }], {}, BASE)
      return iri === undefined || parseUri(iri) !== undefined
    }
    fc.assert(fc.property(start, rest, isValid), { seed: 14, numRuns: 2000 })
  })
})
