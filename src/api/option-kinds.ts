import type { LoadOptions } from '../catalog/load/load.js'
import type { ConvertOptions, RecordOptions, ValidateOptions } from '../pipeline/options.js'
import type { ServeOptions } from '../publish/serve.js'
import type { SiteOptions } from '../publish/site.js'
import type { SparqlOptions } from '../query/sparql/sparql.js'
import type { TermOptions } from '../query/terms.js'
import type { QueryOptions } from '../query/where/query.js'
import type { HarvestOptions } from '../remote/harvest/harvest.js'
import type { PushOptions } from '../remote/push/push.js'
import type { Kinds } from './arguments.js'

// What each function's options have to be, for callers without types. The compiler keeps these lists complete.

export const TERM: Kinds<TermOptions> = { lang: 'string', ontology: 'input' }

const READ_AND_CHECK = {
  ...TERM,
  from: 'string',
  base: 'string',
  map: 'table',
  separator: 'string',
  encoding: 'string',
  crosswalk: 'string',
  allowRemote: 'boolean',
  contextMap: 'paths',
  fix: 'boolean',
  dateOrder: 'string',
  jobs: 'number',
  onFinding: 'function',
  onProgress: 'function',
  profile: 'string',
  shapes: 'input',
  engine: 'string',
} as const

const REPORT = { reportFile: 'destination', report: 'string', all: 'boolean' } as const
const HTTP = { retries: 'number', timeout: 'number', onNotice: 'function' } as const

export const VALIDATE: Kinds<ValidateOptions> = { ...READ_AND_CHECK, ...REPORT }

export const RECORD: Kinds<RecordOptions> = {
  ...READ_AND_CHECK,
  onlyValid: 'boolean',
  link: 'boolean',
  infer: 'boolean',
  dumbDown: 'boolean',
  uninformed: 'boolean',
}

export const CONVERT: Kinds<ConvertOptions> = {
  ...RECORD,
  ...REPORT,
  to: 'string',
  output: 'destination',
  context: 'document',
  frame: 'document',
}

export const QUERY: Kinds<QueryOptions> = { ...RECORD, exact: 'boolean' }

export const SPARQL: Kinds<SparqlOptions> = { ...QUERY, ...REPORT }

export const LOAD: Kinds<LoadOptions> = { ...RECORD, ...REPORT, complete: 'boolean' }

const PUBLISH = { ...RECORD, ...REPORT, name: 'string', withhold: 'boolean' } as const

export const SERVE: Kinds<ServeOptions> = {
  ...PUBLISH,
  port: 'number',
  host: 'string',
  adminEmail: 'string',
  sparqlEndpoint: 'string',
}

export const SITE: Kinds<SiteOptions> = { ...PUBLISH, output: 'string' }

export const HARVEST: Kinds<HarvestOptions> = {
  ...CONVERT,
  ...HTTP,
  metadataPrefix: 'string',
  set: 'string',
  until: 'string',
  full: 'boolean',
}

export const PUSH: Kinds<PushOptions> = {
  ...RECORD,
  ...REPORT,
  ...HTTP,
  endpoint: 'string',
  updateEndpoint: 'string',
  graph: 'string',
  append: 'boolean',
  withhold: 'boolean',
  batchSize: 'number',
}
