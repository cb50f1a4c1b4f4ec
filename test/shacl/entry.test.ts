import assert from 'node:assert/strict'
import { EventEmitter } from 'node:events'
import { gzipSync } from 'node:zlib'
import { DataFactory, Parser, Store } from 'n3'
import { isomorphic } from 'rdf-isomorphic'
import { SH } from '../../src/model/namespaces.js'
import { createValidator } from '../../src/shacl.js'
import { bundle } from '../support/bundle.js'
import { EX, PREFIXES } from './support.js'

const quads = (text) => new Parser({ blankNodePrefix: '' }).parse(PREFIXES + text)
const SHAPES = quads(`:S sh:targetClass :Kite; sh:property :span, :tail .
  :span sh:path :span; sh:minCount 1; sh:in (7 "8"@en) .
  :tail sh:path (:tail [ sh:inversePath :of ]); sh:maxCount 0; sh:severity sh:Warning; sh:message "Cola"@es .`)
const WITH_QUERY = `:S sh:targetClass :Kite; sh:sparql [ sh:select "SELECT $this { $this <${EX}span> 9 }" ] .`
const messages = ({ results }) => results.map(({ messages: [first] }) => first.value)

describe('dckit/shacl', () => {
  it('gives results as RDF/JS terms, with the labels of the caller', async () => {
    const validator = await createValidator({ shapes: new Store(SHAPES) })
    const { conforms, results } = await validator.validate(new Store(quads('_:k-1 a :Kite; :span "7" .')))
    const { namedNode, blankNode, literal } = DataFactory
    const expected = {
      focusNode: blankNode('k-1'),
      path: namedNode(EX + 'span'),
      value: literal('7'),
      sourceShape: namedNode(EX + 'span'),
      component: namedNode(SH + 'InConstraintComponent'),
      severity: namedNode(SH + 'Violation'),
    }
    assert.deepEqual(
      [conforms, messages({ results }), results[0].place],
      [false, ['Expected one of: 7, "8"@en.'], undefined],
    )
    for (const [name, term] of Object.entries(expected)) assert.ok(term.equals(results[0][name]), name)
  })

  it('gives the W3C report, with its paths written out', async () => {
    const validator = await createValidator({ shapes: SHAPES })
    const report = await validator.validate(quads(':k a :Kite; :span 7; :tail :t . :bow :of :t .'))
    const expected = quads(`[] a sh:ValidationReport; sh:conforms false; sh:result [ a sh:ValidationResult;
      sh:focusNode :k; sh:resultPath (:tail [ sh:inversePath :of ]); sh:resultSeverity sh:Warning; sh:sourceShape :tail;
      sh:sourceConstraintComponent sh:MaxCountConstraintComponent; sh:resultMessage "Cola"@es ] .`)
    assert.ok(isomorphic([...report.dataset], expected))
    assert.deepEqual([report.conforms, report.dataset.match(report.results[0].path).size], [false, 2])
  })

  it('gives the place of the value, or else of the focus node', async () => {
    const data = quads(':a a :Kite . :b a :Kite; :span 1 .')
    data.forEach((quad, at) => Object.assign(quad, { place: { file: 'k.ttl', line: at + 1, column: 2 } }))
    const { results } = await (await createValidator({ shapes: SHAPES })).validate(data)
    assert.deepEqual(
      results.map(({ place }) => place),
      [1, 3].map((line) => ({ file: 'k.ttl', line, column: 2 })),
    )
  })

  it('keeps overlapping calls apart, with queries too', async () => {
    const counted = `SELECT $this (SUM(?n) AS ?value) { $this <${EX}span> ?n } GROUP BY $this`
    const validator = await createValidator({
      shapes: quads(`:S sh:targetClass :Kite; sh:sparql [ sh:select "${counted}" ] .`),
    })
    const spans = ['1', '2', '3', '4']
    const reports = await Promise.all(spans.map((span) => validator.validate(quads(`:k a :Kite; :span ${span} .`))))
    assert.deepEqual(
      reports.flatMap(({ results }) => results.map(({ value }) => value.value)),
      spans,
    )
  })

  it('reads streams, an ontology and a language', async () => {
    const validator = await createValidator({
      shapes: new Store(SHAPES).match(),
      ontology: quads(':Box rdfs:subClassOf :Kite .'),
      lang: 'es',
    })
    const events = new EventEmitter()
    const report = validator.validate(events)
    events.emit('data', quads(':k a :Box .')[0])
    events.emit('end')
    assert.match(messages(await report).join(), /mínimo/)
  })

  it('names the shape of a fault, since quads have no line', async () => {
    const shapes = quads(':S sh:targetClass :Kite; sh:property [ sh:path :span; sh:minCount "1"; sh:colour 1 ] .')
    await assert.rejects(createValidator({ shapes }), {
      message: /^<http:\S+S>, sh:path <http:\S+span>: The value of sh:minCount/,
    })
    const { warnings } = await createValidator({ shapes, lenient: true })
    assert.deepEqual(warnings.map(({ code }) => code).sort(), ['shape-unknown-term', 'shape-wrong-value'])
  })

  it('refuses what is not quads, and options that it does not have', async () => {
    for (const options of [undefined, {}, SHAPES, { shapes: 'shapes.ttl' }, { shapes: ['shapes.ttl'] }])
      await assert.rejects(createValidator(options), { code: 'not-an-input', message: /"shapes"/ })
    for (const option of [{ lenint: true }, { lang: 'fr' }, { lenient: 'no' }])
      await assert.rejects(createValidator({ shapes: [], ...option }), { code: 'bad-option' })
    await assert.rejects((await createValidator({ shapes: [] })).validate({ dataset: [] }), { message: /"data"/ })
  })

  it('bundles for a browser in under 100 kB zipped, with no Dublin Core and no query engine', async () => {
    const settings = { platform: 'browser', format: 'esm', minify: true }
    const { code, warnings } = await bundle("export * from 'dckit/shacl'", settings)
    assert.deepEqual([warnings, code.match(/purl\.org\/dc|comunica|traqula/gi)], [[], null])
    assert.ok(gzipSync(code).length < 100_000)
    const bundled = await import(`data:text/javascript,${encodeURIComponent(code)}`)
    const report = await (await bundled.createValidator({ shapes: SHAPES })).validate(quads(':k a :Kite .'))
    assert.deepEqual([messages(report), report.dataset.size], [['Too few values: found 0, minimum 1.'], 10])
    await assert.rejects(bundled.createValidator({ shapes: quads(WITH_QUERY) }), { code: 'shapes-need-sparql' })
  })
})
