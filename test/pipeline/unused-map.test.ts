import assert from 'node:assert/strict'
import { writeRows } from '../../src/formats/plain-table.js'
import { convert } from '../../src/index.js'
import { iso2709 } from '../formats/marc/support.js'

async function unused(lines, name, content, options = {}) {
  const { findings } = await convert({ name, content }, { map: { name: 'map.csv', content: lines }, ...options })
  return findings
    .filter(({ code }) => code === 'unused-map-line')
    .map(({ file, message }) => [file, ...message.match(/`.*?`/g)].join(' '))
}

const TABLE = [
  ['Title', 'Creator', 'Notas'],
  ['A', 'B', ''],
]
const record = (more = '') => `<oai_dc:dc><dc:title>${'A'.repeat(500)}</dc:title>${more}</oai_dc:dc>\n`
const xml = (records) =>
  `<r xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/">${records}</r>`

describe('a --map line that matches nothing', () => {
  for (const [name, line, content] of [
    ['a.csv', 'NOTAS', () => writeRows(TABLE, 'csv')],
    ['a.xlsx', 'NOTAS', () => writeRows(TABLE, 'xlsx')],
    ['form.csv', 'Notas', () => 'Elementos DC,Datos\nTítulo,A\nAutor,B\nIdioma,spa\nNotas,\n'],
    ['a.xml', 'dc:source', () => xml(record('<dc:source>S</dc:source>'))],
    ['a.html', 'DC.source', () => '<html><meta name="DC.title" content="A"><meta name="DC.source" content="S">'],
    ['a.json', 'source', () => '[{"title":"A","source":"S"}]'],
    ['a.mrc', '245$c', () => iso2709(['245 10$aA$cB'])],
  ]) {
    it(`is named for ${name}, and one that matches is not`, async () => {
      assert.deepEqual(await unused(`${line},drop\nPrivate,drop`, name, await content()), ['map.csv `Private`'])
    })
  }

  it('may be a subfield of a tag that is there', async () => {
    assert.deepEqual(await unused('245$h,drop\n245$c,description', 'a.mrc', iso2709(['245 10$aA'])), [
      'map.csv `245$h` `245$c`',
    ])
  })

  it('is none that goes by another name of its column', async () => {
    assert.deepEqual(await unused('dc.title,,es\ncolumn 2,drop', 'a.csv', 'dc.title[en],,dc.creator\nA,B,C'), [])
  })

  it('is none that matches in one chunk only, on any thread', async () => {
    const fields = ['source', 'rights', 'coverage', 'relation']
    const content = xml(fields.map((name) => record().repeat(600) + record(`<dc:${name}>S</dc:${name}>`)).join(''))
    const lines = [...fields, 'format'].map((name) => `dc:${name},drop`).join('\n')
    assert.deepEqual(await unused(lines, 'a.xml', content, { jobs: 2 }), ['map.csv `dc:format`'])
  })
})
