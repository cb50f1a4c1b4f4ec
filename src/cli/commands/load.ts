import type { Command } from 'commander'
import { load, type LoadOptions } from '../../catalog/load/load.js'
import type { Language } from '../../support/message.js'
import { exitOnFindings } from '../exit.js'
import { examples, INPUTS, profileFlags, readingFlags, reportFlags, scalingFlags, transformFlags } from '../flags.js'
import { loadSummary } from '../load-summary.js'
import { noticePrinter } from '../notices.js'
import { withProgress } from '../progress.js'

export function define(command: Command): void {
  command
    .description(
      'Keep records in a catalogue: one file that every other command takes as input. Load again to update it.',
    )
    .argument('<catalog>', 'the catalogue, which is made if there is none')
    .argument('<input...>', INPUTS)
    .option('--complete', 'the input is the whole collection: remove every record that is not in it')
    .action(run)
  for (const add of [readingFlags, profileFlags, transformFlags, reportFlags, scalingFlags]) add(command)
  examples(
    command,
    'dckit load catalog.db examples/theses.csv',
    'dckit load catalog.db examples/feed.xml --fix',
    'dckit load catalog.db examples/theses.csv --profile usal --only-valid --complete',
  )
}

async function run(catalog: string, inputs: string[], flags: LoadOptions & { lang: Language }): Promise<void> {
  const { lang } = flags
  const options = { reportFile: process.stderr, ...flags }
  const result = await withProgress(lang, (onProgress) => load(catalog, inputs, { ...options, onProgress }))
  exitOnFindings(result)
  loadSummary(catalog, result, lang).forEach(noticePrinter(flags))
}
