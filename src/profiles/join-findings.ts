import type { Diagnostic } from '../model/diagnostic.js'
import { translate } from '../support/message.js'

/** The findings of several profiles about one record, in the order of the source. What two say alike is said once. */
export function joinFindings(byProfile: readonly (readonly Diagnostic[])[]): readonly Diagnostic[] {
  if (byProfile.length === 1) return byProfile[0]!
  const joined: Diagnostic[] = []
  for (const findings of byProfile) {
    const earlier = [...joined]
    for (const finding of findings) if (!earlier.some((other) => areAlike(finding, other))) joined.push(finding)
  }
  return joined.sort(({ place: a }, { place: b }) => (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0))
}

function areAlike(a: Diagnostic, b: Diagnostic): boolean {
  if (a.problem.code !== b.problem.code || a.problem.severity !== b.problem.severity) return false
  if (a.focus !== b.focus || a.path !== b.path || a.value !== b.value) return false
  return translate(a.problem.text, 'en', a.params) === translate(b.problem.text, 'en', b.params)
}
