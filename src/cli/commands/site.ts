import type { Command } from 'commander'
import texts from '#locales/cli'
import { site, type SiteOptions } from '../../publish/site.js'
import { counted, grouped, RECORDS } from '../../reports/messages.js'
import { type Language, translate } from '../../support/message.js'
import { exitOnFindings } from '../exit.js'
import { examples, INPUTS } from '../flags.js'
import { noticePrinter } from '../notices.js'
import { withProgress } from '../progress.js'
import { publishingFlags, tellWithheld } from '../publishing.js'

const WRITTEN = texts.written
const DISPLACED = texts.displaced

export function define(command: Command): void {
  command
    .description('Write records as pages and RDF files for any static web host. It needs --base.')
    .argument('<input...>', INPUTS)
    .action(run)
    .optionsGroup('Writing:')
    .requiredOption('-o, --output <folder>', 'where the site goes; what dckit did not write there is left alone')
  examples(
    publishingFlags(command),
    'dckit site examples/theses.csv -o public --base https://repo.example.org/',
    'dckit site examples/feed.xml -o tesis --base https://example.org/tesis/ --name "Tesis" --lang es',
  )
}

async function run(inputs: string[], flags: SiteOptions & { lang: Language }): Promise<void> {
  const { lang } = flags
  const options = { reportFile: process.stderr, ...flags }
  const written = await withProgress(lang, (onProgress) => site(inputs, { ...options, onProgress }))
  const print = noticePrinter(flags)
  tellWithheld(written, flags)
  if (written.displaced > 0) print(translate(DISPLACED, lang, { count: grouped(written.displaced, lang) }))
  const [files, removed] = [grouped(written.files, lang), grouped(written.removed, lang)]
  const records = counted(written.records, RECORDS, lang)
  print(translate(WRITTEN, lang, { records, folder: flags.output, files, removed }))
  if (written.result !== undefined) exitOnFindings(written.result)
}
