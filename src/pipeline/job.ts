import type { Chunk, WriteSettings } from '../formats/format.js'
import type { Diagnostic, Finding } from '../model/diagnostic.js'
import type { EncodedPart } from '../model/output.js'
import type { Severity } from '../model/problem.js'
import type { ReadSettings } from '../model/read-settings.js'
import type { Batch, DcRecord } from '../model/record.js'
import type { Triple } from '../model/statement.js'
import type { ProfileSetSpec } from '../profiles/profile-set.js'
import type { ReportSettings } from '../reports/report.js'
import type { Language } from '../support/message.js'
import type { Links } from '../transforms/link/record-index.js'
import type { VocabularySpec } from '../transforms/link/vocabularies.js'
import type { Coverage } from './coverage.js'
import type { Decision } from '../transforms/decide/decisions.js'
import type { Subjects } from './subjects.js'
import type { Failure } from './threads/failure.js'

/** All that a thread or machine has to know in order to work on batches. It is plain data. */
export interface Job {
  readonly language: Language
  readonly profile?: ProfileSetSpec
  readonly fix: boolean
  readonly dateOrder?: 'dmy' | 'mdy'
  /** The answered rows of a decisions sheet, and the base under which they name local properties. */
  readonly decisions?: { readonly rows: readonly Decision[]; readonly base?: string }
  readonly onlyValid: boolean
  readonly link: boolean
  /** Set for the first pass of `--link`, whose outcomes have nothing but `facts`. */
  readonly indexesLinks?: boolean
  /** What that pass found. */
  readonly links?: Links
  readonly vocabulary?: VocabularySpec
  /** Whether a linked concept comes without those above it. */
  readonly exact?: boolean
  readonly infer: boolean
  readonly dumbDown: boolean
  readonly uninformed: boolean
  /** Whether what is private is left out wherever it would lose its mark. */
  readonly withhold: boolean
  /** Subproperties and subclasses, from `--ontology` and from the data. */
  readonly refinements: readonly Triple[]
  /**
   * Set under the independence check, which starts over if a blank node proves to be shared; records need not allow
   * for that. `followed` are the properties that the run may read on a node that a record mentions.
   */
  readonly independence?: { readonly followed: readonly string[] | 'any' }
  readonly write?: WriteSettings
  /** Whether a table that is written keeps the headers of the table that was read. */
  readonly ownColumns: boolean
  readonly report?: ReportSettings & { readonly format: string }
  /** Whether outcomes list their findings. */
  readonly findings: boolean
}

/** The unit of work of threads and of queue workers alike. */
export interface Task {
  readonly chunk: Chunk
  readonly read: ReadSettings
}

/** How the records of a batch mention nodes. */
export interface IndependenceFacts {
  /** Nodes that no other record may describe: subjects, and every blank node. */
  readonly owned: string[]
  /** IRIs that a record has as a value and does not describe. */
  readonly mentioned: string[]
  /** Subjects with a property that shapes or transforms would read from a record that mentions them. */
  readonly exposed: string[]
  readonly refinements: Triple[]
}

/** What came of one batch. Apart from `batch`, it is plain data. */
export interface Outcome {
  readonly rdf: boolean
  readonly records: number
  /** Descriptions that are not records. */
  readonly auxiliary: number
  readonly deleted: number
  /** Absent when the run has no rules. */
  readonly coverage?: Coverage
  /** Whether an OAI-PMH response said that it has no record. */
  readonly saysNoRecords?: boolean
  readonly counts: Record<Severity, number>
  readonly subjects: Subjects
  /** Diagnostics that are reported once, at the end; they are not in `counts`, `report` or `findings`. */
  readonly notices: Diagnostic[]
  readonly declarations: Triple[]
  /** What `takeLabels` has taken out of the output. */
  readonly labels?: string[]
  /** The rows of the decisions sheet that have matched, by their index. */
  readonly usedDecisions?: number[]
  /** The fields of the `--map` lines that matched while the chunk was parsed. */
  readonly matchedFields?: string[]
  readonly output?: EncodedPart
  readonly report?: EncodedPart
  readonly findings?: Finding[]
  readonly independence?: IndependenceFacts
  /** The `RecordFacts` of the records, as JSON: it crosses threads fast, and its strings keep no input alive. */
  readonly facts?: string
  /** Set if the input cannot be read past these records. */
  readonly fault?: Failure
  /** On the first outcome of a pass: the settings that its output is rendered with, which depend on the input. */
  readonly write?: WriteSettings
  /** What the run's packer made of the finished records. */
  readonly packed?: unknown
  /** The finished records, for a caller on the same thread that asked for them. */
  readonly batch?: Batch
}

/** Turns finished records into the plain data that a caller needs, on whichever thread has worked on them. */
export interface Packer {
  /** @param rejected the records that were left out: invalid, private, or decided to be duplicates */
  pack(batch: Batch, rejected: readonly DcRecord[]): unknown
  /** The file that threads run. It gives `answerTasks` a packer of the same kind. */
  readonly program: string
  /** Plain data, which may change as the run goes on. Each task takes it to the packer of its thread. */
  settings: unknown
}

/** Works on tasks somewhere else: on threads, or on the workers of a queue. */
export interface Executor {
  /** How many tasks may be under way at once. */
  readonly capacity: number
  /** Whether it should get more work before the caller turns to finished outcomes. */
  readonly isRunningDry?: boolean
  /** Takes a task, or returns undefined when the caller had better do it itself. */
  run(task: Task): Promise<Outcome> | undefined
  close(): Promise<void>
}

export type ExecutorFactory = (job: Job) => Executor
