import assert from 'node:assert/strict'
import { DC, DCTERMS } from '../../src/model/namespaces.js'
import { namedNode } from '../../src/model/terms.js'
import { loadProfile } from '../../src/profiles/profile.js'
import { LANGUAGES } from '../../src/support/message.js'
import { RULE_CASES } from './rule-cases.js'
import { builtIn, check, checkCsv, describeRecord, parse, recordOf } from './support.js'

async function builtInFinding(name, change) {
  const [finding] = await check(
    await builtIn(name),
    recordOf(describeRecord({ ...RULE_CASES[name].record, ...change })),
  )
  return finding
}

async function ownFinding(constraint, objects, more = '') {
  const shapes = parse(
    `ex:S sh:targetSubjectsOf dc:title ; sh:property [ sh:path dc:subject ; ${constraint} ] . ${more}`,
  )
  const record = recordOf(describeRecord({ 'dc:title': '"Title"', 'dc:subject': objects }))
  return (await check(await loadProfile({ shapes: [shapes] }), record))[0]
}

describe('findings of built-in rules', () => {
  it('give the label, the value through its node, and the property as written', async () => {
    const finding = await builtInFinding('usal', {
      'dc:language': '',
      'dcterms:language': '[ rdf:value "Castellano" ]',
    })
    assert.deepEqual([finding.path, finding.value], [DCTERMS + 'language', 'Castellano'])
    assert.equal(finding.focus, 'http://example.org/record')
    assert.equal(finding.say('en'), 'Language "Castellano": Write an ISO 639-3 language code, such as spa, cat or eng.')
    assert.match(finding.say('ca'), /^Llengua «Castellano»: Escriviu/)
  })

  it('give the actual count and the limit in every language', async () => {
    const contributors = await builtInFinding('usal', { 'dc:contributor': '"a", "b", "c", "d", "e"' })
    const abstract = await builtInFinding('usal', { 'dcterms:abstract': `"${'uno\\n dos '.repeat(150)}"` })
    for (const language of LANGUAGES) {
      assert.match(contributors.say(language), /\b5\b.*\b3\b/)
      assert.match(abstract.say(language), /260.*300/)
    }
  })

  it('name the usual spelling of a missing property', async () => {
    assert.equal((await builtInFinding('usal', { 'dc:creator': '' })).path, DC + 'creator')
    assert.equal((await builtInFinding('usal', { 'dcterms:issued': '' })).path, DCTERMS + 'issued')
    const embargo = await builtInFinding('openaire', { 'dc:rights': '"info:eu-repo/semantics/embargoedAccess"' })
    assert.deepEqual([embargo.path, embargo.value], [DC + 'date', undefined])
  })

  it('point at the value that a rule on the whole record is about', async () => {
    const types = '"info:eu-repo/semantics/book", "info:eu-repo/semantics/final"'
    assert.equal((await builtInFinding('driver', { 'dc:type': types })).value, 'info:eu-repo/semantics/final')
    assert.equal((await builtInFinding('usal', { 'dc:type': '"Tesis"' })).statement.object.value, 'Tesis')
  })

  it('say what the broken scheme takes, and none of the mechanics', async () => {
    const finding = await builtInFinding('dcterms', { 'dcterms:spatial': '"Spain"^^dcterms:ISO3166' })
    assert.match(finding.say(), /remove the scheme\. ISO3166 takes a country code such as ES or ESP\.$/)
  })

  it('name the local qualifier that a dumbed-down value came from', async () => {
    const record = recordOf(describeRecord({ ...RULE_CASES.driver.record, 'ex:accessioned': '"May"' }))
    const local = record.statements.at(-1)
    record.statements.push(local.derive(namedNode(DC + 'date'), local.object))
    assert.equal((await check(await builtIn('driver'), record))[0].path, 'http://example.org/accessioned')
  })

  it('point at the cell, also at an empty one', async () => {
    const found = await checkCsv(await builtIn('usal'), 'dc.title[es],Autor,dc.date.issued\nRíos,,mayo\n')
    const cell = (code) =>
      found.filter((finding) => finding.code === code).map(({ place }) => [place.line, place.column])
    assert.deepEqual(cell('date-format'), [[2, 3]])
    assert.deepEqual(cell('creator-missing'), [[2, 2]])
    assert.deepEqual(cell('type-missing'), [[2, undefined]])
  })

  it('leave braces in a value alone', async () => {
    assert.match((await builtInFinding('usal', { 'dc:language': '"{message}"' })).say(), /"\{message\}"/)
  })
})

