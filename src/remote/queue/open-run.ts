import { setImmediate } from 'node:timers/promises'
import { DckitError } from '../../model/error.js'
import type { Outcome, Task } from '../../pipeline/job.js'
import { Processor } from '../../pipeline/processor.js'
import { describeFailure } from '../../pipeline/threads/failure.js'
import { type Reply, Threads } from '../../pipeline/threads/threads.js'
import { checkSideFiles, type SharedJob } from './side-files.js'

/** A worker's state for one run: the profile is compiled once, and tasks are spread over this machine's threads. */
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

  /**
   * An error in the input is returned as a normal reply. A failure of this machine throws, so that the task is retried.
   */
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

  /** Gives a task to a free thread, or else runs it on this one before taking the next. */
  private inTurn(task: Task): Promise<Outcome> {
    return new Promise((resolve, reject) => {
      const start = async (): Promise<void> => {
        // Yield to the event loop, so that leases are renewed and finished work is reported.
        await setImmediate()
        const processor = await (this.processor ??= Processor.load(this.shared.job))
        resolve(this.threads?.run(task) ?? (await processor.processTask(task)))
      }
      this.last = this.last.then(start).catch(reject)
    })
  }

  /** Waits for running tasks first: a thread stopped mid-task would never reply. */
  close(): void {
    void Promise.allSettled(this.underWay).then(() => this.threads?.close())
  }
}
