import { conceptOf, withBroader } from '../../schemes/concepts.js'
import { COAR_NAMESPACES, type Concept } from '../../vocabulary/coar.js'
import { RESOURCE_TYPES } from './lists.js'

const idOf = ({ iri }: Concept): string => iri.slice(COAR_NAMESPACES.type.length)

/** By the broadest types in COAR: text, patent, dataset and software. */
const GENERAL_TYPES = new Map([
  ['c_18cf', 'literature'],
  ['c_15cd', 'literature'],
  ['c_ddb1', 'dataset'],
  ['c_5ce6', 'software'],
])

/** The `resourceTypeGeneral` of a resource type. */
export function generalTypeOf(type: Concept): string {
  const general = withBroader(type).map((concept) => GENERAL_TYPES.get(idOf(concept)))
  return general.find(Boolean) ?? 'other research product'
}

/** The nearest resource type that the 4.0 schema takes: COAR has added many since. */
export function typeInSchema(type: Concept): Concept {
  return withBroader(type).find((concept) => RESOURCE_TYPES.includes(idOf(concept))) ?? conceptOf('other', 'type')!
}
