import { type Command, InvalidArgumentError, Option } from 'commander'
import { formatNames } from '../formats/registry.js'
import { REPORT_NAMES } from '../reports/registry.js'
import { LANGUAGES } from '../support/message.js'
import { localeLanguage } from './language.js'

// Flags that several commands share. Each has the name of the library's option, so commands pass them on as they are.

export const INPUTS = 'files, folders, .gz files or a catalogue; - is standard input'

export const repeatable = (value: string, earlier: string[] = []): string[] => [...earlier, value]

export function wholeNumber(value: string): number {
  if (!/^\d+$/.test(value)) throw new InvalidArgumentError('Give a whole number.')
  return Number(value)
}

function contextMapping(pair: string, earlier: Record<string, string> = {}): Record<string, string> {
  const split = pair.lastIndexOf('=')
  if (split <= 0) throw new InvalidArgumentError('Write it as URL=FILE.')
  return { ...earlier, [pair.slice(0, split)]: pair.slice(split + 1) }
}

export function languageFlag(command: Command): Command {
  const option = new Option('--lang <language>', 'language of messages').choices(LANGUAGES)
  return command.addOption(option.default(localeLanguage(), 'that of the locale'))
}

export function readingFlags(command: Command): Command {
  const formats = `by default found from content and extension: ${formatNames('reader').join(', ')}`
  return recordFlags(command.optionsGroup('Reading:').option('--from <format>', formats))
}

/** The reading flags but --from. */
export function recordFlags(command: Command): Command {
  return command
    .optionsGroup('Reading:')
    .option('--base <iri>', 'IRI under which records with a local identifier are named')
    .option('--map <file>', 'table that maps or drops fields: one `field,term` a line')
    .option('--separator <text>', 'also split values on this, besides ||')
    .option('--encoding <name>', 'character encoding, such as windows-1252 or marc-8')
    .option('--crosswalk <file>', 'table that replaces the MARC crosswalk')
    .option('--allow-remote', 'let JSON-LD load contexts from the network')
    .option('--context-map <url=file>', 'local copy of a JSON-LD context; may repeat', contextMapping)
    .option('--ontology <file>', 'RDF that declares your own refinements; may repeat', repeatable)
    .option('--fix', 'repair each value that has exactly one right form')
    .addOption(new Option('--date-order <order>', 'how --fix reads 03/04/2001').choices(['dmy', 'mdy']))
}

export function profileFlags(command: Command): Command {
  return command
    .optionsGroup('Checking:')
    .option('--profile <profile>', 'dc, dcterms, usal, driver, openaire, or a DCTAP spreadsheet')
    .option('--shapes <file>', 'SHACL shapes; may repeat, and extends --profile', repeatable)
    .addOption(
      new Option('--engine <engine>', 'SHACL engine (default: compiled)').choices(['compiled', 'shacl-engine']),
    )
}

export function transformFlags(command: Command): Command {
  return command
    .optionsGroup('Transforming:')
    .option('--only-valid', 'leave out records that have a violation')
    .option('--link', 'turn strings into IRIs and typed dates, offline')
    .option('--infer', 'add every broader property and class')
    .option('--dumb-down', 'replace refinements by the fifteen elements')
    .option('--uninformed', 'with --dumb-down: keep only what is already one of the fifteen')
}

export function writingFlags(
  command: Command,
  output = 'write here, whole or not at all, and not to standard output',
): Command {
  return command
    .optionsGroup('Writing:')
    .option('--to <format>', `by default by the extension of -o, else turtle: ${formatNames('writer').join(', ')}`)
    .option('-o, --output <file>', output)
    .option('--context <file>', 'JSON-LD context to compact with')
    .option('--frame <file>', 'JSON-LD frame')
}

export function reportFlags(command: Command): Command {
  return languageFlag(
    command
      .optionsGroup('Reporting:')
      .option('--report <kind>', `by default by the extension of --report-file, else text: ${REPORT_NAMES.join(', ')}`)
      .option('--report-file <file>', 'write the report here')
      .option('--all', 'list every finding in the text report'),
  )
}

export function scalingFlags(command: Command): Command {
  return command
    .optionsGroup('Scaling:')
    .option('--jobs <n>', 'at most this many threads (default: one for each core)', wholeNumber)
}

export function queueFlags(command: Command): Command {
  return command
    .optionsGroup('Scaling:')
    .option('--queue <redis-url>', 'send the work to `dckit worker` processes, on any number of machines')
    .option('--queue-folder <folder>', 'folder that all those machines share (default: the current one)')
    .option(
      '--queue-wait <seconds>',
      'how long to wait for a worker, or for Redis to return (default: 30)',
      wholeNumber,
    )
}

/** Adds examples to a command's help. */
export function examples(command: Command, ...lines: string[]): Command {
  return command.addHelpText('after', `\nExamples:\n${lines.map((line) => `  ${line}`).join('\n')}`)
}
