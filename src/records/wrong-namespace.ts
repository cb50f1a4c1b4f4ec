import { DC, DCMITYPE, DCTERMS } from '../model/namespaces.js'
import type { DcRecord } from '../model/record.js'
import type { Statement } from '../model/statement.js'
import { literal, type NamedNode, namedNode, type Term } from '../model/terms.js'
import { memoize } from '../support/memo.js'
import { resolveIri } from '../vocabulary/names.js'
import { findTerm } from '../vocabulary/ontology.js'

// RDF that means DCMI's terms under another address: https, version 1.0, a missing slash, the documentation's pages.

const RIGHT = String.raw`http://purl\.org/dc/(?:terms|elements/1\.1|dcmitype)/[^/#]*$`
const AT_PURL = String.raw`dc/(?:elements?(?:/1\.[01])?|terms?(?:/1\.[01])?|qualifiers/1\.0|dcmitype)|metadata/dublin_core(?:_elements)?`
const HOSTS = String.raw`(?:purl\.(?:oclc\.)?org/(?:${AT_PURL})[/#]*|dublincore\.org/.*[/#])`
const NEAR = new RegExp(String.raw`^(https?:/+(?:www\.)?${HOSTS})([a-z][\w-]*)$`, 'i')
const SUSPECT = new RegExp(
  String.raw`^(?!${RIGHT})https?:/+(?:www\.)?(?:purl\.(?:oclc\.)?org/(?:dc|DC|metadata)/|dublincore\.org/)`,
)

export interface Slip {
  readonly written: string
  readonly meant: string
  readonly term: NamedNode
}

const slipIn = memoize((iri): Slip | undefined => {
  const [, written, name = ''] = (SUSPECT.test(iri) && NEAR.exec(iri)) || []
  if (written === undefined) return undefined
  const meant = /dcmitype/i.test(written) ? DCMITYPE : /term|qualifier/i.test(written) ? DCTERMS : DC
  const known = findTerm(meant + name) ?? resolveIri(meant, name)
  return 'iri' in known ? { written, meant, term: namedNode(known.iri) } : undefined
})

export const slipOf = ({ value }: NamedNode): Slip | undefined => slipIn(value)

/** Each statement that `asMeant` made, and the one that it replaces. */
const asRead = new WeakMap<Statement, Statement>()

/** The record with DCMI's own properties, classes and schemes. */
export function asMeant(record: DcRecord): DcRecord {
  const statements = record.statements.map((read) => {
    const [predicate, object] = [slipOf(read.predicate)?.term ?? read.predicate, meantValue(read.object)]
    if (predicate === read.predicate && object === read.object) return read
    const meant = read.derive(predicate, object)
    asRead.set(meant, read)
    return meant
  })
  return { ...record, statements }
}

/** Undoes `asMeant`, since a graph converts unchanged. */
export function asWritten(record: DcRecord): DcRecord {
  return { ...record, statements: record.statements.map((statement) => asRead.get(statement) ?? statement) }
}

function meantValue(value: Term): Term {
  if (value.termType === 'BlankNode') return value
  if (value.termType === 'NamedNode') return slipOf(value)?.term ?? value
  const datatype = slipOf(value.datatype)?.term
  return datatype === undefined ? value : literal(value.value, datatype)
}
