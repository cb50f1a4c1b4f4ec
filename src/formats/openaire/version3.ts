import { element, type Entry } from './element.js'
import { FIELDS } from './fields.js'
import { listed, RELATED_IDENTIFIER_TYPES } from './lists.js'

// Version 3 of the guidelines packs projects, embargoes and identifiers into info:eu-repo values.

const EMBARGO_END = /^info:eu-repo\/date\/embargoEnd\/(.+)$/i
const PROJECT =
  /^info:eu-repo\/grantAgreement\/([^/]+)\/([^/]*)\/([^/]+)(?:\/([^/]*)(?:\/([^/]*)(?:\/([^/]*))?)?)?\/?$/i
const IDENTIFIER = /^info:eu-repo\/semantics\/(altIdentifier|reference|dataset)\/(\w+)\/(.+)$/i

const FUNDERS = new Map([['EC', 'European Commission']])

/** The field that such a value stands for; undefined for any other value. */
export function fromVersion3(entry: Entry): Entry | undefined {
  const { text } = entry
  if (!text.startsWith('info:eu-repo/')) return undefined
  const end = EMBARGO_END.exec(text)?.[1]
  if (end !== undefined) return { ...entry, field: FIELDS.date, text: end, attributes: { dateType: 'Available' } }
  return project(entry) ?? identifier(entry)
}

/** The jurisdiction has no element. The acronym is the title of a project that has no name. */
function project(entry: Entry): Entry | undefined {
  // A slash in a part is written %2F.
  const parts = PROJECT.exec(entry.text)?.map((part = '') => part.replace(/%2F/gi, '/').trim())
  if (parts === undefined) return undefined
  const [, funder = '', fundingStream, awardNumber, , name, acronym] = parts
  if (funder === '') return undefined
  const awardTitle = name && acronym ? `${name} (${acronym})` : name || acronym
  const values = Object.entries({ funderName: FUNDERS.get(funder) ?? funder, fundingStream, awardNumber, awardTitle })
  const children = values.flatMap(([part, text]) => (text ? element(part, text) : []))
  return { ...entry, field: FIELDS.fundingReference, text: '', language: '', attributes: {}, children }
}

function identifier(entry: Entry): Entry | undefined {
  const [, role, scheme = '', text = ''] = IDENTIFIER.exec(entry.text) ?? []
  const type = listed(RELATED_IDENTIFIER_TYPES, scheme.replace(/^hdl$/i, 'Handle'))
  if (role === undefined || type === undefined) return undefined
  if (/^alt/i.test(role)) {
    return { ...entry, field: FIELDS.alternateIdentifier, text, attributes: { alternateIdentifierType: type } }
  }
  const resourceTypeGeneral = /^dataset/i.test(role) ? 'Dataset' : undefined
  const attributes = { relationType: 'References', relatedIdentifierType: type, resourceTypeGeneral }
  return { ...entry, field: FIELDS.relatedIdentifier, text, attributes }
}
