import type { Progress } from '../../index.js'
import type { Failure, Reply, Request, Tasks } from '../protocol.js'

/** The part of a Web Worker that the engine uses. */
export interface Port {
  onmessage: ((event: MessageEvent<Reply>) => void) | null
  onerror: ((event: ErrorEvent) => void) | null
  postMessage(request: Request): void
  terminate(): void
}

export class TaskFailed extends Error {
  constructor(readonly failure: Failure) {
    super(failure.messages.en)
  }
}

export class Cancelled extends Error {}

/** Runs tasks in a worker, one after another. */
export class Engine {
  private port: Promise<Port>
  private queue: Promise<unknown> = Promise.resolve()
  private cancellations = 0
  private broken: Error | undefined
  private abandon: ((error: Error) => void) | undefined

  constructor(private readonly startWorker: () => Promise<Port>) {
    this.port = this.start()
  }

  run<Task extends keyof Tasks>(
    task: Task,
    args: Parameters<Tasks[Task]>,
    onProgress?: (progress: Progress) => void,
  ): ReturnType<Tasks[Task]> {
    const { cancellations } = this
    const done = this.queue.then(async () => {
      const port = await this.port
      if (cancellations !== this.cancellations) throw new Cancelled()
      if (this.broken !== undefined) throw this.broken
      return new Promise((resolve, reject) => {
        this.abandon = reject
        port.onmessage = ({ data }) => {
          if ('progress' in data) onProgress?.(data.progress)
          else if ('result' in data) resolve(data.result)
          else reject(new TaskFailed(data.failure))
        }
        port.postMessage({ task, args })
      })
    })
    this.queue = done.catch(() => {})
    return done as ReturnType<Tasks[Task]>
  }

  /** Ends the running task and those that wait. A busy worker hears no message, so it is replaced. */
  cancel(): void {
    this.cancellations++
    this.abandon?.(new Cancelled())
    void this.port.then((port) => port.terminate())
    this.port = this.start()
  }

  /** A worker that has failed, even while it was starting, fails every task from then on. */
  private async start(): Promise<Port> {
    this.broken = undefined
    const port = await this.startWorker()
    port.onerror = ({ message }) => {
      this.broken = new Error(message)
      this.abandon?.(this.broken)
    }
    return port
  }
}
