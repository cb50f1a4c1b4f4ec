import type { Lookup } from '../../model/graph.js'
import { DCAM_MEMBER_OF, localTermName } from '../../model/namespaces.js'
import type { Literal, NamedNode, Term } from '../../model/terms.js'
import { nameOf } from '../../vocabulary/ontology.js'
import { simpleValues } from '../../vocabulary/value-text.js'
import type { Property } from './property.js'

/**
 * The texts of a value, looking through value nodes, and then its IRI. It is undefined when the property asks for
 * another language or scheme, and empty for a blank node with nothing to show.
 */
export function textsOf(value: Term, { language, scheme }: Property, graph: Lookup): string[] | undefined {
  if (scheme !== undefined && !schemesOf(value, graph).includes(scheme)) return undefined
  const simple = value.termType === 'Literal' ? [value] : simpleValues(value, graph)
  const wanted = language === undefined ? simple : simple.filter((one) => isIn(language, one))
  if (language !== undefined && wanted.length === 0) return undefined
  const texts = wanted.map((one) => one.value)
  return value.termType === 'NamedNode' && !texts.includes(value.value) ? [...texts, value.value] : texts
}

function schemesOf(value: Term, graph: Lookup): string[] {
  const memberships = graph.outgoing(value).filter(({ predicate }) => predicate.equals(DCAM_MEMBER_OF))
  const schemes = value.termType === 'Literal' ? [value.datatype] : memberships.map(({ object }) => object)
  return schemes.map((scheme) => localTermName(scheme.value) ?? nameOf(scheme.value))
}

/** Whether a value is in a language range: `es` matches `es-MX`. */
function isIn(language: string, value: Literal | NamedNode): boolean {
  const tag = value.termType === 'Literal' ? value.language.toLowerCase() : ''
  return tag === language || tag.startsWith(`${language}-`)
}
