import { usableCores } from '#platform/threads'
import { isChunk, outputPrefixes } from '../../formats/batches.js'
import { DckitError } from '../../model/error.js'
import { type Prefixes, SKOS } from '../../model/namespaces.js'
import type { Translations } from '../../support/message.js'
import type { RecordFacts } from '../../transforms/link/record-index.js'
import type { Executor, Job, Outcome } from '../job.js'
import { NEEDS_WHOLE_INPUT } from '../messages.js'
import { type Item, processItems } from '../passes.js'
import type { Plan } from '../plan.js'
import { type LocalSteps, Processor } from '../processor.js'
import { Threads, worthOfThreads } from '../threads/threads.js'

/**
 * Works through items once, on as many threads as the work allows.
 * @param declared the input's prefixes, if known; otherwise output opens with those that the first item declares
 */
export async function* runPass(
  plan: Plan,
  planned: Job,
  items: AsyncGenerator<Item>,
  given: Pick<LocalSteps, 'whole'> = {},
  declared?: Prefixes,
): AsyncGenerator<Outcome> {
  const { filter, keepRecords, receiver } = plan.consumer
  const local = { ...given, filter, keepRecords, packer: receiver?.packer }
  try {
    const first = await items.next()
    if (first.done) return
    const { content } = first.value
    const job = withPrefixes(planned, declared ?? (isChunk(content) ? undefined : content.prefixes))
    const processor = new Processor(job, plan.tools, local)
    let records = 0
    let write = job.write
    for await (const outcome of processItems(
      after(first.value, items),
      plan.inputs,
      processor,
      executorFor(plan, job, local),
    )) {
      receiver?.take(outcome.packed)
      plan.onProgress((records += outcome.records))
      yield write === undefined ? outcome : { ...outcome, write }
      write = undefined
    }
  } finally {
    await items.return(undefined)
  }
}

/** The job with its `links`, from a first pass that learns the names and relations of every record. */
export async function withLinks(plan: Plan, job: Job, items: AsyncIterable<Item>): Promise<Job> {
  const index = new plan.tools.linking!.RecordIndex()
  const indexing = { ...job, indexesLinks: true, write: undefined, report: undefined }
  const processor = new Processor(indexing, plan.tools)
  for await (const { facts } of processItems(items, plan.inputs, processor, executorFor(plan, indexing, {}))) {
    for (const one of JSON.parse(facts!) as RecordFacts[]) index.add(one)
  }
  return { ...job, links: index.links() }
}

export function refuseRemote({ consumer }: Plan, reason: Translations): void {
  if (consumer.remote !== undefined) throw new DckitError(NEEDS_WHOLE_INPUT, { reason })
}

function withPrefixes(job: Job, declared: Prefixes | undefined): Job {
  const { write } = job
  if (write === undefined) return job
  const ofConcepts = job.link && job.vocabulary ? { skos: SKOS } : undefined
  return { ...job, write: { ...write, prefixes: outputPrefixes(write.base, { ...ofConcepts, ...declared }) } }
}

async function* after(first: Item, rest: AsyncIterable<Item>): AsyncGenerator<Item> {
  yield first
  yield* rest
}

function executorFor(plan: Plan, job: Job, local: LocalSteps): (() => Executor) | undefined {
  const { remote } = plan.consumer
  const shapesAreFiles = job.profile?.shapes?.every((shapes) => typeof shapes === 'string') ?? true
  if (local.filter || local.keepRecords || local.whole || !shapesAreFiles) return undefined
  if (remote !== undefined) return () => remote(job)
  const { jobs = usableCores() } = plan
  if (jobs === 1) return undefined
  return () => new Threads(job, jobs, worthOfThreads(plan.inputs, plan.jobs !== undefined), local.packer)
}
