import { sha256 } from '#platform/hash'
import assets from '#shipped/data/report'
import type { Sink } from '../../model/output.js'
import { html, raw } from '../../support/markup.js'
import type { ReportSettings, Summary } from '../report.js'
import type { Figures } from './figures.js'
import type { Listing } from './listing.js'
import { banner, completeness, frequentFaults, frequentValues, verdictOf } from './overview.js'
import { findingsTable } from './table.js'
import { say } from './words.js'

const asset = (name: string): string => assets[name]!().replaceAll('\r', '')
const hashOf = (source: string): string => `'sha256-${sha256(source).toString('base64')}'`

export async function writePage(
  sink: Sink,
  summary: Summary,
  figures: Figures,
  listing: Listing,
  settings: ReportSettings,
): Promise<void> {
  const { language } = settings
  const style = ['page.css', 'figures.css', 'table.css'].map(asset).join('')
  const script = asset('table.js')
  const policy = `default-src 'none'; style-src ${hashOf(style)}; script-src ${hashOf(script)}`
  const faults = figures.faults()
  const table = findingsTable(listing, faults, language)
  const head = html`<meta charset="utf-8" />
    <meta http-equiv="Content-Security-Policy" content="${policy}" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <title>${say('title', language)}: ${verdictOf(summary, settings)}</title>
    ${raw(`<style>${style}</style>`)}`
  const body = html`${banner(summary, figures, settings)}
    <main>
      <div class="pair">${frequentFaults(faults, language)} ${completeness(figures, language)}</div>
      ${frequentValues(figures, language)} ${table}
    </main>`

  await sink.write(`<!doctype html>\n<html lang="${language}">\n<head>\n${head}\n</head>\n<body>\n${body}\n`)
  for (const block of listing.blocks()) {
    await sink.write(`<script type="application/octet-stream">${block.toString('base64')}</script>\n`)
  }
  await sink.write(`${table === undefined ? '' : `<script type="module">${script}</script>\n`}</body>\n</html>\n`)
}
