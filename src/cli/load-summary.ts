import texts from '#locales/cli'
import { describePlace, grouped, translate } from '../api/internal.js'
import type { Language, LoadResult } from '../index.js'

/** What a load found after its report had ended, and what it did to the catalogue. */
export function loadSummary(catalog: string, result: LoadResult, language: Language): string[] {
  const { added, changed, unchanged, removed, findings } = result
  const counts = Object.entries({ added, changed, unchanged, removed }).map(([name, n]) => [name, grouped(n, language)])
  return [
    ...findings.map((finding) => `${describePlace(finding)}: ${finding.message}`),
    translate(texts.loaded, language, { catalog, ...Object.fromEntries(counts) }),
  ]
}
