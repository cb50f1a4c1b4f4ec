import { unescape } from 'node:querystring'
import { DckitError } from '../../model/error.js'
import { readGraph } from '../../pipeline/io/read-graph.js'
import { type Answer, readResults, readTriples } from '../../query/sparql/answer.js'
import { NOT_ALLOWED } from '../../query/sparql/messages.js'
import type { Dataset, ParsedQuery } from '../../query/sparql/parse.js'
import { abbreviate } from '../../support/message.js'
import { LIMITS, resultTooLarge } from './limits.js'
import { STORE_FAILED, STORE_REFUSED } from './messages.js'

/** Virtuoso runs names in these schemes as SQL. */
const VENDOR_NAME = /^(?:bif|sql):/i
/** Stores differ on whether `\u0022` ends a string, so it could hide part of a query from the check. */
const ESCAPED_ASCII = /\\(?:u00|U000000)[0-7][\da-fA-F]/

/**
 * Forwards a query to an external store. Only the checked query and its dataset are sent, and the store's URL is never
 * revealed to the client.
 */
export async function forward(endpoint: string, query: ParsedQuery, dataset: Dataset | undefined): Promise<Answer> {
  const feature = ESCAPED_ASCII.exec(query.text)?.[0] ?? [...query.iris].find((iri) => VENDOR_NAME.test(iri))
  if (feature !== undefined) throw new DckitError(NOT_ALLOWED, { feature: abbreviate(feature) })
  try {
    const response = await send(new URL(endpoint), query, dataset)
    checkComplete(response, query)
    const body = await readBody(response)
    if (response.status === 400) throw new DckitError(STORE_REFUSED, { reason: abbreviate(body.trim(), 300) })
    if (response.status !== 200) throw new DckitError(STORE_FAILED, { reason: `HTTP ${response.status}` })
    return await readAnswer(body, query, response.headers.get('content-type'))
  } catch (error) {
    if (error instanceof DckitError) throw error
    const { name, cause } = error as Error & { cause?: { code?: string } }
    throw new DckitError(STORE_FAILED, { reason: cause?.code ?? name })
  }
}

function send(url: URL, query: ParsedQuery, dataset: Dataset | undefined): Promise<Response> {
  const headers = new Headers({ accept: query.form === 'graph' ? 'text/turtle' : 'application/sparql-results+json' })
  if (url.username !== '' || url.password !== '') {
    const credentials = Buffer.from(unescape(`${url.username}:${url.password}`))
    headers.set('authorization', `Basic ${credentials.toString('base64')}`)
    url.username = url.password = ''
  }
  const body = new URLSearchParams({ query: query.text })
  for (const [name, graphs = []] of [
    ['default-graph-uri', dataset?.defaultGraphs],
    ['named-graph-uri', dataset?.namedGraphs],
  ] as const) {
    // The endpoint URL may name default graphs, used when the client names none.
    const usual = dataset === undefined && !query.hasFrom ? url.searchParams.getAll(name) : []
    for (const graph of [...graphs, ...usual]) body.append(name, graph)
    url.searchParams.delete(name)
  }
  return fetch(url, { method: 'POST', headers, body, redirect: 'manual' })
}

/** Virtuoso cuts an answer short at limits of its own, and says so only in a header. */
function checkComplete({ headers }: Response, query: ParsedQuery): void {
  const cutAt = Number(headers.get('x-sparql-maxrows') ?? Infinity)
  if (cutAt < query.limit) throw resultTooLarge(cutAt)
  if (headers.get('x-sql-state') === 'S1TAT') throw new DckitError(STORE_FAILED, { reason: 'S1TAT' })
}

async function readBody({ body }: Response): Promise<string> {
  const blocks: Uint8Array[] = []
  let size = 0
  for await (const block of body ?? []) {
    if ((size += block.length) > LIMITS.resultBytes) throw resultTooLarge()
    blocks.push(block)
  }
  return new TextDecoder().decode(Buffer.concat(blocks))
}

async function readAnswer(body: string, { form }: ParsedQuery, mediaType: string | null): Promise<Answer> {
  try {
    if (form === 'graph') return readTriples(await readGraph({ content: body, name: 'answer.ttl' }, {}, 'b'))
    const answer = readResults(body)
    // Virtuoso answers ASK with a table, which has one row for true and none for false.
    return form === 'ask' && answer.form === 'select' ? { form, boolean: answer.rows.length > 0 } : answer
  } catch {
    throw new DckitError(STORE_FAILED, { reason: abbreviate(mediaType ?? '?') })
  }
}
