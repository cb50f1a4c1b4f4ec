import { doiIri } from '../../schemes/doi.js'
import { type Content, html, jsonInScript } from '../../support/markup.js'
import type { Work } from './work.js'

const unlessEmpty = <Member>(list: Member[]): Member[] | undefined => (list.length > 0 ? list : undefined)

/** The record in schema.org's terms, for search engines. */
export function schemaOrg(work: Work): Content {
  const description = {
    '@context': 'https://schema.org',
    '@type': work.type,
    '@id': work.permanent,
    name: work.title,
    url: work.url,
    // Dublin Core does not say whether a creator is a person, so only an inverted name is taken for one.
    author: unlessEmpty(
      work.authors.map(({ name, iri }) => ({ '@type': name?.includes(', ') ? 'Person' : undefined, '@id': iri, name })),
    ),
    datePublished: work.date,
    description: work.abstract,
    publisher: work.publisher && { '@type': 'Organization', name: work.publisher },
    inLanguage: work.language,
    keywords: unlessEmpty(work.keywords),
    license: work.licence,
    identifier: work.doi && doiIri(work.doi),
    image: work.image,
    contentUrl: work.type === 'ImageObject' ? work.image : undefined,
    encoding: work.pdf && { '@type': 'MediaObject', contentUrl: work.pdf, encodingFormat: 'application/pdf' },
  }
  // prettier-ignore
  return html`<script type="application/ld+json">${jsonInScript(description)}</script>`
}
