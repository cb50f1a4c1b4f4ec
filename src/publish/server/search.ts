import type { FastifyReply } from 'fastify'
import { FACETS } from '../../catalog/search/facets.js'
import { SORTS } from '../../catalog/search/order.js'
import { isAbsoluteIri } from '../../model/iri.js'
import { COMMON_PREFIXES } from '../../model/namespaces.js'
import { abbreviate } from '../../support/message.js'
import { findProperty } from '../../vocabulary/labels.js'
import { asElement } from '../../vocabulary/ontology.js'
import { BAD_PARAMETER, NOT_FOUND } from '../messages.js'
import { listingPage, PAGE_SIZE, pageCount } from '../pages/listing.js'
import type { Exchange } from './exchange.js'

export function sendSearch(exchange: Exchange): FastifyReply {
  const given = (name: string): string | undefined => exchange.query.get(name)?.trim() || undefined
  const refuse = (name: string, examples: string): FastifyReply =>
    exchange.refuse(400, BAD_PARAMETER, { name, value: abbreviate(given(name)!), examples })

  const field = given('field')
  const property = field === undefined ? undefined : propertyNamed(field)
  if (field !== undefined && property === undefined) return refuse('field', 'dc:title, dcterms:issued')
  if (!/^[1-9]\d{0,8}$/.test(given('page') ?? '1')) return refuse('page', '1, 2, 3')
  const page = Number(given('page') ?? 1)
  const facets = Object.fromEntries(FACETS.filter(given).map((facet) => [facet, exchange.query.get(facet)!]))
  const sort = SORTS.find((name) => name === given('sort'))
  if (sort !== given('sort')) return refuse('sort', SORTS.join(', '))
  const notYear = ['from', 'to'].find((name) => !/^\d{1,4}$/.test(given(name) ?? '0'))
  if (notYear !== undefined) return refuse(notYear, '1890, 2020')
  const [from, to] = ['from', 'to'].map((name) => (given(name) === undefined ? undefined : Number(given(name))))
  const years = (from ?? to) === undefined ? undefined : from! > to! ? { from: to, to: from } : { from, to }
  const listing = { text: given('q'), property, facets, about: given('about'), years, sort }

  const view = exchange.catalogView
  return view.catalog.consistently(() => {
    const results = view.catalog.search({
      ...listing,
      language: view.language,
      offset: (page - 1) * PAGE_SIZE,
      limit: PAGE_SIZE,
    })
    if (page > pageCount(results.total)) return exchange.refuse(404, NOT_FOUND)
    return exchange.page(listingPage(view, { ...listing, page }, results))
  })
}

/** By its prefixed name, IRI or label. */
function propertyNamed(name: string): string | undefined {
  const [, prefix = '', rest] = /^(\w+):(.*)/.exec(name) ?? []
  const iri = Object.hasOwn(COMMON_PREFIXES, prefix) ? COMMON_PREFIXES[prefix]! + rest : name
  return isAbsoluteIri(iri) ? asElement(iri) : findProperty(name)?.iri
}
