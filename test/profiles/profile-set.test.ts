import assert from 'node:assert/strict'
import { Readable } from 'node:stream'
import { convert, validate } from '../../src/index.js'

const OWN = { name: 'own.csv', content: 'propertyID,mandatory\ndc:coverage,true\ndc:title,true\n' }
const SHEET = {
  name: 'r.csv',
  content: 'dc.creator,dc.date.issued,dc.type\n"Ruiz, Ana",2020-01-02T10:00:00Z,Article\n',
}
const GRAPH = {
  name: 'r.ttl',
  content: `@prefix ex: <http://example.org/> .
    ex:name <http://www.w3.org/2000/01/rdf-schema#subPropertyOf> <http://purl.org/dc/terms/title> .
    ex:r ex:name "Agua" ; <http://purl.org/dc/terms/creator> "Ruiz, Ana" .`,
}

const said = async (input, profile) =>
  (await validate(input, { profile })).findings.map(({ code, severity, message }) => `${severity} ${code} ${message}`)

describe('several profiles', () => {
  for (const input of [SHEET, GRAPH]) {
    it(`judge ${input.name} as each would alone, and say a shared finding once`, async () => {
      const profiles = ['driver', 'openaire', 'usal', OWN]
      const alone = await Promise.all(profiles.map((profile) => said(input, profile)))
      assert.deepEqual((await said(input, profiles)).sort(), [...new Set(alone.flat())].sort())
    })
  }

  it('have --fix follow the one that has a preference, wherever it stands', async () => {
    const { text } = await convert(SHEET, { profile: [OWN, 'dcterms', 'driver'], fix: true, to: 'ntriples' })
    assert.match(text, /"2020-01-02"/)
    assert.match(text, /info:eu-repo\/semantics\/article/)
  })

  it('may be streams', async () => {
    assert.deepEqual(await said(SHEET, { content: Readable.from([OWN.content]) }), await said(SHEET, OWN))
  })

  it('are at least one', async () => {
    await assert.rejects(validate(SHEET, { profile: [] }), { code: 'bad-option' })
  })
})
