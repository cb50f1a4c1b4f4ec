import { counted, grouped, RECORDS } from '../../reports/messages.js'
import { type Content, html } from '../../support/markup.js'
import { DUMP_SYNTAXES, RDF_SYNTAXES } from '../documents.js'
import { layout, linked } from './layout.js'
import { alternates, downloads } from './record.js'
import type { CatalogView } from './view.js'
import { phrase, wordsIn } from './words.js'

const OAI_REQUESTS = ['Identify', 'ListSets', 'ListRecords&metadataPrefix=oai_dc']

/** The ways in which programs can get the records. */
export function aboutPage(view: CatalogView): string {
  const { language, links } = view
  const words = wordsIn(language)
  const { records, triples, modified } = view.catalog.info()
  const intro = phrase('aboutIntro', language, {
    records: counted(records, RECORDS, language),
    triples: grouped(triples, language),
    date: modified.slice(0, 'YYYY-MM-DD'.length),
  })
  const verbs = OAI_REQUESTS.map((request) => linked(links.file(`oai?verb=${request}`), request.split('&')[0]))
  const cards = [
    card(words.dump, words.dumpText, downloads(view, 'dump', DUMP_SYNTAXES)),
    card(words.dataset, words.datasetText, downloads(view, 'about', RDF_SYNTAXES)),
    view.mode === 'server' && [
      card('OAI-PMH', words.oaiText, html`<p class="pills">${verbs}</p>`),
      card(words.sparql, words.sparqlText, html`<p class="pills">${linked(links.page('sparql'), words.query)}</p>`),
    ],
  ]
  return layout(view, {
    title: words.about,
    section: 'about',
    head: alternates(view, 'about', RDF_SYNTAXES),
    banner: html`<h1>${words.about}</h1>
      <p>${intro}</p>`,
    body: html`<div class="ways">${cards}</div>`,
  })
}

function card(title: string, text: string, links: Content): Content {
  return html`<section class="card">
    <h2>${title}</h2>
    <p>${text}</p>
    ${links}
  </section>`
}
