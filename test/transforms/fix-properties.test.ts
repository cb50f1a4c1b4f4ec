import assert from 'node:assert/strict'
import { parse as parseEdtf } from 'edtf'
import fc from 'fast-check'
import { DEFAULT_PREFERENCES } from '../../src/model/value-preferences.js'
import { Fixer } from '../../src/transforms/fix/fixer.js'
import { cleanText, mayNeedCleaning } from '../../src/transforms/fix/text.js'
import { Hierarchy } from '../../src/vocabulary/hierarchy.js'
import { linesOf, recordWith } from './value-records.js'

const RUNS = Number(process.env.DCKIT_FUZZ_RUNS ?? 1500)
const check = (arbitrary, predicate) => fc.assert(fc.property(arbitrary, predicate), { seed: 1, numRuns: RUNS })

const fixers = [
  { preferences: DEFAULT_PREFERENCES },
  { preferences: { languages: 'ISO639-2', types: 'usal', times: false }, dateOrder: 'dmy' },
  { preferences: { languages: 'RFC5646', types: 'eu-repo', times: true }, dateOrder: 'mdy' },
].map((settings) => new Fixer({ ...settings, hierarchy: new Hierarchy() }))

const fixedValue = (property, text) =>
  fixers[0].fix(recordWith([[property, text]]), () => {}).statements[0].object.value
const joined = (pieces) =>
  fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 7 }).map((all) => all.join(''))

const messy = joined([
  ...';;;  \n\t\u00a0\ufeff\u200b()"=-/.?&ÃÂ³©”Ay',
  ...[
    '; ',
    '&amp;',
    'amp;',
    '&#59;',
    '&nbsp;',
    '&lt;',
    '<p>',
    'â€™',
    'Ãƒ',
    '1960',
    '1969',
    '03/04/2001',
    'May ',
    'ca. ',
    's',
  ],
  ...[
    ' 10:00Z',
    'English',
    'es',
    '_MX',
    'PDF',
    'image/jpg',
    'Still image',
    'Imagen',
    'article',
    'http://a/',
    'CC BY 4.0',
  ],
])
const property = fc.constantFrom(
  ...['date', 'language', 'format', 'type', 'subject', 'title', 'description', 'identifier'].map(
    (name) => `dc:${name}`,
  ),
  'dcterms:valid',
  'dcterms:license',
)

function isEdtf(text) {
  try {
    return Boolean(parseEdtf(text))
  } catch {
    return false
  }
}

describe('the fixer, on any input', () => {
  it('does nothing the second time', () => {
    check(fc.tuple(fc.constantFrom(...fixers), fc.array(fc.tuple(property, messy))), ([fixer, values]) => {
      const once = fixer.fix(recordWith(values), () => {})
      const twice = fixer.fix(once, () => {})
      assert.deepEqual(linesOf(twice), linesOf(once))
      assert.equal(twice, once)
    })
  })

  it('skips no text that needs cleaning', () => {
    check(messy, (text) => mayNeedCleaning(text) || cleanText(text, 'line').text === text)
  })

  it('leaves valid EDTF alone, and writes nothing else', () => {
    const dates = joined([
      '1960',
      '1969',
      '196X',
      '19XX',
      '-05',
      '-21',
      '-XX',
      '/',
      '..',
      '?',
      '~',
      '%',
      '-',
      's',
      'ca. ',
      ' or ',
    ])
    check(dates, (text) => {
      const fixed = fixedValue('dc:date', text)
      assert.ok(fixed === text.trim().replace(/ +/g, ' ') || (!isEdtf(text) && isEdtf(fixed)), `${text} gave ${fixed}`)
    })
  })

  it('restores garbled words', () => {
    check(joined([...'áéíóúñçãõàèü', 'Mª', 'l’', ' —', ' €', ' de', 'ab']), (middle) => {
      const text = `a${middle}z`
      assert.equal(fixedValue('dc:title', Buffer.from(text).toString('latin1')), text)
    })
  })
})
