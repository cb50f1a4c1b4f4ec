import { escapeIri, isAbsoluteIri } from '../model/iri.js'
import { DC, DCTERMS } from '../model/namespaces.js'
import { doiIri } from '../schemes/doi.js'
import { handleIri, hasHandleParts, splitHandle } from '../schemes/handle.js'
import { validIri } from '../schemes/uri.js'
import { identifiesAnother, isFileAddress, isHomePage, pageOfFile, pageOfOaiItem } from './addresses.js'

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
  /** Whether, under a base, only a Handle or DOI is a better name than `localId`. */
  localIdFirst?: boolean
  oaiIdentifier?: string
  /** The values of `dc:relation`, which are seldom asked for. */
  relations?: () => readonly string[]
}

export const IDENTIFIER_PROPERTIES: ReadonlySet<string> = new Set([DC + 'identifier', DCTERMS + 'identifier'])

export const isRelationProperty = (iri: string): boolean => iri === DC + 'relation' || iri === DCTERMS + 'relation'

// In a resolver URL the name is already percent-encoded and may have a query; a bare Handle or DOI is neither.
const DOI_ADDRESS = /^(https?:\/\/)?(?:dx\.|www\.)?doi\.org\/(10\.\d{4,9}(?:\.\d+)*(?:\/|%2F)\S+)$/i
const DOI_NAME = /^(?:doi:?\s*|info:doi\/)?(10\.\d{4,9}(?:\.\d+)*\/\S+)$/i
/** DSpace's own address for a Handle. Under /bitstream/ it goes on to a file. */
const HANDLE_PAGE = /^https?:\/\/[^\s?#]+\/handle\/\d[\w.]*\/[\w.-]+\/?$/i
// Allows a space only in a file name, where it cannot be the start of a remark or a second value.
const WEB_OR_URN =
  /^(?:https?:\/\/(?:[^\s/?#@[\]]*@)?(?:[^\s/?#:@[\]]+|\[[\da-f:.]+\])(?::\d*)?(?:[/?#]\S*|\/[^;,:(]*\.\w{2,4})?|urn:[a-z0-9][a-z0-9-]*:\S+)$/i

/** Whether the name of a field or scheme says that its values are Handles. */
export const marksHandle = (name: string): boolean => /(?:handle|hdl)$/i.test(name)

/** The record's IRI, by the first rule that gives one. */
export function chooseSubject(
  all: readonly Identifier[],
  hints: SubjectHints,
  base: string | undefined,
): string | undefined {
  const iri = explicit(hints.about, base) ?? derive(all.filter(isOwn), hints, base)
  return iri === undefined ? undefined : validIri(iri)
}

const isOwn = ({ text }: Identifier): boolean => !identifiesAnother(text)

function derive(identifiers: readonly Identifier[], hints: SubjectHints, base: string | undefined): string | undefined {
  const persistent = first(identifiers, handle) ?? first(identifiers, handlePage) ?? first(identifiers, doi)
  if (persistent !== undefined) return persistent
  const { canonical, localId, oaiIdentifier, relations = () => [] } = hints
  if (hints.localIdFirst && base !== undefined && localId?.trim()) return underBase(base, localId.trim())
  const addresses = identifiers.filter(({ text }) => WEB_OR_URN.test(text))
  const pages = addresses.filter(({ text }) => !isFileAddress(text))
  const local = (): string | undefined =>
    identifiers.find((identifier) => identifier.plain && !addresses.includes(identifier))?.text ?? localId?.trim()
  return (
    first(identifiers, ({ text }) => pageOfFile(text, relations)) ??
    (pages.find(({ plain, text }) => plain && !isHomePage(text)) ?? pages.find(({ plain }) => plain) ?? pages[0])
      ?.text ??
    absolute(canonical) ??
    pageOfOaiItem(oaiIdentifier ?? '', relations) ??
    (base === undefined ? undefined : underBase(base, local())) ??
    absolute(oaiIdentifier) ??
    addresses[0]?.text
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

const handlePage = ({ text }: Identifier): string | undefined => (HANDLE_PAGE.test(text) ? text : undefined)

function doi({ text }: Identifier): string | undefined {
  const address = DOI_ADDRESS.exec(text)
  if (address !== null) return escapeIri(address[1] ? text : doiIri('') + address[2])
  const name = DOI_NAME.exec(text)
  return name === null ? undefined : doiIri(name[1]!)
}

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
