import { isChunk } from '../formats/batches.js'
import { asViolation } from '../formats/findings.js'
import type { Chunk } from '../formats/format.js'
import { loadReader } from '../formats/registry.js'
import { DckitError } from '../model/error.js'
import { type Batch, emptyBatch } from '../model/record.js'
import type { Inputs, OpenInput } from './io/inputs.js'
import type { Executor, Outcome } from './job.js'
import type { Processor } from './processor.js'

export interface Item<Content = Batch | Chunk> {
  input: OpenInput
  content: Content
}

/** Among several inputs, one that cannot be read is a violation and the others go on. A lone one stops the run. */
function tolerate(error: unknown, input: OpenInput, inputs: Inputs): Batch {
  if (!(error instanceof DckitError) || inputs.list.length === 1) throw error
  return { ...emptyBatch(), diagnostics: [asViolation(error, { file: input.settings.file })] }
}

/** One pass over the inputs, without parsing what comes as chunks. */
export async function* readItems(inputs: Inputs, chosen = inputs.list): AsyncGenerator<Item> {
  inputs.rewind()
  const failures: unknown[] = []
  for (const input of chosen) {
    try {
      for await (const content of input.items()) yield { input, content }
    } catch (error) {
      if (failures.push(error) === inputs.list.length) throw failures[0]
      yield { input, content: tolerate(error, input, inputs) }
    }
  }
}

/** One pass over the inputs, parsed on this thread. */
export async function* parseItems(inputs: Inputs, chosen = inputs.list): AsyncGenerator<Item<Batch>> {
  for await (const { input, content } of readItems(inputs, chosen)) {
    yield { input, content: isChunk(content) ? await parse(content, input, inputs) : content }
  }
}

async function parse(chunk: Chunk, input: OpenInput, inputs: Inputs): Promise<Batch> {
  try {
    return await (
      await loadReader(input.settings.format)
    ).parse!(chunk, input.settings)
  } catch (error) {
    return tolerate(error, input, inputs)
  }
}

function saysAnything({ records, auxiliary, deleted, counts }: Outcome): boolean {
  return records + auxiliary + deleted + counts.violation + counts.warning + counts.info > 0
}

interface Pending {
  outcome: Promise<Outcome>
  settled: boolean
}

/**
 * Works through items and gives their outcomes in order, wherever each was worked out.
 * @param startExecutor called at the first chunk; without it all work stays on this thread
 */
export async function* processItems(
  items: AsyncIterable<Item>,
  inputs: Inputs,
  processor: Processor,
  startExecutor: (() => Executor) | undefined,
): AsyncGenerator<Outcome> {
  const queue: Pending[] = []
  let executor: Executor | undefined

  async function enqueue({ input, content }: Item): Promise<void> {
    const task = isChunk(content) ? { chunk: content, read: input.settings } : undefined
    const elsewhere = task && (executor ??= startExecutor?.())?.run(task)
    const working = elsewhere ?? (task ? processor.processTask(task) : processor.process(content as Batch, input.rdf))
    const outcome = working.catch((error: unknown) => processor.process(tolerate(error, input, inputs), input.rdf))
    const pending = { outcome, settled: false }
    const settle = (): void => void (pending.settled = true)
    const settling = outcome.then((done) => {
      if (saysAnything(done)) inputs.heardFrom.add(input)
      settle()
    }, settle)
    queue.push(pending)
    if (elsewhere === undefined) await settling
  }

  const iterator = items[Symbol.asyncIterator]()
  try {
    // A fault in reading comes after the outcomes before it, as it would on one thread.
    let fault: { error: unknown } | undefined
    const next = (): Promise<IteratorResult<Item> | undefined> =>
      iterator.next().catch((error: unknown) => void (fault = { error }))
    for (let step = await next(); step !== undefined && !step.done; step = await next()) {
      await enqueue(step.value)
      while (queue.length > (executor?.capacity ?? 0) || (queue[0]?.settled && !executor?.isRunningDry))
        yield await queue.shift()!.outcome
    }
    for (const { outcome } of queue) yield await outcome
    if (fault !== undefined) throw fault.error
  } finally {
    await Promise.all([iterator.return?.(), executor?.close()])
  }
}
