import { decode } from '../../formats/text/decode.js'
import { DckitError } from '../../model/error.js'
import type { SourceLines } from '../../reports/report.js'
import type { Inputs } from './inputs.js'

const BINARY_FORMATS = ['xlsx', 'marc', 'catalog']
const LINE_FEED = 10

/** Reads inputs again for the few lines that a report quotes, so that no batch has to carry its source. */
export function sourceLinesOf(inputs: Inputs): SourceLines {
  return async (file, numbers) => {
    const lines = new Map<number, string>()
    const { source, settings } = inputs.list.find((input) => input.settings.file === file) ?? {}
    if (source === undefined || settings === undefined || BINARY_FORMATS.includes(settings.format)) return lines
    const wanted = new Set(numbers)
    const last = Math.max(...numbers)
    const declaration = settings.format === 'html' ? 'html' : 'xml'
    let line = 1
    try {
      for await (const block of decode(source, settings, () => {}, { declaration })) {
        for (let start = 0; start < block.length; line++) {
          const end = block.indexOf(LINE_FEED, start)
          if (wanted.has(line))
            lines.set(line, (lines.get(line) ?? '') + block.toString('utf8', start, end < 0 ? undefined : end))
          if (end < 0) break
          if (line >= last) return lines
          start = end + 1
        }
      }
    } catch (error) {
      // The report already holds this fault, and only loses a quotation by it.
      if (!(error instanceof DckitError)) throw error
    }
    return lines
  }
}
