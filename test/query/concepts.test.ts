import assert from 'node:assert/strict'
import { query, sparql } from '../../src/index.js'

const csv = {
  name: 'records.csv',
  content: `@id,type,rights
urn:x:1,info:eu-repo/semantics/doctoralThesis||info:eu-repo/semantics/publishedVersion,Acceso abierto
urn:x:2,Tesi doctoral,info:eu-repo/semantics/openAccess
urn:x:3,http://purl.org/coar/resource_type/c_bdcc,restricted access
urn:x:4,Tesina,
urn:x:5,Thesis,
urn:x:6,Informe interno,
`,
}

describe('a query about COAR concepts', () => {
  for (const [where, expected, exact = false] of [
    ['type = thesis', '12345'],
    ['type = tesis', '5', true],
    ['type = tesis doctoral', '12'],
    ['type = master thesis', '3'],
    ['type != tesi', '6'],
    ['type = report', '6'],
    ['type = versión publicada', '1'],
    ['rights = open access', '12'],
  ]) {
    it(`${where}${exact ? ', exactly' : ''}`, async () => {
      let found = ''
      for await (const { subject } of query(csv, where, { exact })) found += subject.value.at(-1)
      assert.equal(found, expected)
    })
  }

  it('sees their hierarchy in SPARQL', async () => {
    const text = `PREFIX skos: <http://www.w3.org/2004/02/skos/core#>
      SELECT ?x { ?x dc:type/skos:broader* <http://purl.org/coar/resource_type/c_46ec> } ORDER BY ?x`
    const { rows } = await sparql(csv, text, { link: true })
    assert.deepEqual(
      rows.map(({ x }) => x.value.at(-1)),
      ['1', '2', '3', '5'],
    )
  })
})
