import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { deserialize, serialize } from 'node:v8'
import { convert, query, review, sparql, validate } from '../../../src/index.js'
import { readVocabularies } from '../../../src/pipeline/io/read-vocabulary.js'
import { Thesaurus } from '../../../src/vocabulary/thesaurus/thesaurus.js'
import { scratchFile } from '../../support/cli.js'

const V = 'https://example.org/v/'
const vocabulary = {
  name: 'subjects.ttl',
  content: `@prefix : <${V}>. @prefix skos: <http://www.w3.org/2004/02/skos/core#>. @prefix xl: <http://www.w3.org/2008/05/skos-xl#>.
  :scheme a skos:ConceptScheme; skos:prefLabel "Subjects".
  :nature skos:prefLabel "Nature"@en, "Naturaleza"@es; skos:narrower :water; skos:broader :rivers; skos:inScheme :scheme.
  :water skos:prefLabel "Water"@en, "Agua"@es; skos:notation "556".
  :rivers skos:prefLabel "Rivers"@en, "Ríos"@es; skos:altLabel "Streams"@en; skos:hiddenLabel "Brooks"; skos:broader :water.
  :planet skos:prefLabel "Mercury"@en. :metal skos:prefLabel "Quicksilver"@en; skos:altLabel "Mercury"@en.
  :red skos:prefLabel "Red"@en, "Rojo"@es. :aids skos:prefLabel "AIDS".
  :mills xl:prefLabel [ xl:literalForm "Wind mills" ].
  :old skos:prefLabel "Old"; <http://www.w3.org/2002/07/owl#deprecated> true.`,
}
const authors = { name: 'authors.csv', content: 'Nombre;ORCID\nRoca, Ana;0000-0002-1825-0097\nPuig, Pau;\n' }
const ORCID = 'https://orcid.org/0000-0002-1825-0097'

const table = (header, ...cells) => ({
  name: 'records.csv',
  content: [`identifier,title,${header}`, ...cells.map((cell, n) => `urn:x:${n},T${n},"${cell}"`)].join('\n'),
})
const lines = async (input, options) => (await convert(input, { to: 'ntriples', ...options })).text.split('\n')
const objects = (all, term) =>
  all.filter((line) => line.includes(`/${term}> `)).map((line) => line.replace(/^\S+ \S+ | \.$/g, ''))
const linked = async (input, term, options) => objects(await lines(input, { link: true, ...options }), term)

describe('--link with a vocabulary', () => {
  it('links a value that is the label of one concept, and no other', async () => {
    const yes = { Rivers: 'rivers', streams: 'rivers', Ríos: 'rivers', 'Wind mills': 'mills', AIDS: 'aids' }
    const no = ['Mercury', 'Rios', 'Brooks', 'aids', '556', 'Subjects', 'Old']
    assert.deepEqual(await linked(table('subject', ...Object.keys(yes), ...no), 'subject', { vocabulary }), [
      ...Object.values(yes).map((name) => `<${V}${name}>`),
      ...no.map((text) => `"${text}"`),
    ])
    assert.deepEqual(await linked(table('subject[es]', 'Red'), 'subject', { vocabulary }), ['"Red"@es'])
    assert.deepEqual(await linked(table('dc.subject.udc', '556'), 'subject', { vocabulary }), [`<${V}water>`])
  })

  it('dumbs down to the same text, and still conforms', async () => {
    const input = table('subject', 'Rivers||Streams||Agua', 'streams')
    const simple = (options) => lines(input, { dumbDown: true, ...options })
    assert.deepEqual(await simple({ link: true, vocabulary }), await simple({}))
    const content = (await lines(input, { link: true, vocabulary })).join('\n')
    const { records, counts } = await validate({ content, name: 'linked.nt' })
    assert.deepEqual([records, counts.violation, counts.warning], [2, 0, 0])
  })

  it('applies each file to the fields that it is given', async () => {
    const input = table('creator', 'Roca, Ana', 'Puig, Pau', 'Rivers')
    const options = { vocabulary: [vocabulary, authors] }
    assert.deepEqual(await linked(input, 'creator', options), ['"Roca, Ana"', '"Puig, Pau"', '"Rivers"'])
    assert.deepEqual(await linked(input, 'creator', { ...options, vocabularyField: 'autor=authors.csv' }), [
      `<${ORCID}>`,
      '"Puig, Pau"',
      '"Rivers"',
    ])
    await assert.rejects(lines(input, { ...options, vocabularyField: 'subjet' }), { code: 'bad-vocabulary' })
  })

  it('reads synonyms and broader terms from a table, and refuses a faulty one at its cell', async () => {
    const content = `IRI,label@es,altLabel,broader\n${V}a,Agua,,\n${V}r,Ríos,Arroyos|Riberas,Agua\n`
    const all = await lines(table('subject', 'Riberas'), { link: true, vocabulary: { content } })
    assert.ok(all.includes(`<${V}r> <http://www.w3.org/2004/02/skos/core#broader> <${V}a> .`))
    const titled = { content: `Our subjects,,,\n\n${content}` }
    assert.deepEqual(await lines(table('subject', 'Riberas'), { link: true, vocabulary: titled }), all)
    for (const [faulty, line] of [
      [content.replace(`${V}r`, 'r'), 3],
      [content.replace(/Agua\n$/, 'Agau'), 3],
      ['a,b\nc,d', undefined],
    ]) {
      const refusal = await lines(table('subject', 'x'), { vocabulary: { content: faulty } }).catch((error) => error)
      assert.deepEqual([refusal.code, refusal.place.line], ['bad-vocabulary', line])
    }
  })

  it('states each label once, in the same bytes on any number of threads', async () => {
    const rows = Array.from(
      { length: 700 },
      (_, n) => `urn:x:${n},${'x'.repeat(2000)},Text,${n < 600 ? 'Rivers' : 'Agua'}`,
    )
    const file = scratchFile('labels.csv', ['identifier,description,type,subject', ...rows].join('\n'))
    const written = async (jobs) => {
      const output = scratchFile(`labels-${jobs}.nt`, '')
      await convert(file, { link: true, vocabulary, jobs, output })
      return readFileSync(output, 'utf8')
    }
    const text = await written(2)
    const all = text.split('\n')
    assert.equal(new Set(all).size, all.length)
    assert.ok(all.includes(`<${V}water> <http://www.w3.org/1999/02/22-rdf-syntax-ns#value> "Agua" .`))
    assert.ok(text === (await written(1)))
  })

  it('survives the way to a queue worker', async () => {
    const { thesaurus } = deserialize(serialize(await readVocabularies({ vocabulary })))
    assert.equal(new Thesaurus(thesaurus).match('Ríos').iri, `${V}rivers`)
  })
})

