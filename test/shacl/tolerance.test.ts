import assert from 'node:assert/strict'
import fc from 'fast-check'
import { RULES } from '../../src/shacl/syntax/rules.js'
import { compileShapes } from '../../src/shacl/validator.js'
import { brief, ENGINES, EX, indexOf, turtle } from './support.js'

const DASH = '@prefix dash: <http://datashapes.org/dash#> .'
const DATA = indexOf(turtle(':a a :C; :p "Ab", "c d"@es; :q 1 . :b a :C .'))
const property = (rest, path = ':p') => `:S sh:targetClass :C; sh:property [ sh:path ${path}; ${rest} ] .`
const query = (text, rest = '') =>
  `:S sh:targetClass :C; sh:sparql [ sh:select """PREFIX : <${EX}> ${text}"""; ${rest} ] .`
const ONE = 'sh:minCount 1'
const B = ['b MinCount']

async function run(shapes, options) {
  const { validate, warnings, unapplied } = await compileShapes(turtle(DASH + shapes), options)
  const codes = warnings.map(({ problem }) => problem.code.replace('shape-', ''))
  return { results: brief(await validate(DATA)), codes, unapplied }
}

/** Shapes, and the code of each warning. All have the result `B`. */
const WELL_FORMED = [
  [property(`${ONE}; sh:shape :T; sh:maxcount 0`), ['mistyped-term', 'mistyped-term']],
  [property(`${ONE}; sh:order "1"; sh:group :G; dash:editor dash:TextFieldEditor; dash:singleLine false`), []],
  [property(`${ONE}; dash:singleLine true`), ['unsupported-feature']],
  [
    property(`${ONE}; sh:or dash:StringOrLangString; sh:node dash:ListShape`),
    ['import-not-loaded', 'import-not-loaded'],
  ],
  [property(ONE) + ':O owl:imports :More . :S sh:property :InMore .', ['import-not-loaded', 'import-not-loaded']],
  [
    property(ONE) +
      ':S sh:rule [ a sh:TripleRule; sh:subject sh:this; sh:predicate :r; sh:object [ sh:if [ sh:path :p ] ] ] .',
    ['unsupported-feature'],
  ],
  [property(`${ONE}; sh:values [ sh:count [ sh:path :q ] ]`), ['unsupported-feature']],
  [
    property(ONE) +
      ':f a sh:SPARQLFunction; sh:parameter [ sh:path :x ]; sh:returnType xsd:boolean; sh:ask "ASK {}" .' +
      query('SELECT $this { FILTER :f($this) }'),
    ['unsupported-feature', 'unsupported-feature'],
  ],
  [property(ONE) + ':S sh:target [ a dash:AllSubjectsTarget ] .', ['unsupported-feature']],
  [
    property(ONE) + ':C a owl:Class, sh:NodeShape; sh:property [ sh:path :z; sh:minCount 1 ] .',
    ['unsupported-feature'],
  ],
  [
    property(`${ONE}; :k 1`) +
      ':K a sh:ConstraintComponent; sh:parameter [ sh:path :k ]; sh:validator [ sh:jsFunctionName "k" ] .',
    ['unsupported-feature', 'unsupported-feature'],
  ],
]

/** Ill-formed shapes, their results under `lenient`, and how many statements are then left out. */
const ILL_FORMED = [
  [property(ONE, '(:p)'), B, 0],
  [property(ONE, '[ sh:alternativePath ((:p)) ]'), B, 0],
  [property(ONE, `"${EX}p"`), B, 0],
  [property(ONE, '[ sh:zeroOrOnePath :z ], [ sh:zeroOrOnePath :z ]'), [], 0],
  [property('sh:minCount "1"'), B, 0],
  [property('sh:minCount "1"^^xsd:nonNegativeInteger'), B, 0],
  [property('sh:minCount 1, 2'), [...B, ...B], 0],
  [property(`${ONE}; sh:deactivated "true"`), [], 0],
  [property('sh:datatype "xsd:string"'), ['a Datatype c d'], 0],
  [property('sh:nodeKind sh:URI'), ['a NodeKind Ab', 'a NodeKind c d'], 0],
  [property('sh:languageIn "es"'), ['a LanguageIn Ab'], 0],
  [property('sh:in "Ab", "x"'), ['a In c d'], 0],
  [':S sh:targetClass :C; sh:closed true; sh:ignoredProperties rdf:type, :p .', ['a Closed 1'], 0],
  [property('sh:pattern "^[\\\\x41-\\\\x7A]*$"'), ['a Pattern c d'], 0],
  [property('sh:pattern "(?i)^ab$"'), ['a Pattern c d'], 0],
  [property('sh:pattern "\\\\bd\\\\z"'), ['a Pattern Ab'], 0],
  [property('sh:pattern "^\\\\p{Alpha}+$"; sh:flags "g"'), ['a Pattern c d'], 0],
  [`:S a sh:NodeShape; sh:targetClass :C; sh:path :p; ${ONE} .`, B, 0],
  [`:S sh:targetClass :C; sh:node [ sh:path :p; ${ONE} ] .`, ['b Node b'], 0],
  [query('SELECT $this { $this rdf:type :C; :q 1 }'), ['a SPARQL a'], 0],
  [query('SELECT $this { VALUES ?o { 1 2 } $this :q ?o }'), ['a SPARQL a'], 0],
  [query('SELECT $this { $this a :C MINUS { $this :q ?o } }'), ['b SPARQL b'], 0],
  [query('SELECT $this { { SELECT (COUNT(?o) AS ?n) { $this :p ?o } } FILTER (?n = 2) }'), ['a SPARQL a'], 0],
  [property(ONE) + `:S ${ONE} .`, B, 1],
  [property(`${ONE}; sh:maxCount "many"; sh:pattern "(a"; sh:in :Nothing`), B, 3],
  [property(`${ONE}; sh:nodeKind sh:Literal`, '()'), [], 3],
  [property(ONE) + query('SELECT $this { SERVICE :s { ?s ?p ?o } }'), B, 1],
  [property(ONE) + query('SELECT $this { VALUES $this { :a } }'), B, 1],
  // With the pattern gone, every value would match the forbidden shape.
  [property(`${ONE}; sh:not [ sh:node [ sh:pattern "(a" ] ]`), B, 2],
]

