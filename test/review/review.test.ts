import assert from 'node:assert/strict'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { PassThrough } from 'node:stream'
import { convert, readRecords, review, validate } from '../../src/index.js'

const EU = 'info:eu-repo/semantics/'
const csv = (...lines) => ({ content: lines.join('\n'), name: 'in.csv' })
const INPUT = csv(
  'Título,Autor,Fecha,Tipo,Identificador,Materia,Estante',
  'Acequias del valle,"Olmedo Ruiz, Nerea",2019,Fotografía,https://r.example.org/1,Regadíos,3',
  'Acequias del valle.,"OLMEDO RUIZ, NEREA",2019,Tesina,https://r.example.org/2,regadios,',
  '=Molinos,"Olmedo Ruiz, Nerea",1913/1914,Tesina,https://r.example.org/3,Regadío,4',
)
const profile = 'openaire'
const ANSWERS = { 'access-level-missing': `${EU}openAccess`, 'type-not-eu-repo': `${EU}other` }
const answering = (rows) => rows.map((row) => ({ ...row, answer: row.proposal ?? ANSWERS[row.rule] }))

describe('review', () => {
  let folder
  before(() => (folder = mkdtempSync(join(tmpdir(), 'dckit-review-'))))
  after(() => rmSync(folder, { recursive: true }))

  it('asks about a column that a closed profile forbids, and not about each of its values', async () => {
    const input = csv('Title,Estante', 'A,1', 'B,2', 'C,3')
    const { rows, needed, remaining } = await review(input, { profile: 'dc' })
    assert.deepEqual(
      rows.map(({ kind, field, severity }) => [kind, field, severity]),
      [['column', 'Estante', 'violation']],
    )
    assert.deepEqual([needed, remaining], [1, 0])
    assert.equal((await validate(input, { profile: 'dc', decisions: [{ ...rows[0], answer: 'drop' }] })).conforms, true)
  })

  it('asks each question once, in the order of its worth', async () => {
    const { rows, needed, conforming, records } = await review(INPUT, { profile })
    assert.deepEqual(
      rows.slice(0, 5).map(({ kind, field, value, records, proposal }) => [kind, field, value, records, proposal]),
      [
        ['column', 'Estante', undefined, 2, undefined],
        ['missing', 'dc:rights', undefined, 3, undefined],
        ['value', 'dc:type', 'Tesina', 2, undefined],
        ['value', 'dc:type', 'Fotografía', 1, `${EU}other||Fotografía`],
        ['value', 'dc:date', '1913/1914', 1, '1913'],
      ],
    )
    assert.deepEqual([needed, conforming, records], [4, 0, 3])
    assert.ok(rows[1].choices!.includes(`${EU}openAccess`))
    const optional = rows.filter(({ rule }) => rule === undefined).map(({ value, proposal }) => [value, proposal])
    assert.deepEqual(optional, [
      ['https://r.example.org/2', 'drop'],
      ['OLMEDO RUIZ, NEREA', 'Olmedo Ruiz, Nerea'],
      ['regadios', 'Regadíos'],
      ['Regadío', 'Regadíos'],
    ])
  })

  it('asks once about all times of deposit, and about no other time', async () => {
    const input = csv(
      'title,identifier,date',
      'A,http://hdl.handle.net/1/1,2021-03-04T10:11:12Z||1998',
      'B,http://hdl.handle.net/1/2,2021-03-05T09:08:07Z',
      'C,http://hdl.handle.net/1/3,2005-06-07T00:00:00Z',
    )
    const asked = (await review(input, { profile: 'usal' })).rows.filter(({ rule }) => rule === 'date-format')
    assert.deepEqual(
      asked.map(({ value, records, proposal }) => [value, records, proposal]),
      [['YYYY-MM-DDThh:mm:ssZ', 2, 'drop']],
    )
    const options = { profile: 'usal', decisions: answering(asked) }
    const { text } = await convert(input, { ...options, to: 'ntriples' })
    assert.deepEqual(text!.match(/(?<=\/date> ")[^"]+/g), ['1998', '2005-06-07'])
    const { rows } = await review(input, options)
    assert.equal(rows.find(({ rule }) => rule === 'date-missing')!.records, 1)

    const kept = await review(input, { profile: 'usal', decisions: [{ ...asked[0], answer: 'keep' }] })
    assert.equal(kept.rows.filter(({ rule }) => rule === 'date-format').length, 1)
  })

  for (const [to, lang] of [
    ['xlsx', 'es'],
    ['csv', 'ca'],
  ] as const) {
    it(`writes answered rows as ${to} in ${lang}, which then make the input conform`, async () => {
      const decisions = answering((await review(INPUT, { profile })).rows)
      const { bytes, needed, conforming, rows } = await review(INPUT, { profile, decisions, to, lang })
      assert.deepEqual([needed, conforming], [0, 2])
      assert.deepEqual(
        (await review(INPUT, { profile, decisions: { content: bytes }, lang })).rows.map(({ answer }) => answer),
        rows.map(({ answer }) => answer),
      )
      assert.equal((await validate(INPUT, { profile, decisions: { content: bytes } })).conforms, true)
    })
  }

  it('keeps answers and the user’s columns on a rerun, and puts a failing answer first', async () => {
    const output = join(folder, 'd.csv')
    const rows = [
      'value,type,Gone,drop,old',
      'value,type,Tesina,keep,',
      'value,dc:date,1913/1914,later,',
      'value,dc:subject,regadios,,ask Ana',
    ]
    writeFileSync(output, ['kind,field,value,answer,mine', ...rows].join('\n'))
    const first = await review(INPUT, { profile, output })
    const written = readFileSync(output, 'utf8')
    assert.deepEqual([first.rows[0].answer, first.needed, first.remaining], ['later', 3, 2])
    assert.deepEqual([first.findings[0].code, first.findings[0].row], ['answer-breaks-profile', 2])
    assert.deepEqual(
      first.rows.flatMap(({ value, notes }) => (notes ? [[value, notes.mine]] : [])),
      [
        ['regadios', 'ask Ana'],
        ['Gone', 'old'],
      ],
    )
    assert.equal(first.rows.filter(({ value }) => value === 'Tesina').length, 1)
    await review(INPUT, { profile, output })
    assert.equal(readFileSync(output, 'utf8'), written)
  })

  it('does not write over a file that is no decisions sheet', async () => {
    const output = join(folder, 'in.csv')
    writeFileSync(output, INPUT.content)
    await assert.rejects(review(output, { output }), { code: 'bad-decision' })
    assert.equal(readFileSync(output, 'utf8'), INPUT.content)
  })

  it('asks each record for what only it can supply, and proposes to copy a date', async () => {
    const input = csv('title,issued,contributor', 'A,2001,a||b||c||d||e', 'B,2002,')
    const { rows } = await review(input, { profile: 'usal' })
    const of = (code) =>
      rows
        .filter(({ rule }) => rule === code)
        .map(({ value, where, proposal }) => [value, where, proposal].filter(Boolean))
    assert.deepEqual(of('identifier-missing'), [['dc:title = A'], ['dc:title = B']])
    assert.deepEqual(of('created-missing'), [['{issued}']])
    assert.deepEqual(of('too-many-contributors'), [
      ['d', 'dc:title = A'],
      ['e', 'dc:title = A'],
    ])
  })

  it('asks by itself about a record that cannot fill in the general answer', async () => {
    const decisions = [{ kind: 'missing', field: 'created', rule: 'created-missing', answer: '{issued}' }] as const
    const { rows } = await review(csv('title,issued', 'A,2001', 'B,'), { profile: 'usal', decisions })
    const asked = rows.filter(({ rule }) => rule === 'created-missing').map(({ where, answer }) => where ?? answer)
    assert.deepEqual(asked, ['dc:title = B', '{issued}'])
  })

  describe('duplicates', () => {
    const left = async (...lines) => {
      const input = csv('title,creator,date,type,identifier', ...lines)
      const decisions = answering((await review(input)).rows.filter(({ kind }) => kind === 'duplicate'))
      const kept: number[] = []
      for await (const { place } of readRecords(input, { decisions })) kept.push(place.line! - 1)
      return kept
    }
    it('are dropped, and never their twin', async () => {
      assert.deepEqual(
        await left('T,A,2000,,doi:10.1234/a', 'T,,,,https://doi.org/10.1234/A', 'T,A,2000,,doi:10.1234/a'),
        [1],
      )
      assert.deepEqual(await left('Río,"Ruiz, Ana",2000,,', 'Mar,B,2000,,', 'RIO.,Ana Ruiz,2000-03,,'), [1, 2])
    })
    it('are not photographs, untitled works, issues or chapters', async () => {
      assert.deepEqual(await left('Farm,A,1900,Photograph,1', 'Farm,A,1900,Photograph,2'), [1, 2])
      assert.deepEqual(await left('Untitled,A,1900,,1', '[Untitled],A,1900,,2'), [1, 2])
      assert.deepEqual(await left('News,A,1900-01,,1', 'News,A,1900-02,,2'), [1, 2])
      assert.deepEqual(await left('One,A,1900,,doi:10.1234/a', 'Two,B,1900,,doi:10.1234/a'), [1, 2])
    })
  })

  it('is named by the text report, which puts unread columns first', async () => {
    const reportFile = new PassThrough()
    const report = text(reportFile)
    await validate(INPUT, { profile, reportFile })
    reportFile.end()
    assert.match(await report, /^note\[unknown-field\].*^dckit review /ms)
    assert.ok((await report).startsWith('note[unknown-field]'))
  })
})
