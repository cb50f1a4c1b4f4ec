import { DckitError } from '../../../model/error.js'
import type { Place } from '../../../model/place.js'
import type { FatalProblem } from '../../../model/problem.js'
import { abbreviate } from '../../../support/message.js'

/** What the jsonld package adds to its errors. */
interface Details {
  readonly code?: string
  readonly cause?: unknown
  /** The parts of the input that are at fault. */
  readonly context?: unknown
  readonly term?: unknown
  readonly url?: unknown
  readonly value?: unknown
}

/**
 * Converts an error of the jsonld package to a `DckitError`. @param locate finds the place of a key or string in the
 * input, falling back to the input as a whole
 */
export function explainFailure(error: unknown, problem: FatalProblem, locate?: (text: unknown) => Place): DckitError {
  if (error instanceof DckitError) return error
  const { message, details = {} } = error as Error & { details?: Details }
  const { code, cause, context, term, url, value } = details
  const place = locate?.(term ?? url ?? (context === undefined ? value : '@context'))
  // The package wraps what the context loader throws.
  if (cause instanceof DckitError) return new DckitError(cause.problem, cause.params, cause.place ?? place)
  const reason = abbreviate(message.replace(/^Invalid JSON-LD syntax[;:] /, '').replace(/\.$/, ''), 200)
  return new DckitError(problem, { reason: code === undefined ? reason : `${code}: ${reason}` }, place)
}
