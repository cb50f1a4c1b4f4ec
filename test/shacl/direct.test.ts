import assert from 'node:assert/strict'
import fc from 'fast-check'
import { namedNode, termKey } from '../../src/model/terms.js'
import { Answers } from '../../src/shacl/sparql/answers.js'
import { readQuery } from '../../src/shacl/sparql/query.js'
import { QuerySource } from '../../src/shacl/sparql/source.js'
import { ShapesGraph } from '../../src/shacl/syntax/shapes-graph.js'
import { EX, indexOf, turtle } from './support.js'

const RUNS = Number(process.env.SHACL_RUNS ?? 150)

const of = fc.constantFrom
/** Text with each arbitrary's value in its place. */
const text = (strings, ...parts) => fc.tuple(...parts).map((values) => String.raw({ raw: strings }, ...values))

const resource = of(':a', ':b', ':c')
const value = of('1', '2', '"ab"', '"Ab"@es', '"ab"@es-MX')
const predicate = of(':p', ':q')
const variable = of('?x', '?y', '?z')
const node = fc.oneof(of('$this'), variable, variable)
const term = fc.oneof(node, node, resource, value)

const data = fc
  .array(text`${of(':a', ':a', ':b', ':c', '_:n')} ${predicate} ${fc.oneof(resource, value, of('_:n'))} .`, {
    minLength: 8,
    maxLength: 14,
  })
  .map((triples) => triples.join(' '))

const { group } = fc.letrec((tie) => {
  const shallow = (...choices) => fc.oneof({ maxDepth: 2, depthIdentifier: 'query' }, ...choices)
  const path = of(':p|:q', '^:p', ':p/:q', ':p+', '(:p|^:q)+', '!:p')
  const triple = fc.oneof(
    text`${node} ${predicate} ${term} .`,
    text`$this ${of(':p', ':q', '?z')} ${variable} .`,
    text`$this ${fc.oneof(path, of(':p*', ':q?', '(:p/:q)*'))} ${variable} .`,
  )
  const atom = fc.oneof(
    text`${variable} ${of('=', '!=', '<', '>=')} ${term}`,
    text`${of('BOUND', 'isIRI', 'isBlank', 'isLiteral')}(${variable})`,
    text`sameTerm(${variable}, ${term})`,
    text`${variable} ${of('IN', 'NOT IN')} (${resource}, ${value})`,
    text`${of('STRSTARTS', 'STRENDS', 'CONTAINS', 'REGEX')}(${of('?x', 'STR(?y)', 'LCASE(?x)', 'UCASE(STR(?z))')}, ${of('"a"', '"b"', '"B"')})`,
    text`langMatches(LANG(${variable}), ${of('"es"', '"ES"', '"*"')})`,
    text`DATATYPE(${variable}) = ${of('xsd:string', 'xsd:integer')}`,
  )
  return {
    condition: shallow(
      atom,
      text`!(${atom})`,
      text`(${atom}) ${of('&&', '||')} (${tie('condition')})`,
      text`${of('', 'NOT')} EXISTS { ${tie('group')} }`,
    ),
    group: shallow(
      triple,
      text`${triple} ${tie('group')}`,
      text`${tie('group')} FILTER (${tie('condition')})`,
      text`${triple} OPTIONAL { ${tie('group')} }`,
      text`${triple} { ${tie('group')} } UNION { ${tie('group')} }`,
    ),
  }
})

const bind = of('', '', 'BIND (STR(?x) AS ?s)', 'BIND (REPLACE(?y, "(A)", "$1$0", "i") AS ?s)', 'BIND (?z AS ?s)')
const query = text`${of('SELECT $this ?x ?y ?s', 'SELECT DISTINCT $this ?x')} { ${group} ${bind} }`

const sorted = (solutions) =>
  solutions
    .map((row) =>
      Array.from(row, ([name, term]) => `${name}=${termKey(term)}`)
        .sort()
        .join(' '),
    )
    .sort()

function compile(select) {
  const prefixes = `PREFIX : <${EX}> PREFIX xsd: <http://www.w3.org/2001/XMLSchema#>`
  const graph = new ShapesGraph(turtle(`:Q sh:select '''${prefixes} ${select}''' .`))
  return readQuery(graph.statements[0], graph, ['this'])
}

describe('queries that are answered from the index', () => {
  const focus = new Map([['this', namedNode(EX + 'a')]])

  it('have the solutions that the query engine gives', async function () {
    this.timeout(60_000 + RUNS * 500)
    let withSolutions = 0
    const agree = fc.asyncProperty(query, data, async (select, triples) => {
      const [compiled, graph] = [compile(select), indexOf(turtle(triples))]
      const direct = compiled.direct?.(focus, new QuerySource(graph, indexOf([])))
      fc.pre(direct !== undefined)
      const forEngine = { ...compiled, direct: undefined }
      let judged
      await new Answers(graph, indexOf([])).settle((answers) => {
        judged = answers.solutions(forEngine, focus)
        return []
      })
      assert.deepEqual(sorted(direct), sorted(judged))
      if (direct.length > 0) withSolutions++
    })
    await fc.assert(agree, { seed: 18, numRuns: RUNS, endOnFailure: true })
    assert.ok(withSolutions > RUNS / 3)
  })

  it('are only the plain ones', () => {
    const isDirect = (select) => compile(select).direct !== undefined
    assert.ok(isDirect('SELECT $this { FILTER NOT EXISTS { $this a :C } }'))
    assert.ok(!isDirect('SELECT $this { $this :p ?o } LIMIT 1'))
    assert.ok(!isDirect('SELECT $this { GRAPH ?g { $this :p ?o } }'))
    assert.ok(!isDirect('SELECT $this (COUNT(*) AS ?n) { $this :p ?o } GROUP BY $this'))
  })
})
