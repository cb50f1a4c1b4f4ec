import assert from 'node:assert/strict'
import fc from 'fast-check'
import { dateTest } from '../../../src/transforms/conditions/time-span.js'

const OPERATORS = ['<', '<=', '=', '>=', '>']
const holding = (value, date) => OPERATORS.filter((operator) => dateTest(operator, date)(value)).join(' ')

describe('comparing dates', () => {
  for (const [value, date, expected] of [
    ['2019-12-31', '2019', '<= = >='],
    ['2019', '2019-06', ''],
    ['2019', '2019-01-01', '>='],
    ['2020-02', '2020-02-29', '<='],
    ['0099-12', '0100', '< <='],
    ['2019-12-31T23:30:00-05:00', '2019-12-31', '<= = >='],
    ['2019-12-31T23:30:00-05:00', '2020-01-01T04:00Z', '>= >'],
    ['2008-06-19 17:55:27', '2008-06-19T17:55', '<= = >='],
    ['2019-03-14+01:00', '2019-03', '<= = >='],
    ['abril de 1918', 'May 1918', '< <='],
    ['03/04/2001', '2001', '<= = >='],
    ['03/04/2001', '2001-03', '>='],
    ['1960s', '1970', '< <='],
    ['196X', '1965', ''],
    ['ca. 1890', '1889', '>= >'],
    ['[1923?]', '1923', '<= = >='],
    ['1931/1939', '1939', '<='],
    ['1931/..', '1930', '>= >'],
    ['name=Republic; start=1931; end=1939;', '1940', '< <='],
    ['end=1939', '1000', ''],
    ['1990-XX-XX', '1990', '<= = >='],
    ['1990-02-2X', '1990-02', '<= = >='],
    ['1990-06-XX/1991', '1990-05', '>= >'],
    ['{1990,1991}', '1992', '< <='],
    ['[1990,1980,1995]', '1985', ''],
    ['[1995,1990,1995-03]', '1995-06', ''],
    ['[..1760-12-03]', '1761', '< <='],
  ]) {
    it(`${value} against ${date}`, () => assert.equal(holding(value, date), expected))
  }

  it('tells text that is not a date from one that does not match', () => {
    for (const value of ['', 'unknown', '2015-02-30', '../..', '12', '1995/1990', 'start=1410; scheme=Hijri'])
      assert.equal(dateTest('<', '2000')(value), undefined)
  })

  it('takes any text for a value', () => {
    const pieces = [
      '0000',
      '2019',
      '196X',
      '02',
      '29',
      '-',
      '/',
      '..',
      'T',
      ' ',
      '24:00',
      '10:30:59.5',
      'Z',
      '+14:00',
      '?',
      '[',
      ']',
      ',',
      'may',
      'start=',
    ]
    const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 9 }).map((parts) => parts.join(''))
    const neverBoth = (text) => !(dateTest('<', '2000')(text) && dateTest('>', '2000')(text))
    fc.assert(fc.property(texts, neverBoth), { seed: 1, numRuns: 20_000 })
  })

  it('orders days as their text is ordered', () => {
    const day = fc
      .date({ min: new Date('0001'), max: new Date('9999'), noInvalidDate: true })
      .map((date) => date.toISOString().slice(0, 10))
    const expected = (one, other) => (one < other ? '< <=' : one > other ? '>= >' : '<= = >=')
    fc.assert(
      fc.property(day, day, (one, other) => holding(one, other) === expected(one, other)),
      { seed: 1 },
    )
  })
})
