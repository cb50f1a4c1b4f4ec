import assert from 'node:assert/strict'
import { parse } from 'csv-parse/sync'
import fc from 'fast-check'
import { convert } from '../../../src/index.js'
import { readTable } from './support.js'

const PLACEHOLDER = '#PLACEHOLDER_PARENT_METADATA_VALUE#'
const csvOf = (rows) => rows.map((cells) => cells.map((cell) => `"${cell.replaceAll('"', '""')}"`) + '\n').join('')
const file = (content, name = 'a.csv') => ({ content, name })
const rewritten = async (rows, options) =>
  parse((await convert(file(csvOf(rows)), { to: 'csv', ...options })).text, { bom: true })

describe('from table to table', () => {
  const HEADERS = `dc.contributor.author dc.creator dc.identifier.uri dc.identifier dc.rights dc.rights.uri dc.type
    dc.type[] dc.subject dc.subject dc.subject.lcsh dc.subject[es] dc.contributor.affiliation Notas`.split(/\s+/)
  const value = fc.constantFrom(
    ...['Gil, Ana', 'Gil, Ana::k1::600', 'Gil, Ana::k2::600', 'A::B::s:1::600', 'A::B', 'a; b', 'a|b', 'x\ny'],
    ...['Peña', 'Pen\u0303a', '"q"', PLACEHOLDER, `${PLACEHOLDER}::virtual::7::-1`],
  )
  const cell = fc.array(value, { maxLength: 3 }).map((values) => values.join('||'))

  it('equal values stay under --map', async () => {
    const rows = [
      ['Autores', 'oaire.affiliation'],
      ['Li, Wei||Li, Wei', PLACEHOLDER],
    ]
    const map = { content: 'field,property\nAutores,dc:creator\n' }
    assert.deepEqual(await rewritten(rows, { map }), [['dc:creator'], ['Li, Wei||Li, Wei']])
  })

  it('every value stays in its cell', async () => {
    const table = fc.tuple(
      fc.shuffledSubarray(HEADERS, { minLength: 2 }),
      fc.array(cell, { minLength: HEADERS.length }),
    )
    const property = fc.asyncProperty(table, async ([headers, cells]) => {
      const rows = [
        ['id', 'dc.title', ...headers],
        ['1', 'Norias|', ...cells.slice(0, headers.length)],
      ]
      assert.deepEqual(await rewritten(rows), rows)
    })
    await fc.assert(property, { seed: 1, numRuns: 100 })
  })

  it('keeps twin cells through a workbook', async () => {
    const rows = [
      ['dc.title', 'dc.contributor.author', 'dc.creator'],
      ['A', 'Gil||Paz', 'Paz||Gil'],
    ]
    const { bytes } = await convert(file(csvOf(rows)), { to: 'xlsx' })
    assert.deepEqual(parse((await convert(file(bytes, 'a.xlsx'), { to: 'csv' })).text, { bom: true }), rows)
  })

  it('repairs each cell by itself, and keeps its authority', async () => {
    const headers = ['dc.title', 'dc.language', 'dc.language.iso', 'dc.contributor.author']
    const rows = await rewritten([headers, ['A', 'spa', 'es||spa', 'Muñoz, E::k1::600||MuÃ±oz,  E::k2::600']], {
      fix: true,
    })
    assert.deepEqual(rows, [headers, ['A', 'spa', 'spa', 'Muñoz, E::k1::600||Muñoz, E::k2::600']])
  })

  it('shows a profile each value once', async () => {
    const profile = file('propertyID,repeatable\ndc:creator,false\n', 'p.csv')
    const { counts } = await convert(file('dc.contributor.author,dc.creator\nGil,Gil\n'), { to: 'csv', profile })
    assert.equal(counts.violation, 0)
  })
})

