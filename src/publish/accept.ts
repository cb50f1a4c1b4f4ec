import Negotiator from 'negotiator'

/** Other names under which clients ask for a media type. */
const ALIASES = new Map([
  ['application/xhtml+xml', 'text/html'],
  ['application/x-turtle', 'text/turtle'],
  ['application/json', 'application/ld+json'],
  ['text/xml', 'application/xml'],
])

/** The offered types that an Accept header allows, best first. Ties keep the offered order. */
export function acceptedTypes(header: string | undefined, offered: readonly string[]): string[] {
  // A `charset` or `profile` would otherwise keep a type from matching.
  const accept = (header || '*/*').toLowerCase().replace(/;\s*(?!q=)[\w-]+=(?:"[^"]*"|[^;,]*)/g, '')
  // An alias counts only if named explicitly: `text/*` must not re-enable a type that `q=0` excluded.
  const aliases = [...ALIASES].filter(([alias, type]) => accept.includes(alias) && offered.includes(type))
  return new Negotiator({ headers: { accept } })
    .mediaTypes([...offered, ...aliases.map(([alias]) => alias)])
    .map((type) => (offered.includes(type) ? type : ALIASES.get(type)!))
}
