import assert from 'node:assert/strict'
import { convert, readRecords, review, validate } from '../../../src/index.js'
import { shortName } from '../../../src/model/namespaces.js'

const table = (content: string, name = 'sheet.csv') => ({ content, name })

/** The values of the first record that are not the system's bookkeeping, and the headers that were not understood. */
async function read(content: string, options = {}) {
  const unread: string[] = []
  const onFinding = ({ code, field }: { code: string; field?: string }) =>
    code === 'unknown-field' && unread.push(field!)
  const values: string[][] = []
  for await (const { quads } of readRecords(table(content), { ...options, onFinding })) {
    const names = quads.map(({ predicate }) => shortName(predicate.value).replace('urn:dckit:local-terms:', ''))
    values.push(quads.flatMap(({ object }, at) => (/[:.]/.test(names[at]!) ? `${names[at]} ${object.value}` : [])))
  }
  return { values: values[0], unread }
}

describe('known exports', () => {
  const ISLANDORA =
    'id,title,field_model,field_description,field_identifier,field_edtf_date_issued,field_subject,field_linked_agent\n' +
    '1,A mill,Image,A | view,https://e.example/1,1901,subject:Mills|Rome: history,relators:aut:person:Eva Sanz|relators:dnr:family:Pardo\n'

  it('reads Islandora Workbench', async () => {
    assert.deepEqual(await read(ISLANDORA), {
      unread: [],
      values: [
        'dc:title A mill',
        'dc:description A | view',
        'dc:identifier https://e.example/1',
        'dcterms:issued 1901',
        'dc:subject Mills',
        'dc:subject Rome: history',
        'dc:creator Eva Sanz',
        'contributor.dnr Pardo',
      ],
    })
  })

  it('gives such a table back in its own notation', async () => {
    const { text } = await convert(table(ISLANDORA), { to: 'csv' })
    assert.equal(text.slice(1).replaceAll('\r', ''), ISLANDORA)
  })

  it('lets a map have the last word', async () => {
    const map = table('field_description,dcterms:abstract\nfield_linked_agent,drop\n', 'map.csv')
    const { values } = await read(ISLANDORA, { map })
    assert.ok(values!.includes('dcterms:abstract A | view') && !values!.join().includes('Sanz'))
  })

  it('reads AtoM', async () => {
    const content =
      'legacyId,title,scopeAndContent,eventActors,placeAccessPoints,culture\n4,Pleito,Autos,NULL|Roure,Vic|Olot,es\n'
    assert.deepEqual(await read(content), {
      unread: [],
      values: [
        'dc:title Pleito',
        'dc:description Autos',
        'dc:creator Roure',
        'dcterms:spatial Vic',
        'dcterms:spatial Olot',
      ],
    })
  })

  it('reads Bulkrax', async () => {
    const content = 'source_identifier,model,title_1,keyword,based_near_2,parents_1\nw1,Image,A mill,a | b,Vic,c1\n'
    assert.deepEqual(await read(content), {
      unread: [],
      values: ['identifier.other w1', 'dc:title A mill', 'dc:subject a', 'dc:subject b', 'dcterms:spatial Vic'],
    })
  })

  it("knows DSpace's id and collection, but not a collection in any sheet", async () => {
    assert.deepEqual((await read('id,collection,dc.title\n7,10999/12,A\n')).unread, [])
    assert.deepEqual((await read('title,collection\nA,Maps\n')).unread, ['collection'])
  })
})

describe('proposals for columns', () => {
  const COLUMNS: [header: string, value: string, proposal?: string][] = [
    ['Título del documento', 'Pleito por un molino', 'dc:title'],
    ['Títol de l’obra', 'Els horts', 'dc:title'],
    ['Descripción breve', 'Dos vecinos litigan', 'dc:description'],
    ['Alcance y contenido', 'Autos', 'dc:description'],
    ['Fecha inicial', '1801', 'dc:date'],
    ['Asesor', 'Roure, Biel', 'dc:contributor'],
    ['Otros autores', 'Pardo, Iván', 'dc:contributor'],
    ['Nº págs.', '312', 'dcterms:extent'],
    ['published', '2020', 'dcterms:issued'],
    ['dc.copyright', 'Editorial Inventada', 'dc:rights'],
    ['Ficha', 'https://hdl.handle.net/10999/501', 'dc:identifier'],
    ['Uso', 'https://creativecommons.org/licenses/by/4.0/', 'dcterms:license'],
    ['Año', 'Sí'],
    ['Director', 'ana@example.org'],
    ['Cited work', '10.9999/xyz'],
    ['Nivel de descripción', 'Expediente'],
    ['Referencia original de archivo físico', 'Caja 3'],
    ['Título de la revista', 'Acequia'],
    ['Fecha de revisión', '2024-01-01'],
    ['Date (of birth)', '1950'],
    ['Observaciones', 'falta el CD'],
  ]
  const line = (index: 0 | 1) => COLUMNS.map((column) => `"${column[index]}"`).join()
  const input = table(`identifier,${line(0)}\nA1,${line(1)}\n`)
  const expected = Object.fromEntries(COLUMNS.map(([header, , proposal]) => [header, proposal]))

  it('are good or absent, in the notice', async () => {
    const notices = (await validate(input)).findings.filter(({ code }) => code === 'unknown-field')
    assert.deepEqual(Object.fromEntries(notices.map(({ field, suggestion }) => [field, suggestion])), expected)
    for (const { message, suggestion } of notices) assert.equal(/,(dc(?:terms)?:\w+)`/.exec(message)?.[1], suggestion)
  })

  it('are the same in the decisions sheet', async () => {
    const rows = (await review(input)).rows.filter(({ kind }) => kind === 'column')
    assert.deepEqual(Object.fromEntries(rows.map(({ field, proposal }) => [field, proposal || undefined])), expected)
  })
})
