import assert from 'node:assert/strict'
import { convert, validate } from '../../../src/index.js'
import { iso2709 } from './support.js'

const THESIS = {
  name: 'thesis.mrc',
  content: iso2709([
    '008 100101s2010    sp      bm    000 0 spa d',
    '100 1 $aGil, Pau$0https://a.example/gil',
    '245 10$aTesis sobre el hielo',
    '264  0$c2010',
    '502   $bTesis doctoral$cUniversidad de Alba$d2010',
    '590   $aNo prestar a Fulano',
    '856 40$uhttps://hdl.handle.net/99999/1',
  ]),
}

describe('ALEPH sequential', () => {
  it('is refused by name', async () => {
    const content = '000000001 FMT   L BK\n000000001 1001  L $$aPuigvert, Aina\n'
    const said = await convert({ name: 'a.seq', content }).then(({ findings }) => findings[0].message, String)
    assert.match(said, /ALEPH.*MARCXML/)
  })
})

describe('a thesis in MARC', () => {
  it('passes usal', async () => {
    assert.equal((await validate(THESIS, { profile: 'usal', fix: true })).conforms, true)
  })

  it('keeps its local note out of simple Dublin Core', async () => {
    assert.doesNotMatch((await convert(THESIS, { to: 'oai_dc' })).text, /Fulano/)
  })

  for (const to of ['csv', 'qdc', 'html']) {
    it(`is written as ${to}, with a warning that the authority has no place`, async () => {
      const { text, conforms, findings } = await convert(THESIS, { to })
      assert.match(text, /Gil, Pau/)
      assert.deepEqual([conforms, findings.some(({ code }) => code === 'authorities-left-out')], [true, true])
    })
  }

  it('has its author as text, not as an authority, in simple Dublin Core', async () => {
    assert.match((await convert(THESIS, { to: 'oai_dc' })).text, /<dc:creator>Gil, Pau</)
  })
})
