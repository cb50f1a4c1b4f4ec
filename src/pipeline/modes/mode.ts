import type { Outcome } from '../job.js'
import type { ModeName, Plan } from '../plan.js'
import { stream } from './stream.js'

/** A way through the input: it gives the outcomes of the batches, in order. */
export type Mode = (plan: Plan) => AsyncGenerator<Outcome>

export async function loadMode(name: ModeName): Promise<Mode> {
  if (name === 'checked-stream') return (await import('./checked-stream.js')).checkedStream
  return name === 'whole-graph' ? (await import('./whole-graph.js')).wholeGraph : stream
}
