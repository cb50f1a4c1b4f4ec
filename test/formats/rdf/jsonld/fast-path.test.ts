import assert from 'node:assert/strict'
import fc from 'fast-check'
import { readBatches } from '../../../../src/formats/batches.js'
import { PlainItems } from '../../../../src/formats/rdf/jsonld/plain-items.js'
import { memorySource } from '../../../../src/formats/source.js'
import { damaged, drain, FUZZ_RUNS, joined, mostly, several } from '../../../support/fuzz.js'

const TERMS = {
  e: 'http://e.org/',
  id: '@id',
  type: '@type',
  a: 'e:p',
  z: { '@id': 'e:p', '@language': 'en-GB' },
  link: { '@id': 'e:link', '@type': '@id', '@container': '@set' },
  kind: { '@id': 'e:kind', '@type': '@vocab' },
  date: { '@id': 'e:date', '@type': 'e:Date' },
  list: { '@id': 'e:list', '@container': '@list', '@type': '@id' },
  map: { '@id': 'e:p', '@container': '@language' },
  Scoped: { '@id': 'e:Scoped', '@context': { a: 'e:other' } },
  back: { '@reverse': 'e:p' },
  json: { '@id': 'e:json', '@type': '@json' },
  index: { '@id': 'e:index', '@container': '@index' },
  dropped: null,
}
const contexts = mostly(
  [{}, { '@language': 'ES' }, { '@vocab': 'http://v.org/', '@base': 'http://b.org/c/' }],
  [{ '@direction': 'rtl' }, { '@propagate': false }, { '@language': 'a b' }],
).map((more) => JSON.stringify({ ...TERMS, ...more }))

const rarely = (usual, unusual) => mostly(usual, unusual, 80)
const quoted = (usual, unusual) => rarely(usual, unusual).map((text) => `"${text}"`)
const iris = quoted(
  ['e:a', 'http://e.org/a', 'https://e.org/ñ', 'x:b', '_:b1'],
  ['rel', '', '@id', 'x:a b', 'Scoped', 'dropped'],
)
const texts = quoted(['x:a', 'e:a', 'x:ñ😀', 'x:\\u00f1\\/'], ['\\"\\n', '', '\\ud83d', '\\x', '\t'])
const tags = quoted(['es', 'ca', 'en-GB'], ['ES', 'en_us', '', '@none'])
const natives = rarely(['1', '-2.5e3', 'true'], ['null', '01', '12345678901234567890', '1e999'])
const commas = fc.constantFrom(',', ', ', ',\n  ')
const member = (keys, values) => joined(keys, ': ', values)
const key = (...names) => fc.constantFrom(...names.map((name) => `"${name}"`))
const arrayOf = (values) => joined('[', several(values, ',\n', 0, 3), ']')
const oneOrMore = (values) => fc.oneof(values, arrayOf(values))
const nameOf = (text) => text.slice(0, text.indexOf('":'))
const objectOf = (members, most, opening = '{') =>
  fc
    .tuple(fc.uniqueArray(members, { minLength: 1, maxLength: most, selector: nameOf }), commas)
    .map(([all, comma]) => `${opening}${all.join(comma)} }`)
const pair = (first, second) => fc.oneof(joined('{', first, ',', second, '}'), joined('{', second, ',', first, '}'))
const content = member(key('@value'), fc.oneof(texts, texts, texts, natives))

const { members } = fc.letrec((tie) => ({
  values: fc.oneof(
    { maxDepth: 3, depthSize: 'medium' },
    texts,
    natives,
    joined('{', content, '}'),
    pair(content, member(key('@language'), tags)),
    pair(content, member(key('@type', 'type'), quoted(['e:Date'], ['@json', '_:t', 'rel']))),
    joined('{', member(key('@id'), iris), '}'),
    joined('{', member(key('@list'), arrayOf(tie('values'))), '}'),
    { weight: 2, arbitrary: objectOf(tie('members'), 3) },
  ),
  members: fc.oneof(
    { depthSize: 'medium' },
    member(quoted(['@id'], ['id']), iris),
    member(quoted(['type'], ['@type']), oneOrMore(iris)),
    member(key('map'), objectOf(member(fc.oneof(tags, tags, key('@none')), oneOrMore(texts)), 2)),
    {
      weight: 4,
      arbitrary: member(
        quoted(
          ['a', 'z', 'e:q', 'http://e.org/r', 'link', 'kind', 'date', 'list'],
          ['back', 'json', 'index', 'dropped', 'unknown', '@graph', '@value', '@language', '@set', 'map', '_:p'],
        ),
        oneOrMore(tie('values')),
      ),
    },
  ),
}))
const items = (opening) => several(damaged(objectOf(members, 4, opening), 40), ',\n', 1, 5)
const documents = contexts.chain((context) =>
  fc.oneof(
    joined(`{"@context": ${context}, "@graph": [\n`, items('{'), ']}'),
    joined('{"@graph": [', items('{'), `], "@id": "x:g", "@context": ${context}}`),
    joined('[', items(`{ "@context": ${context},`), ']'),
  ),
)

describe('the fast path for JSON-LD', () => {
  const { read } = PlainItems.prototype
  afterEach(() => (PlainItems.prototype.read = read))

  it('agrees with the jsonld package, in terms, labels, order, places and faults', async () => {
    const readAll = (text) => drain(readBatches(memorySource('in', text), { file: 'in', scope: 'b', format: 'jsonld' }))
    let taken = 0
    const property = fc.asyncProperty(documents, async (text) => {
      PlainItems.prototype.read = () => undefined
      const expected = await readAll(text)
      PlainItems.prototype.read = function (...given) {
        const statements = read.apply(this, given)
        taken += statements?.length ?? 0
        return statements
      }
      assert.deepEqual(await readAll(text), expected)
    })
    await fc.assert(property, { seed: 19, numRuns: FUZZ_RUNS, endOnFailure: true })
    assert.ok(taken > 2 * FUZZ_RUNS, `the fast path gave only ${taken} statements`)
  })
})
