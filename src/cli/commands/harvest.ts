import type { Command } from 'commander'
import { harvest, type HarvestOptions } from '../../remote/harvest/harvest.js'
import type { Language } from '../../support/message.js'
import { exitOnFindings } from '../exit.js'
import { examples, profileFlags, recordFlags, reportFlags, transformFlags, writingFlags } from '../flags.js'
import { httpFlags } from '../http-flags.js'
import { loadSummary } from '../load-summary.js'
import { noticePrinter } from '../notices.js'
import { withProgress } from '../progress.js'

const DEFAULT_CATALOG = 'catalog.db'

export function define(command: Command): void {
  command
    .description(
      'Collect the records of an OAI-PMH repository into a catalogue or a file. Into a catalogue, a harvest resumes where it stopped, and the next one fetches only what has changed.',
    )
    .argument('<url>', 'the base URL of the repository')
    .optionsGroup('Harvesting:')
    .option('--metadata-prefix <prefix>', 'oai_dc (default), or its name for qdc, dim, xoai or marcxml')
    .option('--set <spec>', 'only the records of this set')
    .option('--from <date>', 'only records changed on or after this day, such as 2024-01-01')
    .option('--until <date>', 'only records changed on or before this day, such as 2024-05-31')
    .option('--full', 'fetch everything, and not only what has changed since the last harvest')
    .action(run)
  writingFlags(
    httpFlags(command),
    `a catalogue (default: ${DEFAULT_CATALOG}); with --to or a format's extension, a file`,
  )
  // --from has the protocol's meaning here, and the format is that of --metadata-prefix.
  for (const add of [recordFlags, profileFlags, transformFlags, reportFlags]) add(command)
  examples(
    command,
    'dckit serve examples/theses.csv --port 8080      (a repository to try these on)',
    'dckit harvest http://127.0.0.1:8080/oai -o copy.db',
    'dckit harvest http://127.0.0.1:8080/oai --profile openaire --report-file report.html',
    'dckit harvest http://127.0.0.1:8080/oai --metadata-prefix qdc --profile usal -o theses.ttl',
    'dckit harvest http://127.0.0.1:8080/oai --from 2024-01-01 --to csv',
  )
}

async function run(url: string, flags: HarvestOptions & { lang: Language }): Promise<void> {
  const { lang, output = (flags.to ?? flags.context ?? flags.frame) === undefined ? DEFAULT_CATALOG : '-' } = flags
  const onNotice = noticePrinter(flags, output)
  const options = { reportFile: process.stderr, ...flags, output, onNotice }
  const result = await withProgress(lang, (onProgress) => harvest(url, { ...options, onProgress }))
  exitOnFindings(result)
  if ('added' in result) loadSummary(output as string, result, lang).forEach(onNotice)
}
