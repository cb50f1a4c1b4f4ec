import assert from 'node:assert/strict'
import { readdirSync, readFileSync } from 'node:fs'
import fc from 'fast-check'
import { iso6393 } from 'iso-639-3'
import mediaTypes from 'mime-db'
import { profileRulesPage } from '../../scripts/generate-profile-docs.js'
import { oneOf, whole } from '../../scripts/generate-shapes-patterns.js'
import { generatedShapes } from '../../scripts/generate-shapes.js'
import { SH } from '../../src/model/namespaces.js'
import { packageFile } from '../../src/platform/package-files.js'
import { BUILT_IN_PROFILES, builtInPattern, builtInShapes } from '../../src/profiles/built-in.js'
import { profileTurtle } from '../../src/profiles/describe.js'
import { loadProfile } from '../../src/profiles/profile.js'
import { isRegisteredMediaType } from '../../src/schemes/media-type.js'
import { parsePeriod } from '../../src/schemes/period.js'
import { parseW3cdtf } from '../../src/schemes/w3cdtf.js'
import { linkAll } from '../transforms/link/link-all.js'
import { Hierarchy } from '../../src/vocabulary/hierarchy.js'
import { scratchFile } from '../support/cli.js'
import { RULE_CASES } from './rule-cases.js'
import { builtIn, check, codes, describeRecord, recordOf } from './support.js'

const read = (path) => readFileSync(packageFile(path), 'utf8')
const brokenValues = async (turtle) =>
  (await check(await builtIn('dcterms'), recordOf(turtle))).map(({ value }) => value)

describe('generated files', () => {
  it('shapes/generated/ is current (npm run generate)', () => {
    const files = generatedShapes()
    assert.deepEqual(readdirSync(packageFile('shapes/generated')).sort(), [...files.keys()].sort())
    for (const [name, text] of files) assert.ok(read(`shapes/generated/${name}`) === text, name)
  })

  it('docs/profile-rules.md is current (npm run generate)', async () => {
    assert.equal(read('docs/profile-rules.md'), await profileRulesPage())
  })
})

for (const name of BUILT_IN_PROFILES) {
  describe(`the shapes of ${name}`, () => {
    const { record, rules } = RULE_CASES[name]

    it('define every shape that they name, since an undefined one would pass everything', () => {
      const statements = builtInShapes(name)
      const defined = new Set(statements.map(({ subject }) => subject.value))
      const named = statements.map(({ object }) => object).filter(({ value }) => /^urn:dckit:(?!meta:)/.test(value))
      assert.deepEqual(
        named.filter(({ value }) => !defined.has(value)),
        [],
      )
    })

    it('use only the syntax that XPath, Java and JavaScript share', () => {
      for (const { predicate, object } of builtInShapes(name)) {
        if (predicate.value !== SH + 'pattern') continue
        const outsideClasses = object.value.replace(/\[(?:\\.|[^\]\\])*\]/g, 'x').replaceAll('\\\\', 'x')
        assert.doesNotMatch(outsideClasses, /\.|\\[a-zA-Z]|\(\?|\)[*+]/, object.value.slice(0, 80))
      }
    })

    it('print as one file that finds the same', async () => {
      const printed = await loadProfile({ shapes: [scratchFile('shapes.ttl', await profileTurtle(name))] })
      for (const [code, { fails, also = [] }] of Object.entries(rules)) {
        const found = await check(printed, recordOf(describeRecord({ ...record, ...fails[0] })))
        assert.deepEqual(codes(found), [code, ...also].sort())
      }
    })

    it('get through very long values, which a pattern that backtracks would not', async () => {
      const fillers = ['a', '1', ' ', 'a ', '1.', '; ', 'start=1;', '\\\\;', 'a-', '%', 'http://a/', 'name=a; ']
      const schemes = ['Period', 'Box', 'URI', 'RFC5646', 'IMT']
      for (const filler of fillers) {
        const text = `"name=${filler.repeat(123_000 / filler.length)}!"`
        const objects = [text, text.replace('name=', ''), ...schemes.map((scheme) => `${text}^^dcterms:${scheme}`)]
        const properties = ['valid', 'abstract', 'extent', 'format', 'language', 'identifier', 'relation']
        const short = recordOf(describeRecord(record))
        const values = recordOf(`ex:record ex:p ${objects.join(', ')} .`).statements
        const long = recordOf(properties.map((property) => `ex:record dcterms:${property} "" .`).join(''))
        const statements = long.statements.flatMap((one) =>
          values.map(({ object }) => one.derive(one.predicate, object)),
        )
        assert.notDeepEqual(await check(await builtIn(name), { ...short, statements }), [])
      }
    })
  })
}

