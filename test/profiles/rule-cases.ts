import { openaire4 } from './openaire4-cases.js'

// For each built-in profile: a record with no finding, and for each rule the changes to it that pass and that fail.

const many = (count, language = '') =>
  Array.from({ length: count }, (_, index) => `"value ${index}"${language}`).join(', ')
const member = (text, scheme) => `[ rdf:value ${text} ; dcam:memberOf ${scheme} ]`
const headings = (count, language, scheme = 'dcterms:LCSH') =>
  Array.from({ length: count }, (_, index) => member(`"heading ${index}"${language}`, scheme)).join(', ')
const words = (count) => `"${'palabra  '.repeat(count).trim()}"@es`
const semantics = (name) => `"info:eu-repo/semantics/${name}"`
const each = (property, ...objects) => objects.map((object) => ({ [property]: object }))

/** A rule that asks for a property. Each other spelling satisfies it too. */
const required = (severity, property, spellings = [], value = '"text"', also = []) => ({
  severity,
  also,
  fails: [{ [property]: '' }],
  passes: [{}, ...spellings.map((spelling) => ({ [property]: '', [spelling]: value }))],
})

const values = (severity, property, good, bad) => ({
  severity,
  passes: each(property, ...good),
  fails: each(property, ...bad),
})

const GOOD_DATES = [
  '"1998"',
  '"1998-05"@es',
  '"2000-02-29"^^dcterms:W3CDTF',
  '"1998"^^xsd:gYear',
  '[ rdf:value "2024-02-29" ]',
]
const BAD_DATES = ['"1900-02-29"', '"2023-04-31"', '"1998-13"', '"98"', '"1998-5-1"', '"1998\\n"', '"١٩٩٨"', '[]']
const GOOD_FORMATS = ['"Text/HTML; charset=utf-8"', '"application/vnd.ms-excel"', member('"image/png"', 'dcterms:IMT')]
const BAD_FORMATS = ['"aplicación/pdf"', '"image/jpg"', '"PDF"', '"text/html; image/png"']
const GOOD_LANGUAGES = ['"es"', '"fre"', '"en-US"', '"yue"@en', '"ca"^^dcterms:RFC1766']
const BAD_LANGUAGES = ['"Spanish"', '"en_US"', '"sp"']

const EMPTY = { severity: 'violation', passes: [{}], fails: [{ 'dc:title': '""' }, { 'dc:creator': '" "@es' }] }

const IDENTIFIER = values(
  'warning',
  'dc:identifier',
  ['"B-1998", "urn:nbn:es:1"', '<https://doi.org/10.1000/1>', '"http://example.org/a%20b"^^dcterms:URI'],
  ['"B-1998"', '"www.example.org/1", "http://example.org/a b"', '"http://"', '"http://example.org/100%"'],
)

const dc = {
  record: { 'dc:title': '"Ríos"@es' },
  rules: {
    'not-an-element': {
      severity: 'violation',
      passes: [{ 'dcterms:creator': '"Roca, Ana"', 'rdf:type': 'ex:Book' }],
      fails: [{ 'dcterms:issued': '"1998"' }, { 'ex:shelf': '"B"' }],
    },
    'date-format': values(
      'info',
      'dc:date',
      [...GOOD_DATES, '"1998-05-01T10:00Z"'],
      [...BAD_DATES, '"1998-05-01T10:00"'],
    ),
    'language-code': values('info', 'dcterms:language', [...GOOD_LANGUAGES, 'ex:spa'], BAD_LANGUAGES),
    'format-not-media-type': values('info', 'dc:format', GOOD_FORMATS, BAD_FORMATS),
    'type-not-dcmi': values(
      'info',
      'dc:type',
      ['"Text"@en', '"Still Image"', 'dcmitype:Sound'],
      ['"text"', '"Article"'],
    ),
  },
}

