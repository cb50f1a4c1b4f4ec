import assert from 'node:assert/strict'
import { run, sheet } from './support.js'

async function write(input, options = {}) {
  const result = await run(input, { to: 'oai_openaire', ...options })
  return {
    ...result,
    text: result.text.replace(/(?:datacite|oaire):|http:\/\/purl.org\/coar\//g, '').replace(/>\s+</g, '><'),
  }
}

describe('writing OpenAIRE 4', () => {
  const cases = {
    'a type and an access right by their labels': [
      {},
      '<resourceType resourceTypeGeneral="literature" uri="resource_type/c_db06">Tesis doctoral<',
      '<rights rightsURI="access_right/c_abf2">Acceso abierto<',
      '<identifier identifierType="HANDLE">http://hdl.handle.net/99999/1<',
      '<creator><creatorName>Zubiri, Ana</creatorName></creator><creator><creatorName>Abad, Pau<',
    ],
    "version 3's type, version and embargo": [
      {
        'dc.type': 'info:eu-repo/semantics/article||info:eu-repo/semantics/acceptedVersion',
        'dc.rights': 'info:eu-repo/semantics/embargoedAccess',
        'dc.date': 'info:eu-repo/date/embargoEnd/2025-01-31',
      },
      'uri="resource_type/c_6501">journal article<',
      '<version uri="version/c_ab4af688f83e57aa">AM<',
      '<date dateType="Available">2025-01-31</date><date dateType="Accepted">2021<',
    ],
    "version 3's projects and identifiers": [
      {
        'dc.relation':
          'info:eu-repo/grantAgreement/EC/FP7/1%2F2/EU//RIOS||info:eu-repo/semantics/altIdentifier/doi/10.1234/a',
      },
      '<funderName>European Commission</funderName><fundingStream>FP7</fundingStream><awardNumber>1/2</awardNumber><awardTitle>RIOS<',
      '<alternateIdentifier alternateIdentifierType="DOI">10.1234/a<',
    ],
    "DSpace's qualifiers": [
      {
        'dc.contributor.advisor': 'Soler, Marc',
        'dc.identifier.isbn': '978-84-376-0494-7',
        'dc.rights': 'openAccess||Atribución 4.0 Internacional',
        'dc.rights.uri': 'http://creativecommons.org/licenses/by/4.0/',
        'dc.relation.ispartof': 'Revista||0378-5955',
        'oaire.citation.startPage': '5',
      },
      'contributorType="Supervisor"><contributorName>Soler, Marc<',
      'alternateIdentifierType="ISBN">978',
      '<licenseCondition uri="http://creativecommons.org/licenses/by/4.0/">Atribución 4.0 Internacional<',
      'relationType="IsPartOf" relatedIdentifierType="ISSN">0378-5955<',
      '<citationTitle>Revista</citationTitle><citationStartPage>5<',
    ],
    'the plain date that is no time of deposit': [
      { 'dc.date.issued': '', 'dc.date': '2019-02-01T10:00:01Z||1998' },
      '<dates><date dateType="Issued">1998</date></dates>',
    ],
  }
  for (const [name, [changes, ...expected]] of Object.entries(cases)) {
    it(`writes ${name}`, async () => {
      const { text, warnings } = await write(sheet(changes))
      for (const part of expected) assert.ok(text.includes(part), `${part} in ${text}`)
      assert.deepEqual(
        warnings.filter((code) => code !== 'unknown-field'),
        [],
      )
    })
  }

  it('reports what it cannot hold, and what it lacks', async () => {
    const changes = {
      'dc.type': 'Presentación||Fotografía',
      'dc.rights': '',
      'dc.relation': 'Serie A',
      'dc.contributor.illustrator': 'Mora, Inés',
      'dcterms:provenance': 'Donación',
    }
    const { text, findings } = await write(sheet(changes))
    assert.ok(text.includes('uri="resource_type/c_c94f">conference output<'))
    assert.deepEqual(findings.map(({ code, path = '' }) => `${code} ${path.replace(/.*[/:]/, '')}`).sort(), [
      'broader-type-written type',
      'field-not-held provenance',
      'field-not-held relation',
      'field-not-held type',
      'mandatory-field-not-written ',
      'qualifier-not-held contributor.illustrator',
    ])
  })

  it("keeps DSpace's notes for staff out", async () => {
    const { text } = await write(sheet({ 'dc.description.provenance': 'Submitted by ana@example.org' }))
    assert.doesNotMatch(text, /ana@/)
  })

  it('looks up linked values and refinements in the graph', async () => {
    const content = `@prefix dc: <http://purl.org/dc/elements/1.1/> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
      <http://example.org/1> dc:title "A" ; <http://example.org/author> <https://orcid.org/0000-0002-1825-0097> .
      <https://orcid.org/0000-0002-1825-0097> rdfs:label "Zubiri, Ana" .
      <http://example.org/author> rdfs:subPropertyOf dc:creator .`
    const { text } = await write({ name: 'a.ttl', content })
    assert.ok(
      text.includes('<creatorName>Zubiri, Ana</creatorName><nameIdentifier nameIdentifierScheme="ORCID">https:'),
    )
    assert.ok(text.includes('<identifier identifierType="URL">http://example.org/1<'))
  })
})
