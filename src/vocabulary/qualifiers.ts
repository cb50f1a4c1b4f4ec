import { dottedNames, nameKey, propertiesByLabel, propertiesByName, schemesByName } from './name-tables.js'
import type { TermInfo } from './ontology.js'

/** What the name of a column, element or tag means. */
export type PropertyName =
  /** A DCMI property, with the scheme or language that the name implies: `dc.subject.lcsh`, `Title (fr)`. */
  | { kind: 'term'; iri: string; scheme?: string; language?: string }
  /** A recognisable mistake, which is read as the intended property, with a warning. */
  | { kind: 'slip'; iri: string }
  /** Another vocabulary's property, under its own IRI. */
  | { kind: 'iri'; iri: string }
  /** A local refinement: `dc.date.accessioned` has the local name `date.accessioned` and the parent `dc:date`. */
  | { kind: 'qualifier'; localName: string; parent: string }
  | { kind: 'unknown'; localName: string }

/** The meaning of a property with a qualifier, if DCMI has a term or a scheme for it. */
export function qualify(property: TermInfo, qualifier: string): PropertyName | undefined {
  const key = nameKey(qualifier)
  // DSpace exports a missing qualifier as "none", and data tools number a column that is repeated.
  if (/^(?:none|\d{0,2})$/.test(key)) return { kind: 'term', iri: property.iri }
  const refinement = propertiesByName().get(key) ?? propertiesByLabel().get(key)
  if (refinement?.parents.includes(property.iri)) return { kind: 'term', iri: refinement.iri }
  const listed = dottedNames().get(`${nameKey(property.name)}.${key}`)
  if (listed !== undefined) return { kind: 'term', iri: listed }
  const scheme = schemesByName().get(key)?.iri
  return scheme !== undefined && property.schemes.includes(scheme)
    ? { kind: 'term', iri: property.iri, scheme }
    : undefined
}

/** The meaning of `date.issued` or `Date.Accessioned`; undefined unless the name of a property precedes the dot. */
export function resolveDotted(name: string): PropertyName | undefined {
  const [head = '', ...qualifiers] = name.split('.').map((part) => part.trim())
  const property = propertiesByName().get(nameKey(head))
  if (property === undefined || qualifiers.length === 0) return undefined
  const localName = [property.name, ...qualifiers.map(usualCase)].join('.')
  return qualify(property, qualifiers.join('.')) ?? { kind: 'qualifier', localName, parent: property.iri }
}

/** The meaning of a local name that dckit minted earlier, which is kept unchanged. */
export function resolveLocal(localName: string): PropertyName {
  const head = /^(\w+)\../.exec(localName)?.[1]
  const property = head === undefined ? undefined : propertiesByName().get(nameKey(head))
  if (property === undefined || property.name !== head) return { kind: 'unknown', localName }
  return { kind: 'qualifier', localName, parent: property.iri }
}

/** Lower-cases `DOI` and `Advisor`, but keeps camel case such as `embargoEnd`. */
const usualCase = (qualifier: string): string => (/^\p{Ll}/u.test(qualifier) ? qualifier : qualifier.toLowerCase())
