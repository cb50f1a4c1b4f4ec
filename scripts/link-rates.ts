// Measures the share of values that --link turns into IRIs, with and without a vocabulary.
// Usage: node --import tsx scripts/link-rates.ts FOLDER VOCABULARY
import { readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { DckitError, type MetadataRecord, readRecords, type RecordOptions } from '../src/index.js'
import { DC, RDF_VALUE } from '../src/model/namespaces.js'
import { Hierarchy } from '../src/vocabulary/hierarchy.js'

const GROUPS: Record<string, string> = {
  creator: 'Names',
  contributor: 'Names',
  subject: 'Subjects',
  type: 'Types',
  language: 'Languages',
  format: 'Formats',
  rights: 'Rights',
  relation: 'Relations',
  source: 'Relations',
}

interface Value {
  readonly group: string
  readonly isIri: boolean
  readonly text: string
}

const [folder, vocabulary] = process.argv.slice(2) as [string, string]
const hierarchy = new Hierarchy()

function valuesOf({ subject, quads }: MetadataRecord): Value[] {
  return quads.flatMap(({ subject: about, predicate, object }) => {
    const group = GROUPS[hierarchy.elementOf(predicate.value)?.slice(DC.length) ?? '']
    if (group === undefined || !about.equals(subject)) return []
    const label = quads.find((quad) => quad.subject.equals(object) && quad.predicate.equals(RDF_VALUE))
    return { group, isIri: object.termType === 'NamedNode', text: (label?.object ?? object).value }
  })
}

/** The values of each record. */
async function read(file: string, options: RecordOptions): Promise<Value[][]> {
  const records: Value[][] = []
  for await (const record of readRecords(file, { fix: true, onFinding: () => {}, ...options }))
    records.push(valuesOf(record))
  return records
}

/** A table of the names and subjects that some records have as text. */
function listOf(records: Value[][]): string {
  const values = records.flat().filter(({ group, isIri }) => !isIri && (group === 'Names' || group === 'Subjects'))
  const rows = [...new Set(values.map(({ text }) => text))].map(
    (text, n) => `urn:x:${n},"${text.replaceAll('"', '""')}"`,
  )
  return ['IRI,label', 'urn:x:none,(none)', ...rows].join('\n')
}

const counts = new Map<string, Record<string, [values: number, iris: number]>>()
function count(column: string, records: Value[][]): void {
  for (const { group, isIri } of records.flat()) {
    const pair = ((counts.get(group) ?? counts.set(group, {}).get(group)!)[column] ??= [0, 0])
    pair[0]++
    pair[1] += Number(isIri)
  }
}

let [files, total] = [0, 0]
for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort()) {
  const file = join(folder, name)
  if (!statSync(file).isFile() || /(?:README\.md|counts\.tsv)$/.test(name)) continue
  try {
    const linked = await read(file, { link: true })
    if (linked.length === 0) continue
    const half = Math.ceil(linked.length / 2)
    const list = { content: listOf(linked.slice(0, half)), name: 'list.csv' }
    const vocabularyField = ['subject', 'creator', 'contributor']
    count('as read', await read(file, {}))
    count('--link', linked)
    count('vocabulary', await read(file, { link: true, vocabulary }))
    count('second half', linked.slice(half))
    count('first half as list', (await read(file, { link: true, vocabulary: list, vocabularyField })).slice(half))
    files++
    total += linked.length
  } catch (error) {
    if (!(error instanceof DckitError)) throw error
    console.error(`${name}: ${error.code}`)
  }
}
console.log(`${files} files, ${total} records`)
for (const [group, columns] of counts) {
  const shares = Object.entries(columns).map(
    ([name, [all, iris]]) => `${name}: ${iris}/${all} ${((100 * iris) / all).toFixed(1)}%`,
  )
  console.log([group, ...shares].join(' | '))
}
