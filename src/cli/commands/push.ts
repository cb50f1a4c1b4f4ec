import type { Command } from 'commander'
import { APPENDED, REPLACED } from '../../remote/push/messages.js'
import { push, type PushOptions } from '../../remote/push/push.js'
import { grouped } from '../../reports/messages.js'
import { type Language, translate } from '../../support/message.js'
import { exitOnFindings } from '../exit.js'
import { examples, INPUTS, profileFlags, readingFlags, reportFlags, transformFlags, wholeNumber } from '../flags.js'
import { httpFlags } from '../http-flags.js'
import { noticePrinter } from '../notices.js'
import { withProgress } from '../progress.js'

export function define(command: Command): void {
  command
    .description(
      'Replace a graph of a triple store by the graph that convert gives. Credentials come from DCKIT_STORE_USER and DCKIT_STORE_PASSWORD, or from DCKIT_STORE_TOKEN.',
    )
    .argument('<input...>', INPUTS)
    .optionsGroup('Pushing:')
    .requiredOption('--endpoint <url>', 'the Graph Store Protocol address of the store')
    .requiredOption('--graph <iri>', 'the graph to replace')
    .option('--append', 'add to the graph, and keep what it holds')
    .option('--withhold', 'leave out the fields that serve withholds: unmapped columns and description.provenance')
    .option('--update-endpoint <url>', 'its SPARQL Update address (default: worked out, for well-known stores)')
    .option('--batch-size <triples>', 'triples in one request (default: 20000)', wholeNumber)
    .action(run)
  for (const add of [httpFlags, readingFlags, profileFlags, transformFlags, reportFlags]) add(command)
  examples(
    command,
    'dckit push examples/theses.csv --endpoint http://localhost:8890/sparql-graph-crud-auth --graph urn:example:theses',
    'dckit push examples/feed.xml --fix --append --endpoint http://localhost:3030/ds/data --graph urn:example:all',
  )
}

async function run(inputs: string[], flags: PushOptions & { lang: Language }): Promise<void> {
  const { lang, graph, append } = flags
  const onNotice = noticePrinter(flags)
  const options = { reportFile: process.stderr, ...flags, onNotice }
  const result = await withProgress(lang, (onProgress) => push(inputs, { ...options, onProgress }))
  exitOnFindings(result)
  onNotice(translate(append ? APPENDED : REPLACED, lang, { graph, triples: grouped(result.triples, lang) }))
}
