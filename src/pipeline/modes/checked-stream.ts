import { ValueSpool } from '#platform/value-spool'
import { IndependenceCheck } from '../independence.js'
import type { Outcome } from '../job.js'
import { WHOLE_INPUT_REASONS } from '../messages.js'
import { readItems } from '../passes.js'
import type { Plan } from '../plan.js'
import { runPass } from './pass.js'

/**
 * Streams where only the data can tell if that is right. Outcomes wait in a spool until the independence check has seen
 * all the input. If the check fails, the run starts over with the whole graph.
 */
export async function* checkedStream(plan: Plan): AsyncGenerator<Outcome> {
  const { inputs, consumer, followed } = plan
  const job = { ...plan.job, independence: { followed: followed === 'any' ? followed : [...followed] } }
  const check = new IndependenceCheck()
  const waiting = new ValueSpool<Outcome>()
  let independent = true
  inputs.keepStreams()
  try {
    for await (const outcome of runPass(plan, job, readItems(inputs))) {
      if (!(independent = check.add(outcome.independence!))) break
      if (!consumer.keepRecords) waiting.add({ ...outcome, independence: undefined, packed: undefined })
    }
    // Records cannot be spooled, and a refinement in the data may change what came before it.
    if (independent && check.refinements.length === 0 && !consumer.keepRecords) {
      yield* waiting.values()
      return
    }
  } finally {
    waiting.close()
  }
  consumer.receiver?.startOver()
  consumer.filter?.startOver()
  if (independent) {
    yield* runPass(plan, { ...job, refinements: [...job.refinements, ...check.refinements] }, readItems(inputs))
  } else {
    yield* (await import('./whole-graph.js')).wholeGraph({ ...plan, reason: WHOLE_INPUT_REASONS.data })
  }
}
