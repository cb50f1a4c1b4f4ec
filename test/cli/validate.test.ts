import assert from 'node:assert/strict'
import { parse } from 'csv-parse/sync'
import { Parser, Store } from 'n3'
import { dckit, scratchFile } from '../support/cli.js'
import { corpusFile } from '../support/records.js'

const SH = 'http://www.w3.org/ns/shacl#'
const faulty = (...flags) => dckit(['validate', 'examples/faulty.csv', '--profile', 'usal', ...flags])

describe('dckit validate', () => {
  it('underlines the value in its source line, with unread columns and then violations first', () => {
    const { status, stdout, stderr } = faulty()
    assert.deepEqual([status, stderr], [1, ''])
    const [unread, , heading, place, source, underline] = stdout.split('\n')
    assert.match(unread, /^note\[unknown-field\]: "Signatura"/)
    assert.match(heading, /^violation\[date-format\] ×2: Date Issued "diciembre de 2018"/)
    assert.match(place, /examples\/faulty\.csv:2:5 \(E2\)/)
    assert.equal(underline.indexOf('^'), source.indexOf('diciembre'))
    assert.match(underline, / \^{17} write: 2018-12$/)
    assert.ok(stdout.lastIndexOf('violation[') < stdout.indexOf('warning['))
  })

  it('speaks the language of --lang, else of the locale', () => {
    const catalan = faulty('--lang', 'ca').stdout
    assert.match(catalan, /3 registres/)
    const args = ['validate', 'examples/faulty.csv', '--profile', 'usal']
    assert.equal(dckit(args, { env: { LC_ALL: 'ca_ES.UTF-8' } }).stdout, catalan)
  })

  it('gives the JSON report of the contract', () => {
    const { findings, ...totals } = JSON.parse(faulty('--report', 'json').stdout)
    assert.deepEqual(totals, {
      conforms: false,
      records: 3,
      deleted: 0,
      checked: 3,
      counts: { violation: 7, warning: 14, info: 25 },
    })
    const { message, ...finding } = findings.find(({ value }) => value === 'Español')
    assert.match(message, /ISO 639-3/)
    assert.deepEqual(finding, {
      code: 'language-code',
      severity: 'violation',
      file: 'examples/faulty.csv',
      line: 2,
      column: 8,
      row: 2,
      field: 'Idioma',
      focus: 'https://repo.example.org/item/11',
      path: 'http://purl.org/dc/elements/1.1/language',
      value: 'Español',
      suggestion: 'spa',
    })
  })

  it('lists the same findings in every report that streams them', () => {
    assert.equal(JSON.parse(faulty('--report', 'json').stdout).findings.length, 46)
    assert.equal(parse(faulty('--report', 'csv').stdout, { bom: true, columns: true }).length, 46)
    assert.equal(faulty('--all').stdout.match(/^examples\/faulty\.csv:/gm).length, 46)
    const graph = new Store(new Parser().parse(faulty('--report', 'turtle').stdout))
    // The notice about an unknown column is no SHACL result.
    assert.equal(graph.getObjects(null, SH + 'result').length, 45)
    assert.equal(graph.getObjects(null, SH + 'conforms')[0].value, 'false')
  })

  it("keeps users' text from becoming a formula or steering the terminal", () => {
    const file = scratchFile('odd.csv', 'title,date\nA,=1+1\nB,"\x1b[2J"\n')
    const run = (...flags) => dckit(['validate', file, '--profile', 'usal', ...flags]).stdout
    assert.ok(
      parse(run('--report', 'csv'), { bom: true })
        .flat()
        .every((cell) => !cell.startsWith('=')),
    )
    assert.ok(!(run() + run('--all')).includes('\x1b'))
  })

  it('exits 1 at the severity of --fail-on', () => {
    const file = scratchFile('vague.csv', 'title,date\nA,spring\n')
    const status = (...flags) => dckit(['validate', file, '--profile', 'dc', ...flags]).status
    assert.deepEqual([status(), status('--fail-on', 'warning'), status('--fail-on', 'info')], [0, 0, 1])
  })

  it('fits thousands of findings on two screens', () => {
    const { stdout } = dckit(['validate', corpusFile(3000, 'csv'), '--profile', 'usal'])
    assert.ok(stdout.split('\n').length < 100, stdout)
    assert.match(stdout, /--all/)
  })

  it('finds the same with the other engine', () => {
    assert.deepEqual(faulty('--engine', 'shacl-engine'), faulty())
  })

  it('runs shapes that hold SPARQL', () => {
    const query = 'SELECT $this { $this <http://purl.org/dc/terms/issued> ?date }'
    const shape = `<urn:a:S> sh:targetSubjectsOf <http://purl.org/dc/terms/title> ; sh:sparql [ sh:select "${query}" ] .`
    const shapes = scratchFile('sparql.ttl', `@prefix sh: <${SH}> . ${shape}`)
    const { status, stdout } = dckit(['validate', 'examples/theses.ttl', '--shapes', shapes])
    assert.equal(status, 1)
    assert.match(stdout, /^violation\[sparql/)
  })

  it('warns when data and shapes have changed places', () => {
    const { stdout } = dckit(['validate', 'examples/shapes.ttl', '--shapes', 'examples/theses.ttl'])
    assert.match(stdout, /^warning\[shapes-without-targets\].*\n {2}examples\/theses\.ttl/)
  })

  it('exits 2 under --strict-shapes on shapes that it cannot run, and names the feature', () => {
    const shapes = scratchFile('js.ttl', `@prefix sh: <${SH}> . <urn:a:S> sh:targetNode <urn:a:1> ; sh:js [] .`)
    const { status, stderr } = dckit(['validate', 'examples/theses.ttl', '--shapes', shapes, '--strict-shapes'])
    assert.equal(status, 2)
    assert.match(stderr, /sh:js/)
  })
})
