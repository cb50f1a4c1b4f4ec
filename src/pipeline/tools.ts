import type { Writer } from '../formats/format.js'
import { loadWriter } from '../formats/registry.js'
import { DCKIT } from '../model/namespaces.js'
import { DEFAULT_PREFERENCES, type ValuePreferences } from '../model/value-preferences.js'
import type { Adviser } from '../profiles/adviser.js'
import type { Checker } from '../profiles/checker.js'
import type { MembershipCheck } from '../profiles/membership.js'
import type { ProfileSet } from '../profiles/profile-set.js'
import { loadReport } from '../reports/registry.js'
import type { Report } from '../reports/report.js'
import type { Fixer } from '../transforms/fix/fixer.js'
import type * as Linking from '../transforms/link/link.js'
import type { Hierarchy } from '../vocabulary/hierarchy.js'
import type { DecisionTools } from './decisions.js'
import type { Job } from './job.js'
import type * as VocabularyTools from './vocabulary-tools.js'

/** The code and the compiled profile that a job names. Each thread loads them once, and only those that it needs. */
export interface Tools {
  readonly writer?: Writer
  readonly report?: Report
  readonly linking?: typeof Linking
  readonly vocabulary?: typeof VocabularyTools & { readonly given: VocabularyTools.Vocabularies }
  readonly profile?: ProfileSet
  readonly advising?: { Adviser: typeof Adviser }
  readonly decisions?: DecisionTools
  /** These remember what they have worked out from the hierarchy, so each hierarchy gets its own. */
  judges(hierarchy: Hierarchy): { fixer?: Fixer; checkers: readonly Checker[] }
}

export async function loadTools(job: Job): Promise<Tools> {
  const writer = job.write && (await loadWriter(job.write.format))
  const report = job.report && (await loadReport(job.report.format))
  const linking = job.link ? await import('../transforms/link/link.js') : undefined
  const looking = job.vocabulary && (await import('./vocabulary-tools.js'))
  const vocabulary = looking && { ...looking, given: new looking.Vocabularies(job.vocabulary) }
  if (job.profile === undefined && !job.fix)
    return { writer, report, linking, vocabulary, judges: () => ({ checkers: [] }) }
  const { Fixer } = await import('../transforms/fix/fixer.js')
  const profile = job.profile && (await (await import('../profiles/profile-set.js')).loadProfileSet(job.profile))
  const checking = profile && (await import('../profiles/checker.js'))
  const memberships: (MembershipCheck | undefined)[] = []
  for (const { shapes, name } of profile?.members ?? []) {
    const rules = shapes.having(DCKIT + 'vocabulary').length > 0 ? await import('../profiles/membership.js') : undefined
    memberships.push(rules?.membershipCheck(shapes, name, vocabulary?.given))
  }
  return {
    writer,
    report,
    linking,
    vocabulary,
    profile,
    advising: profile && (await import('../profiles/adviser.js')),
    decisions: job.decisions && (await (await import('./decisions.js')).loadDecisionTools(job, profile)),
    judges(hierarchy) {
      const fixerFor = (preferences: ValuePreferences) =>
        new Fixer({ preferences, dateOrder: job.dateOrder, hierarchy })
      const fixer = fixerFor(profile?.preferences ?? DEFAULT_PREFERENCES)
      const checkers = (profile?.members ?? []).map((member, index) => {
        // A suggestion has to meet the rule that it is made for.
        const adviser = profile!.members.length === 1 ? fixer : fixerFor(member.preferences)
        return new checking!.Checker(member, job.profile!.profiles.length > 0, hierarchy, adviser, memberships[index])
      })
      return { fixer, checkers }
    },
  }
}
