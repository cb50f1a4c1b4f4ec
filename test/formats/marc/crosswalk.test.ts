import assert from 'node:assert/strict'
import { marcFieldsOf } from '../../../src/formats/marc/crosswalk.js'
import { DCTERMS } from '../../../src/model/namespaces.js'
import { scratchFile } from '../../support/cli.js'
import { readAll, readFile } from '../../support/formats.js'
import { assertSameGraph } from '../../support/graphs.js'
import { codes, lines } from '../json/support.js'
import { iso2709 } from './support.js'

/** Leader/06 `o` gives no type. */
const read = (fields, settings) => readAll(iso2709(fields, { leader: 'nom a' }), 'marc', settings)
const convert = async (fields, settings) => lines((await read(fields, settings)).records[0])
const inScheme = (text, scheme) => `[rdf:value ${text}; dcam:memberOf <dcterms:${scheme}>]`

describe('MARC crosswalk', () => {
  const cases = [
    ['245 10$aRíos$h[mapa] :$bun atlas /$cGil.', 'dc:title Ríos : un atlas'],
    ['245 10$aRíos$bun atlas$nTomo 1', 'dc:title Ríos : un atlas. Tomo 1'],
    ['245 10$a\x98The \x9cC++ /', 'dc:title The C++'],
    ['245 10$aY ahora...', 'dc:title Y ahora...'],
    ['100 1 $aGil, R. M.,$eeditor.', 'dc:creator Gil, R. M.'],
    ['700 1 $aGil, Raúl,$d1900-1980.', 'dc:creator Gil, Raúl, 1900-1980'],
    ['700 1 $aGil, Raúl,$etr.', 'dc:contributor Gil, Raúl'],
    ['700 1 $aGil,$eautora,$eilustradora.', 'dc:creator Gil'],
    ['700 1 $aGil,$eauthor of introduction.', 'dc:contributor Gil'],
    ['710 2 $aUB$4http://id.loc.gov/vocabulary/relators/aut', 'dc:creator UB'],
    ['711 2 $aCongreso.$eComité', 'dc:creator Congreso. Comité'],
    [
      '260   $a[Madrid :$bCátedra,$cc1985]',
      'dc:publisher [Madrid : Cátedra]',
      'dcterms:created 1985',
      'dcterms:issued 1985',
    ],
    ['264  1$c[198-?]', 'dcterms:created [198-?]', 'dcterms:issued [198-?]'],
    ['264  4$c©2020', 'dcterms:dateCopyrighted 2020'],
    [
      '650  0$aMills$zSpain$xHistory.',
      `dc:subject ${inScheme('Mills -- Spain -- History', 'LCSH')}`,
      'dcterms:spatial Spain',
    ],
    ['650  2$aAsthma', `dc:subject ${inScheme('Asthma', 'MESH')}`],
    ['650  7$aMolinos.$2embne', 'dc:subject Molinos^^local:embne'],
    ['650  4$aMolinos', 'dc:subject Molinos'],
    ['082 04$a954/.0049$223', `dc:subject ${inScheme('954.0049', 'DDC')}`],
    ['655  7$aDataset$2dct', `dc:type ${inScheme('Dataset', 'DCMIType')}`],
    ['041 1 $aspacat$heng', 'dc:language spa', 'dc:language cat'],
    ['020   $a843760494X (rúst.) :$c900', 'dc:identifier 843760494X^^local:ISBN'],
    ['044   $ces-ct', 'dcterms:spatial ES-CT^^dcterms:ISO3166'],
    ['033 00$a195410--', 'dcterms:temporal 1954-10'],
    ['033 01$a195410171930-0700.', 'dcterms:temporal 1954-10-17T19:30-07:00'],
    ['033 01$a195410171930', 'dcterms:temporal 1954-10-17T19:30'],
    ['050 00$aQA76$b.P9$aZ699', `dc:subject ${inScheme('QA76 .P9', 'LCC')}`, `dc:subject ${inScheme('Z699', 'LCC')}`],
    ['060 00$aW1$aWB 102', `dc:subject ${inScheme('W1', 'NLM')}`, `dc:subject ${inScheme('WB 102', 'NLM')}`],
    ['080   $a94$x(460)$x(091)', `dc:subject ${inScheme('94(460)(091)', 'UDC')}`],
    ['024 2 $aM571100511', 'dc:identifier M571100511^^local:ISMN'],
    ['024 8 $aX1', 'dc:identifier X1'],
    ['526 0 $aLectura$xStaff only', 'dc:description Lectura'],
    ['583 1 $aDigitized$xStaff only$zin part', 'dc:description Digitized in part'],
    ['856 40$uhttps://example.org/a$qtext/html', 'dc:format text/html', 'dc:identifier https://example.org/a'],
    ['856 42$uhttps://example.org/cover$qimage/jpeg', 'dc:relation https://example.org/cover'],
    ['856 43$uhttps://example.org/ch1$qtext/html', 'dcterms:hasPart https://example.org/ch1'],
    ['856 44$uhttps://example.org/ch1', 'dcterms:hasPart https://example.org/ch1'],
    ['502   $aTesis.', 'dc:description Tesis.'],
    ['506   $aLibre.', 'dcterms:accessRights Libre.'],
    ['541 0 $aA private donor'],
    ['856 42$uhttps://example.org/review/', 'dc:relation https://example.org/review/'],
    ['008 200214s2020    sp a          000 0 spa d', 'dcterms:issued 2020', 'dc:language spa'],
    ['008 200214q19uu    sp a          000 0 ||| d'],
    ['100 1 $aRoca, E.$d1950-', 'dc:creator Roca, E., 1950-'],
    ['100 0 $aJuan Carlos$bI$cRey de España', 'dc:creator Juan Carlos I, Rey de España'],
    [
      '710 2 $aUniversidad de Alba$bDepartamento de Historia',
      'dc:creator Universidad de Alba. Departamento de Historia',
    ],
    ['610 24$aEspaña$bEjército$xHistoria', 'dc:subject España. Ejército -- Historia'],
    ['502   $bTesis doctoral$cUniversidad de Alba$d2010', 'dc:description Tesis doctoral, Universidad de Alba, 2010'],
    ['505 00$tUno$rGil$tDos', 'dcterms:tableOfContents Uno / Gil -- Dos'],
    ['700 12$aSoler, Ana$tPoemas', 'dcterms:hasPart Soler, Ana. Poemas'],
    ['700 1 $iAdaptación de:$aSoler, Ana', 'dc:relation Adaptación de: Soler, Ana'],
    ['700 1 $aMora$ecoaut.', 'dc:creator Mora'],
    ['700 1 $aPaz$eautores', 'dc:creator Paz'],
    ['700 1 $aFont$eant. poseedor', 'dcterms:provenance Font'],
    ['590   $aNo prestar', 'local:description.private No prestar'],
    ['546   $aspa', 'dc:language spa'],
    ['546   $aTexto en español y portugués', 'dc:description Texto en español y portugués'],
    ['690   $ariego', 'dc:subject riego'],
    ['662   $aEspaña$dBéjar', 'dcterms:spatial España -- Béjar'],
    ['751   $aBéjar', 'dcterms:spatial Béjar'],
    ['250   $a2ª ed. rev.', 'dc:description 2ª ed. rev.'],
    ['017   $aS 123-1998', 'dc:identifier S 123-1998^^local:legalDeposit'],
    [
      '773 0 $tRevista$gVol. 12, p. 45-67$x0000-0019',
      'dcterms:bibliographicCitation Revista, Vol. 12, p. 45-67',
      'dcterms:isPartOf Revista',
      'dcterms:isPartOf 0000-0019^^local:ISSN',
    ],
    ['856 41$3Índice$uhttps://hdl.handle.net/9/toc$qtext/html', 'dc:relation https://hdl.handle.net/9/toc'],
    ['260   $c2004, cop. 2003', 'dcterms:created 2004', 'dcterms:issued 2004', 'dcterms:dateCopyrighted 2003'],
    ['264  1$c[2004] ©2003.', 'dcterms:created 2004', 'dcterms:issued 2004', 'dcterms:dateCopyrighted 2003'],
    ['260   $c1994 (imp. 1995)', 'dcterms:created 1994', 'dcterms:issued 1994'],
    ['260   $c1987 [i.e. 1988]$g(1992 imp.)', 'dcterms:created 1988', 'dcterms:created 1992', 'dcterms:issued 1988'],
    ['260   $c1980, 1995', 'dcterms:created 1980, 1995', 'dcterms:issued 1980, 1995'],
    ['260   $c[s.a.]'],
    ['880   $6260-01/(2/r$c\u202a2000\u202c.', 'dcterms:created 2000', 'dcterms:issued 2000'],
    ['245 10$a<<Los>> molinos de <<Alba>>', 'dc:title Los molinos de <<Alba>>'],
    ['100 1 $aRoca, Eva <<de la>>', 'dc:creator Roca, Eva de la'],
    [
      '650  0$aIce$0(DLC)sh 85063950',
      'dc:subject [rdf:value Ice; dcam:memberOf <dcterms:LCSH>; http://www.w3.org/2002/07/owl#sameAs <http://id.loc.gov/authorities/subjects/sh85063950>]',
    ],
    [
      '100 1 $aRoca$0https://a.example/1$1https://b.example/1',
      'dc:creator [rdf:value Roca; http://www.w3.org/2002/07/owl#sameAs <https://b.example/1>; rdfs:seeAlso <https://a.example/1>]',
    ],
    ['100 1 $aRoca$0(Local)17', 'dc:creator Roca'],
    ['880 10$6245-01/(2$a\u200fספר :\u200f$b\u200fשני.', 'dc:title ספר : שני'],
  ]
  for (const [field, ...expected] of cases) {
    it(`reads ${field}`, async () => assert.deepEqual(await convert([field]), expected))
  }

  it('takes the type from the leader', async () => {
    const types = {
      am: ['Text', 'Book'],
      aa: ['Text', 'Article'],
      mm: ['Software'],
      km: ['Image'],
      jm: ['Sound'],
      pc: ['Collection'],
      tc: ['Text', 'Collection'],
    }
    for (const [kind, expected] of Object.entries(types)) {
      const { statements } = await readAll(iso2709([], { leader: `n${kind} a` }), 'marc')
      assert.deepEqual(
        statements.map(({ object }) => object.value),
        expected,
      )
    }
  })

  for (const [leader, field, ...types] of [
    ['am', '502   $aTesis (Doctor en Historia)--Universidad de Alba, 2010.', 'Text', 'Doctoral thesis'],
    ['tm', '502   $aThesis (Ph. D.)--Alba University', 'Text', 'Doctoral thesis'],
    ['am', '502   $aTesis para el grado de Maestría, dirigida por el Dr. Gil', 'Text', 'Master thesis'],
    ['am', '502   $bTrabajo fin de grado', 'Text', 'Bachelor thesis'],
    ['am', '502   $aTesis-Universidad de Alba', 'Text', 'Thesis'],
    ['aa', '773 0 $tPozos$z843760494X', 'Text', 'Part of book or chapter of book'],
    ['am', '655  7$ainfo:eu-repo/semantics/article', 'info:eu-repo/semantics/article', 'Text'],
    ['mm', '008 050101s2005    sp      o  a        spa d', 'Dataset'],
  ]) {
    it(`finds the type of ${leader} with ${field}`, async () => {
      const { statements } = await readAll(iso2709([field], { leader: `n${leader} a` }), 'marc')
      const found = statements.filter(({ predicate }) => predicate.value.endsWith('/type'))
      assert.deepEqual(
        found.map(({ object }) => object.value),
        types,
      )
    })
  }

  it('warns when 008 and the imprint give different years', async () => {
    const warned = async (dates, imprint) => codes(await read([`008 100816${dates}sp`, `260   $c${imprint}`]))
    assert.deepEqual(await warned('r18732010', '2010.'), ['two-years-of-issue'])
    assert.deepEqual(await warned('s2010    ', '[2010?]'), [])
    assert.deepEqual(await warned('q18001899', '[ca. 1850]'), [])
    assert.deepEqual(await warned('s2000    ', '5760'), [])
  })

  it('gives an 880 the role of its partner', async () => {
    assert.deepEqual(await convert(['700 1 $6880-02$aYi$etr.', '880 1 $6700-02$a李']), [
      'dc:contributor Yi',
      'dc:contributor 李',
    ])
  })

  it('names a record by its Handle or DOI, else under a base by its control number', async () => {
    const subject = async (...fields) =>
      (await read(['001 b7', ...fields], { base: 'https://example.org/' })).records[0].subject.value
    assert.equal(await subject('856 4 $uhttps://example.org/portal'), 'https://example.org/b7')
    assert.equal(await subject('020   $a843760494X'), 'https://example.org/b7')
    assert.equal(
      await subject('856 40$uhttps://example.org/a', '024 7 $a10366/1$2hdl'),
      'http://hdl.handle.net/10366/1',
    )
  })

  it('counts what it does not map', async () => {
    const { diagnostics } = await read(['245 10$aA$cB', '999   $ax', '999   $ay', '264  3$aC'])
    assert.deepEqual(
      diagnostics.map(({ params, place }) => [params.tag, params.count, place.field]),
      [
        ['245$c', 1, '245'],
        ['999', 2, '999'],
        ['264', 1, '264'],
      ],
    )
  })

  it('follows --map', async () => {
    const map = [
      { field: '001', property: 'dc:identifier' },
      { field: '245$c', property: 'dc:description' },
      { field: '590', drop: true },
      { field: '245$b', drop: true },
      { field: '520', language: 'es' },
      { field: '999', drop: true },
    ]
    const result = await read(['001 b7', '245 10$aA :$bx /$cGil.', '520   $aB', '590   $ax', '999   $ay$91'], { map })
    assert.deepEqual(lines(result.records[0]), [
      'dc:title A',
      'dc:description Gil',
      'dcterms:abstract B@es',
      'dc:identifier b7',
    ])
    assert.deepEqual(
      result.diagnostics.map(({ problem, params }) => `${problem.code} ${params.written}`),
      ['245', '590', '999'].map((tag) => `dropped-by-map ${tag}`),
    )
  })

  it('counts the values that --map drops, and not their sources', async () => {
    const { diagnostics } = await read(['245 10$aA', '655  7$aMaps$2local'], { map: [{ field: '655', drop: true }] })
    assert.deepEqual(
      diagnostics.map(({ params }) => params),
      [{ written: '655', count: 1 }],
    )
  })

  it('lists the fields of a property', () => {
    assert.deepEqual(marcFieldsOf(DCTERMS + 'issued'), ['008/07-10', '260', '264'])
    assert.deepEqual(marcFieldsOf(DCTERMS + 'title'), ['245'])
  })
})

