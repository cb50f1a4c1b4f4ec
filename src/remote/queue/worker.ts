import { availableParallelism, hostname } from 'node:os'
import { join, win32 } from 'node:path'
import { UnrecoverableError, Worker } from 'bullmq'
import { DckitError } from '../../model/error.js'
import { describeFailure } from '../../pipeline/threads/failure.js'
import { TASKS_PER_THREAD } from '../../pipeline/threads/threads.js'
import { VERSION } from '../../platform/package-files.js'
import { sayTo } from '../notices.js'
import type { QueueOptions } from './coordinator.js'
import { OTHER_VERSION, WAITING_FOR_REDIS, WORKER_READY } from './messages.js'
import { OpenRun } from './open-run.js'
import { connect, HEARTBEAT_KEY, QUEUE_NAME, type Ticket } from './redis.js'
import { RunFolder } from './run-folder.js'

const HEARTBEAT_MS = 1000
/** The tasks of a worker that has died go to another after about this long. */
const LEASE_MS = 6000
/** A task whose lease is lost this many times is probably crashing the workers. */
const MAX_LOST_LEASES = 5
/** One ticket in progress and one prefetched. Taking more would starve idle workers. */
const OWN_TICKETS = 2

export interface WorkerOptions extends Omit<QueueOptions, 'queueWait'> {
  /** Threads to use. Default: one for each core. */
  jobs?: number
}

/** Works for a queue until `stop` is called, which first finishes the tasks in hand. */
export async function startWorker(options: WorkerOptions): Promise<{ stop(): Promise<void> }> {
  const { jobs = availableParallelism(), queueFolder } = options
  const say = sayTo(options)
  const { redis, address } = await connect(options.queue)
  const runs = new Map<string, OpenRun>()

  async function work(ticket: Ticket): Promise<void> {
    // `win32.basename` handles both Windows and POSIX paths.
    const path = queueFolder === undefined ? ticket.folder : join(queueFolder, win32.basename(ticket.folder))
    const folder = new RunFolder(path)
    if (folder.has('replies', ticket.parcel)) return
    const tasks = folder.readParcel(ticket.parcel)
    if (!runs.has(path)) runs.set(path, new OpenRun(folder.read('job'), jobs))
    const run = runs.get(path)!
    folder.write('replies', await Promise.all(tasks.map((task) => run.answer(task))), ticket.parcel)
  }

  async function take({ data: ticket }: { data: Ticket }): Promise<void> {
    if (ticket.version !== VERSION) {
      const params = { host: hostname(), theirs: VERSION, ours: ticket.version }
      throw new UnrecoverableError(reasonOf(new DckitError(OTHER_VERSION, params)))
    }
    await work(ticket).catch((error: unknown) => Promise.reject(new Error(reasonOf(error))))
  }

  function closeRun(path: string): void {
    runs.get(path)!.close()
    runs.delete(path)
  }

  const worker = new Worker<Ticket>(QUEUE_NAME, take, {
    connection: redis,
    concurrency: OWN_TICKETS + (jobs - 1) * TASKS_PER_THREAD,
    lockDuration: LEASE_MS,
    stalledInterval: LEASE_MS / 4,
    maxStalledCount: MAX_LOST_LEASES,
    runRetryDelay: HEARTBEAT_MS,
  })
  // Lost connections and leases recover by themselves, and the coordinator reports anything that does not.
  worker.on('error', () => {})

  let connected = false
  function beat(): void {
    if (connected !== (redis.status === 'ready')) {
      connected = !connected
      say(connected ? WORKER_READY : WAITING_FOR_REDIS, { address, jobs })
    }
    if (connected) redis.set(HEARTBEAT_KEY, VERSION, 'PX', 3 * HEARTBEAT_MS).catch(() => {})
    for (const path of runs.keys()) if (!new RunFolder(path).exists()) closeRun(path)
  }
  beat()
  const heartbeat = setInterval(beat, HEARTBEAT_MS)

  return {
    async stop() {
      clearInterval(heartbeat)
      await worker.close(redis.status !== 'ready')
      for (const path of runs.keys()) closeRun(path)
      redis.disconnect()
    },
  }
}

const reasonOf = (error: unknown): string => JSON.stringify(describeFailure(error))
