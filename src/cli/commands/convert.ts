import type { Command } from 'commander'
import { convert } from '../../pipeline/api.js'
import type { ConvertOptions } from '../../pipeline/options.js'
import type { Language } from '../../support/message.js'
import { exitOnFindings } from '../exit.js'
import {
  examples,
  INPUTS,
  profileFlags,
  queueFlags,
  readingFlags,
  reportFlags,
  scalingFlags,
  transformFlags,
  writingFlags,
} from '../flags.js'
import { withProgress } from '../progress.js'
import { queued, type QueueFlags } from '../queue.js'

export function define(command: Command): void {
  command
    .description(
      'Convert records or RDF to another format. Data goes to standard output, the report to standard error.',
    )
    .argument('<input...>', INPUTS)
    .action(run)
  for (const add of [writingFlags, readingFlags, profileFlags, transformFlags, reportFlags, scalingFlags]) add(command)
  queueFlags(command)
  examples(
    command,
    'dckit convert examples/theses.csv --profile usal --to turtle',
    'dckit convert examples/theses.csv --dumb-down --to rdfxml',
    'dckit convert examples/faulty.csv --fix -o clean.xlsx',
  )
}

async function run(inputs: string[], flags: ConvertOptions & QueueFlags & { lang: Language }): Promise<void> {
  const options = { output: process.stdout, reportFile: process.stderr, ...flags }
  const work = queued(flags) ?? convert
  exitOnFindings(await withProgress(flags.lang, (onProgress) => work(inputs, { ...options, onProgress })))
}
