import { HAS_THREADS, startThread, type Worker } from '#platform/threads'
import { Buffer } from '#platform/buffer'
import { CHUNK_BYTES } from '../../formats/format.js'
import { DckitError } from '../../model/error.js'
import { NO_THREADS } from '../../platform/messages.js'
import type { Inputs } from '../io/inputs.js'
import type { Executor, Job, Outcome, Packer, Task } from '../job.js'
import { type Failure, reviveFailure } from './failure.js'

/** Enough queued work to keep a thread busy while the main thread works on a batch of its own. */
export const TASKS_PER_THREAD = 4

export type Reply = { outcome: Outcome } | { failure: Failure }

export interface ThreadData {
  job: Job
  /** Shared memory that holds the number of unanswered tasks. A busy main thread hears of the replies too late. */
  backlog: Int32Array
}

export interface ThreadTask extends Task {
  packing: Packer['settings']
}

/** The promise of an outcome. */
export interface Awaiting {
  resolve(outcome: Outcome): void
  reject(error: Error): void
}

export function settle({ resolve, reject }: Awaiting, reply: Reply): void {
  if ('outcome' in reply) resolve(reply.outcome)
  else reject(reviveFailure(reply.failure))
}

/** One worker thread. It answers tasks in the order it gets them. */
class Thread {
  private readonly waiting: Awaiting[] = []
  private readonly counter = new Int32Array(new SharedArrayBuffer(4))
  private readonly worker: Worker
  private crash: Error | undefined

  constructor(
    job: Job,
    private readonly packer: Packer | undefined,
  ) {
    const workerData: ThreadData = { job, backlog: this.counter }
    this.worker = startThread(packer?.program ?? 'dist/thread.cjs', workerData)
    this.worker.on('message', (reply: Reply) => settle(this.waiting.shift()!, reply))
    this.worker.on('error', (error) => {
      this.crash = error
      for (const waiting of this.waiting.splice(0)) waiting.reject(error)
    })
  }

  get backlog(): number {
    return Atomics.load(this.counter, 0)
  }

  run({ chunk, read }: Task): Promise<Outcome> {
    if (this.crash !== undefined) return Promise.reject(this.crash)
    // A copy of its own can be handed over; the reader may still hold the block that the chunk was cut from.
    const bytes = Buffer.allocUnsafeSlow(chunk.bytes.length)
    bytes.set(chunk.bytes)
    const task: ThreadTask = { chunk: { bytes, state: chunk.state }, read, packing: this.packer?.settings }
    Atomics.add(this.counter, 0, 1)
    this.worker.postMessage(task, [bytes.buffer])
    return new Promise((resolve, reject) => this.waiting.push({ resolve, reject }))
  }

  async stop(): Promise<void> {
    await this.worker.terminate()
  }
}

/** A thread has to compile the code anew, which only this much input, or this much work still to do, pays for. */
const WORTHWHILE_BYTES = 32 * 1024 * 1024
const WORTHWHILE_MS = 2000
/** A workbook is read whole before its first row, so its pace is unknown. A byte of it is this many bytes of work. */
const WORKBOOK_WORK = 6
/** The first batches are slow, so a pace is not trusted before this. */
const WARM_MS = 1000

/**
 * Judges from the size of the input and the pace so far. No result depends on its answer.
 * @param asked whether the user gave a number of jobs
 */
export function worthOfThreads(inputs: Inputs, asked: boolean): () => boolean {
  const start = performance.now()
  const packed = inputs.list.filter(({ settings }) => settings.format === 'xlsx')
  const totalBytes = packed.reduce((sum, { source }) => sum + (WORKBOOK_WORK - 1) * source!.size!, inputs.totalBytes)
  return () => {
    if (totalBytes >= (asked ? 2 * CHUNK_BYTES : WORTHWHILE_BYTES)) return true
    const [elapsed, fraction = 0] = [performance.now() - start, inputs.fractionRead()]
    return elapsed > WARM_MS && elapsed * (1 - fraction) > WORTHWHILE_MS * fraction
  }
}

/** Spreads tasks over threads. The main thread is one of the `jobs`: it takes what the others have no room for. */
export class Threads implements Executor {
  readonly capacity: number
  private readonly threads: Thread[] = []

  /** @param areWorthStarting asked at each task until it says yes */
  constructor(
    private readonly job: Job,
    private readonly jobs: number,
    private readonly areWorthStarting: () => boolean = () => true,
    private readonly packer?: Packer,
  ) {
    if (!HAS_THREADS) throw new DckitError(NO_THREADS)
    this.capacity = (jobs + 1) * TASKS_PER_THREAD
  }

  get isRunningDry(): boolean {
    return this.threads.some(({ backlog }) => backlog < TASKS_PER_THREAD)
  }

  run(task: Task): Promise<Outcome> | undefined {
    if (this.threads.length === 0 && !this.areWorthStarting()) return undefined
    let idlest = this.threads.find((thread) => thread.backlog === 0)
    if (idlest === undefined && this.threads.length < this.jobs - 1)
      this.threads.push((idlest = new Thread(this.job, this.packer)))
    idlest ??= this.threads.reduce((a, b) => (b.backlog < a.backlog ? b : a))
    return idlest.backlog < TASKS_PER_THREAD ? idlest.run(task) : undefined
  }

  async close(): Promise<void> {
    await Promise.all(this.threads.map((thread) => thread.stop()))
  }
}
