import { findFormat } from '../formats/registry.js'
import type { Diagnostic, Notify } from '../model/diagnostic.js'
import type { Prefixes } from '../model/namespaces.js'
import { encodePart } from '../model/output.js'
import type { DcRecord } from '../model/record.js'
import { declaresLocalTerm } from '../records/descriptions.js'
import { toFinding } from '../reports/finding.js'
import type { Hierarchy } from '../vocabulary/hierarchy.js'
import { withoutAuthorities } from './authorities.js'
import type { Job, Outcome } from './job.js'
import { Notices } from './notices.js'
import type { Tools } from './tools.js'

export type RenderedFindings = Pick<Outcome, 'counts' | 'notices' | 'report' | 'findings'>

/** Counts diagnostics and renders them for the report, apart from those that are reported once. */
export function renderFindings(
  job: Job,
  { report }: Tools,
  all: readonly Diagnostic[],
  records: readonly DcRecord[],
  hierarchy: Hierarchy,
): RenderedFindings {
  const counts = { violation: 0, warning: 0, info: 0 }
  const notices = new Notices()
  const diagnostics: Diagnostic[] = []
  for (const diagnostic of all) {
    if (diagnostic.once !== undefined) {
      notices.add(diagnostic)
      continue
    }
    counts[diagnostic.problem.severity]++
    diagnostics.push(diagnostic)
  }
  return {
    counts,
    notices: notices.list(),
    report: report && encodePart(report.render(diagnostics, records, job.report!, hierarchy)),
    findings: job.findings ? diagnostics.map((diagnostic) => toFinding(diagnostic, job.language)) : undefined,
  }
}

/** The output for some records, if the job has any. */
export function renderOutput(
  { write }: Job,
  { writer }: Tools,
  records: readonly DcRecord[],
  notify: Notify,
  prefixes?: Prefixes,
): Outcome['output'] {
  if (write === undefined) return undefined
  const { rdf, mediaType } = findFormat(write.format, 'writer')
  const kept = rdf ? records : records.filter((record) => !(record.auxiliary && declaresLocalTerm(record)))
  const written = rdf || mediaType.includes('json') ? kept : kept.map((record) => withoutAuthorities(record, notify))
  return encodePart(writer!.render(written, write, notify, prefixes))
}
