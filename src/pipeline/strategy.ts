import { availableParallelism } from 'node:os'
import { deserialize, serialize } from 'node:v8'
import { isChunk, outputPrefixes } from '../formats/batches.js'
import type { Source } from '../formats/format.js'
import { findFormat } from '../formats/registry.js'
import { DckitError } from '../model/error.js'
import type { Prefixes } from '../model/namespaces.js'
import { type Batch, emptyBatch } from '../model/record.js'
import { Spool } from '../platform/spool.js'
import { fromTriple, VALUE_PROPERTIES } from '../records/descriptions.js'
import type { Translations } from '../support/message.js'
import type { Inputs } from './io/inputs.js'
import type { Executor, ExecutorFactory, Outcome, Receiver } from './job.js'
import { NEEDS_WHOLE_INPUT, WHOLE_INPUT_REASONS } from './messages.js'
import { Survey } from './modes/independence.js'
import { type Item, parseItems, processItems, readItems } from './passes.js'
import { Processor } from './processor.js'
import { Threads, worthOfThreads } from './threads/threads.js'

/** RDF up to this size is always held whole, which gives one tidy block a subject whatever the order of triples. */
const SMALL_GRAPH_BYTES = 2 * 1024 * 1024

export interface StrategyOptions {
  link: boolean
  jobs: number | undefined
  /** Sends the work to other machines. Work that needs the whole input is then refused. */
  remote: ExecutorFactory | undefined
  receiver: Receiver | undefined
  /** Told how many records the current pass has been through. */
  onProgress: (records: number) => void
}

/**
 * Chooses how to go through the input, and does so. Records stream where that gives the right result. Where only the
 * data can tell, they stream under a survey while their outcomes are held back; if it fails, the graph is held whole.
 */
export class Strategy {
  constructor(
    private readonly inputs: Inputs,
    public processor: Processor,
    private readonly options: StrategyOptions,
  ) {}

  async *outcomes(): AsyncGenerator<Outcome> {
    const { inputs, options } = this
    const graphs = inputs.list.filter((input) => input.rdf)
    const surveyed = this.needsSurvey(graphs.length > 0)
    if (this.processor.checker?.profile.reach.wholeGraph) return yield* this.whole(WHOLE_INPUT_REASONS.shapes)
    if (options.link && (graphs.length > 0 || surveyed)) return yield* this.whole(WHOLE_INPUT_REASONS.link)
    const readOnce = graphs.some(({ source }) => source === undefined)
    if (graphs.length > 0 && ((readOnce && surveyed) || (await areSmall(graphs.map(({ source }) => source))))) {
      return yield* this.whole(undefined)
    }
    if (surveyed) return yield* this.surveyed()
    if (options.link) {
      this.refuseRemote(WHOLE_INPUT_REASONS.link)
      inputs.keepStreams()
      await this.prepareLinks(parseItems(inputs))
    }
    yield* this.stream(readItems(inputs))
  }

  /** Whether the result could depend on how triples are ordered, or on what one record says about another. */
  private needsSurvey(hasGraphs: boolean): boolean {
    const { job, checker, local } = this.processor
    if (hasGraphs) {
      const writesRecords = job.write !== undefined && !findFormat(job.write.format, 'writer').rdf
      const transforms = job.fix || job.infer || job.dumbDown || local.select !== undefined
      return (
        checker !== undefined || transforms || writesRecords || local.keepRecords === true || local.packer !== undefined
      )
    }
    if (job.profile?.shapes === undefined && this.isBuiltIn()) return false
    const followed = checker?.profile.reach.beyondFocus ?? []
    return followed === 'any' || [...followed].some((property) => !VALUE_PROPERTIES.has(property))
  }

  /** Built-in profiles look only into a record's own value nodes. */
  private isBuiltIn(): boolean {
    return /^\w*$/.test(this.processor.job.profile?.profile ?? '')
  }

