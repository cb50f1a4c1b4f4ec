import type { Diagnostic, Notify } from '../model/diagnostic.js'
import type { Graph } from '../model/graph.js'
import type { DcRecord } from '../model/record.js'
import type { Statement } from '../model/statement.js'
import type { Checker } from '../profiles/checker.js'
import { joinFindings } from '../profiles/join-findings.js'
import { fromTriple, isDublinCore, onlySupportsRecords } from '../records/descriptions.js'
import { isSupporting } from '../records/supporting.js'
import { dumbDown } from '../transforms/dumb-down.js'
import type { Fixer } from '../transforms/fix/fixer.js'
import { infer } from '../transforms/infer.js'
import type { RecordFacts } from '../transforms/link/record-index.js'
import { Hierarchy } from '../vocabulary/hierarchy.js'
import type { Job } from './job.js'
import { DESCRIPTIONS_LEFT_OUT } from './messages.js'
import type { Tools } from './tools.js'

const NO_DIAGNOSTICS: readonly Diagnostic[] = []

/** What a job does to one record before and after it is checked, under one hierarchy. */
export class Steps {
  /** One for each profile. */
  readonly checkers: readonly Checker[]
  private readonly fixer: Fixer | undefined

  constructor(
    private readonly job: Job,
    private readonly tools: Tools,
    readonly hierarchy = new Hierarchy().with(job.refinements.map(fromTriple)),
  ) {
    ;({ checkers: this.checkers, fixer: this.fixer } = tools.judges(hierarchy))
  }

  /** The steps for records that may declare refinements of their own; the same ones if none is new. */
  for(records: readonly DcRecord[]): Steps {
    const declared = new Set<Statement>()
    for (const { declarations, context } of records) {
      if (declarations !== undefined) for (const statement of declarations) declared.add(statement)
      if (context !== undefined) for (const statement of context) declared.add(statement)
    }
    const hierarchy = this.hierarchy.with(declared)
    return hierarchy === this.hierarchy ? this : new Steps(this.job, this.tools, hierarchy)
  }

  /**
   * Marks supporting descriptions and applies `--fix`, before validation.
   * @param rdf whether the record comes from a graph and not from a list of records
   */
  prepare(read: DcRecord, rdf: boolean, notify: Notify): DcRecord {
    const record = this.mark(read, rdf)
    return this.job.fix ? this.fixer!.fix(record, notify) : record
  }

  /** What `--link` has to know of a record, as it will be after `--fix`. */
  linkFacts(read: DcRecord, rdf: boolean): RecordFacts | undefined {
    const { factsOf, namesAndRelations } = this.tools.linking!
    if (this.mark(read, rdf).auxiliary) return undefined
    const record = namesAndRelations(read, this.hierarchy)
    return factsOf(this.job.fix ? this.fixer!.fix(record, () => {}) : record, this.hierarchy)
  }

  private mark(read: DcRecord, rdf: boolean): DcRecord {
    const { job, hierarchy } = this
    let record = job.ownColumns ? read : { ...read, columns: undefined }
    if (rdf && (!isDublinCore(record, hierarchy) || isSupporting(record, hierarchy))) {
      record = { ...record, auxiliary: true }
    }
    if (rdf && job.independence && record.sharesBlankNodes) record = { ...record, sharesBlankNodes: false }
    return record
  }

  /** Checks a record by itself, against every profile. */
  check(record: DcRecord): readonly Diagnostic[] | Promise<readonly Diagnostic[]> {
    const { checkers } = this
    if (checkers.length <= 1) return checkers[0]?.check(record) ?? NO_DIAGNOSTICS
    const found = checkers.map((checker) => checker.check(record))
    if (found.every((findings) => Array.isArray(findings))) return joinFindings(found)
    return Promise.all(found.map(async (findings) => findings)).then(joinFindings)
  }

  /**
   * Applies `--infer` or `--dumb-down`, which leaves nothing of a description with no Dublin Core in it.
   * @param graph where the labels of linked values are looked up
   */
  reason(record: DcRecord, graph: Graph | undefined, notify: Notify): DcRecord | undefined {
    const { job, hierarchy } = this
    const inferred = job.infer ? infer(record, hierarchy) : record
    if (!job.dumbDown) return inferred
    if (!record.auxiliary || isDublinCore(inferred, hierarchy)) {
      return dumbDown(inferred, { hierarchy, graph, uninformed: job.uninformed, notify })
    }
    if (!onlySupportsRecords(inferred)) {
      notify({ problem: DESCRIPTIONS_LEFT_OUT, params: { count: 1 }, once: '', place: record.place })
    }
    return undefined
  }
}
