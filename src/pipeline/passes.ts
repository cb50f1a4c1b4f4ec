import { isChunk } from '../formats/batches.js'
import { asViolation } from '../formats/findings.js'
import type { Chunk, Parsed } from '../formats/format.js'
import { loadReader } from '../formats/registry.js'
import { DckitError } from '../model/error.js'
import { type Batch, emptyBatch } from '../model/record.js'
import type { Inputs, OpenInput } from './io/inputs.js'
import type { Executor, Outcome } from './job.js'
import type { Processor } from './processor.js'
import { reviveFailure } from './threads/failure.js'

export interface Item<Content = Parsed | Chunk> {
  input: OpenInput
  content: Content
}

/** Among several inputs, one that cannot be read is a violation and the others go on. A lone one stops the run. */
function tolerate(error: unknown, input: OpenInput, inputs: Inputs): Batch {
  if (!(error instanceof DckitError) || inputs.list.length === 1) throw error
  return { ...emptyBatch(), diagnostics: [asViolation(error, { file: input.settings.file })] }
}

/** The inputs of one pass that could not be read to their end. Tell it of each batch in order, wherever it was parsed. */
class Faults {
  private readonly byInput = new Map<OpenInput, unknown>()

  constructor(private readonly inputs: Inputs) {}

  /** Whether the rest of an input is void. */
  have(input: OpenInput): boolean {
    return this.byInput.has(input)
  }

  /** Gives the batch that reports it. If no input could be read, it throws the first fault. */
  add(input: OpenInput, fault: unknown): Batch {
    if (this.byInput.set(input, fault).size === this.inputs.list.length) throw this.byInput.values().next().value
    return tolerate(fault, input, this.inputs)
  }
}

/** One pass over the inputs, without parsing what comes as chunks. */
export async function* readItems(inputs: Inputs, chosen = inputs.list): AsyncGenerator<Item> {
  inputs.rewind()
  for (const input of chosen) {
    try {
      for await (const content of input.items()) yield { input, content }
    } catch (fault) {
      if (!(fault instanceof DckitError) || inputs.list.length === 1) throw fault
      yield { input, content: { ...emptyBatch(), fault } }
    }
  }
}

/** One pass over the inputs, parsed on this thread. */
export async function* parseItems(inputs: Inputs, chosen = inputs.list): AsyncGenerator<Item<Batch>> {
  const faults = new Faults(inputs)
  for await (const { input, content } of readItems(inputs, chosen)) {
    if (faults.have(input)) continue
    const { fault, ...batch }: Parsed = isChunk(content) ? await parse(content, input, inputs) : content
    yield { input, content: batch }
    if (fault !== undefined) yield { input, content: faults.add(input, fault) }
  }
}

async function parse(chunk: Chunk, input: OpenInput, inputs: Inputs): Promise<Parsed> {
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
  input: OpenInput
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
  const faults = new Faults(inputs)
  let executor: Executor | undefined

  async function enqueue({ input, content }: Item): Promise<void> {
    const task = isChunk(content) ? { chunk: content, read: input.settings } : undefined
    const elsewhere = task && (executor ??= startExecutor?.())?.run(task)
    const working = elsewhere ?? (task ? processor.processTask(task) : processor.process(content as Batch, input.rdf))
    const outcome = working.catch((error: unknown) => processor.process(tolerate(error, input, inputs), input.rdf))
    const pending = { input, outcome, settled: false }
    const settle = (): void => void (pending.settled = true)
    const settling = outcome.then(settle, settle)
    queue.push(pending)
    if (elsewhere === undefined) await settling
  }

  async function* give({ input, outcome }: Pending): AsyncGenerator<Outcome> {
    const done = await outcome
    if (faults.have(input)) return
    if (saysAnything(done) || done.fault !== undefined) inputs.heardFrom.add(input)
    yield done
    if (done.fault !== undefined) yield processor.process(faults.add(input, reviveFailure(done.fault)), input.rdf)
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
        yield* give(queue.shift()!)
    }
    for (const pending of queue) yield* give(pending)
    if (fault !== undefined) throw fault.error
  } finally {
    await Promise.all([iterator.return?.(), executor?.close()])
  }
}
