import { FOAF } from './names.js'

// The closed lists of the OpenAIRE 4.0 schema. Where a value chooses a property, that property is beside it.

const words = (text: string): string[] => text.trim().split(/\s+/)

/** The local refinement of a property that is named after a value: `dc.contributor.dataCurator`. */
export function refinement(property: string, value: string): string {
  return `dc.${property.replace(/^\w+:/, '')}.${value.charAt(0).toLowerCase()}${value.slice(1)}`
}

const refinements = (property: string, values: string): Record<string, string> =>
  Object.fromEntries(words(values).map((value) => [value, refinement(property, value)]))

export const TITLE_TYPES = {
  AlternativeTitle: 'dcterms:alternative',
  TranslatedTitle: 'dc.alternative.translated',
  ...refinements('title', 'Subtitle Other'),
}

export const NAME_TYPES = { Personal: `${FOAF}Person`, Organizational: `${FOAF}Organization` }

export const CONTRIBUTOR_TYPES = {
  Other: 'dc:contributor',
  Supervisor: 'dc.contributor.advisor',
  RightsHolder: 'dcterms:rightsHolder',
  ...refinements(
    'contributor',
    `ContactPerson DataCollector DataCurator DataManager Distributor Editor HostingInstitution Producer ProjectLeader
    ProjectManager ProjectMember RegistrationAgency RegistrationAuthority RelatedPerson Researcher ResearchGroup Sponsor
    WorkPackageLeader`,
  ),
}

export const DATE_TYPES = {
  Issued: 'dcterms:issued',
  Accepted: 'dcterms:dateAccepted',
  Available: 'dcterms:available',
  Created: 'dcterms:created',
  Copyrighted: 'dcterms:dateCopyrighted',
  Submitted: 'dcterms:dateSubmitted',
  Updated: 'dcterms:modified',
  Valid: 'dcterms:valid',
  Collected: 'dc.date.collected',
}

export const RELATION_TYPES = {
  IsPartOf: 'dcterms:isPartOf',
  HasPart: 'dcterms:hasPart',
  IsVersionOf: 'dcterms:isVersionOf',
  HasVersion: 'dcterms:hasVersion',
  References: 'dcterms:references',
  IsReferencedBy: 'dcterms:isReferencedBy',
  Requires: 'dcterms:requires',
  IsRequiredBy: 'dcterms:isRequiredBy',
  IsNewVersionOf: 'dcterms:replaces',
  IsPreviousVersionOf: 'dcterms:isReplacedBy',
  IsVariantFormOf: 'dcterms:isFormatOf',
  ...refinements('hasFormat', 'IsOriginalFormOf'),
  ...refinements('references', 'Cites'),
  ...refinements('isReferencedBy', 'IsCitedBy'),
  ...refinements('source', 'IsDerivedFrom'),
  ...refinements(
    'relation',
    `IsSourceOf IsSupplementTo IsSupplementedBy Continues IsContinuedBy Describes IsDescribedBy HasMetadata IsMetadataFor
    Documents IsDocumentedBy Compiles IsCompiledBy IsIdenticalTo Reviews IsReviewedBy`,
  ),
}

export const IDENTIFIER_TYPES = words('ARK DOI HANDLE PURL URL URN')

export const RELATED_IDENTIFIER_TYPES = words(
  'ARK arXiv bibcode DOI EAN13 EISSN Handle IGSN ISBN ISSN ISTC LISSN LSID PISSN PMID PURL UPC URL URN WOS',
)

export const RELATED_RESOURCE_TYPES = words(
  `Audiovisual Collection DataPaper Dataset Event Image InteractiveResource Model PhysicalObject Service Software Sound
  Text Workflow Other`,
)

export const FUNDER_IDENTIFIER_TYPES = ['ISNI', 'GRID', 'Crossref Funder ID', 'ROR', 'Other']

export const GENERAL_TYPES = ['literature', 'dataset', 'software', 'other research product']

export const OBJECT_TYPES = words('fulltext dataset software other')

/** The 58 of COAR's resource types that the schema takes. */
export const RESOURCE_TYPES = words(
  `c_0640 c_0857 c_1162 c_12cc c_12cd c_12ce c_15cd c_1843 c_186u c_18cc c_18cd c_18cf c_18co c_18cp c_18cw c_18gh c_18hj
  c_18op c_18wq c_18ws c_18ww c_18wz c_2659 c_2df8fbb1 c_2f33 c_3248 c_393c c_3e5a c_46ec c_545b c_5794 c_5ce6 c_6501
  c_6670 c_71bd c_7a1f c_7ad9 c_8042 c_816b c_8544 c_86bc c_8a7e c_93fc c_b239 c_ba08 c_ba1f c_baaf c_bdcc c_beb9 c_c513
  c_c94f c_db06 c_dcae04bc c_ddb1 c_e9a0 c_ecc8 c_efa0 c_f744`,
)

/** A value as a list spells it. */
export function listed(values: readonly string[], text: string): string | undefined {
  const wanted = text.toLowerCase()
  return values.find((value) => value.toLowerCase() === wanted)
}
