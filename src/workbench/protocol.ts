// What the page and its worker say to each other. All of it survives a structured clone.
import type { ConvertOptions, DecisionRow, Finding, Language, Progress, Result, ReviewResult } from '../index.js'

/** What the user has chosen before any check. */
export interface Setup {
  readonly language: Language
  readonly records: readonly File[]
  /** A built-in profile. Without one, only `rules` apply. */
  readonly profile?: string
  /** DCTAP tables and SHACL shapes. */
  readonly rules: readonly File[]
  readonly map?: File
  readonly vocabulary: readonly File[]
  readonly base?: string
  readonly separator?: string
  readonly encoding?: string
  readonly dateOrder?: 'dmy' | 'mdy'
}

/** How the records are mended: not at all, by `fix` alone, or by a decisions sheet too. */
export interface Mending {
  readonly fix?: boolean
  readonly sheet?: File
}

/** The verdict on the files as they came. */
export interface Verdict extends Omit<Result, 'findings'> {
  readonly hasUnreadColumns: boolean
}

export interface Review extends Omit<ReviewResult, 'bytes'> {
  readonly sheet: File
  /** Readable names for the fields and listed answers of the rows. */
  readonly labels: ReadonlyMap<string, string>
}

export interface TitledFinding extends Finding {
  title?: string
}

/** The findings of one kind about one property. */
export interface FindingGroup {
  count: number
  /** The first of them. */
  readonly findings: TitledFinding[]
}

/** One of the fifteen elements or another top property, and the terms under it, itself first. */
export interface TermFamily {
  readonly label: string
  readonly terms: readonly { readonly name: string; readonly label: string }[]
}

export interface Writing extends ConvertOptions {
  /** Gives a table the terms as its headers, in place of those that it was read with. */
  readonly termHeaders?: boolean
}

export interface Written {
  readonly blob: Blob
  /** What came up in writing, beyond the findings of the check. */
  readonly notices: readonly FindingGroup[]
}

export interface Tasks {
  verdict(setup: Setup): Promise<Verdict>
  review(setup: Setup, answers: readonly DecisionRow[]): Promise<Review>
  faults(setup: Setup, mending: Mending): Promise<FindingGroup[]>
  convert(setup: Setup, mending: Mending, writing: Writing): Promise<Written>
  report(setup: Setup, mending: Mending, report: 'html' | 'csv'): Promise<Written>
  /** The rows of a decisions sheet in which the user has written. */
  readAnswers(file: File): Promise<DecisionRow[]>
  /** A sheet of these answers alone, without a look at any records. */
  writeAnswers(language: Language, answers: readonly DecisionRow[]): Promise<File>
  terms(language: Language): Promise<TermFamily[]>
}

export interface Failure {
  /** Whether the cause is in the input, and not a fault of dckit's. */
  readonly expected: boolean
  readonly messages: Readonly<Record<Language, string>>
  /** The position of the answer that is at fault, among those that were sent. */
  readonly answer?: number
}

export interface Request {
  readonly task: keyof Tasks
  readonly args: unknown[]
}

export type Reply = { progress: Progress } | { result: unknown } | { failure: Failure }
