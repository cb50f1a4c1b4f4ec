import type { Answer } from '../../query/sparql/answer.js'
import { type Dataset, type ParsedQuery, parseQuery } from '../../query/sparql/parse.js'
import type { SparqlStore } from '../../query/sparql/store.js'
import { answerParent, type Stage } from '../subprocess.js'
import type { Response, Source, Task } from './job.js'
import { chooseMediaType, encodeAnswer } from './response.js'

// All query work, including parsing, happens in this process, so that killing it stops everything a query started.

let store: SparqlStore | undefined

const limitGrowth = answerParent<Task, Response>(async ({ source, query, dataset, accept, address }, announce) => {
  announce('running')
  const parsed = parseQuery(query, source.base, source.base ?? address)
  const mediaType = chooseMediaType(parsed.form, accept)
  return { mediaType, bytes: await encodeAnswer(await run(source, parsed, dataset, announce), mediaType) }
})

async function run(
  source: Source,
  query: ParsedQuery,
  dataset: Dataset | undefined,
  announce: (stage: Stage) => void,
): Promise<Answer> {
  if (source.endpoint !== undefined) return (await import('./forward.js')).forward(source.endpoint, query, dataset)
  announce('loading')
  const { loadCatalog, runWithinLimit } = await import('./local.js')
  if (store === undefined) {
    store = await loadCatalog(source)
    // The loaded graph has its own limits, so limit only the memory used beyond it.
    limitGrowth(source.queryMegabytes)
  }
  announce('running')
  return runWithinLimit(store, query, dataset)
}
