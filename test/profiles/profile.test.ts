import assert from 'node:assert/strict'
import { writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { DC, DCTERMS } from '../../src/model/namespaces.js'
import { packageFile } from '../../src/platform/package-files.js'
import { loadProfile } from '../../src/profiles/profile.js'
import { scratchFile } from '../support/cli.js'
import { RULE_CASES } from './rule-cases.js'
import { builtIn, check, codes, describeRecord, parse, PREFIXES, recordOf } from './support.js'

const shapesFile = (turtle, name = 'shapes.ttl') => scratchFile(name, PREFIXES + turtle)
const usalRecord = (change) => recordOf(describeRecord({ ...RULE_CASES.usal.record, ...change }))
const needs = (property) => `[] sh:targetSubjectsOf dc:title ; sh:path ${property} ; sh:minCount 1 .`

describe('loadProfile', () => {
  it('reads preferences and dumb-down from the shapes', async () => {
    const [usal, openaire] = [await builtIn('usal'), await builtIn('openaire')]
    assert.deepEqual(
      [usal.dumbsDown, usal.preferences],
      [false, { languages: 'ISO639-3', types: 'usal', times: false }],
    )
    assert.deepEqual([openaire.dumbsDown, openaire.preferences.types], [true, 'eu-repo'])
  })

  it('lets every built-in profile work record by record', async () => {
    for (const name of Object.keys(RULE_CASES)) {
      const { reach } = await builtIn(name)
      assert.equal(reach.wholeGraph, false)
      assert.ok(!reach.beyondFocus.has(DC + 'title'), name)
    }
  })

  it('suggests the nearest name, and lists the others', async () => {
    await assert.rejects(loadProfile({ profile: 'openair' }), /Did you mean openaire\? .*dc, dcterms, usal/)
    await assert.rejects(loadProfile({ profile: 'europeana' }), { code: 'unknown-profile' })
    await assert.rejects(loadProfile({ profile: 'missing.csv' }), { code: 'file-not-found' })
  })

  it('says which flag a file belongs with', async () => {
    await assert.rejects(loadProfile({ profile: shapesFile('') }), /--shapes/)
    await assert.rejects(
      loadProfile({ shapes: [scratchFile('tap.csv', 'propertyID,mandatory\ndc:title,y\n')] }),
      /--profile/,
    )
  })

  it('refuses shapes that it could read only in part', async () => {
    await assert.rejects(loadProfile({ shapes: [shapesFile(`${needs('dc:date')}\nex:a ex:b .`)] }), {
      name: 'DckitError',
    })
  })

  it('checks a record that has no Dublin Core property', async () => {
    assert.ok(codes(await check(await builtIn('usal'), recordOf('ex:record ex:shelf "B" .'))).includes('title-missing'))
  })

  it('takes neither a value node with a dc:source nor an auxiliary description for a record', async () => {
    const nested = usalRecord({ 'dc:creator': '[ dc:source "http://example.org/roca" ; rdfs:Literal "Roca, Ana" ]' })
    assert.deepEqual(await check(await builtIn('usal'), nested), [])
    const vocabulary = { ...recordOf('ex:record dcterms:description "A local term" .'), auxiliary: true }
    assert.deepEqual(await check(await builtIn('usal'), vocabulary), [])
  })

  it('finds undefined DCMI names that no list could hold, once each', async () => {
    const record = recordOf('ex:record dcterms:pageCount "3" ; dc:audience "a" ; dc:date "1998"^^dcterms:W3CDFT .')
    const found = await check(await builtIn('dcterms'), record)
    assert.deepEqual(found.map(({ path }) => path).sort(), [DC + 'audience', DC + 'date', DCTERMS + 'pageCount'])
    assert.ok(found.some((finding) => finding.say().includes('dcterms:W3CDFT')))
  })

  describe("with the user's shapes", () => {
    it('applies no built-in rule and no extra target when they are alone', async () => {
      const profile = await loadProfile({ shapes: [shapesFile(needs('dc:date'))] })
      assert.deepEqual(await check(profile, recordOf('ex:record dc:audience "a" .')), [])
      assert.deepEqual(codes(await check(profile, recordOf('ex:record dc:title "a" .'))), ['min-count'])
    })

    it('adds, deactivates and extends rules', async () => {
      const extension = shapesFile(`
        rule:valid-missing sh:deactivated true .
        rule:Record sh:property [ sh:path dc:coverage ; sh:minCount 1 ; dckit:code "place-missing" ] .
        ex:Thesis sh:targetSubjectsOf ex:degree ; sh:property [ sh:path dc:contributor ; sh:minCount 1 ] .`)
      const profile = await loadProfile({ profile: 'usal', shapes: [extension] })
      assert.deepEqual(codes(await check(profile, usalRecord({ 'dcterms:valid': '' }))), ['place-missing'])
      const thesis = usalRecord({ 'ex:degree': '"PhD"', 'dc:creator': '' })
      assert.deepEqual(codes(await check(profile, thesis)), ['creator-missing', 'min-count', 'place-missing'])
    })

    it('keeps the blank nodes of each file and graph apart', async () => {
      const labelled = (property) => needs(property).replace('[]', '_:shape')
      const shapes = [shapesFile(labelled('dc:date')), shapesFile(labelled('dc:type')), parse(labelled('dc:rights'))]
      assert.equal((await check(await loadProfile({ shapes }), recordOf('ex:record dc:title "a" .'))).length, 3)
    })

    it('reads any RDF format, with the file as base', async () => {
      const shape = {
        '@id': '#s',
        'sh:targetSubjectsOf': { '@id': DC + 'title' },
        'sh:nodeKind': { '@id': 'sh:BlankNode' },
      }
      const file = scratchFile(
        's.jsonld',
        JSON.stringify({ '@context': { sh: 'http://www.w3.org/ns/shacl#' }, ...shape }),
      )
      const [found] = await check(await loadProfile({ shapes: [file] }), recordOf('ex:record dc:title "a" .'))
      assert.match(found.result.sourceShape.value, /^file:.*s\.jsonld#s$/)
    })

    it('follows imports of local files, in a circle too', async () => {
      const first = shapesFile(`<> owl:imports <second.ttl> . ${needs('dc:date')}`, 'first.ttl')
      writeFileSync(join(dirname(first), 'second.ttl'), `${PREFIXES} <> owl:imports <first.ttl> . ${needs('dc:type')}`)
      assert.equal(
        (await check(await loadProfile({ shapes: [first] }), recordOf('ex:record dc:title "a" .'))).length,
        2,
      )
      const shipped = await loadProfile({ shapes: [packageFile('shapes/usal.ttl')] })
      assert.deepEqual(codes(await check(shipped, usalRecord({ 'dc:language': '"es"' }))), ['language-code'])
    })
  })
})
