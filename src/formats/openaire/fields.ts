import { RDF } from '../../model/namespaces.js'
import type { ConceptKind } from '../../vocabulary/coar.js'
import * as lists from './lists.js'
import { BIBO, FOAF, OAIRE, SCHEMA } from './names.js'

// The fields of OpenAIRE 4, and the RDF of each. The reader, the writer and the profile all work from this table.

/** An attribute or a child element that says more about a value. It becomes a property of the value's node. */
export interface PartRule {
  /** An element's local name, or `@` and an attribute's. */
  readonly name: string
  readonly property: string
  readonly required?: boolean
  readonly many?: boolean
  /** The schema's list of values. */
  readonly values?: readonly string[]
  /** The IRI that stands for each value. */
  readonly iris?: Readonly<Record<string, string>>
  /** Its value is an address; with a kind, that of a COAR concept. */
  readonly address?: true | ConceptKind
  /** What to write when it is required and the record does not say. */
  readonly fallback?: string
  readonly parts?: readonly PartRule[]
}

export interface FieldRule {
  /** The element's local name. */
  readonly name: string
  readonly prefix: 'datacite' | 'oaire' | 'dc' | 'dcterms'
  readonly wrapper?: string
  /** Written as in a column header. */
  readonly property: string
  /** The child that holds the text; false for a field that is all parts. */
  readonly text?: string | false
  readonly language?: boolean
  readonly once?: boolean
  /** An attribute whose value chooses the property. */
  readonly kind?: {
    readonly attribute: string
    readonly properties: Readonly<Record<string, string>>
    readonly required?: boolean
  }
  /** An attribute that names the value's scheme. */
  readonly scheme?: { readonly attribute: string; readonly values?: readonly string[]; readonly required?: boolean }
  /** An attribute with an IRI, which is the value. The text goes under `label`, and the parts on the record itself. */
  readonly link?: {
    readonly attribute: string
    readonly label: string
    readonly concept?: ConceptKind
    readonly required?: boolean
  }
  readonly parts?: readonly PartRule[]
}

const SCHEME_ADDRESS: PartRule = { name: '@schemeURI', property: `${OAIRE}schemeURI`, address: true }

const AGENT: readonly PartRule[] = [
  { name: '@nameType', property: `${RDF}type`, values: Object.keys(lists.NAME_TYPES), iris: lists.NAME_TYPES },
  { name: 'givenName', property: `${FOAF}givenName` },
  { name: 'familyName', property: `${FOAF}familyName` },
  {
    name: 'nameIdentifier',
    property: `${SCHEMA}identifier`,
    many: true,
    parts: [
      { name: '@nameIdentifierScheme', property: `${SCHEMA}propertyID`, required: true, fallback: 'Other' },
      SCHEME_ADDRESS,
    ],
  },
  {
    name: 'affiliation',
    property: `${SCHEMA}affiliation`,
    many: true,
    parts: [
      { name: '@affiliationIdentifier', property: `${SCHEMA}identifier` },
      { name: '@affiliationIdentifierScheme', property: `${SCHEMA}propertyID` },
      SCHEME_ADDRESS,
    ],
  },
]

const FUNDING: readonly PartRule[] = [
  { name: 'funderName', property: `${SCHEMA}funder`, required: true },
  {
    name: 'funderIdentifier',
    property: `${OAIRE}funderIdentifier`,
    parts: [
      {
        name: '@funderIdentifierType',
        property: `${SCHEMA}propertyID`,
        required: true,
        values: lists.FUNDER_IDENTIFIER_TYPES,
        fallback: 'Other',
      },
    ],
  },
  { name: 'fundingStream', property: `${OAIRE}fundingStream` },
  {
    name: 'awardNumber',
    property: `${SCHEMA}identifier`,
    parts: [{ name: '@awardURI', property: `${SCHEMA}url`, address: true }],
  },
  { name: 'awardTitle', property: `${SCHEMA}name` },
]

type Rule = Omit<FieldRule, 'name'>

/** A DataCite element inside a wrapper that is named by its plural. */
const listOf = (wrapper: string, property: string, more: Partial<Rule> = {}): Rule => ({
  prefix: 'datacite',
  wrapper,
  property,
  ...more,
})
const element = (name: string): Rule => ({ prefix: 'dc', property: `dc:${name}`, language: true })
const citation = (property: string): Rule => ({ prefix: 'oaire', property, once: true })

