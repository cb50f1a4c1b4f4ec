import assert from 'node:assert/strict'
import fc from 'fast-check'
import { convert, type Finding, readRecords, validate } from '../../src/index.js'

const OPEN = 'info:eu-repo/semantics/openAccess'
const csv = (content, name = 'in.csv') => ({ content, name })
const sheet = (...rows) => csv(['kind,field,value,rule,where,answer', ...rows].join('\n'), 'd.csv')

/** Each record as `property=value` texts, and the findings. */
async function decide(input, decisions, options = {}) {
  const records: string[][] = []
  const findings: Finding[] = []
  const onFinding = (finding) => findings.push(finding)
  for await (const { quads } of readRecords(typeof input === 'string' ? csv(input) : input, {
    decisions,
    onFinding,
    ...options,
  })) {
    records.push(quads.map(({ predicate, object }) => `${predicate.value.replace(/.*[/#:]/, '')}=${object.value}`))
  }
  return { records, coded: (code) => findings.filter((finding) => finding.code === code) }
}

describe('--decisions', () => {
  it('replaces, divides and drops values as they stand after --fix, and names the cell', async () => {
    const rows = ['value,subject,Agua dulce,,,Agua||Ríos', 'value,subject,x,,,drop', 'value,subject,Ríos,,,keep']
    const { records, coded } = await decide('title,subject\nT,Agua  dulce||x||Ríos', sheet(...rows))
    assert.deepEqual(records, [['title=T', 'subject=Agua', 'subject=Ríos']])
    assert.match(coded('decided-value')[0].message, /d\.csv:2:6 \(F2\)/)
    assert.deepEqual([coded('decided-value')[0].line, coded('decided-value')[0].column], [2, 2])
  })

  it('never acts on a proposal, and counts the answers that match nothing', async () => {
    const decisions = [
      { kind: 'value', field: 'title', value: 'T', proposal: 'U' },
      { kind: 'value', field: 'title', value: 'V', answer: 'W' },
      { kind: 'column', field: 'Signatura', answer: 'drop' },
    ]
    const { records, coded } = await decide('title\nT', decisions)
    assert.deepEqual(records, [['title=T']])
    assert.match(coded('decisions-unmatched')[0].message, /: 2;/)
  })

  it('reads a sheet in any language and order of columns', async () => {
    const decisions = csv('Respuesta;mía;Campo;Classe;Valor\nDescartar;ojo;Materia;Valor;x\n', 'd.csv')
    assert.deepEqual((await decide('title,subject\nT,x', decisions)).records, [['title=T']])
  })

  it('maps columns, and joins two that it then drops', async () => {
    const rows = [
      'column,Rótulo,,,,dc:title',
      'column,Apellidos,,,,drop',
      'column,Pila,,,,drop',
      'missing,creator,,,,"{Apellidos}, {Pila}"',
    ]
    const { records, coded } = await decide('Rótulo,Apellidos,Pila\nT,Ruiz||Vila,Ana||Pau\nU,Soto,', sheet(...rows))
    assert.deepEqual(records, [['title=T', 'creator=Ruiz, Ana', 'creator=Vila, Pau'], ['title=U']])
    assert.equal(coded('answer-not-applied')[0].row, 5)
  })

  for (const profile of ['openaire', undefined]) {
    it(`adds a value to the records that break the rule, with ${profile ?? 'no profile'}`, async () => {
      const input = 'title,rights\nA,Mine\nB,info:eu-repo/semantics/closedAccess\nC,'
      const { records } = await decide(input, sheet(`missing,rights,,access-level-missing,,${OPEN}`), { profile })
      assert.deepEqual(
        records.map((values) => values.includes(`rights=${OPEN}`)),
        [true, false, true],
      )
    })
  }

  it('lets the narrower row win, and applies neither of two that disagree', async () => {
    const rows = [
      'missing,publisher,,,,Any',
      'missing,publisher,,,date < 1950,Old',
      'missing,publisher,,,title ~ map,Maps',
      'missing,publisher,,,identifier = 4,Own',
    ]
    const input = 'identifier,title,date\n1,A,2000\n2,B,1900\n3,Map,1900\n4,Map,1900'
    const { records, coded } = await decide(input, sheet(...rows))
    assert.deepEqual(
      records.map((values) => values[3]),
      ['publisher=Any', 'publisher=Old', undefined, 'publisher=Own'],
    )
    assert.deepEqual(
      coded('decisions-disagree').map(({ row }) => row),
      [3, 4],
    )
  })

  it('reports at its cell an answer that breaks the profile, or goes round in a circle', async () => {
    const decisions = sheet('value,date,soon,,,later', 'value,title,A,,,B', 'value,title,B,,,A')
    const { coded } = await decide('title,date\nT,soon\nA,2000', decisions, { profile: 'openaire' })
    assert.deepEqual(
      coded('answer-breaks-profile').map(({ file, row }) => [file, row]),
      [['d.csv', 2]],
    )
    assert.equal(coded('decisions-disagree').length, 1)
  })

  it('links a value, and keeps its text for dumb-down', async () => {
    const decisions = sheet('link,subject,Agua,,,https://v.example/agua')
    const input = 'title,subject [LCSH],subject\nT,Agua,\nU,,Agua'
    for (const values of (await decide(input, decisions)).records)
      assert.ok(values.includes('subject=https://v.example/agua'))
    const simple = await decide(input, decisions, { dumbDown: true })
    assert.deepEqual(simple.records, [
      ['title=T', 'subject=Agua'],
      ['title=U', 'subject=Agua'],
    ])
  })

  it('changes and drops value nodes in RDF', async () => {
    const turtle = `@prefix dc: <http://purl.org/dc/elements/1.1/>. @prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#>.
      <urn:x:a> dc:title "T"; dc:subject [ rdf:value "a" ], [ rdf:value "b" ].`
    const { records } = await decide(csv(turtle, 'in.ttl'), sheet('value,subject,a,,,c', 'value,subject,b,,,drop'))
    assert.deepEqual(
      records[0].filter((value) => !value.startsWith('subject=')),
      ['title=T', 'value=c'],
    )
    assert.equal(records[0].length, 3)
  })

  it('drops a duplicate, and keeps the first of records that no name tells apart', async () => {
    const input = 'title,identifier\nA,https://r.example/1\nB,https://r.example/1\nC,7'
    const { records } = await decide(
      input,
      sheet('duplicate,,https://r.example/1,duplicate-subject,,drop', 'duplicate,,7,,,drop'),
    )
    assert.deepEqual(
      records.map(([title]) => title),
      ['title=A'],
    )
  })

  for (const [rows, code, row, column] of [
    [['valeu,title,a,,,b'], 'bad-decision', 2, 1],
    [['value,titel,a,,,b'], 'bad-decision', 2, 2],
    [['value,title,a,,date => 3,b'], 'bad-condition', 2, 5],
    [['value,title,a,,fcha = 3,b'], 'bad-decision', 2, 5],
    [['missing,date,,,,{isued}'], 'bad-decision', 2, 6],
    [['missing,date,,,,drop'], 'bad-decision', 2, 6],
    [['link,subject,a,,,b'], 'bad-decision', 2, 6],
    [['duplicate,,a,,,yes'], 'bad-decision', 2, 6],
    [['column,X,,,,dc:titel'], 'unknown-map-target', 2, 6],
    [['value,title,a,,,b', 'value,Título,a,,,c'], 'decisions-disagree', 3, 6],
  ] as const) {
    it(`stops at the cell of ${rows.at(-1)}`, async () => {
      const place = { file: 'd.csv', line: row, row, column }
      await assert.rejects(validate(csv('title\na'), { decisions: sheet(...rows) }), { code, place })
    })
  }

  it('gives the same when applied twice', async () => {
    const word = fc.constantFrom('a', 'b', 'c', 'd')
    const row = fc.record({
      kind: fc.constantFrom('value', 'missing'),
      field: fc.constantFrom('subject', 'creator'),
      value: word,
      where: fc.constantFrom('', 'subject = a', '!creator'),
      answer: fc.oneof(word, fc.constantFrom('a||b', '{subject}', 'keep')),
    })
    const rows = fc.uniqueArray(row, {
      maxLength: 5,
      selector: (one) => [one.kind, one.field, one.kind === 'value' && one.value, one.where].join(),
    })
    const property = fc.asyncProperty(rows, word, word, async (decisions, one, other) => {
      const options = { decisions, to: 'csv' } as const
      const once = await convert(csv(`title,subject,creator\nT,${one}||${other},\nU,,${one}`), options)
      assert.equal((await convert(csv(once.text), options)).text, once.text)
    })
    await fc.assert(property, { seed: 16, numRuns: 40 })
  })
})
