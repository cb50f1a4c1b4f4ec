import { DckitError } from '../../model/error.js'
import { NO_THREADS } from '../messages.js'

export const HAS_THREADS = false

export const usableCores = (): number => 1

export function startThread(): never {
  throw new DckitError(NO_THREADS)
}