  private async *surveyed(): AsyncGenerator<Outcome> {
    const { inputs } = this
    const { job, local } = this.processor
    inputs.keepStreams()
    const survey = new Survey()
    const held = new Spool()
    try {
      this.processor.job = { ...job, survey: true }
      let independent = true
      for await (const outcome of this.stream(readItems(inputs))) {
        if (!(independent = survey.add(outcome.survey!))) break
        if (!local.keepRecords) held.add(serialize({ ...outcome, survey: undefined, packed: undefined }))
      }
      if (independent && survey.refinements.length === 0 && !local.keepRecords) {
        for (const block of held.blocks()) yield deserialize(block) as Outcome
        return
      }
      held.close()
      this.options.receiver?.startOver()
      // A new processor, because this one has cached what it knew before the data's own refinements.
      this.processor = Object.assign(await Processor.load({ ...job, survey: independent }), { local })
      if (!independent) return yield* this.whole(WHOLE_INPUT_REASONS.data)
      this.processor.job = { ...this.processor.job, refinements: [...job.refinements, ...survey.refinements] }
      this.processor.hierarchy.add(survey.refinements.map(fromTriple))
      yield* this.stream(readItems(inputs))
    } finally {
      held.close()
    }
  }

  /** @param reason why, unless it is only that the input is small */
  private async *whole(reason: Translations | undefined): AsyncGenerator<Outcome> {
    if (reason !== undefined) this.refuseRemote(reason)
    const { inputs, processor } = this
    inputs.keepStreams()
    const { WholeGraph } = await import('./modes/whole-graph.js')
    const whole = await WholeGraph.load(inputs, processor, () => this.options.onProgress(0))
    if (processor.checker !== undefined) await whole.validate(processor.checker)
    if (this.options.link) await this.prepareLinks(whole.items())
    processor.local.whole = whole
    yield* this.stream(whole.items(), whole.prefixes)
    yield await processor.process({ ...emptyBatch(), diagnostics: whole.remainingFindings() }, true)
  }

  private async prepareLinks(items: AsyncIterable<Item<Batch>>): Promise<void> {
    const { processor } = this
    const linker = new (await import('../transforms/link/linker.js')).Linker(processor.hierarchy)
    for await (const { input, content } of items) {
      for (const record of content.records) linker.survey(processor.prepare(record, input.rdf, () => {}))
    }
    processor.local.linker = linker
  }

  private async *stream(items: AsyncIterable<Item>, prefixes?: Prefixes): AsyncGenerator<Outcome> {
    let records = 0
    const outcomes = processItems(this.takingPrefixes(items, prefixes), this.inputs, this.processor, this.executor())
    for await (const outcome of outcomes) {
      this.options.receiver?.take(outcome.packed)
      this.options.onProgress((records += outcome.records))
      yield outcome
    }
  }

  /** Output opens with the prefixes that the input opens with, so they are settled before any batch is rendered. */
  private async *takingPrefixes(items: AsyncIterable<Item>, known: Prefixes | undefined): AsyncGenerator<Item> {
    let first = true
    for await (const item of items) {
      const { job } = this.processor
      if (first && job.write !== undefined) {
        const declared = known ?? (isChunk(item.content) ? undefined : item.content.prefixes)
        this.processor.job = { ...job, write: { ...job.write, prefixes: outputPrefixes(job.write.base, declared) } }
      }
      first = false
      yield item
    }
  }

  private executor(): (() => Executor) | undefined {
    const { remote, jobs = availableParallelism() } = this.options
    const { linker, select, keepRecords, whole, packer } = this.processor.local
    const shapesAreFiles = this.processor.job.profile?.shapes?.every((shapes) => typeof shapes === 'string') ?? true
    if (linker || select || keepRecords || whole || !shapesAreFiles) return undefined
    if (remote !== undefined) return () => remote(this.processor.job)
    if (jobs === 1) return undefined
    const asked = this.options.jobs !== undefined
    return () => new Threads(this.processor.job, jobs, worthOfThreads(this.inputs, asked), packer)
  }

  private refuseRemote(reason: Translations): void {
    if (this.options.remote !== undefined) throw new DckitError(NEEDS_WHOLE_INPUT, { reason })
  }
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
