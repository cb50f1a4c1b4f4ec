import type { Assembler } from '../formats/format.js'
import { findFormat } from '../formats/registry.js'
import type { Diagnostic, Finding, Notify } from '../model/diagnostic.js'
import type { Sink } from '../model/output.js'
import type { Batch, DcRecord } from '../model/record.js'
import { describeFinding } from '../reports/finding.js'
import type { ShapeWarnings } from '../shacl/validator.js'
import type { ReportAssembler, Summary } from '../reports/report.js'
import { Hierarchy } from '../vocabulary/hierarchy.js'
import type { Consumer } from './consumer.js'
import { type AtomicSink, openDestination } from './io/destinations.js'
import { cellSettings } from './keeps-cells.js'
import { Inputs } from './io/inputs.js'
import { sourceLinesOf } from './io/source-lines.js'
import type { Job, Outcome } from './job.js'
import { NO_TARGETS } from './messages.js'
import { loadMode } from './modes/mode.js'
import type { ConvertOptions, Destination, Input } from './options.js'
import { makePlan, type Plan } from './plan.js'
import { renderFindings, renderOutput } from './render.js'
import { RunTotals } from './run-totals.js'
import { StatedLabels } from './shared-labels.js'
import { unusedMapLines } from './unused-map.js'

/** What a run found. */
export interface Result extends Summary {
  /** Every finding, unless `onFinding` or `reportFile` took them. */
  findings: Finding[]
}

/** Makes a plan, follows its mode, and joins the outcomes into output, report and totals, in order. */
export class Run {
  private readonly totals = new RunTotals()
  private readonly findings: Finding[] = []
  private readonly atomicSinks: AtomicSink[] = []
  private readonly late: Diagnostic[] = []
  private readonly notify: Notify = (diagnostic) => this.late.push(diagnostic)
  private readonly labels = new StatedLabels()
  private plan!: Plan
  private sink: Sink | undefined
  private output: { assembler: Assembler; job: Job } | undefined
  private report: ReportAssembler | undefined

  constructor(
    private readonly input: Input | Input[],
    private readonly options: ConvertOptions & { onNotice?: (message: string) => void },
    private readonly consumer: Consumer = {},
    private readonly planner = makePlan,
  ) {}

  /** The totals so far; final once the batches have ended. */
  get result(): Result {
    return { ...this.summary(), findings: this.findings }
  }

  /** What is reported once, at the end. */
  notices(): Diagnostic[] {
    return this.totals.notices.list()
  }

  /** Runs to the end. */
  async complete(): Promise<Result> {
    for await (const batch of this.batches()) void batch
    return this.result
  }

  /** Runs step by step. With `keepRecords` it gives the finished records, whose declarations ride on them. */
  async *batches(): AsyncGenerator<Batch> {
    const inputs = await Inputs.open(this.input, this.options, {
      smallBatches: this.consumer.keepRecords !== undefined,
      ...cellSettings(this.options),
      sheet: this.consumer.sheet,
    })
    try {
      await this.start(inputs)
      await this.tell(this.shapeWarnings?.warnings ?? [], 'about-shapes')
      await this.tell(inputs.notices.diagnostics)
      for await (const outcome of (await loadMode(this.plan.mode))(this.plan)) {
        await this.take(outcome)
        if (outcome.batch !== undefined) yield outcome.batch
      }
      await this.tell(inputs.silences())
      if (this.result.records > 0) await this.tell(unusedMapLines(inputs, this.options, this.totals.matchedFields))
      await this.finish()
    } finally {
      for (const holder of [this.output?.assembler, this.report, ...this.atomicSinks, inputs]) holder?.close?.()
    }
  }

  private async start(inputs: Inputs): Promise<void> {
    const { options, consumer } = this
    this.plan = await this.planner(inputs, options, consumer)
    const { profile, report } = this.plan.tools
    if (profile?.reach.targetsAnything === false) this.notify({ problem: NO_TARGETS, place: { file: profile.name } })
    for (const { notices } of profile?.members ?? []) notices.forEach(this.notify)
    this.sink = consumer.sink ?? (options.output === undefined ? undefined : await this.openOutput(options.output))
    this.report = report?.assemble(await this.open(options.reportFile!), this.plan.job.report!, sourceLinesOf(inputs))
  }

