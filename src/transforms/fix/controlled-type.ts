import type { Notify } from '../../model/diagnostic.js'
import { RecordGraph } from '../../model/graph.js'
import { DC, DCTERMS } from '../../model/namespaces.js'
import type { DcRecord } from '../../model/record.js'
import type { Statement } from '../../model/statement.js'
import { literal, termText } from '../../model/terms.js'
import type { ValuePreferences } from '../../model/value-preferences.js'
import { nearestType, suggestType } from '../../schemes/resource-type.js'
import { memoize } from '../../support/memo.js'
import { valueText } from '../../vocabulary/value-text.js'
import { ADDED_TYPE, MOVED_TYPE } from './messages.js'

type Vocabulary = ValuePreferences['types']

const [DC_TYPE, DCTERMS_TYPE] = [DC + 'type', DCTERMS + 'type']

const isEuRepoType = memoize((text) => text.startsWith('info:') && suggestType(text, 'eu-repo') === text)

/** Whether a vocabulary's terms are codes for harvesters, which stand beside the names that people read. */
export const isCoded = (vocabulary: Vocabulary): vocabulary is 'eu-repo' | 'coar' =>
  vocabulary === 'eu-repo' || vocabulary === 'coar'

export const typesOf = ({ subject, statements }: DcRecord): Statement[] =>
  statements.filter(
    (one) => (one.predicate.value === DC_TYPE || one.predicate.value === DCTERMS_TYPE) && one.subject.equals(subject),
  )

/** The info:eu-repo type, if another comes before it. In a table, only the order within a cell counts. */
export function misplacedType(types: readonly Statement[]): Statement | undefined {
  const controlled = types.find(({ object }) => isEuRepoType(object.value))
  return controlled === undefined || !isOrdered(controlled) || firstBeside(controlled, types) === controlled
    ? undefined
    : controlled
}

const isOrdered = ({ origin }: Statement): boolean => origin.kind !== 'text' || origin.ordered === true

const firstBeside = ({ origin, column }: Statement, types: readonly Statement[]): Statement =>
  types.find((other) => origin.kind !== 'table' || other.column === column)!

/** Gives a record a type from each vocabulary that the profiles want, before its own types, which stay. */
export function withControlledTypes(given: DcRecord, preferences: ValuePreferences, notify: Notify): DcRecord {
  if (!isCoded(preferences.types)) return given
  let record = given
  const wanted = [preferences.types, ...(preferences.otherTypes ?? [])]
  for (const vocabulary of wanted.reverse()) record = withTypeFrom(vocabulary, record, notify)
  if (!wanted.includes('eu-repo')) return record
  const types = typesOf(record)
  const misplaced = misplacedType(types)
  if (misplaced === undefined) return record
  const {
    place,
    predicate,
    object: { value },
  } = misplaced
  notify({
    problem: MOVED_TYPE,
    place,
    params: { value },
    focus: termText(record.subject),
    path: predicate.value,
    value,
  })
  return placedBefore(firstBeside(misplaced, types), misplaced, record)
}

/** Keyed by the vocabulary and the texts, a line each, since most records have the same few types. */
const missingTerm = memoize((key) => {
  const [vocabulary, ...texts] = key.split('\n') as [Vocabulary, ...string[]]
  const exact = texts.flatMap((text) => suggestType(text, vocabulary) ?? [])
  if (!isCoded(vocabulary)) {
    // What is a term in DCMI's vocabulary too was only respelt, for want of one in this.
    const own = exact.filter((term) => suggestType(term, 'dcmi') !== term && !term.startsWith('info:'))
    return own.some((term) => texts.includes(term)) ? undefined : own[0]
  }
  const stem = vocabulary === 'coar' ? 'http://purl.org/coar/' : 'info:'
  return exact.some((term) => term.startsWith(stem) && texts.includes(term))
    ? undefined
    : nearestType(texts, vocabulary)
})

function withTypeFrom(vocabulary: Vocabulary, record: DcRecord, notify: Notify): DcRecord {
  const types = typesOf(record)
  const [first] = types
  if (first === undefined) return record
  const texts = types.map(({ object }) =>
    object.termType === 'BlankNode' ? (valueText(object, new RecordGraph(record))?.value ?? '') : object.value,
  )
  const term = missingTerm([vocabulary, ...(isOrdered(first) ? texts : texts.toSorted())].join('\n'))
  if (term === undefined) return record
  const about = { focus: termText(record.subject), path: first.predicate.value, value: texts[0], suggestion: term }
  notify({ problem: ADDED_TYPE, place: first.place, params: { term }, ...about })
  return placedBefore(first, first.derive(first.predicate, literal(term)), record)
}

function placedBefore(first: Statement, placed: Statement, record: DcRecord): DcRecord {
  const others = record.statements.filter((statement) => statement !== placed)
  return { ...record, statements: others.toSpliced(others.indexOf(first), 0, placed) }
}