/** For each scheme: a property that it qualifies, values that keep it, and values that break it. */
const SCHEME_VALUES = {
  W3CDTF: ['dcterms:issued', ['2000-02-29', '1998-05-01T10:00:05.5+01:00'], ['2100-02-29', '1998-05-01T25:00Z', 'May']],
  Period: [
    'dcterms:temporal',
    ['start=1931; end=1939-04;', 'name=A\\; start=B', 'end = 1939 ;\nname=War', 'scheme=Geological; start=Cambrian'],
    [
      '1931-1939',
      'start=1931; start=1932',
      'start=1931-02-30',
      'begin=1931',
      'start=May; scheme=W3C-DTF',
      'start=',
      '',
    ],
  ],
  Point: ['dcterms:spatial', ['east=-5.66; north=40.96', 'name=Roca'], ['east=5 W', 'north=1; north=2', '40, -5']],
  Box: [
    'dcterms:spatial',
    ['northlimit=43; southlimit=36; units=signed decimal degrees'],
    ['north=43', 'uplimit=high'],
  ],
  URI: ['dcterms:relation', ['https://example.org/ñ', 'urn:isbn:1'], ['example.org', 'http://a b', 'http:/a']],
  ISO3166: ['dcterms:spatial', ['ES', 'ESP', '724', 'ES-CT'], ['Spain', 'es', 'XX', 'ES-ZZ']],
  'ISO639-2': ['dcterms:language', ['fre', 'fra', 'sla', 'qaa'], ['fr', 'yue', 'FRE']],
  'ISO639-3': ['dcterms:language', ['fra', 'yue'], ['fre', 'fr', 'sla']],
  RFC1766: ['dcterms:language', ['en-US', 'x-local'], ['eng', 'en_US', 'es-419']],
  RFC3066: ['dcterms:language', ['es-419', 'ast'], ['spa', 'Spanish']],
  RFC4646: ['dcterms:language', ['zh-Hant-TW'], ['en-', 'spa']],
  RFC5646: ['dcterms:language', ['ca-ES-valencia', 'yue', 'i-klingon'], ['en-US-US', 'zz', 'eng-US']],
  IMT: ['dcterms:format', ['application/pdf'], ['application/pfd', 'pdf']],
  DCMIType: ['dcterms:type', ['StillImage'], ['Photograph']],
}

const inSchemes = (kept) =>
  Object.entries(SCHEME_VALUES).flatMap(([scheme, [property, good, bad]]) =>
    (kept ? good : bad).flatMap((text) => {
      const quoted = JSON.stringify(text)
      return each(property, `${quoted}^^dcterms:${scheme}`, member(quoted, `dcterms:${scheme}`))
    }),
  )

const LCSH = member('"Rivers"', 'dcterms:LCSH')
const YEAR = '"1998"^^dcterms:W3CDTF'
const ADDRESS = '"https://example.org/1"^^dcterms:URI'
const placed = (property, good, bad) => values('warning', property, [good, member('"text"', 'ex:Local')], [bad])