describe('review with a vocabulary', () => {
  it('drafts link rows for near and ambiguous values, whose answers link', async () => {
    const input = table(
      'subject',
      'Rivers',
      'Mercury',
      'Rios',
      'Rivres',
      'River',
      'Brooks',
      'Mills, Wind',
      'Water (Spain)',
      'Cats',
    )
    const rows = (await review(input, { vocabulary, to: 'csv' })).rows.filter(({ kind }) => kind === 'link')
    assert.deepEqual(Object.fromEntries(rows.map(({ value, proposal }) => [value, proposal?.slice(V.length)])), {
      Mercury: undefined,
      Rios: 'rivers',
      Rivres: 'rivers',
      River: 'rivers',
      Brooks: 'rivers',
      'Mills, Wind': 'mills',
      'Water (Spain)': 'water',
    })
    assert.deepEqual(rows.find(({ value }) => value === 'Mercury').choices, [`${V}metal`, `${V}planet`])
    const decisions = rows.map((row) => ({ ...row, answer: row.choices[0] }))
    const left = (await linked(input, 'subject', { vocabulary, decisions })).filter((value) => value.startsWith('"'))
    assert.deepEqual(left, ['"Cats"'])
  })
})

describe('query with a vocabulary', () => {
  const input = table('subject', 'Streams', 'Agua', 'Mercury', `${V}rivers`)
  const found = async (where, options) => {
    const numbers = []
    for await (const { subject } of query(input, [where], { vocabulary, ...options }))
      numbers.push(+subject.value.at(-1))
    return numbers
  }

  it('follows broader and narrower unless exact, linked or not', async () => {
    for (const link of [false, true]) {
      assert.deepEqual(await found('subject = Water', { link }), [0, 1, 3])
      assert.deepEqual(await found(`${link ? 'dcterms' : 'dc'}:subject = <${V}water>`, { link, exact: true }), [1])
      assert.deepEqual(await found('subject != Naturaleza', { link }), [2])
    }
  })

  it('follows them in SPARQL', async () => {
    const ask = (exact) =>
      sparql(input, `SELECT ?r { ?r dcterms:subject <${V}water> }`, { vocabulary, link: true, exact })
    assert.deepEqual([(await ask(false)).rows.length, (await ask(true)).rows.length], [3, 1])
  })
})

