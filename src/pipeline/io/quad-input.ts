import type * as RDF from '@rdfjs/types'
import texts from '#locales/pipeline'
import { StatementGrouper } from '../../formats/rdf/grouper.js'
import { DckitError } from '../../model/error.js'
import { fatal } from '../../model/problem.js'
import { fromQuad } from '../../model/rdfjs.js'
import { type Batch, emptyBatch } from '../../model/record.js'
import type { Quads } from '../options.js'
import { quadLabels } from './quad-labels.js'

const BATCH_QUADS = 4096

const NOT_A_QUAD = fatal(texts, 'not-a-quad')

/** RDF/JS quads as batches, as a reader of an RDF format would give them. The library has made streams iterable. */
export async function* quadBatches(quads: Quads, name: string, scope: string): AsyncGenerator<Batch> {
  const relabel = quadLabels(scope)
  const origin = { file: name, kind: 'text' } as const
  const grouper = new StatementGrouper()
  let number = 0
  for await (const quad of quads as AsyncIterable<Partial<RDF.Quad> | undefined>) {
    number++
    if (!isQuad(quad)) throw new DckitError(NOT_A_QUAD, { number }, { file: name })
    grouper.add(fromQuad(quad, relabel, origin))
    if (number % BATCH_QUADS === 0) yield { ...emptyBatch(), records: grouper.take() }
  }
  yield { ...emptyBatch(), records: grouper.end() }
}

const isTerm = (term: RDF.Term | undefined): boolean => typeof term?.value === 'string' && 'termType' in term

function isQuad(quad: Partial<RDF.Quad> | undefined): quad is RDF.Quad {
  return isTerm(quad?.subject) && isTerm(quad?.predicate) && isTerm(quad?.object) && isTerm(quad?.graph)
}
