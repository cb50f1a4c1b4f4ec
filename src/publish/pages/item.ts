import type { Entry } from '../../catalog/catalog.js'
import { typeNamed } from '../../catalog/search/facet-concepts.js'
import type { DcRecord } from '../../model/record.js'
import { conceptOf, withBroader } from '../../schemes/concepts.js'
import { type Content, html, type Markup } from '../../support/markup.js'
import { memoize } from '../../support/memo.js'
import { abbreviate, type Language } from '../../support/message.js'
import { picturesOf } from '../pictures/pictures.js'
import { dateLabel, typeLabel } from './labels.js'
import { linked } from './layout.js'
import { image } from './picture.js'
import { inLanguage, type Summary, summarise } from './summary.js'
import type { CatalogView } from './view.js'

const CREATORS_NAMED = 5

/** A record in a list. */
export interface Item {
  readonly markup: Markup
  /** A `cover` is the picture of a text. */
  readonly picture?: 'cover' | 'picture'
}

const isText = memoize((type) => {
  const concept = conceptOf(typeNamed(type)?.iri ?? '', 'type')
  return concept !== undefined && withBroader(concept).some(({ labels }) => labels.en === 'text')
})

export function itemOf(view: CatalogView, entry: Entry, record: DcRecord = view.catalog.record(entry)): Item {
  const summary = summarise(record, view.language, entry.title)
  const { title, abstract, type } = summary
  const { thumbnail } = picturesOf(record, entry.key, view.images)
  const markup = html`<li>
    ${thumbnail && html`<div class="thumbnail">${image(view, thumbnail, '')}</div>`}
    <h3>${linked(view.links.record(entry), inLanguage(title, abbreviate(title.value, 300)))}</h3>
    ${byline(summary, view.language)}
    ${abstract && html`<p class="abstract">${inLanguage(abstract, abbreviate(abstract.value, 220))}</p>`}
  </li>`
  return { markup, picture: thumbnail && (type && isText(type.value) ? 'cover' : 'picture') }
}

/** Whether items are best shown as a grid: nearly all have an image, and those are not nearly all covers. */
export function arePictures(items: readonly Item[]): boolean {
  const share = (test: (item: Item) => boolean): number => items.filter(test).length / items.length
  return (
    share(({ picture }) => picture !== undefined) >= 2 / 3 && share(({ picture }) => picture === 'picture') >= 1 / 4
  )
}

/** Who, when and of what type. */
export function byline({ creators, date, type }: Summary, language: Language): Content {
  const named = creators.slice(0, CREATORS_NAMED).map((name) => abbreviate(name))
  if (creators.length > CREATORS_NAMED) named.push('…')
  const parts = [
    named.length > 0 && html`<bdi>${named.join('; ')}</bdi>`,
    date !== undefined && html`<span>${dateLabel(date, language) ?? abbreviate(date)}</span>`,
    type &&
      html`<span class="badge"
        >${typeLabel(type.value, language) ?? inLanguage(type, abbreviate(type.value, 40))}</span
      >`,
  ]
  return html`<p class="byline">${parts.map((part) => [part, ' '])}</p>`
}
