import type { Diagnostic, Finding } from '../../model/diagnostic.js'
import type { Problem } from '../../model/problem.js'
import type { Language } from '../../support/message.js'
import { toFinding } from '../finding.js'

const SAMPLES = 12
/** Past this many findings the report shows few of each kind, so each batch formats fewer samples. */
const FEW_FINDINGS = 200
const SAMPLES_AMONG_MANY = 3

/** Findings with the same code and property. */
export interface Group {
  key: string
  count: number
  /** The first few, preferring values that differ. */
  samples: Finding[]
}

interface Tally {
  count: number
  samples: Diagnostic[]
}

/** Groups the diagnostics of a batch, and formats only a few samples of each group. */
export function groupDiagnostics(diagnostics: readonly Diagnostic[], language: Language): Group[] {
  const few = diagnostics.length <= FEW_FINDINGS
  const limit = few ? SAMPLES : SAMPLES_AMONG_MANY
  const byProblem = new Map<Problem, Map<string | undefined, Tally>>()
  for (const diagnostic of diagnostics) {
    const { problem, path, value } = diagnostic
    let byPath = byProblem.get(problem)
    if (byPath === undefined) byProblem.set(problem, (byPath = new Map()))
    let tally = byPath.get(path)
    if (tally === undefined) byPath.set(path, (tally = { count: 0, samples: [] }))
    tally.count++
    if (tally.samples.length >= limit) continue
    if (few || isNew(value, tally.samples)) tally.samples.push(diagnostic)
  }
  return [...byProblem].flatMap(([{ severity, code }, byPath]) =>
    Array.from(byPath, ([path, { count, samples }]) => ({
      key: `${severity} ${code} ${path}`,
      count,
      samples: samples.map((sample) => toFinding(sample, language)),
    })),
  )
}

/** Adds a batch's groups to those of the run. */
export function mergeGroups(all: Map<string, Group>, groups: readonly Group[]): void {
  for (const group of groups) {
    const known = all.get(group.key)
    if (known === undefined) {
      all.set(group.key, group)
      continue
    }
    known.count += group.count
    for (const sample of group.samples) {
      if (known.samples.length < SAMPLES && isNew(sample.value, known.samples)) known.samples.push(sample)
    }
  }
}

function isNew(value: string | undefined, samples: readonly { value?: string }[]): boolean {
  return value === undefined || samples.every((sample) => sample.value !== value)
}
