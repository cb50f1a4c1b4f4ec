import assert from 'node:assert/strict'
import { decodeMarc8 } from '../../../src/formats/marc/marc8.js'
import { scratchFile } from '../../support/cli.js'
import { readAll, readFile } from '../../support/formats.js'
import { assertSameGraph } from '../../support/graphs.js'
import { codes } from '../json/support.js'
import { iso2709 } from './support.js'

const titles = ({ statements }) => statements.filter((s) => /title$/.test(s.predicate.value)).map((s) => s.object.value)
const titled = (title, options) => iso2709([`245 10$a${title}`, '500   $aNote'], options)
const read = (parts, settings) => readAll(Buffer.concat(parts.map((part) => Buffer.from(part))), 'marc', settings)

describe('MARC-8', () => {
  const cases = [
    ['N\xe2u\xe4nez', 'Núñez'],
    ['Vi\xf2\xe3et \xa1\xe2od\xe2z', 'Việt Łódź'],
    ['\xebt\xecs', 't\u0361s'],
    ['H\x1bb2\x1bsO x\x1bp2\x1bs \x1bga\x1bs', 'H₂O x² α'],
    ['\x1b(NmIR I\x1b(B!', 'Мир и!'],
    ['\x1b)Q\xc0\x1b)!E\xe2e', 'ґé'],
    ['\x1b(S"a\x1b(2`\x1b(3H', 'άאب'],
    ['\x1b$1!0! !# \x1b(Ba', '一 \u3000a'],
    ['\x1b(Nm\x1fam', 'М\x1fam'],
    ['&#x2603; &#xD800; &#x001F;', '☃ &#xD800; &#x001F;'],
    ['a\xafb\x1b', 'a\ufffdb\ufffd'],
  ]
  for (const [bytes, text] of cases) {
    it(`decodes ${JSON.stringify(text)}`, () =>
      assert.equal(decodeMarc8(Buffer.from(bytes, 'latin1')).normalize(), text))
  }
})

describe('ISO 2709 reader', () => {
  const [SAYS_MARC8, SAYS_UTF8] = ['nam  ', 'nam a']
  const WRONG = ['wrong-encoding-declaration']
  const encodings = [
    ['MARC-8', 'Espa\xe4na', SAYS_MARC8, 'latin1', 'España', []],
    ['decomposed UTF-8', 'Espan\u0303a', SAYS_UTF8, 'utf8', 'España', []],
    ['UTF-8 under a leader that says MARC-8', 'España', SAYS_MARC8, 'utf8', 'España', WRONG],
    ['MARC-8 under a leader that says UTF-8', 'Espa\xe4na', SAYS_UTF8, 'latin1', 'España', WRONG],
    ...['España', 'García', 'José', 'Müller', 'Educação', 'Col·lecció', 'Sánchez Pérez'].flatMap((text) =>
      [SAYS_MARC8, SAYS_UTF8].map((leader) => [
        `${text} in Latin-1 ("${leader}")`,
        text,
        leader,
        'latin1',
        text,
        WRONG,
      ]),
    ),
  ]
  for (const [name, written, leader, encoding, title, warnings] of encodings) {
    it(`reads ${name}`, async () => {
      const result = await read([titled(written, { leader, encoding })])
      assert.deepEqual([titles(result), codes(result)], [[title], warnings])
    })
  }

  it('follows --encoding', async () => {
    const record = titled('Espa\xa4a', { encoding: 'latin1' })
    assert.deepEqual(titles(await read([record], { encoding: 'cp850' })), ['España'])
    assert.deepEqual(titles(await read([record], { encoding: 'marc-8' })), ['EspaÞa'])
    await assert.rejects(read([record], { encoding: 'nope' }), { code: 'unknown-encoding' })
  })

  it('passes over what stands between records', async () => {
    const result = await read(['\ufeff\n', titled('A'), '\r\n', titled('B'), ' \0\0\x1d\n\x1a'])
    assert.deepEqual([titles(result), codes(result)], [['A', 'B'], []])
    assert.deepEqual(result.records[1].statements[0].place, { file: 'input.marc', record: 2, field: '245' })
  })

  it('reads a record whose lengths count characters', async () => {
    const result = await read([titled('Ríos', { encoding: 'latin1' }).toString('latin1')])
    assert.deepEqual([titles(result), codes(result)], [['Ríos'], ['wrong-record-length']])
  })

  it('reads records that are larger than a leader can state, across blocks', async () => {
    const large = iso2709([...Array.from({ length: 40 }, (_, at) => `500   $a${at}${'x'.repeat(12000)}`), '245 10$aA'])
    assert.deepEqual(titles(await read([large, large, titled('B')])), ['A', 'A', 'B'])
  })

  const whole = titled('x').toString()
  const damaged = {
    'has lost its end': whole.slice(0, -9),
    'ends inside its directory': whole.slice(0, 30),
    'has a garbled directory': whole.slice(0, 28) + '??' + whole.slice(30),
    'is no record': 'some text\x1d',
  }
  for (const [name, text] of Object.entries(damaged)) {
    it(`goes on after one that ${name}`, async () => {
      const result = await read([titled('A'), text, titled('B'), text])
      assert.deepEqual(titles(result), ['A', 'B'])
      assert.deepEqual(
        result.diagnostics.map(({ problem, place }) => [problem.code, place.record]),
        [
          ['damaged-record', 2],
          ['damaged-record', 4],
        ],
      )
    })
  }

  describe('with a wrong length and a field mark too many or too few', () => {
    const fields = ['001 b7', '100 1 $aMuñoz, Inés', '245 10$aRíos y montañas', '500   $aNota', '650  4$aAgua']
    const values = ({ statements }) => statements.map(({ object }) => object.value)
    for (const encoding of ['utf8', 'latin1']) {
      // Saved as UTF-8, the Latin-1 record has lengths that count characters.
      const sound = iso2709(fields, { encoding }).toString(encoding)
      for (const [fault, from, to] of [
        ['one inside a field', 'y mon', 'y \x1emon'],
        ['a doubled one', 'Nota\x1e', 'Nota\x1e\x1e'],
        ['a lost one', 'Nota\x1e', 'Nota'],
        ['a lost one after a control field', 'b7\x1e', 'b7'],
      ]) {
        it(`reads every field of a record in ${encoding} with ${fault}`, async () => {
          const result = await read([sound.replace(from, to)])
          assert.deepEqual(values(result), values(await read([sound])))
          assert.ok(codes(result).includes('wrong-field-marks'))
        })
      }
    }

    it('names a field that is gone, and reads the others under their own tags', async () => {
      const result = await read([iso2709(fields).toString().replace('1 \x1faMuñoz, Inés\x1e', '')])
      assert.deepEqual(titles(result), ['Ríos y montañas'])
      assert.deepEqual(
        [result.diagnostics[0].problem.code, result.diagnostics[0].params.tags],
        ['damaged-record', '100'],
      )
    })
  })

  it('refuses UNIMARC by name, unless a crosswalk is given', async () => {
    const record = iso2709(['100   $a20200101d2019    k  y0pory0103    ba', '200 1 $aOs moinhos'])
    const xml = '<record><datafield tag="200"><subfield code="a">Os moinhos</subfield></datafield></record>'
    await assert.rejects(read([record]), /UNIMARC.*--crosswalk/)
    await assert.rejects(readAll(xml, 'marcxml'), /UNIMARC/)
    const crosswalk = scratchFile('unimarc.csv', 'field,subfields,property\n200,a,dc:title\n')
    assert.deepEqual(titles(await read([record], { crosswalk })), ['Os moinhos'])
  })

  it('warns of deleted and authority records', async () => {
    assert.deepEqual(codes(await read([titled('A', { leader: 'dz  a' })])), ['marked-deleted', 'not-bibliographic'])
  })

  it('refuses what is not MARC', () => assert.rejects(read(['=LDR  00000nam']), { code: 'not-marc' }))
})

