import type { DecisionRow, Language, Progress } from '../../index.js'
import type { Failure, FindingGroup, Mending, Review, Setup, Tasks, TermFamily, Verdict } from '../protocol.js'
import { Answers } from './answers.js'
import { Cancelled, type Engine, TaskFailed } from './engine.js'

export const STEPS = ['files', 'profile', 'columns', 'verdict', 'questions', 'download'] as const
export type Step = (typeof STEPS)[number]

export interface Trouble {
  /** Absent when the page itself failed. */
  readonly failure?: Failure
  readonly message: string
  /** The row whose answer is at fault. */
  readonly row?: DecisionRow
}

/** All that the page shows, and the work that keeps it up to date. It touches no DOM. */
export class Session {
  step: Step = 'files'
  setup: Setup
  readonly answers = new Answers()
  verdict: Verdict | undefined
  /** The latest review. It stays on show while newer answers are checked. */
  review: Review | undefined
  faults: FindingGroup[] | undefined
  terms: TermFamily[] | undefined
  activity: { readonly task: keyof Tasks; readonly progress?: Progress } | undefined
  trouble: Trouble | undefined
  cancelled = false
  onChange = (): void => {}

  /** Counts the changes of setup and answers, so that the result of older ones is known. */
  private revision = 0
  private reviewed = -1
  private awaitsVerdict = false
  private working: Promise<void> | undefined

  constructor(
    private readonly engine: Engine,
    language: Language,
  ) {
    this.setup = { language, records: [], rules: [], vocabulary: [], profile: 'dcterms' }
  }

  /** Whether `review` has taken every answer into account. */
  get isCurrent(): boolean {
    return this.reviewed === this.revision
  }

  /** The sheet is applied as the user can download it, so that results are the command's and cite its cells. */
  get mending(): Mending {
    return { fix: true, sheet: this.answers.written.length > 0 ? this.review?.sheet : undefined }
  }

  canOpen(step: Step): boolean {
    const { records, profile, rules } = this.setup
    if (step === 'files') return true
    return records.length > 0 && (step === 'profile' || profile !== undefined || rules.length > 0)
  }

  open(step: Step): Promise<void> {
    this.step = step
    this.awaitsVerdict = false
    return this.resume()
  }

  /** Checks the records, and then opens the columns if any are unread, or else the verdict. */
  check(): Promise<void> {
    this.awaitsVerdict = true
    return this.resume()
  }

  configure(change: Partial<Setup>): Promise<void> {
    this.setup = { ...this.setup, ...change }
    this.verdict = this.review = undefined
    this.awaitsVerdict = false
    this.answers.closeOpen()
    if (this.activity !== undefined) this.engine.cancel()
    return this.revise()
  }

  speak(language: Language): Promise<void> {
    this.setup = { ...this.setup, language }
    this.terms = undefined
    return this.revise()
  }

  answer(rows: readonly DecisionRow[], answerTo: (row: DecisionRow) => string | undefined): Promise<void> {
    for (const row of rows) this.answers.set(row, answerTo(row))
    return this.revise()
  }

  addSheet(rows: readonly DecisionRow[]): Promise<void> {
    this.answers.addSheet(rows)
    return this.revise()
  }

  cancel(): void {
    // A download is simply asked for again.
    this.cancelled = this.working !== undefined
    this.engine.cancel()
    this.onChange()
  }

  /** Does what the open step still lacks. It resolves when nothing more can be done. */
  resume(): Promise<void> {
    this.cancelled = false
    this.trouble = undefined
    this.onChange()
    return (this.working ??= this.work())
  }

  /** The result of a task. It is undefined if the task failed, which `trouble` then tells, or was cancelled. */
  async run<Task extends keyof Tasks>(
    task: Task,
    ...args: Parameters<Tasks[Task]>
  ): Promise<Awaited<ReturnType<Tasks[Task]>> | undefined> {
    const [revision, sent] = [this.revision, this.answers.written]
    const show = (activity: Session['activity']): void => {
      this.activity = activity
      this.onChange()
    }
    this.trouble = undefined
    show({ task })
    try {
      return await this.engine.run(task, args, (progress) => show({ task, progress }))
    } catch (error) {
      if (error instanceof Cancelled || revision !== this.revision) return undefined
      const failure = error instanceof TaskFailed ? error.failure : undefined
      this.trouble = { failure, message: String(error), row: sent[failure?.answer ?? -1] }
      return undefined
    } finally {
      show(undefined)
    }
  }

  /** The rows of a file that may be a decisions sheet; none if it is anything else. */
  tryAsSheet(file: File): Promise<DecisionRow[]> {
    return this.engine.run('readAnswers', [file]).catch(() => [])
  }

  private revise(): Promise<void> {
    this.revision++
    this.faults = undefined
    return this.resume()
  }

  private async work(): Promise<void> {
    // Lets the caller note that work has begun, even if there is none.
    await undefined
    while (!this.cancelled && this.trouble === undefined && (await this.advance())) this.onChange()
    this.working = undefined
    this.onChange()
  }

  /** Does the next task, and tells whether there was one. */
  private async advance(): Promise<boolean> {
    const { setup, revision, step } = this
    const ifCurrent = <Result>(result: Result): Result | undefined => (revision === this.revision ? result : undefined)
    if (!this.awaitsVerdict && (step === 'files' || step === 'profile')) return false
    if (this.verdict === undefined) this.verdict = ifCurrent(await this.run('verdict', setup))
    else if (this.awaitsVerdict) {
      this.step = this.verdict.hasUnreadColumns ? 'columns' : 'verdict'
      this.awaitsVerdict = false
    } else if (step === 'columns' && this.terms === undefined) {
      this.terms = ifCurrent(await this.run('terms', setup.language))
    } else if (!this.isCurrent) {
      const review = ifCurrent(await this.run('review', setup, this.answers.written))
      if (review === undefined) return true
      this.review = review
      this.reviewed = revision
      this.answers.update(review)
    } else if (step === 'verdict' && this.faults === undefined) {
      this.faults = ifCurrent(await this.run('faults', setup, this.mending))
    } else return false
    return true
  }
}
