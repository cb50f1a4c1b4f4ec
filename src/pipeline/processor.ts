import type { Writer } from '../formats/format.js'
import { findFormat, loadReader, loadWriter } from '../formats/registry.js'
import type { Diagnostic, Notify } from '../model/diagnostic.js'
import { type Graph, RecordGraph } from '../model/graph.js'
import { encodePart } from '../model/output.js'
import type { Batch, DcRecord } from '../model/record.js'
import type { Statement } from '../model/statement.js'
import { DEFAULT_PREFERENCES } from '../model/value-preferences.js'
import type { Checker } from '../profiles/checker.js'
import {
  declaresLocalTerm,
  fromTriple,
  isDublinCore,
  onlySupportsRecords,
  toTriple,
  VALUE_PROPERTIES,
} from '../records/descriptions.js'
import { isSupporting } from '../records/supporting.js'
import { toFinding } from '../reports/finding.js'
import { loadReport } from '../reports/registry.js'
import type { Report } from '../reports/report.js'
import type { Reach } from '../shacl/validator.js'
import { dumbDown } from '../transforms/dumb-down.js'
import type { Fixer } from '../transforms/fix/fixer.js'
import { infer } from '../transforms/infer.js'
import type { Linker } from '../transforms/link/linker.js'
import { Hierarchy } from '../vocabulary/hierarchy.js'
import type { Job, Outcome, Packer, Task } from './job.js'
import { DESCRIPTIONS_LEFT_OUT } from './messages.js'
import { surveyFacts } from './modes/independence.js'
import { Notices } from './notices.js'
import { subjectsOf } from './subjects.js'

/** What a job cannot hold, because it is code or needs the whole input. All but `packer` keep work on one thread. */
export interface LocalSteps {
  linker?: Linker
  /** Keeps the records for which it holds. It sees them linked, but not yet inferred or dumbed down. */
  select?: (record: DcRecord, hierarchy: Hierarchy, graph: Graph | undefined) => boolean
  /** Whether outcomes carry the finished records. */
  keepRecords?: boolean
  packer?: Packer
  /** Present when the input is held whole: its graph, and the findings that it gave for a record. */
  whole?: { graph: Graph; findingsOf(record: DcRecord): Diagnostic[] }
}

/** Takes a batch through fix, validate, link, infer or dumb down, and write. The same on every thread. */
export class Processor {
  readonly hierarchy = new Hierarchy()
  local: LocalSteps = {}
  checker: Checker | undefined
  private fixer: Fixer | undefined
  private writer: Writer | undefined
  private report: Report | undefined

  private constructor(public job: Job) {
    this.hierarchy.add(job.refinements.map(fromTriple))
  }

  static async load(job: Job): Promise<Processor> {
    const processor = new Processor(job)
    const { hierarchy } = processor
    if (job.write !== undefined) processor.writer = await loadWriter(job.write.format)
    if (job.report !== undefined) processor.report = await loadReport(job.report.format)
    if (job.profile === undefined && !job.fix) return processor
    const fix = await import('../transforms/fix/fixer.js')
    const profile = job.profile && (await (await import('../profiles/profile.js')).loadProfile(job.profile))
    const preferences = profile?.preferences ?? DEFAULT_PREFERENCES
    processor.fixer = new fix.Fixer({ preferences, dateOrder: job.dateOrder, hierarchy })
    if (profile !== undefined) {
      const { Checker } = await import('../profiles/checker.js')
      processor.checker = new Checker(profile, job.profile?.profile !== undefined, hierarchy, processor.fixer)
    }
    return processor
  }

  /** The properties that the job may read on a node that a record mentions. */
  get followed(): Reach['beyondFocus'] {
    const shapes = this.checker?.profile.reach.beyondFocus ?? new Set<string>()
    if (this.job.dumbDown || this.local.select !== undefined) return 'any'
    return shapes === 'any' || this.job.profile?.profile === undefined
      ? shapes
      : new Set([...shapes, ...VALUE_PROPERTIES])
  }

  async processTask({ chunk, read }: Task): Promise<Outcome> {
    const batch = await (await loadReader(read.format)).parse!(chunk, read)
    return this.process(batch, findFormat(read.format, 'reader').rdf === true)
  }

