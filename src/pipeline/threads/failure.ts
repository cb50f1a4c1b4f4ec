import { DckitError } from '../../model/error.js'
import type { Place } from '../../model/place.js'
import type { FatalProblem } from '../../model/problem.js'
import type { Params } from '../../support/message.js'

/** An error in a form that crosses threads and machines. */
export type Failure = { problem: FatalProblem; params: Params; place?: Place } | { message: string; stack?: string }

export function describeFailure(error: unknown): Failure {
  if (error instanceof DckitError) return { problem: error.problem, params: error.params, place: error.place }
  return error instanceof Error ? { message: error.message, stack: error.stack } : { message: String(error) }
}

export function reviveFailure(failure: Failure): Error {
  if ('problem' in failure) return new DckitError(failure.problem, failure.params, failure.place)
  return Object.assign(new Error(failure.message), { stack: failure.stack })
}
