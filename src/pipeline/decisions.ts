import type { Diagnostic } from '../model/diagnostic.js'
import { describePlace } from '../model/place.js'
import { loadRuleProfiles, ruleCheck } from '../profiles/rule-check.js'
import { Checker } from '../profiles/checker.js'
import type { ProfileSet } from '../profiles/profile-set.js'
import { matchedFields } from '../records/matched-rules.js'
import { Decider } from '../transforms/decide/decider.js'
import type { Decision } from '../transforms/decide/decisions.js'
import { DECIDED_COLUMN, DROPPED_COLUMN, UNKNOWN_RULE, UNMATCHED } from '../transforms/decide/messages.js'
import type { Fixer } from '../transforms/fix/fixer.js'
import type { Hierarchy } from '../vocabulary/hierarchy.js'
import type { Inputs } from './io/inputs.js'
import type { Job } from './job.js'

/** What has matched on any thread: rows by their index, and the fields of map rules. */
interface Matches {
  readonly usedDecisions: ReadonlySet<number>
  readonly matchedFields: ReadonlySet<string>
}

/** The decisions of a job, and what to say about them at the end. */
export interface DecisionTools {
  decider(hierarchy: Hierarchy, fixer: Fixer): Decider
  closingNotices(totals: Matches, inputs: Inputs): Diagnostic[]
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
