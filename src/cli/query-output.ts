import {
  checkChoice,
  extensionOf,
  literal,
  loadResultFormats,
  namedNode,
  type ResultFormat,
  type Results,
  type Rows,
  shortName,
  type Term,
  termText,
  writeRows,
  writeWhole,
  XSD,
} from '../api/internal.js'
import type { ConvertOptions, Language, QueryOptions } from '../index.js'
import { aligned } from './columns.js'

export interface QueryFlags extends QueryOptions, ConvertOptions {
  lang: Language
  output?: string
  where?: string[]
  sparql?: string
  count?: boolean
  countBy?: string
}

/** Checks `--to` before any work is done, and returns the function that writes rows. */
export async function rowWriter({ to, output = '-' }: QueryFlags): Promise<(results: Results) => Promise<void>> {
  const formats = ['table', ...Object.keys((await loadResultFormats()).RESULT_FORMATS), 'xlsx']
  const format: string = to ?? formats.find((name) => name === extensionOf(output)) ?? 'table'
  checkChoice('--to', format, formats)
  return async (results) => writeWhole(output, await encode(results, format, output !== '-'))
}

async function encode(results: Results, format: string, toFile: boolean): Promise<string | Uint8Array> {
  const { cellsOf, RESULT_FORMATS } = await loadResultFormats()
  if (format === 'table') {
    return results.form === 'ask'
      ? `${results.boolean}\n`
      : aligned([results.variables, ...cellsOf(results, shortText)])
  }
  if (format === 'xlsx') {
    const rows = results.form === 'ask' ? [[`${results.boolean}`]] : [results.variables, ...cellsOf(results, termText)]
    return writeRows(rows, format)
  }
  // Without the byte-order mark, Excel reads a file in a legacy code page.
  return (format === 'csv' && toFile ? '\ufeff' : '') + RESULT_FORMATS[format as ResultFormat].write(results)
}

const shortText = (term: Term): string => (term.termType === 'NamedNode' ? shortName(term.value) : termText(term))

export function tallyRows(tally: readonly [value: string, records: number][]): Rows {
  const integer = namedNode(XSD + 'integer')
  const rows = tally.map(([value, count]) => ({ value: literal(value), count: literal(String(count), integer) }))
  return { form: 'select', variables: ['value', 'count'], rows }
}
