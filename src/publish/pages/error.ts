import { html } from '../../support/markup.js'
import { bare, layout, linked } from './layout.js'
import type { View } from './view.js'
import { wordsIn } from './words.js'

export function errorPage(view: View, status: number, message: string): string {
  return layout(view, {
    title: String(status),
    body: html`<div class="error">
      <h1><span>${status}</span> ${message}</h1>
      <p class="pills">${linked(view.links.page(''), wordsIn(view.language).home)}</p>
    </div>`,
  })
}

/** A notice shown in place of a report, inside the page that requested it. */
export function noticePage(view: View, message: string): string {
  const { notChecked } = wordsIn(view.language)
  const body = html`<main class="notice">
    <h1>${notChecked}</h1>
    <p>${message}</p>
  </main>`
  return bare(view, notChecked, undefined, body)
}
