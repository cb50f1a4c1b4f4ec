import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { SaxesParser } from 'saxes'
import * as lists from '../../src/formats/openaire/lists.js'
import { FULL, run, xml } from '../formats/openaire/support.js'
import { scratchFile } from '../support/cli.js'
import { recordCounts, sharedPath } from '../support/shared.js'

const suite = (path) => sharedPath(`suites/openaire4/${path}`)
const VERSION_4 = { to: 'oai_openaire', profile: 'openaire4' }

/** Validates a `resource`, or an OAI-PMH response of them. */
function assertValid(text) {
  const schema = `<schema xmlns="http://www.w3.org/2001/XMLSchema">
    <import namespace="http://www.openarchives.org/OAI/2.0/" schemaLocation="${sharedPath('suites/oai-pmh/OAI-PMH.xsd')}"/>
    <import namespace="http://namespace.openaire.eu/schema/oaire/" schemaLocation="${suite('schemas/4.0/openaire.xsd')}"/>
  </schema>`
  const args = ['--nonet', '--noout', '--schema', scratchFile('response.xsd', schema), scratchFile('output.xml', text)]
  const env = { ...process.env, XML_CATALOG_FILES: suite('catalog.xml') }
  const { status, stderr } = spawnSync('xmllint', args, { env, encoding: 'utf8' })
  assert.equal(status, 0, stderr?.slice(0, 3000))
}

/** Each element that has text, with its attributes. */
function valuesOf(text) {
  const values = []
  const parser = new SaxesParser({ xmlns: true })
  let start = ''
  parser.on('opentag', ({ uri, local, attributes }) => {
    const written = Object.values(attributes).map(({ name, value }) => `${name}=${value}`)
    start = [uri, local, ...written.sort()].join(' ')
  })
  parser.on('text', (content) => content.trim() && values.push(`${start} ${content.trim()}`))
  parser.write(text).close()
  return values
}

/** Written valid and complete, and passes when it is read back. */
async function assertBecomesVersion4(input, records, options) {
  const first = await run(input, { ...VERSION_4, fix: true, ...options })
  assert.deepEqual([first.records, first.violations], [records, []])
  assertValid(first.text)
  const second = await run(xml(first.text), VERSION_4)
  assert.deepEqual([second.records, second.violations], [records, []])
}

describe('OpenAIRE 4', function () {
  this.timeout(300_000)

  for (const name of ['sample_minimal.xml', 'sample_journalarticle1.xml']) {
    it(`${name} conforms, and comes back from RDF with every value`, async () => {
      const path = suite(`samples/${name}`)
      const turtle = await run(path, { profile: 'openaire4' })
      const back = await run({ name: 'record.ttl', content: turtle.text }, VERSION_4)
      assert.deepEqual([turtle.violations, back.violations], [[], []])
      assertValid(back.text)
      const [before, after] = [valuesOf(readFileSync(path, 'utf8')), valuesOf(back.text)]
      assert.deepEqual(after.toSorted(), before.toSorted())
      const creators = (values) => values.filter((value) => value.includes('creatorName'))
      assert.deepEqual(creators(after), creators(before))
    })
  }

  it('the invalid sample does not conform, and is still written valid', async () => {
    const { violations, text } = await run(suite('samples/mocksample.xml'), VERSION_4)
    assert.ok(violations.includes('part-not-listed'))
    assertValid(text)
  })

  it('the full record of the unit tests is valid', () => assertValid(FULL))

  it("has the schema's lists", () => {
    const listed = (file) =>
      Array.from(
        readFileSync(suite(`schemas/4.0/${file}.xsd`), 'utf8').matchAll(/enumeration value="(?:.*?type\/)?(.*?)"/g),
        ([, value]) => value,
      )
    for (const [ours, file] of [
      [lists.RESOURCE_TYPES, 'oaire-resourceType-v4'],
      [lists.IDENTIFIER_TYPES, 'oaire-identifierType-v4.0'],
      [lists.RELATED_IDENTIFIER_TYPES, 'datacite-relatedIdentifierType-v4'],
      [lists.RELATED_RESOURCE_TYPES, 'datacite-resourceType-v4.1'],
      [Object.keys(lists.RELATION_TYPES), 'datacite-relationType-v4'],
      [Object.keys(lists.CONTRIBUTOR_TYPES), 'datacite-contributorType-v4'],
      [Object.keys(lists.DATE_TYPES), 'datacite-dateType-v4'],
      [Object.keys(lists.TITLE_TYPES), 'datacite-titleType-v4'],
    ]) {
      assert.deepEqual(ours.toSorted(), listed(file).sort(), file)
    }
  })

  it("Dataverse's DataCite records are all read, and written valid", async () => {
    const { records, text } = await run(sharedPath('more-records/dataverse-datacite.xml'), { to: 'oai_openaire' })
    assert.equal(records, 38)
    assertValid(text)
  })

  it("UTN's DSpace export becomes version 4", () =>
    assertBecomesVersion4(sharedPath('more-records/utn-dspace-export.csv'), 185))

  it("Nova de Lisboa's pages become version 4, with a decisions sheet", () => {
    const pages = readdirSync(sharedPath('records/oai_dc')).filter((name) => name.startsWith('univ-nova-lisboa'))
    const decisions = new URL('nova-decisions.csv', import.meta.url).pathname
    return assertBecomesVersion4(
      pages.map((name) => sharedPath(`records/oai_dc/${name}`)),
      322,
      { decisions },
    )
  })

  it('every real record is written valid, whatever it lacks', async () => {
    const paths = recordCounts().flatMap(({ live, path }) => (live > 0 ? path : []))
    assertValid((await run(paths, { to: 'oai_openaire' })).text)
  })
})
