import type { Catalog } from '../../catalog/catalog.js'
import { OaiError } from './error.js'
import { formatNamed, recordElement } from './formats.js'
import type { OaiRequest } from './request.js'
import { type Position, readToken, writeToken } from './token.js'
import { branch, header, leaf } from './xml.js'

const PAGE_RECORDS = 100
const PAGE_ITEMS = 1000
/** A page of very long records ends early. */
const PAGE_CHARACTERS = 4_000_000

/** ListRecords and ListIdentifiers. Pages resume after the last id, so loads between requests do not shift them. */
export function listEntries(catalog: Catalog, asked: OaiRequest): string[] {
  const resumed = asked.resumptionToken === undefined ? undefined : readToken(asked)
  const request = resumed?.request ?? asked
  const { verb, metadataPrefix, from, until, set } = request
  const format = formatNamed(metadataPrefix!)
  if (set !== undefined) requireSets(catalog)
  const filter = { from, until, set, includeDeleted: true }
  const position = resumed ?? { request, after: '0', cursor: 0, size: catalog.count(filter) }
  const limit = verb === 'ListRecords' ? PAGE_RECORDS : PAGE_ITEMS
  const entries = catalog.entries({ ...filter, afterId: Number(position.after), limit: limit + 1 })
  if (entries.length === 0) throw new OaiError('noRecordsMatch', 'No record has such a datestamp and set.')
  return page(position, entries, limit, (entry) => ({
    key: String(entry.id),
    element: verb === 'ListRecords' ? recordElement(catalog, entry, format) : header(entry),
  }))
}

export function listSets(catalog: Catalog, request: OaiRequest): string[] {
  const resumed = request.resumptionToken === undefined ? undefined : readToken(request)
  requireSets(catalog)
  const position = resumed ?? { request, after: '', cursor: 0, size: catalog.sets().length }
  const sets = catalog.sets().filter(({ spec }) => spec > position.after)
  if (sets.length === 0) throw new OaiError('badResumptionToken', 'The sets have changed. Begin the list again.')
  return page(position, sets, PAGE_ITEMS, ({ spec, name }) => ({
    key: spec,
    element: branch('set', [leaf('setSpec', spec), leaf('setName', name)]),
  }))
}

function requireSets(catalog: Catalog): void {
  if (catalog.sets().length === 0) throw new OaiError('noSetHierarchy', 'No record here has a type or a collection.')
}

/** @param remaining what is left of the list, or at least one more than the limit */
function page<Item>(
  position: Position,
  remaining: readonly Item[],
  limit: number,
  render: (item: Item) => { key: string; element: string },
): string[] {
  const elements: string[] = []
  let [after, characters] = [position.after, 0]
  while (elements.length < Math.min(limit, remaining.length) && characters < PAGE_CHARACTERS) {
    const { key, element } = render(remaining[elements.length]!)
    elements.push(element)
    after = key
    characters += element.length
  }
  const more = elements.length < remaining.length
  if (!more && position.cursor === 0) return elements
  const given = position.cursor + elements.length
  // Loads may have made the list longer or shorter since it began.
  const size = more ? Math.max(position.size, given + 1) : given
  const token = more ? writeToken({ ...position, after, cursor: given, size }) : ''
  return [...elements, leaf('resumptionToken', token, { completeListSize: size, cursor: position.cursor })]
}
