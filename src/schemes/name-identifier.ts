import { parseOrcid } from './orcid.js'
import { parseUri } from './uri.js'

/** The registries of people and organisations that publish an identifier under a fixed address. */
const REGISTRIES: ReadonlyMap<string, readonly [form: RegExp, address: string]> = new Map([
  ['isni', [/^\d{15}[\dX]$/, 'https://isni.org/isni/']],
  ['viaf', [/^\d+$/, 'http://viaf.org/viaf/']],
  ['ror', [/^0[a-z\d]{6}\d\d$/, 'https://ror.org/']],
  ['gnd', [/^\d[\dX-]+$/, 'https://d-nb.info/gnd/']],
  ['wikidata', [/^Q\d+$/, 'http://www.wikidata.org/entity/']],
])

/** The IRI that one of DSpace's authority keys gives: it is one, or it is an ORCID iD. */
export function authorityKeyIri(key: string): string | undefined {
  const text = key.trim().replace(/^will be (?:referenced|generated)::ORCID::/i, '')
  const orcid = parseOrcid(text)
  if (orcid !== undefined) return `https://orcid.org/${orcid}`
  // An iD with a wrong check digit is nobody's.
  return /^(?:https?:\/\/|urn:)/i.test(text) && !text.includes('orcid.org/') && parseUri(text) ? text : undefined
}

/** The IRI of a name identifier, as DataCite and OpenAIRE give one: with the name of its scheme. */
export function nameIdentifierIri(identifier: string, scheme = ''): string | undefined {
  const registry = REGISTRIES.get(scheme.toLowerCase())
  // An ISNI has the form of an ORCID iD.
  const bare = identifier.replace(scheme.toLowerCase() === 'isni' ? /[\s-]/g : /\s/g, '')
  return registry?.[0].test(bare) ? registry[1] + bare : authorityKeyIri(identifier)
}
