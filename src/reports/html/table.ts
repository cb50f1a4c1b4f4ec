import { SEVERITIES, type Severity } from '../../model/problem.js'
import { type Content, html, jsonInScript, type Markup } from '../../support/markup.js'
import type { Language } from '../../support/message.js'
import { grouped, SEVERITY_NOUNS } from '../messages.js'
import type { Fault } from './batch-figures.js'
import { type Listing, PAGE_ROWS } from './listing.js'
import { FIELDS, type Row } from './rows.js'
import { say } from './words.js'

const HEADINGS = ['severity', 'place', 'record', 'property', 'value', 'message', 'suggestion'] as const

/**
 * The table of findings. The first page is rendered here; the script renders the rest, with its first row as template.
 */
export function findingsTable(listing: Listing, faults: readonly Fault<unknown>[], language: Language): Content {
  const rows = listing.firstPage()
  if (rows.length === 0) return undefined
  const { listed, leftOut } = listing.counts()
  const nouns = Object.fromEntries(SEVERITIES.map((severity) => [severity, SEVERITY_NOUNS[severity].one[language]]))
  const settings = {
    fields: FIELDS,
    pageRows: PAGE_ROWS,
    nouns,
    range: say('range', language),
    noMatch: say('noMatch', language),
  }
  return html`<section id="findings">
    <h2>${say('findings', language)}</h2>
    ${leftOut > 0 && html`<p class="notice">${say('leftOut', language, { count: grouped(leftOut, language) })}</p>`}
    ${filters(faults, language)}
    <nav>
      <p role="status">
        ${say('range', language, { first: 1, last: rows.length, total: grouped(listed, language) })}.
        ${listed > rows.length && say('needsScript', language)}
      </p>
      ${pager(language)}
    </nav>
    <table>
      <thead>
        <tr>
          ${HEADINGS.map((heading) => html`<th scope="col">${say(heading, language)}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${rows.map((row) => tableRow(row, nouns[row.severity]!))}
      </tbody>
    </table>
    <nav>${pager(language)}</nav>
    <script type="application/json" id="settings">
      ${jsonInScript(settings)}
    </script>
  </section>`
}

function tableRow(row: Row, severity: string): Markup {
  const text = (field: keyof Row): Markup => html`<bdi data-field="${field}">${row[field]}</bdi>`
  return html`<tr class="${row.severity}">
    <td><span data-field="severity">${severity}</span></td>
    <td>${text('position')} ${text('file')}</td>
    <td>${text('record')}</td>
    <td>${text('property')}</td>
    <td>${text('value')}</td>
    <td>${text('message')} ${text('code')}</td>
    <td>${text('suggestion')}</td>
  </tr>`
}

function filters(faults: readonly Fault<unknown>[], language: Language): Markup {
  const choice = (field: 'severity' | 'property' | 'code', nameOf = (value: string): string => value): Markup => {
    const counts = new Map<string, number>()
    for (const fault of faults) counts.set(fault[field], (counts.get(fault[field]) ?? 0) + fault.count)
    counts.delete('')
    const option = ([value, count]: [string, number]): Markup =>
      html`<option value="${value}">${nameOf(value)} (${grouped(count, language)})</option>`
    return html`<label>
      ${say(field, language)}
      <select name="${field}">
        <option value="">${say('all', language)}</option>
        ${[...counts].map(option)}
      </select>
    </label>`
  }
  return html`<form role="search" hidden>
    <label
      >${say('search', language)} <input type="search" name="text" placeholder="${say('searchHint', language)}"
    /></label>
    ${choice('severity', (severity) => SEVERITY_NOUNS[severity as Severity].other[language])} ${choice('property')}
    ${choice('code')}
  </form>`
}

function pager(language: Language): Markup {
  return html`<button type="button" data-step="-1" hidden>${say('previous', language)}</button>
    <button type="button" data-step="1" hidden>${say('next', language)}</button>`
}
