import assert from 'node:assert/strict'
import { convert, serve } from '../../src/index.js'

const table = (header) => ({ name: 'a.csv', content: `dc.title,${header}\nNorias,eva@uni.example\n` })
const json = (value) => ({ name: 'a.json', content: JSON.stringify(value) })
const literal = (text, is_public = true) => [{ type: 'literal', property_id: 1, is_public, '@value': text }]
const omeka = (id, isPublic, values) => ({ '@type': 'o:Item', 'o:id': id, 'o:is_public': isPublic, ...values })
const dspace = (id, title, flags) => ({
  handle: `99999/${id}`,
  type: 'item',
  metadata: { 'dc.title': [{ value: title }] },
  ...flags,
})

const EXPORTS = [
  json([
    omeka(1, true, { 'dcterms:title': literal('Norias'), 'dcterms:abstract': literal('SECRET1', false) }),
    omeka(2, false, { 'dcterms:title': literal('SECRET2') }),
  ]),
  json([
    dspace(1, 'Batanes'),
    dspace(2, 'SECRET3', { withdrawn: true }),
    dspace(3, 'SECRET4', { discoverable: false }),
  ]),
]
const secretsIn = (text) => new Set(text.match(/SECRET\d/g)).size

describe('what is private', () => {
  for (const options of [{ to: 'oai_dc' }, { to: 'qdc' }, { to: 'html' }, { dumbDown: true }]) {
    it(`is left out and counted, unless asked for: ${JSON.stringify(options)}`, async () => {
      for (const header of ['dc.description.provenance[en]', 'dc.description.private', 'dc.contributor.email']) {
        const { text, findings } = await convert(table(header), options)
        assert.doesNotMatch(text, /eva@/)
        assert.match(findings.find(({ code }) => code === 'withheld').message, /: 1\./)
        assert.match((await convert(table(header), { ...options, withhold: false })).text, /eva@/)
      }
      assert.doesNotMatch((await convert(table('donante'), options)).text, /eva@/)
      assert.equal(secretsIn((await convert(EXPORTS, options)).text), 0)
      assert.equal(secretsIn((await convert(EXPORTS, { ...options, withhold: false })).text), 4)
    })
  }

  it('is not copied to a public property by --infer', async () => {
    const { text } = await convert(table('dc.description.provenance'), { infer: true, to: 'ntriples' })
    assert.deepEqual(text.match(/\S+(?= "eva@)/g), ['<urn:dckit:local-terms:description.provenance>'])
  })

  for (const to of ['turtle', 'csv', 'json']) {
    it(`keeps its mark in ${to}`, async () => {
      const { text } = await convert(EXPORTS, { to })
      assert.equal(secretsIn(text), 4)
      assert.equal(secretsIn((await convert({ content: text }, { from: to, to: 'oai_dc' })).text), 0)
    })
  }

  for (const [headers, open, hidden] of [
    ['id,title,field_model,published', '1', '0'],
    ['legacyId,title,levelOfDescription,publicationStatus', 'Published', 'Borrador'],
    ['source_identifier,title,model,visibility', 'open', 'restricted'],
  ]) {
    const flag = headers.split(',').at(-1)
    it(`includes the rows that an export hides under ${flag}`, async () => {
      const input = { name: 'a.csv', content: `${headers}\n1,Norias,x,${open}\n2,SECRET1,x,${hidden}\n3,Batanes,x,\n` }
      const shown = async (given, options) =>
        (await convert(given, { to: 'oai_dc', ...options })).text.match(/Norias|SECRET1|Batanes/g).join()
      assert.equal(await shown(input, { withhold: false }), 'Norias,SECRET1,Batanes')
      for (const map of [undefined, { content: `field,property\n${flag},drop\n` }]) {
        assert.equal(await shown(input, { map }), 'Norias,Batanes')
        const { text } = await convert(input, { to: 'csv', map })
        assert.equal(await shown({ name: 'b.csv', content: text }), 'Norias,Batanes')
      }
    })
  }

  it('does not include the fields of OpenAIRE that DSpace exports', async () => {
    const content = 'dc.title,oaire.citation.volume,datacite.subject.fos,oaire.notes\nNorias,12,History,SECRET1\n'
    const server = await serve({ name: 'a.csv', content }, { port: 0 })
    try {
      const page = await (await fetch(new URL('oai?verb=ListRecords&metadataPrefix=oai_openaire', server.url))).text()
      assert.match(page, /History<\/datacite:subject>[^]*<oaire:citationVolume>12</)
      assert.deepEqual(server.withheld, ['oaire.notes'])
    } finally {
      await server.close()
    }
  })

  it('is served only when asked for', async () => {
    for (const [withhold, secrets] of [
      [true, 0],
      [false, 4],
    ]) {
      const server = await serve(EXPORTS, { port: 0, withhold })
      try {
        const dump = await (await fetch(new URL('dump.nt', server.url))).text()
        assert.deepEqual([secretsIn(dump), /Norias/.test(dump)], [secrets, true])
      } finally {
        await server.close()
      }
    }
  })
})
