import assert from 'node:assert/strict'
import { validate } from '../../src/index.js'

const csv = (content, name = 'records.csv') => ({ name, content })
const tap = (content) => csv(content, 'profile.csv')
const found = async (input, profile, code, options = {}) =>
  (await validate(input, { profile, ...options })).findings.filter((finding) => code.test(finding.code))
const turtle = (text) => ({
  name: 'a.ttl',
  content: `@prefix dct: <http://purl.org/dc/terms/> . @prefix foaf: <http://xmlns.com/foaf/0.1/> . @prefix : <http://e.example/> . ${text}`,
})
const SEMANTICS = 'info:eu-repo/semantics/'

describe('a DCTAP', () => {
  it('holds descriptions with no Dublin Core to its mandatory rows, if they are what it describes', async () => {
    const person = tap('propertyID,mandatory\nfoaf:name,TRUE\nfoaf:mbox,TRUE\n')
    assert.deepEqual(
      (await found(turtle(':p foaf:name "Eva" .'), person, /count/)).map(({ path }) => path),
      ['http://xmlns.com/foaf/0.1/mbox'],
    )
    const book = tap('propertyID,mandatory\ndct:title,TRUE\nfoaf:name,FALSE\n')
    assert.deepEqual(await found(turtle(':b dct:title "A" ; dct:creator :p . :p foaf:name "Eva" .'), book, /count/), [])
  })

  it('reads the usual synonyms, and warns of each other column', async () => {
    const profile = tap(
      'Propiedad,Obligatoriedad,Repetibilidad,Exigencia\nAutor,Obligatorio,NR,alta\nIdioma,Recomendado,R,\n',
    )
    const { findings } = await validate(csv('Título,Tipo\nA,Tesis\n'), { profile })
    assert.deepEqual(findings.map(({ severity, code }) => `${severity} ${code}`).sort(), [
      'info min-count',
      'violation min-count',
      'warning dctap-unread-column',
    ])
    const { file, line, column, message } = findings.find(({ code }) => code === 'dctap-unread-column')
    assert.deepEqual([file, line, column, /"(.*?)"/.exec(message)[1]], ['profile.csv', 1, 4, 'Exigencia'])
  })

  for (const table of ['propertyID,minOccur,maxOccur\ndct:subject,1,3', 'propertyID,cardinality\ndct:subject,1..3']) {
    it(`counts values by ${table.split('\n')[0]}`, async () => {
      const data = turtle(':a dct:subject "a","b","c","d" . :b dct:title "t" . :c dct:subject "a","b","c" .')
      assert.deepEqual(
        (await found(data, tap(table), /count/)).map(({ code }) => code),
        ['max-count', 'min-count'],
      )
    })
  }

  it('takes a picklist of text with no separator for one item', async () => {
    const profile = tap('Propiedad,Restricción,Tipo de restricción\nTipo,Tesis doctoral,lista\n')
    const findings = await found(csv('Título,Tipo\nA,Tesis doctoral\nB,Tesis\n'), profile, /^in$/)
    assert.deepEqual(
      findings.map(({ value }) => value),
      ['Tesis'],
    )
  })

  it('shows a note in place of a pattern, and suggests an item of a picklist, beside a built-in profile', async () => {
    const own = tap(
      'Propiedad;Restricción;Tipo de restricción;Nota\nAutor;^[^,]+, .+$;patrón;Apellidos, Nombre\nTipo;Tesis doctoral|Libro;lista;\n',
    )
    const { findings } = await validate(csv('Título,Autor,Tipo\nA,Eva Roca,tesis doctoral\n'), {
      profile: ['openaire', own],
    })
    const withCode = (wanted) => findings.find(({ code }) => code === wanted)
    assert.match(withCode('pattern').message, /^[^^]*Apellidos, Nombre/)
    assert.equal(withCode('in').suggestion, 'Tesis doctoral')
    assert.ok(withCode('access-level-missing'))
  })

  it('takes a heading with an authority for text', async () => {
    const data = turtle(
      ':a dct:creator [ <http://www.w3.org/1999/02/22-rdf-syntax-ns#value> "Eva" ; <http://www.w3.org/2002/07/owl#sameAs> :eva ] .',
    )
    assert.equal(
      (await validate(data, { profile: tap('propertyID,valueNodeType\ndct:creator,literal\n') })).conforms,
      true,
    )
  })
})

describe('rules on the source', () => {
  const oaiDc = (...types) => ({
    name: 'a.xml',
    content: `<dc xmlns="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/">${types.map((type) => `<dc:type>${type}</dc:type>`).join('')}</dc>`,
  })

  it('want the controlled type first where there is an order, and --fix puts it there', async () => {
    for (const before of ['Artículo', `${SEMANTICS}publishedVersion`]) {
      const late = oaiDc(before, `${SEMANTICS}article`)
      assert.equal((await found(late, 'openaire', /type-not-first/)).length, 1)
      assert.deepEqual(await found(late, 'openaire', /type-not-first/, { fix: true }), [])
      assert.deepEqual(await found(oaiDc(`${SEMANTICS}article`, before), 'openaire', /type-not-first/), [])
    }
    assert.deepEqual(
      await found(turtle(`:a dct:type "Artículo", "${SEMANTICS}article" .`), 'openaire', /type-not-first/),
      [],
    )
  })

  it('allow three headings a language in the guide’s own column', async () => {
    const codes = async (header, cell) =>
      (await found(csv(`Título,${header}\nA,${cell}\n`), 'usal', /headings/)).map(({ code }) => code)
    assert.deepEqual(await codes('Materia [es],Palabras clave [es]', 'A||B||C||D,'), ['too-many-spanish-headings'])
    assert.deepEqual(await codes('Subject [en],Keywords [en]', 'A||B||C||D,'), ['too-many-english-headings'])
    assert.deepEqual(await codes('Materia', 'A||B||C||D||E||F||G'), ['too-many-headings'])
    assert.deepEqual(await codes('Materia [es],Palabras clave [es]', 'A||B||C,D||E||F||G'), [])
    assert.deepEqual(await codes('dc:subject[es]', 'A||B||C||D'), [])
  })
})
