import { unescape } from 'node:querystring'
import { exchange } from '#platform/http'
import { DckitError } from '../../model/error.js'
import { readGraph } from '../../pipeline/io/read-graph.js'
import { type Answer as Response, bodyOf, IncompleteAnswer } from '../../platform/http.js'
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
    const body = new TextDecoder().decode(response.bytes)
    if (response.status === 400) throw new DckitError(STORE_REFUSED, { reason: abbreviate(body.trim(), 300) })
    if (response.status !== 200) throw new DckitError(STORE_FAILED, { reason: `HTTP ${response.status}` })
    const answer = await readAnswer(body, query, response.headers['content-type'])
    if (answer.form === 'graph' && response.headers.server?.startsWith('Virtuoso')) {
      await checkGraphSize(endpoint, query, answer.quads.length)
    }
    return answer
  } catch (error) {
    if (error instanceof DckitError) throw error
    if (error instanceof IncompleteAnswer && error.reason === 'too large') throw resultTooLarge()
    const { code, name } = error as NodeJS.ErrnoException
    throw new DckitError(STORE_FAILED, { reason: error instanceof IncompleteAnswer ? error.reason : (code ?? name) })
  }
}

function send(url: URL, query: ParsedQuery, dataset: Dataset | undefined): Promise<Response> {
  const headers: Record<string, string> = {
    accept: query.form === 'graph' ? 'text/turtle' : 'application/sparql-results+json',
  }
  if (url.username !== '' || url.password !== '') {
    const credentials = Buffer.from(unescape(`${url.username}:${url.password}`))
    headers.authorization = `Basic ${credentials.toString('base64')}`
    url.username = url.password = ''
  }
  const fields = new URLSearchParams({ query: query.text })
  for (const [name, graphs = []] of [
    ['default-graph-uri', dataset?.defaultGraphs],
    ['named-graph-uri', dataset?.namedGraphs],
  ] as const) {
    // The endpoint URL may name default graphs, used when the client names none.
    const usual = dataset === undefined && !query.hasFrom ? url.searchParams.getAll(name) : []
    for (const graph of [...graphs, ...usual]) fields.append(name, graph)
    url.searchParams.delete(name)
  }
  const body = bodyOf('application/x-www-form-urlencoded;charset=UTF-8', [Buffer.from(fields.toString())])
  return exchange({ method: 'POST', url, headers, body }, LIMITS.resultBytes)
}

/** Virtuoso cuts an answer short at limits of its own, and says so only in a header. */
function checkComplete({ headers }: Response, query: ParsedQuery): void {
  const cutAt = Number(headers['x-sparql-maxrows'] ?? Infinity)
  if (cutAt < query.limit) throw resultTooLarge(cutAt)
  if (headers['x-sql-state'] === 'S1TAT') throw new DckitError(STORE_FAILED, { reason: 'S1TAT' })
}

/** Virtuoso cuts a graph just past its row limit, with no sign. A table of the same length shows that limit. */
async function checkGraphSize(endpoint: string, query: ParsedQuery, triples: number): Promise<void> {
  if (triples < 2) return
  const text = `SELECT (1 AS ?row) { ?s ?p ?o } LIMIT ${triples}`
  const table = { ...query, text, form: 'select', hasFrom: true, limit: triples } as const
  checkComplete(await send(new URL(endpoint), table, undefined), table)
}

async function readAnswer(body: string, { form }: ParsedQuery, mediaType: string | undefined): Promise<Answer> {
  try {
    if (form === 'graph') return readTriples(await readGraph({ content: body, name: 'answer.ttl' }, {}, 'b'))
    const answer = readResults(body)
    // Virtuoso answers ASK with a table, which has one row for true and none for false.
    return form === 'ask' && answer.form === 'select' ? { form, boolean: answer.rows.length > 0 } : answer
  } catch {
    throw new DckitError(STORE_FAILED, { reason: abbreviate(mediaType ?? '?') })
  }
}
