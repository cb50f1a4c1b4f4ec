import assert from 'node:assert/strict'
import { brief, EX, validate } from './support.js'

const select = (query, rest = '') => `[ sh:select """PREFIX : <${EX}> SELECT ${query}"""; ${rest} ]`
const check = async (query, data) =>
  brief(await validate(`:S sh:targetSubjectsOf :p; sh:sparql ${select(query)} .`, data))

describe('SHACL-SPARQL', () => {
  it('pre-binds a blank node as itself', async () => {
    const data = '_:a :p 1; :q _:a . _:b :p 2; :q _:a .'
    assert.deepEqual(await check('$this ?value { $this :p ?value; :q ?o FILTER (?o = $this) }', data), ['_ SPARQL 1'])
    assert.deepEqual(await check('$this ?value { BIND ($this AS ?t) ?t :p ?value }', data), [
      '_ SPARQL 1',
      '_ SPARQL 2',
    ])
    assert.deepEqual(await check('$this ?value { $this :p ?value FILTER NOT EXISTS { ?s :q $this } }', data), [
      '_ SPARQL 2',
    ])
  })

  it('groups by the focus node, and makes no group of nothing', async () => {
    const data = ':a :p 0; :q 1, 2 . :b :p 0; :q 1 . :c :p 0 .'
    const counted = '$this (COUNT(?o) AS ?value) { $this :q ?o } GROUP BY $this'
    assert.deepEqual(await check(counted, data), ['a SPARQL 2', 'b SPARQL 1'])
    assert.deepEqual(await check(`$this { { SELECT ${counted} } FILTER (?value < 2) }`, data), ['b SPARQL b'])
  })

  it('lets HAVING see the aliases of SELECT', async () => {
    const query =
      '$this (COUNT(?o) AS ?all) (COUNT(?o) - 1 AS ?value) { $this :p ?o } GROUP BY $this HAVING (?all > 1) (?value < 2)'
    assert.deepEqual(await check(query, ':a :p 1 . :b :p 1, 2 . :c :p 1, 2, 3 .'), ['b SPARQL 1'])
  })

  it('compares records with each other, and keeps literals as written', async () => {
    const query = '$this ?value { $this :p ?value . ?other :p ?value FILTER (?other != $this) }'
    assert.deepEqual(await check(query, ':a :p 007 . :b :p 007 . :c :p 7 .'), ['a SPARQL 007', 'b SPARQL 007'])
  })

  it('puts any path in place of $PATH, except in a string, and fills messages in', async () => {
    const query = '$this ?value ?text { $this $PATH ?value BIND ("$PATH" AS ?text) }'
    const shapes = `:S sh:targetNode :a; sh:path (:p [ sh:zeroOrMorePath [ sh:inversePath :q ] ]);
      sh:sparql ${select(query, 'sh:message "{?value} en {$text}"@es')} .`
    const results = await validate(shapes, ':c :q :b . :a :p :b .')
    const shown = results.map(({ messages: [{ value, language }], statement }) => [value, language, statement.line])
    assert.deepEqual(shown.sort(), [
      [`${EX}b en $PATH`, 'es', 2],
      [`${EX}c en $PATH`, 'es', 2],
    ])
  })

  it('works inside other constraints, causes included', async () => {
    const has = (name) => `[ sh:sparql ${select(`$this { FILTER NOT EXISTS { $this :${name} ?o } }`)} ]`
    const results = await validate(
      `:S sh:targetSubjectsOf :p; sh:or (${has('q')} ${has('r')}) .`,
      ':a :p 1; :r 1 . :b :p 1 .',
    )
    assert.deepEqual([brief(results), brief(results[0].causes)], [['b Or b'], ['b SPARQL b', 'b SPARQL b']])
  })

  it('finds targets by a query, or by a type with parameters', async () => {
    const shapes = `:S sh:nodeKind sh:Literal; sh:targetNode :a;
        sh:target ${select('?this { ?this :p ?o MINUS { ?this :p 2 } }')}, [ a :With; :number 3 ] .
      :With a sh:SPARQLTargetType; sh:parameter [ sh:path :number ]; sh:select "SELECT ?this { ?this ?p $number }" .`
    const results = await validate(shapes, ':a :p 1 . :b :p 2 . :c :q 3 . :d :p 4 .')
    assert.deepEqual(brief(results), ['a NodeKind a', 'c NodeKind c', 'd NodeKind d'])
  })

  it('skips a deactivated constraint', async () => {
    assert.deepEqual(
      await validate(`:S sh:targetNode :a; sh:sparql ${select('$this {}', 'sh:deactivated true')} .`),
      [],
    )
  })

  it('takes only the boolean true for a failure', async () => {
    assert.deepEqual(await check('$this ("true" AS ?failure) {}', ':a :p 1 .'), ['a SPARQL a'])
  })

  it('gives no verdict when a query reports a failure', () =>
    assert.rejects(check('$this (true AS ?failure) {}', ':a :p 1 .'), { code: 'shape-query-failure' }))
})
