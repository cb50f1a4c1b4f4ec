import { escapeIri, isAbsoluteIri } from '../model/iri.js'

/** The five parts of RFC 3986. */
export interface Uri {
  scheme: string
  authority?: string
  path: string
  query?: string
  fragment?: string
}

const PARTS = /^([^:]+):(?:\/\/([^/?#]*))?([^?#]*)(?:\?([^#]*))?(?:#([^#]*))?$/
const AT_RESOLVER = /(?:doi\.org|handle\.net)\//i
// A closing # is the check character of a SICI, which is often left unescaped.
const AFTER_NAME = /\?.*|#.+/
const BROKEN_ESCAPE = /%(?![0-9a-f]{2})/i
const AUTHORITY = /^(?:[^@[\]]*@)?(\[(?:[\da-f:.]+|v[\da-f]+\.[^[\]@]+)\]|[^:@[\]]*)(?::\d*)?$/i
/** RFC 3987 leaves these out of its characters (2.2), or forbids them (4.1), though RDF formats let them through. */
const NOT_IN_IRI = /[\p{Noncharacter_Code_Point}\p{Cs}\ufff0-\ufffd\u200e\u200f\u202a-\u202e]/u

/**
 * The parts of an absolute URI or IRI, as written; undefined for anything else.
 * @example parseUri('urn:isbn:9780306406157') // { scheme: 'urn', path: 'isbn:9780306406157' }
 */
export function parseUri(text: string): Uri | undefined {
  if (!isAbsoluteIri(text) || BROKEN_ESCAPE.test(text) || NOT_IN_IRI.test(text)) return undefined
  const [, scheme, authority, path = '', query, fragment] = PARTS.exec(text) ?? []
  const host = AUTHORITY.exec(authority ?? '')?.[1]
  if (scheme === undefined || host === undefined || (host === '' && /^https?$/i.test(scheme))) return undefined
  // Square brackets may only go round an IP address.
  if ([path, query, fragment].some((part = '') => /[[\]]/.test(part))) return undefined
  const uri: Uri = { scheme, path }
  if (authority !== undefined) uri.authority = authority
  if (query !== undefined) uri.query = query
  if (fragment !== undefined) uri.fragment = fragment
  return uri
}

/** @example formatUri({ scheme: 'https', authority: 'example.org', path: '/1' }) // 'https://example.org/1' */
export function formatUri({ scheme, authority, path, query, fragment }: Uri): string {
  return `${scheme}:${after('//', authority)}${path}${after('?', query)}${after('#', fragment)}`
}

const MAY_BE_INVALID = /[^\w:/.~?=&+,;@!$'()*-]/
const BEFORE_PATH = /^[^:]+:\/\/[^/?#]*/
const TO_ESCAPE = new RegExp(`%(?![0-9a-fA-F]{2})|\\p{Co}|${NOT_IN_IRI.source}`, 'gu')

/**
 * Percent-encodes all that RFC 3987 forbids: also brackets after the host, a `%` that starts no escape, and a second `#`.
 * @example validIri('https://example.org/tesis[1].pdf') // 'https://example.org/tesis%5B1%5D.pdf'
 */
export function validIri(text: string): string {
  if (!MAY_BE_INVALID.test(text)) return text
  const iri = escapeIri(text.toWellFormed().replace(TO_ESCAPE, encodeURIComponent))
  const start = BEFORE_PATH.exec(iri)?.[0] ?? ''
  const [beforeFragment, ...fragment] = iri.slice(start.length).replace(/[[\]]/g, encodeURIComponent).split('#')
  return start + beforeFragment! + (fragment.length > 0 ? `#${fragment.join('%23')}` : '')
}

/** The address of a DOI or Handle at its resolver. */
export function addressAt(resolver: string, name: string): string {
  return resolver + validIri(name.replace(/[%#?[\]]/g, encodeURIComponent))
}

/** Whether a resolver's address has a query or fragment, and so may mean a page or a version of what it names. */
export function saysMoreThanName(address: string): boolean {
  return AT_RESOLVER.test(address) && AFTER_NAME.test(address)
}

/** Percent-decodes the name in a resolver URL. A `%` that starts no escape is kept. */
export function nameInAddress(rest: string): string {
  const path = rest.replace(AFTER_NAME, '')
  try {
    return decodeURIComponent(path)
  } catch {
    return path
  }
}

const after = (mark: string, part: string | undefined): string => (part === undefined ? '' : mark + part)