describe("findings of the user's shapes", () => {
  const CASES = [
    ['class', 'sh:class ex:Concept', '"a"', 'http://example.org/Concept'],
    ['datatype', 'sh:datatype xsd:date', '"a"', 'xsd:date'],
    ['node-kind', 'sh:nodeKind sh:IRI', '"a"', 'IRI'],
    ['min-count', 'sh:minCount 3', '"a", "b"', /2.*3/],
    ['max-count', 'sh:maxCount 1', '"a", "b"', /2.*1/],
    ['min-exclusive', 'sh:minExclusive 7', '5', /5.*7/],
    ['min-inclusive', 'sh:minInclusive 7', '5', /5.*7/],
    ['max-exclusive', 'sh:maxExclusive 3', '5', /5.*3/],
    ['max-inclusive', 'sh:maxInclusive 3', '5', /5.*3/],
    ['min-length', 'sh:minLength 9', '"abcd"', /4.*9/],
    ['max-length', 'sh:maxLength 2', '"abcd"', /4.*2/],
    ['pattern', 'sh:pattern "^b{2}"', '"a"', '^b{2}'],
    ['language-in', 'sh:languageIn ("es" "ca")', '"a"', 'es, ca'],
    ['unique-lang', 'sh:uniqueLang true', '"a"@es, "b"@es', /: \S+/],
    ['equals', 'sh:equals dc:title', '"Title", "a"', 'dc:title'],
    ['disjoint', 'sh:disjoint dc:title', '"Title"', 'dc:title'],
    ['less-than', 'sh:lessThan dc:title', '"Z"', 'dc:title'],
    ['less-than-or-equals', 'sh:lessThanOrEquals dc:title', '"Z"', 'dc:title'],
    ['not', 'sh:not ex:Anything', '"a"', 'Anything'],
    ['and', 'sh:and ([ sh:minLength 9 ])', '"a"', /1.*9/],
    ['or', 'sh:or ([ sh:minLength 9 ] [ sh:datatype xsd:date ])', '"a"', /\(1\).*9.*\(2\).*xsd:date/],
    ['xone', 'sh:xone ([ sh:minLength 1 ] [ sh:maxLength 9 ])', '"a"', /: \S+/],
    ['node', 'sh:node [ sh:property [ sh:path ex:code ; sh:minCount 2 ] ]', '[ ex:code 1 ]', /example.org\/code.*1.*2/],
    ['qualified-min-count', 'sh:qualifiedValueShape [ sh:minLength 2 ] ; sh:qualifiedMinCount 4', '"a", "bb"', /1.*4/],
    ['qualified-max-count', 'sh:qualifiedValueShape [ sh:minLength 1 ] ; sh:qualifiedMaxCount 1', '"a", "b"', /2.*1/],
    ['has-value', 'sh:hasValue "Rivers"', '"a"', 'Rivers'],
    ['in', 'sh:in ("x" "y")', '"a"', '"x", "y"'],
  ]

  for (const [code, constraint, objects, expected] of CASES) {
    it(`word ${code} in every language`, async () => {
      const finding = await ownFinding(constraint, objects)
      assert.deepEqual([finding.code, finding.path], [code, DC + 'subject'])
      assert.equal(new Set(LANGUAGES.map(finding.say)).size, 3)
      for (const text of LANGUAGES.map(finding.say)) {
        assert.ok(typeof expected === 'string' ? text.includes(expected) : expected.test(text), text)
        assert.doesNotMatch(text, /\{[a-z]+\}|breaks a constraint/)
      }
    })
  }

  it('name each property that a closed shape forbids', async () => {
    const profile = await loadProfile({ shapes: [parse('ex:S sh:targetSubjectsOf dc:title ; sh:closed true .')] })
    const found = await check(profile, recordOf('ex:record dc:title "a" ; dc:creator "b" .'))
    assert.deepEqual(
      found.map((finding) => finding.say().split(':')[0]),
      ['Title "a"', 'Creator "b"'],
    )
  })

  it('use their message in the wanted language, and still give the figures', async () => {
    const messages = 'sh:message "Just one, {please}"@en-GB, "Solo una"@es ; sh:severity sh:Warning'
    const finding = await ownFinding(`sh:maxCount 1 ; ${messages}`, '"a", "b"')
    assert.equal(finding.say('es'), 'Materia: Solo una. Sobran valores: hay 2, máximo 1.')
    assert.match(finding.say('ca'), /Just one, \{please\}\. Sobren/)
    assert.equal(finding.severity, 'warning')
  })

  it('show the inner cause beside their own message', async () => {
    const finding = await ownFinding(
      'sh:node ex:Date ; sh:message "Not a date."',
      '"a"',
      'ex:Date sh:pattern "^[0-9]+$" .',
    )
    assert.equal(finding.say(), 'Subject "a": Not a date. Expected text that matches the pattern ^[0-9]+$.')
    assert.equal(finding.causes[0].problem.code, 'pattern')
  })
})
