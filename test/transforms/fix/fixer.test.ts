import assert from 'node:assert/strict'
import { RecordGraph } from '../../../src/model/graph.js'
import { DC } from '../../../src/model/namespaces.js'
import { DEFAULT_PREFERENCES } from '../../../src/model/value-preferences.js'
import { translate } from '../../../src/support/message.js'
import { Fixer } from '../../../src/transforms/fix/fixer.js'
import { Hierarchy } from '../../../src/vocabulary/hierarchy.js'
import { linesOf, recordOf, recordWith } from '../value-records.js'

function fix(record, { dateOrder, ...preferences } = {}) {
  const fixer = new Fixer({
    preferences: { ...DEFAULT_PREFERENCES, ...preferences },
    dateOrder,
    hierarchy: new Hierarchy().with(record.declarations),
  })
  const diagnostics = []
  const fixed = fixer.fix(record, (diagnostic) => diagnostics.push(diagnostic))
  return { fixed, diagnostics, suggestion: fixer.suggest(record.statements[0], new RecordGraph(record)) }
}

/** @param changes each value with what it becomes; `left` are those that stay */
function mends(title, property, changes, left, settings) {
  it(title, () => {
    const expected = { ...changes, ...Object.fromEntries(left.map((value) => [value, value])) }
    const actual = Object.keys(expected).map((value) => {
      const { fixed, suggestion } = fix(recordWith([[property, value]]), settings)
      const after = fixed.statements.map(({ object }) => object.value).join('||')
      // A controlled type is suggested in place of a name, and added beside it.
      const added = settings?.types === 'eu-repo' && after.includes('||')
      if (added) assert.ok(after.split('||').includes(suggestion))
      else if (after !== value) assert.equal(suggestion, after)
      return [value, after]
    })
    assert.deepEqual(Object.fromEntries(actual), expected)
  })
}

const fixesTo = (before, after, settings) =>
  assert.deepEqual(linesOf(fix(recordOf(before), settings).fixed), linesOf(recordOf(after)))

