import type { Parsed } from '../formats/format.js'
import { findFormat, loadReader } from '../formats/registry.js'
import type { Diagnostic, Notify } from '../model/diagnostic.js'
import { type Graph, RecordGraph } from '../model/graph.js'
import type { Batch, DcRecord } from '../model/record.js'
import type { Statement } from '../model/statement.js'
import { toTriple } from '../records/descriptions.js'
import { matchedFields } from '../records/matched-rules.js'
import { SharedNodes } from '../records/shared-nodes.js'
import { asWritten } from '../records/wrong-namespace.js'
import type { Linker } from '../transforms/link/linker.js'
import { withholdsItem } from '../transforms/withheld.js'
import type { Hierarchy } from '../vocabulary/hierarchy.js'
import type { Consumer } from './consumer.js'
import { cover, noCoverage } from './coverage.js'
import { independenceFacts } from './independence.js'
import type { Job, Outcome, Packer, Task } from './job.js'
import { renderFindings, renderOutput } from './render.js'
import { takeLabels } from './shared-labels.js'
import { givesGraph, Steps, writesForPublic } from './steps.js'
import { subjectsOf } from './subjects.js'
import { describeFailure } from './threads/failure.js'
import { loadTools, type Tools } from './tools.js'

/** The formats of records that have a place for any property. */
const OPEN_FORMATS = ['csv', 'tsv', 'xlsx', 'json', 'jsonl']

/** The input as one graph that has been validated already. Records have to ask in their order. */
export interface WholeInput {
  readonly graph: Graph
  findingsOf(record: DcRecord): readonly Diagnostic[]
  /** How many of a record's nodes a target selects. */
  focusNodesOf(record: DcRecord): number
  /** Whether a blank node of this record had a violation, which was reported with an earlier record that shares it. */
  sharesViolation(record: DcRecord): boolean
}

/** What a job cannot hold, because it is code or needs the whole input. All but `packer` keep work on one thread. */
export interface LocalSteps extends Pick<Consumer, 'filter' | 'keepRecords'> {
  readonly packer?: Packer
  readonly whole?: WholeInput
}

/** Takes the batches of one pass through fix, validate, link, infer or dumb down, and write, on any thread. */
export class Processor {
  private latest: Steps
  private readonly linker: Linker | undefined
  /** Whether RDF comes out as it went in, wrong namespaces and all. */
  private readonly keepsGraph: boolean
  /** Whether what comes out can describe a linked value, as a table or simple Dublin Core cannot. */
  private readonly givesGraph: boolean
  private readonly writesAnyProperty: boolean
  private readonly dropsPrivateItems: boolean
  private readonly keepsHistory: boolean
  private readonly sharedNodes: SharedNodes | undefined

  constructor(
    private readonly job: Job,
    private readonly tools: Tools,
    private readonly local: LocalSteps = {},
  ) {
    this.latest = new Steps(job, tools)
    this.linker = job.links && new tools.linking!.Linker(job.links)
    const writesRecords = job.write !== undefined && !findFormat(job.write.format, 'writer').rdf
    const apart = local.keepRecords === 'apart' || writesRecords
    this.keepsGraph = !job.fix && !job.dumbDown && !writesRecords && local.packer === undefined
    this.keepsHistory = job.write !== undefined && findFormat(job.write.format, 'writer').deposited === true
    const isPublished = job.dumbDown || writesForPublic(job) || this.keepsHistory
    this.givesGraph = givesGraph(job)
    this.writesAnyProperty = !job.dumbDown && OPEN_FORMATS.includes(job.write?.format ?? '')
    // A catalogue is there to be published, and can withhold only fields.
    this.dropsPrivateItems = job.withhold && (isPublished || local.packer !== undefined)
    // Dumb-down looks shared nodes up in the graph, and a thread does not see every batch.
    if ((local.whole || local.filter) && !job.dumbDown) this.sharedNodes = new SharedNodes(apart)
  }

  static async load(job: Job, packer?: Packer): Promise<Processor> {
    return new Processor(job, await loadTools(job), { packer })
  }

  async processTask({ chunk, read }: Task): Promise<Outcome> {
    const batch = await (await loadReader(read.format)).parse!(chunk, read)
    const outcome = await this.process(batch, findFormat(read.format, 'reader').rdf === true)
    return read.map === undefined ? outcome : { ...outcome, matchedFields: matchedFields(read.map) }
  }

  /** @param rdf whether the batch comes from a graph and not from a list of records */
  async process({ fault, needsWholeGraph, ...batch }: Parsed, rdf: boolean): Promise<Outcome> {
    const outcome = await this.work(batch, rdf)
    if (needsWholeGraph) return { ...outcome, independence: undefined }
    return fault === undefined ? outcome : { ...outcome, fault: describeFailure(fault) }
  }

