import type { Database } from '../storage/database.js'

// A record that came by OAI-PMH keeps its identifier, so that harvesters know it again. Any other gets one made from
// its key. Neither depends on the address of the server.

const DOMAIN = /^[a-z][a-z0-9-]*(?:\.[a-z][a-z0-9-]*)+$/
const CHARACTER = String.raw`(?:[\w.~!$&'()*+,;=:@-]|%[0-9a-f]{2})`
const AUTHORITY = String.raw`//[\w.-]+(?::\d{1,5})?(?=[/?#]|$)`
const REST = `(?:${CHARACTER}|[/?])`
const URI = new RegExp(`^[a-z][a-z0-9+.-]*:(?:${AUTHORITY}|(?!//)(?=.))${REST}*(?:#${REST}*)?$`, 'i')
const LONGEST_IDENTIFIER = 2000

/** The protocol asks for a URI, which is stricter than an IRI. */
export const isOaiIdentifier = (text: string): boolean => text.length <= LONGEST_IDENTIFIER && URI.test(text)

/** The middle part of the identifiers that a new catalogue will make. */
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

/** @param isStranger whether it is known that no record came with it */
export function isFreeOaiIdentifier(database: Database, identifier: string | null, isStranger: boolean): boolean {
  if (identifier === null || !isOaiIdentifier(identifier)) return false
  return (isStranger ? findMinted : findOaiIdentifier)(database, identifier) === undefined
}