describe('a user’s crosswalk', () => {
  it('replaces the built-in one, as a spreadsheet program saves it', async () => {
    const crosswalk = scratchFile(
      'table.csv',
      '\ufeffProperty;Field;Subfields\r\nTítulo;245;$a\r\ndc:identifier;20;a\r\ndrop;9XX\r\n',
    )
    const result = await read(['020   $a1', '100 1 $aGil', '245 10$aA', '950   $ax'], { crosswalk })
    assert.deepEqual([lines(result.records[0]), codes(result)], [['dc:identifier 1', 'dc:title A'], ['unmapped-tag']])
  })

  it('may be a copy of the built-in one', async () => {
    const [copied, usual] = await Promise.all(
      [{ crosswalk: 'data/marc-crosswalk.csv' }, {}].map((settings) =>
        readFile('examples/books.mrc', 'marc', settings),
      ),
    )
    assertSameGraph(copied.statements, usual.statements)
  })

  for (const [column, row] of Object.entries({
    field: '2450,a,,title',
    subfields: '245,z-a,,title',
    when: '245,a,ind3=1,title',
    property: '245,a,,zzz',
    form: '245,a,,title,,loud',
  })) {
    it(`is refused for a mistake under ${column}`, async () => {
      const crosswalk = scratchFile('table.csv', `field,subfields,when,property,scheme,form\n${row}\n`)
      await assert.rejects(read([], { crosswalk }), {
        code: 'bad-crosswalk',
        message: new RegExp(`:2: .* column ${column} `),
      })
    })
  }
})