describe('fixing dates', () => {
  mends(
    'reads month names in five languages',
    'dc:date',
    {
      'December 2024': '2024-12',
      'Aug. 6th, 1945': '1945-08-06',
      '1918 March 12': '1918-03-12',
      '12-Mar-1918': '1918-03-12',
      'lunes, 2 de abril de 2001': '2001-04-02',
      "1r d'octubre del 2017": '2017-10-01',
      'març de 1998': '1998-03',
      '25 de Março de 1974': '1974-03-25',
      '1er août 1914': '1914-08-01',
    },
    [
      'des de 1998',
      'dès 1998',
      'April 18',
      '12-Mar-18',
      '31 April 2001',
      'primavera de 1998',
      'May 1998-',
      'May 1998-01',
      'March-April 2001',
      'unknown',
    ],
  )

  mends(
    'reads numbers that have one reading',
    'dc:date',
    {
      '10/23/1935': '1935-10-23',
      '23.10.1935': '1935-10-23',
      '4/4/2001': '2001-04-04',
      '1935-1-05': '1935-01-05',
      '2001/03/04': '2001-03-04',
      20010304: '2001-03-04',
      '05/1999': '1999-05',
      '1999/05': '1999-05',
      '1999-05-00': '1999-05',
      '1999.': '1999',
    },
    [
      '03/04/2001',
      '23/10/35',
      '2001/02',
      '1972-3',
      '1998-99',
      '2023-02-30',
      '36526',
      '1999-00-05',
      'info:eu-repo/date/embargoEnd/2030-01-01',
    ],
  )

  mends('follows the date order', 'dc:date', { '03/04/2001': '2001-03-04', '23/10/1935': '1935-10-23' }, ['03/04/01'], {
    dateOrder: 'mdy',
  })
  mends('follows the other date order', 'dc:date', { '03/04/2001': '2001-04-03' }, [], { dateOrder: 'dmy' })

  mends(
    'keeps a time that has a zone',
    'dc:date',
    {
      '2008-06-19 17:55:27': '2008-06-19',
      '2008-06-19 17:55:27 +0200': '2008-06-19T17:55:27+02:00',
      'Tue, 15 Nov 1994 08:12:31 GMT': '1994-11-15T08:12:31Z',
      '6/19/2008 5:55 PM UTC': '2008-06-19T17:55Z',
    },
    ['2008-06-19T17:55:27Z', '2008-06-19 25:00'],
  )
  mends('drops times for a profile without them', 'dcterms:issued', { '2008-06-19T23:55:27-05:00': '2008-06-19' }, [], {
    times: false,
  })

  mends(
    'writes in EDTF what it says exactly',
    'dc:date',
    {
      '1960s': '196X',
      'década de 1900': '190X',
      '1960-1969': '1960/1969',
      'de mayo de 1960 a junio de 1961': '1960-05/1961-06',
      'ca. 1890': '1890~',
      'c. 1890?': '1890%',
      'ca. 1998-02': '1998-02~',
      '1917 or 1918': '[1917,1918]',
      '196-': '196X',
    },
    [
      '1900s',
      'c1890',
      'ca. 1910-11',
      'ca. 1890s',
      '1960-1969?',
      '1969-1960',
      '1958-10-1958',
      '1958-10-1959',
      'early 1960s',
      '1984?',
      '[1960]',
      '1985/..',
      '2001-21',
    ],
  )
  mends('writes a span of validity as a Period', 'dcterms:valid', { '1960-1969': 'start=1960; end=1969;' }, [
    'start=1960; end=1969',
  ])
  mends('splits dates only', 'dc:date', { '1975; April 1976;': '1975||1976-04' }, ['1975; reprinted 1980'])

  mends(
    'reads the dates of catalogues and inventories',
    'dc:date',
    {
      '[2004?]': '2004?',
      '[ca. 1960]': '1960~',
      '[196-]': '196X',
      '[1960-1969]': '1960/1969',
      '[1971 o 1972]': '[1971,1972]',
      '1.998': '1998',
      '\u202a2000\u202c': '2000',
    },
    ['[1985]', '[1960..1969]', '[201-?]', 'Siglo XIX', '3.500', '[s.f.]'],
  )

  it('suggests, but does not write, a reading that adds something', () => {
    assert.equal(fix(recordWith([['dc:date', 'Siglo XIX']])).suggestion, '18XX')
    assert.equal(fix(recordWith([['dc:date', '[201-?]']])).suggestion, '201X?')
    assert.equal(fix(recordWith([['dc:date', 'ca. 1890s']])).suggestion, '1890~/1899~')
  })

  it('warns of an ambiguous date and suggests nothing', () => {
    const {
      diagnostics: [warning],
      suggestion,
    } = fix(recordWith([['dc:date', '03/04/2001']]))
    assert.equal(warning.problem.severity, 'warning')
    assert.match(translate(warning.problem.text, 'en', warning.params), /2001-04-03 or 2001-03-04.*--date-order/)
    assert.equal(suggestion, undefined)
  })

  it('keeps a value within its datatype', () => {
    fixesTo(
      ':a dc:date "May 1999"^^xsd:date, "1960-1969"^^dcterms:W3CDTF, "2001-01-01T10:00:00"^^xsd:dateTime; dc:coverage "1960s"^^dcterms:Period, "1960s".',
      ':a dc:date "1999-05"^^xsd:gYearMonth, "1960-1969"^^dcterms:W3CDTF, "2001-01-01T10:00:00"^^xsd:dateTime; dc:coverage "start=1960; end=1969;"^^dcterms:Period, "1960s".',
    )
  })
})