  private async work(batch: Batch, rdf: boolean): Promise<Outcome> {
    const { job, tools, local } = this
    const steps = (this.latest = this.latest.for(batch.records))
    if (job.indexesLinks) {
      const facts = batch.records.flatMap((record) => steps.linkFacts(record, rdf) ?? [])
      return { ...emptyOutcome(rdf), facts: JSON.stringify(facts) }
    }
    const diagnostics = [...batch.diagnostics]
    const notify: Notify = (diagnostic) => diagnostics.push(diagnostic)
    const records: DcRecord[] = []
    const finished: DcRecord[] = []
    const rejected: DcRecord[] = []
    const coverage = job.profile && noCoverage()
    let duplicates = 0
    const onlyShapes = job.profile?.profiles.length === 0
    for (const read of batch.records) {
      const targeted = coverage && new Set<string>()
      const start = diagnostics.length
      const record = steps.prepare(read, rdf, notify)
      if (record === undefined) {
        duplicates++
        this.drop(read)
        rejected.push(read)
        continue
      }
      const checking = local.whole?.findingsOf(record) ?? steps.check(record, targeted, batch.prefixes)
      let found = checking instanceof Promise ? await checking : checking
      if (steps.adviser?.isNeeded(found)) found = await steps.adviser.review(record, found, local.whole === undefined)
      for (const diagnostic of found) diagnostics.push(diagnostic)
      steps.decider?.audit(record, found, notify)
      if (coverage) cover(coverage, record, local.whole?.focusNodesOf(record) ?? targeted!.size, found, onlyShapes)
      if (!record.auxiliary) records.push(record)
      const own = local.filter && diagnostics.slice(start)
      const result =
        job.onlyValid && !this.isValid(record, found) ? this.drop(record) : this.finish(record, steps, notify, own)
      if (result !== undefined)
        finished.push(this.keepsHistory ? { ...result, history: { read, corrected: record } } : result)
      else if (!record.auxiliary) rejected.push(record)
    }
    const shared = job.link && job.write && this.givesGraph ? takeLabels(finished) : undefined
    const kept = { ...batch, records: finished, diagnostics }
    return {
      rdf,
      records: records.length,
      auxiliary: batch.records.length - records.length - duplicates,
      deleted: batch.deleted.length,
      coverage,
      usedDecisions: steps.decider?.takeUsed(),
      saysNoRecords: batch.diagnostics.some(({ problem }) => problem.code === 'no-records-match'),
      subjects: subjectsOf(records, rdf),
      declarations: declarationsOf(finished).map(toTriple),
      labels: shared?.labels,
      independence: job.independence && independenceFacts(batch.records, rdf, job.independence.followed),
      batch: local.keepRecords ? kept : undefined,
      packed: local.packer?.pack(kept, rejected),
      output: renderOutput(job, tools, shared?.records ?? finished, notify, batch.prefixes),
      ...renderFindings(job, tools, diagnostics, records, steps.hierarchy),
    }
  }

  private isValid(record: DcRecord, found: readonly Diagnostic[]): boolean {
    return !found.some(({ problem }) => problem.severity === 'violation') && !this.local.whole?.sharesViolation(record)
  }

  private drop(record: DcRecord): undefined {
    this.sharedNodes?.drop(record)
  }

  private link(checked: DcRecord, hierarchy: Hierarchy, notify: Notify): DcRecord {
    const { linker, givesGraph } = this
    const { linking, vocabulary } = this.tools
    let record = checked
    if (linker !== undefined) {
      record = linker.link(linking!.linkEntities(record, hierarchy, vocabulary?.given, true), hierarchy, notify)
      if (givesGraph || this.writesAnyProperty) record = linking!.withClass(record, hierarchy)
    } else if (vocabulary !== undefined && this.local.packer !== undefined) {
      // The facets of a catalogue follow a vocabulary through these links.
      record = vocabulary.linkEntities(record, hierarchy, vocabulary.given, false)
    } else return record
    if (vocabulary === undefined || !givesGraph) return record
    return vocabulary.withConcepts(record, vocabulary.given.thesaurus, !this.job.exact)
  }

  private finish(
    checked: DcRecord,
    steps: Steps,
    notify: Notify,
    own: readonly Diagnostic[] = [],
  ): DcRecord | undefined {
    const { filter, whole } = this.local
    const { context } = checked
    const graph = whole?.graph ?? (context && new RecordGraph({ ...checked, statements: context }))
    const record = checked.auxiliary ? checked : this.link(checked, steps.hierarchy, notify)
    if (filter !== undefined && !filter.keeps(record, steps.hierarchy, graph, own)) return this.drop(record)
    if (this.dropsPrivateItems && withholdsItem(record, notify)) return this.drop(record)
    const result = steps.reason(this.sharedNodes?.keep(record) ?? record, graph, notify)
    return result && steps.hasRenamed && this.keepsGraph ? asWritten(result) : result
  }
}

function emptyOutcome(rdf: boolean): Outcome {
  const [counts, subjects] = [{ violation: 0, warning: 0, info: 0 }, subjectsOf([], rdf)]
  return { rdf, records: 0, auxiliary: 0, deleted: 0, counts, subjects, notices: [], declarations: [] }
}

function declarationsOf(records: readonly DcRecord[]): Statement[] {
  const declarations = new Set<Statement>()
  for (const record of records) if (record.declarations) for (const one of record.declarations) declarations.add(one)
  return [...declarations]
}
