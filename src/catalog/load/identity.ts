import { hash } from 'node:crypto'
import { DC, localTermName } from '../../model/namespaces.js'
import type { DcRecord } from '../../model/record.js'
import { parseDoi } from '../../schemes/doi.js'
import { parseIsbn } from '../../schemes/isbn.js'
import { parseIssn } from '../../schemes/issn.js'
import { fold } from '../../support/spelling.js'
import { asElement } from '../../vocabulary/ontology.js'
import { shortHash } from '../digest.js'

/** How a later load recognises the same record. */
export interface Identity {
  /** A `minted IRI` is `--base` plus a local identifier, and so is no more unique than that identifier. */
  readonly basis: 'iri' | 'minted IRI' | 'identifier' | 'row key' | 'title' | 'content'
  /** The text that the record's key is hashed from. It is the same on every machine. */
  readonly seed: string
}

const ROW_KEY = /^(?:id|uuid|(?:object|item|record)[_-]?id)$/i
const HANDLE = /^https?:\/\/(?:hdl\.handle\.net|[^?#]+\/handle)\/([^/]+)\/./i
/** What DSpace and web applications give out until they are configured. */
const PLACEHOLDER = /^https?:\/\/(?:localhost[:/]|(?:hdl\.handle\.net|[^?#]+\/handle)\/123456789\/)/i

export function identityOf(record: DcRecord, digest: string, base: string | undefined): Identity {
  const { subject } = record
  if (subject.termType === 'NamedNode') {
    return { basis: isMinted(record, base) ? 'minted IRI' : 'iri', seed: subject.value }
  }
  const by = (basis: Identity['basis'], value: string): Identity => ({ basis, seed: `${basis} ${value}` })
  const identifiers = valuesOf(record, isIdentifier).filter((text) => !isIssn(text))
  // The chapters of a book share its ISBN.
  const identifier = identifiers.find((text) => parseIsbn(text) === undefined) ?? identifiers[0]
  if (identifier !== undefined) return by('identifier', identifier)
  const [rowKey] = valuesOf(record, (property) => ROW_KEY.test(localTermName(property) ?? ''))
  if (rowKey !== undefined) return by('row key', rowKey)
  const [title] = valuesOf(record, isTitle)
  return title === undefined ? by('content', digest) : by('title', title)
}

export const isNamed = ({ basis }: Identity): boolean => basis === 'iri' || basis === 'minted IRI'

/**
 * What the `identity` column holds: the IRI, or else a hash.
 * @param file the absolute path of the record's file
 */
export function identityText(identity: Identity, file: string): string {
  const { basis, seed } = identity
  return isNamed(identity) ? seed : shortHash(`${basis === 'row key' || basis === 'title' ? file : ''}\n${seed}`)
}

/** Sixteen hexadecimal digits: safe in any address and file system. */
export const keyFrom = (seed: string): string => hash('sha256', seed, 'hex').slice(0, 16)

export const isPlaceholder = (iri: string): boolean => PLACEHOLDER.test(iri)

/** Whether an IRI is a Handle or a DOI, and so names the same item in every repository. */
export const isPersistent = (iri: string): boolean =>
  HANDLE.test(iri) ? !isPlaceholder(iri) : parseDoi(iri) !== undefined

/** Who gave out a web address: its Handle prefix, or else its host. */
export function authorityOf(iri: string): string | undefined {
  return HANDLE.exec(iri)?.[1] ?? /^https?:\/\/(?:www\.)?([^/:?#]+)/i.exec(iri)?.[1]!.toLowerCase()
}

/** The letters and digits of a text, for comparing titles and values that may have been tidied. */
export const essenceOf = (text: string | null): string => fold(text ?? '').replace(/[^\p{L}\p{N}]+/gu, '')

export const isIdentifier = (property: string): boolean => asElement(property) === DC + 'identifier'

export const isTitle = (property: string): boolean => asElement(property) === DC + 'title'

/** Sorted, so that statement order does not matter. */
export function valuesOf({ subject, statements }: DcRecord, wanted: (property: string) => boolean): string[] {
  const values: string[] = []
  for (const { subject: about, predicate, object } of statements) {
    if (object.termType !== 'BlankNode' && about.equals(subject) && wanted(predicate.value)) values.push(object.value)
  }
  return values.sort()
}

/** A mistyped ISSN counts too, unless it could be an accession number that starts with a year. */
const isIssn = (text: string): boolean =>
  /\b[ep]?issn\b|^(?!19|20)\d{4}-\d{3}[\dX]$/i.test(text) || (text[4] === '-' && parseIssn(text) !== undefined)

function isMinted({ subject, statements }: DcRecord, base: string | undefined): boolean {
  if (base === undefined || !subject.value.startsWith(base)) return false
  const local = subject.value.slice(base.length).replace(/^\//, '')
  if (statements.some(({ object }) => object.value === subject.value)) return false
  return statements.some(
    ({ object: { value } }) => value.length <= local.length && encodeURIComponent(value.toWellFormed()) === local,
  )
}
