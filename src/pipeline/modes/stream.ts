import type { Outcome } from '../job.js'
import { WHOLE_INPUT_REASONS } from '../messages.js'
import { readItems } from '../passes.js'
import type { Plan } from '../plan.js'
import { refuseRemote, runPass, withLinks } from './pass.js'

/** Each record is finished by itself, so memory stays flat. `--link` reads the input once before, for its index. */
export async function* stream(plan: Plan): AsyncGenerator<Outcome> {
  const { inputs, job } = plan
  if (job.link) {
    refuseRemote(plan, WHOLE_INPUT_REASONS.link)
    inputs.keepStreams()
  }
  yield* runPass(plan, job.link ? await withLinks(plan, job, readItems(inputs)) : job, readItems(inputs))
}
