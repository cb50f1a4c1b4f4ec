import { harvest, type HarvestOptions, type Language } from '../../index.js'
import { exitOnFindings } from '../exit.js'
import { loadSummary } from '../load-summary.js'
import { noticePrinter } from '../notices.js'
import { withProgress } from '../progress.js'

const DEFAULT_CATALOG = 'catalog.db'

export const operands = ['<url>']

export const examples = [
  'dckit serve examples/theses.csv --port 8080',
  'dckit harvest http://127.0.0.1:8080/oai -o copy.db',
  'dckit harvest http://127.0.0.1:8080/oai --profile openaire --report-file report.html',
  'dckit harvest http://127.0.0.1:8080/oai --metadata-prefix qdc --profile usal -o theses.ttl',
  'dckit harvest http://127.0.0.1:8080/oai --from 2024-01-01 --to csv',
]

export async function run(url: string, flags: HarvestOptions & { lang: Language }): Promise<void> {
  const { lang, output = (flags.to ?? flags.context ?? flags.frame) === undefined ? DEFAULT_CATALOG : '-' } = flags
  const onNotice = noticePrinter(flags, output)
  const result = await withProgress({ ...flags, output, onNotice }, (options) => harvest(url, options))
  exitOnFindings(result)
  if ('added' in result) loadSummary(output as string, result, lang).forEach(onNotice)
}
