import { type QueueOptions, runOnQueue, validating } from '../../api/internal.js'
import { type Language, type Result, type Severity, validate, type ValidateOptions } from '../../index.js'
import { exitOnFindings } from '../exit.js'
import { printNotice } from '../notices.js'
import { withProgress } from '../progress.js'

interface Flags extends ValidateOptions, Partial<QueueOptions> {
  lang: Language
  failOn: Severity
  output?: string
}

export const operands = ['<input...>']

export const examples = [
  'dckit validate examples/theses.csv --profile usal --lang es',
  'dckit validate examples/feed.xml --profile openaire -o report.html',
  'dckit validate examples/theses.ttl --shapes examples/shapes.ttl --report turtle',
]

export async function run(inputs: string[], { output, failOn, ...flags }: Flags): Promise<void> {
  const { queue } = flags
  const work = async (options: ValidateOptions): Promise<Result> =>
    queue === undefined
      ? validate(inputs, options)
      : runOnQueue(inputs, { ...(await validating(options)), queue, onNotice: printNotice })
  exitOnFindings(
    await withProgress({ reportFile: output ?? process.stdout, onNotice: printNotice, ...flags }, work),
    failOn,
  )
}
