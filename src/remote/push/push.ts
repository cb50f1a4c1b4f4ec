import { Declarations } from '../../model/declarations.js'
import { type Diagnostic, type Finding, isUnread } from '../../model/diagnostic.js'
import { DckitError } from '../../model/error.js'
import { isAbsoluteIri } from '../../model/iri.js'
import type { Input, RecordOptions, ReportOptions } from '../../pipeline/options.js'
import { type Result, Run } from '../../pipeline/run.js'
import { isPrivateItem } from '../../records/private.js'
import { grouped } from '../../reports/messages.js'
import { withoutWithheld } from '../../transforms/withheld.js'
import { leavesDoubt, RetryableError } from '../http/client.js'
import { sayTo } from '../notices.js'
import { GraphStore, type StoreOptions } from './graph-store.js'
import {
  BAD_GRAPH,
  BATCH_IN_DOUBT,
  IN_ONE_REQUEST,
  NO_GRAPH_TO_ADD_TO,
  NOTHING_TO_PUSH,
  UNREAD_RECORD,
  WITHHELD_PUSHED,
} from './messages.js'
import { type Load, Payload } from './payload.js'
import { Staging } from './staging.js'

/** Where records go, and how they are read, checked and transformed on their way. */
export interface PushOptions extends StoreOptions, RecordOptions, ReportOptions {
  /** The IRI of the graph to replace. */
  graph: string
  /** Adds to the graph and keeps what it holds. */
  append?: boolean
  /** Leaves out the fields that `serve` and `site` withhold. */
  withhold?: boolean
  /** Triples in one request. Default: 20,000. */
  batchSize?: number
}

/** The findings of a push, and how many triples it sent. */
export interface PushResult extends Result {
  triples: number
}

/** Replaces a graph of a triple store, or adds to it. */
export async function push(input: Input | Input[], options: PushOptions): Promise<PushResult> {
  const { graph = '', batchSize = 20_000 } = options
  if (!isAbsoluteIri(graph)) throw new DckitError(BAD_GRAPH, { graph })
  const store = new GraphStore(options)
  const payload = new Payload(batchSize, refuseLoss)
  try {
    const result = await prepare(input, options, payload)
    if (payload.triples === 0) throw new DckitError(NOTHING_TO_PUSH)
    await deliver(payload, store, options)
    return { ...result, triples: payload.triples }
  } finally {
    payload.close()
  }
}

/** Stops the push if a statement cannot be written. Mere repairs have already been reported by the run. */
function refuseLoss({ problem, params, place }: Diagnostic): void {
  if (problem.severity === 'violation') throw new DckitError(problem, params, place)
}

/** Reads the whole input before the store is touched. */
async function prepare(input: Input | Input[], options: PushOptions, payload: Payload): Promise<Result> {
  const findings: Finding[] = []
  const onFinding =
    options.onFinding ?? (options.reportFile === undefined ? (found: Finding) => findings.push(found) : undefined)
  // The output is discarded. It is written only so that the report matches that of `convert`.
  const run = new Run(
    input,
    { ...options, onFinding, to: 'ntriples' },
    { keepRecords: 'as-graph', sink: { write: async () => {} } },
  )
  const declared = new Declarations()
  let unread: Diagnostic | undefined
  let exposed = 0
  for await (const { records, diagnostics } of run.batches()) {
    unread ??= diagnostics.find(isUnread)
    for (const whole of records) {
      const isPrivate = isPrivateItem(whole)
      if (isPrivate && options.withhold) continue
      const open = withoutWithheld(whole)
      const record = options.withhold ? open : whole
      if ((isPrivate || record !== open) && !record.auxiliary) exposed++
      payload.add(record)
      declared.add(record)
    }
  }
  for (const record of declared.records()) payload.add(record)
  payload.endPart()
  if (unread !== undefined && !options.append) throw new DckitError(UNREAD_RECORD, {}, unread.place)
  if (exposed > 0) sayTo(options)(WITHHELD_PUSHED, { count: grouped(exposed, options.lang ?? 'en') })
  return { ...run.result, findings }
}

async function deliver(payload: Payload, store: GraphStore, options: PushOptions): Promise<void> {
  const { graph, append = false, onProgress } = options
  const say = sayTo(options)
  const batches = payload.batchCount

  async function inBatches(send: (load: Load, batch: number) => Promise<void>): Promise<void> {
    let [batch, records] = [0, 0]
    for (const load of payload.batches()) {
      await send(load, ++batch)
      onProgress?.({ records: (records += load.records), fraction: batch / batches })
    }
  }

  async function postOnce({ body, hasBlankNodes }: Load, batch: number): Promise<void> {
    const isAdded = await store.post(graph, body).catch((error: unknown) => {
      if (!(error instanceof RetryableError && hasBlankNodes && leavesDoubt(error))) throw error
      throw new DckitError(BATCH_IN_DOUBT, { batch, batches, reason: error.reason })
    })
    // Do not fall back to PUT: it would create the graph, but would wipe it if the 404 came from a proxy.
    if (!isAdded) throw new DckitError(NO_GRAPH_TO_ADD_TO, { graph })
  }

  const staging = new Staging(store, graph, say)
  if (await staging.begin()) {
    try {
      await inBatches((load) => staging.add(load))
      await staging.commit(append)
    } finally {
      await staging.close()
    }
  } else if (append) {
    await inBatches((load, batch) => store.graphs.retrying(() => postOnce(load, batch)))
  } else {
    // A single PUT is the only atomic way to replace a graph with the Graph Store Protocol.
    if (batches > 1) say(IN_ONE_REQUEST)
    await store.graphs.retrying(() => store.put(graph, payload.whole(), true))
  }
}
