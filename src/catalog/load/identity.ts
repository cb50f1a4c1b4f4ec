import { hash } from 'node:crypto'
import { resolve } from 'node:path'
import { DC, localTermName } from '../../model/namespaces.js'
import type { DcRecord } from '../../model/record.js'
import { asElement } from '../../vocabulary/ontology.js'
import { shortHash } from '../digest.js'

/** How a later load recognises the same record. */
export interface Identity {
  readonly basis: 'iri' | 'identifier' | 'row key' | 'title' | 'content'
  /** The IRI, or else a hash. */
  readonly text: string
  /** The text that the record's key is hashed from. Unlike `text`, it is the same on every machine. */
  readonly seed: string
}

const ROW_KEY = /^(?:id|uuid|(?:object|item|record)[_-]?id)$/i

export function identityOf(record: DcRecord, digest: string): Identity {
  const { subject, place } = record
  if (subject.termType === 'NamedNode') return { basis: 'iri', text: subject.value, seed: subject.value }
  const by = (basis: Identity['basis'], value: string, scope = ''): Identity => {
    const seed = `${basis} ${value}`
    return { basis, seed, text: shortHash(`${scope}\n${seed}`) }
  }
  const identifier = leastValue(record, (property) => asElement(property) === DC + 'identifier')
  if (identifier !== undefined) return by('identifier', identifier)
  // Row keys and titles are unique only within a file: another file may have its own record 1, or "Untitled".
  const rowKey = leastValue(record, (property) => ROW_KEY.test(localTermName(property) ?? ''))
  if (rowKey !== undefined) return by('row key', rowKey, resolve(place.file))
  const title = leastValue(record, (property) => asElement(property) === DC + 'title')
  return title === undefined ? by('content', digest) : by('title', title, resolve(place.file))
}

/** Sixteen hexadecimal digits: safe in any address and file system. */
export const keyFrom = (seed: string): string => hash('sha256', seed, 'hex').slice(0, 16)

/** Takes the smallest value rather than the first, so that statement order does not matter. */
function leastValue({ subject, statements }: DcRecord, wanted: (property: string) => boolean): string | undefined {
  let least: string | undefined
  for (const { subject: about, predicate, object } of statements) {
    if (object.termType === 'BlankNode' || !about.equals(subject) || !wanted(predicate.value)) continue
    if (least === undefined || object.value < least) least = object.value
  }
  return least
}