const dcterms = {
  record: { 'dcterms:title': '"Ríos"@es', 'ex:shelf': '"B"' },
  rules: {
    'undefined-term': {
      severity: 'violation',
      passes: [{ 'dcterms:audience': '"Students"', 'ex:Title': '"text"' }],
      fails: [{ 'dc:audience': '"Students"' }, { 'dcterms:Issued': '"1998"' }, { 'dcterms:ispartof': '"Series"' }],
    },
    'undefined-class': values(
      'violation',
      'dcterms:type',
      ['dcmitype:Text', 'ex:text'],
      ['dcmitype:text', 'dcterms:Book'],
    ),
    'undefined-scheme': values('violation', 'dc:subject', [LCSH], [member('"Heart"', 'dcterms:MeSH')]),
    'literal-expected': {
      severity: 'violation',
      passes: [
        { 'dc:identifier': 'ex:1', 'dcterms:creator': 'ex:roca', 'dcterms:identifier': member('"1"@es', 'ex:Local') },
      ],
      fails: [{ 'dcterms:title': 'ex:title' }, { 'dcterms:issued': '[ rdf:value "1998" ]' }],
    },
    'value-breaks-scheme': {
      severity: 'violation',
      passes: [...inSchemes(true), { 'dcterms:issued': '"May"' }],
      fails: [...inSchemes(false), { 'dc:date': '[ rdf:value "May"^^dcterms:W3CDTF ]' }],
    },
    'scheme-misplaced': placed('dc:rights', ADDRESS, YEAR),
    'scheme-misplaced-on-subject': placed('dc:subject', LCSH, YEAR),
    'scheme-misplaced-on-date': placed('dcterms:created', YEAR, LCSH),
    'scheme-misplaced-on-type': placed('dc:type', member('"Text"', 'dcterms:DCMIType'), LCSH),
    'scheme-misplaced-on-format': placed('dc:format', member('"text/html"', 'dcterms:IMT'), YEAR),
    'scheme-misplaced-on-identifier': placed('dcterms:isPartOf', ADDRESS, YEAR),
    'scheme-misplaced-on-language': placed('dc:language', '"spa"^^dcterms:ISO639-2', '"ES"^^dcterms:ISO3166'),
    'scheme-misplaced-on-coverage': placed('dc:coverage', YEAR, LCSH),
    'scheme-misplaced-on-spatial': placed('dcterms:spatial', '"ES"^^dcterms:ISO3166', YEAR),
  },
}

