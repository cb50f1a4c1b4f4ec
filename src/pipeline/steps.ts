import { findFormat } from '../formats/registry.js'
import type { Diagnostic, Notify } from '../model/diagnostic.js'
import type { Graph } from '../model/graph.js'
import type { Prefixes } from '../model/namespaces.js'
import type { DcRecord } from '../model/record.js'
import type { Statement } from '../model/statement.js'
import type { Adviser } from '../profiles/adviser.js'
import type { Checker } from '../profiles/checker.js'
import { joinFindings } from '../profiles/join-findings.js'
import { foldCreatorList, unfoldCreatorList } from '../records/creator-list.js'
import { fromTriple, isDublinCore, onlySupportsRecords } from '../records/descriptions.js'
import { isSupporting } from '../records/supporting.js'
import { asMeant, slipOf } from '../records/wrong-namespace.js'
import type { Decider } from '../transforms/decide/decider.js'
import { withContext } from '../transforms/context.js'
import { dumbDown } from '../transforms/dumb-down.js'
import type { Fixer } from '../transforms/fix/fixer.js'
import { infer } from '../transforms/infer.js'
import type { RecordFacts } from '../transforms/link/record-index.js'
import { type Withheld, withhold } from '../transforms/withheld.js'
import { Hierarchy } from '../vocabulary/hierarchy.js'
import type { Job } from './job.js'
import { DESCRIPTIONS_LEFT_OUT, RECORDS_EMPTIED, WRONG_NAMESPACE } from './messages.js'
import type { Tools } from './tools.js'

const NO_DIAGNOSTICS: readonly Diagnostic[] = []

/** What a job does to one record before and after it is checked, under one hierarchy. */
export class Steps {
  /** One for each profile. */
  readonly checkers: readonly Checker[]
  readonly adviser: Adviser | undefined
  /** Whether `prepare` has put any record in the right namespaces. */
  hasRenamed = false
  private readonly looksUp: boolean
  private readonly changesValues: boolean
  private readonly givesGraph: boolean
  private readonly withholds: Withheld | undefined
  readonly decider: Decider | undefined
  private readonly fixer: Fixer | undefined

