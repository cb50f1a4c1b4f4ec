import { type Language, type Params, translate } from '../support/message.js'
import { describePlace, type Place } from './place.js'
import type { FatalProblem } from './problem.js'

/** A mistake in the input or the options, as opposed to a fault in dckit. The command line exits 2 on it. */
export class DckitError extends Error {
  override readonly name = 'DckitError'
  /** A stable name for the cause, such as `file-not-found`. */
  readonly code: string

  constructor(
    /** @internal */
    readonly problem: FatalProblem,
    /** @internal */
    readonly params: Params = {},
    /** Where in the input the cause lies. */
    readonly place?: Place,
  ) {
    super()
    this.code = problem.code
    this.message = this.messageIn('en')
  }

  /** The message, with its place, in another language. */
  messageIn(language: Language): string {
    const text = translate(this.problem.text, language, this.params)
    return this.place === undefined ? text : `${describePlace(this.place)}: ${text}`
  }
}
