import { DC, DCMITYPE, DCTERMS, shortName } from '../../model/namespaces.js'
import { abbreviate, type Language, translate } from '../../support/message.js'
import { nearest } from '../../support/spelling.js'
import { nearestProperty } from '../../vocabulary/names.js'
import { allTerms, findTerm, nameOf } from '../../vocabulary/ontology.js'
import { DID_YOU_MEAN } from '../../transforms/conditions/messages.js'
import { UNKNOWN_NAME } from './messages.js'
import type { ParsedQuery } from './parse.js'

const NAMESPACES = [DC, DCTERMS, DCMITYPE]

/** Warns of each name that looks like a DCMI term but is not, since it would silently match nothing. */
export function unknownNames({ iris }: ParsedQuery, language: Language): string[] {
  return [...iris].flatMap((iri) => {
    const namespace = NAMESPACES.find((known) => iri.startsWith(known))
    if (namespace === undefined || iri === namespace || findTerm(iri) !== undefined) return []
    const warning = translate(UNKNOWN_NAME, language, { name: abbreviate(shortName(iri)) })
    const near = meant(namespace, iri.slice(namespace.length))
    return near === undefined ? warning : `${warning} ${translate(DID_YOU_MEAN, language, { near: shortName(near) })}`
  })
}

/** Suggests a term: the same name in another namespace, or else a similar name in this one. */
function meant(namespace: string, name: string): string | undefined {
  const elsewhere = NAMESPACES.map((other) => other + name).find((iri) => findTerm(iri) !== undefined)
  const property = namespace === DCMITYPE ? undefined : nearestProperty(name)
  const siblings = allTerms().flatMap((term) => (term.iri.startsWith(namespace) ? term.name : []))
  const near = property === undefined ? nearest(name, siblings) : nameOf(property)
  return elsewhere ?? (near !== undefined && siblings.includes(near) ? namespace + near : property)
}
