import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { validate } from '../../src/index.js'
import { scratchFolder } from '../support/cli.js'

const file = (content, name = 'a.csv') => ({ content, name })
const HEADERS = ['Title', 'Creator', 'Date', 'Type', 'Language', 'Format', 'Rights']
const table = (rows) => file([HEADERS, ...rows].map((cells) => cells.map((cell) => `"${cell}"`) + '\n').join(''))
const PICKLIST = file('propertyID,valueConstraint,valueConstraintType\nType,Artículo|Libro,picklist\n', 'p.csv')

const rows = fc.sample(
  fc.tuple(
    fc.constantFrom('A', ''),
    fc.constant('Gil, Ana'),
    fc.constantFrom('2001', 'mayo de 2001', '1960-1969', 'ca. 1890s', '43538', '2020.0', 'ayer', '2001; 2002-3-4'),
    fc.constantFrom('Still image', 'article', 'libro', 'Arti\u0301culo', 'Texto; Imagen', 'Tesis doctoral', 'cosa'),
    fc.constantFrom('spa', 'es', 'Español', 'es; klingonés', 'zh-Hant'),
    fc.constantFrom('PDF', 'image/jpg', 'TIFF; 400 dpi', 'application/pdf'),
    fc.constantFrom('openAccess', 'info:eu-repo/semantics/openAccess', 'CC BY 4.0'),
  ),
  { seed: 1, numRuns: 60 },
)

describe('advice', () => {
  for (const profile of ['usal', 'driver', 'openaire', PICKLIST]) {
    it(`a suggestion cures its finding, under ${profile.name ?? profile}`, async () => {
      const suggested = (await validate(table(rows), { profile })).findings.filter(({ suggestion }) => suggestion)
      assert.ok(suggested.length > 0)
      const edited = suggested.map(({ row, column, suggestion }) => rows[row - 2].with(column - 1, suggestion))
      const { findings } = await validate(table(edited), { profile })
      const uncured = suggested.filter(({ code, column }, index) =>
        findings.some((after) => after.row === index + 2 && after.column === column && after.code === code),
      )
      assert.deepEqual(uncured, [])
    })
  }

  for (const [profile, all] of [
    ['usal', false],
    ['openaire', true],
  ]) {
    it(`the summary says how many violations --fix would clear, under ${profile}`, async () => {
      const reportFile = join(scratchFolder(), 'report.txt')
      const before = await validate(table(rows), { profile, reportFile, all })
      const after = await validate(table(rows), { profile, fix: true })
      const cleared = before.counts.violation - after.counts.violation
      assert.ok(cleared > 0)
      assert.match(readFileSync(reportFile, 'utf8'), new RegExp(`--fix would clear: ${cleared}\\.`))
    })
  }

  it('offers no DCMI type where a publication type is wanted', async () => {
    const { findings } = await validate(file('Title,Type\nA,Still image\n'), { profile: 'openaire' })
    assert.notEqual(findings.find(({ code }) => code === 'type-not-eu-repo').suggestion, 'StillImage')
  })

  it('names decomposed accents as the cause', async () => {
    const input = file('title,type\nUno,Arti\u0301culo\n')
    const [{ message, suggestion }] = (await validate(input, { profile: PICKLIST })).findings
    assert.deepEqual([/accents stored apart/.test(message), suggestion], [true, 'Artículo'])
    assert.ok((await validate(input, { profile: PICKLIST, fix: true })).conforms)
  })
})