const RULES = {
  title: listOf('titles', 'dc:title', {
    language: true,
    kind: { attribute: 'titleType', properties: lists.TITLE_TYPES },
  }),
  creator: listOf('creators', 'dc:creator', { text: 'creatorName', parts: AGENT }),
  contributor: listOf('contributors', 'dc:contributor', {
    text: 'contributorName',
    kind: { attribute: 'contributorType', properties: lists.CONTRIBUTOR_TYPES, required: true },
    parts: AGENT,
  }),
  fundingReference: listOf('fundingReferences', `${SCHEMA}funding`, { prefix: 'oaire', text: false, parts: FUNDING }),
  identifier: {
    prefix: 'datacite',
    property: 'dc:identifier',
    once: true,
    scheme: { attribute: 'identifierType', values: lists.IDENTIFIER_TYPES, required: true },
  },
  alternateIdentifier: listOf('alternateIdentifiers', 'dcterms:identifier', {
    scheme: { attribute: 'alternateIdentifierType', required: true },
  }),
  relatedIdentifier: listOf('relatedIdentifiers', 'dc:relation', {
    kind: { attribute: 'relationType', properties: lists.RELATION_TYPES, required: true },
    scheme: { attribute: 'relatedIdentifierType', values: lists.RELATED_IDENTIFIER_TYPES, required: true },
    parts: [
      { name: '@resourceTypeGeneral', property: `${OAIRE}resourceTypeGeneral`, values: lists.RELATED_RESOURCE_TYPES },
      { name: '@relatedMetadataScheme', property: `${OAIRE}relatedMetadataScheme` },
      { name: '@schemeType', property: `${OAIRE}schemeType` },
      SCHEME_ADDRESS,
    ],
  }),
  date: listOf('dates', 'dc:date', {
    kind: { attribute: 'dateType', properties: lists.DATE_TYPES, required: true },
    parts: [{ name: '@dateInformation', property: `${SCHEMA}description` }],
  }),
  language: element('language'),
  publisher: element('publisher'),
  resourceType: {
    prefix: 'oaire',
    property: 'dc:type',
    once: true,
    link: { attribute: 'uri', label: 'dc:type', concept: 'type', required: true },
    parts: [
      {
        name: '@resourceTypeGeneral',
        property: `${OAIRE}resourceTypeGeneral`,
        values: lists.GENERAL_TYPES,
        required: true,
      },
    ],
  },
  description: element('description'),
  format: element('format'),
  rights: {
    prefix: 'datacite',
    property: 'dcterms:accessRights',
    once: true,
    language: true,
    link: { attribute: 'rightsURI', label: 'dc:rights', concept: 'access', required: true },
  },
  source: element('source'),
  subject: listOf('subjects', 'dc:subject', {
    language: true,
    scheme: { attribute: 'subjectScheme' },
    parts: [SCHEME_ADDRESS, { name: '@valueURI', property: `${SCHEMA}sameAs`, address: true }],
  }),
  licenseCondition: {
    prefix: 'oaire',
    property: 'dcterms:license',
    once: true,
    link: { attribute: 'uri', label: 'dc:rights' },
    parts: [{ name: '@startDate', property: `${OAIRE}startDate` }],
  },
  coverage: element('coverage'),
  size: listOf('sizes', 'dcterms:extent'),
  // Its parts become DCMI's Point and Box: see places.ts.
  geoLocation: listOf('geoLocations', 'dcterms:spatial'),
  version: {
    prefix: 'oaire',
    property: 'dc:type',
    once: true,
    link: { attribute: 'uri', label: `${SCHEMA}version`, concept: 'version' },
  },
  file: {
    prefix: 'oaire',
    property: 'dcterms:hasFormat',
    parts: [
      { name: '@accessRightsURI', property: `${SCHEMA}conditionsOfAccess`, address: 'access' },
      { name: '@mimeType', property: `${SCHEMA}encodingFormat` },
      { name: '@objectType', property: `${OAIRE}objectType`, values: lists.OBJECT_TYPES },
    ],
  },
  citationTitle: citation('dcterms:isPartOf'),
  citationVolume: citation(`${BIBO}volume`),
  citationIssue: citation(`${BIBO}issue`),
  citationStartPage: citation(`${BIBO}pageStart`),
  citationEndPage: citation(`${BIBO}pageEnd`),
  citationEdition: citation(`${BIBO}edition`),
  citationConferencePlace: citation(`${OAIRE}citationConferencePlace`),
  citationConferenceDate: citation(`${OAIRE}citationConferenceDate`),
  audience: { prefix: 'dcterms', property: 'dcterms:audience', language: true },
} satisfies Record<string, Rule>

export type FieldName = keyof typeof RULES

/** In the order in which they are written. */
export const FIELDS = Object.fromEntries(
  Object.entries(RULES).map(([name, rule]) => [name, { name, ...rule }]),
) as Readonly<Record<FieldName, FieldRule>>

const BY_NAME = new Map(Object.values(FIELDS).map((rule) => [rule.name.toLowerCase(), rule]))

/** The field of an element's local name, in any case. */
export const fieldNamed = (name: string): FieldRule | undefined => BY_NAME.get(name.toLowerCase())
