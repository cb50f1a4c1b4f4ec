import { Readable } from '#platform/streams'
import type * as RDF from '@rdfjs/types'
import type { ConvertResult, MetadataRecord, PlacedQuad } from '../pipeline/api.js'
import type { ConvertOptions, Input, RecordOptions, ValidateOptions } from '../pipeline/options.js'
import type { Result } from '../pipeline/run.js'
import type { ReviewOptions, ReviewResult } from '../review/review.js'
import { Arguments } from './arguments.js'
import { Relabeller } from './relabeller.js'

const pipeline = () => import('../pipeline/api.js')

/**
 * Converts records or RDF to another format, checking and transforming them on the way.
 *
 * @example
 * const { text } = await convert('theses.csv', { to: 'jsonld' })
 * const { conforms } = await convert('feed.xml', { profile: 'driver', dumbDown: true, output: 'feed.ttl' })
 * @throws {DckitError} when the run cannot be done; a bad record is a finding, not an error
 */
export async function convert(input: Input | readonly Input[], options: ConvertOptions = {}): Promise<ConvertResult> {
  const relabeller = new Relabeller()
  const checked = new Arguments('convert').ofRun(input, options, relabeller)
  return relabeller.result(await (await pipeline()).convert(...checked))
}

/**
 * Checks records or RDF against a profile or SHACL shapes; with neither, against `dcterms`.
 *
 * @example
 * const { conforms, findings } = await validate('theses.csv', { profile: 'usal', lang: 'es' })
 * const { counts } = await validate(store, { shapes: 'shapes.ttl' })
 * @throws {DckitError} when the run cannot be done
 */
export async function validate(input: Input | readonly Input[], options: ValidateOptions = {}): Promise<Result> {
  const relabeller = new Relabeller()
  const checked = new Arguments('validate').ofRun(input, options, relabeller)
  return relabeller.result(await (await pipeline()).validate(...checked))
}

/**
 * Drafts a decisions sheet: each open question about the input, once. Rows with answers go back in as `decisions`.
 *
 * @example
 * const { rows, needed } = await review('feed.xml', { profile: 'openaire' })
 * const decisions = rows.map((row) => ({ ...row, answer: row.proposal }))
 * const { bytes, conforming } = await review('feed.xml', { profile: 'openaire', decisions })
 * @throws {DckitError} when the run cannot be done, or at the cell of a row that cannot be understood
 */
export async function review(input: Input | readonly Input[], options: ReviewOptions = {}): Promise<ReviewResult> {
  const checked = new Arguments('review').ofRun(input, options, new Relabeller())
  return (await import('../review/review.js')).review(...checked)
}

/**
 * Reads records one at a time. Findings go to `onFinding`; without it, a record that cannot be read throws.
 *
 * @example
 * for await (const { subject, quads } of readRecords('feed.xml', { fix: true })) console.log(subject.value, quads.length)
 */
export function readRecords(
  input: Input | readonly Input[],
  options: RecordOptions = {},
): AsyncGenerator<MetadataRecord> {
  const relabeller = Relabeller.ofTerms()
  const checked = new Arguments('readRecords').ofIteration(input, options, relabeller)
  return relabeller.records(async () => (await pipeline()).readRecords(...checked()))
}

/**
 * Reads the whole graph as an RDF/JS stream of quads, which is also an async iterable. Findings are as in `readRecords`.
 *
 * @example
 * await once(store.import(readQuads('theses.csv', { link: true })), 'end')
 */
export function readQuads(
  input: Input | readonly Input[],
  options: RecordOptions = {},
): RDF.Stream<PlacedQuad> & AsyncIterable<PlacedQuad> {
  const relabeller = Relabeller.ofTerms()
  const checked = new Arguments('readQuads').ofIteration(input, options, relabeller)
  async function* quads(): AsyncGenerator<PlacedQuad> {
    for await (const quad of (await pipeline()).readQuads(...checked())) yield relabeller.quad(quad)
  }
  return Readable.from(quads())
}

/**
 * Reads the whole graph into an RDF/JS dataset, which rdf-ext makes. Findings are as in `readRecords`.
 *
 * @example
 * const dataset = await readDataset('theses.csv', { dumbDown: true })
 */
export async function readDataset(
  input: Input | readonly Input[],
  options: RecordOptions = {},
): Promise<RDF.DatasetCore> {
  const relabeller = Relabeller.ofTerms()
  const checked = new Arguments('readDataset').ofRun(input, options, relabeller)
  return (await pipeline()).readDataset(...checked, (quad) => relabeller.quad(quad))
}
