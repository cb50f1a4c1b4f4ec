import assert from 'node:assert/strict'
import { strToU8, zipSync } from 'fflate'
import writeExcelFile from 'write-excel-file/node'
import { builtInFormat, compileFormat, showNumber } from '../../../../src/formats/tables/xlsx/number-format.js'
import { readTable } from '../support.js'

const zip = (files) => zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])))
const link = (id, kind, target, mode = '') => `<Relationship Id="${id}" Type="t/${kind}" Target="${target}" ${mode}/>`
const text = (value) => `<c t="inlineStr"><is><t>${value}</t></is></c>`
const row = (...cells) => `<row>${cells.map((cell) => (cell.startsWith('<') ? cell : text(cell))).join('')}</row>`

function workbook(sheets, { settings = '', after = '', files = {} } = {}) {
  const names = Object.keys(sheets)
  const list = names.map((name, at) => `<x:sheet name="${name}" r:id="s${at}" state="${name}"/>`).join('')
  const links = names.map((_, at) => link(`s${at}`, 'worksheet', `/xl/${at}.xml`)).join('')
  return zip({
    'xl/workbook.xml': `<x:workbook>${settings}${list}</x:workbook>`,
    'xl/_rels/workbook.xml.rels': `<r>${links}${link('a', 'styles', 'a.xml')}${link('b', 'sharedStrings', 'b.xml')}</r>`,
    'xl/a.xml': '<s><cellStyleXfs><xf/></cellStyleXfs><cellXfs><xf/><xf numFmtId="14"/></cellXfs></s>',
    'xl/b.xml': '<sst><si><r><t>Rí</t></r><r><t>os_x000D_\n_x005F_x0041_</t></r><rPh><t>no</t></rPh></si></sst>',
    ...Object.fromEntries(names.map((name, at) => [`xl/${at}.xml`, `<w>${sheets[name]}${after}</w>`])),
    ...files,
  })
}

