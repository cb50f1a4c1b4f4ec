import type { Problem } from '../model/problem.js'
import type { Batch } from '../model/record.js'
import type { Params } from '../support/message.js'
import { proposeTarget } from './column-proposal.js'
import { UNKNOWN_FIELD, UNKNOWN_FIELD_NEAR } from './messages.js'

const SAMPLE_VALUES = 50

/** What is reported once about a field. */
export interface Notice {
  readonly problem: Problem
  readonly params: Params
  readonly once: string
  readonly suggestion?: string
}

/** The notice for a name that was not understood. A decisions sheet proposes its `suggestion`. */
export function unknownField(written: string, term: string | undefined): Notice {
  const cell = /[",]/.test(written) ? `"${written.replaceAll('"', '""')}"` : written
  return term === undefined
    ? { problem: UNKNOWN_FIELD, params: { written, cell }, once: written, suggestion: undefined }
    : { problem: UNKNOWN_FIELD_NEAR, params: { written, cell, term }, once: written, suggestion: term }
}

/** Makes the proposals of a table's notices again, now that its first values are known. */
export function proposeFromValues({ records, diagnostics }: Batch, firstRecord: number, firstDiagnostic: number): void {
  for (let index = firstDiagnostic; index < diagnostics.length; index++) {
    const notice = diagnostics[index]!
    if (notice.problem !== UNKNOWN_FIELD && notice.problem !== UNKNOWN_FIELD_NEAR) continue
    const written = notice.once!
    const values: string[] = []
    for (let at = firstRecord; at < records.length && values.length < SAMPLE_VALUES; at++) {
      for (const { origin, object } of records[at]!.statements) if (origin.field === written) values.push(object.value)
    }
    diagnostics[index] = { ...notice, ...unknownField(written, proposeTarget(written, values)) }
  }
}
