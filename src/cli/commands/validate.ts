import { type Command, Option } from 'commander'
import { SEVERITIES, type Severity } from '../../model/problem.js'
import { validate, validating } from '../../pipeline/api.js'
import type { ValidateOptions } from '../../pipeline/options.js'
import type { Language } from '../../support/message.js'
import { exitOnFindings } from '../exit.js'
import { examples, INPUTS, profileFlags, queueFlags, readingFlags, reportFlags, scalingFlags } from '../flags.js'
import { withProgress } from '../progress.js'
import { queued, type QueueFlags } from '../queue.js'

interface Flags extends ValidateOptions, QueueFlags {
  lang: Language
  failOn: Severity
  output?: string
}

export function define(command: Command): void {
  command
    .description('Check records or RDF against a profile (default: dcterms) or SHACL shapes, and print the report.')
    .argument('<input...>', INPUTS)
    .action(run)
  const failOn = new Option('--fail-on <severity>', 'exit 1 on this or worse').choices(SEVERITIES).default('violation')
  profileFlags(command).addOption(failOn)
  reportFlags(command).addOption(new Option('-o, --output <file>', 'the same as --report-file').conflicts('reportFile'))
  queueFlags(scalingFlags(readingFlags(command)))
  examples(
    command,
    'dckit validate examples/theses.csv --profile usal --lang es',
    'dckit validate examples/feed.xml --profile openaire -o report.html',
    'dckit validate examples/theses.ttl --shapes examples/shapes.ttl --report turtle',
  )
}

async function run(inputs: string[], { output, failOn, ...flags }: Flags): Promise<void> {
  const options = validating({ reportFile: output ?? process.stdout, ...flags })
  const work = queued(flags) ?? validate
  exitOnFindings(await withProgress(flags.lang, (onProgress) => work(inputs, { ...options, onProgress })), failOn)
}
