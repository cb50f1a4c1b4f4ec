import { Command } from 'commander'
import texts from '#locales/help'
import { checkFlags, type CommandName, type Translations, VERSION } from '../api/internal.js'
import type { Language } from '../index.js'
import type { Definition } from './definition.js'
import { flagsOf } from './flags.js'
import { argumentHelp, examplesHelp, helpIn } from './help.js'
import { helpHint, usageError } from './usage-errors.js'
import { expandWildcards } from './wildcards.js'

/** In the order of help. */
export const COMMANDS: Record<Exclude<CommandName, `${string} ${string}`> | 'profile', () => Promise<Definition>> = {
  convert: () => import('./commands/convert.js'),
  validate: () => import('./commands/validate.js'),
  review: () => import('./commands/review.js'),
  workbench: () => import('./commands/workbench.js'),
  profile: () => import('./commands/profile.js'),
  terms: () => import('./commands/terms.js'),
  query: () => import('./commands/query.js'),
  load: () => import('./commands/load.js'),
  serve: () => import('./commands/serve.js'),
  site: () => import('./commands/site.js'),
  harvest: () => import('./commands/harvest.js'),
  push: () => import('./commands/push.js'),
  worker: () => import('./commands/worker.js'),
}

type Name = CommandName | keyof typeof COMMANDS

const ABOUT: Record<Name, { summary: Translations; description?: Translations; notes?: Translations }> = texts.commands

const EXAMPLES = [
  'dckit convert examples/theses.csv --profile usal --to turtle',
  'dckit validate examples/feed.xml --profile openaire --lang es',
  'dckit serve examples/theses.csv',
]

/** @param chosen the commands to load; the others are only listed */
export async function createProgram(language: Language, chosen: readonly (string | undefined)[]): Promise<Command> {
  const program = new Command('dckit')
    .description(texts.description[language])
    .version(VERSION, '-V, --version', texts.version[language])
    .helpOption('-h, --help', texts.help[language])
    .helpCommand('help [command]', texts.help[language])
    .enablePositionalOptions()
    .exitOverride()
    .configureHelp(helpIn(language))
    .configureOutput({ outputError: (complaint, write) => write(usageError(complaint, language)) })
    .showHelpAfterError(helpHint('dckit', language))
    .addHelpText('after', `${examplesHelp(EXAMPLES, language)}\n\n${texts.notes[language]}`)
  for (const [name, load] of Object.entries(COMMANDS)) {
    const command = program
      .command(name)
      .summary(ABOUT[name as Name].summary[language])
      .showHelpAfterError(helpHint(`dckit ${name}`, language))
    if (chosen.includes(name)) define(command, name as Name, await load(), language)
  }
  return program
}

function define(command: Command, name: Name, definition: Definition, language: Language): void {
  const { summary, description = summary, notes } = ABOUT[name]
  command.description(description[language])
  if (notes !== undefined) command.addHelpText('after', `\n${notes[language]}`)
  command.addHelpText('after', examplesHelp(examplesOf(definition), language))
  if ('subcommands' in definition) {
    for (const [word, subcommand] of Object.entries(definition.subcommands)) {
      define(command.command(word), `${name} ${word}` as Name, subcommand, language)
    }
    return
  }
  for (const syntax of definition.operands) command.argument(syntax, argumentHelp(syntax, language))
  for (const flag of flagsOf(name as CommandName, language)) command.addOption(flag)
  command.action(() => {
    // The only operand that is a list is that of the inputs.
    const operands = command.processedArgs.map((arg) => (Array.isArray(arg) ? arg.flatMap(expandWildcards) : arg))
    const args = [...operands, checkFlags(name as CommandName, command.opts())]
    return definition.run(...(args as never[]))
  })
}

function examplesOf(definition: Definition): readonly string[] {
  return 'subcommands' in definition ? Object.values(definition.subcommands).flatMap(examplesOf) : definition.examples
}
