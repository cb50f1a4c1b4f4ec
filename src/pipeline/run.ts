import type { Assembler } from '../formats/format.js'
import { findFormat, loadWriter } from '../formats/registry.js'
import type { Diagnostic, Finding, Notify } from '../model/diagnostic.js'
import type { Sink } from '../model/output.js'
import type { Batch } from '../model/record.js'
import { loadReport } from '../reports/registry.js'
import type { ReportAssembler, Summary } from '../reports/report.js'
import { openDestination, type AtomicSink } from './io/destinations.js'
import { Inputs } from './io/inputs.js'
import { sourceLinesOf } from './io/source-lines.js'
import type { ExecutorFactory, Outcome, Receiver } from './job.js'
import { NO_TARGETS } from './messages.js'
import type { ConvertOptions, Input } from './options.js'
import { planJob } from './plan.js'
import { type LocalSteps, Processor } from './processor.js'
import { RunTotals } from './run-totals.js'
import { Strategy } from './strategy.js'

/** What a run found. */
export interface Result extends Summary {
  /** Every finding, unless `onFinding` or `reportFile` took them. */
  findings: Finding[]
}

/** What the commands built on a run add to the public options. */
export interface RunExtras extends Pick<LocalSteps, 'select' | 'keepRecords'> {
  receiver?: Receiver
  /** Takes the output in place of `options.output`. With neither, nothing is written. */
  sink?: Sink
  remote?: ExecutorFactory
}

/** One way through: reads the inputs, works on their batches, and feeds output and report in order. */
export class Run {
  private readonly totals = new RunTotals()
  private readonly findings: Finding[] = []
  private readonly atomicSinks: AtomicSink[] = []
  private readonly late: Diagnostic[] = []
  private readonly notify: Notify = (diagnostic) => this.late.push(diagnostic)
  private strategy!: Strategy
  private sink: Sink | undefined
  private output: Assembler | undefined
  private report: ReportAssembler | undefined

  constructor(
    private readonly input: Input | Input[],
    private readonly options: ConvertOptions,
    private readonly extras: RunExtras = {},
  ) {}

  /** The totals so far; final once the batches have ended. */
  get result(): Result {
    return { ...this.totals.summary(), findings: this.findings }
  }

  /** Runs to the end. */
  async complete(): Promise<Result> {
    for await (const batch of this.batches()) void batch
    return this.result
  }

  /** Runs step by step. With `keepRecords` it gives the finished records, whose declarations ride on them. */
  async *batches(): AsyncGenerator<Batch> {
    const inputs = await Inputs.open(this.input, this.options, { smallBatches: this.extras.keepRecords })
    try {
      await this.start(inputs)
      await this.tell(inputs.notices.diagnostics)
      for await (const outcome of this.strategy.outcomes()) {
        await this.take(outcome)
        if (outcome.batch !== undefined) yield outcome.batch
      }
      await this.tell(inputs.silences())
      await this.finish()
    } finally {
      for (const holder of [this.output, this.report, ...this.atomicSinks, inputs]) holder?.close?.()
    }
  }

  private async start(inputs: Inputs): Promise<void> {
    const { options, extras } = this
    const output = extras.sink !== undefined || options.output !== undefined
    const findings = options.onFinding !== undefined || (options.reportFile === undefined && !extras.keepRecords)
    const job = await planJob(options, inputs, { output, findings })
    const processor = await Processor.load(job)
    const profile = processor.checker?.profile
    if (profile?.reach.targetsAnything === false) this.notify({ problem: NO_TARGETS, place: { file: profile.name } })
    processor.local = { select: extras.select, keepRecords: extras.keepRecords, packer: extras.receiver?.packer }
    this.strategy = new Strategy(inputs, processor, {
      link: options.link === true,
      jobs: options.jobs,
      remote: extras.remote,
      receiver: extras.receiver,
      onProgress: (records) => options.onProgress?.({ records, fraction: inputs.fractionRead() }),
    })
    this.sink = extras.sink ?? (options.output === undefined ? undefined : await this.open(options.output))
    if (job.report === undefined) return
    const report = await loadReport(job.report.format)
    this.report = report.assemble(await this.open(options.reportFile!), job.report, sourceLinesOf(inputs))
  }

  private async open(destination: NonNullable<ConvertOptions['output']>): Promise<AtomicSink> {
    this.atomicSinks.push(await openDestination(destination))
    return this.atomicSinks.at(-1)!
  }

  private async take(outcome: Outcome): Promise<void> {
    const acrossBatches = this.totals.add(outcome)
    if (outcome.output !== undefined) await (await this.assembler())!.add(outcome.output)
    await this.deliver(outcome)
    await this.tell([...acrossBatches, ...this.late.splice(0)])
  }

  private async finish(): Promise<void> {
    const { processor } = this.strategy
    const output = await this.assembler()
    const declarations = this.totals.declarations()
    if (output !== undefined && declarations.length > 0 && findFormat(processor.job.write!.format, 'writer').rdf) {
      await output.add(processor.render(declarations, undefined, this.notify)!)
    }
    await output?.end()
    await this.tell(this.late.splice(0))
    await this.tell(this.totals.notices.list().map((notice) => ({ ...notice, once: undefined })))
    await this.report?.end(this.totals.summary())
    for (const atomicSink of this.atomicSinks) atomicSink.commit()
  }

  /** Made late, because the output's prefixes are settled only when the input has begun. */
  private async assembler(): Promise<Assembler | undefined> {
    const { write } = this.strategy.processor.job
    if (write === undefined) return undefined
    return (this.output ??= (await loadWriter(write.format)).assemble(this.sink!, write, this.notify))
  }

  /** Reports diagnostics that arose on this thread, outside any batch. */
  private async tell(diagnostics: readonly Diagnostic[]): Promise<void> {
    if (diagnostics.length === 0) return
    const account = this.strategy.processor.account(diagnostics, [])
    this.totals.count(account.counts)
    for (const notice of account.notices) this.totals.notices.add(notice)
    await this.deliver(account)
  }

  private async deliver({ report, findings = [] }: Pick<Outcome, 'report' | 'findings'>): Promise<void> {
    if (report !== undefined) await this.report!.add(report)
    const { onFinding = (finding: Finding) => this.findings.push(finding) } = this.options
    for (const finding of findings) onFinding(finding)
  }
}
