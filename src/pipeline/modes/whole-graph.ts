import { emptyBatch } from '../../model/record.js'
import { noCoverage } from '../coverage.js'
import type { Outcome } from '../job.js'
import type { Plan } from '../plan.js'
import { Processor } from '../processor.js'
import { Steps } from '../steps.js'
import { MergedGraph } from './merged-graph.js'
import { refuseRemote, runPass, withLinks } from './pass.js'
import { validateWhole } from './whole-validation.js'

/** Holds every statement in a compact index, validates them at once, and then finishes the records one by one. */
export async function* wholeGraph(plan: Plan): AsyncGenerator<Outcome> {
  const { inputs, tools } = plan
  if (plan.reason !== undefined) refuseRemote(plan, plan.reason)
  inputs.keepStreams()
  const merged = await MergedGraph.load(inputs, () => plan.onProgress(0))
  const job = { ...plan.job, refinements: [...plan.job.refinements, ...merged.refinements] }
  const whole = await validateWhole(merged, new Steps(job, tools), job.fix)
  const linked = job.link ? await withLinks(plan, job, merged.items()) : job
  yield* runPass(plan, linked, merged.items(), { whole }, merged.prefixes)
  const diagnostics = whole.remainingFindings(inputs.list[0]!.settings.file)
  const last = await new Processor(job, tools, { keepRecords: plan.consumer.keepRecords }).process(
    { ...emptyBatch(), diagnostics },
    true,
  )
  const onlyShapes = job.profile?.profiles.length === 0
  yield { ...last, coverage: { ...noCoverage(), [onlyShapes ? 'checked' : 'auxiliary']: whole.remainingFocusNodes() } }
}
