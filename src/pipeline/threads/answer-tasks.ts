import { parentPort, workerData } from 'node:worker_threads'
import type { Packer, Task } from '../job.js'
import { Processor } from '../processor.js'
import { describeFailure } from './failure.js'
import type { Reply, ThreadData, ThreadTask } from './threads.js'

/** Makes this worker thread answer the tasks that it is sent, in turn. */
export function answerTasks(packer?: Packer): void {
  const { job, backlog } = workerData as ThreadData
  const loading = Processor.load(job, packer)
  // A failure to load is the answer to each task.
  let previous: Promise<unknown> = loading.catch(() => {})
  parentPort!.on('message', (task: ThreadTask) => {
    if (packer !== undefined) packer.settings = task.packing
    previous = previous.then(() => answer(loading, task)).then(() => Atomics.sub(backlog, 0, 1))
  })
}

async function answer(loading: Promise<Processor>, task: Task): Promise<void> {
  try {
    const outcome = await (await loading).processTask(task)
    // Only a buffer that a part has to itself can be handed over without a copy.
    const parts = [outcome.output?.bytes, outcome.report?.bytes].filter((bytes) => bytes !== undefined)
    const owned = parts.filter((bytes) => bytes.length > Buffer.poolSize).map((bytes) => bytes.buffer as ArrayBuffer)
    parentPort!.postMessage({ outcome } satisfies Reply, owned)
  } catch (error) {
    parentPort!.postMessage({ failure: describeFailure(error) } satisfies Reply)
  }
}