describe('the values of a table', () => {
  for (const [written, meant] of [
    ['Ciencias::Física::Óptica::srsc:SCB114::600', 'Ciencias::Física::Óptica'],
    ['Gil::virtual::12::-1', 'Gil'],
    ['Gil::will be referenced::ORCID::0000-0002-1825-0097::600', 'Gil'],
    ['Matemáticas::Álgebra::12', 'Matemáticas::Álgebra::12'],
    [`${PLACEHOLDER}||Agua`, 'Agua'],
  ]) {
    it(`reads ${written}`, async () => {
      const [values] = (await readTable(`dc.title,dc.subject\nA,${written}\n`)).values
      assert.deepEqual(
        values.filter((line) => !line.startsWith('local:dspace.authority')),
        ['dc:title A', `dc:subject ${meant}`],
      )
    })
  }

  it('does not cut an entity at the separator', async () => {
    const { values } = await readTable('subject,title\nAgua &amp; riego; &Aacute;vila; Roca&Gil; B;,\n', 'csv', {
      separator: ';',
    })
    assert.deepEqual(values, [
      ['Agua &amp; riego', '&Aacute;vila', 'Roca&Gil', 'B'].map((text) => `dc:subject ${text}`),
    ])
  })

  it('counts the values that a map drops', async () => {
    const input = file('Título;Notas internas\nA;falta el CD||roto\nB;\nC;x\n')
    const { findings } = await convert(input, { to: 'xlsx', fix: true, map: file('Notas internas;descartar\n') })
    assert.deepEqual(
      findings.map(({ code }) => code),
      ['dropped-by-map'],
    )
    assert.match(findings[0].message, /"Notas internas".*\(3,/)
  })

  it('names the date or year that a number stands for', async () => {
    const { findings } = await convert(file('title,date,identifier\nA,43538,43538\nB,2020.0,2020.0\n'))
    assert.deepEqual(
      findings.map(({ code, column }) => [code, column]),
      Array(2).fill(['mangled-value', 2]),
    )
    assert.match(findings[0].message, /2019-03-14/)
    assert.match(findings[1].message, /year 2020,/)
  })
})

describe('the rows of a table', () => {
  const works = (note) =>
    Array.from({ length: 20 }, (_, n) => `Obra ${n};Roca, Eva;2020;A${n};${n === 4 ? note : ''}\n`).join('')
  for (const [name, content, count] of [
    ['a note', `Título;Autor;Año;Signatura;Notas\n${works('Faltan datos, autor, fecha, editor')}`, 20],
    ['a note, under unknown headers', `Obra;Quién;Cuándo;Caja;Ojo\n${works('Faltan datos, autor, fecha, editor')}`, 20],
    ['a row', `Título;Quién;Cuándo;Caja;Ojo\n${works('')}Obra;Editor;Fecha;Fuentes\n`, 21],
    ['a list', 'dc.title,dc.subject\nLa ley,Historia||Derechos||Fuentes||Idioma\n', 1],
    ['the lists of one column', 'dc.subject\nHistoria||Derechos||Fuentes||Idioma\nA||B||C||D\n', 2],
  ]) {
    it(`takes ${name} for data, though it looks like a header`, async () => {
      const { records } = await readTable(content)
      assert.equal(records.length, count)
      assert.deepEqual(records[0].columns, content.split('\n')[0].split(/[,;]/))
    })
  }

  it('joins the rows that continue a record, with a warning', async () => {
    const { values, codes } = await readTable('id,title,creator\n1,Norias,Roca\n,,Sanz\n,Sin clave,\n,,Gil\n2,,Paz\n')
    assert.deepEqual(
      values.map((lines) => lines.length),
      [4, 1, 1, 2],
    )
    assert.equal(codes.filter((code) => code === 'continuation-row').length, 1)
  })

  it('warns when an empty row parts one from its record', async () => {
    for (const empty of ['', ',,']) {
      const { records, codes } = await readTable(`id,title,creator\n1,T,a\n${empty}\n,,b\n`)
      assert.deepEqual([records.length, codes.includes('detached-row')], [2, true])
    }
  })

  it('joins them across chunks and batches', async () => {
    const record = (n) => `${n},T,a\n${[...'bcdefghij'].map((name) => `,,"${name.repeat(400)}\n."\n`).join('')}`
    const content = `id,title,creator\n${Array.from({ length: 330 }, (_, n) => record(n)).join('')}`
    const { records } = await readTable(content)
    assert.deepEqual(
      records.map(({ statements }) => statements.length),
      Array(330).fill(12),
    )
    assert.deepEqual([records.at(-1).place.row, records.at(-1).place.line], [2 + 329 * 10, 2 + 329 * 19])
  })

  it('passes over a row of instructions', async () => {
    const { values, codes } = await readTable('Title,Creator,Date\nRequired,"e.g. Roca, Eva",YYYY-MM-DD\nNorias,,\n')
    assert.deepEqual([values, codes], [[['dc:title Norias']], ['row-passed-over']])
  })

  it('tells a total from a title', async () => {
    const { diagnostics } = await readTable('title,date\nTotal Recall 2,\nTotal: 4,\nTotal de registros: 4,\n')
    assert.deepEqual(
      diagnostics.map(({ problem, place }) => `${problem.code} ${place.line}`),
      ['total-row 3', 'total-row 4'],
    )
  })
})

describe('a value that is described', () => {
  const content = `@prefix dc: <http://purl.org/dc/elements/1.1/> . @prefix foaf: <http://xmlns.com/foaf/0.1/> .
    <urn:x:1> dc:title "Uno" ; dc:creator _:p , [ foaf:givenName "Eva" ; foaf:familyName "Roca" ; dc:source "x" ] .
    <urn:x:2> dc:title "Dos" ; dc:creator _:p .
    _:p <http://www.w3.org/1999/02/22-rdf-syntax-ns#value> "Pardo, Ana" .`
  for (const to of ['csv', 'html']) {
    it(`is not said to be left out of ${to}`, async () => {
      const { text, findings } = await convert(file(content, 'a.ttl'), { to })
      assert.deepEqual([text.match(/Pardo, Ana/g).length, text.match(/Roca, Eva/g).length], [2, 1])
      const lost = findings.filter(({ code }) => code === 'cannot-write').map(({ path }) => path)
      assert.deepEqual(lost, ['http://purl.org/dc/elements/1.1/source'])
    })
  }
})
