import { type ChildProcess, fork, type ForkOptions } from 'node:child_process'
import { Worker } from 'node:worker_threads'
import { packageFile } from '../platform/package-files.js'

// What a visitor sends is worked on in a process of its own. A worker thread would not do: inside one of V8's own
// functions it cannot be stopped, and when it runs out of memory there the whole server dies.

const WATCH = `
  const { parentPort, workerData: parent } = require('node:worker_threads')
  let mostBytes = Infinity
  parentPort.on('message', (bytes) => (mostBytes = bytes))
  setInterval(() => {
    if (process.ppid !== parent || process.memoryUsage.rss() > mostBytes) process.kill(process.pid, 'SIGKILL')
  }, 100)`

/** @param entry the name of a file in dist/, which talks by messages and calls `keepWatch` */
export function startSubprocess(entry: string, options: ForkOptions = {}): ChildProcess {
  return fork(packageFile(`dist/${entry}`), {
    execArgv: [],
    ...options,
    env: { ...process.env, NODE_OPTIONS: '', ...options.env },
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    serialization: 'advanced',
  })
}

/**
 * Ends this process if the server is killed. A thread keeps watch, since the work may never let go of the main one.
 * @returns a function after which it also ends the process once that has grown by so many megabytes. V8's own limit
 * would not do for that, as it leaves out WebAssembly and buffers.
 */
export function keepWatch(): (megabytes: number) => void {
  const watcher = new Worker(WATCH, { eval: true, execArgv: [], workerData: process.ppid })
  watcher.unref()
  return (megabytes) => watcher.postMessage(process.memoryUsage.rss() + megabytes * 1e6)
}
