import { OaiError } from './error.js'
import { type OaiRequest, parseRequest } from './request.js'

/**
 * The position in a list. The resumption token holds all of it, so the server keeps no state and tokens never expire.
 */
export interface Position {
  /** The request that began the list. */
  request: OaiRequest
  /** The id of the last record given, or the spec of the last set. */
  after: string
  /** How many have been given. */
  cursor: number
  /** How many there were when the list began. */
  size: number
}

export function writeToken({ request, after, cursor, size }: Position): string {
  return Buffer.from(`${new URLSearchParams(request)} ${after} ${cursor} ${size}`).toString('base64url')
}

/** @throws {OaiError} if this server did not make the token for the request's verb */
export function readToken({ verb, resumptionToken = '' }: OaiRequest): Position {
  const text = Buffer.from(resumptionToken, 'base64url').toString()
  const [, query, after = '', cursor, size] = /^(\S+) (\S+) (\d{1,12}) (\d{1,12})$/.exec(text) ?? []
  try {
    const request = parseRequest(new URLSearchParams(query))
    const position = { request, after, cursor: Number(cursor), size: Number(size) }
    const fits = request.verb === verb && !request.resumptionToken && (verb === 'ListSets' || /^\d{1,12}$/.test(after))
    if (fits && writeToken(position) === resumptionToken) return position
  } catch (error) {
    if (!(error instanceof OaiError)) throw error
  }
  throw new OaiError('badResumptionToken', `This is not a token of this repository for ${verb}. Begin the list again.`)
}