describe('fixing languages, formats, types and rights', () => {
  mends(
    'splits a list only if every part is certainly a language',
    'dc:language',
    {
      'spa, eng': 'spa||eng',
      'es/en': 'spa||eng',
      'ES, FR': 'spa||fra',
      'en_US,fre+ger': 'eng||fra||deu',
      'English, French, and Mandarin Chinese': 'eng||fra||cmn',
      'Català i castellà.': 'cat||spa',
      'spa, eng; fre': 'spa||eng||fra',
      'Greek, Modern (1453-)': 'ell',
    },
    ['spa, etc', 'spa, other', 'English, Old', 'Arabic, Egyptian', 'Norwegian, Nynorsk', 'pt/BR', 'fr, CA', 'n/a'],
  )

  mends(
    'gives languages their ISO 639-3 code',
    'dc:language',
    {
      English: 'eng',
      Español: 'spa',
      Castellano: 'spa',
      anglès: 'eng',
      Alemão: 'deu',
      néerlandais: 'nld',
      Euskara: 'eus',
      'Mandarin Chinese': 'cmn',
      en_US: 'eng',
      'es-ES': 'spa',
      ca: 'cat',
      fre: 'fra',
      Eng: 'eng',
      'english;eng': 'eng',
      'eng; Spanish': 'eng||spa',
      'No linguistic content.': 'zxx',
    },
    ['spa', 'other', 'NA', 'Cas', 'es-en', 'spa-eng', 'zh-Hant', 'art'],
  )
  mends(
    'writes tags where they are wanted',
    'dc:language',
    { spa: 'es', en_us: 'en-US', Asturiano: 'ast' },
    ['zh-Hant'],
    { languages: 'RFC5646' },
  )
  mends('writes ISO 639-2 where it is wanted', 'dc:language', { French: 'fre' }, ['fra', 'fre'], {
    languages: 'ISO639-2',
  })

  it('puts a declared scheme before the preferences', () => {
    fixesTo(
      ':a dc:language "English"^^dcterms:RFC4646, "es-MX"^^dcterms:RFC4646; dc:coverage "es"^^dcterms:ISO3166.',
      ':a dc:language "en"^^dcterms:RFC4646, "es-MX"^^dcterms:RFC4646; dc:coverage "ES"^^dcterms:ISO3166.',
    )
  })

  mends(
    'mends media types',
    'dc:format',
    {
      'image/jpg': 'image/jpeg',
      'aplicación/pdf': 'application/pdf',
      PDF: 'application/pdf',
      'Image/jp2': 'image/jp2',
      'TIFF; 600 dpi': 'image/tiff||600 dpi',
      'Photograph;': 'Photograph',
    },
    ['text/html; charset=utf-8', '300 p. ; 24 cm', 'mp4', 'PDF/A', 'Text', 'constructor'],
  )
  mends('does not take a medium for a media type', 'dcterms:medium', {}, ['PDF', 'oil; wood'])

  mends(
    'spells DCMI types and flattens nothing',
    'dc:type',
    {
      'Still image;': 'StillImage',
      texto: 'Text',
      Imagen: 'Image',
      Video: 'MovingImage',
      'image; text': 'Image||Text',
      'info:eu-repo/semantics/Article': 'info:eu-repo/semantics/article',
    },
    ['Doctoral thesis', 'info:eu-repo/semantics/article', 'Photograph', 'Text?', 'peerReviewed', 'masterThesis'],
  )
  mends(
    'moves types to the USAL annex',
    'dc:type',
    {
      'info:eu-repo/semantics/doctoralThesis': 'Doctoral thesis',
      articulo: 'Artículo',
      'Article [in journal]': 'Article',
      Sound: 'Audio',
      'Imagen fija': 'Imagen',
    },
    ['Image', 'Text', 'peerReviewed', 'info:eu-repo/semantics/report', 'info:eu-repo/semantics/publishedVersion'],
    { types: 'usal' },
  )
  mends(
    'adds the info:eu-repo type, or completes it',
    'dc:type',
    {
      'Tesis doctoral': 'info:eu-repo/semantics/doctoralThesis||Tesis doctoral',
      masterThesis: 'info:eu-repo/semantics/masterThesis',
      publishedVersion: 'info:eu-repo/semantics/publishedVersion',
    },
    ['Thesis', 'Text'],
    { types: 'eu-repo' },
  )

  mends(
    'mends licence addresses',
    'dc:rights',
    {
      'creativecommons.org/licenses/BY-NC/4.0': 'https://creativecommons.org/licenses/by-nc/4.0/',
      'http://www.creativecommons.org/licenses/by/3.0/es/deed.ca': 'http://creativecommons.org/licenses/by/3.0/es/',
      'https://rightsstatements.org/page/InC/1.0/?language=en': 'http://rightsstatements.org/vocab/InC/1.0/',
    },
    ['http://creativecommons.org/licenses/by/4.0/', 'CC BY 4.0', 'openAccess', 'Free; ask first'],
  )
  mends(
    'gives a named licence its address',
    'dcterms:license',
    {
      'CC BY-SA 4.0': 'https://creativecommons.org/licenses/by-sa/4.0/',
      'Atribución-NoComercial-SinDerivadas 3.0 España': 'https://creativecommons.org/licenses/by-nc-nd/3.0/es/',
    },
    ['CC BY', 'CC BY 5.0', 'CC BY-SA-ND 4.0', 'Attribution 3.0 Atlantis'],
  )
  mends(
    'writes access levels for info:eu-repo',
    'dc:rights',
    { 'Acceso abierto': 'info:eu-repo/semantics/openAccess' },
    ['open'],
    { types: 'eu-repo' },
  )
})

describe('fixing the types of a Spanish repository', () => {
  mends(
    'knows their usual names',
    'dc:type',
    {
      'Artículo de revista': 'info:eu-repo/semantics/article||Artículo de revista',
      TFG: 'info:eu-repo/semantics/bachelorThesis||TFG',
      'Treball final de màster': 'info:eu-repo/semantics/masterThesis||Treball final de màster',
      Images: 'info:eu-repo/semantics/other||Image',
    },
    ['Tesis'],
    { types: 'eu-repo' },
  )
})

