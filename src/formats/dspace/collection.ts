import { DckitError } from '../../model/error.js'
import { BAD_COLLECTION } from './messages.js'

/** A Handle, alone or at the end of a collection's address. */
export const handleIn = (text: string): string | undefined =>
  /^(?:https?:\/\/(?:hdl\.handle\.net|\S+\/handle)\/|hdl:)?(\d[\w.]*\/[\w.-]+)\/?$/.exec(text.trim())?.[1]

/** The Handle that `--collection` names. */
export function collectionOf(option: string): string {
  const handle = handleIn(option)
  if (handle === undefined) throw new DckitError(BAD_COLLECTION, { value: option })
  return handle
}
