import type { LoadOptions, LoadResult } from '../catalog/load/load.js'
import type { Input } from '../pipeline/options.js'
import type { ServeOptions } from '../publish/options.js'
import type { Server } from '../publish/serve.js'
import type { SiteOptions, SiteResult } from '../publish/site.js'
import type { HarvestOptions, HarvestResult } from '../remote/harvest/harvest.js'
import type { PushOptions, PushResult } from '../remote/push/push.js'
import { Arguments } from './arguments.js'
import { refuseIdle } from './option-checks.js'
import { Relabeller } from './relabeller.js'

/**
 * Keeps records in a catalogue file, which is made if there is none. The load is all or nothing. Findings about the
 * catalogue itself come after the report has ended, so they are in `findings` even with `reportFile`.
 *
 * @example
 * const { added, changed, removed } = await load('catalog.db', 'theses.csv', { complete: true })
 * @throws {DckitError} when the load cannot be done; the catalogue is then as it was
 */
export async function load(
  catalog: string,
  input: Input | readonly Input[],
  options: LoadOptions = {},
): Promise<LoadResult> {
  const relabeller = new Relabeller()
  const checked = new Arguments('load').check('catalog', catalog, 'string').ofRun(input, options, relabeller)
  return relabeller.result(await (await import('#node-only/catalog/load/load')).load(catalog, ...checked))
}

/**
 * Serves records as pages, linked data, SPARQL and OAI-PMH. With an empty list of inputs, it only checks uploads.
 *
 * @example
 * const { url, close } = await serve('theses.csv', { port: 0 })
 * @throws {DckitError} when the input cannot be read or the port cannot be used
 */
export async function serve(input: Input | readonly Input[], options: ServeOptions = {}): Promise<Server> {
  const relabeller = new Relabeller()
  const checked = new Arguments('serve').ofRun(input, options, relabeller)
  if (Array.isArray(input) && input.length === 0) refuseIdle('serve', 'records', options)
  const whenUnread = (): void => refuseIdle('serve', 'files', options)
  const server = await (await import('#node-only/publish/serve')).serve(...checked, whenUnread)
  return { ...server, result: server.result && relabeller.result(server.result) }
}

/**
 * Writes records as pages and RDF files for any static host.
 *
 * @example
 * await site('theses.csv', { output: 'public', base: 'https://example.org/theses/' })
 * @throws {DckitError} when the input cannot be read, or a file that dckit did not write is in the way
 */
export async function site(input: Input | readonly Input[], options: SiteOptions): Promise<SiteResult> {
  const relabeller = new Relabeller()
  const checked = new Arguments('site').ofRun(input, options, relabeller)
  const whenUnread = (): void => refuseIdle('site', 'files', options)
  const written = await (await import('#node-only/publish/site')).site(...checked, whenUnread)
  return { ...written, result: written.result && relabeller.result(written.result) }
}

/**
 * Collects the records of an OAI-PMH repository. They go into a catalogue if `output` is a path, there is no `to`, and
 * the extension is that of no format; such a harvest resumes where it was stopped, and next time fetches only what has
 * changed. Otherwise they are written as `convert` writes them.
 *
 * @example
 * const result = await harvest('https://repository.example.org/oai', { set: 'theses', output: 'catalog.db' })
 * if ('added' in result) console.log(result.added, result.changed, result.removed)
 * @throws {DckitError} when the harvest cannot be finished; the catalogue or file is then as it was
 */
export async function harvest(url: string, options: HarvestOptions = {}): Promise<HarvestResult> {
  const checked = new Arguments('harvest').check('url', url, 'string').options(options)
  return (await import('#node-only/remote/harvest/harvest')).harvest(url, checked)
}

/**
 * Replaces a graph of a triple store by the graph that `convert` gives, or adds to it. Credentials come from
 * `DCKIT_STORE_USER` and `DCKIT_STORE_PASSWORD`, or from `DCKIT_STORE_TOKEN`.
 *
 * @example
 * await push('theses.csv', { endpoint: 'http://localhost:3030/ds/data', graph: 'https://example.org/theses' })
 * @throws {DckitError} when the input cannot be read or the store cannot be written
 */
export async function push(input: Input | readonly Input[], options: PushOptions): Promise<PushResult> {
  const relabeller = new Relabeller()
  const checked = new Arguments('push').ofRun(input, options, relabeller)
  return relabeller.result(await (await import('#node-only/remote/push/push')).push(...checked))
}
