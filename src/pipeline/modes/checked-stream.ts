import { ValueSpool } from '#platform/value-spool'
import { loadReader } from '../../formats/registry.js'
import { IndependenceCheck, type Verdict } from '../independence.js'
import type { Outcome } from '../job.js'
import { WHOLE_INPUT_REASONS } from '../messages.js'
import { type Item, readItems } from '../passes.js'
import type { Plan } from '../plan.js'
import { runPass } from './pass.js'

/**
 * Streams where only the data can tell if that is right. If the independence check fails, the run starts over: with the
 * statements gathered by subject where a reader can do that, and failing that with the whole graph.
 */
export async function* checkedStream(plan: Plan): AsyncGenerator<Outcome> {
  plan.inputs.keepStreams()
  const verdict = yield* attempt(plan, () => readItems(plan.inputs))
  if (verdict === 'independent') return
  const gathered = verdict === 'scattered' ? await bySubject(plan) : undefined
  if (gathered !== undefined && (yield* attempt(plan, gathered)) === 'independent') return
  yield* (await import('./whole-graph.js')).wholeGraph({ ...plan, reason: WHOLE_INPUT_REASONS.data })
}

type Items = () => AsyncGenerator<Item>

/** Outcomes wait in a spool until the check has seen all the items. It gives none unless the records are independent. */
async function* attempt(plan: Plan, items: Items): AsyncGenerator<Outcome, Verdict> {
  const { consumer, followed } = plan
  const job = { ...plan.job, independence: { followed: followed === 'any' ? followed : [...followed] } }
  const check = new IndependenceCheck()
  const waiting = new ValueSpool<Outcome>()
  let verdict: Verdict = 'independent'
  try {
    for await (const outcome of runPass(plan, job, items())) {
      verdict = outcome.independence === undefined ? 'dependent' : check.add(outcome.independence)
      if (verdict !== 'independent') break
      if (!consumer.keepRecords) waiting.add({ ...outcome, independence: undefined, packed: undefined })
    }
    // Records cannot be spooled, and a refinement in the data may change what came before it.
    if (verdict === 'independent' && check.refinements.length === 0 && !consumer.keepRecords) {
      yield* waiting.values()
      return verdict
    }
  } finally {
    waiting.close()
  }
  consumer.receiver?.startOver()
  consumer.filter?.startOver()
  if (verdict === 'independent') {
    yield* runPass(plan, { ...job, refinements: [...job.refinements, ...check.refinements] }, items())
  }
  return verdict
}

async function bySubject({ inputs, consumer }: Plan): Promise<Items | undefined> {
  const [input, ...others] = inputs.list
  if (input?.source === undefined || others.length > 0 || consumer.remote !== undefined) return undefined
  const chunks = await (await loadReader(input.settings.format)).readBySubject?.(input.source, input.settings)
  if (chunks === undefined) return undefined
  return async function* () {
    for (const content of chunks) yield { input, content }
  }
}
