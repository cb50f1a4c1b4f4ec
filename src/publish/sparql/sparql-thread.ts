import { describeFailure } from '../../pipeline/threads/failure.js'
import type { Answer } from '../../query/sparql/answer.js'
import { type Dataset, type ParsedQuery, parseQuery } from '../../query/sparql/parse.js'
import type { SparqlStore } from '../../query/sparql/store.js'
import { keepWatch } from '../subprocess.js'
import type { Message, Source, Task } from './job.js'
import { chooseMediaType, encodeAnswer } from './response.js'

// All query work, including parsing, happens in this process, so that killing it stops everything a query started.

const send = (message: Message): void => void process.send!(message)
const limitGrowth = keepWatch()
let store: SparqlStore | undefined

async function run(source: Source, query: ParsedQuery, dataset: Dataset | undefined): Promise<Answer> {
  if (source.endpoint !== undefined) return (await import('./forward.js')).forward(source.endpoint, query, dataset)
  send({ kind: 'loading' })
  const { loadCatalog, runWithinLimit } = await import('./local.js')
  if (store === undefined) {
    store = await loadCatalog(source)
    // The loaded graph has its own limits, so limit only the memory used beyond it.
    limitGrowth(source.queryMegabytes)
  }
  send({ kind: 'running' })
  return runWithinLimit(store, query, dataset)
}

process.on('message', async ({ source, query, dataset, accept, address }: Task) => {
  try {
    send({ kind: 'running' })
    const parsed = parseQuery(query, source.base, source.base ?? address)
    const mediaType = chooseMediaType(parsed.form, accept)
    send({
      kind: 'answer',
      response: { mediaType, bytes: await encodeAnswer(await run(source, parsed, dataset), mediaType) },
    })
  } catch (error) {
    send({ kind: 'failure', failure: describeFailure(error) })
  }
})
