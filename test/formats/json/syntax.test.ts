import assert from 'node:assert/strict'
import fc from 'fast-check'
import { JsonSplitter, parseJson, parseText, scanJson } from '../../../src/formats/json/syntax.js'
import { DckitError } from '../../../src/model/error.js'

function split(text, size = text.length) {
  const splitter = new JsonSplitter('a.json')
  const items = []
  for (let at = 0; at < text.length; at += size) {
    for (const json of splitter.write(text.slice(at, at + size))) {
      items.push({ value: parseText(json, 'a.json'), line: json.line, column: json.column })
    }
  }
  return { items, envelope: parseText(splitter.end(), 'a.json') }
}

function accepts(read) {
  try {
    read()
    return true
  } catch (error) {
    assert.ok(error instanceof DckitError || error instanceof SyntaxError)
    return false
  }
}

describe('JSON syntax', () => {
  const faults = [
    ['{\n "a": 1\n "b": 2}', /a\.json:3:2: .*“"” cannot come here/],
    ['[1,\n 2,\n]', /a\.json:2:3: .*no item follows this comma/],
    ['[1,,2]', /a\.json:1:4: .*“,”/],
    ['[{"a": "open\n}]', /a\.json:1:13: .*line break.*\\n/],
    ['["C:\\docs"]', /a\.json:1:5: .*backslash/],
    ["{'a': 1}", /a\.json:1:2: .*“'”/],
    ['[\n{"a": True}]', /a\.json:2:7: .*“True”/],
    ['{"@graph": [\n{"a": 1},\n{"a": 2}\n], "b" 1}', /a\.json:4:8: .*“1”/],
    ['{"@graph": [{"a": 1}', /a\.json:1:21: The JSON ends/],
    ['[{"a": "b', /a\.json:1:10: The JSON ends/],
    ['', /a\.json:1:1: The JSON ends/],
  ]
  for (const [text, message] of faults) {
    it(`gives the place of the fault in ${JSON.stringify(text)}`, () => {
      assert.throws(() => parseJson(text, 'a.json'), message)
      assert.throws(() => split(text), message)
      assert.throws(() => split(text, 1), message)
    })
  }

  it('counts from the first line that it is told', () => {
    assert.throws(() => parseText({ text: '{\n?', line: 40, column: 1 }, 'a.json'), /a\.json:41:1/)
  })

  it('refuses nesting past the limit, and not at it', () => {
    const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth)
    assert.ok(parseJson(nested(256), 'a.json'))
    assert.throws(() => parseJson(nested(100_000), 'a.json'), /a\.json:1:257: .*256 levels/)
    assert.throws(() => split('['.repeat(100_000)), { code: 'nesting-too-deep' })
  })

  it('splits @graph only at the top level, and gives the place of each item', () => {
    const { items, envelope } = split('{"x": {"@graph": [0]}, "y": [1], "@graph": [\n  {"a": "],\\""},\n 2], "z": 3}')
    assert.deepEqual(items, [
      { value: { a: '],"' }, line: 2, column: 3 },
      { value: 2, line: 3, column: 2 },
    ])
    assert.deepEqual(envelope, { x: { '@graph': [0] }, y: [1], '@graph': [], z: 3 })
  })

  it('gives the same items however the text is cut', () => {
    const property = fc.property(fc.array(fc.jsonValue()), fc.integer({ min: 1, max: 9 }), (values, size) => {
      const text = JSON.stringify({ '@graph': values }, null, 1)
      const whole = split(text)
      assert.deepEqual(split(text, size), whole)
      assert.deepEqual(
        whole.items.map((item) => item.value),
        JSON.parse(text)['@graph'],
      )
    })
    fc.assert(property, { seed: 1 })
  })

  it('accepts exactly what JSON.parse accepts', () => {
    const edit = fc.constantFrom('', ...'"\\,:[]{}\n 0-e')
    const property = fc.property(fc.array(fc.jsonValue()), fc.nat(), edit, (values, where, character) => {
      const valid = JSON.stringify(values)
      const at = where % valid.length
      const text = valid.slice(0, at) + character + valid.slice(at + 1)
      const scan = () => scanJson({ text, line: 1, column: 1 }, 'a.json')
      const expected = accepts(() => JSON.parse(text))
      assert.deepEqual([accepts(scan), accepts(() => split(text, 3))], [expected, expected])
    })
    fc.assert(property, { seed: 1, numRuns: 1000 })
  })
})
