import assert from 'node:assert/strict'
import { convert } from '../../../src/index.js'

describe('a link with labels in two languages', () => {
  const table = {
    name: 'a.csv',
    content: 'identifier,dc:type[es],dc:type[en]\nurn:x:1,Tesis doctoral,Doctoral thesis\n',
  }

  for (const to of ['csv', 'html']) {
    it(`keeps both in ${to}`, async () => {
      const { text, counts } = await convert(table, { link: true, to })
      assert.equal(counts.violation, 0)
      const read = await convert({ name: `b.${to}`, content: text }, { to: 'ntriples' })
      assert.deepEqual(read.text.match(/(?<=c_db06> <\S+#value> ).*(?= \.)/g), [
        '"Tesis doctoral"@es',
        '"Doctoral thesis"@en',
      ])
    })
  }

  it('stays as it is from table to table', async () => {
    const { text } = await convert(table, { link: true, to: 'csv' })
    assert.equal((await convert({ name: 'b.csv', content: text }, { to: 'csv' })).text, text)
  })
})
