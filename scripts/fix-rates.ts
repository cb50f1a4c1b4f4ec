// Measures the share of faulty dates, languages, formats and types that --fix mends.
// Usage: node --import tsx scripts/fix-rates.ts FOLDER [--profile usal|openaire] [--changes] [--left]
import { readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { parseArgs } from 'node:util'
import { parse as parseEdtf } from 'edtf'
import { readBatches } from '../src/formats/batches.js'
import { detectFormat } from '../src/formats/detect.js'
import { fileSource } from '../src/formats/file-source.js'
import { DckitError } from '../src/model/error.js'
import type { DcRecord } from '../src/model/record.js'
import type { Statement } from '../src/model/statement.js'
import { DEFAULT_PREFERENCES } from '../src/model/value-preferences.js'
import { checkScheme } from '../src/schemes/public.js'
import equivalentsFile from '#shipped/data/type-equivalents.csv'
import { readTable } from '../src/schemes/tables.js'
import { Fixer } from '../src/transforms/fix/fixer.js'
import { rolesOf } from '../src/transforms/values/roles.js'
import { isNodeText, valueNodesOf } from '../src/transforms/values/value-nodes.js'
import { Hierarchy } from '../src/vocabulary/hierarchy.js'

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { profile: { type: 'string' }, changes: { type: 'boolean' }, left: { type: 'boolean' } },
})
const profile =
  flags.profile && (await (await import('../src/profiles/profile.js')).loadProfile({ profile: flags.profile }))
const preferences = profile ? profile.preferences : DEFAULT_PREFERENCES
let hierarchy = new Hierarchy()
let fixer = new Fixer({ preferences, hierarchy })
const listedTypes = new Set(readTable(equivalentsFile, ',').flat())

const isEuRepo = (text: string): boolean => text.startsWith('info:eu-repo/')

function isEdtf(text: string): boolean {
  try {
    return parseEdtf(text) !== undefined
  } catch {
    return false
  }
}

/** What counts as right. None of it asks the fixer. */
const IS_RIGHT: Record<string, (text: string) => boolean> = {
  date: (text) => checkScheme('W3CDTF', text) || checkScheme('Period', text) || isEuRepo(text) || isEdtf(text),
  language: (text) => checkScheme(preferences.languages, text),
  format: (text) => checkScheme('IMT', text),
  type: (text) => listedTypes.has(text) || checkScheme('DCMIType', text) || isEuRepo(text) || text === 'peerReviewed',
}

const totals = new Map(Object.keys(IS_RIGHT).map((kind) => [kind, { values: 0, faulty: 0, mended: 0, partly: 0 }]))
const listing = new Map<string, number>()
const list = (line: string): unknown => listing.set(line, (listing.get(line) ?? 0) + 1)

function measure(record: DcRecord): void {
  const wider = hierarchy.with(record.declarations)
  if (wider !== hierarchy) fixer = new Fixer({ preferences, hierarchy: (hierarchy = wider) })
  const changes = new Map<string, string[]>()
  fixer.fix(record, ({ problem, path, value, suggestion, params }) => {
    if (suggestion !== undefined) changes.set(`${path} ${value}`, suggestion.split('||'))
    if (flags.changes && suggestion !== undefined) list(`${problem.code}\t${params!.before}\t${params!.after}`)
  })
  const nodes = valueNodesOf(record)
  const ownerOf = (statement: Statement): Statement =>
    (isNodeText(statement) && nodes.get(statement.subject.value)?.owner) || statement
  for (const statement of record.statements) {
    const path = ownerOf(statement).predicate.value
    const kind = rolesOf(hierarchy).of(path).content.replace('validity', 'date')
    const [total, isRight] = [totals.get(kind), IS_RIGHT[kind]!]
    const { termType, value } = statement.object
    if (total === undefined || termType !== 'Literal') continue
    total.values++
    if (isRight(value)) continue
    total.faulty++
    const after = changes.get(`${path} ${value}`) ?? [value]
    if (after.every(isRight)) total.mended++
    else if (after.some(isRight)) total.partly++
    if (flags.left) for (const text of after) if (!isRight(text)) list(`${kind}\t${text.slice(0, 80)}`)
  }
}

let files = 0
for (const name of readdirSync(positionals[0]!, { recursive: true, encoding: 'utf8' }).sort()) {
  const file = join(positionals[0]!, name)
  if (!statSync(file).isFile() || /^(?:README\.md|counts\.tsv)$/.test(name)) continue
  try {
    const source = await fileSource(file)
    const settings = {
      file,
      scope: 'b',
      documentIri: pathToFileURL(file).href,
      format: (await detectFormat(source)).name,
    }
    for await (const batch of readBatches(source, settings)) batch.records.forEach(measure)
    files++
  } catch (error) {
    if (!(error instanceof DckitError)) throw error
    console.error(`Not read: ${error.message}`)
  }
}

for (const line of [...listing.keys()].sort()) console.log(`${listing.get(line)}\t${line}`)
console.log(
  `${files} files\n| Kind | Values | Faulty | Mended | Share | Partly mended |\n| --- | ---: | ---: | ---: | ---: | ---: |`,
)
for (const [kind, { values, faulty, mended, partly }] of totals) {
  const share = faulty === 0 ? '-' : `${((100 * mended) / faulty).toFixed(1)}%`
  console.log(`| ${kind} | ${values} | ${faulty} | ${mended} | ${share} | ${partly} |`)
}
