import type { Catalog, Entry } from '../../catalog/catalog.js'
import { currentDatestamp } from '../../catalog/datestamp.js'
import { mintedIdentifier } from '../../catalog/oai-identifier.js'
import { OaiError } from './error.js'
import { formatNamed, FORMATS, recordElement } from './formats.js'
import { listEntries, listSets } from './lists.js'
import { type OaiRequest, parseRequest, type Verb } from './request.js'
import { branch, envelope, inNamespace, leaf } from './xml.js'

/** What Identify says besides what the catalogue knows. */
export interface Repository {
  name: string
  adminEmail: string
  /** The address of the OAI-PMH endpoint. */
  baseUrl: string
}

const OAI_IDENTIFIER = 'http://www.openarchives.org/OAI/2.0/oai-identifier'

const VERBS: Record<Verb, (catalog: Catalog, request: OaiRequest, repository: Repository) => string[]> = {
  Identify: (catalog, _, repository) => identify(catalog, repository),
  ListMetadataFormats: listMetadataFormats,
  ListSets: listSets,
  GetRecord: (catalog, { identifier, metadataPrefix }) => [
    recordElement(catalog, entryOf(catalog, identifier!), formatNamed(metadataPrefix!)),
  ],
  ListIdentifiers: listEntries,
  ListRecords: listEntries,
}

/** The XML response to an OAI-PMH request. */
export function respond(catalog: Catalog, parameters: URLSearchParams, repository: Repository): string {
  // Take the response date before reading, so that anything loaded later has a datestamp no earlier than it.
  const date = currentDatestamp()
  let request: OaiRequest | undefined
  let content: string
  try {
    const asked = (request = parseRequest(parameters))
    content = catalog.consistently(() => branch(asked.verb, VERBS[asked.verb](catalog, asked, repository)))
  } catch (error) {
    if (!(error instanceof OaiError)) throw error
    content = leaf('error', error.message, { code: error.code })
  }
  catalog.answered(date)
  return envelope(date, repository.baseUrl, request, content)
}

function identify(catalog: Catalog, { name, baseUrl, adminEmail }: Repository): string[] {
  const repository = catalog.oaiRepository()
  return [
    leaf('repositoryName', name),
    leaf('baseURL', baseUrl),
    leaf('protocolVersion', '2.0'),
    leaf('adminEmail', adminEmail),
    leaf('earliestDatestamp', catalog.info().earliest),
    // Not "persistent": tombstones are kept for ever, but the catalogue itself may be temporary or rebuilt.
    leaf('deletedRecord', 'transient'),
    leaf('granularity', 'YYYY-MM-DDThh:mm:ssZ'),
    ...(repository === undefined ? [] : [identifierDescription(catalog, repository)]),
  ]
}

function identifierDescription(catalog: Catalog, repository: string): string {
  const [sample] = catalog.entries({ limit: 1 })
  const children = [
    leaf('scheme', 'oai'),
    leaf('repositoryIdentifier', repository),
    leaf('delimiter', ':'),
    leaf('sampleIdentifier', sample?.identifier ?? mintedIdentifier(repository, '0')),
  ]
  return branch('description', [
    branch('oai-identifier', children, inNamespace(OAI_IDENTIFIER, `${OAI_IDENTIFIER}.xsd`)),
  ])
}

function listMetadataFormats(catalog: Catalog, { identifier }: OaiRequest): string[] {
  if (identifier !== undefined && entryOf(catalog, identifier).deleted) {
    throw new OaiError('noMetadataFormats', 'This record has been deleted.')
  }
  return Array.from(FORMATS, ([prefix, { schema, namespace }]) =>
    branch('metadataFormat', [
      leaf('metadataPrefix', prefix),
      leaf('schema', schema),
      leaf('metadataNamespace', namespace),
    ]),
  )
}

function entryOf(catalog: Catalog, identifier: string): Entry {
  const entry = catalog.entryByOaiIdentifier(identifier)
  if (entry !== undefined) return entry
  throw new OaiError('idDoesNotExist', 'No record has this identifier. ListIdentifiers names them all.')
}
