import { type ChildProcess, fork, type ForkOptions } from 'node:child_process'
import { Worker } from 'node:worker_threads'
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
 * Starts a watchdog thread that ends this process if the server dies; the main thread may be blocked indefinitely.
 * @returns a function that also makes it end the process once memory grows by the given megabytes. V8's heap limit is
 * not enough, since it excludes WebAssembly and buffers.
 */
export function keepWatch(): (megabytes: number) => void {
  const watcher = new Worker(WATCH, { eval: true, execArgv: [], workerData: process.ppid })
  watcher.unref()
  return (megabytes) => watcher.postMessage(process.memoryUsage.rss() + megabytes * 1e6)
}
