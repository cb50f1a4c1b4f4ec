import { basename } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { Queue, QueueEvents } from 'bullmq'
import { recycleBlock } from '../../formats/blocks.js'
import { DckitError } from '../../model/error.js'
import type { Executor, Job, Outcome, Task } from '../../pipeline/job.js'
import { type Failure, reviveFailure } from '../../pipeline/threads/failure.js'
import { type Awaiting, settle } from '../../pipeline/threads/threads.js'
import { VERSION } from '../../platform/package-files.js'
import { removeOnExit } from '../../platform/node/temporary-files.js'
import { NO_REDIS, TASK_FAILED } from './messages.js'
import { type Connection, QUEUE_NAME, type Ticket } from './redis.js'
import { type Parcel, RunFolder } from './run-folder.js'
import { shareJob } from './side-files.js'
import type { Watch } from './watch.js'

const CHECK_MS = 1000
/**
 * Enqueuing a job (ticket) costs more than a batch, so each covers a parcel of several. Parcels start at one batch and
 * grow slowly, so that the last ones, when some workers are idle, are a small part of the run.
 */
const PARCEL = { most: 4, growsEvery: 32, lingersMs: 50 }
const JOB_OPTIONS = { attempts: 3, backoff: { type: 'fixed', delay: 300 }, removeOnComplete: true, removeOnFail: true }

/** A failure of the queue itself. Not a DckitError, which the run would blame on one input and then skip it. */
export class QueueFailure extends Error {}

interface Waiting {
  readonly number: number
  readonly tasks: Awaiting[]
}

/** A parcel that is sent when it is full, or when its timer ends. */
interface Filling extends Waiting {
  readonly parcel: Parcel
  readonly timer: NodeJS.Timeout
}

/**
 * Sends tasks to the workers of a BullMQ queue. A parcel is done when its replies are in the shared folder, and only
 * the first replies are used, so a ticket that Redis loses or delivers twice does no harm.
 */
export class QueueExecutor implements Executor {
  /** Tasks in flight: more than one coordinator can keep busy, but few enough for their results to fit in memory. */
  readonly capacity = 128
  private readonly waiting = new Map<string, Waiting>()
  private readonly queue: Queue<Ticket>
  private readonly events: QueueEvents
  private readonly folder: RunFolder
  private readonly forgetFolder: () => void
  private readonly closing = new AbortController()
  private failure: QueueFailure | undefined
  private open: Filling | undefined
  private tasks = 0
  private parcels = 0
  private taken = 0

  constructor(
    private readonly job: Job,
    private readonly connection: Connection,
    parentFolder: string,
    private readonly watch: Watch,
  ) {
    this.folder = RunFolder.create(parentFolder)
    this.forgetFolder = removeOnExit(this.folder.path)
    this.queue = new Queue<Ticket>(QUEUE_NAME, { connection: connection.redis, defaultJobOptions: JOB_OPTIONS })
    // Events are read from the start, so that none is missed while this second connection is being made.
    this.events = new QueueEvents(QUEUE_NAME, { connection: connection.redis, lastEventId: '0' })
    this.events.on('completed', ({ jobId }) => this.collect(jobId))
    this.events.on('failed', ({ jobId, failedReason }) => {
      this.collect(jobId)
      if (this.waiting.has(jobId)) this.fail(errorOf(failedReason))
    })
    // `Watch` reports lost connections.
    this.queue.on('error', () => {})
    this.events.on('error', () => {})
    this.supervise().catch((error: unknown) => this.fail(error))
  }

  run(task: Task): Promise<Outcome> {
    if (this.failure !== undefined) throw this.failure
    if (this.tasks++ === 0) this.folder.write('job', shareJob(this.job, task.read))
    const { parcel, tasks } = (this.open ??= this.startParcel())
    parcel.add(task)
    if (task.chunk.ownsBlock) recycleBlock(task.chunk.bytes)
    const outcome = new Promise<Outcome>((resolve, reject) => tasks.push({ resolve, reject }))
    if (tasks.length >= Math.min(PARCEL.most, this.tasks / PARCEL.growsEvery)) this.send()
    return outcome
  }

  async close(): Promise<void> {
    this.closing.abort()
    clearTimeout(this.open?.timer)
    // Nothing is awaited, because Redis may be gone. Workers drop the tickets of a folder that has been removed.
    for (const client of [this.queue, this.events]) client.close().catch(() => {})
    this.waiting.clear()
    this.folder.remove()
    this.forgetFolder()
  }

  private startParcel(): Filling {
    const number = this.parcels++
    const timer = setTimeout(() => this.send(), PARCEL.lingersMs)
    return { number, tasks: [], parcel: this.folder.startParcel(number), timer }
  }

  private send(): void {
    const { number, tasks, parcel, timer } = this.open!
    const id = `${basename(this.folder.path)}-${number}`
    clearTimeout(timer)
    this.open = undefined
    this.waiting.set(id, { number, tasks })
    try {
      if (this.failure !== undefined) throw this.failure
      parcel.seal()
      this.offer(id, number)
    } catch (error) {
      this.fail(error)
    }
  }

  /** BullMQ ignores a ticket whose id it already holds. */
  private offer(jobId: string, parcel: number): void {
    this.queue
      .add('parcel', { version: VERSION, folder: this.folder.path, parcel }, { jobId })
      .catch((error: Error) => {
        // A ReplyError means that Redis refused, as when full or read-only. Other failures are retried later.
        if (error.name !== 'ReplyError') return
        this.fail(new DckitError(NO_REDIS, { address: this.connection.address, reason: error.message }))
      })
  }

  private collect(id: string): void {
    const waiting = this.waiting.get(id)
    if (waiting === undefined || !this.folder.has('replies', waiting.number)) return
    try {
      const replies = this.folder.read('replies', waiting.number)
      this.folder.removeParcel(waiting.number)
      this.waiting.delete(id)
      this.taken++
      replies.forEach((reply, index) => settle(waiting.tasks[index]!, reply))
    } catch (error) {
      this.fail(error)
    }
  }

  /** When work stalls, recovers the events and tickets that a Redis restart may have lost. */
  private async supervise(): Promise<void> {
    for (;;) {
      const { taken } = this
      await sleep(CHECK_MS, undefined, { signal: this.closing.signal })
      if (this.taken === taken) for (const id of this.waiting.keys()) this.collect(id)
      if (this.taken > taken || this.waiting.size === 0) this.watch.sawProgress()
      else if (await this.watch.isHealthy()) for (const [id, { number }] of this.waiting) this.offer(id, number)
    }
  }

  private fail(cause: unknown): void {
    this.failure ??= new QueueFailure('The queue failed.', { cause })
    for (const { tasks } of this.waiting.values()) for (const { reject } of tasks) reject(this.failure)
    this.waiting.clear()
  }
}

/** Workers report failures as JSON; BullMQ's own are plain text. */
function errorOf(reason: string): Error {
  return reason.startsWith('{') ? reviveFailure(JSON.parse(reason) as Failure) : new DckitError(TASK_FAILED, { reason })
}
