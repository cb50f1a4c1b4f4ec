import { Command } from 'commander'
import { VERSION } from '../platform/package-files.js'
import type { Language } from '../support/message.js'
import { keepRecordsYoung } from './collector.js'
import { endQuietlyOnSignals, exitStatusOf } from './exit.js'
import { refuseIdleFlags } from './idle-flags.js'
import { languageOf } from './language.js'
import { helpHint, usageError } from './usage-errors.js'

/** Each command's file adds its arguments, flags and action. Only the one that runs is loaded. */
const COMMANDS: Record<string, { summary: string; load: () => Promise<{ define(command: Command): void }> }> = {
  convert: { summary: 'convert records or RDF, checking them on the way', load: () => import('./commands/convert.js') },
  validate: {
    summary: 'check records or RDF against a profile or shapes',
    load: () => import('./commands/validate.js'),
  },
  profile: {
    summary: 'list profiles; print their rules, shapes or entry sheet',
    load: () => import('./commands/profile.js'),
  },
  terms: { summary: 'show the terms and how they refine one another', load: () => import('./commands/terms.js') },
  query: {
    summary: 'select records, or run SPARQL, with refinements understood',
    load: () => import('./commands/query.js'),
  },
  load: { summary: 'keep records in a catalogue file', load: () => import('./commands/load.js') },
  serve: { summary: 'serve pages, linked data, SPARQL and OAI-PMH', load: () => import('./commands/serve.js') },
  site: { summary: 'write a static web site', load: () => import('./commands/site.js') },
  harvest: { summary: 'collect the records of an OAI-PMH repository', load: () => import('./commands/harvest.js') },
  push: { summary: 'load records into a triple store', load: () => import('./commands/push.js') },
  worker: { summary: 'work for a queue that convert or validate fills', load: () => import('./commands/worker.js') },
}

const EXAMPLES = `
Examples:
  dckit convert examples/theses.csv --profile usal --to turtle
  dckit validate examples/feed.xml --profile openaire --lang es
  dckit serve examples/theses.csv

Each command has its own --help. Flags come after the command.
Exit status: 0 done, 1 violations or a record that could not be read, 2 could not run.`

async function main(args: string[], language: Language): Promise<void> {
  const program = new Command('dckit')
    .description('Dublin Core records in, checked against an application profile, linked data out.')
    .version(VERSION)
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({ outputError: (complaint, write) => write(usageError(complaint, language)) })
    .showHelpAfterError(helpHint('dckit', language))
    .hook('preAction', (_, command) => refuseIdleFlags(command))
    .addHelpText('after', EXAMPLES)
  const chosen = args[0] === 'help' ? args[1] : args[0]
  for (const [name, { summary, load }] of Object.entries(COMMANDS)) {
    const command = program
      .command(name)
      .summary(summary)
      .showHelpAfterError(helpHint(`dckit ${name}`, language))
    if (name === chosen) (await load()).define(command)
  }
  await program.parseAsync(args, { from: 'user' })
}

endQuietlyOnSignals()
keepRecordsYoung()
const args = process.argv.slice(2)
const language = languageOf(args)
main(args, language).catch((error: unknown) => {
  process.exitCode = exitStatusOf(error, language)
})
