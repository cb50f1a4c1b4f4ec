import { languageCode, typeNamed } from '../../catalog/search/facet-concepts.js'
import { DC, DCTERMS, OWL } from '../../model/namespaces.js'
import type { Term } from '../../model/terms.js'
import { pictureRole } from '../../records/picture-fields.js'
import { conceptOf, withBroader } from '../../schemes/concepts.js'
import { doiIri, parseDoi } from '../../schemes/doi.js'
import { isLicence } from '../../schemes/licence.js'
import { memoize } from '../../support/memo.js'
import { valueText } from '../../vocabulary/value-text.js'
import { webAddress } from '../addresses.js'
import { licenceAddress } from '../pages/labels.js'
import type { Summary } from '../pages/summary.js'
import type { Picture, Pictures } from '../pictures/pictures.js'

/** What search engines and other programs are told of a record. */
export interface Work {
  title: string
  /** The absolute address of its page. */
  url: string
  /** A class of schema.org. */
  type: string
  authors: { name?: string; iri?: string }[]
  /** A year, month or day, as W3CDTF writes it. */
  date?: string
  abstract?: string
  publisher?: string
  language?: string
  keywords: string[]
  licence?: string
  doi?: string
  isbn?: string
  issn?: string
  /** The address to cite. */
  permanent?: string
  pdf?: string
  /** An absolute address. */
  image?: string
  /** Where it appeared. */
  source: Partial<Record<SourcePart, string>>
}

export type SourcePart = 'title' | 'volume' | 'issue' | 'firstpage' | 'lastpage'

/** By the English label of a COAR type. A type that is not here takes the class of a broader one. */
const CLASSES = new Map([
  ['thesis', 'Thesis'],
  ['journal article', 'ScholarlyArticle'],
  ['conference output', 'ScholarlyArticle'],
  ['preprint', 'ScholarlyArticle'],
  ['book part', 'Chapter'],
  ['book', 'Book'],
  ['report', 'Report'],
  ['review', 'Review'],
  ['manuscript', 'Manuscript'],
  ['dataset', 'Dataset'],
  ['software', 'SoftwareSourceCode'],
  ['cartographic material', 'Map'],
  ['moving image', 'VideoObject'],
  ['image', 'ImageObject'],
  ['sound', 'AudioObject'],
  ['learning object', 'LearningResource'],
])

const classOf = memoize((type) => {
  const concept = conceptOf(typeNamed(type)?.iri ?? '', 'type')
  return concept && withBroader(concept).flatMap(({ labels }) => CLASSES.get(labels.en) ?? [])[0]
})

/** As OpenAIRE, BIBO and DSpace's local qualifiers name them. */
const SOURCE_PARTS: [SourcePart, RegExp][] = [
  ['title', /(?:citation\.?title|\.journal(?:title)?)$/i],
  ['volume', /(?:citation|[./])volume$/i],
  ['issue', /(?:citation|[./])issue$/i],
  ['firstpage', /(?:startpage|pagestart|\.spage)$/i],
  ['lastpage', /(?:endpage|pageend|\.epage)$/i],
]

/** What a property may tell, besides what its element does. */
const useOf = memoize((iri): SourcePart | 'identifier' | 'file' | 'rights' | undefined => {
  if (iri === DC + 'identifier' || /[/:#]identifier\.\w+$|\/bibo\/(?:doi|isbn|issn)/.test(iri)) return 'identifier'
  if (iri === DC + 'rights' || iri === DCTERMS + 'license' || /[/:#]rights\.\w+$|\/edm\/rights$/.test(iri))
    return 'rights'
  if (pictureRole(iri) === 'file' || iri === DCTERMS + 'hasFormat') return 'file'
  return SOURCE_PARTS.find(([, name]) => name.test(iri))?.[0]
})

const licenceOf = memoize((rights) => licenceAddress(rights) ?? (isLicence(rights) ? webAddress(rights) : undefined))

const PERSISTENT = /^https?:\/\/(?:(?:dx\.)?doi\.org|hdl\.handle\.net|purl\.org|w3id\.org|n2t\.net)\/|\/ark:/i
const PDF = /^https?:\/\/[^\s?#]+\.pdf(?:\?\S*)?$/i
const DAY = /^\d{4}(?:-\d\d){0,2}(?=$|T)/
const STANDARD_NUMBER = /^(?:urn:)?(is[bs]n)[: ]*(\d[\dX-]{7,16})$/i
const SAME_AS = OWL + 'sameAs'

/** @param root the address of the site */
export function workOf(summary: Summary, pictures: Pictures, url: string, root: string): Work {
  const { subject, texts, graph } = summary
  const absolute = (picture: Picture | undefined): string | undefined =>
    picture?.file ? root + picture.address : picture?.address
  const iriOf = (node: Term): string | undefined => {
    if (node.termType !== 'BlankNode') return webAddress(node.value)
    return webAddress(graph.outgoing(node).find(({ predicate }) => predicate.value === SAME_AS)?.object.value ?? '')
  }
  const language = texts.get(DC + 'language')?.[0]
  const work: Work = {
    title: summary.title.value,
    url,
    type: (summary.type && classOf(summary.type.value)) ?? 'CreativeWork',
    authors: summary.creatorNodes.map((node) => ({ name: valueText(node, graph)?.value, iri: iriOf(node) })),
    date: DAY.exec(summary.date ?? '')?.[0],
    abstract: summary.abstract?.value,
    publisher: texts.get(DC + 'publisher')?.[0]?.value,
    language: language && languageCode(language.value),
    keywords: texts.get(DC + 'subject')?.map(({ value }) => value) ?? [],
    image: absolute(pictures.shown),
    source: {},
  }
  const address = subject.termType === 'NamedNode' ? webAddress(subject.value) : undefined
  if (address !== undefined) readIdentifier(work, address, '')
  for (const [property, values] of texts) {
    const use = useOf(property)
    if (use === undefined) continue
    for (const { value, datatype } of values) {
      if (use === 'identifier') readIdentifier(work, value, `${property} ${datatype.value}`)
      else if (use === 'rights') work.licence ??= licenceOf(value)
      else if (use === 'file') work.pdf ??= PDF.exec(value)?.[0]
      else work.source[use] ??= value
    }
  }
  work.permanent ??= work.doi === undefined ? address : doiIri(work.doi)
  return work
}

/** @param named its property and scheme, which may say what kind of number it is */
function readIdentifier(work: Work, value: string, named: string): void {
  if (value.includes('10.')) work.doi ??= parseDoi(value)
  if (value.startsWith('http')) {
    if (PERSISTENT.test(value)) work.permanent ??= webAddress(value)
    work.pdf ??= PDF.exec(value)?.[0]
    return
  }
  const [, kind, number] =
    STANDARD_NUMBER.exec((/is[bs]n/i.exec(named)?.[0] ?? '') + value) ?? STANDARD_NUMBER.exec(value) ?? []
  if (kind !== undefined) work[kind.toLowerCase() as 'isbn' | 'issn'] ??= number
}