const usal = {
  record: {
    'dc:title': '"Ríos"@es',
    'dcterms:alternative': '"Rivers"@en',
    'dc:creator': '"Roca, Ana"',
    'dc:subject': '"Ríos"@es',
    'dc:description': '"Con mapas"@es',
    'dcterms:abstract': '"Un estudio"@es',
    'dc:publisher': '"Editorial de Ejemplo"',
    'dcterms:created': '"1997"',
    'dcterms:issued': '"1998-05"',
    'dcterms:valid': '"1998"',
    'dc:type': '"Book", "Libro"',
    'dc:format': '"application/pdf"',
    'dcterms:extent': '"120 p."',
    'dcterms:medium': '"papel"',
    'dc:identifier': '"https://example.org/1"',
    'dc:language': '"spa"',
    'dc:rights': '"(c) Ana Roca"',
    'dcterms:accessRights': '"Libre"',
    'dcterms:license': '"https://creativecommons.org/licenses/by/4.0/"',
    'dcterms:rightsHolder': '"Roca, Ana"',
  },
  rules: {
    'title-missing': required('violation', 'dc:title', ['dcterms:title'], '"text"', ['alternative-without-title']),
    'creator-missing': required('violation', 'dc:creator', ['dcterms:creator'], 'ex:roca'),
    'type-missing': required('violation', 'dc:type', ['dcterms:type'], '"Master thesis"'),
    'identifier-missing': required('violation', 'dc:identifier', ['dcterms:identifier'], '"urn:isbn:1"'),
    'created-missing': required('violation', 'dcterms:created'),
    'issued-missing': required('violation', 'dcterms:issued'),
    'date-missing': {
      severity: 'violation',
      passes: [{}],
      fails: [{ 'dcterms:created': '', 'dcterms:issued': '', 'dcterms:valid': '' }],
      also: ['created-missing', 'issued-missing', 'valid-missing'],
    },
    'value-empty': EMPTY,
    'alternative-without-title': required('violation', 'dc:title', ['dcterms:title'], '"text"', ['title-missing']),
    'date-format': values('violation', 'dcterms:issued', GOOD_DATES, [
      ...BAD_DATES,
      '"1998-05-01T10:00:00Z"',
      '"start=1998"',
    ]),
    'valid-format': values(
      'violation',
      'dcterms:valid',
      [...GOOD_DATES, '"start=1998; end=2001"', '"1998/2001"'],
      BAD_DATES,
    ),
    'date-refinement-unused': {
      severity: 'info',
      passes: [{ 'dc:date': '"1998"', 'dcterms:available': '"1998"', 'dcterms:modified': '"1999"' }],
      fails: ['dateAccepted', 'dateCopyrighted', 'dateSubmitted'].map((name) => ({ [`dcterms:${name}`]: '"1998"' })),
    },
    'type-not-in-annex': values(
      'violation',
      'dc:type',
      ['"Article"@en, "Artículo"@es, "peerReviewed"', '"Trabajo fin de carrera"', member('"Video"', 'ex:Local')],
      ['"peerReviewed"', '"Article [in journal]"', '"article", "Text"'],
    ),
    'type-in-one-language': values(
      'warning',
      'dc:type',
      ['"Audio"', '"Bachelor thesis"', '"Imagen", [ rdfs:label "Image" ]'],
      ['"Book"', '"Libro"@es, "Libro"', '"Book", "Artículo"', '"Book", "Libro", "Letter"'],
    ),
    'too-many-contributors': {
      severity: 'violation',
      passes: [{ 'dc:contributor': many(3), 'dcterms:creator': many(4) }],
      fails: [{ 'dc:contributor': many(3), 'dcterms:contributor': 'ex:roca' }],
    },
    'too-many-subjects': values('violation', 'dc:subject', [`${many(9, '@es')}, ${many(9, '@en')}`], [many(19)]),
    'too-many-spanish-subjects': values(
      'violation',
      'dc:subject',
      [many(10)],
      [`${many(7, '@es-ES')}, ${headings(3, '@es')}`],
    ),
    'too-many-english-subjects': values('violation', 'dc:subject', [many(9, '@en')], [many(10, '@en')]),
    'too-many-spanish-headings': values(
      'violation',
      'dc:subject',
      [headings(4, '@es', 'dcterms:DDC')],
      [headings(4, '@es', 'ex:Local')],
    ),
    'too-many-english-headings': values(
      'violation',
      'dc:subject',
      [`${headings(3, '@en')}, ${headings(3, '@es')}`],
      [headings(4, '@en')],
    ),
    'subject-language': values(
      'warning',
      'dc:subject',
      ['"Ríos"', '"Ríos"@spa', 'ex:rivers'],
      ['"Jõed"@est', headings(1, '@fr')],
    ),
    'udc-used': values('warning', 'dc:subject', [LCSH], [member('"556"', 'dcterms:UDC'), '"556"^^dcterms:UDC']),
    'abstract-too-long': values(
      'violation',
      'dcterms:abstract',
      [words(260)],
      [words(261), `"${'a '.repeat(260)}a"`, `[ rdf:value ${words(300)} ]`],
    ),
    'abstract-language': values('warning', 'dcterms:abstract', ['"A study"@en-GB', '"Un estudio"'], ['"Un estudi"@ca']),
    'language-code': values(
      'violation',
      'dc:language',
      ['"yue"', '"eus"@es', '[ rdf:value "cat" ]'],
      ['"es"', '"Spanish"', '"baq"'],
    ),
    'language-code-outdated': values('info', 'dc:language', ['"fra"'], ['"fre"', '"ger"', '"scr"']),
    'format-not-media-type': values(
      'warning',
      'dc:format',
      [...GOOD_FORMATS, '"image/sid"', '"audio/mp3"'],
      BAD_FORMATS,
    ),
    'medium-is-media-type': values(
      'violation',
      'dcterms:medium',
      ['"óleo/lienzo"'],
      ['"image/jpg"', member('"PDF"', 'dcterms:IMT')],
    ),
    'extent-spacing': values(
      'info',
      'dcterms:extent',
      ['"folio"', '"30x40 cm"', '"p. 12"'],
      ['"640KB"', '"1,5MB"', '"p.12"'],
    ),
    'identifier-not-uri': IDENTIFIER,
    'license-not-uri': values('info', 'dcterms:license', ['<https://example.org/licence>'], ['"CC BY 4.0"']),
    'audience-used': {
      severity: 'info',
      passes: [{}],
      fails: ['audience', 'mediator', 'educationLevel'].map((name) => ({ [`dcterms:${name}`]: '"Students"' })),
    },
    'subject-missing': required('warning', 'dc:subject', ['dcterms:subject']),
    'description-missing': {
      severity: 'warning',
      passes: [{ 'dc:description': '' }],
      fails: [{ 'dc:description': '', 'dcterms:abstract': '' }],
      also: ['abstract-missing'],
    },
    'abstract-missing': required('warning', 'dcterms:abstract'),
    'publisher-missing': required('warning', 'dc:publisher', ['dcterms:publisher']),
    'alternative-missing': required('info', 'dcterms:alternative'),
    'format-missing': required('info', 'dc:format', ['dcterms:format'], '"text/html"'),
    'extent-missing': required('info', 'dcterms:extent'),
    'medium-missing': required('info', 'dcterms:medium'),
    'language-missing': required('info', 'dc:language', ['dcterms:language'], '"cat"'),
    'rights-missing': required('info', 'dc:rights', ['dcterms:rights']),
    'access-rights-missing': required('info', 'dcterms:accessRights'),
    'license-missing': required('info', 'dcterms:license'),
    'rights-holder-missing': required('info', 'dcterms:rightsHolder'),
    'valid-missing': required('info', 'dcterms:valid'),
  },
}