describe('a linked record', () => {
  for (const name of ['dcterms', 'usal', 'driver', 'openaire']) {
    it(`still passes ${name}`, async () => {
      const types = '"Image", "Imagen", "info:eu-repo/semantics/other"'
      const record = recordOf(
        describeRecord({ ...RULE_CASES[name === 'dcterms' ? 'usal' : name].record, 'dc:type': types }),
      )
      const [linked] = linkAll([record], new Hierarchy())
      assert.ok(linked.statements.filter(({ object }) => object.termType === 'NamedNode').length >= 3)
      assert.deepEqual(codes(await check(await builtIn(name), linked)), [])
    })
  }
})

describe('generated patterns', () => {
  it('a prefix tree matches its words and no others', () => {
    const word = fc.string({ unit: fc.constantFrom(...'abc1-+./'), minLength: 1, maxLength: 4 })
    const agrees = (words, other) => {
      const pattern = new RegExp(whole(oneOf(words)), 'u')
      return words.every((one) => pattern.test(one)) && pattern.test(other) === words.includes(other)
    }
    fc.assert(fc.property(fc.array(word, { minLength: 1, maxLength: 40 }), word, agrees), { seed: 1, numRuns: 300 })
  })

  it('the calendar is that of the W3CDTF parser', () => {
    const pattern = new RegExp(builtInPattern('w3cdtf'))
    const two = (number) => String(number).padStart(2, '0')
    const leapDays = Array.from({ length: 2500 }, (_, year) => `${String(year).padStart(4, '0')}-02-29`)
    const days = Array.from({ length: 14 * 33 }, (_, index) => `2023-${two(index % 14)}-${two(Math.floor(index / 14))}`)
    for (const date of [...leapDays, ...days]) assert.equal(pattern.test(date), parseW3cdtf(date) !== undefined, date)
  })

  it('every ISO 639-3 code passes', () => {
    const pattern = new RegExp(builtInPattern('iso639-3'))
    assert.deepEqual(
      iso6393.filter((language) => !pattern.test(language.iso6393)),
      [],
    )
  })

  it('a media type passes exactly when the IMT check says so', async () => {
    const types = Object.keys(mediaTypes)
    const turtle = `ex:record dc:format ${types.map((type) => `"${type}"^^dcterms:IMT`).join(', ')} .`
    assert.deepEqual(
      await brokenValues(turtle),
      types.filter((type) => !isRegisteredMediaType(type)),
    )
  })

  it('a period passes exactly when the Period parser reads it', async () => {
    const name = fc.constantFrom('start', 'end', 'name', 'scheme', 'Start')
    const value = fc.constantFrom('1931', ' 1931-04 ', '1931-13', 'W3C-DTF', 'Era', 'a\\;b', 'a=b', '')
    const parts = fc.array(
      fc.tuple(name, value).map((part) => part.join('=')),
      { minLength: 1, maxLength: 4 },
    )
    const periods = [...new Set(fc.sample(parts, { seed: 1, numRuns: 1500 }).map((list) => list.join('; ')))]
    const turtle = `ex:record dc:date ${periods.map((text) => `${JSON.stringify(text)}^^dcterms:Period`).join(', ')} .`
    assert.deepEqual(
      await brokenValues(turtle),
      periods.filter((text) => parsePeriod(text) === undefined),
    )
  })
})
