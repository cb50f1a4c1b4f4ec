import { DC, DCMITYPE, DCTERMS, shortName } from '../../model/namespaces.js'
import { abbreviate, type Language, translate } from '../../support/message.js'
import { nearest } from '../../support/spelling.js'
import { nearestProperty } from '../../vocabulary/names.js'
import { allTerms, findTerm, nameOf } from '../../vocabulary/ontology.js'
import { DID_YOU_MEAN } from '../where/messages.js'
import { UNKNOWN_NAME } from './messages.js'
import type { ParsedQuery } from './parse.js'

const NAMESPACES = [DC, DCTERMS, DCMITYPE]

/** A warning for each name that looks like DCMI's and is not, since it would match nothing in silence. */
export function unknownNames({ iris }: ParsedQuery, language: Language): string[] {
  return [...iris].flatMap((iri) => {
    const namespace = NAMESPACES.find((known) => iri.startsWith(known))
    if (namespace === undefined || iri === namespace || findTerm(iri) !== undefined) return []
    const warning = translate(UNKNOWN_NAME, language, { name: abbreviate(shortName(iri)) })
    const near = meant(namespace, iri.slice(namespace.length))
    return near === undefined ? warning : `${warning} ${translate(DID_YOU_MEAN, language, { near: shortName(near) })}`
  })
}

/** The same name in another namespace comes first, then a near one in this. */
function meant(namespace: string, name: string): string | undefined {
  const elsewhere = NAMESPACES.map((other) => other + name).find((iri) => findTerm(iri) !== undefined)
  const property = namespace === DCMITYPE ? undefined : nearestProperty(name)
  const siblings = allTerms().flatMap((term) => (term.iri.startsWith(namespace) ? term.name : []))
  const near = property === undefined ? nearest(name, siblings) : nameOf(property)
  return elsewhere ?? (near !== undefined && siblings.includes(near) ? namespace + near : property)
}