const EMBARGO = '"info:eu-repo/date/embargoEnd/2030-01-31"'

const harvested = {
  record: {
    'dc:title': '"Ríos"@es',
    'dc:creator': '"Roca, Ana"',
    'dc:subject': '"Ríos"@es',
    'dc:description': '"Un estudio"@es',
    'dc:publisher': '"Editorial de Ejemplo"',
    'dc:date': '"1998"',
    'dc:type': semantics('book'),
    'dc:format': '"application/pdf"',
    'dc:identifier': '"https://example.org/1"',
    'dc:language': '"spa"',
    'dc:rights': semantics('openAccess'),
  },
  rules: {
    'title-missing': required('violation', 'dc:title', ['dcterms:title', 'dcterms:alternative']),
    'creator-missing': required('violation', 'dc:creator', ['dcterms:creator']),
    'type-missing': required('violation', 'dc:type', ['dcterms:type'], '<info:eu-repo/semantics/article>'),
    'identifier-missing': required('violation', 'dc:identifier', ['dcterms:identifier'], '"urn:isbn:1"'),
    'date-missing': {
      ...required('violation', 'dc:date', ['dcterms:issued', 'dcterms:dateAccepted'], '"1998"'),
      fails: each('dc:date', '', EMBARGO),
    },
    'value-empty': EMPTY,
    'date-format': values('violation', 'dcterms:issued', [...GOOD_DATES, EMBARGO], BAD_DATES),
    'date-has-time': values('warning', 'dcterms:available', GOOD_DATES, ['"1998-05-01T10:00:00Z"']),
    'embargo-end-format': values(
      'violation',
      'dcterms:available',
      [EMBARGO],
      [EMBARGO.replace('01-31', '02-31'), EMBARGO.replace('-01-31', '')],
    ),
    'type-not-eu-repo': values(
      'violation',
      'dc:type',
      [`"Libro", ${semantics('book')}@en`],
      ['"Book"', semantics('Book'), semantics('draft')],
    ),
    'eu-repo-term-unknown': values(
      'warning',
      'dcterms:type',
      [semantics('publishedVersion'), '"Libro"'],
      [semantics('published')],
    ),
    'identifier-not-uri': IDENTIFIER,
    'subject-missing': required('warning', 'dc:subject', ['dcterms:subject']),
    'description-missing': required('warning', 'dc:description', ['dcterms:abstract', 'dcterms:tableOfContents']),
    'format-missing': required('info', 'dc:format', ['dcterms:extent', 'dcterms:medium']),
    'language-missing': required('info', 'dc:language', ['dcterms:language'], '"cat"'),
    'format-not-media-type': values('info', 'dc:format', GOOD_FORMATS, BAD_FORMATS),
    'language-code': values('info', 'dc:language', GOOD_LANGUAGES, BAD_LANGUAGES),
  },
}

