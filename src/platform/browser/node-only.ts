// Stands in for every module that is loaded with `import('#node-only/…')`.
import { DckitError } from '../../model/error.js'
import { NODE_ONLY } from '../messages.js'

/** A module that exports `then` is awaited like a promise, so each such import fails with this error. */
export function then(_resolve: unknown, reject: (error: Error) => void): void {
  reject(new DckitError(NODE_ONLY))
}
