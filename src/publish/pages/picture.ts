import { type Content, html } from '../../support/markup.js'
import type { Picture, Pictures } from '../pictures/pictures.js'
import type { View } from './view.js'
import { phrase, wordsIn } from './words.js'

/** How every image from another host begins. A user's text cannot imitate it, since its `<` is escaped. */
const REMOTE_IMAGE = '<img referrerpolicy='

/** No inline scripts or styles, and nothing from other hosts. */
export const PAGE_POLICY =
  "default-src 'none'; style-src 'self'; script-src 'self'; img-src 'self'; font-src 'self'; connect-src 'self'; " +
  "frame-src 'self'; form-action 'self'; base-uri 'none'"

/** It names no host, because the addresses of images often redirect to another. */
export const PICTURE_POLICY = PAGE_POLICY.replace("img-src 'self'", "img-src 'self' https: http:")

/** The Content Security Policy for some markup. Only a page that shows an item's remote image may load one. */
export const policyFor = (markup: string | Buffer): string =>
  markup.includes(REMOTE_IMAGE) ? PICTURE_POLICY : PAGE_POLICY

const addressOf = ({ links }: View, { address, file }: Picture): string => (file ? links.file(address) : address)

export function image(view: View, picture: Picture, alt: string, loading: 'lazy' | 'eager' = 'lazy'): Content {
  const attributes = html`src="${addressOf(view, picture)}" alt="${alt}" loading="${loading}"`
  return picture.file ? html`<img ${attributes} />` : html`<img referrerpolicy="no-referrer" ${attributes} />`
}

/** The pictures on a record's page, each a link to its original. */
export function figure(view: View, { shown, full, description }: Pictures, title: string): Content {
  if (shown === undefined) return undefined
  const others = full.slice(1).map((picture, index) => {
    const alt = phrase('imageOf', view.language, { number: index + 2, count: full.length })
    return html`<a href="${addressOf(view, picture)}">${image(view, picture, alt)}</a>`
  })
  return html`<figure class="picture">
    ${image(view, shown, description ?? title, 'eager')}
    ${others.length > 0 && html`<div class="more-pictures">${others}</div>`}
    <figcaption><a href="${addressOf(view, full[0] ?? shown)}">${wordsIn(view.language).fullImage}</a></figcaption>
  </figure>`
}
