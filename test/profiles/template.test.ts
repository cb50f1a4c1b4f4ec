import assert from 'node:assert/strict'
import { strFromU8, unzipSync, zipSync } from 'fflate'
import { detectFormat } from '../../src/formats/detect.js'
import { memorySource } from '../../src/formats/source.js'
import { writeRows } from '../../src/formats/plain-table.js'
import { DC, DCTERMS } from '../../src/model/namespaces.js'
import { loadProfile } from '../../src/profiles/profile.js'
import { entrySheet, templateRows } from '../../src/profiles/template.js'
import { LANGUAGES } from '../../src/support/message.js'
import { scratchFile } from '../support/cli.js'
import { readAll } from '../support/formats.js'
import { check } from './support.js'

const TEMPLATES = [
  ...['dc', 'dcterms', 'usal', 'driver', 'openaire'].map((profile) => [profile, 'full']),
  ['usal', 'basic'],
  ['usal', 'extended'],
]

/** Fills each field with its own number, and reads the sheet back. */
async function fillIn(rows, vertical, format) {
  let count = 0
  const next = () => `value ${count++}`
  const filled = vertical ? rows.map(([field, heading]) => [field, heading || next()]) : [rows[0], rows[0].map(next)]
  const bytes = await writeRows(filled, format)
  const { name } = await detectFormat(memorySource(`sheet.${format}`, bytes))
  return { count, ...(await readAll(bytes, name)) }
}

const meaning = ({ statements }) =>
  statements.map(({ predicate, object }) => [predicate.value, object.value, object.language])

describe('entry sheets', () => {
  for (const [profile, template] of TEMPLATES) {
    it(`${profile} ${template}: filled in, it gives one record, the same in every language and form`, async () => {
      let expected
      for (const lang of LANGUAGES) {
        for (const [vertical, format] of [
          [false, 'csv'],
          [false, 'xlsx'],
          [true, 'csv'],
          [true, 'xlsx'],
        ]) {
          const label = `${lang} ${format}${vertical ? ' vertical' : ''}`
          const read = await fillIn(await templateRows(profile, { lang, template, vertical }), vertical, format)
          assert.deepEqual(
            read.diagnostics.map(({ problem, params }) => [problem.code, params]),
            [],
            label,
          )
          assert.equal(read.records.length, 1, label)
          const kept = JSON.stringify([meaning(read), read.records[0].header])
          for (let index = 0; index < read.count; index++) assert.match(kept, new RegExp(`value.${index}\\b`), label)
          assert.deepEqual(meaning(read), (expected ??= meaning(read)), label)
        }
      }
    })
  }

  it('have a column for each element, and for each term', async () => {
    const properties = async (profile) => {
      const { statements } = await fillIn(await templateRows(profile, { lang: 'ca' }), false, 'csv')
      return new Set(statements.map(({ predicate }) => predicate.value))
    }
    assert.equal([...(await properties('dc'))].filter((iri) => iri.startsWith(DC)).length, 15)
    assert.equal([...(await properties('dcterms'))].filter((iri) => iri.startsWith(DCTERMS)).length, 40)
  })

  it('follow the rows and languages of a DCTAP', async () => {
    const profile = scratchFile(
      'tap.csv',
      'propertyID,mandatory,valueConstraint,valueConstraintType\ndct:title,y,es en,languageTag\nShelf mark,y,,\nsdo:isbn,y,,\n',
    )
    const rows = await templateRows(profile, { lang: 'es' })
    assert.deepEqual(rows[0].slice(0, 2), ['Título * [es]', 'Título [en]'])
    const { records } = await fillIn(rows, false, 'csv')
    assert.deepEqual(await check(await loadProfile({ profile }), records[0]), [])
  })

  it('mark one column for each mandatory value', async () => {
    const [headers] = await templateRows('usal', { lang: 'en' })
    assert.deepEqual(
      headers.filter((header) => header.includes('*')),
      ['Title *', 'Creator *', 'Date Created *', 'Date Issued *', 'Type * [es]', 'Identifier *'],
    )
  })

  it('warn when a template lacks a mandatory column', async () => {
    const warnings = async (template) => (await entrySheet('usal', { lang: 'en', template }, 'csv')).warnings.join()
    assert.equal(await warnings('full'), '')
    assert.match(await warnings('basic'), /cannot conform.*: Date Created\./)
    assert.match(await warnings('extended'), /: Identifier\./)
  })

  const own = () =>
    scratchFile(
      'own.csv',
      'propertyID,propertyLabel,mandatory,valueConstraint,valueConstraintType,note\n' +
        'dct:title,Nombre de la obra,y,,,Como en la portada\ndc.contributor.advisor,Autor,y,,,\nFacultad,,y,Ciencias|Derecho,picklist,\n',
    )

  for (const vertical of [false, true]) {
    it(`have a DCTAP's own labels, and read back with no map${vertical ? ', as a form' : ''}`, async () => {
      const rows = await templateRows(own(), { lang: 'es', vertical })
      assert.match(rows.join(), /Nombre de la obra \*/)
      const { records, diagnostics } = await fillIn(rows, vertical, 'csv')
      const findings = await check(await loadProfile({ profile: own() }), records[0])
      assert.deepEqual([diagnostics, findings.map(({ code }) => code)], [[], ['in']])
    })
  }

  it('have notes and drop-downs in xlsx, which are no data', async () => {
    const parts = unzipSync((await entrySheet(own(), { lang: 'es' }, 'xlsx')).bytes)
    const [sheet, lists] = [1, 2].map((number) => strFromU8(parts[`xl/worksheets/sheet${number}.xml`]))
    assert.match(sheet, /sqref="A1:A\d+"[^>]* prompt="Obligatorio. Como en la portada"/)
    assert.match(sheet, /sqref="C2:C\d+"[^>]* type="list"/)
    assert.match(lists, /Ciencias.*Derecho/)
    const row = '<row r="2"><c r="A2" t="inlineStr"><is><t>Pozos</t></is></c></row>'
    parts['xl/worksheets/sheet1.xml'] = Buffer.from(sheet.replace('</sheetData>', `${row}$&`))
    const read = await readAll(Buffer.from(zipSync(parts)), 'xlsx')
    assert.deepEqual([meaning(read), read.diagnostics], [[[DCTERMS + 'title', 'Pozos', '']], []])
  })

  it('offer the lists of the built-in profiles', async () => {
    const lists = async (profile) =>
      strFromU8(unzipSync((await entrySheet(profile, { lang: 'es' }, 'xlsx')).bytes)['xl/worksheets/sheet2.xml'])
    assert.match(await lists('usal'), /Tesis doctoral/)
    assert.match(await lists('openaire'), /semantics\/doctoralThesis.*semantics\/openAccess/)
  })

  it('refuse a template that the profile lacks', async () => {
    await assert.rejects(templateRows('usal', { lang: 'en', template: 'short' }), /full, basic, extended/)
  })
})
