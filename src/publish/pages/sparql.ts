import { DC, DCTERMS } from '../../model/namespaces.js'
import { html } from '../../support/markup.js'
import { layout } from './layout.js'
import type { View } from './view.js'
import { wordsIn } from './words.js'

const EXAMPLE = `PREFIX dc: <${DC}>
PREFIX dcterms: <${DCTERMS}>

SELECT ?record ?title WHERE {
  ?record dc:title ?title
}
LIMIT 20`

export function sparqlPage(view: View): string {
  const words = wordsIn(view.language)
  return layout(view, {
    title: words.sparql,
    section: 'sparql',
    head: html`<script type="module" src="${view.links.file('sparql.js')}"></script>`,
    banner: html`<h1>${words.sparql}</h1>
      <p>${words.sparqlText}</p>`,
    body: html`<form class="stack" id="sparql" method="post" action="${view.links.page('sparql')}">
        <label for="query">${words.query}</label>
        <textarea id="query" name="query" rows="10" spellcheck="false" autocapitalize="off" required>
${EXAMPLE}</textarea>
        <p class="actions"><button>${words.run}</button></p>
      </form>
      <p id="status" role="status" data-working="${words.working}" data-empty="${words.noRows}"></p>
      <div id="answer" class="card" tabindex="0" hidden></div>`,
  })
}
