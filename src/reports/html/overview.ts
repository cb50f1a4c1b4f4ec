import { SEVERITIES, type Severity } from '../../model/problem.js'
import { type Content, html, type Markup } from '../../support/markup.js'
import { abbreviate, type Language, translate } from '../../support/message.js'
import { ELEMENTS, labelOf } from '../../vocabulary/ontology.js'
import { CHECKED, DELETED, grouped, type Noun, RECORDS, SEVERITY_NOUNS, verdictText } from '../messages.js'
import type { ReportSettings, Summary } from '../report.js'
import { COUNTED_ELEMENTS, type Fault } from './batch-figures.js'
import type { Figures } from './figures.js'
import type { Frequency, Frequent } from './frequent.js'
import { say } from './words.js'

const FAULTS_SHOWN = 6
const VALUES_OF_A_FAULT = 3
const EXAMPLE_LENGTH = 44
const VALUES_OF_AN_ELEMENT = 5

export function verdictOf(summary: Summary, settings: ReportSettings): string {
  const { profile, language } = settings
  if (profile === undefined) return say(summary.conforms ? 'allRead' : 'someFaults', language)
  return translate(verdictText(summary, settings), language, { profile })
}

export function banner(summary: Summary, figures: Figures, settings: ReportSettings): Markup {
  const { language } = settings
  const { failing, records, suggestions } = figures
  const total = (count: number, { one, other }: Noun, kind = ''): Markup =>
    html`<li class="${count > 0 && kind}">
      <b>${grouped(count, language)}</b> ${(count === 1 ? one : other)[language]}
    </li>`
  return html`<header class="${summary.conforms ? 'good' : 'violation'}">
    <p class="kicker">dckit · ${say('title', language)}</p>
    <h1>${verdictOf(summary, settings)}</h1>
    <p>
      ${failing > 0 && say('failing', language, { count: grouped(failing, language), total: grouped(records, language) })}
      ${suggestions > 0 && say('fixable', language, { count: grouped(suggestions, language) })}
      ${failing > 1 && !settings.plainShacl && settings.profile !== undefined && say('review', language)}
    </p>
    <ul class="totals">
      ${total(summary.records, RECORDS)} ${summary.deleted > 0 && total(summary.deleted, DELETED)}
      ${settings.profile !== undefined && total(summary.checked, CHECKED)}
      ${SEVERITIES.map((severity) => total(summary.counts[severity], SEVERITY_NOUNS[severity], severity))}
    </ul>
  </header>`
}

export function completeness({ records, having }: Figures, language: Language): Content {
  if (having.every((count) => count === 0)) return undefined
  const row = (element: string, index: number): Markup =>
    html`<tr class="${having[index] === 0 && 'absent'}">
      <th scope="row">${labelOf(element, language)}</th>
      <td>${bar(having[index]! / records)}</td>
      <td>${percentage(having[index]!, records)}%</td>
      <td>${grouped(having[index]!, language)}</td>
    </tr>`
  return html`<section id="completeness">
    <h2>${say('completeness', language)}</h2>
    <p>${say('completenessText', language)}</p>
    <table>
      ${ELEMENTS.map(row)}
    </table>
  </section>`
}

export function frequentFaults(faults: readonly Fault<Frequent>[], language: Language): Markup {
  const others = faults.length - FAULTS_SHOWN
  return html`<section id="faults">
    <h2>${say('faults', language)}</h2>
    <p>${say(faults.length > 0 ? 'faultsText' : 'noFindings', language)}</p>
    <ol>
      ${faults.slice(0, FAULTS_SHOWN).map((fault) => faultItem(fault, language))}
    </ol>
    ${others > 0 && html`<p>${say('moreKinds', language, { count: grouped(others, language) })}</p>`}
  </section>`
}

function faultItem({ severity, code, property, message, count, values }: Fault<Frequent>, language: Language): Markup {
  const example = (frequency: Frequency): Markup =>
    html`<li>
      <bdi>${abbreviate(frequency.value, EXAMPLE_LENGTH)}</bdi
      >${frequency.suggestion && html` → <ins>${abbreviate(frequency.suggestion, EXAMPLE_LENGTH)}</ins>`}
      ${frequency.count > 1 && html`<small>×${timesOf(frequency, language)}</small>`}
    </li>`
  return html`<li class="${severity}">
    <div class="count">
      <b>${grouped(count, language)}</b>
      ${SEVERITY_NOUNS[severity as Severity][count === 1 ? 'one' : 'other'][language]}
    </div>
    <div>
      <a href="#findings" data-severity="${severity}" data-code="${code}" data-property="${property}"
        >${property || code}</a
      >
      ${message}
      <ul>
        ${values.top(VALUES_OF_A_FAULT).map(example)}
      </ul>
    </div>
  </li>`
}

export function frequentValues({ values }: Figures, language: Language): Content {
  const lists = COUNTED_ELEMENTS.flatMap((element, index) => {
    const top = values[index]!.top(VALUES_OF_AN_ELEMENT)
    const item = (frequency: Frequency): Markup =>
      html`<li>
        <bdi title="${frequency.value}">${frequency.value}</bdi> <span>${timesOf(frequency, language)}</span>
        ${bar(frequency.count / top[0]!.count)}
      </li>`
    return top.length === 0
      ? []
      : html`<div>
          <h3>${labelOf(element, language)}</h3>
          <ol>
            ${top.map(item)}
          </ol>
        </div>`
  })
  if (lists.length === 0) return undefined
  return html`<section id="values">
    <h2>${say('values', language)}</h2>
    <div>${lists}</div>
  </section>`
}

const timesOf = ({ count, atLeast }: Frequency, language: Language): string =>
  (atLeast ? '≥' : '') + grouped(count, language)

const bar = (share: number): Markup =>
  html`<svg aria-hidden="true"><rect width="${(share * 100).toFixed(1)}%" height="100%" /></svg>`

/** A rounded percentage that shows 0 only for none and 100 only for all. */
function percentage(count: number, total: number): string | number {
  const rounded = Math.round((100 * count) / total)
  if (rounded === 0 && count > 0) return '<1'
  return rounded === 100 && count < total ? '>99' : rounded
}
