import type { Entry } from '../../catalog/catalog.js'
import { metaTags } from '../../formats/html/tags.js'
import type { DcRecord } from '../../model/record.js'
import { type Content, html, raw } from '../../support/markup.js'
import { abbreviate } from '../../support/message.js'
import { RECORD_FOLDER } from '../addresses.js'
import type { Syntax } from '../documents.js'
import { FieldList, webAddress } from './fields.js'
import { layout, linked } from './layout.js'
import { inLanguage, type Summary, summarise, typeName } from './summary.js'
import type { CatalogView, View } from './view.js'
import { wordsIn } from './words.js'

const CREATORS_NAMED = 5

export interface RecordPage {
  entry: Entry
  record: DcRecord
  /** The record as a JSON-LD document. */
  jsonLd: Buffer | undefined
  syntaxes: readonly Syntax[]
  /** The query that asked for dumb-down, such as `?dumb-down=true`; else empty. */
  dumbDown: string
  canonical?: string
}

export function recordPage(view: CatalogView, page: RecordPage): string {
  const { entry, record, jsonLd, dumbDown, canonical } = page
  const words = wordsIn(view.language)
  const summary = summarise(record, view.language, entry.title)
  const path = RECORD_FOLDER + entry.key
  const address =
    entry.subject !== undefined &&
    html`<h2>${words.identifiedBy}</h2>
      <p>${linked(webAddress(entry.subject), entry.subject)}</p>`
  return layout(view, {
    title: abbreviate(summary.title.value, 200),
    section: 'records',
    head: [
      canonical !== undefined && html`<link rel="canonical" href="${canonical}" />`,
      alternates(view, path, page.syntaxes, dumbDown),
      // Ignore what meta tags cannot express: the embedded JSON-LD has it.
      raw(metaTags(record, () => {})),
      jsonLd && raw(`<script type="application/ld+json">${jsonLd.toString().replaceAll('<', '\\u003c')}</script>`),
    ],
    banner: html`<h1>${inLanguage(summary.title, abbreviate(summary.title.value, 500))}</h1>
      ${byline(summary)}`,
    body: html`<div class="record">
      <article>${formSwitch(view, dumbDown !== '')}${new FieldList(record, view).render()}</article>
      <aside class="card">
        ${address}
        <h2>${words.download}</h2>
        ${downloads(view, path, page.syntaxes, dumbDown)}
      </aside>
    </div>`,
  })
}

/** Who, when and of what type. */
export function byline({ creators, date, type }: Summary): Content {
  const named = creators.slice(0, CREATORS_NAMED).map((name) => abbreviate(name))
  if (creators.length > CREATORS_NAMED) named.push('…')
  const parts = [
    named.length > 0 && html`<bdi>${named.join('; ')}</bdi>`,
    date !== undefined && html`<span>${abbreviate(date)}</span>`,
    type && html`<span class="badge">${inLanguage(type, abbreviate(typeName(type.value), 40))}</span>`,
  ]
  return html`<p class="byline">${parts.map((part) => [part, ' '])}</p>`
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
