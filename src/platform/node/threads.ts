import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import { Worker } from 'node:worker_threads'
import { PACKAGE_FOLDER } from './host.js'

export type { Worker }

/** A thread runs a file of the installed package, which a bundle does not have. */
export const HAS_THREADS = PACKAGE_FOLDER !== undefined

export const usableCores = (): number => (HAS_THREADS ? availableParallelism() : 1)

/** @param program such as `dist/thread.cjs` */
export function startThread(program: string, workerData: unknown): Worker {
  // The caller's own Node flags, such as --input-type or a loader, are not meant for this file.
  return new Worker(join(PACKAGE_FOLDER!, program), { workerData, execArgv: [] })
}
