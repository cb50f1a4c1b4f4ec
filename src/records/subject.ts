import { escapeIri, isAbsoluteIri } from '../model/iri.js'
import { DC, DCTERMS } from '../model/namespaces.js'
import { doiIri } from '../schemes/doi.js'
import { handleIri, hasHandleParts, splitHandle } from '../schemes/handle.js'

/** An identifier that is a candidate for the record's subject. */
export interface Identifier {
  text: string
  /** Whether its field or scheme says that it is a Handle: `10366/1` alone could as well be a shelf mark. */
  markedAsHandle: boolean
  /** False under a local qualifier, such as an ISSN, which many records may share. */
  plain: boolean
}

/** What a source says about a record's name, apart from its identifiers. */
export interface SubjectHints {
  /** An explicit IRI: `rdf:about`, an `@id` column. */
  about?: string
  /** A page's canonical address. */
  canonical?: string
  /** The source's own key for the record, such as an `id` column or MARC 001. */
  localId?: string
  oaiIdentifier?: string
}

export const IDENTIFIER_PROPERTIES: ReadonlySet<string> = new Set([DC + 'identifier', DCTERMS + 'identifier'])

// In a resolver URL the name is already percent-encoded and may have a query; a bare Handle or DOI is neither.
const DOI_ADDRESS = /^(https?:\/\/)?(?:dx\.|www\.)?doi\.org\/(10\.\d{4,9}(?:\.\d+)*(?:\/|%2F)\S+)$/i
const DOI_NAME = /^(?:doi:?\s*|info:doi\/)?(10\.\d{4,9}(?:\.\d+)*\/\S+)$/i
// Allows a space only in a file name, where it cannot be the start of a remark or a second value.
const WEB_OR_URN = /^(?:https?:\/\/[^\s/]+(?:\/\S*|\/[^;,:(]*\.\w{2,4})?|urn:[a-z0-9][a-z0-9-]*:\S+)$/i

/** Whether the name of a field or scheme says that its values are Handles. */
export const marksHandle = (name: string): boolean => /(?:handle|hdl)$/i.test(name)

/** The record's IRI, by the first rule that gives one. */
export function chooseSubject(
  identifiers: readonly Identifier[],
  { about, canonical, localId, oaiIdentifier }: SubjectHints,
  base: string | undefined,
): string | undefined {
  const local = (): string | undefined => identifiers.find(({ plain }) => plain)?.text ?? localId?.trim()
  return (
    explicit(about, base) ??
    first(identifiers, handle) ??
    first(identifiers, doi) ??
    first(identifiers, (identifier) => (identifier.plain ? webOrUrn(identifier) : undefined)) ??
    first(identifiers, webOrUrn) ??
    absolute(canonical) ??
    (base === undefined ? undefined : underBase(base, local())) ??
    absolute(oaiIdentifier)
  )
}

function first(identifiers: readonly Identifier[], toIri: (id: Identifier) => string | undefined): string | undefined {
  for (const identifier of identifiers) {
    const iri = toIri(identifier)
    if (iri !== undefined) return iri
  }
  return undefined
}

function handle({ text, markedAsHandle }: Identifier): string | undefined {
  const { mark, resolver, name } = splitHandle(text)
  if (!hasHandleParts(name) || (mark && resolver)) return undefined
  if (resolver) return escapeIri(resolver.includes(':') ? text : handleIri('') + name)
  return /^\d/.test(name) && (mark || (markedAsHandle && /^[\d.]+\//.test(name))) ? handleIri(name) : undefined
}

function doi({ text }: Identifier): string | undefined {
  const address = DOI_ADDRESS.exec(text)
  if (address !== null) return escapeIri(address[1] ? text : doiIri('') + address[2])
  const name = DOI_NAME.exec(text)
  return name === null ? undefined : doiIri(name[1]!)
}

const webOrUrn = ({ text }: Identifier): string | undefined => (WEB_OR_URN.test(text) ? escapeIri(text) : undefined)

function absolute(text: string | undefined): string | undefined {
  const iri = text === undefined ? '' : escapeIri(text.trim())
  return isAbsoluteIri(iri) ? iri : undefined
}

function explicit(about: string | undefined, base: string | undefined): string | undefined {
  if (about === undefined || about.trim() === '') return undefined
  return absolute(about) ?? (base === undefined ? undefined : withSeparator(base) + escapeIri(about.trim()))
}

/** Mints an IRI under the base, escaping the identifier so that it stays one path segment. */
function underBase(base: string, identifier: string | undefined): string | undefined {
  if (!identifier) return undefined
  const segment = /^\.\.?$/.test(identifier) ? `_${identifier}` : encodeURIComponent(identifier.toWellFormed())
  return withSeparator(base) + segment
}

const withSeparator = (base: string): string => (/[/#:=_-]$/.test(base) ? base : base + '/')
