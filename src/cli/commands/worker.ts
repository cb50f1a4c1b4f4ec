import { setFlagsFromString } from 'node:v8'
import { startWorker, type WorkerOptions } from '../../api/internal.js'
import { printNotice } from '../notices.js'

export const operands = []

export const examples = ['dckit worker --queue redis://localhost']

export async function run(flags: WorkerOptions): Promise<void> {
  // One thread means one core: the collector would otherwise spread over those of other workers.
  if (flags.jobs === 1) setFlagsFromString('--no-parallel-scavenge')
  const worker = await startWorker({ ...flags, onNotice: printNotice })
  // Only the first signal waits for the tasks in hand.
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void worker.stop())
}
