// The cases of rule-cases.ts for openaire4, on the RDF that the oai_openaire reader gives.

const coar = (path) => `<http://purl.org/coar/${path}>`
const [THESIS, ARTICLE] = [coar('resource_type/c_db06'), coar('resource_type/c_6501')]
const [OPEN, EMBARGOED] = [coar('access_right/c_abf2'), coar('access_right/c_f1cf')]
const [FUNDING, FUNDER, AWARD] = ['funding', 'funder', 'identifier'].map((name) => `<http://schema.org/${name}>`)
const CONFERENCE_DATE = '<http://namespace.openaire.eu/schema/oaire/citationConferenceDate>'
const embargo = { 'dcterms:accessRights': EMBARGOED, 'dcterms:dateAccepted': '"2020"', 'dcterms:available': '"2022"' }

const rule = (severity, passes, fails) => ({ severity, passes: [passes], fails: [fails] })
const needs = (severity, property) => rule(severity, {}, { [property]: '' })
const takes = (severity, property, good, bad) => rule(severity, { [property]: good }, { [property]: bad })

export const openaire4 = {
  record: {
    'dc:title': '"Ríos"@es',
    'dc:creator': '"Roca, Ana"',
    'dcterms:issued': '"1998"',
    'dc:type': THESIS,
    'dc:identifier': '"http://hdl.handle.net/10366/1"',
    'dcterms:accessRights': OPEN,
    'dc:language': '"spa"',
    'dc:publisher': '"Ediciones del Río"',
    'dc:description': '"Un estudio"',
    'dc:subject': '"Ríos"',
    'dc:format': '"application/pdf"',
    'dcterms:hasFormat': '"http://example.org/1.pdf"',
    'dcterms:license': '<https://creativecommons.org/licenses/by/4.0/>',
  },
  rules: {
    'title-missing': needs('violation', 'dc:title'),
    'creator-missing': needs('violation', 'dc:creator'),
    'date-missing': needs('violation', 'dcterms:issued'),
    'date-repeated': takes('violation', 'dcterms:issued', '"1998-05"', '"1998", "1999"'),
    'date-format': takes('violation', 'dcterms:issued', '"2000-02-29"', '"1998-05-01T10:00:00Z"'),
    'type-missing': needs('violation', 'dc:type'),
    'type-not-coar': takes('violation', 'dc:type', `${THESIS}, "Tesis"`, '"Tesina"'),
    'identifier-missing': needs('violation', 'dc:identifier'),
    'identifier-not-uri': takes('violation', 'dc:identifier', '"10.1234/a"', '"B-1998"'),
    'access-level-missing': needs('violation', 'dcterms:accessRights'),
    'access-level-not-coar': takes('violation', 'dcterms:accessRights', coar('access_right/c_14cb'), '"free"'),
    'access-level-repeated': takes(
      'violation',
      'dcterms:accessRights',
      OPEN,
      `${OPEN}, ${coar('access_right/c_16ec')}`,
    ),
    'part-missing': takes('violation', 'dckit:missingPart', '', '"date/@dateType"'),
    'part-not-listed': takes('violation', 'dckit:unlistedPart', '', '"<colour>"'),
    'part-repeated': takes('violation', 'dckit:repeatedPart', '', '"<rights>"'),
    'embargo-start-missing': rule('violation', embargo, { ...embargo, 'dcterms:dateAccepted': '' }),
    'embargo-end-missing': rule('violation', embargo, { ...embargo, 'dcterms:available': '' }),
    'funder-missing': takes('violation', FUNDING, `[ ${FUNDER} "EC" ; ${AWARD} "1" ]`, `[ ${AWARD} "1" ]`),
    'award-number-missing': takes('warning', FUNDING, `[ ${FUNDER} "EC" ; ${AWARD} "1" ]`, `[ ${FUNDER} "EC" ]`),
    'project-format': takes(
      'warning',
      'dc:relation',
      '"info:eu-repo/grantAgreement/EC/FP7/1"',
      '"info:eu-repo/grantAgreement/EC"',
    ),
    'version-missing': takes('warning', 'dc:type', `${ARTICLE}, ${coar('version/c_970fb48d4fbd8a85')}`, ARTICLE),
    'language-missing': needs('warning', 'dc:language'),
    'publisher-missing': needs('warning', 'dc:publisher'),
    'description-missing': needs('warning', 'dc:description'),
    'subject-missing': needs('warning', 'dc:subject'),
    'file-missing': needs('info', 'dcterms:hasFormat'),
    'licence-missing': needs('info', 'dcterms:license'),
    'format-missing': needs('info', 'dc:format'),
    'format-not-media-type': takes('info', 'dc:format', '"image/png"', '"PDF"'),
    'language-code': takes('info', 'dc:language', '"ca"', '"Spanish"'),
    'conference-date-format': takes('info', CONFERENCE_DATE, '"2019-10-01 - 2019-10-03"', '"October 2019"'),
  },
}