  /** Every profile of a run has the same shapes of the user's. */
  private get shapeWarnings(): ShapeWarnings | undefined {
    return this.plan?.tools.profile?.members[0]!.shapeWarnings
  }

  private summary(): Summary {
    const unapplied = this.shapeWarnings?.unapplied
    return unapplied ? { ...this.totals.summary(), unapplied } : this.totals.summary()
  }

  private async open(destination: Destination): Promise<AtomicSink> {
    this.atomicSinks.push(await openDestination(destination))
    return this.atomicSinks.at(-1)!
  }

  private async openOutput(destination: Destination): Promise<AtomicSink> {
    const { folder } = findFormat(this.plan.job.write!.format, 'writer')
    if (!folder) return this.open(destination)
    this.atomicSinks.push(await (await import('./io/folder-sink.js')).openFolderOrZip(destination))
    return this.atomicSinks.at(-1)!
  }

  private async take(outcome: Outcome): Promise<void> {
    const acrossBatches = this.totals.add(outcome)
    if (outcome.output !== undefined) await this.startOutput(outcome.write)!.assembler.add(outcome.output)
    await this.writeAside(this.labels.add(outcome.labels ?? []))
    await this.deliver(outcome)
    await this.tell([...acrossBatches, ...this.late.splice(0)])
  }

  private async finish(): Promise<void> {
    const output = this.startOutput()
    await this.writeAside(this.totals.declarations())
    await output?.assembler.end()
    await this.tell(this.late.splice(0))
    await this.tell(this.plan.tools.decisions?.closingNotices(this.totals, this.plan.inputs) ?? [])
    await this.tell(this.notices().map((notice) => ({ ...notice, once: undefined })))
    await this.tell(this.totals.unearnedPass(this.plan), 'about-shapes')
    await this.report?.end(this.summary())
    for (const atomicSink of this.atomicSinks) atomicSink.commit()
  }

  /** Writes descriptions that no record holds, if the output is a graph. */
  private async writeAside(descriptions: readonly DcRecord[]): Promise<void> {
    const { output } = this
    if (output === undefined || descriptions.length === 0 || !findFormat(output.job.write!.format, 'writer').rdf) return
    await output.assembler.add(renderOutput(output.job, this.plan.tools, descriptions, this.notify)!)
  }

  /** Made late, because the output's prefixes are settled only when the input has begun. */
  private startOutput(write = this.plan.job.write): Run['output'] {
    if (write === undefined) return undefined
    const { job, tools } = this.plan
    return (this.output ??= {
      assembler: tools.writer!.assemble(this.sink!, write, this.notify),
      job: { ...job, write },
    })
  }

  /** Reports diagnostics that arose on this thread, outside any batch. */
  private async tell(diagnostics: readonly Diagnostic[], kind?: 'about-shapes'): Promise<void> {
    if (diagnostics.length === 0) return
    const rendered = renderFindings(this.plan.job, this.plan.tools, diagnostics, [], new Hierarchy())
    this.totals.count(rendered.counts)
    for (const notice of rendered.notices) this.totals.notices.add(notice)
    this.consumer.hear?.(diagnostics)
    const { onNotice } = this.options
    const { report, language } = this.plan.job
    // The W3C report of plain SHACL is about the data alone.
    const isAside = kind !== undefined && onNotice !== undefined && report?.plainShacl && report.format === 'turtle'
    for (const diagnostic of isAside ? diagnostics : []) onNotice!(describeFinding(diagnostic, language))
    await this.deliver(isAside ? { findings: rendered.findings } : rendered)
  }

  private async deliver({ report, findings = [] }: Pick<Outcome, 'report' | 'findings'>): Promise<void> {
    if (report !== undefined) await this.report!.add(report)
    const { onFinding = (finding: Finding) => this.findings.push(finding) } = this.options
    for (const finding of findings) onFinding(finding)
  }
}
