import { DCMITYPE, RDF_VALUE, RDFS_LABEL } from '../../model/namespaces.js'
import type { NamedNode } from '../../model/terms.js'
import { conceptOf } from '../../schemes/concepts.js'
import { doiIri, parseDoi } from '../../schemes/doi.js'
import { handleIri, parseHandle } from '../../schemes/handle.js'
import { languageIri } from '../../schemes/iso639.js'
import { readLanguage } from '../../schemes/language.js'
import { canonicalLicenceAddress, licenceNamed } from '../../schemes/licence.js'
import { mediaTypeIri } from '../../schemes/media-type.js'
import { parseOrcid } from '../../schemes/orcid.js'
import { suggestType, versionOf } from '../../schemes/resource-type.js'
import { parseUri, saysMoreThanName } from '../../schemes/uri.js'
import { memoize } from '../../support/memo.js'
import { COAR } from '../../vocabulary/coar.js'
import type { IdentifierKind } from '../values/identifier-kind.js'
import type { Content } from '../values/roles.js'

/** An IRI for a text, and how the text is kept beside it. */
export interface Address {
  readonly iri: string
  readonly label?: { readonly property: NamedNode; readonly text: string }
}

const ORCID_IN_NAME =
  /(?:orcid(?: id)?:? ?)?(?:(?:https?:\/\/)?(?:www\.)?orcid\.org\/)?\b\d{4}-\d{4}-\d{4}-\d{3}[\dX]\b\/?/gi
const LONGEST_NAME = 300

const typeIri = memoize((text) => {
  const name = suggestType(text, 'dcmi')
  const isDcmi = name !== undefined && !name.startsWith('info:') && !text.startsWith(COAR)
  if (isDcmi) return DCMITYPE + name
  return text.startsWith(DCMITYPE) ? undefined : (conceptOf(text, 'type') ?? versionOf(text))?.iri
})

// Links only plain language codes: with one IRI for en-US and en-GB, the graph would lose which record had which.
const plainLanguageIri = memoize((text) => {
  const written = readLanguage(text)
  return written && !written.region && !written.subtags ? languageIri(written.language) : undefined
})

// Creative Commons answers at both http and https, but one licence has to be one node.
const licenceIri = memoize(
  (text) => canonicalLicenceAddress(text)?.replace(/^http(?=:\/\/creativecommons)/, 'https') ?? licenceNamed(text),
)

const VOCABULARIES: Partial<Record<Content, (text: string) => string | undefined>> = {
  type: typeIri,
  language: plainLanguageIri,
  format: memoize(mediaTypeIri),
  rights: (text) => licenceIri(text) ?? conceptOf(text, 'access')?.iri,
  licence: licenceIri,
}

/** The address of a type, language, format, licence or access right in its vocabulary. */
export function vocabularyAddress(text: string, content: Content): Address | undefined {
  return withText(VOCABULARIES[content]?.(text), text)
}

/** An ORCID iD, alone or beside one name, which becomes its label. */
export function orcidAddress(text: string): Address | undefined {
  const found = text.length > LONGEST_NAME || !text.includes('000') ? null : text.match(ORCID_IN_NAME)
  const id = found?.length === 1 ? parseOrcid(found[0]) : undefined
  if (id === undefined) return undefined
  const iri = `https://orcid.org/${id}`
  const name = text
    .replace(ORCID_IN_NAME, '')
    .replace(/\( ?\)|\[ ?\]|< ?>|\{ ?\}/, '')
    .replace(/^[\s,;:|–-]+|[\s,;:|–-]+$/g, '')
  // With several names, it is unclear whose iD it is.
  if (/;| (?:and|&) /.test(name)) return undefined
  return name === '' ? { iri } : { iri, label: { property: RDFS_LABEL, text: name } }
}

/** The resolver's address for a DOI, or for a Handle that is marked as one: `10366/1` alone could be a shelf mark. */
export function persistentIri(text: string, kind: IdentifierKind | undefined): string | undefined {
  if (saysMoreThanName(text)) return undefined
  const doi = parseDoi(text)
  if (doi !== undefined) return doiIri(doi)
  const handle = kind === 'handle' ? parseHandle(text) : undefined
  return handle && handleIri(handle)
}

/** A text that is one web address or URN and nothing else. */
export function writtenIri(text: string): string | undefined {
  return /^(?:https?:\/\/|urn:)/i.test(text) && !/[;,]https?:/.test(text) && parseUri(text) ? text : undefined
}

export function withText(iri: string | undefined, text: string): Address | undefined {
  if (iri === undefined) return undefined
  return iri === text ? { iri } : { iri, label: { property: RDF_VALUE, text } }
}
