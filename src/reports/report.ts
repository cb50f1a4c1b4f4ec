import type { Diagnostic } from '../model/diagnostic.js'
import type { EncodedPart, Part, Sink } from '../model/output.js'
import type { Severity } from '../model/problem.js'
import type { DcRecord } from '../model/record.js'
import type { Language } from '../support/message.js'
import type { Hierarchy } from '../vocabulary/hierarchy.js'

/** The totals of a run. */
export interface Summary {
  /** True when there is no violation. */
  conforms: boolean
  /** Live records that were read. */
  records: number
  /** Records that the source marks as deleted. */
  deleted: number
  /** Records that a rule looked at; with shapes alone, focus nodes. */
  checked: number
  /** Statements of the shapes that were not applied, if there are any. Each has a warning. */
  unapplied?: number
  counts: Record<Severity, number>
}

/** Settings for a report. Plain data, because they are sent to threads and other machines. */
export interface ReportSettings {
  readonly language: Language
  /** The profile or shapes files that the records were checked against; absent when they were only converted. */
  readonly profile?: string
  /** Text: show every finding, not a few of each kind. */
  readonly all?: boolean
  readonly colour?: boolean
  /** RDF input checked with the user's shapes: the W3C report then holds what SHACL specifies and nothing else. */
  readonly plainShacl?: boolean
}

export interface Report<Meta = unknown> {
  /** Must be pure. The records are those of the batch, as they were validated. */
  render(
    diagnostics: readonly Diagnostic[],
    records: readonly DcRecord[],
    settings: ReportSettings,
    hierarchy: Hierarchy,
  ): Part<Meta>
  /** Runs on the main thread. */
  assemble(sink: Sink, settings: ReportSettings, sourceLines: SourceLines): ReportAssembler<Meta>
}

/** Fetches lines of an input, decoded, by their numbers. What cannot be read again is missing from the result. */
export type SourceLines = (file: string, lines: readonly number[]) => Promise<Map<number, string>>

export interface ReportAssembler<Meta = unknown> {
  add(part: EncodedPart<Meta>): Promise<void>
  end(summary: Summary): Promise<void>
  /** Releases resources. Always called last, even after a failure. */
  close?(): void
}
