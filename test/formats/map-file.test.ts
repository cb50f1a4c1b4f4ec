import assert from 'node:assert/strict'
import { readMapFile } from '../../src/formats/map-file.js'
import { memorySource } from '../../src/formats/source.js'
import { readRows, writeRows } from '../../src/formats/plain-table.js'
import { readTable } from './tables/support.js'

const readMap = (content) => readMapFile(memorySource('map.csv', content))

describe('a --map file', () => {
  it('maps, drops, and sets language, scheme and separator', async () => {
    const map = await readMap(
      'Nom,title[ca]\nNotes,drop\nTemes,subject,es,,;\nAny,issued,,W3CDTF\nLloc,local:shelf mark',
    )
    const { values, codes } = await readTable('Nom,Notes,Temes,Any,Lloc\nA,x,b; c,1999,D', 'csv', { map })
    const expected = ['dc:title A@ca', 'dc:subject b@es', 'dc:subject c@es', 'dcterms:issued 1999^^dcterms:W3CDTF']
    assert.deepEqual([values, codes], [[[...expected, 'local:shelf_mark D']], ['dropped-by-map']])
  })

  it('takes its columns from a header, if it has one', async () => {
    assert.deepEqual(await readMap('campo;término;separador\nTemas;;/\nAlta;dc.date.accessioned'), [
      { field: 'Temas', separator: '/' },
      { field: 'Alta', property: 'dc.date.accessioned' },
    ])
  })

  it('passes over a title above its header', async () => {
    assert.deepEqual(await readMap('Mapa del fondo;\n\ncampo;destino\nNotas;descartar'), [
      { field: 'Notas', drop: true },
    ])
  })

  it('refuses to be empty', async () => {
    for (const text of ['', 'field,target\n']) await assert.rejects(readMap(text), { code: 'empty-map' })
  })

  it('is named when one of its lines nearly matches an unknown column', async () => {
    const map = await readMap('Enlaces,dc:identifier\nCampo 1,drop')
    const { diagnostics } = await readTable('Título,Autor,Enlace,Campo 2\nA,B,C,D', 'csv', { map })
    assert.deepEqual(
      diagnostics.filter(({ problem }) => problem.code === 'unknown-field').map(({ params }) => params.field),
      ['Enlaces', undefined],
    )
  })

  it('refuses a mistake, with its line', async () => {
    await assert.rejects(readMap('a,title\n\nb,dc:creatr'), { message: /^map.csv:3: .*Did you mean dc:creator\?/ })
    for (const text of ['a', 'a,title,spanish', 'a,title\nA,drop']) {
      await assert.rejects(readMap(text), { code: 'bad-map-row' })
    }
  })
})

describe('plain rows', () => {
  for (const format of ['csv', 'tsv', 'xlsx']) {
    it(`read back from ${format}`, async () => {
      const rows = [
        ['Año', 'b'],
        ['=1', 'x, "y"\nz'],
      ]
      const read = await readRows(memorySource('a', await writeRows(rows, format)))
      assert.deepEqual(
        read,
        rows.map((cells, index) => ({ line: index + 1, cells })),
      )
    })
  }
})
