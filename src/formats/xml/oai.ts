import type { Notify } from '../../model/diagnostic.js'
import { DckitError } from '../../model/error.js'
import type { ItemHeader } from '../../model/record.js'
import { abbreviate } from '../../support/message.js'
import type { XmlElement } from './element.js'
import { ERROR_MEANINGS, NO_RECORDS_MATCH, OAI_ERROR, UNKNOWN_ERROR_MEANING } from './oai-messages.js'

// The OAI-PMH envelope. Elements are matched by local name, because harvesters' dumps drop the namespace.

export const OAI = 'http://www.openarchives.org/OAI/2.0/'

const BOOKKEEPING = new Set(['responseDate', 'request', 'resumptionToken'])
const OTHER_VERBS = new Set(['Identify', 'ListSets', 'ListMetadataFormats', 'ListIdentifiers'])

/** Whether an element is about the request, and not about any record. */
export const isBookkeeping = ({ tag }: XmlElement): boolean => BOOKKEEPING.has(tag.local)

/** Whether an element is the answer to a verb that gives no records. */
export function isOtherVerb({ tag, parent }: XmlElement): boolean {
  return parent?.tag.local === 'OAI-PMH' && OTHER_VERBS.has(tag.local)
}

export const PROTOCOL_ARGUMENTS = ['verb', 'metadataPrefix', 'set', 'from', 'until', 'resumptionToken', 'identifier']

/** The base URL in the `request` of a response, without what may differ between two spellings of it. */
export function repositoryNamedBy({ tag, parent, text }: XmlElement): string | undefined {
  if (tag.local !== 'request' || parent?.tag.local !== 'OAI-PMH' || !/^\s*https?:/i.test(text)) return undefined
  if (!URL.canParse(text)) return undefined
  const url = new URL(text)
  for (const name of PROTOCOL_ARGUMENTS) url.searchParams.delete(name)
  return url.host.replace(/^www\./, '') + url.pathname.replace(/\/$/, '') + url.search
}

/** What the `header` of a record says; undefined if the element has no such child with an identifier or status. */
export function readHeader(record: XmlElement): { header: ItemHeader; deleted: boolean } | undefined {
  const element = record.child('header')
  if (element === undefined) return undefined
  const header: ItemHeader = { identifier: '', datestamp: undefined, sets: [] }
  const { repository } = record.tag.scope
  if (repository !== undefined) header.repository = repository
  for (const { tag, text } of element.children) {
    const value = text.trim()
    if (value === '') continue
    if (tag.local === 'identifier') header.identifier = value
    else if (tag.local === 'datestamp') header.datestamp = value
    else if (tag.local === 'setSpec') header.sets.push(value)
  }
  const status = element.attribute('status') ?? record.attribute('status')
  const deleted = status?.trim().toLowerCase() === 'deleted'
  return deleted || header.identifier !== '' || header.datestamp !== undefined ? { header, deleted } : undefined
}

/** Whether an element is the `error` of a response. */
export function isOaiError({ tag, parent }: XmlElement): boolean {
  return tag.local === 'error' && parent?.tag.local === 'OAI-PMH'
}

/** Throws an `error` in plain words, with its code in `params.code`. `noRecordsMatch` is only an empty result. */
export function raiseOaiError(error: XmlElement, file: string, notify: Notify): void {
  const code = abbreviate(error.attribute('code')?.trim() ?? '?')
  const place = error.placeIn(file)
  if (code === 'noRecordsMatch') return notify({ problem: NO_RECORDS_MATCH, place })
  const words = abbreviate(error.content().trim(), 300)
  const meaning = ERROR_MEANINGS.get(code) ?? UNKNOWN_ERROR_MEANING
  throw new DckitError(OAI_ERROR, { code, meaning, said: words === '' ? '' : ` ("${words}")` }, place)
}
