import type { Database } from '../storage/database.js'

// A harvested record keeps its OAI identifier, so that harvesters recognise it. Other records get one made from their
// key. Neither depends on the server's address.

const DOMAIN = /^[a-z][a-z0-9-]*(?:\.[a-z][a-z0-9-]*)+$/
const CHARACTER = String.raw`(?:[\w.~!$&'()*+,;=:@-]|%[0-9a-f]{2})`
const AUTHORITY = String.raw`//[\w.-]+(?::\d{1,5})?(?=[/?#]|$)`
const REST = `(?:${CHARACTER}|[/?])`
const URI = new RegExp(`^[a-z][a-z0-9+.-]*:(?:${AUTHORITY}|(?!//)(?=.))${REST}*(?:#${REST}*)?$`, 'i')
const LONGEST_IDENTIFIER = 2000

/** The protocol asks for a URI, which is stricter than an IRI. */
export const isOaiIdentifier = (text: string): boolean => text.length <= LONGEST_IDENTIFIER && URI.test(text)

/** The repository part of the `oai:repository:key` identifiers that a new catalogue will mint. */
export function repositoryName(base: string | undefined): string {
  const host = base !== undefined && URL.canParse(base) ? new URL(base).hostname : ''
  return DOMAIN.test(host) ? host : 'dckit.localhost'
}

export const mintedIdentifier = (repository: string, key: string): string => `oai:${repository}:${key}`

/** The id of the record that is published under an identifier. */
export function findOaiIdentifier(database: Database, identifier: string): number | undefined {
  const sql = 'SELECT id FROM records WHERE sourceIdentifier = ? AND keepsIdentifier'
  return database.value<number>(sql, identifier) ?? findMinted(database, identifier)
}

function findMinted(database: Database, identifier: string): number | undefined {
  const key = /:([0-9a-f]{16})$/.exec(identifier)?.[1]
  if (key === undefined || identifier !== mintedIdentifier(database.setting('repository')!, key)) return undefined
  return database.value('SELECT id FROM records WHERE key = ? AND NOT keepsIdentifier AND NOT auxiliary', key)
}

/** @param isStranger true if it is already known that no stored record has this source identifier */
export function isFreeOaiIdentifier(database: Database, identifier: string | null, isStranger: boolean): boolean {
  if (identifier === null || !isOaiIdentifier(identifier)) return false
  return (isStranger ? findMinted : findOaiIdentifier)(database, identifier) === undefined
}
