import assert from 'node:assert/strict'
import { strFromU8, unzipSync } from 'fflate'
import { readSheet } from 'read-excel-file/node'
import { styledWorkbook } from '../../../src/formats/tables/xlsx/styled-workbook.js'

describe('styled workbook', () => {
  const choices = ['yes', 'a, "b" & c']
  const rows = [
    ['name', 'count', { value: 'answer', note: 'x'.repeat(300) }],
    ['=1+1', 2, { value: '007', choices }],
    ['2020-01', 3, { value: '', choices }],
  ]
  const bytes = styledWorkbook([
    { name: "Q & A's", rows, header: true, filter: true, columns: [{ choices: ['one'] }] },
    { name: 'Help', rows: [['Read me']] },
  ])
  const part = (name) => strFromU8(unzipSync(bytes)[`xl/${name}.xml`])

  it('keeps text as text for another reader', async () => {
    assert.deepEqual(await readSheet(Buffer.from(bytes)), [
      ['name', 'count', 'answer'],
      ['=1+1', 2, '007'],
      ['2020-01', 3, null],
    ])
  })

  it('takes drop-downs from a hidden sheet, one for each run of cells', async () => {
    assert.deepEqual((await readSheet(Buffer.from(bytes), 'Lists')).flat(), ['one', ...choices])
    assert.match(part('workbook'), /name="Lists" sheetId="3" state="hidden"/)
    const lists = [...part('worksheets/sheet1').matchAll(/sqref="([^"]*)"[^>]*><formula1>([^<]*)/g)]
    assert.deepEqual(
      lists.map((match) => match.slice(1)),
      [
        ['A2:A1048576', "'Lists'!$A$1:$A$1"],
        ['C2:C3', "'Lists'!$A$2:$A$3"],
      ],
    )
  })

  it('cuts a note to the length that Excel accepts', () => {
    assert.equal(/prompt="([^"]*)"/.exec(part('worksheets/sheet1'))[1].length, 255)
  })
})