const driver = {
  record: harvested.record,
  rules: {
    ...harvested.rules,
    'publisher-missing': required('info', 'dc:publisher', ['dcterms:publisher']),
    'rights-missing': required('info', 'dc:rights', ['dcterms:license', 'dcterms:accessRights']),
  },
}

const project = (rest) => `"info:eu-repo/grantAgreement/${rest}"`

const openaire = {
  record: { ...harvested.record, 'dc:contributor': '"Vidal, Pau"', 'dc:source': '"Actas"', 'dc:coverage': '"Duero"' },
  rules: {
    ...harvested.rules,
    'version-4-record': {
      severity: 'warning',
      also: ['type-not-eu-repo'],
      passes: [{ 'dc:type': `${semantics('book')}, <http://purl.org/coar/resource_type/c_2f33>` }],
      fails: [{ 'dc:type': '<http://purl.org/coar/resource_type/c_2f33>' }],
    },
    'access-level-missing': {
      ...required('violation', 'dc:rights', ['dcterms:accessRights'], '<info:eu-repo/semantics/closedAccess>'),
      fails: each('dc:rights', '', '"Open access"', semantics('openaccess')),
    },
    'embargo-end-missing': {
      severity: 'violation',
      passes: [{ 'dc:rights': semantics('embargoedAccess'), 'dcterms:available': EMBARGO }],
      fails: [{ 'dc:rights': semantics('embargoedAccess') }],
    },
    'alternative-identifier-format': values(
      'warning',
      'dc:relation',
      [semantics('altIdentifier/doi/10.9999/a')],
      [
        semantics('altIdentifier/scopus/1'),
        semantics('altIdentifier/10.9999/a'),
        semantics('altIdentifier/issn/0000-0019'),
      ],
    ),
    'reference-format': values(
      'warning',
      'dc:relation',
      [semantics('reference/doi/10.9999/a')],
      [semantics('reference/'), semantics('reference/doi/')],
    ),
    'dataset-format': values(
      'warning',
      'dc:relation',
      [semantics('dataset/doi/10.9999/a')],
      [semantics('dataset/isbn/1')],
    ),
    'several-access-levels': values(
      'violation',
      'dc:rights',
      [`${semantics('openAccess')}, <info:eu-repo/semantics/openAccess>`],
      [`${semantics('openAccess')}, ${semantics('closedAccess')}`],
    ),
    'access-level-unknown': values(
      'violation',
      'dc:rights',
      [`${semantics('openAccess')}, "Open access"`],
      [`${semantics('openAccess')}, ${semantics('embargoAccess')}`],
    ),
    'project-format': values(
      'warning',
      'dcterms:isPartOf',
      ['"A series"', project('EC/H2020/1'), project('EC/H2020/1/EU//RIOS')],
      [project('EC/1'), project('EC//1'), project('EC/H2020/1/EU')],
    ),
    'publisher-missing': required('warning', 'dc:publisher', ['dcterms:publisher']),
    'contributor-missing': {
      ...required('info', 'dc:contributor', ['dcterms:contributor']),
      fails: [{ 'dc:contributor': '', 'dcterms:creator': '"Vidal, Pau"' }],
    },
    'source-missing': required('info', 'dc:source', ['dcterms:source']),
    'coverage-missing': required('info', 'dc:coverage', ['dcterms:spatial', 'dcterms:temporal']),
  },
}

export const RULE_CASES = { dc, dcterms, usal, driver, openaire, openaire4 }
