import type { Writer } from '../formats/format.js'
import { loadWriter } from '../formats/registry.js'
import { DEFAULT_PREFERENCES } from '../model/value-preferences.js'
import type { Checker } from '../profiles/checker.js'
import type { Profile } from '../profiles/profile.js'
import { loadReport } from '../reports/registry.js'
import type { Report } from '../reports/report.js'
import type { Fixer } from '../transforms/fix/fixer.js'
import type { Hierarchy } from '../vocabulary/hierarchy.js'
import type { Job } from './job.js'

/** The code and the compiled profile that a job names. Each thread loads them once, and only those that it needs. */
export interface Tools {
  readonly writer?: Writer
  readonly report?: Report
  readonly profile?: Profile
  /** These two remember what they have worked out from the hierarchy, so each hierarchy gets its own. */
  judges(hierarchy: Hierarchy): { fixer?: Fixer; checker?: Checker }
}

export async function loadTools(job: Job): Promise<Tools> {
  const writer = job.write && (await loadWriter(job.write.format))
  const report = job.report && (await loadReport(job.report.format))
  if (job.profile === undefined && !job.fix) return { writer, report, judges: () => ({}) }
  const { Fixer } = await import('../transforms/fix/fixer.js')
  const profile = job.profile && (await (await import('../profiles/profile.js')).loadProfile(job.profile))
  const checking = profile && (await import('../profiles/checker.js'))
  const preferences = profile?.preferences ?? DEFAULT_PREFERENCES
  return {
    writer,
    report,
    profile,
    judges(hierarchy) {
      const fixer = new Fixer({ preferences, dateOrder: job.dateOrder, hierarchy })
      const checker = checking && new checking.Checker(profile!, job.profile!.profile !== undefined, hierarchy, fixer)
      return { fixer, checker }
    },
  }
}
