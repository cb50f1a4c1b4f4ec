import { type Content, html } from '../../support/markup.js'
import { asUri } from '../addresses.js'
import type { Syntax } from '../documents.js'
import type { Links } from '../pages/view.js'
import { imageTypeOf } from '../pictures/image-file.js'
import type { Pictures } from '../pictures/pictures.js'
import type { Work } from './work.js'

// FAIR Signposting, level 1: https://signposting.org/FAIR/

export interface Signpost {
  readonly rel: string
  readonly href: string
  readonly type?: string
}

// nginx refuses an answer whose headers pass 4 kB.
const MOST_OF_A_KIND = 10
const LONGEST_HEADER = 2500

/** The links of a record's page, those that the profile requires first. @param path the record's, without an extension */
export function signposts(
  work: Work,
  pictures: Pictures,
  links: Links,
  path: string,
  syntaxes: readonly Syntax[],
): Signpost[] {
  const posts: Signpost[] = [
    { rel: 'type', href: `https://schema.org/${work.type}` },
    { rel: 'type', href: 'https://schema.org/AboutPage' },
  ]
  for (const { extension, mediaType } of syntaxes) {
    posts.push({ rel: 'describedby', href: links.file(`${path}.${extension}`), type: mediaType })
  }
  if (work.permanent !== undefined) posts.push({ rel: 'cite-as', href: asUri(work.permanent) })
  if (work.licence !== undefined) posts.push({ rel: 'license', href: asUri(work.licence) })
  if (work.pdf !== undefined) posts.push({ rel: 'item', href: asUri(work.pdf), type: 'application/pdf' })
  for (const { address, file } of pictures.full.slice(0, MOST_OF_A_KIND)) {
    const [href, type] = file ? [links.file(address), file.mediaType] : [asUri(address), imageTypeOf(address)]
    if (type !== undefined) posts.push({ rel: 'item', href, type })
  }
  for (const { iri } of work.authors.slice(0, MOST_OF_A_KIND)) if (iri) posts.push({ rel: 'author', href: asUri(iri) })
  return posts
}

/** As many of the links as a header has room for, each after a comma. */
export function linkHeader(posts: readonly Signpost[]): string {
  let header = ''
  for (const { rel, href, type } of posts) {
    const link = `, <${href}>; rel="${rel}"${type === undefined ? '' : `; type="${type}"`}`
    if (header.length + link.length <= LONGEST_HEADER) header += link
  }
  return header
}

export function linkElements(posts: readonly Signpost[]): Content {
  return posts.map(({ rel, href, type }) => html`<link rel="${rel}" href="${href}" ${type && html`type="${type}"`} />`)
}
