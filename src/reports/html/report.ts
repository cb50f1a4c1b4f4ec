import { Buffer } from '#platform/buffer'
import { SEVERITIES } from '../../model/problem.js'
import type { Report } from '../report.js'
import { type BatchFigures, findingFigures, recordFigures } from './batch-figures.js'
import { Figures } from './figures.js'
import { Listing, type Size } from './listing.js'
import { writePage } from './page.js'
import { pack, rowOf } from './rows.js'

interface Meta extends BatchFigures {
  /** The part's text is one block of packed rows for each severity. */
  sizes: Size[]
}

/** A self-contained HTML page: the statistics, then the findings as compressed data for its script. */
export const report: Report<Meta> = {
  render(diagnostics, records, { language }, hierarchy) {
    const { titles, ...ofRecords } = recordFigures(records, hierarchy)
    const rows = diagnostics.map((diagnostic) => rowOf(diagnostic, language, titles))
    const groups = SEVERITIES.map((severity) => rows.filter((row) => row.severity === severity))
    const blocks = groups.map((group) => JSON.stringify(pack(group)))
    const sizes = blocks.map((block, index) => ({ findings: groups[index]!.length, bytes: Buffer.byteLength(block) }))
    return { text: blocks.join(''), meta: { ...ofRecords, ...findingFigures(diagnostics, rows, records), sizes } }
  },

  assemble(sink, settings) {
    const figures = new Figures()
    const listing = new Listing()
    return {
      async add({ bytes, meta }) {
        figures.add(meta!)
        let start = 0
        for (const [severity, size] of meta!.sizes.entries()) {
          listing.add(severity, bytes.subarray(start, (start += size.bytes)), size.findings)
        }
      },
      end: (summary) => writePage(sink, summary, figures, listing, settings),
      close: () => listing.close(),
    }
  },
}
