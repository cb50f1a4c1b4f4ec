// What the command line needs besides the public API. The package does not export it, and it may change in any release.
// Every start of the command loads the re-exports, so anything that only some commands use is loaded `lazily`.

export { extensionOf } from '../formats/detect.js'
export { findFormat, formatNames } from '../formats/registry.js'
export { DckitError } from '../model/error.js'
export { shortName, XSD } from '../model/namespaces.js'
export { describePlace } from '../model/place.js'
export { fatal, SEVERITIES } from '../model/problem.js'
export { literal, namedNode, type Term, termText } from '../model/terms.js'
export { writeWhole } from '../pipeline/io/destinations.js'
export type { ReportOptions } from '../pipeline/options.js'
export { VERSION } from '../platform/package-files.js'
export { BUILT_IN_PROFILES } from '../profiles/built-in.js'
export type { TemplateOptions } from '../profiles/template.js'
export type { Rows } from '../query/sparql/answer.js'
export type { ResultFormat, Results } from '../query/sparql/result-formats.js'
export type { QueueOptions } from '../remote/queue/coordinator.js'
export type { WorkerOptions } from '../remote/queue/worker.js'
export { counted, grouped, RECORDS } from '../reports/messages.js'
export { REPORT_NAMES } from '../reports/registry.js'
export { displayWidth } from '../reports/text/excerpt.js'
export { abbreviate, LANGUAGES, translate, type Translations } from '../support/message.js'
export { checkChoice, checkFlags } from './option-checks.js'
export { type CommandName, flagOf, type NamesIn, type Option, optionsOf, TABLE_FORMATS } from './options.js'

type Deferred<Work> = Work extends (...args: infer Args) => infer Result
  ? (...args: Args) => Promise<Awaited<Result>>
  : never

/** A function whose module is loaded at its first call. */
function lazily<Module, Name extends keyof Module>(load: () => Promise<Module>, name: Name): Deferred<Module[Name]> {
  const call = async (...args: unknown[]): Promise<unknown> => ((await load())[name] as typeof call)(...args)
  return call as Deferred<Module[Name]>
}

export const fileSource = lazily(() => import('../formats/file-source.js'), 'fileSource')
export const decodeWhole = lazily(() => import('../formats/text/decode.js'), 'decodeWhole')
export const writeRows = lazily(() => import('../formats/plain-table.js'), 'writeRows')
export const listProfiles = lazily(() => import('../profiles/describe.js'), 'listProfiles')
export const profileTurtle = lazily(() => import('../profiles/describe.js'), 'profileTurtle')
export const ruleRows = lazily(() => import('../profiles/describe.js'), 'ruleRows')
export const entrySheet = lazily(() => import('../profiles/template.js'), 'entrySheet')
export const validating = lazily(() => import('../pipeline/api.js'), 'validating')
export const runQuery = lazily(() => import('../query/where/query.js'), 'runQuery')
export const parseQuery = lazily(() => import('../query/sparql/parse.js'), 'parseQuery')
export const runSparql = lazily(() => import('../query/sparql/sparql.js'), 'runSparql')
export const unknownNames = lazily(() => import('../query/sparql/unknown-names.js'), 'unknownNames')
export const workbenchPage = lazily(() => import('../publish/workbench.js'), 'workbenchPage')
export const runOnQueue = lazily(() => import('../remote/queue/coordinator.js'), 'runOnQueue')
export const startWorker = lazily(() => import('../remote/queue/worker.js'), 'startWorker')

export type ResultFormats = typeof import('../query/sparql/result-formats.js')
export const loadResultFormats = (): Promise<ResultFormats> => import('../query/sparql/result-formats.js')