describe('a DCTAP that asks for membership', () => {
  const profile = (property, name = '') => ({
    name: 'profile.csv',
    content: `propertyID,valueConstraintType,valueConstraint\n${property},vocabulary,${name}\n`,
  })
  const faults = async (input, options) =>
    (await validate(input, options)).findings
      .filter(({ code }) => code === 'not-in-vocabulary')
      .map(({ value, line, suggestion }) => [value, line, suggestion])

  it('reports each stranger at its place', async () => {
    const input = table('subject', 'Streams||556||Water--Nature', 'Rios', `Cats||${V}red`, 'Puig, Pau')
    const strangers = [
      ['Rios', 3, 'Ríos'],
      ['Cats', 4, undefined],
    ]
    const options = { vocabulary: [vocabulary, authors] }
    assert.deepEqual(await faults(input, { ...options, profile: profile('dc:subject') }), strangers)
    assert.deepEqual(await faults(input, { ...options, profile: profile('dc:subject', 'subjects') }), [
      ...strangers,
      ['Puig, Pau', 5, undefined],
    ])
    assert.equal(
      (await faults(table('subject', 'Nature', 'Red'), { vocabulary, profile: profile('subject', `${V}scheme`) }))
        .length,
      1,
    )
  })

  it('keeps to the scheme that the property names', async () => {
    const input = { name: 'r.csv', content: 'title,dc.subject,dc.subject.lcsh\nT,Dogs,Cats||Rivers\n' }
    assert.deepEqual(await faults(input, { vocabulary, profile: profile('dc.subject.lcsh') }), [['Cats', 2, undefined]])
  })

  it('refuses to run without the vocabulary', async () => {
    const input = table('subject', 'Cats')
    await assert.rejects(validate(input, { profile: profile('subject') }), { code: 'vocabulary-needed' })
    await assert.rejects(validate(input, { vocabulary, profile: profile('subject', 'lcsh') }), {
      code: 'vocabulary-needed',
    })
  })
})

describe('--link keeps what the source knew', () => {
  const ID = '0000-0002-1825-0097'
  const SOURCES = {
    'marc.xml': `<record xmlns="http://www.loc.gov/MARC21/slim"><leader>00000nam a2200000 a 4500</leader>
      <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Roca, Ana</subfield><subfield code="0">(viaf)1</subfield><subfield code="1">${ORCID}</subfield></datafield>
      <datafield tag="245" ind1="0" ind2="0"><subfield code="a">T</subfield></datafield></record>`,
    'dspace.csv': `dc.title,dc.contributor.author\nT,"Roca, Ana::${ID}::600"`,
    'dim.xml': `<dim xmlns="http://www.dspace.org/xmlns/dspace/dim"><field mdschema="dc" element="title">T</field>
      <field mdschema="dc" element="contributor" qualifier="author" authority="${ID}" confidence="600">Roca, Ana</field></dim>`,
    'xoai.xml': `<metadata xmlns="http://www.lyncode.com/xoai"><element name="dc"><element name="title"><element name="none"><field name="value">T</field></element></element>
      <element name="contributor"><element name="author"><element name="none"><field name="value">Roca, Ana</field><field name="authority">${ORCID}</field><field name="confidence">600</field></element></element></element></element></metadata>`,
    'rest.json': JSON.stringify({
      uuid: '1',
      type: 'item',
      metadata: {
        'dc.title': [{ value: 'T' }],
        'dc.contributor.author': [{ value: 'Roca, Ana', authority: ID, confidence: 600, place: 0 }],
      },
    }),
    'openaire.xml': `<resource xmlns="http://namespace.openaire.eu/schema/oaire/" xmlns:d="http://datacite.org/schema/kernel-4">
      <d:titles><d:title>T</d:title></d:titles><d:creators><d:creator><d:creatorName>Roca, Ana</d:creatorName>
      <d:nameIdentifier nameIdentifierScheme="ORCID">${ID}</d:nameIdentifier><d:affiliation>USAL</d:affiliation></d:creator></d:creators></resource>`,
  }
  for (const [name, content] of Object.entries(SOURCES)) {
    it(`links the author in ${name}, who dumbs down to her name`, async () => {
      const all = await lines({ name, content }, { link: true })
      assert.deepEqual(objects(all, 'creator'), [`<${ORCID}>`])
      const saved = { name: 'linked.nt', content: all.join('\n') }
      assert.deepEqual(objects(await lines(saved, { dumbDown: true }), 'creator'), ['"Roca, Ana"'])
      const { records, counts } = await validate(saved)
      assert.deepEqual([records, counts.violation], [1, 0])
      const { text } = await convert({ name, content }, { link: true, to: 'oai_openaire' })
      assert.equal(text.split(ID).length, 2)
    })
  }

  it('leaves a key that is local, doubtful or mistyped', async () => {
    const input = table('dc.contributor.author', 'A::rp001::600', `B::${ID}::400`, 'C::0000-0002-1825-0098::600')
    assert.deepEqual(await linked(input, 'creator'), ['"A"', '"B"', '"C"'])
  })

  it('gives each record a class', async () => {
    const all = await lines(table('type', 'Still image', 'Whatnot'), { link: true })
    assert.deepEqual(
      all.filter((line) => line.includes('#type>')).map((line) => /(\w+)> \.$/.exec(line)[1]),
      ['StillImage', 'BibliographicResource'],
    )
  })
})
