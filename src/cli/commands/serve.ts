import type { Command } from 'commander'
import texts from '#locales/cli'
import { serve, type ServeOptions } from '../../publish/serve.js'
import { counted, RECORDS } from '../../reports/messages.js'
import { type Language, translate } from '../../support/message.js'
import { STOP_SIGNALS } from '../exit.js'
import { examples, INPUTS, wholeNumber } from '../flags.js'
import { noticePrinter } from '../notices.js'
import { withProgress } from '../progress.js'
import { publishingFlags, tellWithheld } from '../publishing.js'

const SERVING = texts.serving
const CHECKING = texts.checking
const NO_CONTACT = texts['no-contact']

export function define(command: Command): void {
  command
    .description('Serve records as pages, linked data, SPARQL and OAI-PMH. With no input, only check uploaded files.')
    .argument('[input...]', INPUTS)
    .action(run)
    .optionsGroup('Serving:')
    .option('--port <n>', 'port; 0 takes any free one (default: 8080)', wholeNumber)
    .option('--host <address>', 'address to listen on; 0.0.0.0 lets other machines in (default: 127.0.0.1)')
    .option('--admin-email <address>', 'contact that OAI-PMH gives to harvesters')
    .option('--sparql-endpoint <url>', 'forward read-only queries to this triple store')
  examples(
    publishingFlags(command),
    'dckit serve examples/theses.csv',
    'dckit serve examples/theses.csv --base https://repo.example.org/ --name "Tesis" --lang es',
    'dckit serve',
  )
}

async function run(inputs: string[], flags: ServeOptions & { lang: Language }): Promise<void> {
  const { lang } = flags
  const options = { reportFile: process.stderr, ...flags }
  const server = await withProgress(lang, (onProgress) => serve(inputs, { ...options, onProgress }))
  const stopped = new Promise((resolve) => STOP_SIGNALS.forEach((signal) => process.once(signal, resolve)))
  tellWithheld(server, flags)
  const isPublic = inputs.length > 0 && (flags.host ?? flags.base) !== undefined
  if (isPublic && flags.adminEmail === undefined) noticePrinter(flags)(NO_CONTACT[lang])
  const params = { url: server.url, records: counted(server.records, RECORDS, lang) }
  process.stderr.write(translate(inputs.length === 0 ? CHECKING : SERVING, lang, params) + '\n')
  await stopped
  await server.close()
}
