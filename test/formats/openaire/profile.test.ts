import assert from 'node:assert/strict'
import fc from 'fast-check'
import { DC, DCTERMS } from '../../../src/model/namespaces.js'
import { namedNode } from '../../../src/model/terms.js'
import { ColumnRules } from '../../../src/profiles/column-rules.js'
import { loadProfile } from '../../../src/profiles/profile.js'
import { FULL, run, sheet, xml } from './support.js'

const judge = (input, options = {}) => run(input, { profile: 'openaire4', to: 'oai_openaire', ...options })

describe('openaire4, on what a harvester would get', () => {
  it('finds nothing in a full record', async () => {
    assert.deepEqual((await judge(xml(FULL))).findings, [])
  })

  for (const [changes, code, value] of [
    [{ 'dc.type': 'Tesina' }, 'type-not-coar', 'Tesina'],
    [{ 'dc.rights': 'Consultar' }, 'access-level-not-coar', 'Consultar'],
    [{ 'dc.rights': 'openAccess||closedAccess' }, 'access-level-repeated'],
    [{ 'dc.rights': 'embargoedAccess', 'dc.date.available': '2020-01-01T10:00:01Z' }, 'embargo-end-missing'],
    [{ 'dc.date.issued': '', 'dc.date.accessioned': '2020-01-01T10:00:01Z' }, 'date-missing'],
    [{ 'dc.identifier.uri': 'B-1998' }, 'identifier-not-uri', 'B-1998'],
  ]) {
    it(`gives ${code} for a spreadsheet`, async () => {
      const found = (await judge(sheet(changes))).findings.filter(({ severity }) => severity === 'violation')
      assert.deepEqual(
        found.map((finding) => [finding.code, finding.value]),
        [[code, value]],
      )
    })
  }

  for (const [from, to, code, isMended] of [
    [' contributorType="Supervisor"', '', 'part-missing', true],
    [' uri="http://purl.org/coar/resource_type/c_6501"', '', 'part-missing', true],
    [/datacite:size>/g, 'dc:size>', 'part-not-listed', true],
    ['"literature"', '"publication"', 'part-not-listed', true],
    ['<oaire:citationIssue>', '<oaire:citationVolume>4</oaire:citationVolume>$&', 'part-repeated', true],
    [/<datacite:identifier .*/, '', 'identifier-missing', true],
    [/<datacite:date dateType="Accepted.*/, '', 'embargo-start-missing', true],
    [/<oaire:funderName.*/, '', 'funder-missing', false],
  ]) {
    it(`gives ${code} for oai_openaire as it stands`, async () => {
      const input = xml(FULL.replace(from, to))
      assert.deepEqual((await judge(input)).violations, [code])
      assert.equal((await judge(input, { fix: true })).violations.length === 0, isMended)
    })
  }

  it('passes only what is written complete, and passes again when it is read back', async () => {
    const cell = (...texts) =>
      fc.subarray(texts, { maxLength: Math.min(2, texts.length) }).map((chosen) => chosen.join('||'))
    const records = fc.record({
      'dc.identifier.uri': cell('hdl:99999/1', '10.1234/a', 'urn:isbn:9788437604947', 'B-1', 'https://example.org/a b'),
      'dc.type': cell('Libro', 'Tesina', 'Dataset', 'publishedVersion', 'Charla de conferencia'),
      'dc.rights': cell('openAccess', 'Accés embargat', 'CC BY 4.0'),
      'dc.date.issued': cell('2020', '2020-13'),
      'dc.date': cell('1998', 'info:eu-repo/date/embargoEnd/2030-01-01'),
      'dcterms:created': cell('1990'),
      'dcterms:references': cell('Un libro', 'doi:10.1234/b'),
    })
    let passed = 0
    for (const changes of fc.sample(records, { seed: 1, numRuns: 60 })) {
      const first = await judge(sheet(changes))
      if (first.violations.length > 0) continue
      passed++
      assert.ok(!first.warnings.includes('mandatory-field-not-written'))
      assert.deepEqual((await judge(xml(first.text))).violations, [], JSON.stringify(changes))
    }
    assert.ok(passed >= 3, `${passed} passed`)
  })
})

describe('the drop-downs of openaire4', () => {
  it("hold COAR's labels, in the user's language", async () => {
    const { shapes } = await loadProfile({ profile: 'openaire4' })
    const rules = new ColumnRules(shapes, namedNode('urn:dckit:rule:Record'))
    const types = rules.choices(`${DC}type`, 'es')
    assert.ok(types.includes('tesis doctoral') && !types.includes('comentario'))
    assert.deepEqual(rules.choices(`${DCTERMS}accessRights`, 'ca').slice(-2), ['accés obert', 'accés restringit'])
  })
})

describe('openaire, which is version 3', () => {
  it('says so of a version 4 record', async () => {
    const { findings } = await run(xml(FULL), { profile: 'openaire' })
    assert.match(findings.find(({ code }) => code === 'version-4-record').message, /openaire4/)
  })
})
