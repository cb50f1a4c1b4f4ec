import assert from 'node:assert/strict'
import fc from 'fast-check'
import { convert } from '../../../src/index.js'
import { imported, repositoryOf } from './importer.js'

const id = (number: number) => `0b1c2d3e-1111-4222-8333-${String(number).padStart(12, '0')}`
const csv = (rows: string[][]) =>
  rows.map((row) => `${row.map((cell) => `"${cell.replaceAll('"', '""')}"`)}\n`).join('')
const exportOf = (headers: string[], ...rows: string[][]) =>
  csv([['id', 'collection', ...headers], ...rows.map((row, index) => [id(index), '10999/12||10999/40', ...row])])
const table = (content: string, name = 'export.csv') => ({ content, name })
const sheet = (...rows: string[]) => table(['kind,field,value,answer', ...rows].join('\n'), 'decisions.csv')

async function write(content: string, options = {}) {
  const { text, findings } = await convert(table(content), { to: 'dspace-csv', ...options })
  return { text, findings, codes: findings.map(({ code }) => code), headers: text.split('\n')[0]!.split(',') }
}

/** The first item after the file has been imported over the export. */
async function first(content: string, options = {}) {
  const written = await write(content, options)
  return { ...written, item: Object.fromEntries(imported(written.text, repositoryOf(content)).get(id(0))!) }
}

describe('dspace-csv from an export', () => {
  const COLUMNS: Record<string, string[]> = {
    'dc.title[es_ES]': ['Acequias', 'Norias  del valle', '=1+1', 'Dijo "sí", y\nse fue', '-3 grados'],
    'dc.title[*]': ['Molinos'],
    'dc.contributor.author': [
      'Olmedo, Nerea::a1::600',
      'Olmedo, Nerea::b2::600',
      'Olmedo, Nerea',
      'Pardo,  Iván::c3::500',
    ],
    'dc.contributor.advisor': ['#PLACEHOLDER_PARENT_METADATA_VALUE#', 'Sanz, Eva'],
    'dc.subject': ['Agua', 'Riego; Historia'],
    'dc.subject[]': ['Agua', 'Sequía'],
    'dc.subject.lcsh[en]': ['Water', 'Mills'],
    'dc.subject.other': ['Ciencias::Física', 'Letras'],
    'dc.date.issued': ['2020', 'marzo de 2019', 'ayer'],
    'dc.date.accessioned': ['2021-03-04T10:11:12Z'],
    'dc.description.provenance[en]': ['Submitted by Ana (ana@example.org)'],
    'dc.description.private': ['Reservado'],
    'dc.language.iso[es_ES]': ['Español', 'es'],
    'dcterms.audience': ['Público'],
    'local.notes': ['Caja 3'],
  }
  /** What `--fix` may make of a value. */
  const FIXED: Record<string, string[]> = {
    'Norias  del valle': ['Norias del valle'],
    'Dijo "sí", y\nse fue': ['Dijo "sí", y se fue'],
    'Pardo,  Iván::c3::500': ['Pardo, Iván::c3::500'],
    'Riego; Historia': ['Riego', 'Historia'],
    'marzo de 2019': ['2019-03'],
    Español: ['spa'],
    es: ['spa'],
  }
  const exports = fc.subarray(Object.keys(COLUMNS), { minLength: 2 }).chain((headers) => {
    const cells = headers.map((header) => fc.array(fc.constantFrom(...COLUMNS[header]!), { maxLength: 3 }))
    const row = fc.tuple(...cells).map((values) => values.map((cell) => cell.join('||')))
    return fc.array(row, { minLength: 1, maxLength: 4 }).map((rows) => exportOf(headers, ...rows))
  })
  const options = fc
    .subarray<object>([
      { fix: true },
      { changedOnly: true },
      { onlyValid: true },
      { dumbDown: true },
      { link: true },
      { withhold: false },
      { map: table('field,property\nlocal.notes,drop\ndc.subject.lcsh[en],drop\n', 'map.csv') },
      { decisions: sheet('value,dc.subject,Sequía,drop', 'missing,dc.publisher,,Prensas') },
    ])
    .map((chosen) => Object.assign({}, ...chosen))

  it('never deletes a value that the user did not drop', async () => {
    const property = fc.asyncProperty(exports, options, async (content, given) => {
      const before = repositoryOf(content)
      const after = imported((await write(content, given)).text, before)
      if (!given.fix && !given.decisions) return assert.deepEqual(after, before)
      assert.equal(after.size, before.size)
      for (const [key, item] of before) {
        for (const [header, values] of item) {
          const kept = after.get(key)!.get(header) ?? []
          for (const value of values.filter((one) => !(given.decisions && one === 'Sequía'))) {
            const isKept = kept.includes(value) || FIXED[value]?.every((fixed) => kept.includes(fixed))
            assert.ok(isKept, `${header} has lost ${value}, and has ${kept.join('||')}`)
          }
        }
      }
    })
    await fc.assert(property, { seed: 16, numRuns: 80 })
  }).timeout(60_000)

  it('writes the rows that --fix or an answer has changed, with their authorities', async () => {
    const content = exportOf(
      ['dc.title', 'dc.contributor.author', 'dc.date.issued'],
      ['A', 'OLMEDO, N.::a1::600', '2020'],
      ['B', 'Sanz, Eva', '2020'],
      ['C', 'Sanz, Eva', 'marzo de 2019'],
    )
    const decisions = sheet('value,dc.contributor.author,"OLMEDO, N.","Olmedo, Nerea"')
    assert.equal(
      (await write(content, { decisions, changedOnly: true })).text,
      'id,collection,dc.title,dc.contributor.author,dc.date.issued\n' +
        `${id(0)},10999/12||10999/40,A,"Olmedo, Nerea::a1::600",2020\n` +
        `${id(2)},10999/12||10999/40,C,"Sanz, Eva",2019-03\n`,
    )
    assert.equal((await write(content, { changedOnly: true })).text, 'id,collection\n')
  })

  it('deletes what an answer drops, with its authority', async () => {
    const content = exportOf(['dc.title', 'dc.contributor.author'], ['A', 'Nadie::a1::600||Sanz, Eva'])
    const { item } = await first(content, { decisions: sheet('value,dc.contributor.author,Nadie,drop') })
    assert.deepEqual(item['dc.contributor.author'], ['Sanz, Eva'])
  })

  it('moves the values that --map renames, and warns of the new column', async () => {
    const map = table('field,property\ndc.description[es_ES],dcterms:abstract\n', 'map.csv')
    const { item, codes } = await first(exportOf(['dc.title', 'dc.description[es_ES]'], ['A', 'Texto']), { map })
    assert.deepEqual([item['dc.description[es_ES]'], item['dc.description.abstract[es_ES]']], [undefined, ['Texto']])
    assert.ok(codes.includes('column-not-in-export'))
  })

  it('leaves [*] alone, adds beside it, and tells of a change that it cannot carry', async () => {
    const content = exportOf(['dc.title[*]', 'dc.rights[*]'], ['A  b', ''])
    const { item, headers, codes } = await first(content, { decisions: sheet('missing,dc.rights,,Libre') })
    assert.deepEqual(headers, ['id', 'collection', 'dc.rights'])
    assert.deepEqual([item['dc.title[*]'], item['dc.rights']], [['A  b'], ['Libre']])
    assert.ok(codes.includes('change-left-out'))
  })

  it('joins repeated headers, and leaves out the columns that are not fields', async () => {
    const { text, codes } = await write(
      exportOf(['dc.title', 'dc.subject', 'dc.subject', 'Ojo'], ['=A', 'x', 'y', 'z']),
    )
    assert.equal(text, `id,collection,dc.title,dc.subject\n${id(0)},10999/12||10999/40,=A,x||y\n`)
    assert.ok(codes.includes('no-dspace-field') && codes.includes('not-for-spreadsheets'))
  })

  it('leaves out a row that was cut short', async () => {
    const { text, codes } = await write(exportOf(['dc.title', 'dc.subject'], ['A', 'x'], ['B']))
    assert.ok(text.includes(id(0)) && !text.includes(id(1)) && codes.includes('cannot-write'))
  })

  it('does not take an export whose headers were capitalised for new items', async () => {
    const { text, codes } = await write(`ID,COLLECTION,DC.TITLE\n${id(0)},10999/12,A\n`)
    assert.ok(text === 'id,collection\n' && codes.includes('altered-export'))
  })

  it('trims cells, since DSpace would not find a Handle behind a space', async () => {
    const { text } = await write(`id, collection, dc.title\n${id(0)}, 10999/12, A\n`)
    assert.equal(text, `id,collection,dc.title\n${id(0)},10999/12,A\n`)
  })

  it('refuses exports whose columns differ', async () => {
    const inputs = [table(exportOf(['dc.title'], ['A'])), table(exportOf(['dc.subject'], ['x']), 'other.csv')]
    await assert.rejects(convert(inputs, { to: 'dspace-csv' }), { code: 'unlike-inputs' })
  })

  it('warns past 1,000 items', async () => {
    const rows = Array.from({ length: 1001 }, () => ['A'])
    assert.ok((await write(exportOf(['dc.title'], ...rows))).codes.includes('many-items'))
    assert.ok(!(await write(exportOf(['dc.title'], ...rows.slice(1)))).codes.includes('many-items'))
  })
})

describe('dspace-csv from other sources', () => {
  it("makes new items of a sheet, whose own numbers are not DSpace's", async () => {
    const content =
      'id,Título [es-ES],Autor,Identifier,Issued,audience,dc.type[*]\n7,A,"Sanz, Eva",https://e.example/7,2020,Niños,Libro\n'
    const { text } = await write(content, { collection: 'https://hdl.handle.net/10999/12' })
    assert.deepEqual(Object.fromEntries(imported(text).get('new 1')!), {
      collection: ['10999/12'],
      'dc.title[es_ES]': ['A'],
      'dc.contributor.author': ['Sanz, Eva'],
      'dc.identifier.uri': ['https://e.example/7'],
      'dc.date.issued': ['2020'],
      'dcterms.audience': ['Niños'],
      'dc.type': ['Libro'],
    })
  })

  it('asks for a collection, and refuses one that is no Handle', async () => {
    assert.ok((await write('title\nA\n')).codes.includes('no-collection'))
    await assert.rejects(write('title\nA\n', { collection: 'Tesis' }), { code: 'bad-collection' })
  })

  it('warns of a value that DSpace would divide', async () => {
    const content = '<dc xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:title>a||b</dc:title></dc>'
    const { findings } = await convert({ content, name: 'a.xml' }, { to: 'dspace-csv' })
    assert.ok(findings.some(({ code }) => code === 'holds-separator'))
  })
})
