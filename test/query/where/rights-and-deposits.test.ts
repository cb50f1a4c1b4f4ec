import assert from 'node:assert/strict'
import { runQuery } from '../../../src/query/where/query.js'
import { query } from '../../../src/index.js'

const theses = {
  name: 'theses.csv',
  content: `dc.title,dc.type,dc.date.issued,dc.date.accessioned,dc.rights,dc.rights.uri
A,info:eu-repo/semantics/doctoralThesis,1998,2019-02-01T10:00:00Z,,
B,info:eu-repo/semantics/doctoralThesis,2018,2019-02-01T10:00:00Z,,http://creativecommons.org/licenses/by/4.0/
C,Tesis doctoral,2020,2020-02-01T10:00:00Z,info:eu-repo/semantics/openAccess,
D,info:eu-repo/semantics/doctoralThesis,2021,2021-02-01T10:00:00Z,,
`,
}

async function valuesFound(input, where, pick = (quads) => quads[0].object.value) {
  const found = []
  for await (const { quads } of query(input, where)) found.push(pick(quads))
  return found
}

describe('a query of DSpace records', () => {
  it('finds the recent theses that have no licence', async () => {
    assert.deepEqual(await valuesFound(theses, ['type = thesis', 'issued > 2015', '!license']), ['C', 'D'])
  })

  it('counts the matches that rest on a deposit date alone', async () => {
    const { selection } = await runQuery(theses, ['type = thesis', 'date > 2015', '!license'], {})
    assert.equal(selection.matches, 3)
    assert.match(selection.warnings('en').join('\n'), /^Records that match only by .*: 1\. .*`issued`[^\n]*$/)
  })
})

describe('a query of a graph', () => {
  it('keeps the description that a match shares with another record', async () => {
    const content = `@prefix dc: <http://purl.org/dc/elements/1.1/> .
      <urn:x:1> dc:date "2019" ; dc:creator _:p . <urn:x:2> dc:date "2020" ; dc:creator _:p .
      _:p <http://www.w3.org/1999/02/22-rdf-syntax-ns#value> "Pardo, Ana" .`
    const found = await valuesFound({ name: 'a.ttl', content }, ['date = 2020'], (quads) => quads.at(-1).object.value)
    assert.deepEqual(found, ['Pardo, Ana'])
  })
})
