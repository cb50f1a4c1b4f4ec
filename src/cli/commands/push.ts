import texts from '#locales/cli'
import { grouped, translate } from '../../api/internal.js'
import { type Language, push, type PushOptions } from '../../index.js'
import { exitOnFindings } from '../exit.js'
import { noticePrinter } from '../notices.js'
import { withProgress } from '../progress.js'

export const operands = ['<input...>']

export const examples = [
  'dckit push examples/theses.csv --endpoint http://localhost:8890/sparql-graph-crud-auth --graph urn:example:theses',
  'dckit push examples/feed.xml --fix --append --endpoint http://localhost:3030/ds/data --graph urn:example:all',
]

export async function run(inputs: string[], flags: PushOptions & { lang: Language }): Promise<void> {
  const { lang, graph, append } = flags
  const onNotice = noticePrinter(flags)
  const result = await withProgress({ ...flags, onNotice }, (options) => push(inputs, options))
  exitOnFindings(result)
  onNotice(translate(append ? texts.appended : texts.replaced, lang, { graph, triples: grouped(result.triples, lang) }))
}