  /** @param rdf whether the batch comes from a graph and not from a list of records */
  async process(batch: Batch, rdf: boolean): Promise<Outcome> {
    const { job, checker, local } = this
    const diagnostics = [...batch.diagnostics]
    const notify: Notify = (diagnostic) => diagnostics.push(diagnostic)
    const checked: DcRecord[] = []
    const finished: DcRecord[] = []
    for (const read of batch.records) {
      const record = this.prepare(read, rdf, notify)
      const checking = local.whole?.findingsOf(record) ?? checker?.check(record) ?? NO_DIAGNOSTICS
      const found = checking instanceof Promise ? await checking : checking
      for (const diagnostic of found) diagnostics.push(diagnostic)
      if (!record.auxiliary) checked.push(record)
      if (job.onlyValid && found.some(({ problem }) => problem.severity === 'violation')) continue
      const result = this.transform(record, notify)
      if (result !== undefined) finished.push(result)
    }
    const kept = { ...batch, records: finished, diagnostics }
    return {
      rdf,
      records: checked.length,
      auxiliary: batch.records.length - checked.length,
      deleted: batch.deleted.length,
      subjects: subjectsOf(checked, rdf),
      declarations: declarationsOf(finished).map(toTriple),
      survey: job.survey ? surveyFacts(batch.records, rdf, this.followed) : undefined,
      batch: local.keepRecords ? kept : undefined,
      packed: local.packer?.pack(kept),
      output: this.render(finished, batch, notify),
      ...this.account(diagnostics, checked),
    }
  }

  /** A record as it is validated: told from other descriptions, and fixed. */
  prepare(read: DcRecord, rdf: boolean, notify: Notify): DcRecord {
    let record = read
    if (!this.job.ownColumns) record = { ...record, columns: undefined }
    if (record.context !== undefined) this.hierarchy.add(record.context)
    if (record.declarations !== undefined) this.hierarchy.add(record.declarations)
    if (rdf && (!isDublinCore(record, this.hierarchy) || isSupporting(record, this.hierarchy))) {
      record = { ...record, auxiliary: true }
    }
    // The survey throws this pass away if a blank node proves to be shared.
    if (rdf && this.job.survey && record.sharesBlankNodes) record = { ...record, sharesBlankNodes: false }
    return this.job.fix ? this.fixer!.fix(record, notify) : record
  }

  /** Counts diagnostics and renders them for the report, apart from those that are reported once. */
  account(
    all: readonly Diagnostic[],
    records: readonly DcRecord[],
  ): Pick<Outcome, 'counts' | 'notices' | 'report' | 'findings'> {
    const { job, report } = this
    const counts = { violation: 0, warning: 0, info: 0 }
    const notices = new Notices()
    const diagnostics: Diagnostic[] = []
    for (const diagnostic of all) {
      if (diagnostic.once !== undefined) {
        notices.add(diagnostic)
        continue
      }
      counts[diagnostic.problem.severity]++
      diagnostics.push(diagnostic)
    }
    return {
      counts,
      notices: notices.list(),
      report: report && encodePart(report.render(diagnostics, records, job.report!, this.hierarchy)),
      findings: job.findings ? diagnostics.map((diagnostic) => toFinding(diagnostic, job.language)) : undefined,
    }
  }

  /** The output for some records, if the job has any. */
  render(records: readonly DcRecord[], batch: Batch | undefined, notify: Notify): Outcome['output'] {
    const { write } = this.job
    if (write === undefined) return undefined
    const holdsVocabulary = findFormat(write.format, 'writer').rdf
    const written = holdsVocabulary
      ? records
      : records.filter((record) => !(record.auxiliary && declaresLocalTerm(record)))
    return encodePart(this.writer!.render(written, write, notify, batch?.prefixes))
  }

  private transform(checked: DcRecord, notify: Notify): DcRecord | undefined {
    const { job, hierarchy, local } = this
    const { context } = checked
    const graph = local.whole?.graph ?? (context && new RecordGraph({ ...checked, statements: context }))
    let record = local.linker === undefined || checked.auxiliary ? checked : local.linker.link(checked)
    if (local.select !== undefined && !local.select(record, hierarchy, graph)) return undefined
    if (job.infer) record = infer(record, hierarchy)
    if (!job.dumbDown) return record
    if (!record.auxiliary || isDublinCore(record, hierarchy)) {
      return dumbDown(record, { hierarchy, graph, uninformed: job.uninformed, notify })
    }
    if (!onlySupportsRecords(record)) {
      notify({ problem: DESCRIPTIONS_LEFT_OUT, params: { count: 1 }, once: '', place: record.place })
    }
    return undefined
  }
}

const NO_DIAGNOSTICS: readonly Diagnostic[] = []

function declarationsOf(records: readonly DcRecord[]): Statement[] {
  const declarations = new Set<Statement>()
  for (const record of records) if (record.declarations) for (const one of record.declarations) declarations.add(one)
  return [...declarations]
}
