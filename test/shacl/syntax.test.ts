import assert from 'node:assert/strict'
import { compileShapes } from '../../src/shacl/validator.js'
import { turtle } from './support.js'

const property = (rest) => `:S sh:targetClass :C; sh:property [ sh:path :p; ${rest} ] .`
const path = (text) => `:S sh:targetClass :C; sh:path ${text} .`
const query = (text) => `:S sh:targetClass :C; sh:sparql [ sh:select "${text}" ] .`
const constraint = (rest) => `:S sh:targetClass :C; sh:sparql [ sh:select "SELECT $this {}"; ${rest} ] .`
const component = (name, parameter) =>
  `${name} a sh:ConstraintComponent; sh:parameter [ ${parameter} ]; sh:validator [ sh:ask "ASK {}" ] .`
const nested = Array.from({ length: 300 }, (_, level) => `:L${level} sh:node :L${level + 1} .`).join('')

const REFUSED = [
  [property('sh:mincount 1'), 'mistyped-term', /sh:mincount .* Did you mean sh:minCount\?/],
  [property('sh:severity sh:warning'), 'mistyped-term', /sh:Warning/],
  [':S sh:targetclass :C .', 'mistyped-term', /sh:targetClass/],
  [':S a sh:Nodeshape .', 'mistyped-term', /sh:NodeShape/],
  [':S sh:property [ sh:pth :p ] .', 'mistyped-term', /mean sh:path/],
  [':S <https://www.w3.org/ns/shacl#targetClass> :C .', 'mistyped-term', /mean <http:/],
  [property('sh:reifierShape :R'), 'unknown-term', /sh:reifierShape/],
  ...['js', 'rule', 'expression', 'entailment'].map((name) => [
    `:S sh:${name} :x .`,
    'unsupported-feature',
    RegExp(name),
  ]),
  [':S sh:target [ a :Custom ] .', 'unsupported-feature', /Custom/],
  [':O owl:imports <http://example.org/more> .', 'import-not-loaded', /more/],
  [
    `:O owl:imports <http://datashapes.org/dash> . ${property('<http://datashapes.org/dash#singleLine> true')}`,
    'unsupported-feature',
    /dash:singleLine/,
  ],
  [property('sh:minCount "1"'), 'wrong-value', /sh:minCount .* integer/],
  [property('sh:nodeKind sh:URI'), 'wrong-value', /sh:IRI/],
  [property('sh:datatype "xsd:date"'), 'wrong-value', /an IRI/],
  [property('sh:in "a"'), 'wrong-value', /list/],
  [property('sh:in :loop') + ':loop rdf:first 1; rdf:rest :loop .', 'wrong-value', /list/],
  [property('sh:languageIn (:es)'), 'wrong-value', /strings/],
  [property('sh:or ("a")'), 'wrong-value', /shapes/],
  [property('sh:node [ sh:path :q ]'), 'wrong-value', /without sh:path/],
  [property('sh:pattern "a"; sh:flags "g"'), 'wrong-value', /sh:flags/],
  [':S sh:property :Undefined .', 'wrong-value', /with a sh:path/],
  ...['"p"', '(:p)', '()', '[]', '[ sh:alternativePath (:p) ]', '_:p . _:p sh:inversePath _:p'].map((text) => [
    path(text),
    'wrong-value',
    /sh:path/,
  ]),
  [property('sh:maxCount 1, 2'), 'repeated-property', /sh:maxCount/],
  [':S sh:targetClass :C; sh:minCount 1 .', 'missing-property', /sh:minCount needs a sh:path/],
  [':S a sh:NodeShape; sh:path :p .', 'path-on-node-shape', /sh:property/],
  [property('sh:pattern "(a"'), 'bad-pattern', /\(a/],
  [nested, 'too-deep', /256/],
  [':S sh:sparql [ sh:message "m" ] .', 'missing-property', /sh:select/],
  [
    ':K a sh:ConstraintComponent; sh:parameter [ sh:path :k ] .' + property(':k 1'),
    'unsupported-feature',
    /sh:validator/,
  ],
  [query('SELECT $this { $this ex:p ?o }'), 'bad-query', /ex/],
  [query('SELECT $this { $this '), 'bad-query', /cannot be run/],
  [constraint('sh:message :m'), 'wrong-value', /sh:message/],
  [constraint('sh:deactivated "true"'), 'wrong-value', /sh:deactivated/],
  [constraint('sh:prefixes "ex"'), 'wrong-value', /sh:prefixes/],
  [component(':K', 'sh:path :k; sh:optional "yes"'), 'wrong-value', /sh:optional/],
  [component(':K', 'sh:path :max-words'), 'wrong-value', /variable name/],
  [component('[]', 'sh:path :k'), 'needs-iri', /sh:ConstraintComponent/],
  ['[] a rdfs:Class, sh:NodeShape .', 'needs-iri', /rdfs:Class/],
  [query('ASK {}'), 'wrong-query-form', /SELECT \$this/],
  [query('SELECT $this FROM <urn:g> {}'), 'forbidden-query', /FROM/],
  [query('SELECT $this { $this $PATH ?o }'), 'forbidden-query', /PATH/],
  [query('SELECT $this { FILTER EXISTS { SERVICE SILENT <urn:s> { ?s ?p ?o } } }'), 'forbidden-query', /SERVICE/],
  [':S sh:target [ sh:select "SELECT ?this { SERVICE <urn:s> { ?this ?p ?o } }" ] .', 'forbidden-query', /SERVICE/],
  [query('SELECT $this { FILTER <urn:f>($this) }'), 'unsupported-feature', /urn:f/],
]

describe('shapes that cannot be run', () => {
  for (const [shapes, code, message] of REFUSED) {
    it(`${code}: ${shapes.slice(0, 120)}`, () =>
      assert.rejects(compileShapes(turtle(shapes), { strictShapes: true }), (error) => {
        assert.equal(error.code, 'shape-' + code)
        assert.match(error.message, /^test\.ttl:\d+: /)
        assert.match(error.message, message)
        return true
      }))
  }

  it('are refused at the faulty statement', () =>
    assert.rejects(compileShapes(turtle(':S sh:targetClass :C; sh:path :p; sh:maxCount 1.5; sh:minCount 1 .')), {
      place: { file: 'test.ttl', line: 3 },
    }))

  it('do not include repeated triples, or imports that are loaded or hold no shapes', async () => {
    const shapes = `:O owl:imports :Base, <file:///shapes/other.ttl>, dcterms: . :Base a owl:Ontology . ${path(':p, :p')}`
    await assert.doesNotReject(compileShapes([...turtle(shapes), ...turtle(':T sh:targetClass :C .', 'other.ttl')]))
  })
})
