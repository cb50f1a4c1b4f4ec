import { addressAt, nameInAddress } from './uri.js'

const WRITTEN = /^((?:hdl|handle):\s*|info:hdl\/)?((?:https?:\/\/)?hdl\.handle\.net\/)?(.+)$/i
const WELL_FORMED = /^[a-z0-9]+(?:\.[a-z0-9]+)*\/\S+$/i

/** A Handle as it is written. Its name has not been checked, and is still escaped if it follows a resolver. */
export interface WrittenHandle {
  /** Such as `hdl:`. */
  readonly mark?: string
  readonly resolver?: string
  readonly name: string
}

export function splitHandle(text: string): WrittenHandle {
  const [, mark, resolver, name = ''] = WRITTEN.exec(text) ?? []
  return { mark, resolver, name }
}

/** Whether a name has an authority and a local part. Readers ask no more, so that a slip in it loses no record's name. */
export const hasHandleParts = (name: string): boolean => /^[^/\s]+\/\S+$/.test(name)

/**
 * The Handle in a name or an address, or undefined.
 * @example parseHandle('http://hdl.handle.net/10366/1') // '10366/1'
 */
export function parseHandle(text: string): string | undefined {
  const written = splitHandle(text)
  const name = written.resolver ? nameInAddress(written.name) : written.name
  // A few old naming authorities have no number, such as loc.gdc. Those need a mark or a resolver.
  return WELL_FORMED.test(name) && (name !== text || /^\d+[./]/.test(name)) ? name : undefined
}

export function handleIri(handle: string): string {
  return addressAt('http://hdl.handle.net/', handle)
}
