import type { Entry } from '../../catalog/catalog.js'
import { metaTags } from '../../formats/html/tags.js'
import type { DcRecord } from '../../model/record.js'
import { foldCreatorList } from '../../records/creator-list.js'
import { type Content, html, raw } from '../../support/markup.js'
import { abbreviate } from '../../support/message.js'
import { RECORD_FOLDER, webAddress } from '../addresses.js'
import { citationTags } from '../discovery/citation.js'
import { openGraph } from '../discovery/open-graph.js'
import { schemaOrg } from '../discovery/schema-org.js'
import { linkElements, type Signpost, signposts } from '../discovery/signposting.js'
import { workOf } from '../discovery/work.js'
import type { Syntax } from '../documents.js'
import { picturesOf } from '../pictures/pictures.js'
import { FieldList } from './fields.js'
import { byline } from './item.js'
import { layout, linked } from './layout.js'
import { figure } from './picture.js'
import { inLanguage, summarise } from './summary.js'
import type { CatalogView, View } from './view.js'
import { wordsIn } from './words.js'

export interface RecordPage {
  entry: Entry
  record: DcRecord
  /** The record as a JSON-LD document. */
  jsonLd: Buffer | undefined
  syntaxes: readonly Syntax[]
  /** The query that asked for dumb-down, such as `?dumb-down=true`; else empty. */
  dumbDown: string
  canonical?: string
  /** The address of the site. */
  root: string
}

/** The page, and the links that a server sends with it. */
export function recordPage(view: CatalogView, page: RecordPage): { markup: string; links: Signpost[] } {
  const { entry, record, jsonLd, dumbDown, canonical } = page
  const words = wordsIn(view.language)
  const summary = summarise(record, view.language, entry.title)
  const path = RECORD_FOLDER + entry.key
  const pictures = picturesOf(record, entry.key, view.images)
  const work = workOf(summary, pictures, canonical ?? page.root + path, page.root)
  const links = signposts(work, pictures, view.links, path, page.syntaxes)
  const { creatorList } = foldCreatorList(record)
  const shownOtherwise = creatorList === undefined ? pictures.used : [...pictures.used, creatorList]
  const address =
    entry.subject !== undefined &&
    html`<h2>${words.identifiedBy}</h2>
      <p>${linked(webAddress(entry.subject), entry.subject)}</p>`
  const markup = layout(view, {
    title: abbreviate(summary.title.value, 200),
    section: 'records',
    head: [
      canonical !== undefined && html`<link rel="canonical" href="${canonical}" />`,
      alternates(view, path, page.syntaxes, dumbDown),
      // Ignore what meta tags cannot express: the embedded JSON-LD has it.
      raw(metaTags(record, () => {})),
      jsonLd && raw(`<script type="application/ld+json">${jsonLd.toString().replaceAll('<', '\\u003c')}</script>`),
      citationTags(work),
      openGraph(view, work),
      schemaOrg(work),
      view.mode === 'static' && linkElements(links),
    ],
    banner: html`<h1>${inLanguage(summary.title, abbreviate(summary.title.value, 500))}</h1>
      ${byline(summary, view.language)}`,
    body: html`<div class="record">
      <article>
        ${figure(view, pictures, abbreviate(summary.title.value, 200))}${formSwitch(view, dumbDown !== '')}${new FieldList(record, view, summary.graph).render(shownOtherwise)}
      </article>
      <aside class="card">
        ${address}
        <h2>${words.download}</h2>
        ${downloads(view, path, page.syntaxes, dumbDown)}
      </aside>
    </div>`,
  })
  return { markup, links }
}

/** For a page's head: the same thing in other syntaxes. */
export function alternates({ links }: View, path: string, syntaxes: readonly Syntax[], query = ''): Content {
  return syntaxes.map(({ extension, mediaType }) => {
    return html`<link rel="alternate" type="${mediaType}" href="${links.file(`${path}.${extension}${query}`)}" />`
  })
}

export function downloads({ links }: View, path: string, syntaxes: readonly Syntax[], query = ''): Content {
  const buttons = syntaxes.map(({ extension, label }) => linked(links.file(`${path}.${extension}${query}`), label))
  return html`<p class="pills">${buttons}</p>`
}

function formSwitch({ links, language }: View, simple: boolean): Content {
  if (links.variant === undefined) return undefined
  const words = wordsIn(language)
  const current = html`aria-current="true"`
  return html`<p class="tabs">
    <a href="${links.variant('dumb-down', undefined)}" ${!simple && current}>${words.fullRecord}</a>
    <a href="${links.variant('dumb-down', 'true')}" rel="nofollow" ${simple && current}>${words.simpleRecord}</a>
  </p>`
}
