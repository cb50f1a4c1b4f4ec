import { DckitError } from '../../model/error.js'
import { OUT_OF_MEMORY, TOO_MANY_TRIPLES } from '../../query/sparql/messages.js'
import { Subprocess } from '../subprocess.js'
import type { Question, Response, Source, Task } from './job.js'
import { BUSY, TIMED_OUT } from './messages.js'

/** A process that runs one query at a time. It starts on first use, and restarts after a load or an aborted query. */
export class QueryWorker {
  private child: Subprocess<Task, Response> | undefined
  private version: string | undefined
  /** Why this version cannot be loaded, so that it is tried only once. */
  private tooLarge: DckitError | undefined

  constructor(private readonly timeoutMs: number) {}

  async ask(question: Question, source: Source): Promise<Response> {
    if (source.version !== this.version) {
      void this.stop()
      this.version = source.version
      this.tooLarge = undefined
    }
    if (this.tooLarge !== undefined) throw this.tooLarge
    if (this.child?.isStopped !== false) this.child = new Subprocess('sparql-thread.cjs', OUT_OF_MEMORY)
    const { child, timeoutMs } = this
    const timeOut = (): void => void child.stop(new DckitError(TIMED_OUT, { seconds: timeoutMs / 1000 }))
    let timer: NodeJS.Timeout | undefined
    try {
      // A query's timeout starts at `running`, so it excludes process start-up and loading the catalogue.
      return await child.ask({ ...question, source }, (stage) => {
        clearTimeout(timer)
        if (stage === 'running') timer = setTimeout(timeOut, timeoutMs)
      })
    } catch (error) {
      if (error instanceof DckitError && error.code === TOO_MANY_TRIPLES.code) this.tooLarge = error
      const isSpent = !(error instanceof DckitError) || error === this.tooLarge || error.code === OUT_OF_MEMORY.code
      if (isSpent) void child.stop()
      throw error
    } finally {
      clearTimeout(timer)
    }
  }

  async stop(): Promise<void> {
    await this.child?.stop(new DckitError(BUSY))
  }
}
