import texts from '#locales/cli'
import { DckitError, fatal, grouped, runQuery, translate, writeWhole } from '../../api/internal.js'
import type { Result } from '../../index.js'
import { exitOnFindings } from '../exit.js'
import { printNotice } from '../notices.js'
import { withProgress } from '../progress.js'
import { type QueryFlags, rowWriter, tallyRows } from '../query-output.js'

const NOTHING_ASKED = fatal(texts, 'bad-option/nothing-asked')

export const operands = ['<input...>']

export const examples = [
  'dckit query examples/theses.csv --where "date >= 2021" --where "título ~ lexic" --to csv',
  'dckit query examples/theses.csv --where "language != spa" --count',
  'dckit query examples/theses.csv --count-by language',
  'dckit query examples/theses.csv --sparql "SELECT ?record ?date { ?record dc:date ?date }"',
]

export async function run(inputs: string[], flags: QueryFlags): Promise<void> {
  const ask = flags.sparql === undefined ? select : (await import('../query-sparql.js')).askSparql
  exitOnFindings(await withProgress(flags, (options) => ask(inputs, options)))
}

async function select(inputs: string[], flags: QueryFlags): Promise<Result> {
  const { where = [], count, countBy, lang, output = '-' } = flags
  const counting = count || countBy !== undefined
  if (where.length === 0 && !counting) throw new DckitError(NOTHING_ASKED)
  const writeRows = countBy === undefined ? undefined : await rowWriter(flags)
  const options = counting ? { ...flags, to: undefined, output: undefined } : { ...flags, output }
  const { result, selection } = await runQuery(inputs, where, options)
  if (!count) process.stderr.write(`${translate(texts.matches, lang, { count: grouped(selection.matches, lang) })}\n`)
  selection.warnings(lang).forEach(printNotice)
  if (count) await writeWhole(output, `${selection.matches}\n`)
  await writeRows?.(tallyRows(selection.tally()))
  return result
}
