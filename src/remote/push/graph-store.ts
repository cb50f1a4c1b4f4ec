import { DckitError } from '../../model/error.js'
import { type Answer, type Body, bodyOf, type Request } from '../../platform/http.js'
import { HttpClient, type HttpOptions } from '../http/client.js'
import { NOT_A_GRAPH_STORE, NOT_ALLOWED, TRANSACTION_TOO_LARGE } from './messages.js'

/** Copying, loading or dropping a whole graph can keep a store silent for a long time. */
const WHOLE_GRAPH_SECONDS = 6 * 60 * 60

/** Maps a Graph Store path to the store's SPARQL Update path, for Virtuoso, Fuseki, Oxigraph, RDF4J and GraphDB. */
const UPDATE_PATHS: readonly (readonly [RegExp, string])[] = [
  [/\/sparql-graph-crud(-auth)?\/?$/, '/sparql$1'],
  [/\/(?:data|store)\/?$/, '/update'],
  [/\/rdf-graphs\/service\/?$/, '/statements'],
]

export interface StoreOptions extends HttpOptions {
  /** The address of the store's Graph Store Protocol service. */
  endpoint: string
  /** The address of its SPARQL Update service. By default it is worked out from `endpoint`, for well-known stores. */
  updateEndpoint?: string
}

/** A triple store: its Graph Store Protocol service and, if known, its SPARQL Update service. */
export class GraphStore {
  readonly graphs: HttpClient
  readonly updates: HttpClient | undefined
  readonly updatesAreGuessed: boolean
  private readonly wholeGraphTimeout: number

  constructor(options: StoreOptions) {
    const { DCKIT_STORE_USER: user, DCKIT_STORE_PASSWORD: password, DCKIT_STORE_TOKEN: token } = process.env
    const credentials = { user: user || undefined, password, token: token?.trim() || undefined }
    this.graphs = new HttpClient(options.endpoint ?? '', options, { what: '--endpoint', credentials })
    const updates = options.updateEndpoint ?? usualUpdateEndpoint(new URL(options.endpoint))
    this.updates =
      updates === undefined ? undefined : new HttpClient(updates, options, { what: '--update-endpoint', credentials })
    this.updatesAreGuessed = options.updateEndpoint === undefined
    this.wholeGraphTimeout = options.timeout ?? WHOLE_GRAPH_SECONDS
  }

  /** Fetches a small graph as text, empty if it does not exist. Also reveals a wrong endpoint before any write. */
  read(graph: string): Promise<string> {
    const { graphs } = this
    const headers = { accept: 'text/turtle, application/n-triples' }
    return graphs.retrying(async () => {
      const answer = await graphs.send({ method: 'GET', url: this.urlOf(graph), headers })
      if (answer.status === 404) return ''
      if (answer.status === 400 || (answer.status === 200 && answer.headers['content-type']?.includes('html'))) {
        throw new DckitError(NOT_A_GRAPH_STORE, { address: graphs.address, reason: graphs.describe(answer) })
      }
      return succeeded(graphs, answer).bytes.toString()
    })
  }

  /** Not retried here, since only the caller knows whether a retry is safe. */
  async put(graph: string, body: Body, isWhole = false): Promise<void> {
    const timeout = isWhole ? this.wholeGraphTimeout : undefined
    succeeded(this.graphs, await this.graphs.send({ method: 'PUT', url: this.urlOf(graph), body, timeout }))
  }

  /**
   * Not retried. Returns false on 404, which the protocol specifies for a missing graph, though most stores create it.
   */
  async post(graph: string, body: Body): Promise<boolean> {
    const answer = await this.graphs.send({ method: 'POST', url: this.urlOf(graph), body })
    if (answer.status !== 404) succeeded(this.graphs, answer)
    return answer.status !== 404
  }

  async drop(...names: string[]): Promise<void> {
    const { graphs, wholeGraphTimeout: timeout } = this
    for (const graph of names) {
      await graphs
        .retrying(async () => {
          const answer = await graphs.send({ method: 'DELETE', url: this.urlOf(graph), timeout })
          if (answer.status !== 404) succeeded(graphs, answer)
        })
        .catch((error: unknown) =>
          isTooLarge(error) ? this.updateUnlogged(`CLEAR GRAPH <${graph}>`) : Promise.reject(error),
        )
    }
  }

  /** Runs an update, which must be idempotent. */
  async update(update: string, isWhole = false): Promise<void> {
    const client = this.updates!
    const body = bodyOf('application/x-www-form-urlencoded', [Buffer.from(`update=${encodeURIComponent(update)}`)])
    const timeout = isWhole ? this.wholeGraphTimeout : undefined
    const request: Request = { method: 'POST', url: client.url, headers: { accept: '*/*' }, body, timeout }
    await client.retrying(async () => succeeded(client, await client.send(request)))
  }

  /** For an update that overflows Virtuoso's log. It is still one transaction, unlike in the row-by-row modes. */
  updateUnlogged(update: string): Promise<void> {
    return this.update(`DEFINE sql:log-enable 0 ${update}`, true)
  }

  private urlOf(graph: string): URL {
    const url = new URL(this.graphs.url)
    for (const name of ['default', 'graph', 'graph-uri']) url.searchParams.delete(name)
    url.searchParams.set('graph', graph)
    return url
  }
}

export const isTooLarge = (error: unknown): boolean =>
  error instanceof DckitError && error.problem === TRANSACTION_TOO_LARGE

function usualUpdateEndpoint(url: URL): string | undefined {
  const known = UPDATE_PATHS.find(([pattern]) => pattern.test(url.pathname))
  return known && Object.assign(url, { pathname: url.pathname.replace(...known) }).href
}

function succeeded(client: HttpClient, answer: Answer): Answer {
  const { status } = answer
  if (status >= 200 && status < 300) return answer
  const reason = client.describe(answer)
  // Virtuoso reports denied access as a 500, which must not be retried.
  if (status === 401 || status === 403 || /\bSR(?:186|619)\b|access denied/i.test(reason)) {
    throw new DckitError(NOT_ALLOWED, { address: client.address, reason })
  }
  if (/\bSR325\b/.test(reason)) throw new DckitError(TRANSACTION_TOO_LARGE)
  throw client.failure(answer)
}
