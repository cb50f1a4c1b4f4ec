import assert from 'node:assert/strict'
import { review, validate } from '../../src/index.js'

describe('review of a table with a total', () => {
  for (const first of ['Título', 'Identificador', 'Estante']) {
    it(`proposes to drop that row, under ${first}`, async () => {
      const input = { name: 'a.csv', content: `${first},Autor,Fecha\nA1,Gil,2019\nA2,Mora,2020\nTotal: 2,,\n` }
      const { rows } = await review(input, {})
      const asked = rows.filter(({ kind }) => kind === 'duplicate')
      assert.deepEqual(
        asked.map(({ proposal }) => proposal),
        ['drop'],
      )
      const columns = rows.filter(({ kind }) => kind === 'column').map((row) => ({ ...row, answer: 'dc:identifier' }))
      const decisions = [...columns, { ...asked[0], answer: 'drop' }]
      assert.equal((await validate(input, { decisions })).records, 2)
      const later = { ...input, content: input.content.replace('Total: 2,,', 'A3,Roca,2021') }
      assert.equal((await validate(later, { decisions })).records, 3)
    })
  }
})