describe('shapes that are well-formed, with parts that are not applied', () => {
  for (const [shapes, codes] of WELL_FORMED) {
    it(shapes, async () => {
      assert.deepEqual(await run(shapes, {}), { results: B, codes, unapplied: codes.length })
      if (codes.length > 0)
        await assert.rejects(run(shapes, { strictShapes: true, lenient: true }), /Without --strict-shapes/)
    })
  }

  it('run DASH constraints when their components are given', async () => {
    const component = `:K a sh:ConstraintComponent; sh:parameter [ sh:path dash:stem ];
      sh:validator [ sh:ask "ASK { FILTER STRSTARTS($value, $stem) }" ] .`
    assert.deepEqual(await run(property('dash:stem "A"') + component, {}), {
      results: [`a K c d`],
      codes: [],
      unapplied: 0,
    })
  })
})

describe('ill-formed shapes', () => {
  for (const [shapes, results, unapplied] of ILL_FORMED) {
    it(shapes, async () => {
      await assert.rejects(run(shapes, {}), /With --lenient/)
      for (const engine of ENGINES) {
        const { codes, ...outcome } = await run(shapes, { lenient: true, engine })
        assert.deepEqual([outcome, codes.length > 0], [{ results, unapplied }, true], engine)
      }
    })
  }

  it('always run under lenient, whatever is said of whatever', () => {
    const more = 'select ask parameter validator prefixes declare prefix inversePath alternativePath rule'.split(' ')
    const nodes = [':S', ':T', '_:x', '_:y']
    const values = [
      ...nodes,
      ':p',
      '1',
      'true',
      '"1"',
      '"(a"',
      '"SELECT $this {}"',
      '()',
      '(:p)',
      '(:T _:x)',
      '("a")',
      'sh:IRI',
    ]
    const said = fc.oneof(
      {
        weight: 6,
        arbitrary: fc.tuple(
          fc.constantFrom(
            ...[...RULES.keys(), ...more, 'path', 'path'].map((name) => 'sh:' + name),
            'rdf:first',
            'rdf:rest',
          ),
          fc.constantFrom(...values),
        ),
      },
      fc.tuple(
        fc.constant('a'),
        fc.constantFrom('sh:NodeShape', 'sh:PropertyShape', 'sh:ConstraintComponent', 'rdfs:Class'),
      ),
    )
    const statements = fc.array(fc.tuple(fc.constantFrom(...nodes), said), { minLength: 10, maxLength: 40 })
    const runs = fc.asyncProperty(statements, async (all) => {
      const shapes = all.map(([subject, rest]) => `${subject} ${rest.join(' ')} .`).join(' ')
      const { results } = await run(`${shapes} :Sound sh:targetNode :b; sh:hasValue :never .`, { lenient: true })
      assert.ok(results.includes('b HasValue'))
    })
    return fc.assert(runs, { seed: 18, numRuns: Number(process.env.SHACL_RUNS ?? 150) })
  })

  it('are refused with every fault, each at its place', () => {
    const shapes = property('sh:minCount "1"; sh:pattern "(a"', '(:p)') + query('SELECT $this FROM :g {}')
    return assert.rejects(run(shapes, {}), ({ message }) => {
      const lines = message.split('\n').map((line) => /^test\.ttl:\d+: .*?(sh:\w+|FROM)/.exec(line)?.[1])
      assert.deepEqual(lines, ['sh:path', 'sh:minCount', 'sh:pattern', 'FROM', undefined])
      return true
    })
  })
})
