import type { Diagnostic } from '../../model/diagnostic.js'
import { GraphIndex } from '../../model/graph-index.js'
import type { Graph } from '../../model/graph.js'
import type { Prefixes } from '../../model/namespaces.js'
import { type Batch, type DcRecord, emptyBatch } from '../../model/record.js'
import { termKey } from '../../model/terms.js'
import type { ValidationResult } from '../../model/validation-result.js'
import type { Checker } from '../../profiles/checker.js'
import { isRefinement } from '../../records/descriptions.js'
import { regroup } from '../../records/regroup.js'
import type { Inputs } from '../io/inputs.js'
import { type Item, parseItems } from '../passes.js'
import type { Processor } from '../processor.js'

const BATCH_RECORDS = 256

/** The RDF inputs of a run, merged and held whole, for when their records cannot be judged one at a time. */
export class WholeGraph {
  prefixes: Prefixes = {}
  private readonly index = new GraphIndex()
  private readonly graphLabels = new Set<string>()
  private readonly notices = emptyBatch()
  private checked: Graph = this.index
  private readonly results = new Map<string, ValidationResult[]>()

  private constructor(
    private readonly inputs: Inputs,
    private readonly processor: Processor,
  ) {}

  static async load(inputs: Inputs, processor: Processor, onBatch: () => void): Promise<WholeGraph> {
    const whole = new WholeGraph(inputs, processor)
    const graphs = inputs.list.filter((input) => input.rdf)
    for await (const { content } of parseItems(inputs, graphs)) {
      whole.add(content)
      onBatch()
    }
    return whole
  }

  /** The graph to look values up in. */
  get graph(): Graph {
    return this.checked
  }

  /** The records of all inputs. Those of the merged graph come where the first RDF input stood. */
  async *items(): AsyncGenerator<Item<Batch>> {
    const { list } = this.inputs
    const first = list.findIndex((input) => input.rdf)
    yield* parseItems(this.inputs, first === -1 ? list : list.slice(0, first))
    if (first === -1) return
    for (const content of this.batches()) yield { input: list[first]!, content }
    yield* parseItems(
      this.inputs,
      list.slice(first).filter((input) => !input.rdf),
    )
  }

  /** Validates everything at once, as it is after `--fix`, and keeps the results for `findingsOf`. */
  async validate(checker: Checker): Promise<void> {
    const changes = this.processor.job.fix || checker.profile.dumbsDown || this.inputs.list.some((input) => !input.rdf)
    const graph = changes ? new GraphIndex() : this.index
    const outlines: DcRecord[] = []
    for await (const { input, content } of this.items()) {
      for (const read of content.records) {
        const record = checker.view(
          this.processor.prepare(read, input.rdf, () => {}),
          this.index,
        )
        if (changes) for (const statement of record.statements) graph.add(statement)
        outlines.push({ subject: record.subject, statements: [], place: record.place, auxiliary: record.auxiliary })
      }
    }
    this.checked = graph
    for (const result of await checker.profile.validate(graph, outlines)) {
      const key = termKey(result.focusNode)
      const known = this.results.get(key)
      if (known === undefined) this.results.set(key, [result])
      else known.push(result)
    }
  }

  /** The findings about a record and its value nodes. Each is given out once. */
  findingsOf(record: DcRecord): Diagnostic[] {
    const nodes = new Set([record.subject, ...record.statements.map(({ subject }) => subject)].map(termKey))
    const results = [...nodes].flatMap((node) => this.results.get(node) ?? [])
    for (const node of nodes) this.results.delete(node)
    return this.processor.checker?.explain(results, this.checked, record) ?? []
  }

  /** The findings about nodes that belong to no record, such as a target that the data does not describe. */
  remainingFindings(): Diagnostic[] {
    const file = this.inputs.list[0]!.settings.file
    const diagnostics =
      this.processor.checker?.explain([...this.results.values()].flat(), this.checked, undefined) ?? []
    return diagnostics.map((diagnostic) => (diagnostic.place.file ? diagnostic : { ...diagnostic, place: { file } }))
  }

  private add(batch: Batch): void {
    for (const { statements } of batch.records) {
      for (const statement of statements) {
        this.index.add(statement)
        if (statement.graph.termType === 'BlankNode') this.graphLabels.add(statement.graph.value)
        if (isRefinement(statement)) this.processor.hierarchy.add([statement])
      }
    }
    for (const diagnostic of batch.diagnostics) this.notices.diagnostics.push(diagnostic)
    this.prefixes = { ...batch.prefixes, ...this.prefixes }
  }

  private *batches(): Generator<Batch> {
    let batch: Batch = { ...this.notices, records: [], prefixes: this.prefixes }
    for (const record of regroup(this.index, this.graphLabels)) {
      if (batch.records.push(record) < BATCH_RECORDS) continue
      yield batch
      batch = { ...emptyBatch(), prefixes: this.prefixes }
    }
    yield batch
  }
}
