import { Catalog } from '../../catalog/catalog.js'
import { Declarations } from '../../model/declarations.js'
import type { DcRecord } from '../../model/record.js'
import type { Answer } from '../../query/sparql/answer.js'
import { Capacity, checkCapacity } from '../../query/sparql/capacity.js'
import type { Dataset, ParsedQuery } from '../../query/sparql/parse.js'
import { sliced } from '../../query/sparql/query-text.js'
import { loadQuadWriter, SparqlStore } from '../../query/sparql/store.js'
import { infer } from '../../transforms/infer.js'
import type { Source } from './job.js'
import { LIMITS, resultTooLarge } from './limits.js'

const RECORDS_A_BLOCK = 200

/** The catalogue's public records, and all that they imply. */
export async function loadCatalog({ catalogPath, withhold }: Source): Promise<SparqlStore> {
  const write = await loadQuadWriter()
  const catalog = Catalog.open(catalogPath, { withhold })
  const capacity = new Capacity()
  function* quads(): Generator<Buffer> {
    for (const records of inferredBlocks(catalog)) {
      const block = Buffer.from(write(records))
      capacity.take(block)
      yield block
    }
  }
  try {
    checkCapacity(catalog.info().triples)
    return await SparqlStore.load(quads())
  } finally {
    catalog.close()
  }
}

function* inferredBlocks(catalog: Catalog): Generator<DcRecord[]> {
  const hierarchy = catalog.hierarchy()
  const declared = new Declarations()
  let block: DcRecord[] = []
  for (const record of catalog.records()) {
    declared.add(record)
    if (block.push(infer(record, hierarchy)) < RECORDS_A_BLOCK) continue
    yield block
    block = []
  }
  yield block
  yield declared.records()
}

/** oxigraph builds the whole result before returning any of it, so the row limit must be in the query itself. */
export function runWithinLimit(store: SparqlStore, query: ParsedQuery, dataset: Dataset | undefined): Answer {
  if (query.form === 'ask' || query.limit <= LIMITS.rows) return store.run(query, dataset)
  const run = (limit: number, skipped: number): Answer =>
    store.run({ ...query, text: sliced(query.text, limit, query.offset + skipped) }, dataset)
  if (query.form === 'select') return run(LIMITS.rows + 1, 0)
  // The number of triples does not show the number of solutions, so probe for one past the limit.
  const beyond = run(1, LIMITS.rows)
  if (beyond.form === 'graph' && beyond.quads.length > 0) throw resultTooLarge()
  return store.run(query, dataset)
}
