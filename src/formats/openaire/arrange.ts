import type { DcRecord } from '../../model/record.js'
import type { Statement } from '../../model/statement.js'
import * as choices from './choices.js'
import type { Entry } from './element.js'
import { type FieldRule, FIELDS } from './fields.js'
import { Values } from './values.js'

/** A record as OpenAIRE 4 has it. The writer writes this and the profile judges it, so that they agree. */
export interface Arrangement {
  /** In the order of the source. */
  readonly entries: readonly Entry[]
  /** The values that have a field, but not a form that it takes. */
  readonly refused: readonly Entry[]
  /** The statements that the entries stand for, apart from their sources. */
  readonly held: ReadonlySet<Statement>
  /** The statements that lose their local qualifier. */
  readonly widened: ReadonlySet<Statement>
}

const { alternateIdentifier, date, licenseCondition, resourceType, rights, version } = FIELDS
const CHOSEN = new Set([alternateIdentifier, date, licenseCondition, resourceType, rights, version])

export function arrange(record: DcRecord): Arrangement {
  const values = new Values(record)
  const own = record.statements.filter(({ subject }) => subject.equals(record.subject))
  const all = own.flatMap((statement) => values.entriesOf(statement))
  const of = (...fields: FieldRule[]): Entry[] => all.filter(({ field }) => fields.includes(field))

  const access = choices.chooseAccess(of(rights, licenseCondition))
  const made = [
    choices.chooseType(of(resourceType)),
    choices.chooseVersion(of(version), of(resourceType)),
    access,
    choices.chooseLicence(of(rights, licenseCondition)),
    choices.chooseIdentifiers(of(alternateIdentifier), record),
    choices.chooseDates(of(date), record, access.chosen[0]),
  ]
  const chosen = made
    .flatMap((choice) => choice.chosen)
    .map((entry) => {
      // The parts of these fields are properties of the record itself.
      const parts = entry.field.link && values.parts(record.subject, entry.field.parts)
      return parts ? { ...entry, attributes: { ...entry.attributes, ...parts.attributes } } : entry
    })
  const entries = [...chosen, ...all.filter((entry) => !CHOSEN.has(entry.field) && isComplete(entry))]
  const implied = made.flatMap((choice) => choice.implied ?? []).map(({ source }) => source)
  const sources = new Set([...entries.map(({ source }) => source), ...implied])
  return {
    entries,
    refused: all.filter(({ source }) => !sources.has(source)),
    held: new Set([...values.used, ...implied]),
    widened: values.widened,
  }
}

/** Whether it has the attributes that the schema requires. */
function isComplete({ field: { kind, scheme }, attributes }: Entry): boolean {
  return [kind, scheme].every((rule) => !rule?.required || attributes[rule.attribute] !== undefined)
}
