import assert from 'node:assert/strict'
import { query } from '../../../src/index.js'
import { runQuery } from '../../../src/query/where/query.js'
import { scratchFile } from '../../support/cli.js'

const csv = {
  name: 'records.csv',
  content: `@id,title[es],dcterms:alternative[en],dc:date,dcterms:issued,dc.date.accessioned,type,dc.subject.lcsh,subject,Nº de caja
urn:x:1,El Río,The river,,1999-05,2024-01-01T10:00:00Z,StillImage,Rivers,,7
urn:x:2,Cañas,,2001,,,Text,,Rivers,
urn:x:3,Mapa,,unknown,,,Imagen,,,
`,
}
const PREFIXES = `@prefix dc: <http://purl.org/dc/elements/1.1/> . @prefix ex: <http://example.org/> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> . @prefix foaf: <http://xmlns.com/foaf/0.1/> .
@prefix dcmitype: <http://purl.org/dc/dcmitype/> .\n`
const turtle = (text) => ({ name: 'records.ttl', content: PREFIXES + text })

async function ids(where, options = {}, input = csv) {
  const found = []
  for await (const { subject } of query(input, where, options)) found.push(subject.value.at(-1))
  return found.join('')
}

describe('query', () => {
  for (const [where, expected, exactly = expected] of [
    ['title = Cañas', '2'],
    ['title == "Can\u0303as"', '2'],
    ['title = cañas', ''],
    ['Títol ~ RIO', '1'],
    ['título ~ river', '1', ''],
    ['title[es] ~ river', ''],
    ['<http://purl.org/dc/elements/1.1/title> != Mapa', '12'],
    ['title !~ a', '1'],
    ['fecha de publicación', '1'],
    ['!dcterms:issued', '23'],
    ['date < 2000', '1', ''],
    ['date > 2020', '1', ''],
    ['date = 1999', '1', ''],
    ['dc.date.accessioned = 2024-01', '1'],
    ['type = Image', '13', '3'],
    ['type = dcmitype:StillImage', '1'],
    ['type = <http://purl.org/dc/dcmitype/Text>', '2'],
    ['type != Imatge', '2', '12'],
    ['subject = Rivers', '12'],
    ['dc.subject.lcsh = Rivers', '1'],
    ['nº de caja = 7', '1'],
    [['subject', 'date >= 2001', 'date <= 2001'], '12', '2'],
  ]) {
    it(`finds ${where}`, async () => {
      assert.equal(await ids(where), expected)
      assert.equal(await ids(where, { exact: true }), exactly)
    })
  }

  for (const where of ['', '= x', 'title =', 'date => 2000', 'type <> Text', 'date > soon', 'date < 03/04/2001']) {
    it(`refuses "${where}"`, () => assert.rejects(ids(where), { code: 'bad-condition' }))
  }

  it('refuses two conditions in one, unless quotes make them a value', async () => {
    for (const where of ['type = Text and date > 2000', 'title ~ "a" OR title ~ "b"', 'tipo = Texto y fecha>2000']) {
      await assert.rejects(ids(where), { code: 'bad-condition', message: /two conditions/ })
    }
    assert.equal(await ids('title = "War and Peace = Guerra y paz"'), '')
  })

  it('suggests a term or a field for a mistyped name', async () => {
    await assert.rejects(ids('isued'), /Did you mean dcterms:issued\?/)
    await assert.rejects(ids('accessioned'), /Did you mean date\.accessioned\?/)
    await assert.rejects(ids('dc.date.accesioned'), /Did you mean date\.accessioned\?/)
    await assert.rejects(ids('zzzzzzzz'), /dckit terms/)
  })

  it('knows the properties and classes of an ontology by their labels', async () => {
    const data = turtle('ex:r1 ex:tutor "Ana" ; dc:type ex:Map . ex:r2 dc:contributor "Luis" ; dc:type "Plano" .')
    const ontology = turtle(`ex:tutor rdfs:subPropertyOf dc:contributor ; rdfs:label "Quien tutela"@es .
      ex:Map rdfs:subClassOf dcmitype:StillImage ; rdfs:label "Plano"@es .`)
    assert.equal(await ids('contributor', { ontology }, data), '12')
    assert.equal(await ids('quien tutela = Ana', { ontology }, data), '1')
    assert.equal(await ids('ex:tutor', { ontology }, data), '1')
    assert.equal(await ids('type = Image', { ontology }, data), '12')
  })

  it('looks through linked values, and writes only the descriptions that the matches lead to', async () => {
    const data = turtle(`ex:ana foaf:name "Ana" ; foaf:member ex:club . ex:club foaf:name "Club" .
      ex:r1 dc:creator ex:ana . ex:r2 dc:creator ex:luis . ex:luis foaf:name "Luis" .`)
    assert.equal(await ids('creator = http://example.org/luis', {}, data), '2')
    let text = ''
    const output = { write: (bytes, done) => done(void (text += bytes)) }
    await runQuery(data, ['creator = Ana'], { output, to: 'ntriples' })
    assert.deepEqual([...new Set(text.match(/(?<=^<http:..example.org.)\w+/gm))].sort(), ['ana', 'club', 'r1'])
  })

  it('counts each record once when a late refinement makes the run start again', async () => {
    const lines = Array.from(
      { length: 1100 },
      (_, n) => `ex:r${n} dc:title "${'x'.repeat(2000)}" ; ex:tutor "T${n % 2}" .`,
    )
    const file = scratchFile(
      'large.ttl',
      `${PREFIXES}${lines.join('\n')}\nex:tutor rdfs:subPropertyOf dc:contributor .`,
    )
    const { selection } = await runQuery(file, ['title'], { countBy: 'contributor' })
    assert.equal(selection.matches, 1100)
    assert.deepEqual(Object.fromEntries(selection.tally()), { T0: 550, T1: 550 })
  })

  it('says why fewer records match than one might expect', async () => {
    const { selection } = await runQuery(csv, ['date < 1900', 'dcterms:subject'], {})
    assert.deepEqual(selection.warnings('en'), [
      'No record has dcterms:subject. Did you mean dc:subject?',
      'Values that could not be read as dates, and so did not match: 1, such as "unknown".',
    ])
  })
})
