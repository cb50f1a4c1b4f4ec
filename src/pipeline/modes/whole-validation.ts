import type { Diagnostic } from '../../model/diagnostic.js'
import { GraphIndex } from '../../model/graph-index.js'
import type { Graph } from '../../model/graph.js'
import type { DcRecord } from '../../model/record.js'
import { type Term, termKey } from '../../model/terms.js'
import type { ValidationResult } from '../../model/validation-result.js'
import type { Checker } from '../../profiles/checker.js'
import { joinFindings } from '../../profiles/join-findings.js'
import type { WholeInput } from '../processor.js'
import type { Steps } from '../steps.js'
import type { MergedGraph } from './merged-graph.js'

export interface WholeValidation extends WholeInput {
  /** The findings about nodes that belong to no record, such as a target that the data does not describe. */
  remainingFindings(file: string): Diagnostic[]
  /** How many focus nodes belong to no record. */
  remainingFocusNodes(): number
}

/** Validation results by their focus node, and the graph that gave them. */
interface Judged {
  readonly graph: Graph
  readonly results: Map<string, ValidationResult[]>
}

/**
 * Validates all the records at once, as they are after `--fix`.
 * @param fixes whether `--fix` is on, so that the merged graph cannot be validated as it is
 */
export async function validateWhole(merged: MergedGraph, first: Steps, fixes: boolean): Promise<WholeValidation> {
  const each: ProfileResults[] = []
  const targeted = new Set<string>()
  const met = new Set<string>()
  for (const index of first.checkers.keys()) each.push(await validateAgainst(index, merged, first, fixes, targeted))
  return {
    focusNodesOf({ subject, statements }) {
      const before = met.size
      const own = termKey(subject)
      // Two records of a list may have one subject; a shared blank node counts once.
      const again = met.has(own) ? 1 : 0
      if (targeted.has(own)) met.add(own)
      for (const { subject: node } of statements) {
        if (!node.equals(subject) && targeted.has(termKey(node))) met.add(termKey(node))
      }
      return met.size - before + again
    },
    remainingFocusNodes: () => targeted.size - met.size,
    graph: each[0]?.graph ?? merged.index,
    findingsOf: (record) => joinFindings(each.map((results) => results.findingsOf(record))),
    sharesViolation: (record) => each.some((results) => results.sharesViolation(record)),
    remainingFindings: (file) => [...joinFindings(each.map((results) => results.remainingFindings(file)))],
  }
}

/** @param index that of the profile among the run's */
async function validateAgainst(
  index: number,
  merged: MergedGraph,
  first: Steps,
  fixes: boolean,
  targeted: Set<string>,
): Promise<ProfileResults> {
  const { profile } = first.checkers[index]!
  const graph =
    fixes || profile.dumbsDown || profile.view || merged.hasLists || merged.hasWrongNamespace
      ? new GraphIndex()
      : merged.index
  graph.prefixes = merged.prefixes
  let steps = first
  async function visit(take: (record: DcRecord) => void): Promise<void> {
    for await (const { input, content } of merged.items()) {
      steps = steps.for(content.records)
      for (const read of content.records) {
        const record = steps.prepare(read, input.rdf, ignore)
        if (record !== undefined) take(steps.checkers[index]!.view(record, merged.index))
      }
    }
  }

  const outlines: DcRecord[] = []
  const repeated = new Set<string>()
  await visit((record) => {
    const { subject, place, auxiliary } = record
    outlines.push({ subject, statements: [], place, auxiliary })
    if (graph === merged.index) return
    if (merged.hasLists && graph.outgoing(subject).length > 0) repeated.add(termKey(subject))
    for (const statement of record.statements) graph.add(statement)
  })

  // Records that share a subject stay separate records. Round n judges the n-th record of each such subject.
  const rounds: DcRecord[][] = []
  const turns = new Turns()
  if (repeated.size > 0) {
    await visit((record) => {
      if (repeated.has(termKey(record.subject))) (rounds[turns.next(record)] ??= []).push(record)
    })
  }
  const judge = async (data: Graph, records: DcRecord[]): Promise<Judged> => {
    return { graph: data, results: byFocus(await profile.validate(data, records, targeted)) }
  }
  const apart: Judged[] = []
  for (const records of rounds) apart.push(await judge(seenFrom(records, graph), records))
  return new ProfileResults(steps.checkers[index]!, await judge(graph, outlines), repeated, apart)
}

const ignore = (): void => {}

/** The results of a whole graph under one profile, given out record by record. */
class ProfileResults {
  private readonly turns = new Turns()
  /** The nodes that lead to a shared blank node with a violation. */
  private readonly tainted = new Set<string>()

  constructor(
    private readonly checker: Checker,
    private readonly whole: Judged,
    private readonly repeated: ReadonlySet<string>,
    private readonly rounds: readonly Judged[],
  ) {}

  get graph(): Graph {
    return this.whole.graph
  }

  /** The findings about a record and its value nodes. Each is given out once. */
  findingsOf(record: DcRecord): Diagnostic[] {
    const own = termKey(record.subject)
    const judged = this.repeated.has(own) ? this.rounds[this.turns.next(record)]! : this.whole
    const nodes = new Set([own, ...record.statements.map(({ subject }) => termKey(subject))])
    const results = [...nodes].flatMap((node) => (node === own ? judged : this.whole).results.get(node) ?? [])
    for (const node of nodes) this.whole.results.delete(node)
    const diagnostics = this.checker.explain(results, judged.graph, record)
    for (const { problem, result } of record.sharesBlankNodes ? diagnostics : []) {
      if (problem.severity === 'violation' && result !== undefined) this.taint(result.focusNode)
    }
    return diagnostics
  }

  sharesViolation({ subject, sharesBlankNodes }: DcRecord): boolean {
    return sharesBlankNodes === true && this.tainted.has(subject.value)
  }

  remainingFindings(file: string): Diagnostic[] {
    const diagnostics = this.checker.explain([...this.whole.results.values()].flat(), this.graph, undefined)
    return diagnostics.map((diagnostic) => (diagnostic.place.file ? diagnostic : { ...diagnostic, place: { file } }))
  }

  private taint(focus: Term): void {
    const nodes = [focus]
    for (const node of nodes) {
      if (node.termType !== 'BlankNode') continue
      for (const { subject } of this.graph.incoming(node)) {
        if (!this.tainted.has(subject.value)) nodes.push(subject)
        this.tainted.add(subject.value)
      }
    }
  }
}

/** Numbers the records of each subject from 0. */
class Turns {
  private readonly counts = new Map<string, number>()

  next({ subject }: DcRecord): number {
    const turn = this.counts.get(subject.value) ?? 0
    this.counts.set(subject.value, turn + 1)
    return turn
  }
}

function byFocus(results: readonly ValidationResult[]): Map<string, ValidationResult[]> {
  const groups = new Map<string, ValidationResult[]>()
  for (const result of results) {
    const key = termKey(result.focusNode)
    if (groups.get(key)?.push(result) === undefined) groups.set(key, [result])
  }
  return groups
}

/** The graph in which each of these records is the only one with its subject, and only they are validated. */
function seenFrom(records: readonly DcRecord[], graph: Graph): Graph {
  const own = new Map(
    records.map(({ subject, statements }) => [
      termKey(subject),
      statements.filter((one) => one.subject.equals(subject)),
    ]),
  )
  return {
    outgoing: (node) => own.get(termKey(node)) ?? graph.outgoing(node),
    incoming: (node) => graph.incoming(node),
    subjects: () => graph.subjects(),
    scope: records.map(({ subject }) => subject),
  }
}
