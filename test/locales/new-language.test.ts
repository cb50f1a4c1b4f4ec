import assert from 'node:assert/strict'
import { execSync, spawnSync } from 'node:child_process'
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'

const NOT_COPIED = /^(?:\..*|node_modules|dist|test|docs|bench)$/

// ISO 639 keeps qaa for local use, so Intl knows nothing of it.
const HALF_DONE = {
  language: { 'thousands-separator': '_' },
  reports: { records: { other: 'rekordoj' }, 'does-not-conform': 'Ne konformas al {profile}.' },
  'html-report': { words: { title: 'Raporto <1>' } },
  cli: { terms: { parents: 'Rafinas' } },
  pages: { words: { terms: 'Terminoj' } },
  profiles: { 'rule-headings': { code: 'Kodo' }, 'vertical-headings': { element: 'Elemento', data: 'Datumoj' } },
}

describe('a half-done language, added without touching src/', () => {
  let copy
  const read = (path) => readFileSync(join(copy, path), 'utf8')
  const write = (path, text) => writeFileSync(join(copy, path), text)

  function dckit(line, expectedStatus = 0) {
    const args = [JSON.parse(read('package.json')).bin.dckit, ...line.split(' '), '--lang', 'qaa']
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: copy, encoding: 'utf8' })
    assert.equal(status, expectedStatus, stderr)
    assert.doesNotMatch(stdout + stderr, /undefined|\[object/)
    return stdout
  }

  before(function () {
    this.timeout(300_000)
    copy = mkdtempSync(join(tmpdir(), 'dckit-language-'))
    for (const name of readdirSync('.')) if (!NOT_COPIED.test(name)) cpSync(name, join(copy, name), { recursive: true })
    symlinkSync(resolve('node_modules'), join(copy, 'node_modules'), 'junction')
    write('locales/qaa.json', JSON.stringify(HALF_DONE))
    write('ontology/properties.ttl', `${read('ontology/properties.ttl')}dc:title rdfs:label "Titolo"@qaa .\n`)
    write('shapes/usal.ttl', `${read('shapes/usal.ttl')}rule:language-code sh:message "Skribu kodon."@qaa .\n`)
    write('two.csv', 'Titolo,Language,Identifier\nOne,es,urn:x:1\nTwo,spa,urn:x:2\n')
    execSync('npm run -s build', { cwd: copy })
  })

  after(() => rmSync(copy, { recursive: true }))

  it('shows in a text report, with English for the other texts and rules', () => {
    const report = dckit('validate two.csv --profile usal', 1)
    for (const text of [/Ne konformas al usal\./, /2 rekordoj/, /Skribu kodon\./, /violations/, /Add the author/]) {
      assert.match(report, text)
    }
  })

  it('shows in an HTML report', () => {
    const report = dckit('validate two.csv --profile usal --report html', 1)
    for (const text of [/lang="qaa"/, /Raporto &lt;1/, /Titolo/, /Completeness/]) assert.match(report, text)
  })

  it('shows in terms', () => {
    const term = dckit('terms alternative')
    for (const text of [/Rafinas/, /Titolo/, /Alternative Title/, /Labels/]) assert.match(term, text)
  })

  it('shows in the rules of a profile', () => {
    assert.match(dckit('profile show usal'), /Severity\s+Kodo[^]*Skribu kodon\./)
  })

  it('shows in an entry sheet, which is read back', () => {
    assert.match(
      dckit('profile template usal'),
      /Institution,.*,Titolo \*,Alternative Title,Creator \*,Subject,Keywords,/,
    )
    const form = dckit('profile template usal --vertical')
    assert.match(form, /Elemento,Datumoj/)
    write('form.csv', form.replace('Titolo *,', 'Titolo *,One'))
    assert.match(dckit('convert form.csv --to ntriples'), /^\S+ <http:\/\/purl\.org\/dc\/[^>]+\/title> "One" \.\n$/)
  })

  it('shows in pages', () => {
    dckit('site two.csv -o site --base https://example.org/')
    const home = read('site/index.html')
    for (const text of [/lang="qaa"/, /2 rekordoj/, /Terminoj/, /Spanish/, /Made with dckit/]) assert.match(home, text)
  })
})
