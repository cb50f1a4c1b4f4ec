import type { Outcome } from '../job.js'
import { WHOLE_INPUT_REASONS } from '../messages.js'
import { parseItems, readItems } from '../passes.js'
import type { Plan } from '../plan.js'
import { indexForLinks, refuseRemote, runPass } from './pass.js'

/** Each record is finished by itself, so memory stays flat. `--link` reads the input once before, for its index. */
export async function* stream(plan: Plan): AsyncGenerator<Outcome> {
  const { inputs, job } = plan
  if (plan.link) {
    refuseRemote(plan, WHOLE_INPUT_REASONS.link)
    inputs.keepStreams()
  }
  const linker = plan.link ? await indexForLinks(plan, job, parseItems(inputs)) : undefined
  yield* runPass(plan, job, readItems(inputs), { linker })
}
