import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { detectFormat, extensionOf } from '../../src/formats/detect.js'
import { memorySource } from '../../src/formats/source.js'
import { writeRows } from '../../src/formats/plain-table.js'

const detect = async (content, name = 'input') => (await detectFormat(memorySource(name, content))).name
const example = (name) => readFileSync(`examples/${name}`)

const TRIPLE = '<http://a.example/s> <http://a.example/p> "o"'
const TURTLE = '@prefix a: <http://a.example/> .\na:s a:p "o" .\n'

const TEXTS = [
  ['csv', 'Título;Autor\nRíos;Ana\n'],
  ['csv', 'Title\nRivers\n'],
  ['ntriples', `# A comment\n${TRIPLE} .\n`],
  ['nquads', `${TRIPLE} <http://a.example/g> .\n`],
  ['turtle', TURTLE],
  ['trig', 'PREFIX a: <http://a.example/>\na:g {\n a:s a:p "o" }\n'],
  ['json', '[{"title": "Rivers"}]'],
  ['json', '{"@context": "https://a.example/api-context", "@type": "o:Item", "o:id": 1}'],
  ['jsonld', '{"@context": {}, "@id": "http://a.example/s"}'],
  ['jsonld', '[{"http://a.example/p": [{"@value": "o"}]}]'],
  ['rdfxml', '<?xml version="1.0"?>\n<!-- <html> -->\n<rdf:RDF/>'],
  ['html', '<!DOCTYPE html><title>Rivers</title>'],
  ['qdc', '<record><dc:title>Rivers</dc:title></record>'],
  ['marcxml', '<collection><record><leader>'],
  ['marcxml', '<OAI-PMH><request metadataPrefix="marc21"/>'],
]

describe('detectFormat', () => {
  for (const [format, text] of TEXTS) {
    it(`finds ${format} in ${JSON.stringify(text.slice(0, 24))}, however it was saved`, async () => {
      const marked = `\ufeff${text}`
      const saved = [text, marked, Buffer.from(marked, 'utf16le'), `\n\n${text}`, text.replaceAll('\n', '\r')]
      for (const content of saved) assert.equal(await detect(content), format, JSON.stringify(content))
    })
  }

  it('finds MARC, also after junk, and hands MarcEdit text to the reader that explains it', async () => {
    const marc = example('books.mrc')
    assert.equal(await detect(marc, 'books.txt'), 'marc')
    assert.equal(await detect(Buffer.concat([Buffer.from('\ufeffExport of 3 May\r\n'), marc])), 'marc')
    assert.equal(await detect('\ufeff\r\n=LDR  00000nam a2200000 a 4500\r\n=245  10$aRivers', 'books.mrk'), 'marc')
  })

  it('believes the content before the extension', async () => {
    assert.equal(await detect(await writeRows([['Title']], 'xlsx'), 'a.csv'), 'xlsx')
    assert.equal(await detect(example('page.html'), 'a.xml'), 'html')
    assert.equal(await detect(TURTLE, 'a.nt'), 'turtle')
    assert.equal(await detect('<rdf:RDF/>', 'a.ttl'), 'rdfxml')
  })

  it('believes the extension where the content leaves a doubt', async () => {
    assert.equal(await detect(`${TRIPLE} .\n`, 'a.ttl'), 'turtle')
    assert.equal(await detect('{"title": "Rivers"}', 'a.jsonld'), 'jsonld')
    assert.equal(await detect('', 'a.nt'), 'ntriples')
  })

  it('takes a table whose first header is an IRI for a table', async () => {
    assert.equal(await detect('<http://a.example/p>\tauthor\nx\ty\n', 'a.tsv'), 'tsv')
    assert.equal(await detect('<http://a.example/p>\t<http://a.example/q>\nx\ty\n', 'a.tsv'), 'tsv')
    assert.equal(await detect('<urn:example:p>,title\nx,y\n', 'a.csv'), 'csv')
    assert.equal(await detect(`${TRIPLE} .\n`, 'a.tsv'), 'ntriples')
  })

  it('refuses what holds no records, and says why', async () => {
    await assert.rejects(detect(' \n', 'a.csv'), /empty/)
    await assert.rejects(detect('PK\x03\x04', 'a.zip'), /zip/i)
    await assert.rejects(detect('%PDF-1.7\n1,2', 'a.pdf'), /PDF/)
    await assert.rejects(detect('\x01\x02\x03', 'a.bin'), /--from/)
  })
})

describe('extensionOf', () => {
  it('ignores case, .gz and the dots of folders', () => {
    assert.deepEqual(['A.CSV', 'a.nt.gz', 'v1.2/records', 'a.gz'].map(extensionOf), ['csv', 'nt', '', ''])
  })
})
