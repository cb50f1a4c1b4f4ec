import { DckitError } from '../../model/error.js'
import type { Question, Response, Source } from './job.js'
import { LIMITS } from './limits.js'
import { BUSY } from './messages.js'
import { QueryWorker } from './worker.js'

/** Queues queries, and runs them on a few processes. */
export class Pool {
  private readonly workers: QueryWorker[]
  private readonly idle: QueryWorker[]
  private readonly waiting: ((worker: QueryWorker) => void)[] = []
  private closed = false

  /** @param source called as each query starts, so that it sees the latest load */
  constructor(
    size: number,
    timeoutMs: number,
    private readonly source: () => Source,
  ) {
    this.workers = Array.from({ length: size }, () => new QueryWorker(timeoutMs))
    this.idle = [...this.workers]
  }

  /** @param isAbandoned whether the client has left, in which case its query is not run */
  async ask(question: Question, isAbandoned: () => boolean): Promise<Response> {
    if (this.waiting.length >= LIMITS.queue) throw new DckitError(BUSY)
    const worker = this.idle.pop() ?? (await new Promise<QueryWorker>((resolve) => this.waiting.push(resolve)))
    try {
      if (this.closed || isAbandoned()) throw new DckitError(BUSY)
      return await worker.ask(question, this.source())
    } finally {
      const next = this.waiting.shift()
      if (next === undefined) this.idle.push(worker)
      else next(worker)
    }
  }

  async close(): Promise<void> {
    this.closed = true
    await Promise.all(this.workers.map((worker) => worker.stop()))
  }
}
