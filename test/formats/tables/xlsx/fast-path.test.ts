import assert from 'node:assert/strict'
import fc from 'fast-check'
import { readPlainElements } from '../../../../src/formats/tables/xlsx/plain-elements.js'
import { parsePart } from '../../../../src/formats/tables/xlsx/xml.js'
import { damaged, FUZZ_RUNS, joined, mostly, several } from '../../../support/fuzz.js'

const texts = several(
  mostly(
    ['a', ' ñ😀', '\n', '&amp;', '&#10;', '&#x1F600;', '"'],
    ['&', '&no;', '&#1;', '&#xD83D;', ']]>', '\x01', '<!--<c/>-->'],
    30,
  ),
  '',
  0,
  3,
)
const runs = joined(fc.constantFrom('<t>', '<t xml:space="preserve">'), texts, '</t>')
const attributes = mostly(['', ' r="A1"', ' r="B2" s="1" t="s"', ' t="inlineStr"'], [' t="s" s="1"', ' s="1" s="2"'])
const contents = fc.oneof(joined('<v>', texts, '</v>'), joined('<is>', runs, '</is>'), fc.constantFrom('', '<f>1</f>'))
const elements = fc.oneof(
  joined('<c', attributes, '>', contents, '</c>'),
  joined('<c', attributes, '/>'),
  joined('<si>', runs, '</si>'),
)

/** What the handlers hear of a part that arrives in these pieces. */
async function eventsOf(pieces) {
  const events = []
  const archive = {
    file: 'in',
    read: () => pieces.map((piece) => Buffer.from(piece)),
    broken: () => new Error('broken'),
  }
  await parsePart(archive, 'part', {
    open: (name, { r, s, t }) => name === 'c' && events.push([r, s, t]),
    close: (name, text) => name !== 'is' && events.push(['v', 't'].includes(name) ? [name, text] : name),
  }).catch(({ message }) => events.push(message))
  return events
}

describe('the fast path for cells', () => {
  it('agrees with saxes, which gets all of a part that arrives character by character', async () => {
    let taken = 0
    const property = fc.asyncProperty(several(damaged(elements, 20), '', 1, 4), async (row) => {
      const part = `<row>${row}</row>`
      assert.deepEqual(await eventsOf([part]), await eventsOf([...part]))
      if (readPlainElements(row, 0, {}) > 0) taken++
    })
    await fc.assert(property, { seed: 19, numRuns: FUZZ_RUNS })
    assert.ok(taken > FUZZ_RUNS / 2, `the fast path took only ${taken} rows`)
  })
})
