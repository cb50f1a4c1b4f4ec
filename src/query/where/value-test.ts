import { DckitError } from '../../model/error.js'
import { DC, DCMITYPE, RDF_TYPE } from '../../model/namespaces.js'
import type { DateOrder } from '../../schemes/dates/calendar-date.js'
import { suggestType } from '../../schemes/resource-type.js'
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
  const classOf = classFinder(vocabulary)
  // A class declared only in the records matches by its IRI or its local name.
  const isWanted = (type: string): boolean =>
    type === classOf(wanted) || nameOf(type) === wanted.replace(/^[\w-]+:/, '')

  return (text, property, hierarchy) => {
    if (text.normalize() === wanted) return true
    const element = hierarchy.elementOf(property)
    if (isWithin !== undefined && DATED.includes(element!)) return isWithin(text) === true
    if (element !== DC + 'type' && property !== RDF_TYPE.value) return false
    const type = classOf(text)
    return type !== undefined && (isWanted(type) || (!exact && hierarchy.ancestors(type).some(isWanted)))
  }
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
