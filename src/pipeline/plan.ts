import type { Source } from '../formats/format.js'
import { findFormat } from '../formats/registry.js'
import { VALUE_PROPERTIES } from '../records/descriptions.js'
import type { Reach } from '../shacl/validator.js'
import type { Translations } from '../support/message.js'
import type { Consumer } from './consumer.js'
import type { Inputs } from './io/inputs.js'
import type { Job } from './job.js'
import { makeJob } from './make-job.js'
import { WHOLE_INPUT_REASONS } from './messages.js'
import type { ConvertOptions } from './options.js'
import { writerLooksUp } from './steps.js'
import { loadTools, type Tools } from './tools.js'

/** RDF up to this size is always held whole, which gives one tidy block a subject whatever the order of triples. */
const SMALL_GRAPH_BYTES = 2 * 1024 * 1024

/** The ways through the input; each is a module of modes/. All that can be taken give the same records and findings. */
export type ModeName = 'stream' | 'checked-stream' | 'whole-graph'

/** All that is decided before the first record is read. Nothing in it changes during the run. */
export interface Plan {
  readonly inputs: Inputs
  readonly job: Job
  readonly tools: Tools
  readonly consumer: Consumer
  readonly mode: ModeName
  /** Why the graph has to be held whole, unless it is only that the input is small. */
  readonly reason?: Translations
  /** The properties that the run may read on a node that a record mentions. */
  readonly followed: Reach['beyondFocus']
  readonly jobs: number | undefined
  /** Told how many records the current pass has been through. */
  readonly onProgress: (records: number) => void
}

/** @param earlier a plan that was made with the same options, whose job and compiled profile serve again */
export async function makePlan(
  inputs: Inputs,
  options: ConvertOptions,
  consumer: Consumer,
  earlier?: Plan,
): Promise<Plan> {
  const job =
    earlier?.job ??
    (await makeJob(options, inputs, {
      output: consumer.sink !== undefined || options.output !== undefined,
      findings: options.onFinding !== undefined || (options.reportFile === undefined && !consumer.keepRecords),
    }))
  const tools = earlier?.tools ?? (await loadTools(job))
  if (tools.vocabulary !== undefined) consumer.filter?.use?.(tools.vocabulary.given)
  const given = { inputs, job, tools, consumer }
  return {
    ...given,
    ...(await chooseMode(given)),
    followed: followedProperties(given),
    jobs: options.jobs,
    onProgress: (records) => options.onProgress?.({ records, fraction: inputs.fractionRead() }),
  }
}

type Given = Pick<Plan, 'inputs' | 'job' | 'tools' | 'consumer'>

async function chooseMode(given: Given): Promise<Pick<Plan, 'mode' | 'reason'>> {
  const graphs = given.inputs.list.filter(({ rdf }) => rdf).map(({ source }) => source)
  const inDoubt = graphs.length > 0 ? needsRecords(given) : followsLinks(given)
  if (given.tools.profile?.reach.wholeGraph) return { mode: 'whole-graph', reason: WHOLE_INPUT_REASONS.shapes }
  if (given.job.link && (graphs.length > 0 || inDoubt)) return { mode: 'whole-graph', reason: WHOLE_INPUT_REASONS.link }
  // RDF/JS quads have no source, and cannot be read again if the independence check fails.
  if (inDoubt && graphs.includes(undefined)) return { mode: 'whole-graph' }
  if (graphs.length > 0 && (await areSmall(graphs))) return { mode: 'whole-graph' }
  return { mode: inDoubt ? 'checked-stream' : 'stream' }
}

/** Whether a graph has to be divided into records. Plain conversion between RDF syntaxes does not care. */
function needsRecords({ job, consumer }: Given): boolean {
  if (job.profile !== undefined || job.fix || job.infer || job.dumbDown) return true
  if (job.write !== undefined && !findFormat(job.write.format, 'writer').rdf) return true
  return consumer.filter !== undefined || consumer.keepRecords !== undefined || consumer.receiver !== undefined
}

/** Whether the shapes may read, from one record of a list, what another says. */
function followsLinks({ tools: { profile } }: Given): boolean {
  if (profile === undefined || profile.staysInRecord) return false
  const { beyondFocus } = profile.reach
  return beyondFocus === 'any' || [...beyondFocus].some((property) => !VALUE_PROPERTIES.has(property))
}

function followedProperties({ job, tools, consumer }: Given): Reach['beyondFocus'] {
  const byShapes = tools.profile?.reach.beyondFocus ?? new Set<string>()
  const looksUp = job.dumbDown || writerLooksUp(job) || tools.profile?.members.some(({ view }) => view)
  if (looksUp || consumer.filter !== undefined || byShapes === 'any') return 'any'
  return job.profile?.profiles.length ? new Set([...byShapes, ...VALUE_PROPERTIES]) : byShapes
}

async function areSmall(sources: readonly (Source | undefined)[]): Promise<boolean> {
  let total = 0
  for (const source of sources) {
    if (source === undefined) continue
    if (source.size !== undefined) total += source.size
    else for await (const block of source.blocks()) if ((total += block.length) > SMALL_GRAPH_BYTES) break
    if (total > SMALL_GRAPH_BYTES) return false
  }
  return true
}