describe('MARCXML reader', () => {
  const record = (title) =>
    `<m:record xmlns:m="http://www.loc.gov/MARC21/slim"><m:datafield tag="245" ind1="1" ind2="0"><m:subfield code="a">${title}</m:subfield></m:datafield></m:record>`
  const page = (content) => `<OAI-PMH><ListRecords>${content}<resumptionToken/></ListRecords></OAI-PMH>`
  const readXml = (text) => readAll(text, 'marcxml')

  it('gives the graph of the same records in MARC-8', async () => {
    const [xml, binary] = await Promise.all([
      readFile('examples/books.marcxml', 'marcxml'),
      readFile('examples/books.mrc', 'marc'),
    ])
    assertSameGraph(xml.statements, binary.statements)
    assert.deepEqual(xml.statements[0].place, {
      file: 'examples/books.marcxml',
      line: 7,
      column: 44,
      record: 1,
      field: '020',
    })
  })

  it('reads OAI-PMH, with its deleted records', async () => {
    const live = `<record><header><identifier>oai:a:1</identifier><setSpec>s</setSpec></header><metadata>${record('A')}</metadata></record>`
    const result = await readXml(
      page(`${live}<record><header status="deleted"><identifier>oai:a:2</identifier></header></record>`),
    )
    assert.deepEqual(
      result.records.map(({ subject, header }) => [subject.value, header.sets]),
      [['oai:a:1', ['s']]],
    )
    assert.deepEqual(
      result.deleted.map(({ identifier }) => identifier),
      ['oai:a:2'],
    )
    await assert.rejects(readXml('<OAI-PMH><error code="badArgument"/></OAI-PMH>'), { message: /badArgument/ })
  })

  it('goes on after a malformed record', async () => {
    const result = await readXml(`<collection>${record('A')}\n${record('<i>x')}\n${record('B')}</collection>`)
    assert.deepEqual(titles(result), ['A', 'B'])
    assert.deepEqual(
      result.diagnostics.map(({ problem, place }) => [problem.severity, place.line, place.record]),
      [['violation', 2, 2]],
    )
  })

  it('reads a lone record, entities and values that were laid out', async () => {
    assert.deepEqual(titles(await readXml(record('\n  A\n  B\n'))), ['A B'])
    assert.deepEqual(
      titles(await readXml(`<!DOCTYPE collection [<!ENTITY e "A">]><collection>${record('&e;')}</collection>`)),
      ['A'],
    )
  })

  it('says when there is no MARC', async () => {
    assert.deepEqual(codes(await readXml(page('<record><metadata><dc/></metadata></record>'))), ['no-marc-in-record'])
    await assert.rejects(readXml('<html/>'), { code: 'not-marc' })
  })
})
