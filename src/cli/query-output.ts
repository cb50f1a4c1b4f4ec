import { extensionOf } from '../formats/detect.js'
import { shortName, XSD } from '../model/namespaces.js'
import { literal, namedNode, type Term, termText } from '../model/terms.js'
import { writeWhole } from '../pipeline/io/destinations.js'
import type { ConvertOptions } from '../pipeline/options.js'
import { checkChoice } from '../pipeline/option-checks.js'
import type { Rows } from '../query/sparql/answer.js'
import { cellsOf, RESULT_FORMATS, type ResultFormat, type Results } from '../query/sparql/result-formats.js'
import type { QueryOptions } from '../query/where/query.js'
import type { Language } from '../support/message.js'
import { aligned } from './columns.js'

export interface QueryFlags extends QueryOptions, ConvertOptions {
  lang: Language
  output?: string
  where?: string[]
  sparql?: string
  count?: boolean
  countBy?: string
}

const ROW_FORMATS = ['table', ...Object.keys(RESULT_FORMATS), 'xlsx']

/** Checks `--to` before any work is done, and returns the function that writes rows. */
export function rowWriter({ to, output = '-' }: QueryFlags): (results: Results) => Promise<void> {
  const format: string = to ?? ROW_FORMATS.find((name) => name === extensionOf(output)) ?? 'table'
  checkChoice('--to', format, ROW_FORMATS)
  return async (results) => writeWhole(output, await encode(results, format, output !== '-'))
}

async function encode(results: Results, format: string, toFile: boolean): Promise<string | Uint8Array> {
  if (format === 'table') return results.form === 'ask' ? `${results.boolean}\n` : table(results)
  if (format === 'xlsx') {
    const rows = results.form === 'ask' ? [[`${results.boolean}`]] : [results.variables, ...cellsOf(results, termText)]
    return (await import('../formats/tables/rows.js')).writeRows(rows, format)
  }
  // Without the byte-order mark, Excel reads a file in a legacy code page.
  return (format === 'csv' && toFile ? '\ufeff' : '') + RESULT_FORMATS[format as ResultFormat].write(results)
}

function table(rows: Rows): string {
  const cell = (term: Term): string => (term.termType === 'NamedNode' ? shortName(term.value) : termText(term))
  return aligned([rows.variables, ...cellsOf(rows, cell)])
}

export function tallyRows(tally: readonly [value: string, records: number][]): Rows {
  const integer = namedNode(XSD + 'integer')
  const rows = tally.map(([value, count]) => ({ value: literal(value), count: literal(String(count), integer) }))
  return { form: 'select', variables: ['value', 'count'], rows }
}
