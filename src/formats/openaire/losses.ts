import type { Notify } from '../../model/diagnostic.js'
import { RecordGraph } from '../../model/graph.js'
import { localTermName, shortName } from '../../model/namespaces.js'
import type { Problem } from '../../model/problem.js'
import type { DcRecord } from '../../model/record.js'
import type { Statement } from '../../model/statement.js'
import { termText } from '../../model/terms.js'
import { depositDates } from '../../records/deposit-dates.js'
import { conceptOf } from '../../schemes/concepts.js'
import { abbreviate } from '../../support/message.js'
import { valueText } from '../../vocabulary/value-text.js'
import { CHARACTER_REPLACED } from '../dcxml/write-messages.js'
import { statementPlace } from '../findings.js'
import { isLanguageTag } from '../rdf/literals.js'
import { forbiddenInXml } from '../xml/escape.js'
import type { Arrangement } from './arrange.js'
import type { Entry } from './element.js'
import { type FieldRule, FIELDS } from './fields.js'
import * as messages from './messages.js'

const MANDATORY = [FIELDS.title, FIELDS.creator, FIELDS.date, FIELDS.resourceType, FIELDS.identifier, FIELDS.rights]

/** Reports all that the written entries do not say of a record, once for each kind. */
export function reportLosses(
  record: DcRecord,
  { entries, refused, held, widened }: Arrangement,
  written: readonly Entry[],
  notify: Notify,
): void {
  const focus = termText(record.subject)
  const graph = new RecordGraph(record)
  const report = (problem: Problem, statement: Statement, field?: FieldRule, more = {}): void => {
    const { predicate, object } = statement
    const path = predicate.value
    const value = abbreviate(valueText(object, graph)?.value ?? termText(object))
    const property = localTermName(path) ?? shortName(path)
    const params = { property, value, element: field ? elementName(field) : '', count: 1, ...more }
    const once = `${path} ${problem === messages.ONLY_ONE}`
    notify({ problem, params, place: statementPlace(statement, record), focus, path, once })
  }

  const sources = new Set(written.map(({ source }) => source))
  const fieldOf = new Map([...refused, ...entries].map(({ source, field }) => [source, field]))
  const deposits = depositDates(record)
  for (const statement of record.statements) {
    const character = forbiddenInXml(statement.object.value)
    const isWritten = sources.has(statement) || held.has(statement)
    if (isWritten && character !== undefined) report(CHARACTER_REPLACED, statement, undefined, { character })
    if (isWritten) continue
    const slot = fieldOf.get(statement)
    const isStatementOfRights = slot === FIELDS.rights && conceptOf(statement.object.value, 'access') === undefined
    const field = isStatementOfRights ? FIELDS.licenseCondition : slot
    const isTaken = field?.once && written.some((entry) => entry.field === field)
    if (deposits.includes(statement)) report(messages.DEPOSIT_DATE, statement)
    else if (field === undefined) report(messages.NO_FIELD, statement)
    else report(isTaken || field === FIELDS.date ? messages.ONLY_ONE : messages.WRONG_FORM, statement, field)
  }
  for (const { field, source, language, text } of written) {
    if (widened.has(source)) report(messages.QUALIFIER_LEFT_OUT, source, field)
    if (field === FIELDS.resourceType && !held.has(source)) report(messages.BROADER_TYPE, source, field, { type: text })
    const losesLanguage = language !== '' && !(field.language && isLanguageTag(language)) && field.link === undefined
    if (losesLanguage) report(messages.LANGUAGE_LEFT_OUT, source, field)
  }
  for (const field of MANDATORY.filter((wanted) => !written.some((entry) => entry.field === wanted))) {
    const params = { element: elementName(field), count: 1 }
    notify({ problem: messages.MANDATORY_FIELD, params, place: record.place, focus, once: field.name })
  }
}

const elementName = ({ prefix, name }: FieldRule): string => `${prefix}:${name}`
