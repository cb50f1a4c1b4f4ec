import assert from 'node:assert/strict'
import fc from 'fast-check'
import { readBatches } from '../../../../src/formats/batches.js'
import { PlainNodes } from '../../../../src/formats/rdf/rdfxml/plain-nodes.js'
import { RDF } from '../../../../src/model/namespaces.js'
import { damaged, drain, FUZZ_RUNS, joined, mostly, several } from '../../../support/fuzz.js'

const rarely = (usual, unusual) => mostly(usual, unusual, 100)
const gaps = rarely(
  ['', ' ', '\n  ', '\n<!-- a-b <c> &\n-->\n'],
  ['stray', '<?p q?>', '<!-- -- -->', '\u00a0', '<![CDATA[]]>'],
)
const iris = rarely(
  ['x:a', 'x:b', 'http://e.org/ñ?a&amp;b', '&e;a', '', '#a', '../b', '.c', 'a/b:c'],
  ['x:a b', ' x:a', 'x:a\n b', 'x:a>', 'a&b', '&nbsp;', 'x:&#1;', `${RDF}langString`, '&no;', 'x:&#9;'],
)
const labels = rarely(['a', 'b.1'], ['1', '', 'ñ'])
const attribute = (name, values) => joined(rarely([' ', '\n '], ['']), `${name}="`, values, '"')
const others = rarely(
  [
    '',
    '',
    '',
    '',
    ' xml:lang="en-GB"',
    " xml:lang=''",
    ' xmlns:n="x:n#"',
    ' xmlns:e="x:other#"',
    ' xmlns="x:default#"',
    ' ',
  ],
  [
    ' xml:lang="en_us"',
    ' xml:base="x:base/"',
    ' rdf:ID="i"',
    ' a="b"',
    ' xmlns=""',
    ' rdf:version="1.2"',
    ' e:a="1"',
    ' rdf:nodeID="z"',
    ' rdf:li="a"',
    ' xml:space="preserve"',
  ],
)
const texts = several(
  rarely(
    ['a', ' ', 'ñ😀', '\n', '&amp;', '&#233;', '>]', '<![CDATA[<\n]]>'],
    ['&', '&eacute;', ']]>', '\x01', '<!--c-->', '<b>b</b>', '&e;'],
  ),
  '',
  0,
  3,
)
const element = (names, attributes, content) =>
  fc.tuple(names, attributes, others, content, fc.boolean()).map(([name, own, more, inner, isShort]) => {
    return inner === '' && isShort ? `<${name}${own}${more}/>` : `<${name}${own}${more}>${inner}</${name}>`
  })
const properties = rarely(
  ['e:p', 'e:ñ', 'rdf:li', 'rdf:type', 'rdf:value'],
  ['n:p', 'p', 'rdf:object', 'rdf:Description', 'e:中'],
)
const classes = rarely(['rdf:Description', 'rdf:Description', 'e:C', 'rdf:Bag'], ['C', 'rdf:li', 'rdf:RDF'])
const none = fc.constant('')
const { node } = fc.letrec((tie) => {
  const inside = (name, most) => joined(several(joined(gaps, tie(name)), '', 0, most), gaps)
  const parseType = (usual) => attribute('rdf:parseType', rarely([usual], ['Literal', 'Triple']))
  return {
    node: element(
      classes,
      joined(
        fc.oneof(attribute('rdf:about', iris), attribute('rdf:nodeID', labels), none),
        fc.oneof(none, none, fc.constant(' e:q="a &lt; b"'), attribute('rdf:type', iris)),
      ),
      inside('property', 3),
    ),
    property: fc.oneof(
      { maxDepth: 3, depthSize: 'medium' },
      element(properties, fc.oneof(none, attribute('rdf:datatype', iris)), texts),
      element(
        properties,
        fc.oneof(attribute('rdf:resource', iris), attribute('rdf:nodeID', labels)),
        rarely([''], [' ', 'a']),
      ),
      element(properties, none, joined(gaps, tie('node'), gaps)),
      element(properties, parseType('Resource'), inside('property', 2)),
      element(properties, parseType('Collection'), inside('node', 2)),
    ),
  }
})
const documents = joined(
  `<!DOCTYPE rdf:RDF [<!ENTITY e "http://e.org/">]>\n<rdf:RDF xmlns:rdf="${RDF}" xmlns:e="http://e.org/"`,
  mostly([' xml:base="http://e.org/b/c"', ' xml:base="http://e.org/" xml:lang="ca"'], ['', ' xml:lang="a b"']),
  '>',
  // A long comment makes the parser take an unusual element at once, and hand back after it.
  several(joined(gaps, damaged(node, 20), mostly([''], [`<!--${' '.repeat(33_000)}-->`], 2)), '', 1, 4),
  '</rdf:RDF>',
)

async function read(text, cut) {
  const bytes = Buffer.from(text)
  async function* blocks() {
    yield Buffer.from(bytes.subarray(0, cut % bytes.length))
    yield Buffer.from(bytes.subarray(cut % bytes.length))
  }
  let prefixes
  async function* batches() {
    const settings = { file: 'in', scope: 'b', format: 'rdfxml', encoding: 'utf-8' }
    for await (const batch of readBatches({ name: 'in', blocks }, settings)) yield ({ prefixes } = batch)
  }
  const all = await drain(batches())
  return { ...all, prefixes: all.fault ? undefined : Object.entries(prefixes) }
}

describe('the fast path for RDF/XML', () => {
  const { next } = PlainNodes.prototype
  afterEach(() => (PlainNodes.prototype.next = next))

  it('agrees with the library, in terms, places, records, prefixes and faults', async () => {
    let taken = 0
    const property = fc.asyncProperty(documents, fc.nat(), async (text, cut) => {
      PlainNodes.prototype.next = () => undefined
      const expected = await read(text, 0)
      PlainNodes.prototype.next = function (root) {
        const statements = next.call(this, root)
        taken += statements?.length ?? 0
        return statements
      }
      assert.deepEqual(await read(text, cut), expected)
    })
    await fc.assert(property, { seed: 19, numRuns: FUZZ_RUNS, endOnFailure: true })
    assert.ok(taken > 2 * FUZZ_RUNS, `the fast path gave only ${taken} statements`)
  })
})
