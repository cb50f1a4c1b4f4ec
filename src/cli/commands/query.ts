import { type Command, Option } from 'commander'
import { DckitError } from '../../model/error.js'
import { writeWhole } from '../../pipeline/io/destinations.js'
import type { Result } from '../../pipeline/run.js'
import { MATCHES, NOTHING_ASKED } from '../../query/where/messages.js'
import { runQuery } from '../../query/where/query.js'
import { grouped } from '../../reports/messages.js'
import { translate } from '../../support/message.js'
import { exitOnFindings } from '../exit.js'
import {
  examples,
  INPUTS,
  profileFlags,
  readingFlags,
  repeatable,
  reportFlags,
  scalingFlags,
  transformFlags,
  writingFlags,
} from '../flags.js'
import { printNotice } from '../notices.js'
import { withProgress } from '../progress.js'
import { type QueryFlags, rowWriter, tallyRows } from '../query-output.js'

const JSON_LD = ['context', 'frame']

const CONDITIONS = `
Conditions:
  'language = spa'    is; a date is within; a type is that class or a subclass
  'title ~ molinos'   contains, whatever the case and accents
  'date >= 2020-06'   also <, <= and >, with a year, month, day or time
  'abstract'          has any value
  !=, !~, '!abstract' no value does
A property is a name, an IRI, a label in English, Spanish or Catalan, or a field of your own.
--count-by and SPARQL rows are written --to table (the default), csv, tsv, xlsx, json or xml.`

export function define(command: Command): void {
  command
    .description(
      'Select or count records, or run SPARQL. A property matches its refinements, and a type its subclasses.',
    )
    .argument('<input...>', INPUTS)
    .optionsGroup('Asking:')
    .option('--where <condition>', 'PROPERTY OP VALUE; may repeat, and all have to hold', repeatable)
    .addOption(new Option('--sparql <query>', 'a SPARQL 1.1 query, or a file that holds one').conflicts('where'))
    .option('--exact', 'leave refinements and subclasses out')
    .addOption(new Option('--count', 'print the number of records, or of SPARQL rows or triples').conflicts(JSON_LD))
    .addOption(
      new Option('--count-by <property>', 'print each value with its number of records').conflicts([
        'sparql',
        'count',
        ...JSON_LD,
      ]),
    )
    .addHelpText('after', CONDITIONS)
    .action(run)
  for (const add of [writingFlags, readingFlags, profileFlags, transformFlags, reportFlags, scalingFlags]) add(command)
  examples(
    command,
    "dckit query examples/theses.csv --where 'date >= 2021' --where 'título ~ lexic' --to csv",
    "dckit query examples/theses.csv --where '!contributor' --count",
    'dckit query examples/theses.csv --count-by language',
    "dckit query examples/theses.csv --sparql 'SELECT ?record ?date { ?record dc:date ?date }'",
  )
}

async function run(inputs: string[], flags: QueryFlags): Promise<void> {
  const ask = flags.sparql === undefined ? select : (await import('../query-sparql.js')).askSparql
  const options = { reportFile: process.stderr, ...flags }
  exitOnFindings(await withProgress(flags.lang, (onProgress) => ask(inputs, { ...options, onProgress })))
}

async function select(inputs: string[], flags: QueryFlags): Promise<Result> {
  const { where = [], count, countBy, lang, output = '-' } = flags
  const counting = count || countBy !== undefined
  if (where.length === 0 && !counting) throw new DckitError(NOTHING_ASKED)
  const writeRows = countBy === undefined ? undefined : rowWriter(flags)
  const options = counting ? { ...flags, to: undefined, output: undefined } : { ...flags, output }
  const { result, selection } = await runQuery(inputs, where, options)
  if (!count) process.stderr.write(`${translate(MATCHES, lang, { count: grouped(selection.matches, lang) })}\n`)
  selection.warnings(lang).forEach(printNotice)
  if (count) await writeWhole(output, `${selection.matches}\n`)
  await writeRows?.(tallyRows(selection.tally()))
  return result
}
