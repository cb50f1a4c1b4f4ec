import { conceptOf } from '../../schemes/concepts.js'
import { suggestType } from '../../schemes/resource-type.js'
import { FIELDS, type FieldRule } from './fields.js'
import type { Item } from './item.js'

// Where DataCite's own schema differs from OpenAIRE's use of it.

/** An item, and the rule to read it by. */
export type Reading = readonly [Item, FieldRule]

const plain = (property: string): FieldRule => ({ name: '', prefix: 'datacite', property, language: true })
const [TYPE, RIGHTS, DATE] = [plain('dc:type'), plain('dc:rights'), plain('dc:date')]

const DESCRIPTION: FieldRule = {
  ...FIELDS.description,
  kind: {
    attribute: 'descriptionType',
    properties: { Abstract: 'dcterms:abstract', TableOfContents: 'dcterms:tableOfContents', Other: 'dc:description' },
  },
}

/** DataCite's general types that COAR or DCMI have under another name. */
const GENERAL_TYPES = new Map(
  Object.entries({
    Audiovisual: 'MovingImage',
    ConferenceProceeding: 'conference proceedings',
    Dissertation: 'thesis',
    OutputManagementPlan: 'data management plan',
    ComputationalNotebook: 'Software',
    Instrument: 'research instrument',
  }),
)

const CITATION = Object.entries({
  volume: FIELDS.citationVolume,
  issue: FIELDS.citationIssue,
  firstPage: FIELDS.citationStartPage,
  lastPage: FIELDS.citationEndPage,
  edition: FIELDS.citationEdition,
})

/**
 * How to read an item that OpenAIRE does not have in this form; undefined for any other.
 * @param siblings every item of the record
 */
export function asInDatacite(item: Item, siblings: readonly Item[]): Reading[] | undefined {
  switch (item.name) {
    case 'publicationYear':
      return year(item, siblings)
    case 'description':
      return [[item, DESCRIPTION]]
    case 'resourceType':
      return item.attributes.has('uri') ? undefined : types(item)
    case 'rights':
      return rights(item)
    case 'relatedItem':
      return relatedItem(item)
  }
  return undefined
}

function year(item: Item, siblings: readonly Item[]): Reading[] {
  const issued = siblings.find(({ attributes }) => attributes.get('datetype')?.value.toLowerCase() === 'issued')
  if (!issued?.text) return [[item.set('dateType', 'Issued'), FIELDS.date]]
  return issued.text.startsWith(item.text) ? [] : [[item, DATE]]
}

function types(item: Item): Reading[] {
  const general = item.take('resourceTypeGeneral') ?? ''
  const name = GENERAL_TYPES.get(general) ?? suggestType(general, 'dcmi') ?? general
  const generalItem = item.beside(item.name, name)
  generalItem.language = undefined
  return [
    [generalItem, TYPE],
    [item, TYPE],
  ]
}

/** DataCite has one element for access rights, licences and statements of rights. */
function rights(item: Item): Reading[] {
  const address = item.take('rightsURI')
  if (address === undefined) return [[item, RIGHTS]]
  if (conceptOf(address, 'access') !== undefined) return [[item.set('rightsURI', address), FIELDS.rights]]
  // An SPDX identifier names the same licence as the address.
  for (const name of ['rightsIdentifier', 'rightsIdentifierScheme', 'schemeURI']) {
    const value = item.take(name)
    if (name === 'rightsIdentifier') item.text ||= value ?? ''
  }
  return [[item.set('uri', address), { ...FIELDS.licenseCondition, language: true }]]
}

/** Takes the identifier of a related item and, from the journal or book that holds the resource, the citation. */
function relatedItem(item: Item): Reading[] {
  const relation = item.take('relationType')
  const isHost = relation === 'IsPublishedIn'
  const readings = item.takeAll('relatedItemIdentifier').map((identifier): Reading => {
    identifier.set('relatedIdentifierType', identifier.take('relatedItemIdentifierType'))
    return [identifier.set('relationType', isHost ? 'IsPartOf' : relation), FIELDS.relatedIdentifier]
  })
  if (!isHost) return readings
  const title = item.children.find(({ name }) => name === 'titles')?.takeFirst('title')
  if (title !== undefined) readings.push([title, FIELDS.citationTitle])
  return [...readings, ...CITATION.flatMap(([name, field]) => item.takeAll(name).map((one): Reading => [one, field]))]
}
