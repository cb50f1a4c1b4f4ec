import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { convert, readRecords, review, validate } from '../../dist/index.js'
import { imported, repositoryOf } from '../formats/dspace/importer.js'
import { sharedPath } from '../support/shared.js'

const letters = (values: string[] = []) => values.join('').replace(/[^\p{L}\d]/gu, '')

describe('real DSpace exports', () => {
  const path = sharedPath('more-records/utn-dspace-export.csv')
  const exported = readFileSync(path, 'utf8')
  const before = repositoryOf(exported)

  it('go back unchanged', async () => {
    assert.deepEqual(imported((await convert(path, { to: 'dspace-csv' })).text, before), before)
  })

  it('lose no word to --fix, and --changed-only has the same effect as the whole file', async () => {
    const all = await convert(path, { to: 'dspace-csv', fix: true })
    const changed = await convert(path, { to: 'dspace-csv', fix: true, changedOnly: true })
    const after = imported(changed.text, before)
    assert.deepEqual(after, imported(all.text, before))
    assert.ok(changed.text.length < all.text.length)
    assert.notDeepEqual(after, before)
    for (const [id, item] of before) {
      for (const [header, values] of item)
        assert.ok(letters(after.get(id)!.get(header)).includes(letters(values)), header)
    }
  })

  it('give the same changes on threads', async () => {
    const input = { name: 'large.csv', content: exported + exported.slice(exported.indexOf('\n') + 1).repeat(19) }
    const options = { to: 'dspace-csv', fix: true, changedOnly: true } as const
    const [one, two] = [await convert(input, { ...options, jobs: 1 }), await convert(input, { ...options, jobs: 2 })]
    assert.ok(one.text === two.text && one.text.length > exported.length)
  })

  it('become new items when they have no id', async () => {
    const tabbed = sharedPath('more-records/pucp-dspace-export.tab')
    const [headers, ...rows] = readFileSync(tabbed, 'utf8')
      .trimEnd()
      .split(/\r?\n/)
      .map((line) => line.split('\t'))
    const items = [...imported((await convert(tabbed, { to: 'dspace-csv' })).text).values()]
    assert.equal(items.length, 528)
    for (const [index, row] of rows.entries()) {
      for (const [at, header] of headers!.entries()) {
        assert.equal(letters(items[index]!.get(header.replace('[*]', ''))), letters([row[at]!]))
      }
    }
  })
})

describe("sheets of a user's own", () => {
  const accepted = async (path: string) =>
    (await review(path)).rows.filter(({ kind }) => kind === 'column').map((row) => ({ ...row, answer: row.proposal }))

  for (const [file, header] of [
    ['rionegro-archive.xlsx', 'Título'],
    ['istmina-archive.csv', 'Título del documento'],
  ]) {
    it(`${file}: the proposals give every titled row its title, and no other`, async () => {
      const path = sharedPath(`more-records/${file}`)
      const titles = async (options: object, isTitle: (quad) => boolean) => {
        const found: string[] = []
        for await (const { quads } of readRecords(path, options))
          found.push(quads.filter(isTitle).length > 0 ? 'x' : '')
        return found
      }
      const titled = await titles({}, ({ place }) => place.field === header)
      assert.ok(titled.filter(Boolean).length > 250)
      const decisions = await accepted(path)
      assert.deepEqual(await titles({ decisions }, ({ predicate }) => predicate.value.endsWith('1.1/title')), titled)
    })
  }

  it('inventory.xlsx reaches conformance through the sheet', async () => {
    const path = sharedPath('cases/headers/inventory.xlsx')
    const profile = 'openaire'
    const columns = await accepted(path)
    const answers = {
      'access-level-missing': 'info:eu-repo/semantics/openAccess',
      Tesis: 'info:eu-repo/semantics/doctoralThesis',
      '14-jun-19': '2019-06-14',
      'date-missing': '2020',
    }
    const { rows } = await review(path, { profile, decisions: columns })
    assert.equal(rows.find(({ rule }) => rule === 'creator-missing')!.proposal, '{Apellidos}, {Nombre}')
    const { findings } = await validate(path, { profile, decisions: columns })
    const totals = findings.find(({ code }) => code === 'title-missing')!.focus
    const decisions = [
      ...rows.map((row) => ({
        ...row,
        answer: row.answer || (answers[row.value] ?? answers[row.rule] ?? row.proposal),
      })),
      { kind: 'duplicate', value: totals, answer: 'drop' },
    ]
    const { conforms, records } = await validate(path, { profile, decisions })
    assert.deepEqual({ conforms, records }, { conforms: true, records: 3 })
  })
})
