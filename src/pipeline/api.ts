import type * as RDF from '@rdfjs/types'
import { Declarations } from '../model/declarations.js'
import { isUnread } from '../model/diagnostic.js'
import { DckitError } from '../model/error.js'
import { MemorySink } from '../model/output.js'
import type { Place } from '../model/place.js'
import rdfExt from '../platform/packages/rdf-ext.cjs'
import type { DcRecord, OaiHeader } from '../model/record.js'
import type { Statement } from '../model/statement.js'
import type { Consumer, Filter } from './consumer.js'
import type { ConvertOptions, Input, RecordOptions, ValidateOptions } from './options.js'
import { type Result, Run } from './run.js'

/** What a conversion found and, unless `output` took it, what it wrote. */
export interface ConvertResult extends Result {
  /** The output as text; empty for `xlsx` and `saf`, and when it went to `output`. */
  readonly text: string
  /** The output as bytes, which `xlsx` and `saf` (a zip file) need; empty when it went to `output`. */
  readonly bytes: Uint8Array
}

/** An RDF/JS quad that knows where it was read. */
export interface PlacedQuad extends RDF.Quad {
  readonly place: Place
}

/** One subject and what is said about it. */
export interface MetadataRecord {
  readonly subject: RDF.NamedNode | RDF.BlankNode
  /** In source order, with the quads of its value nodes. */
  readonly quads: readonly PlacedQuad[]
  readonly place: Place
  /** What OAI-PMH says about the record, where the source has that. */
  readonly header?: OaiHeader
}

/** A run whose output goes to `options.output`, or else into its result. */
export async function convert(input: Input | Input[], options: ConvertOptions = {}): Promise<ConvertResult> {
  const memory = new MemorySink()
  const result = await new Run(input, options, { sink: options.output === undefined ? memory : undefined }).complete()
  const bytes = memory.bytes()
  return { ...result, bytes, text: options.to === 'xlsx' || options.to === 'saf' ? '' : bytes.toString() }
}

/** A run that only checks. */
export async function validate(input: Input | Input[], options: ValidateOptions = {}): Promise<Result> {
  return new Run(input, validating(options)).complete()
}

/** The options of a run that only validates. */
export function validating(options: ValidateOptions): ConvertOptions {
  const profile = options.profile ?? (options.shapes === undefined ? 'dcterms' : undefined)
  return { ...options, profile, output: undefined }
}

/** The records that `filter` keeps; without one, all. */
export async function* readRecords(
  input: Input | Input[],
  options: RecordOptions = {},
  filter?: Filter,
): AsyncGenerator<MetadataRecord> {
  for await (const records of recordBatches(input, options, { keepRecords: 'apart', filter })) {
    for (const { subject, statements, place, header, auxiliary } of records) {
      if (auxiliary) continue
      const told = header && { identifier: header.identifier, datestamp: header.datestamp, sets: header.sets }
      yield { subject, quads: statements, place, header: told }
    }
  }
}

/** The whole graph: every record's statements, and then the declarations of their local properties. */
export async function* readQuads(input: Input | Input[], options: RecordOptions = {}): AsyncGenerator<Statement> {
  const declared = new Declarations()
  for await (const records of recordBatches(input, options, { keepRecords: 'as-graph' })) {
    for (const record of records) {
      yield* record.statements
      declared.add(record)
    }
  }
  for (const { statements } of declared.records()) yield* statements
}

/** The whole graph in an rdf-ext dataset, each quad as `finish` leaves it. */
export async function readDataset(
  input: Input | Input[],
  options: RecordOptions = {},
  finish = (quad: RDF.Quad): RDF.Quad => quad,
): Promise<RDF.DatasetCore> {
  const rdf = rdfExt()
  const dataset = rdf.dataset()
  for await (const statement of readQuads(input, options)) dataset.add(rdf.fromQuad(finish(statement)))
  return dataset
}

async function* recordBatches(
  input: Input | Input[],
  options: RecordOptions,
  consumer: Consumer,
): AsyncGenerator<DcRecord[]> {
  const reading = { ...options, output: undefined, reportFile: undefined }
  for await (const { records, diagnostics } of new Run(input, reading, consumer).batches()) {
    // Nobody would hear of a lost record otherwise.
    const unread = diagnostics.find(isUnread)
    if (unread !== undefined && options.onFinding === undefined)
      throw new DckitError(unread.problem, unread.params, unread.place)
    yield records
  }
}
