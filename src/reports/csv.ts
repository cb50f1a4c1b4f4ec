import { stringify } from '#csv-stringify'
import type { Finding } from '../model/diagnostic.js'
import { toFinding } from './finding.js'
import type { Report } from './report.js'

const COLUMNS: (keyof Finding)[] = [
  'severity',
  'code',
  'file',
  'line',
  'column',
  'sheet',
  'row',
  'record',
  'field',
  'focus',
  'path',
  'value',
  'suggestion',
  'message',
]

/** One finding a row, for sorting and filtering in a spreadsheet. */
export const report: Report = {
  render(diagnostics, _records, { language }) {
    const findings = diagnostics.map((diagnostic) => toFinding(diagnostic, language))
    return { text: stringify(findings, { columns: COLUMNS, escape_formulas: true }) }
  },

  assemble(sink) {
    // Without the byte-order mark, Excel reads the file in a legacy code page.
    let header = `\ufeff${COLUMNS.join(',')}\n`
    const start = async (): Promise<void> => {
      await sink.write(header)
      header = ''
    }
    return {
      async add({ bytes }) {
        await start()
        await sink.write(bytes)
      },
      end: start,
    }
  },
}
