import { DckitError } from '../model/error.js'
import type { DcRecord } from '../model/record.js'
import { dumbDown } from '../transforms/dumb-down.js'
import type { Hierarchy } from '../vocabulary/hierarchy.js'
import { documentOf, OAI_DC, type Syntax } from './documents.js'

/** Dumbs a record down without warnings, since dropping the rest is what was requested. */
export function simplified(record: DcRecord, hierarchy: Hierarchy, uninformed = false): DcRecord {
  return dumbDown(record, { hierarchy, uninformed, notify: () => {} })
}

/** A record in one syntax, or the reason why that syntax cannot express it. */
export async function recordDocument(
  record: DcRecord,
  syntax: Syntax,
  hierarchy: Hierarchy,
  base: string | undefined,
): Promise<Buffer | DckitError> {
  try {
    return await documentOf(syntax === OAI_DC ? simplified(record, hierarchy) : record, syntax, base)
  } catch (error) {
    if (error instanceof DckitError) return error
    throw error
  }
}