describe('the xlsx reader', () => {
  for (const [number, code, shown] of [
    [36925, 'dd/mm/yyyy', '2001-02-03'],
    [36925.75, '[$-C0A]d "de" mmmm "de" yyyy;@', '2001-02-03'],
    [36925, 'mmm-yy', '2001-02'],
    [36925, 'yyyy', '2001'],
    [36925.75, 'm/d/yy h:mm AM/PM', '2001-02-03T18:00'],
    [36925, builtInFormat(71), '2001-02-03'],
    [36926, builtInFormat(55), '2001-02-04'],
    [0.75, builtInFormat(55), '18:00:00'],
    [1, 'yyyy-mm-dd', '1900-01-01'],
    [1.5, '[h]:mm:ss', '36:00:00'],
    [9788437604947, 'General', '9788437604947'],
    [9788437604947, '0.00E+00', '9788437604947'],
    [1e21, 'General', '1000000000000000000000'],
    [1e-7, '@', '0.0000001'],
    [0.1 + 0.2, 'General', '0.3'],
    [42, '00000', '00042'],
    [1900528, '0000\\-0000', '0190-0528'],
    [-1234.5, '#,##0.00_);(#,##0.00)', '-1234.50'],
    [0.07, '0%', '7%'],
    [34, '0" days"', '34 days'],
  ]) {
    it(`shows ${number} in the format ${code} as ${shown}`, () => {
      assert.equal(showNumber(number, compileFormat(code), false), shown)
    })
  }

  it('reads the workbook of another library', async () => {
    const date = { value: new Date(Date.UTC(2001, 1, 3)), type: Date, format: 'dd/mm/yyyy' }
    const rows = [['Título', 'Fecha', 'Identificador'], [], ['Ríos', date, 9788437604947]]
    const { values, statements } = await readTable(await writeExcelFile(rows, { sheet: 'A' }).toBuffer(), 'xlsx')
    assert.deepEqual(values, [['dc:title Ríos', 'dc:date 2001-02-03', 'dc:identifier 9788437604947']])
    assert.deepEqual(statements[1].place, {
      file: 'input.xlsx',
      sheet: 'A',
      line: 3,
      row: 3,
      column: 2,
      field: 'Fecha',
    })
  })

  it('reads rich text, 1904 dates and results of formulas, and reports cells without a value', async () => {
    const cells = ['<c t="s"><v>0</v></c>', '<c s="1"><v>35463</v></c>', '<c t="str"><f>A1</f><v>x</v></c>']
    const faulty = ['<c t="e"><v>#REF!</v></c>', '<c s="1"><v>1998</v></c>', '<c><f>A1</f></c>']
    const sheet = row('Title', 'Date', 'Source') + row(...cells) + row(...faulty)
    const { values, codes } = await readTable(
      workbook({ A: sheet }, { settings: '<workbookPr date1904="1"/>' }),
      'xlsx',
    )
    assert.deepEqual(values[0], ['dc:title Ríos\n_x0041_', 'dc:date 2001-02-03', 'dc:source x'])
    assert.deepEqual(codes, ['error-cell', 'mangled-value', 'uncalculated-formula'])
  })

  it('keeps a hyperlink where an address belongs, and reports it elsewhere', async () => {
    const files = { 'xl/_rels/0.xml.rels': link('h', 'hyperlink', 'http://example.org/1', 'TargetMode="External"') }
    const after = '<hyperlink ref="A2" r:id="h"/><hyperlink ref="B2" r:id="h"/>'
    const bytes = workbook({ A: row('Title', 'Relation') + row('T', 'see') }, { after, files })
    const { values, codes } = await readTable(bytes, 'xlsx')
    assert.deepEqual(values, [['dc:title T', 'dc:relation see', 'dc:relation http://example.org/1']])
    assert.deepEqual(codes, ['hyperlink-left-out'])
  })

  it('gives a hyperlink over a range to each cell of it that has a value', async () => {
    const files = { 'xl/_rels/0.xml.rels': link('h', 'hyperlink', 'http://example.org/1', 'TargetMode="External"') }
    const rows = [row('Title', 'Relation'), row('A', 'a'), row('B', 'b'), row('C', ''), row('D', 'd'), row('E', 'e')]
    const bytes = workbook({ A: rows.join('') }, { after: '<hyperlink ref="B3:XFD5" r:id="h"/>', files })
    const { values } = await readTable(bytes, 'xlsx')
    assert.deepEqual(
      values.map((record) => record.includes('dc:relation http://example.org/1')),
      [false, true, false, true, false],
    )
  })

  it('reads each sheet of records, and names the others', async () => {
    const table = row('Title', 'Date') + row('T', 'D')
    const guide = row('Element', 'Definition') + row('Title', 'A name') + row('Date', 'A time')
    const form = row('Title', 'F') + row('Date', 'E')
    const sheets = { Cover: row('Hello'), A: table, hidden: table, Fields: guide, B: table, C: form }
    const { records, diagnostics } = await readTable(workbook(sheets), 'xlsx')
    const sheetsOf = (found) => found.map(({ place }) => place.sheet).join()
    assert.deepEqual([sheetsOf(records), sheetsOf(diagnostics)], ['A,B,C', 'Cover,hidden,Fields'])
    assert.equal(new Set(records.map(({ subject }) => subject.value)).size, 3)
  })

  it('says what a file is that it cannot read', async () => {
    const compound = Buffer.from('d0cf11e0a1b11ae1', 'hex')
    const good = Buffer.from(workbook({ A: row('Title') }))
    const claiming = (size) => {
      const bytes = Buffer.from(good)
      bytes.writeUInt32LE(size, bytes.indexOf('PK\x01\x02') + 24)
      return bytes
    }
    for (const [bytes, expected] of [
      [compound, { message: /\.xls / }],
      [Buffer.concat([compound, Buffer.from('EncryptedPackage', 'utf16le')]), { code: 'encrypted-workbook' }],
      [zip({ mimetype: '', 'content.xml': '' }), { message: /\.ods/ }],
      [zip({ 'a.txt': '' }), { code: 'not-a-workbook' }],
      [good.subarray(0, 200), { code: 'broken-workbook' }],
      [claiming(5), { code: 'broken-workbook' }],
      [claiming(2 ** 30), { code: 'archive-too-large' }],
    ]) {
      await assert.rejects(readTable(bytes, 'xlsx'), expected)
    }
  })
})
