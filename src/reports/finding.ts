import type { Diagnostic, Finding } from '../model/diagnostic.js'
import { describePlace } from '../model/place.js'
import { type Language, translate } from '../support/message.js'
import { SEVERITY_NOUNS } from './messages.js'

export function messageOf({ problem, params }: Diagnostic, language: Language): string {
  return translate(problem.text, language, params)
}

/** A finding on one line, with its place. */
export function describeFinding(diagnostic: Diagnostic, language: Language): string {
  const { place, problem } = diagnostic
  const kind = `${SEVERITY_NOUNS[problem.severity].one[language]}[${problem.code}]`
  return `${describePlace(place)}: ${kind}: ${messageOf(diagnostic, language)}`
}

/** Formats a diagnostic as a finding, omitting the fields that do not apply. */
export function toFinding(diagnostic: Diagnostic, language: Language): Finding {
  const { problem, place, focus, path, value, suggestion } = diagnostic
  const finding: Finding = {
    code: problem.code,
    severity: problem.severity,
    message: messageOf(diagnostic, language),
    file: place.file,
  }
  if (place.line !== undefined) finding.line = place.line
  if (place.column !== undefined) finding.column = place.column
  if (place.sheet !== undefined) finding.sheet = place.sheet
  if (place.row !== undefined) finding.row = place.row
  if (place.record !== undefined) finding.record = place.record
  if (place.field !== undefined) finding.field = place.field
  if (focus !== undefined) finding.focus = focus
  if (path !== undefined) finding.path = path
  if (value !== undefined) finding.value = value
  if (suggestion !== undefined) finding.suggestion = suggestion
  return finding
}

/** Whether a finding has a suggestion that has not been applied; a `fixed-` or `decided-` one records a change already made. */
export function awaitsFix({ suggestion, code }: Pick<Finding, 'suggestion' | 'code'>): boolean {
  return suggestion !== undefined && !code.startsWith('fixed-') && !code.startsWith('decided-')
}

export function countSuggestions(diagnostics: readonly Diagnostic[]): number {
  return diagnostics.filter(({ problem, suggestion }) => awaitsFix({ code: problem.code, suggestion })).length
}
