import assert from 'node:assert/strict'
import fc from 'fast-check'
import { DOCUMENT_SCOPE } from '../../../src/formats/xml/element.js'
import { TagMemory } from '../../../src/formats/xml/known-tags.js'
import { parseElement } from '../../../src/formats/xml/parse-chunk.js'
import { parsePlain } from '../../../src/formats/xml/plain-parser.js'
import { describeTree } from './trees.js'

const SCOPE = { namespaces: { ...DOCUMENT_SCOPE.namespaces, p: 'urn:p' }, language: 'en' }
const START = { line: 7, column: 5 }

const textRun = fc.constantFrom(
  ...['a', 'ñ', '😀', ' ', '\n', '\t', '>', ']', '"', ';', '&amp;', '&lt;', '&#10;', '&#x1F600;', '&#128;'],
  ...['<![CDATA[<a>&x\n]]>', '<![CDATA[]]>', '<![CDATA[]]]>'],
)
const attribute = fc.constantFrom(
  ...[' k="1"', " j='a/'", '\np:k="&amp;\n"', ' xml:lang="es"', ' xml:lang="en"', ' xml:lang=""'],
  ...[' xmlns="urn:d"', ' xmlns:p="urn:other"', ' xmlns:q="urn:q"'],
)
const { element } = fc.letrec((tie) => ({
  element: fc
    .tuple(
      fc.constantFrom('a', 'b', 'p:a', 'año'),
      fc.uniqueArray(attribute, { maxLength: 2, selector: (written) => written.split('=')[0] }),
      fc.option(fc.array(fc.oneof({ maxDepth: 3 }, textRun, textRun, tie('element')), { maxLength: 6 })),
    )
    .map(([name, attributes, content]) => {
      const start = `<${name}${attributes.join('')}`
      return content === null ? `${start}/>` : `${start}>${content.join('')}</${name}>`
    }),
}))
const damage = fc.constantFrom(
  ...['', '<', '>', '/', '&', '"', ' ', ']]>', '</a>', '<a>', '<a/>', '<q:a/>', '<!--x-->', '<?p?>', '<![CDATA['],
  ...['\v', '\uffff', '&nbsp;', '&#1;', '&#xD83D;', '&#x110000;', '&#X41;', '&;', ' k="2"', ' m=">"', '<a"/>'],
)

// One memory for all cases, so that tags are also met again, and in one another's slots.
const tags = new TagMemory().tagsIn(SCOPE)

/** Whether the fast path took the text. If it did, it agrees with the full parser, which has nothing to say. */
function agrees(text) {
  const plain = parsePlain(text, tags, START)
  if (plain === undefined) return false
  const full = parseElement(text, { file: 'a.xml', notify: () => assert.fail('a warning'), scope: SCOPE }, START)
  assert.ok(!(full instanceof Error), full.message)
  assert.deepEqual(describeTree(plain), describeTree(full))
  return true
}

describe('parsePlain', () => {
  it('takes every plain element, and gives the tree and places that saxes gives', () => {
    const wellFormed = element.filter((text) => !text.replace(/<!\[CDATA\[.*?\]\]>/gs, '-').includes(']]>'))
    fc.assert(fc.property(wellFormed, agrees), { seed: 2, numRuns: 1000 })
  })

  it('declines a damaged element, or agrees on it', () => {
    const outcomes = new Set()
    const property = fc.property(element, fc.nat(), fc.nat(2), damage, (text, offset, removed, inserted) => {
      const characters = [...text]
      characters.splice(offset % (characters.length + 1), removed, inserted)
      outcomes.add(agrees(characters.join('')))
    })
    fc.assert(property, { seed: 3, numRuns: 4000 })
    assert.equal(outcomes.size, 2)
  })

  it('declines nesting past the limit', () => {
    const nested = (depth) => '<a>'.repeat(depth) + '</a>'.repeat(depth)
    assert.deepEqual([agrees(nested(256)), agrees(nested(257))], [true, false])
  })
})
