import assert from 'node:assert/strict'
import { writeRows } from '../../../src/formats/plain-table.js'
import { readTable } from './support.js'

describe('a table that a spreadsheet program has opened wrongly and saved', () => {
  const UNDIVIDED = {
    'every row is quoted': '"Título,Autor,Fecha"\n"Mares,Luis,2000"',
    'a row with quotes is quoted again': 'Título,Autor,Fecha\n"Ríos,""Paz, Ana"",1999"\nMares,Luis,2000',
    'semicolons pad the rows': 'Título,Autor,Fecha;\nMares,Luis; Eva,2000',
  }

  for (const [fault, csv] of Object.entries(UNDIVIDED)) {
    it(`is told when ${fault}`, async () => assert.equal((await readTable(csv)).codes[0], 'undivided-row'))
  }

  it('is told when a workbook has it all in column A', async () => {
    const workbook = await writeRows([['Título,Autor'], ['Mares,Luis']], 'xlsx')
    assert.ok((await readTable(workbook, 'xlsx')).codes.includes('undivided-row'))
  })

  it('is not seen in a short row with commas', async () => {
    assert.deepEqual((await readTable('Título,Autor,Fecha\n"Ríos, mares, y ""lagos"""')).codes, ['short-row'])
  })

  it('has its garbled headers read as meant, with a warning', async () => {
    const { values, codes } = await readTable('Autor,ï»¿TÃ\xadtulo,DESCRIPCIÃ“N[es]\na,b,c')
    assert.deepEqual(values, [['dc:creator a', 'dc:title b', 'dc:description c@es']])
    assert.deepEqual(codes, ['misspelt-term', 'misspelt-term'])
  })
})
