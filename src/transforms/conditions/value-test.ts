import { DckitError } from '../../model/error.js'
import { DC, DCMITYPE, RDF_TYPE } from '../../model/namespaces.js'
import { conceptOf, conceptsNamed, nearestConcept, withBroader } from '../../schemes/concepts.js'
import type { DateOrder } from '../../schemes/dates/calendar-date.js'
import { suggestType, versionOf } from '../../schemes/resource-type.js'
import { memoize } from '../../support/memo.js'
import { abbreviate } from '../../support/message.js'
import { fold } from '../../support/spelling.js'
import type { Hierarchy } from '../../vocabulary/hierarchy.js'
import { nameKey } from '../../vocabulary/name-tables.js'
import { findTerm, nameOf } from '../../vocabulary/ontology.js'
import type { Vocabulary } from '../../vocabulary/vocabulary.js'
import type { Condition } from './condition.js'
import { NOT_A_DATE } from './messages.js'
import { dateTest } from './time-span.js'

/** Whether the text or IRI of a value passes; undefined when a date was wanted and it is not one. */
export type ValueTest = (text: string, property: string, hierarchy: Hierarchy) => boolean | undefined

export interface TestOptions {
  exact?: boolean
  dateOrder?: DateOrder
}

const DATED = [DC + 'date', DC + 'coverage']

export function valueTest({ operator, value }: Condition, vocabulary: Vocabulary, options: TestOptions): ValueTest {
  if (operator === undefined) return () => true
  if (operator === '=') return equalityTest(value.replace(/^<(\w+:\S+)>$/, '$1'), vocabulary, options)
  if (operator === '~') {
    const part = fold(value)
    return (text) => fold(text).includes(part)
  }
  const test = dateTest(operator, value, options.dateOrder)
  if (test === undefined) throw new DckitError(NOT_A_DATE, { operator, value: abbreviate(value) })
  return test
}

function equalityTest(value: string, vocabulary: Vocabulary, { exact, dateOrder }: TestOptions): ValueTest {
  const wanted = value.normalize()
  const isWithin = dateTest('=', value, dateOrder)
  // A decisions sheet may have thousands of conditions, and few are about types.
  let isType: ValueTest | undefined

  return (text, property, hierarchy) => {
    if (text.normalize() === wanted) return true
    const element = hierarchy.elementOf(property)
    if (isWithin !== undefined && DATED.includes(element!)) return isWithin(text) === true
    if (element === DC + 'rights') return isAccessRight(text, wanted)
    if (element !== DC + 'type' && property !== RDF_TYPE.value) return false
    return (isType ??= typeTest(wanted, vocabulary, exact))(text, property, hierarchy)
  }
}

function typeTest(wanted: string, vocabulary: Vocabulary, exact: boolean | undefined): ValueTest {
  const classOf = classFinder(vocabulary)
  const isConcept = conceptTest(wanted, exact)
  // A class declared only in the records matches by its IRI or its local name.
  const isWanted = (type: string): boolean =>
    type === classOf(wanted) || nameOf(type) === wanted.replace(/^[\w-]+:/, '')

  return (text, _property, hierarchy) => {
    if (isConcept(text)) return true
    const type = classOf(text)
    return type !== undefined && (isWanted(type) || (!exact && hierarchy.ancestors(type).some(isWanted)))
  }
}

/** Tests for a COAR type or version in any spelling. "Tesina" is a thesis, since both of its meanings are. */
function conceptTest(wanted: string, exact = false): (text: string) => boolean | undefined {
  return memoize((text) => {
    const version = versionOf(wanted)
    if (version !== undefined) return versionOf(text) === version
    const types = conceptsNamed(wanted, 'type')
    const meanings = conceptsNamed(text, 'type')
    if (exact) return meanings.length === 1 && types.includes(meanings[0]!)
    const possible = meanings.length > 0 ? meanings : [nearestConcept(text) ?? []].flat()
    return possible.length > 0 && possible.every((one) => withBroader(one).some((type) => types.includes(type)))
  })
}

function isAccessRight(text: string, wanted: string): boolean {
  const right = conceptOf(wanted, 'access')
  return right !== undefined && conceptOf(text, 'access') === right
}

/** Gives the IRI of the class that a text names, in any of the three languages. */
function classFinder({ terms }: Vocabulary): (text: string) => string | undefined {
  const byName = new Map<string, string>()
  for (const { iri, kind, name, aliases } of terms.values()) {
    if (kind !== 'class' || findTerm(iri) !== undefined) continue
    for (const spelling of [name, ...aliases]) byName.set(nameKey(spelling), iri)
  }
  return memoize((text) => {
    if (/^(?:https?|urn|info):/.test(text)) return text
    const dcmi = suggestType(text, 'dcmi')
    return dcmi === undefined ? byName.get(nameKey(text)) : DCMITYPE + dcmi
  })
}
