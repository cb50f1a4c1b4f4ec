import { GraphIndex } from '../../model/graph-index.js'
import type { Prefixes } from '../../model/namespaces.js'
import { type Batch, emptyBatch } from '../../model/record.js'
import type { Triple } from '../../model/statement.js'
import { isRefinement, toTriple } from '../../records/descriptions.js'
import { regroup } from '../../records/regroup.js'
import { slipOf } from '../../records/wrong-namespace.js'
import type { Inputs } from '../io/inputs.js'
import { type Item, parseItems } from '../passes.js'

const BATCH_RECORDS = 256

/** The RDF inputs of a run, merged and held whole, for when their records cannot be judged one at a time. */
export class MergedGraph {
  prefixes: Prefixes = {}
  /** Whether some property is in a wrong Dublin Core namespace, so that the index is not the graph as it was meant. */
  hasWrongNamespace = false
  readonly index = new GraphIndex()
  readonly refinements: Triple[] = []
  private readonly graphLabels = new Set<string>()
  private readonly notices = emptyBatch()

  private constructor(private readonly inputs: Inputs) {}

  static async load(inputs: Inputs, onBatch: () => void): Promise<MergedGraph> {
    const merged = new MergedGraph(inputs)
    const graphs = inputs.list.filter((input) => input.rdf)
    for await (const { content } of parseItems(inputs, graphs)) {
      merged.add(content)
      onBatch()
    }
    return merged
  }

  /** Whether some input is a list of records, which the index does not hold. */
  get hasLists(): boolean {
    return this.inputs.list.some((input) => !input.rdf)
  }

  /** The records of all inputs. Those of the merged graph come where the first RDF input stood. */
  async *items(): AsyncGenerator<Item<Batch>> {
    const { list } = this.inputs
    const first = list.findIndex((input) => input.rdf)
    yield* parseItems(this.inputs, first === -1 ? list : list.slice(0, first))
    if (first === -1) return
    for (const content of this.batches()) yield { input: list[first]!, content }
    const laterLists = list.slice(first).filter((input) => !input.rdf)
    yield* parseItems(this.inputs, laterLists)
  }

  private add(batch: Batch): void {
    for (const { statements } of batch.records) {
      for (const statement of statements) {
        this.index.add(statement)
        if (statement.graph.termType === 'BlankNode') this.graphLabels.add(statement.graph.value)
        this.hasWrongNamespace ||= slipOf(statement.predicate) !== undefined
        if (isRefinement(statement)) this.refinements.push(toTriple(statement))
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
