import type { Diagnostic } from '../model/diagnostic.js'
import type { Graph } from '../model/graph.js'
import type { Sink } from '../model/output.js'
import type { DcRecord } from '../model/record.js'
import type { Sheet } from '../transforms/decide/sheet.js'
import type { Vocabularies } from '../transforms/link/vocabularies.js'
import type { Hierarchy } from '../vocabulary/hierarchy.js'
import type { ExecutorFactory, Packer } from './job.js'

/** What a command that is built on a run adds to the public options. */
export interface Consumer {
  /** Takes the output in place of `options.output`. With neither, nothing is written. */
  readonly sink?: Sink
  /**
   * Makes the run give its finished records, on this thread. A blank node that several records share is described in
   * each of them `apart`, and in only one of them `as-graph`.
   */
  readonly keepRecords?: 'apart' | 'as-graph'
  /** Takes the place of `options.decisions`. */
  readonly sheet?: Sheet
  /** Gets the diagnostics that belong to no batch. */
  readonly hear?: (diagnostics: readonly Diagnostic[]) => void
  readonly filter?: Filter
  readonly receiver?: Receiver
  /** Sends the work to other machines. Work that needs the whole input is then refused. */
  readonly remote?: ExecutorFactory
}

/** Chooses records, on this thread. */
export interface Filter {
  /** Told of `--vocabulary` before the first record, so that it is read only once. */
  use?(vocabularies: Vocabularies): void
  /** It sees a record linked, but not yet inferred or dumbed down, and what fixing and checking it have found. */
  keeps(record: DcRecord, hierarchy: Hierarchy, graph: Graph | undefined, found: readonly Diagnostic[]): boolean
  /** The run has given up a pass, and will show it every record again. */
  startOver(): void
}

/** Takes packed records in order, without waiting for the independence check. */
export interface Receiver {
  readonly packer: Packer
  take(packed: unknown): void
  /** The run has given up a pass, and will send every record again. */
  startOver(): void
}
