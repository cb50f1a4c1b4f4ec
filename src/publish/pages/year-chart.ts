import type { YearCounts, YearRange } from '../../catalog/search/facet-index.js'
import { counted, RECORDS } from '../../reports/messages.js'
import { type Content, html } from '../../support/markup.js'
import type { Language } from '../../support/message.js'
import { hiddenFields } from './search-form.js'
import type { Listing, View } from './view.js'
import { phrase, wordsIn } from './words.js'

/** More would be too narrow for a finger. */
const MOST_BARS = 11
const OUTLYING_SHARE = 0.01
const SPANS = [1, 2, 5, 10, 20, 25, 50, 100, 200, 500, 1000]

interface Bar {
  from: number
  to: number
  count: number
}

/**
 * The years in round spans of equal length; none if there is only one year. The bars at the ends also take the few
 * years that are far out, since one mistyped date would otherwise squeeze all the rest together.
 */
export function barsOf(years: YearCounts): Bar[] {
  if (years.size < 2) return []
  const sorted = [...years].sort(([a], [b]) => a - b)
  const outliers = OUTLYING_SHARE * sorted.reduce((total, [, count]) => total + count, 0)
  const pastOutliers = (list: typeof sorted, seen = 0): number =>
    list.find(([, count]) => (seen += count) > outliers)![0]
  const [earliest, latest] = [sorted[0]![0], sorted.at(-1)![0]]
  const usual = [pastOutliers(sorted), pastOutliers([...sorted].reverse())] as const
  const [first, last] = usual[0] < usual[1] ? usual : [earliest, latest]
  const barsNeeded = (span: number): number => Math.floor(last / span) - Math.floor(first / span) + 1
  const span = SPANS.find((one) => barsNeeded(one) <= MOST_BARS)!
  const start = first - (first % span)
  const bars = Array.from({ length: barsNeeded(span) }, (_, index) => {
    return { from: start + index * span, to: start + (index + 1) * span - 1, count: 0 }
  })
  for (const [year, count] of years)
    bars[Math.min(Math.max(Math.floor((year - start) / span), 0), bars.length - 1)]!.count += count
  bars[0]!.from = earliest
  bars.at(-1)!.to = latest
  return bars
}

export function rangeLabel({ from, to }: YearRange, language: Language): string {
  if (to === undefined) return phrase('fromDate', language, { date: String(from) })
  if (from === undefined) return phrase('untilDate', language, { date: String(to) })
  return from === to ? String(from) : `${from}–${to}`
}

/**
 * A bar for each span of years, which leads to its records.
 * @param kept the filters that its links keep
 */
export function yearChart(view: View, listing: Listing, kept: Listing, years: YearCounts): Content {
  const { language, links } = view
  const bars = barsOf(years)
  if (bars.length === 0) return undefined
  const most = Math.max(...bars.map(({ count }) => count))
  const columns = bars.map(({ from, to, count }) => {
    if (count === 0) return html`<span></span>`
    const label = `${rangeLabel({ from, to }, language)}: ${counted(count, RECORDS, language)}`
    const current = listing.years?.from === from && listing.years.to === to && html`aria-current="true"`
    const address = links.listing({ ...kept, years: { from, to }, page: 1 })
    // The policy allows no style attribute, so the height is drawn.
    const height = Math.max(3, Math.round((100 * count) / most))
    return html`<a href="${address}" rel="nofollow" title="${label}" aria-label="${label}" ${current}>
      <svg aria-hidden="true"><rect y="${100 - height}%" width="100%" height="${height}%" /></svg>
    </a>`
  })
  // A bar that takes far-out years is wider than its neighbour, and the axis must not look even up to them.
  const isWider = (bar: Bar, other: Bar): boolean => bars.length > 2 && bar.to - bar.from > other.to - other.from
  const [first, last] = [bars[0]!, bars.at(-1)!]
  const start = isWider(first, bars[1]!) ? `≤ ${first.to}` : first.from
  const end = isWider(last, bars.at(-2)!) ? `≥ ${last.from}` : last.to
  return html`<div class="chart">${columns}</div>
    <p class="axis" aria-hidden="true"><span>${start}</span><span>${end}</span></p>
    ${view.mode === 'server' && rangeForm(view, listing)}`
}

function rangeForm(view: View, listing: Listing): Content {
  const words = wordsIn(view.language)
  const field = (name: 'from' | 'to'): Content =>
    html`<label
      >${words[name]} <input type="number" name="${name}" min="0" max="9999" value="${listing.years?.[name]}"
    /></label>`
  return html`<form class="range" action="${view.links.page('')}">
    ${field('from')} ${field('to')} ${hiddenFields(view, { ...listing, years: undefined })}
    <button class="quiet">${words.apply}</button>
  </form>`
}
