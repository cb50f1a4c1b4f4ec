import { type Content, html } from '../../support/markup.js'
import { siteRoot } from '../addresses.js'
import type { CatalogView, View } from '../pages/view.js'
import type { Work } from './work.js'

const LONGEST_DESCRIPTION = 200

/** With three dots, since one character outside Latin-1 makes V8 hold the whole page in two bytes a character. */
const shortened = (text: string): string =>
  text.length > LONGEST_DESCRIPTION ? `${text.slice(0, LONGEST_DESCRIPTION).replace(/[\ud800-\udbff]$/, '')}...` : text

const tag = (name: string, value: string | undefined): Content =>
  value && html`<meta property="og:${name}" content="${value}" />`

/** What a social network shows for a link to a page. */
export function openGraph(view: View, page: Partial<Work>, type = 'article'): Content {
  return [
    tag('type', type),
    tag('site_name', view.name),
    tag('title', page.title),
    tag('description', page.abstract && shortened(page.abstract)),
    tag('url', page.url),
    tag('image', page.image),
  ]
}

export function homeTags(view: CatalogView): Content {
  const { logo, intro } = view.branding
  const url = siteRoot(view.base)
  const abstract = intro?.firstParagraph
  return [
    abstract && html`<meta name="description" content="${shortened(abstract)}" />`,
    openGraph(view, { title: view.name, abstract, url, image: url && logo && url + logo.path }, 'website'),
  ]
}
