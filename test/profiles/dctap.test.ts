import assert from 'node:assert/strict'
import { writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import fc from 'fast-check'
import { writeRows } from '../../src/formats/plain-table.js'
import { XSD } from '../../src/model/namespaces.js'
import { literal, namedNode } from '../../src/model/terms.js'
import { profileTurtle, ruleRows } from '../../src/profiles/describe.js'
import { loadProfile } from '../../src/profiles/profile.js'
import { datatypeTest, INTEGER_RANGES } from '../../src/shacl/xsd/datatypes.js'
import { scratchFile } from '../support/cli.js'
import { check, checkCsv, codes, recordOf } from './support.js'

const tap = (csv, base) => loadProfile({ profile: scratchFile('tap.csv', csv), base })
const quote = (text) => `"${text.replaceAll('"', '""')}"`

/** The cells that a one-row profile finds fault with. */
async function rejected(columns, cells, header = 'Subject') {
  const profile = await tap(
    `propertyID,${Object.keys(columns)}\n${quote(header)},${Object.values(columns).map(quote)}\n`,
  )
  const found = await checkCsv(profile, `Title,${header}\n${cells.map((cell) => `t,${quote(cell)}`).join('\n')}\n`)
  return found.map(({ value }) => value)
}

const constraint = (valueConstraintType, valueConstraint) => ({ valueConstraintType, valueConstraint })

describe('a DCTAP', () => {
  const VALUES = [
    [constraint('picklist', 'Maps|Old books'), ['Maps', 'Old books'], ['Old', 'maps']],
    [constraint('Picklist', 'Maps, C++ (books)'), ['C++ (books)'], ['C (books)']],
    [
      constraint('picklist', 'Maps "Old books" dcmitype:Text'),
      ['Old books', 'http://purl.org/dc/dcmitype/Text'],
      ['Old'],
    ],
    [constraint('picklist', '"Roca, Ana", "Pi; Jo" , Vila'), ['Roca, Ana', 'Pi; Jo', 'Vila'], ['Roca']],
    [constraint('picklist', '"Roca, Ana" "Pi, Jo"'), ['Roca, Ana', 'Pi, Jo'], ['Ana']],
    [constraint('picklist', '7" disc|12" disc|tape'), ['7" disc', '12" disc', 'tape'], ['disc']],
    [constraint('', '"Old books"'), ['Old books'], ['Old']],
    [constraint('', 'Old books'), ['Old books'], ['Old']],
    [constraint('IRIstem', 'https://example.org/id/ wd:'), ['https://example.org/id/1'], ['https://exampleXorg/id/1']],
    [constraint('pattern', '/^[a-z]\\d$/i'), ['B1'], ['B12']],
    [constraint('minLength', '3'), ['año'], ['ab']],
    [constraint('maxLength', '3'), ['año'], ['abcd']],
    [constraint('minInclusive', '10'), ['10', '100', '10.5'], ['9', '-20', 'many']],
    [constraint('maxInclusive', '2020-06'), ['2020', '2020-06-30', '1999-12'], ['2020-07', '2021', 'May']],
    [{ valueDataType: 'xsd:date' }, ['2020-02-29'], ['2021-02-29', '2020']],
    [{ valueDataType: 'xsd:gYear xsd:dateTime' }, ['2020', '2020-01-01T10:00:00'], ['2020-01-01']],
    [{ valueDataType: 'integer', valueNodeType: 'LITERAL' }, ['12'], ['12 p.']],
    [{ valueNodeType: 'URI' }, ['https://example.org/1'], ['Roca, Ana']],
  ]

  for (const [columns, good, bad] of VALUES) {
    it(`checks a spreadsheet's text against ${Object.values(columns).join(' ')}`, async () => {
      assert.deepEqual(await rejected(columns, [...good, ...bad]), bad)
    })
  }

  it('takes text for a datatype exactly where XML Schema does', async () => {
    const cells = `0 -0 +7 -1 127 128 -129 255 256 65536 2147483647 2147483648 18446744073709551615 -9223372036854775809
      .5 5. . 1e3 1e -INF NaN 2020 2020Z 2020-13 2020-02 2020-02-29+14:00 2021-02-29 2020-02-29+15:00 --02 --02-29 --02-30
      --04-31 ---31 ---32 24:00:00 10:00:00Z 10:00 2020-01-01T10:00:00 2020-01-01T24:00:00Z P PT P1Y P1YT P1M2D -PT1.5S
      P1DT2M P1Y2M3DT4H5M6S P1H`.split(/\s+/)
    const names = `decimal double gYear gYearMonth gMonth gMonthDay gDay date dateTime dateTimeStamp time duration
      yearMonthDuration dayTimeDuration token`.split(/\s+/)
    for (const name of [...names, ...Object.keys(INTEGER_RANGES)]) {
      // In a cell, a year has four digits and no sign.
      const tried = cells.filter((cell) => name !== 'gYear' || !/^-?\d{5}/.test(cell))
      const illFormed = tried.filter((cell) => !datatypeTest(XSD + name)(literal(cell, namedNode(XSD + name))))
      assert.deepEqual(await rejected({ valueDataType: `xsd:${name}` }, tried), illFormed, name)
    }
  })

  it('measures the text of a value in a scheme', async () => {
    const profile = await tap('propertyID,valueConstraint,valueConstraintType\nSubject,4,maxLength\n')
    const found = await checkCsv(profile, 'dc.subject.lcsh\nRíos\nOld maps\n')
    assert.deepEqual(
      found.map((finding) => [finding.code, finding.say()]),
      [['max-length', 'Subject "Old maps": At most 4 characters. It has 8.']],
    )
  })

  it('tells the language "or" from the word', async () => {
    for (const [tags, faults] of [
      ['en,or', []],
      ['en or fr', ['language-in']],
    ]) {
      const profile = await tap(`propertyID,valueConstraint,valueConstraintType\nTitle,"${tags}",languageTag\n`)
      assert.deepEqual(codes(await checkCsv(profile, 'dc.title[or]\na\n')), faults)
    }
  })

  it('takes several properties in a cell as a choice', async () => {
    for (const cell of [
      'dc:creator, dc:publisher',
      'dc:creator,dct:publisher',
      'dc:creator dc:publisher',
      'Creator|Publisher',
    ]) {
      const profile = await tap(`propertyID,mandatory\n"${cell}",y\n`)
      const found = await checkCsv(profile, 'Title,Creator,Publisher\na,b,\nc,,d\ne,,\n')
      assert.deepEqual(
        found.map(({ code, place }) => [code, place.line]),
        [['min-count', 4]],
        cell,
      )
    }
  })

  it('takes rows that differ in one column as alternatives, and counts the values of each', async () => {
    const profile = await tap(
      'propertyID,mandatory,repeatable,valueConstraint,valueConstraintType\n' +
        'Title,y,n,es,languageTag\ndct:title,n,y,en,languageTag\nTitle,,,2,minLength\nTitle,,,5,maxLength\n',
    )
    const faults = (row) => checkCsv(profile, `dc.title[es],dc.title[en],dc.title[fr]\n${row}\n`)
    assert.deepEqual(await faults('Uno,One||Two,'), [])
    assert.deepEqual(codes(await faults(',One,')), ['min-count'])
    assert.deepEqual(codes(await faults('Uno||Dos,,')), ['max-count'])
    assert.deepEqual(codes(await faults('U,Seventy,')), ['max-length', 'min-length'])
    const [stray, ...others] = await faults('Uno,,Un')
    assert.match(
      stray.say(),
      /^Title "Un": Each value has to fit one of the rows 2, 3 .* \(2\) .*: es\. \(3\) .*: en\.$/,
    )
    assert.deepEqual(others, [])
  })

  it('lets a mandatory property be an IRI from a list, or text', async () => {
    const profile = await tap(
      'propertyID,mandatory,valueNodeType,valueConstraint,valueConstraintType\n' +
        'dc:creator,y,,,\ndc:creator,n,IRI,http://example.org/,IRIstem\ndc:creator,n,literal,,\n',
    )
    const faults = async (said) => codes(await check(profile, recordOf(`ex:record ${said} .`)))
    assert.deepEqual(await faults('dc:creator ex:ana, "Pi, Jo"'), [])
    assert.deepEqual(await faults('dc:creator <urn:other:1>'), ['or'])
    assert.deepEqual(await faults('dc:title "a"'), ['min-count'])
  })

  it('adds up rows of different severities', async () => {
    const profile = await tap(
      'propertyID,valueConstraint,valueConstraintType,severity\nType,a|b,picklist,\nType,a,picklist,warning\n',
    )
    const found = await checkCsv(profile, 'Title,Type\nt,b\n')
    assert.deepEqual(
      found.map(({ severity }) => severity),
      ['warning'],
    )
  })

  it('compares a date with a year', async () => {
    assert.deepEqual(await rejected(constraint('minInclusive', '1990'), ['1990-01', '1989-12-31'], 'Date Issued'), [
      '1989-12-31',
    ])
  })

  it('compares numbers written as text as arithmetic does', async () => {
    const number = fc
      .tuple(fc.integer({ min: -1200, max: 1200 }), fc.constantFrom(1, 10, 100))
      .map(([a, b]) => String(a / b))
    const cells = [
      ...new Set([
        ...fc.sample(number, { seed: 1, numRuns: 150 }),
        '0',
        '-0',
        '007',
        '1.50',
        '+2',
        '.5',
        '-.05',
        '99.',
      ]),
    ]
    for (const bound of ['0', '1.5', '-0.05', '99', '-10', ...cells.slice(0, 5)]) {
      const [below, above] = [cells.filter((cell) => +cell < +bound), cells.filter((cell) => +cell > +bound)]
      assert.deepEqual(await rejected(constraint('minInclusive', bound), cells), below, `min ${bound}`)
      assert.deepEqual(await rejected(constraint('maxInclusive', bound), cells), above, `max ${bound}`)
    }
  })

  it('looks through language tags, schemes and the two spellings', async () => {
    const profile = await tap(
      'propertyID,mandatory,valueNodeType,valueDataType,valueConstraint,valueConstraintType\n' +
        'dct:title,TRUE,literal,xsd:string,@es @ca,languageTag\nMateria,sí,literal,,Ríos|Mares,picklist\n',
    )
    assert.deepEqual(await checkCsv(profile, 'dc.title[es],dc.subject.lcsh\nUno,Ríos\n'), [])
    assert.deepEqual(codes(await checkCsv(profile, 'dc.title[en],dc.subject.lcsh\nOne,Lagos\n')), ['in', 'language-in'])
  })

  it('counts values, with the label and severity of the row, in every record', async () => {
    const profile = await tap(
      'Property ID;propertyLabel;mandatory;repeatable;severity\ndc:title;Name;y;n;\nShelf;;1;;warning\n',
    )
    const found = await checkCsv(profile, 'Title,Shelf,Notes\na||b,B1,\n,,x\n')
    assert.deepEqual(
      found.map((finding) => [finding.severity, finding.say()]),
      [
        ['violation', 'Name: Too many values: found 2, maximum 1.'],
        ['violation', 'Name: Too few values: found 0, minimum 1.'],
        ['warning', 'Shelf: Too few values: found 0, minimum 1.'],
      ],
    )
  })

  it('names local properties under the base of the run', async () => {
    const base = 'https://example.org/'
    assert.deepEqual(
      await checkCsv(await tap('propertyID,mandatory\nShelf,y\n', base), 'Title,Shelf\na,B1\n', { base }),
      [],
    )
  })

  const BOOKS =
    'shapeID,propertyID,mandatory,valueShape\n:book,dc:title,y,\n,dc:creator,,:person\n:person,foaf:name,y,\n'

  it('follows value shapes, and shows the inner cause', async () => {
    const [found, ...others] = await check(
      await tap(BOOKS),
      recordOf('ex:record dc:title "a" ; dc:creator [ ex:born 1950 ] .'),
    )
    assert.match(found.say(), /^Creator.*Cause: .*name: Too few values/)
    assert.deepEqual(others, [])
  })

  it('keeps to its class or target, where it has one', async () => {
    const typed = await tap('propertyID,mandatory,valueConstraint\nrdf:type,y,bibo:Book\ndc:title,y,\n')
    const targeted = await tap('propertyID,mandatory,target\ndc:title,y,bibo:Book\n')
    for (const profile of [typed, targeted]) {
      assert.deepEqual(await check(profile, recordOf('ex:record dc:creator "a" .')), [])
      const book = recordOf('ex:record a <http://purl.org/ontology/bibo/Book>, ex:Other .')
      assert.deepEqual(codes(await check(profile, book)), ['min-count'])
    }
  })

  it('may be a workbook, and takes prefixes from a table beside it', async () => {
    const file = scratchFile(
      'books.xlsx',
      await writeRows(
        [
          ['propertyID', 'mandatory'],
          ['my:shelf', 'TRUE'],
        ],
        'xlsx',
      ),
    )
    await assert.rejects(loadProfile({ profile: file }), { code: 'dctap-unknown-prefix' })
    writeFileSync(join(dirname(file), 'namespaces.csv'), 'Prefix,URI\nmy:,http://example.org/\n')
    const [found] = await check(await loadProfile({ profile: file }), recordOf('ex:record dc:title "a" .'))
    assert.equal(found.path, 'http://example.org/shelf')
  })

  it('prints as SHACL that finds the same, and as a table of rules', async () => {
    const file = scratchFile('tap.csv', BOOKS)
    const printed = await loadProfile({ shapes: [scratchFile('tap.ttl', await profileTurtle(file))] })
    assert.deepEqual(codes(await check(printed, recordOf('ex:record dc:creator [ ex:born 1950 ] .'))), [
      'min-count',
      'node',
    ])
    assert.deepEqual((await ruleRows(file, 'es'))[1], ['infracción', 'min-count', 'book: Título', 'Obligatorio.'])
  })

  const MISTAKES = [
    ['dctap-bad-cell', 'mandatory', 'perhaps'],
    ['dctap-bad-cell', 'valueNodeType', 'concept'],
    ['dctap-bad-cell', 'severity', 'grave'],
    ['dctap-bad-cell', 'valueConstraintType,valueConstraint', 'markdown,x'],
    ['dctap-bad-name', 'valueDataType', 'wrong'],
    ['dctap-unknown-prefix', 'valueDataType', 'my:date'],
    ['dctap-unknown-shape', 'valueShape', 'person'],
    ['dctap-datatype-on-resource', 'valueNodeType,valueDataType', 'IRI,xsd:date'],
    ['dctap-bad-constraint', 'valueConstraintType,valueConstraint', 'minLength,3.5'],
    ['dctap-bad-constraint', 'valueConstraintType,valueConstraint', 'maxInclusive,many'],
    ['dctap-bad-constraint', 'valueConstraintType,valueConstraint', 'languageTag,Spanish'],
    ['dctap-bad-constraint', 'valueConstraintType,valueConstraint', 'pattern,a(*'],
    ['dctap-bad-constraint', 'valueConstraintType,valueConstraint', 'picklist,'],
  ]

  for (const [code, columns, cells] of MISTAKES) {
    it(`names the row of ${columns} = ${cells}`, async () => {
      await assert.rejects(tap(`propertyID,${columns}\ndc:title\ndc:date,${cells}\n`), { code, message: /tap\.csv:3:/ })
    })
  }

  it('may be written in Spanish or Catalan', async () => {
    const tables = [
      'Propiedad;Obligatorio;Restricción;Tipo de restricción;Gravedad\nIdioma;sí;spa, cat;lista;aviso',
      'Propietat;Obligatori;Restricció;Tipus de restricció;Gravetat\nLlengua;sí;spa, cat;llista;avís',
      'Propiedad;propertyID;mandatory;valueConstraint;valueConstraintType;severity\nx;Language;y;spa, cat;picklist;Warning',
    ]
    for (const table of tables) {
      const found = await checkCsv(await tap(table), 'Title,Language\na,spa\nb,eng\nc,')
      assert.deepEqual(
        found.map(({ severity }) => severity),
        ['warning', 'warning'],
        table,
      )
    }
  })

  it('refuses a table with no propertyID', async () => {
    await assert.rejects(tap('Title,Creator\na,b\n'), { code: 'dctap-no-property-column' })
    await assert.rejects(tap('propertyID,mandatory\ndc:title,y\n,y\n'), { code: 'dctap-no-property' })
  })
})
