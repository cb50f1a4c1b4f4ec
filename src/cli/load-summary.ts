import type { LoadResult } from '../catalog/load/load.js'
import { LOADED } from '../catalog/messages.js'
import { describePlace } from '../model/place.js'
import { grouped } from '../reports/messages.js'
import { type Language, translate } from '../support/message.js'

/** What a load found after its report had ended, and what it did to the catalogue. */
export function loadSummary(catalog: string, result: LoadResult, language: Language): string[] {
  const { added, changed, unchanged, removed, findings } = result
  const counts = Object.entries({ added, changed, unchanged, removed }).map(([name, n]) => [name, grouped(n, language)])
  return [
    ...findings.map((finding) => `${describePlace(finding)}: ${finding.message}`),
    translate(LOADED, language, { catalog, ...Object.fromEntries(counts) }),
  ]
}
