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

  it('has its author as text, not as an authority, in simple Dublin Core', async () => {
    assert.match((await convert(THESIS, { to: 'oai_dc' })).text, /<dc:creator>Gil, Pau</)
  })
})
