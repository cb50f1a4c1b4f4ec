import { type Language, load, type LoadOptions } from '../../index.js'
import { exitOnFindings } from '../exit.js'
import { loadSummary } from '../load-summary.js'
import { noticePrinter } from '../notices.js'
import { withProgress } from '../progress.js'

export const operands = ['<catalog>', '<input...>']

export const examples = [
  'dckit load catalog.db examples/theses.csv',
  'dckit load catalog.db examples/feed.xml --fix',
  'dckit load catalog.db examples/theses.csv --profile usal --only-valid --complete',
]

export async function run(catalog: string, inputs: string[], flags: LoadOptions & { lang: Language }): Promise<void> {
  const result = await withProgress(flags, (options) => load(catalog, inputs, options))
  exitOnFindings(result)
  loadSummary(catalog, result, flags.lang).forEach(noticePrinter(flags))
}
