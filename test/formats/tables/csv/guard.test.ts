import assert from 'node:assert/strict'
import { convert, readRecords } from '../../../../src/index.js'

describe('a CSV cell that a spreadsheet would run as a formula', () => {
  for (const title of ['=1+1', '+1', '-1', '@SUM(A1)']) {
    it(`is guarded and read back: ${title}`, async () => {
      const { text } = await convert({ name: 'a.json', content: JSON.stringify([{ title }]) }, { to: 'csv' })
      assert.equal(text.trim().split(/\r?\n/)[1], `'${title}`)
      const { value } = await readRecords({ name: 'a.csv', content: text }).next()
      assert.equal(value.quads[0].object.value, title)
    })
  }
})
