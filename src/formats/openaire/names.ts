import { DCKIT } from '../../model/namespaces.js'
import type { XmlElement } from '../xml/element.js'

export const OAIRE = 'http://namespace.openaire.eu/schema/oaire/'
export const DATACITE = 'http://datacite.org/schema/kernel-4'
export const SCHEMA = 'http://schema.org/'
export const FOAF = 'http://xmlns.com/foaf/0.1/'
export const BIBO = 'http://purl.org/ontology/bibo/'

/** The properties of a record's `schemaNotes`, which shapes/openaire4.ttl turns into findings. */
export const NOTES = {
  readAs: `${DCKIT}readAs`,
  missing: `${DCKIT}missingPart`,
  unlisted: `${DCKIT}unlistedPart`,
  repeated: `${DCKIT}repeatedPart`,
}

/** Whether an element is the root of an OpenAIRE 4 record, or of a DataCite record of any version. */
export function isResource(element: XmlElement | undefined): boolean {
  if (element?.tag.local !== 'resource') return false
  return /openaire\.eu|datacite\.org/.test(element.tag.namespace) || element.child('titles') !== undefined
}

/** For Turtle and the like, beside the common ones. */
export const PREFIXES = { schema: SCHEMA, foaf: FOAF, bibo: BIBO, oaire: OAIRE }
