import { DckitError } from '../../model/error.js'
import { NO_DISK } from '../messages.js'

export const PACKAGE_FOLDER = undefined

export const environment = {}

function refuse(): never {
  throw new DckitError(NO_DISK, {}, { file: '-' })
}

export { refuse as standardInput, refuse as standardOutput }

export function showValue(value: unknown): string {
  if (typeof value === 'string') return `'${value}'`
  return Object(value) === value ? Object.prototype.toString.call(value) : String(value)
}