  constructor(
    private readonly job: Job,
    private readonly tools: Tools,
    readonly hierarchy = new Hierarchy().with(job.refinements.map(fromTriple)),
  ) {
    ;({ checkers: this.checkers, fixer: this.fixer } = tools.judges(hierarchy))
    this.decider = tools.decisions?.decider(hierarchy, this.fixer!)
    this.withholds = withheldBy(job)
    this.changesValues = job.fix || job.link || this.decider !== undefined || tools.vocabulary !== undefined
    this.givesGraph = givesGraph(job)
    this.looksUp = writerLooksUp(job)
    const countsFixable = !job.fix && job.report?.format === 'text'
    this.adviser =
      tools.advising &&
      new tools.advising.Adviser((record) => this.check(record), countsFixable ? this.fixer : undefined)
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
   * Marks supporting descriptions and applies `--fix` and `--decisions`, before validation. A duplicate may be dropped.
   * @param rdf whether the record comes from a graph and not from a list of records
   */
  prepare(read: DcRecord, rdf: boolean, notify: Notify): DcRecord | undefined {
    const marked = this.mark(rdf ? this.rightNamespaces(read, notify) : read, rdf)
    const record = this.changesValues ? foldCreatorList(marked) : marked
    if (this.decider !== undefined) return this.decider.decide(record, notify)
    return this.job.fix ? this.fixer!.fix(record, notify) : record
  }

  /** What `--link` has to know of a record, as it will be after `--fix` and `--decisions`. */
  linkFacts(read: DcRecord, rdf: boolean): RecordFacts | undefined {
    const { factsOf, namesAndRelations } = this.tools.linking!
    if (this.mark(read, rdf).auxiliary) return undefined
    if (this.decider !== undefined) {
      const decided = this.decider.decide(read, () => {})
      return decided && factsOf(namesAndRelations(decided, this.hierarchy), this.hierarchy)
    }
    const record = namesAndRelations(read, this.hierarchy)
    return factsOf(this.job.fix ? this.fixer!.fix(record, () => {}) : record, this.hierarchy)
  }

  /** Shapes alone judge the graph as it is written; all else works on it as it was meant. */
  private rightNamespaces(record: DcRecord, notify: Notify): DcRecord {
    let wrong = false
    for (const statement of record.statements) {
      const slip = slipOf(statement.predicate)
      if (slip === undefined) continue
      const { written, meant } = slip
      notify({ problem: WRONG_NAMESPACE, params: { written, meant }, once: written, place: statement.place })
      wrong = true
    }
    if (!wrong || (this.job.profile?.profiles.length === 0 && !this.job.fix)) return record
    this.hasRenamed = true
    return asMeant(record)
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

  /** Checks a record by itself, against every profile. `targeted` collects its focus nodes. */
  check(
    record: DcRecord,
    targeted?: Set<string>,
    prefixes?: Prefixes,
  ): readonly Diagnostic[] | Promise<readonly Diagnostic[]> {
    const { checkers } = this
    if (checkers.length <= 1) return checkers[0]?.check(record, targeted, prefixes) ?? NO_DIAGNOSTICS
    const found = checkers.map((checker) => checker.check(record, targeted, prefixes))
    if (found.every((findings) => Array.isArray(findings))) return joinFindings(found)
    return Promise.all(found.map(async (findings) => findings)).then(joinFindings)
  }

  /**
   * Applies `--infer` or `--dumb-down`, and withholds what would lose its mark on the way.
   * @param graph where the labels of linked values are looked up
   */
  reason(record: DcRecord, graph: Graph | undefined, notify: Notify): DcRecord | undefined {
    const { job, hierarchy } = this
    let result = foldCreatorList(record)
    if (this.givesGraph) result = unfoldCreatorList(result)
    if (job.infer) result = infer(result, hierarchy)
    const { vocabulary } = this.tools
    if (job.infer && vocabulary) result = vocabulary.withBroaderValues(result, hierarchy, vocabulary.given)
    if (this.withholds !== undefined) result = withhold(result, this.withholds, notify)
    if (job.dumbDown && record.auxiliary && !isDublinCore(result, hierarchy)) {
      if (!onlySupportsRecords(result)) {
        notify({ problem: DESCRIPTIONS_LEFT_OUT, params: { count: 1 }, once: '', place: record.place })
      }
      return undefined
    }
    if (job.dumbDown) result = dumbDown(result, { hierarchy, graph, uninformed: job.uninformed, notify })
    if (result.statements.length === 0 && record.statements.length > 0 && !record.auxiliary) {
      notify({ problem: RECORDS_EMPTIED, params: { count: 1 }, once: 'output', place: record.place })
    }
    return this.looksUp ? withContext(result, hierarchy, graph) : result
  }
}

/** Whether the result is RDF with its nodes, and not simple or flat records. */
export const givesGraph = ({ dumbDown: isSimple, write }: Job): boolean =>
  !isSimple && (write === undefined || findFormat(write.format, 'writer').rdf === true)

/** Whether the output is for harvesters and web pages, where no field says that it is private. */
export const writesForPublic = ({ write }: Job): boolean =>
  ['qdc', 'oai_openaire', 'html'].includes(write?.format ?? '')

export const writerLooksUp = ({ write }: Job): boolean =>
  write !== undefined && findFormat(write.format, 'writer').looksUp === true

function withheldBy(job: Job): Withheld | undefined {
  if (!job.withhold) return undefined
  // Dumb-down and OpenAIRE leave out unmapped fields by themselves, unless the user's ontology gives them a place.
  if (job.dumbDown || writerLooksUp(job)) return 'private'
  if (writesForPublic(job)) return 'all'
  return job.infer && job.write !== undefined ? 'inferred' : undefined
}