describe('fixing text', () => {
  mends(
    'splits packed subjects',
    'dc:subject',
    {
      'Rivers; Dams -- Spain;': 'Rivers||Dams -- Spain',
      'Congress (1st; 1990); R&amp;D': 'Congress (1st; 1990)||R&D',
      'http://example.org/a;http://example.org/b': 'http://example.org/a||http://example.org/b',
    },
    [
      ';',
      'name=Duero; east=-5',
      'http://example.org/a;b',
      '"War; peace"',
      'The dam was built in haste; it failed',
      'This work looks at the rivers of the north; dams are left out.',
    ],
  )
  mends('never splits names', 'dc:creator', {}, ['Roca, Ana; Puig, Pau'])

  mends(
    'mends mojibake and leaves right text',
    'dc:title',
    {
      'HistÃ³ricos': 'Históricos',
      'HistÃƒÂ³ricos': 'Históricos',
      'Itâ€™s SÃO': 'It’s SÃO',
      'INFORMACIÃ“': 'INFORMACIÓ',
      'voilÃ\u00a0': 'voilà',
      'ReaÃ§Ã£o Ã  luz': 'Reação à luz',
      'Ð\u009cÐ¸Ñ\u0080': 'Мир',
      'Hist&Atilde;&sup3;ricos': 'Históricos',
    },
    ['SÃO PAULO', '“IRMÃ”', '«CAFÉ»', 'PÅ…', '12 Å²', '„Gruß“', '« déjà\u00a0»', '«café»…', 'AMANHÃ\u00a0É'],
  )
  mends(
    'mends entities',
    'dc:title',
    { 'R&amp;amp;D': 'R&D', 'caf&#233; &#x41;': 'café A', '<p>caf&eacute; &lt; tea</p>': '<p>café &lt; tea</p>' },
    ['AT&T; Q&A;', '&#0;', '&nbsp;', '&unknown;'],
  )
  mends('tidies a line', 'dc:title', { ' A  long\n\ttitle\u200b': 'A long title' }, ['10\u00a0km'])
  mends('keeps the paragraphs of prose', 'dcterms:abstract', { 'One.  Two. \n\n\n  Three.': 'One. Two.\n\nThree.' }, [
    'a\nb',
  ])
  mends('keeps the spaces inside an identifier', 'dc:identifier', { 'n  79021164 ': 'n  79021164' }, [])
})

describe('a fixed record', () => {
  it('is the same object if nothing changes', () => {
    const record = recordOf(':a dc:date "2001", "03/04/2001"; dc:title "<b>a  b</b>"^^rdf:HTML; :code "a  b".')
    assert.equal(fix(record).fixed, record)
  })

  it('lists each change with its place, before and after', () => {
    const record = recordWith([
      ['dc:title', 'Fine'],
      ['dc:date', 'May 1999'],
    ])
    const { fixed, diagnostics } = fix(record)
    const [{ problem, params, ...details }] = diagnostics
    assert.deepEqual([diagnostics.length, problem.code, problem.severity], [1, 'fixed-date', 'info'])
    assert.match(translate(problem.text, 'es', params), /«May 1999» pasa a ser «1999-05»/)
    const about = { focus: 'http://example.org/a', path: DC + 'date' }
    assert.deepEqual(details, {
      place: { file: 'test.ttl', line: 2 },
      ...about,
      value: 'May 1999',
      suggestion: '1999-05',
    })
    assert.equal(fixed.statements[1].original, record.statements[1])
  })

  it('shows the changed part of a long value', () => {
    const [{ params }] = fix(recordWith([['dc:description', `${'word '.repeat(99)}HistÃ³ricos`]])).diagnostics
    assert.match(`${params.before} ${params.after}`, /^….*HistÃ³ricos ….*Históricos$/)
  })

  it('has no repeats that the fix made', () => {
    fixesTo(
      ':a dc:language "English", "eng", "en"; dc:subject "a; b"@en, "a"@es.',
      ':a dc:language "eng"; dc:subject "a"@en, "b"@en, "a"@es.',
    )
  })

  it('follows local qualifiers to their element', () => {
    const record = recordOf(
      ':a local:date.accessioned "May 1999".',
      'local:date.accessioned rdfs:subPropertyOf dc:date.',
    )
    assert.equal(fix(record).fixed.statements[0].object.value, '1999-05')
  })

  it('is mended inside value nodes, which are copied for packed values', () => {
    const heading = (node, text) =>
      `:a dc:subject _:${node}. _:${node} rdf:value "${text}"; dcam:memberOf dcterms:LCSH. `
    const { fixed } = fix(recordOf(heading('n', 'Dams; Rivers; Locks') + heading('m', 'Locks')))
    const expected = recordOf(heading('n', 'Dams') + heading('n_s1', 'Rivers') + heading('n_s2', 'Locks'))
    assert.deepEqual(linesOf(fixed).sort(), linesOf(expected).sort())

    const { suggestion, diagnostics } = fix(
      recordOf(':a dc:format _:n. _:n rdf:value "PDF"; dcam:memberOf dcterms:IMT.'),
    )
    assert.deepEqual([suggestion, diagnostics[0].path], ['application/pdf', DC + 'format'])
  })
})
