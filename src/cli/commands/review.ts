import texts from '#locales/review'
import { describePlace, grouped, translate } from '../../api/internal.js'
import { type Language, review, type ReviewOptions, type ReviewResult } from '../../index.js'
import { printNotice } from '../notices.js'
import { withProgress } from '../progress.js'

interface Flags extends ReviewOptions {
  lang: Language
  output: string
}

export const operands = ['<input...>']

export const examples = [
  'dckit review examples/feed.xml --profile openaire -o decisions.xlsx',
  'dckit review examples/theses.csv --profile usal --lang es -o decisiones.csv',
]

export async function run(inputs: string[], flags: Flags): Promise<void> {
  const result = await withProgress(flags, (options) => review(inputs, options))
  for (const finding of result.findings) printNotice(`${describePlace(finding)}: ${finding.message}`)
  summary(result, flags).forEach(printNotice)
}

function summary(
  { rows, records, conforming, conforms, needed, remaining, deferred }: ReviewResult,
  flags: Flags,
): string[] {
  const open = rows.filter(({ answer }) => answer === undefined)
  const columns = open.filter(({ kind }) => kind === 'column').length
  const counts = {
    open: open.length,
    answered: rows.length - open.length,
    columns,
    records,
    conforming,
    needed,
    remaining,
    deferred,
  }
  const params = Object.fromEntries(Object.entries(counts).map(([name, count]) => [name, grouped(count, flags.lang)]))
  const lines = [
    texts.summary.written,
    deferred > 0 && texts.summary.deferred,
    columns > 0 && needed > 0 && texts.summary.columns,
    remaining > 0 && texts.summary.remaining,
    texts.summary[conforms ? 'conforms' : 'needed'],
  ]
  return lines.flatMap((text) => (text ? translate(text, flags.lang, { ...params, file: flags.output }) : []))
}
