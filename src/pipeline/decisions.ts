import type { Diagnostic } from '../model/diagnostic.js'
import { describePlace } from '../model/place.js'
import type { DcRecord } from '../model/record.js'
import { loadRuleProfiles, ruleCheck } from '../profiles/rule-check.js'
import { Checker } from '../profiles/checker.js'
import type { ProfileSet } from '../profiles/profile-set.js'
import { matchedFields } from '../records/matched-rules.js'
import { Decider, namesOf } from '../transforms/decide/decider.js'
import {
  type CheckedSheet,
  type Decision,
  placeKey,
  REPEATED_RECORD,
  unknownName,
} from '../transforms/decide/decisions.js'
import { FieldNames, headerKey, propertyKey } from '../transforms/decide/field-name.js'
import { DECIDED_COLUMN, DROPPED_COLUMN, UNKNOWN_RULE, UNMATCHED } from '../transforms/decide/messages.js'
import type { Fixer } from '../transforms/fix/fixer.js'
import { Hierarchy } from '../vocabulary/hierarchy.js'
import type { Inputs } from './io/inputs.js'
import type { Job } from './job.js'
import { parseItems } from './passes.js'
import type { RunTotals } from './run-totals.js'

// What a run with a decisions sheet does besides applying it. It is loaded only for such a run.

/** The decisions of a job, and what to say about them at the end. */
export interface DecisionTools {
  decider(hierarchy: Hierarchy, fixer: Fixer): Decider
  closingNotices(totals: RunTotals, inputs: Inputs): Diagnostic[]
}

/**
 * The decisions of a job. The input is read beforehand if that is the only way to tell a misspelt field from a column
 * of the user's, or to let every thread know which of two like records comes second.
 */
export async function planDecisions(sheet: CheckedSheet, inputs: Inputs): Promise<NonNullable<Job['decisions']>> {
  const names = new FieldNames()
  const unknown = new Map(sheet.unknown)
  const dropsRepeats = ({ kind, rule, answer }: Decision): boolean =>
    kind === 'duplicate' && rule === REPEATED_RECORD && answer === 'drop'
  const places = new Map(sheet.decisions.filter(dropsRepeats).map(({ value }) => [value, new Set<string>()]))
  // RDF/JS quads can be read only once.
  const readable = inputs.list.filter(({ source }) => source !== undefined)
  const hierarchy = new Hierarchy()
  let isEmpty = readable.length === inputs.list.length
  if (unknown.size + places.size > 0) {
    inputs.keepStreams()
    for await (const { content } of parseItems(inputs, readable)) {
      for (const record of content.records) {
        isEmpty = false
        for (const name of unknown.keys()) if (hasField(record, name, names)) unknown.delete(name)
        if (places.size > 0)
          for (const name of namesOf(record, hierarchy)) places.get(name)?.add(placeKey(record.place))
      }
      if (unknown.size + places.size === 0) break
    }
  }
  for (const [name, cell] of isEmpty ? [] : unknown) throw unknownName(name, cell)
  const rows = sheet.decisions.map((one) =>
    dropsRepeats(one) ? { ...one, repeats: [...places.get(one.value)!].slice(1) } : one,
  )
  return { rows, base: inputs.list[0]!.settings.base }
}

function hasField({ columns = [], statements }: DcRecord, name: string, names: FieldNames): boolean {
  const isNamed = (header = ''): boolean => headerKey(header) === headerKey(name)
  const { key } = names.of(name)
  return (
    columns.some(isNamed) ||
    statements.some(({ origin, predicate }) => isNamed(origin.field) || propertyKey(predicate.value) === key)
  )
}

export async function loadDecisionTools(job: Job, profile: ProfileSet | undefined): Promise<DecisionTools> {
  const { rows, base } = job.decisions!
  const ruled = rows.filter(({ kind, rule }) => kind === 'missing' && rule !== '')
  const rules = await loadRuleProfiles([...new Set(ruled.map(({ rule }) => rule))], job.profile, profile)
  // Without its profile, `min-count` still plainly means that the property is absent.
  const unknown = new Set(ruled.filter(({ rule }) => !rules.shapes.has(rule) && rule !== 'min-count'))
  const decisions = rows.filter((row) => !unknown.has(row))
  return {
    decider(hierarchy, fixer) {
      const checkers = rules.profiles.map((one) => new Checker(one, false, hierarchy, fixer))
      return new Decider({
        decisions,
        base,
        hierarchy,
        fixer,
        dateOrder: job.dateOrder,
        rules: ruleCheck(rules, checkers),
      })
    },
    closingNotices(totals, { list: [first] }) {
      const headers = new Set([...totals.matchedFields, ...matchedFields(first!.settings.map ?? [])])
      const isUsed = ({ kind, field, index }: Decision): boolean =>
        kind === 'column' ? headers.has(field) : totals.usedDecisions.has(index)
      const unmatched = decisions.filter((decision) => !isUsed(decision))
      const columns = decisions.filter((one) => one.kind === 'column' && one.answer !== 'keep' && isUsed(one))
      return [
        ...columns.map(({ field, answer, place }) => ({
          problem: answer === 'drop' ? DROPPED_COLUMN : DECIDED_COLUMN,
          place: { file: first!.settings.file, field },
          params: { field, answer, cell: describePlace(place) },
          once: field,
        })),
        ...Array.from(unknown, ({ place, rule, index }) => ({
          problem: UNKNOWN_RULE,
          place,
          params: { rule },
          once: `${index}`,
        })),
        ...unmatched
          .slice(0, 1)
          .map(({ place }) => ({ problem: UNMATCHED, place, params: { count: unmatched.length }, once: '' })),
      ]
    },
  }
}
