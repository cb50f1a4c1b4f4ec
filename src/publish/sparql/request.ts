import type { FastifyRequest } from 'fastify'
import { DckitError } from '../../model/error.js'
import { NO_UPDATES } from '../../query/sparql/messages.js'
import type { Question } from './job.js'
import { LIMITS } from './limits.js'
import { ONE_QUERY, QUERY_TOO_LONG, WRONG_MEDIA_TYPE } from './messages.js'

export const queryTooLong = (): DckitError => new DckitError(QUERY_TOO_LONG, { kilobytes: LIMITS.queryBytes / 1000 })

/** The query and dataset of a request, by section 2.1 of the SPARQL 1.1 Protocol; undefined for a GET without one. */
export function readQuestion(request: FastifyRequest, address: string): Question | undefined {
  const inAddress = new URLSearchParams(/\?.*/s.exec(request.url)?.[0])
  const posted = request.method === 'POST'
  const parameters = new URLSearchParams([...inAddress, ...(posted ? inBody(request) : [])])
  if (parameters.has('update')) throw new DckitError(NO_UPDATES)
  const [query, ...others] = parameters.getAll('query')
  if (query === undefined && !posted) return undefined
  if (query === undefined || others.length > 0) throw new DckitError(ONE_QUERY)
  if (Buffer.byteLength(query) > LIMITS.queryBytes) throw queryTooLong()

  // A form sends its empty fields too.
  const graphs = (name: string): string[] => parameters.getAll(name).filter((iri) => iri !== '')
  const dataset = { defaultGraphs: graphs('default-graph-uri'), namedGraphs: graphs('named-graph-uri') }
  const hasDataset = dataset.defaultGraphs.length + dataset.namedGraphs.length > 0
  return { query, dataset: hasDataset ? dataset : undefined, accept: request.headers.accept, address }
}

function inBody({ headers, body = '' }: FastifyRequest): URLSearchParams {
  const contentType = headers['content-type']?.toLowerCase() ?? ''
  const mediaType = contentType.split(';', 1)[0]!.trim()
  if (mediaType === 'application/x-www-form-urlencoded') return new URLSearchParams(String(body))
  if (mediaType === 'application/sparql-update') throw new DckitError(NO_UPDATES)
  if (mediaType !== 'application/sparql-query' || /charset=(?!"?(?:utf-?8|us-ascii))/.test(contentType)) {
    throw new DckitError(WRONG_MEDIA_TYPE)
  }
  return new URLSearchParams({ query: String(body) })
}
