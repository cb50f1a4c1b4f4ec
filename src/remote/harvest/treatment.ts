import { hash } from 'node:crypto'
import { readFileSync, statSync } from 'node:fs'
import { loadSheet } from '../../pipeline/io/inputs.js'
import type { RecordOptions } from '../../pipeline/options.js'

/** The options whose values may name files. */
const FILE_OPTIONS = ['map', 'crosswalk', 'ontology', 'profile', 'shapes', 'vocabulary']
const OTHER_OPTIONS = [
  ...['base', 'separator', 'encoding', 'fix', 'dateOrder', 'onlyValid', 'lenient'],
  ...['link', 'vocabularyField', 'infer', 'dumbDown', 'uninformed'],
]

export const digestOf = (value: unknown): string => hash('sha256', JSON.stringify(value), 'hex').slice(0, 12)

/** A fingerprint of all that decides how records are processed. Files count by their content. */
export async function treatmentOf(options: RecordOptions & { withhold?: boolean }): Promise<string> {
  const given = (names: string[]): [string, unknown][] =>
    Object.entries(options)
      .filter(([name, value]) => names.includes(name) && value)
      .sort(([a], [b]) => (a < b ? -1 : 1))
  const files = given(FILE_OPTIONS).map(([name, value]) => [name, [value].flat().map(contentOf)])
  return digestOf([files, given(OTHER_OPTIONS), options.withhold !== false, await answersIn(options)])
}

/** Only its answers count, so that a sheet may be sorted, or extended by a review. */
async function answersIn({ decisions }: RecordOptions): Promise<string[]> {
  const rows = decisions === undefined ? [] : (await loadSheet(decisions)).rows.map(({ row }) => row)
  const answered = rows.filter(({ answer }) => answer !== undefined)
  return answered
    .map(({ kind, field, value, rule, where, answer }) => JSON.stringify([kind, field, value, rule, where, answer]))
    .sort()
}

function contentOf(value: unknown): unknown {
  if (typeof value === 'string') {
    return statSync(value, { throwIfNoEntry: false })?.isFile() ? hash('sha256', readFileSync(value)) : value
  }
  const { content } = value as { content?: string | Uint8Array }
  if (content !== undefined) return hash('sha256', content)
  // A stream cannot be read twice.
  return Symbol.asyncIterator in Object(value) ? 'stream' : value
}
