import assert from 'node:assert/strict'
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Parser } from 'n3'
import { parametersOf, readLocales } from '../../scripts/compile-locales.js'
import { DC, RDFS } from '../../src/model/namespaces.js'
import { resolveLabel } from '../../src/vocabulary/labels.js'

const read = (path) => readFileSync(path, 'utf8')
const filesIn = (folder, extension) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith(extension))
    .map((file) => join(folder, file))

/** Each text of a locale, under its keys joined by " > ". */
const flatten = (texts, keys: string[] = []): [string, string][] =>
  Object.entries(texts).flatMap(([key, text]) =>
    typeof text === 'string' ? [[[...keys, key].join(' > '), text]] : flatten(text, [...keys, key]),
  )

describe('the texts', () => {
  const locales = readLocales('locales')
  const english = new Map(flatten(locales.en))
  // COAR's labels are COAR's own, gaps included.
  const shipped = [...filesIn('ontology', '.ttl'), ...filesIn('shapes', '.ttl')].filter(
    (file) => !file.includes('coar'),
  )
  const literals = shipped
    .flatMap((file) => new Parser().parse(read(file)))
    .filter(({ object }) => 'language' in object)
  const taggedAs = (language) => literals.filter(({ object }) => (object as { language? }).language === language)

  for (const language of Object.keys(locales).filter((code) => code !== 'en')) {
    it(`${language} has only the keys of English, with the same parameters`, () => {
      for (const [key, text] of flatten(locales[language])) {
        assert.ok(english.has(key), key)
        assert.deepEqual(parametersOf(text), parametersOf(english.get(key)), key)
      }
    })
  }

  for (const [language, column] of Object.entries({ es: 4, ca: 5 })) {
    const texts = new Map(flatten(locales[language]))

    it(`${language} has every message, label, definition and rule`, () => {
      assert.deepEqual(
        [...english.keys()].filter((key) => !texts.get(key)),
        [],
      )
      const described = (tag) =>
        taggedAs(tag)
          .filter(({ predicate }) => !/(?:alt|hidden)Label$/.test(predicate.value))
          .map(({ subject, predicate }) => `${subject.value} ${predicate.value}`)
      assert.deepEqual(described(language), described('en'))
    })

    it(`${language} has none of the words that the glossary rules out`, () => {
      const rows = read('docs/translating.md').split('## Glossary')[1].split('\n')
      const cells = rows.filter((row) => row.startsWith('|')).map((row) => row.split('|')[column].trim())
      const words = cells.slice(2).flatMap((cell) => (cell === '' ? [] : cell.split(', ')))
      assert.ok(words.length > 10)
      const banned = new RegExp(`(?<![\\p{L}{-])(?:${words.join('|')})(?:e?s)?(?!\\p{L})`, 'iu')
      const shown = taggedAs(language).filter(
        ({ subject, predicate }) =>
          !/(?:alt|hidden)Label$/.test(predicate.value) &&
          !(predicate.value === RDFS + 'label' && subject.value.includes('/MediaType')),
      )
      assert.deepEqual(
        [...texts.values(), ...shown.map(({ object }) => object.value)].filter((text) => banned.test(text)),
        [],
      )
    })
  }

  // The members of a group are often chosen by a computed key, so only the group itself is looked for.
  it('every key is named by a file that imports its section', () => {
    const sources = [...filesIn('src', '.ts'), ...filesIn('src', '.tsx')].map(read)
    const unused = Object.entries(locales.en).flatMap(([section, texts]) => {
      const users = sources.filter((source) => source.includes(`'#locales/${section}'`)).join('\n')
      const isNamed = (key) => users.includes(`'${key}'`) || new RegExp(`\\.${key}(?![\\w-])`).test(users)
      return Object.keys(texts as object).flatMap((key) => (isNamed(key) ? [] : `${section} > ${key}`))
    })
    assert.deepEqual(unused, [])
  })

  it('labels of earlier releases are still read as headers', () => {
    assert.deepEqual(resolveLabel('Contribuïdor'), { kind: 'term', iri: DC + 'contributor' })
    assert.deepEqual(resolveLabel('Creador'), { kind: 'term', iri: DC + 'creator' })
  })
})

describe('a locale file', () => {
  function readWith(name, content) {
    const folder = mkdtempSync(join(tmpdir(), 'dckit-locales-'))
    try {
      writeFileSync(join(folder, 'en.json'), '{ "reports": { "conforms": "Conforms to {profile}." } }')
      writeFileSync(join(folder, name), content)
      return readLocales(folder)
    } finally {
      rmSync(folder, { recursive: true })
    }
  }

  const FAULTS: [string, string | Buffer, RegExp][] = [
    ['a missing comma', '{\n"reports": {}\n"csv": {} }', /fr\.json:3: this is not valid JSON/],
    ['no content', '', /fr\.json: this is not valid JSON/],
    ['no object', '"oui"', /fr\.json: the file has to hold one object/],
    ['another encoding', Buffer.from('{ "reports": { "conforms": "à" } }', 'latin1'), /fr\.json: this is not UTF-8/],
    ['a translated key', '{ "reports": { "conforme": "" } }', /fr\.json: "reports > conforme" is not a key/],
    ['a translated parameter', '{ "reports": { "conforms": "{profil}" } }', /no parameter {profil}.*{profile}/],
    ['a number for a text', '{ "reports": { "conforms": 1 } }', /"reports > conforms" has to be a text/],
    ['a text for a group', '{ "reports": "oui" }', /"reports" has to be a group/],
  ]
  for (const [fault, content, message] of FAULTS) {
    it(`is refused for ${fault}`, () => assert.throws(() => readWith('fr.json', content), message))
  }

  it('is refused for a name that is not a language code', () => {
    assert.throws(() => readWith('fr (copy).json', '{}'), /such as fr\.json/)
  })

  it('may start with a byte order mark', () => {
    const texts = { reports: { conforms: 'Conforme à {profile}.' } }
    assert.deepEqual(readWith('fr.json', `\ufeff${JSON.stringify(texts)}`).fr, texts)
  })
})
