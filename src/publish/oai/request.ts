import { SET_SPEC } from '../../catalog/sets.js'
import { abbreviate } from '../../support/message.js'
import { OaiError } from './error.js'

export type Verb = 'Identify' | 'ListMetadataFormats' | 'ListSets' | 'GetRecord' | 'ListIdentifiers' | 'ListRecords'

type Argument = 'identifier' | 'metadataPrefix' | 'from' | 'until' | 'set' | 'resumptionToken'

export type OaiRequest = { verb: Verb } & Partial<Record<Argument, string>>

interface Signature {
  required: readonly Argument[]
  optional: readonly Argument[]
}

const LIST: Signature = { required: ['metadataPrefix'], optional: ['from', 'until', 'set', 'resumptionToken'] }

const SIGNATURES: Record<Verb, Signature> = {
  Identify: { required: [], optional: [] },
  ListMetadataFormats: { required: [], optional: ['identifier'] },
  ListSets: { required: [], optional: ['resumptionToken'] },
  GetRecord: { required: ['identifier', 'metadataPrefix'], optional: [] },
  ListIdentifiers: LIST,
  ListRecords: LIST,
}

const METADATA_PREFIX = /^[\w.!~*'()-]+$/
const UTC_DATETIME = /^(?!0000)\d{4}-\d\d-\d\d(?:T\d\d:\d\d:\d\dZ)?$/

const badArgument = (message: string): OaiError => new OaiError('badArgument', message)

/** @throws {OaiError} badVerb or badArgument */
export function parseRequest(parameters: URLSearchParams): OaiRequest {
  const [verb = '', ...repeats] = parameters.getAll('verb')
  if (repeats.length > 0 || !Object.hasOwn(SIGNATURES, verb)) {
    throw new OaiError('badVerb', `Give one verb, once: ${Object.keys(SIGNATURES).join(', ')}.`)
  }
  const request: OaiRequest = { verb: verb as Verb }
  const { required, optional } = SIGNATURES[request.verb]
  for (const [name, value] of parameters) {
    if (name === 'verb') continue
    const argument = [...required, ...optional].find((known) => known === name)
    if (argument === undefined) throw badArgument(`${verb} takes no argument "${abbreviate(name)}".`)
    if (argument in request) throw badArgument(`The argument ${argument} is repeated.`)
    if (value === '') throw badArgument(`The argument ${argument} is empty.`)
    request[argument] = value
  }
  if (request.resumptionToken !== undefined) {
    if (parameters.size > 2) throw badArgument('A resumptionToken goes with no other argument than the verb.')
    return request
  }
  const missing = required.filter((argument) => !(argument in request))
  if (missing.length > 0) throw badArgument(`${verb} needs ${missing.join(' and ')}.`)
  checkValues(request)
  return request
}

function checkValues({ metadataPrefix, set, from, until }: OaiRequest): void {
  if (metadataPrefix !== undefined && !METADATA_PREFIX.test(metadataPrefix)) {
    throw badArgument('The metadataPrefix has characters that none may have. ListMetadataFormats names the formats.')
  }
  if (set !== undefined && !SET_SPEC.test(set)) throw badArgument('The set is not a setSpec. ListSets names the sets.')
  for (const [name, date] of Object.entries({ from, until })) {
    if (date !== undefined && !isUtcDatetime(date)) {
      throw badArgument(`Write ${name} as YYYY-MM-DD or YYYY-MM-DDThh:mm:ssZ, with a date that exists.`)
    }
  }
  if (from === undefined || until === undefined) return
  if (from.length !== until.length) throw badArgument('Give from and until both as days, or both to the second.')
  if (from > until) throw badArgument('The date in from is later than that in until.')
}

function isUtcDatetime(text: string): boolean {
  // Check the round trip, because Date reads 30 February as a day in March.
  return UTC_DATETIME.test(text) && new Date(text).toJSON()?.startsWith(text.replace('Z', '')) === true
}
