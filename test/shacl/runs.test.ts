import assert from 'node:assert/strict'
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Parser } from 'n3'
import { createValidator, validate } from '../../src/index.js'
import { SH } from '../../src/model/namespaces.js'
import { dckit, scratchFile, scratchFolder } from '../support/cli.js'
import { EX, PREFIXES } from './support.js'

const document = (text) => ({ content: PREFIXES + text, name: 'kites.ttl' })
const quads = (text) => new Parser({ blankNodePrefix: '' }).parse(PREFIXES + text)
const KITES = document(':a a :Kite; :span "7"@en . :b a :Kite .')
const onSpan = (rest) => `:S sh:targetClass :Kite; sh:property [ sh:path :span; ${rest} ] .`
const messages = async (data, options) => (await validate(data, options)).findings.map(({ message }) => message)

describe('a run with shapes', () => {
  it('warns of what is not applied, at its place, and counts it', async () => {
    const shapes = document(onSpan('sh:minCount 1;\n sh:none :T'))
    const { findings, unapplied, counts } = await validate(KITES, { shapes })
    assert.deepEqual(
      [findings[0].code, findings[0].line, unapplied, counts.violation],
      ['shape-mistyped-term', 2, 1, 1],
    )
    assert.match(findings[0].message, /Did you mean sh:node\?/)
    await assert.rejects(validate(KITES, { shapes, strictShapes: true }), { code: 'shape-mistyped-term' })
  })

  it('keeps those warnings out of the W3C report, and counts them in the verdict', () => {
    const args = ['validate', scratchFile('kites.ttl', KITES.content), '--lenient', '--shapes']
    args.push(scratchFile('shapes.ttl', PREFIXES + onSpan('sh:maxCount "many"')))
    const { stdout, stderr, status } = dckit([...args, '--report', 'turtle'])
    assert.deepEqual([status, /many/.test(stdout), /shapes\.ttl:1:\d+: warning.*many/.test(stderr)], [0, false, true])
    assert.match(dckit(args).stdout, /Conforms to .* 1 statement of the shapes was not applied\.\n$/)
  })

  it('reads a folder, and takes undeclared prefixes from its files when lenient', async () => {
    const shapes = scratchFolder()
    mkdirSync(join(shapes, 'more'))
    writeFileSync(join(shapes, 'README.md'), '# Shapes')
    await assert.rejects(validate(KITES, { shapes }), { code: 'empty-folder' })
    writeFileSync(
      join(shapes, 'a.ttl'),
      `${PREFIXES} :O owl:imports <file:///no/such/file.ttl> . ${onSpan('sh:minCount 1')}`,
    )
    writeFileSync(
      join(shapes, 'more/b.ttl'),
      `${PREFIXES} :S sh:sparql [ sh:select "SELECT $this { $this :span ?o }" ] .`,
    )
    const { findings } = await validate(KITES, { shapes, lenient: true })
    assert.deepEqual(
      findings.map(({ code }) => code),
      ['shape-import-not-loaded', 'shape-bad-query', 'sparql', 'min-count'],
    )
  })

  it('takes subclasses from the ontology, for targets and for sh:class', async () => {
    const [shapes, ontology] = [
      document(onSpan('sh:class :Size')),
      document(':Box rdfs:subClassOf :Kite . :Big rdfs:subClassOf :Size .'),
    ]
    const data = document(':a a :Box; :span :big . :b a :Box; :span :odd . :big a :Big .')
    assert.deepEqual(await messages(data, { shapes, ontology }), [':span ":odd": Expected an instance of :Size.'])
  })

  it('writes terms with the prefixes of the input, and tells a tagged text from a plain one', async () => {
    const data = { content: `@prefix k: <${EX}> . k:a a k:Kite; k:span "7"@en .`, name: 'k.ttl' }
    const shapes = document(onSpan('sh:in ("7" 7 :seven)'))
    assert.deepEqual(await messages(data, { shapes }), ['k:span "7"@en: Expected one of: "7", 7, k:seven.'])
  })

  it('names the near miss when no node is a target', async () => {
    const [message] = await messages(KITES, {
      shapes: document(':S sh:targetClass <https://example.org/Kite>; sh:nodeKind sh:IRI .'),
    })
    assert.match(message, /<https:\/\/example.org\/Kite>, and the data has <http:\/\/example.org\/Kite>/)
  })
})

describe('createValidator in the main entry', () => {
  it('takes shapes and data in any format, and gives places', async () => {
    const validator = await createValidator({ shapes: document(onSpan('sh:minCount 1')) })
    const { results } = await validator.validate(KITES)
    assert.deepEqual(
      results.map(({ focusNode, place }) => [focusNode.value, place.file]),
      [[EX + 'b', 'kites.ttl']],
    )
  })

  it('finds with a profile what validate finds, call after call', async () => {
    const validator = await createValidator({ profile: 'usal', lang: 'es' })
    const inputs = [quads('_:r-1 dc:title "Norias"; dc:date "ayer" .'), 'examples/theses.csv', quads(':x :y 1 .')]
    const reports = await Promise.all(inputs.map((input) => validator.validate(input)))
    for (const [index, { conforms, results, dataset }] of reports.entries()) {
      const expected = await validate(inputs[index], { profile: 'usal', lang: 'es' })
      const found = expected.findings.filter(({ focus, severity }) => focus !== undefined || severity === 'violation')
      assert.deepEqual(
        [conforms, results.map(({ messages }) => messages[0].value)],
        [expected.conforms, found.map(({ message }) => message)],
      )
      assert.equal([...dataset].filter(({ predicate }) => predicate.value === SH + 'result').length, found.length)
    }
    assert.deepEqual([reports[0].results[0].focusNode.value, reports[2].conforms], ['r-1', false])
  })
})
