// The public API. Whatever is exported here has to keep working in every later release; test/api/ holds a snapshot. The
// functions in api/ check their arguments, and load their implementation only when called.

export { convert, readDataset, readQuads, readRecords, review, validate } from './api/records.js'
export type { ConvertResult, MetadataRecord, PlacedQuad } from './pipeline/api.js'
export type {
  Content,
  ConvertOptions,
  Destination,
  Input,
  InputFormat,
  OutputFormat,
  Progress,
  Quads,
  RecordOptions,
  ReportFormat,
  ValidateOptions,
  ValidatorOptions,
} from './pipeline/options.js'
export { createValidator } from './api/validator.js'
export type { ShaclResult, ValidationReport, Validator } from './shacl/rdfjs/types.js'
export type { Result } from './pipeline/run.js'
export type { ReviewOptions, ReviewResult } from './review/review.js'
export type { DecisionRow } from './transforms/decide/row.js'

export { describeTerm, query, sparql, termTree } from './api/queries.js'
export type { QueryOptions } from './query/where/query.js'
export type { SparqlOptions, SparqlResult } from './query/sparql/sparql.js'
export type { TermDescription, TermNode, TermOptions, TermReference, TermTree } from './query/terms.js'

export { harvest, load, push, serve, site } from './api/publishing.js'
export type { LoadOptions, LoadResult } from './catalog/load/load.js'
export type { Server } from './publish/serve.js'
export type { ServeOptions } from './publish/options.js'
export type { SiteOptions, SiteResult } from './publish/site.js'
export type { HarvestOptions, HarvestResult } from './remote/harvest/harvest.js'
export type { PushOptions, PushResult } from './remote/push/push.js'

export * from './schemes/public.js'

export { DckitError } from './model/error.js'
export type { Finding } from './model/diagnostic.js'
export type { Severity } from './model/problem.js'
export type { Language } from './support/message.js'
export type { Place } from './model/place.js'
export type { OaiHeader } from './model/record.js'
