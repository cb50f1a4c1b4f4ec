import { type Content, html } from '../../support/markup.js'
import type { Work } from './work.js'

const PUBLISHER_TAGS: Record<string, string> = {
  Thesis: 'dissertation_institution',
  Report: 'technical_report_institution',
}

const tag = (name: string, value: string | undefined): Content =>
  value && html`<meta name="citation_${name}" content="${value}" />`

/** The tags that Google Scholar and reference managers read. */
export function citationTags(work: Work): Content {
  const { source } = work
  return [
    tag('title', work.title),
    work.authors.map(({ name }) => tag('author', name)),
    // Scholar takes a whole date or a year.
    tag('publication_date', work.date?.length === 10 ? work.date.replaceAll('-', '/') : work.date?.slice(0, 4)),
    tag(PUBLISHER_TAGS[work.type] ?? 'publisher', work.publisher),
    tag(work.type === 'Chapter' ? 'inbook_title' : 'journal_title', source.title),
    tag('volume', source.volume),
    tag('issue', source.issue),
    tag('firstpage', source.firstpage),
    tag('lastpage', source.lastpage),
    tag('doi', work.doi),
    tag('isbn', work.isbn),
    tag('issn', work.issn),
    tag('language', work.language),
    tag('keywords', work.keywords.join('; ')),
    tag('abstract_html_url', work.url),
    tag('pdf_url', work.pdf),
  ]
}
