import { type QueueOptions, runOnQueue } from '../../api/internal.js'
import { convert, type ConvertOptions, type Language, type Result } from '../../index.js'
import { exitOnFindings } from '../exit.js'
import { printNotice } from '../notices.js'
import { withProgress } from '../progress.js'

export const operands = ['<input...>']

export const examples = [
  'dckit convert examples/theses.csv --profile usal --to turtle',
  'dckit convert examples/theses.csv --dumb-down --to rdfxml',
  'dckit convert examples/faulty.csv --fix -o clean.xlsx',
]

export async function run(
  inputs: string[],
  flags: ConvertOptions & Partial<QueueOptions> & { lang: Language },
): Promise<void> {
  const { queue } = flags
  const work = (options: ConvertOptions): Promise<Result> =>
    queue === undefined ? convert(inputs, options) : runOnQueue(inputs, { ...options, queue, onNotice: printNotice })
  exitOnFindings(await withProgress({ output: process.stdout, ...flags }, work))
}
