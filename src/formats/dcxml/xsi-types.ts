import { DCMITYPE, DCTERMS, XSD } from '../../model/namespaces.js'
import { isDcmiType } from '../../schemes/resource-type.js'
import { parseW3cdtf, xsdTypeOf } from '../../schemes/w3cdtf.js'
import { isLanguageTag } from '../rdf/literals.js'

// What DCMI's XML schemas of 2008 accept. They predate NLM and RFC5646.

const PART = String.raw`(?:[^%#?[\]/]|%[\da-f]{2})`
const AUTHORITY = String.raw`//(?:(?:(?!@)${PART})*@)?(?:\[[\da-f:.]+\]|(?:(?![@:])${PART})*)(?::\d{1,9})?(?=[/?#]|$)`
const TAIL = String.raw`(?:${PART}|[/?])*`
const URI_REFERENCE = new RegExp(
  String.raw`^(?:[a-z][a-z\d+.-]*:|(?![^/?#]*:))(?:${AUTHORITY}|(?!//))${TAIL}(?:#${TAIL})?$`,
  'i',
)
// The URI pattern would overflow the stack on megabytes of text.
const MAX_URI_LENGTH = 64 * 1024

export const isXsdUri = (text: string): boolean =>
  text.length <= MAX_URI_LENGTH && text === text.trim() && URI_REFERENCE.test(text)

export function isXsdDate(text: string): boolean {
  const date = parseW3cdtf(text)
  return date !== undefined && date.year > 0 && xsdTypeOf(date) !== undefined
}

const FREE_TEXT = 'LCSH MESH DDC LCC UDC TGN IMT Period Point Box ISO639-2 ISO639-3 ISO3166'.split(' ')

const ACCEPTS = new Map<string, (text: string) => boolean>([
  ...FREE_TEXT.map((name) => [name, () => true] as const),
  ...['RFC1766', 'RFC3066', 'RFC4646'].map((name) => [name, isLanguageTag] as const),
  ['W3CDTF', isXsdDate],
  ['URI', isXsdUri],
  ['DCMIType', (text) => isDcmiType(text) && !text.startsWith(DCMITYPE)],
])

const NEAREST_SCHEMES = new Map([
  ...['gYear', 'gYearMonth', 'date', 'dateTime'].map((name) => [XSD + name, DCTERMS + 'W3CDTF'] as const),
  [XSD + 'anyURI', DCTERMS + 'URI'],
])

/** The IRI of the scheme, or of its counterpart, if the schemas accept the text under it. */
export function schemeForXsiType(scheme: string, text: string): string | undefined {
  const iri = NEAREST_SCHEMES.get(scheme) ?? scheme
  return iri.startsWith(DCTERMS) && ACCEPTS.get(iri.slice(DCTERMS.length))?.(text) ? iri : undefined
}
