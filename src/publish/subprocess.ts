import { type ChildProcess, fork, type ForkOptions } from 'node:child_process'
import { Worker } from 'node:worker_threads'
import { DckitError } from '../model/error.js'
import type { FatalProblem } from '../model/problem.js'
import { describeFailure, type Failure, reviveFailure } from '../pipeline/threads/failure.js'
import { packageFile } from '../platform/package-files.js'

// Visitors' input is handled in a separate process. A worker thread would not do: it cannot be stopped inside a V8
// built-in, and running out of memory there kills the whole server.

const WATCH = `
  const { parentPort, workerData: parent } = require('node:worker_threads')
  let mostBytes = Infinity
  parentPort.on('message', (bytes) => (mostBytes = bytes))
  setInterval(() => {
    if (process.ppid !== parent || process.memoryUsage.rss() > mostBytes) process.kill(process.pid, 'SIGKILL')
  }, 100)`

/** What a process may say of its work before it answers. */
export type Stage = 'loading' | 'running'

type Message<Answer> = { stage: Stage } | { answer: Answer } | { failure: Failure }

/** A process that works on one task at a time, until it is stopped. */
export class Subprocess<Task extends object, Answer> {
  isStopped = false
  private readonly child: ChildProcess
  private readonly exited: Promise<unknown>
  private current?: { resolve(answer: Answer): void; reject(error: Error): void; onStage?(stage: Stage): void }

  /**
   * @param entry the name of a file in dist/, which calls `answerParent`
   * @param died the failure of a task whose process ends. Any fault that can be caught comes as a message instead.
   */
  constructor(
    entry: string,
    private readonly died: FatalProblem,
    options: ForkOptions = {},
  ) {
    this.child = fork(packageFile(`dist/${entry}`), {
      execArgv: [],
      ...options,
      env: { ...process.env, NODE_OPTIONS: '', ...options.env },
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
      serialization: 'advanced',
    })
    this.exited = new Promise((resolve) => this.child.once('exit', resolve))
    this.child.on('exit', () => void this.stop()).on('error', (error) => void this.stop(error))
    this.child.on('message', (message: Message<Answer>) => {
      if ('stage' in message) this.current?.onStage?.(message.stage)
      else if ('answer' in message) this.current?.resolve(message.answer)
      else this.current?.reject(reviveFailure(message.failure))
    })
  }

  ask(task: Task, onStage?: (stage: Stage) => void): Promise<Answer> {
    this.child.send(task, (error) => error && void this.stop())
    return new Promise((resolve, reject) => (this.current = { resolve, reject, onStage }))
  }

  /** Ends the process, which is the only way to interrupt it or to get its memory back. */
  async stop(reason: Error = new DckitError(this.died)): Promise<void> {
    this.current?.reject(reason)
    this.current = undefined
    this.isStopped = true
    if (this.child.pid !== undefined && this.child.kill('SIGKILL')) await this.exited
  }
}

/**
 * The child's side of a `Subprocess`. A watchdog thread ends the process if the server dies, since the main thread may
 * be blocked indefinitely. @returns a function that also makes it end the process once memory grows by the given
 * megabytes. V8's heap limit is not enough, since it excludes WebAssembly and buffers.
 */
export function answerParent<Task, Answer>(
  work: (task: Task, announce: (stage: Stage) => void) => Promise<Answer>,
): (megabytes: number) => void {
  const send = (message: Message<Answer>): void => void process.send!(message)
  process.on('message', async (task: Task) => {
    try {
      send({ answer: await work(task, (stage) => send({ stage })) })
    } catch (error) {
      send({ failure: describeFailure(error) })
    }
  })
  const watcher = new Worker(WATCH, { eval: true, execArgv: [], workerData: process.ppid })
  watcher.unref()
  return (megabytes) => watcher.postMessage(process.memoryUsage.rss() + megabytes * 1e6)
}
