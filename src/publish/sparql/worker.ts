import type { ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { DckitError } from '../../model/error.js'
import { reviveFailure } from '../../pipeline/threads/failure.js'
import { OUT_OF_MEMORY, TOO_MANY_TRIPLES } from '../../query/sparql/messages.js'
import { startSubprocess } from '../subprocess.js'
import type { Message, Question, Response, Source, Task } from './job.js'
import { BUSY, TIMED_OUT } from './messages.js'

/** A process that runs one query at a time. It starts on first use, and restarts after a load or an aborted query. */
export class QueryWorker {
  private child: ChildProcess | undefined
  private version: string | undefined
  /** Why this version cannot be loaded, so that it is tried only once. */
  private tooLarge: DckitError | undefined
  private timer: NodeJS.Timeout | undefined
  private current: { resolve(response: Response): void; reject(error: Error): void } | undefined

  constructor(private readonly timeoutMs: number) {}

  ask(question: Question, source: Source): Promise<Response> {
    if (source.version !== this.version) {
      void this.stop()
      this.version = source.version
      this.tooLarge = undefined
    }
    if (this.tooLarge !== undefined) return Promise.reject(this.tooLarge)
    this.child ??= this.start()
    // Ignore send errors: they mean that the process has ended, which the `exit` handler reports.
    this.child.send({ ...question, source } satisfies Task, () => {})
    return new Promise((resolve, reject) => (this.current = { resolve, reject }))
  }

  /** Ends the process, which is the only way to interrupt oxigraph or to get its memory back. */
  async stop(reason: Error = new DckitError(BUSY)): Promise<void> {
    const { child } = this
    this.child = undefined
    clearTimeout(this.timer)
    this.current?.reject(reason)
    if (child?.pid !== undefined && child.kill('SIGKILL')) await once(child, 'exit')
  }

  private start(): ChildProcess {
    const child = startSubprocess('sparql-thread.cjs')
    child.on('message', (message: Message) => child === this.child && this.receive(message))
    child.on('error', (error) => child === this.child && void this.stop(error))
    // Catchable errors arrive as messages, so an exit means that the memory watchdog, V8 or the system killed it.
    child.on('exit', () => child === this.child && void this.stop(new DckitError(OUT_OF_MEMORY)))
    return child
  }

  private receive(message: Message): void {
    clearTimeout(this.timer)
    if (message.kind === 'running') {
      const seconds = this.timeoutMs / 1000
      this.timer = setTimeout(() => void this.stop(new DckitError(TIMED_OUT, { seconds })), this.timeoutMs)
    } else if (message.kind === 'answer') {
      this.current!.resolve(message.response)
    } else if (message.kind === 'failure') {
      const error = reviveFailure(message.failure)
      if (error instanceof DckitError && error.code === TOO_MANY_TRIPLES.code) this.tooLarge = error
      const isSpent = !(error instanceof DckitError) || error === this.tooLarge || error.code === OUT_OF_MEMORY.code
      if (isSpent) void this.stop(error)
      else this.current!.reject(error)
    }
  }
}
