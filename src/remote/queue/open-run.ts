import { setImmediate } from 'node:timers/promises'
import { DckitError } from '../../model/error.js'
import type { Outcome, Task } from '../../pipeline/job.js'
import { Processor } from '../../pipeline/processor.js'
import { describeFailure } from '../../pipeline/threads/failure.js'
import { type Reply, Threads } from '../../pipeline/threads/threads.js'
import { checkSideFiles, type SharedJob } from './side-files.js'

/** A run as a worker knows it: its profile is compiled once, and its tasks are spread over this machine's threads. */
export class OpenRun {
  private readonly threads: Threads | undefined
  private processor: Promise<Processor> | undefined
  private last: Promise<unknown> = Promise.resolve()
  private readonly underWay = new Set<Promise<unknown>>()

  constructor(
    private readonly shared: SharedJob,
    jobs: number,
  ) {
    checkSideFiles(shared)
    this.threads = jobs > 1 ? new Threads(shared.job, jobs) : undefined
  }

  /** A fault in the input is a reply like any other. A fault of this machine throws, so that the task is tried again. */
  async answer({ chunk, read }: Task): Promise<Reply> {
    const working = this.inTurn({ chunk, read: { ...read, ...this.shared.read } })
    this.underWay.add(working)
    try {
      return { outcome: await working }
    } catch (error) {
      if (error instanceof DckitError) return { failure: describeFailure(error) }
      throw error
    } finally {
      this.underWay.delete(working)
    }
  }

  /** Gives a task to a thread that has room for it, or else works on it here before the next gets its turn. */
  private inTurn(task: Task): Promise<Outcome> {
    return new Promise((resolve, reject) => {
      const start = async (): Promise<void> => {
        // Leases are renewed, and finished work is reported, only while the event loop has a turn.
        await setImmediate()
        const processor = await (this.processor ??= Processor.load(this.shared.job))
        resolve(this.threads?.run(task) ?? (await processor.processTask(task)))
      }
      this.last = this.last.then(start).catch(reject)
    })
  }

  /** A thread that was stopped in the middle of a task would never answer it. */
  close(): void {
    void Promise.allSettled(this.underWay).then(() => this.threads?.close())
  }
}
