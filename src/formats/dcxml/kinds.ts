import { DC, DCTERMS } from '../../model/namespaces.js'
import { resolveIri, resolveName } from '../../vocabulary/names.js'
import { asElement } from '../../vocabulary/ontology.js'
import { isResource } from '../openaire/names.js'
import type { Tag, XmlElement } from '../xml/element.js'
import { readHeader } from '../xml/oai.js'

// Classifies XML elements as Dublin Core values, records or wrappers.

/** Local names of elements that are expected to hold a record. */
export const RECORD_NAMES: ReadonlySet<string> = new Set('record dc qualifieddc simpledc dublin_core dim'.split(' '))

const NEAR_DCMI =
  /^(?:https?:\/+)?(?:www\.)?(?:purl\.(?:oclc\.)?org\/(?:dc\/(?:element|term|qualifier)|metadata\/dublin_core)|dublincore\.org)/i
/** Namespaces that an unprefixed element inherits from an OAI wrapper by accident, and so count as no namespace. */
const WRAPPER_NAMESPACE = /^$|^https?:\/\/www\.openarchives\.org\/OAI\/[\d.]+\/(?:oai_dc\/?)?$/

/** Other metadata formats, by the local name of their root. Their `title` and `date` are not Dublin Core. */
const OTHER_FORMATS = new Map(
  Object.entries({
    mods: 'MODS',
    modsCollection: 'MODS',
    mets: 'METS',
    ead: 'EAD',
    lido: 'LIDO',
    lidoWrap: 'LIDO',
    TEI: 'TEI',
    ONIXMessage: 'ONIX',
    eprints: 'EPrints XML',
    pbcoreCollection: 'PBCore',
    pbcoreDescriptionDocument: 'PBCore',
    doi_batch: 'Crossref XML',
    Workbook: 'Excel 2003 XML',
    PubmedArticleSet: 'PubMed XML',
    codeBook: 'DDI',
    MD_Metadata: 'ISO 19139',
    vra: 'VRA Core',
    rss: 'RSS',
    html: 'HTML',
  }),
)

/** The DCMI namespace that an element is in, or was meant to be in. */
export function dcmiNamespaceOf({ namespace, name }: Tag): string | undefined {
  if (namespace === DC || namespace === DCTERMS) return namespace
  if (!NEAR_DCMI.test(namespace)) return undefined
  return /term|qualifier/i.test(namespace) || /^dct/i.test(name) ? DCTERMS : DC
}

/** Whether an element has the name of a DCMI property. */
export function isProperty(tag: Tag): boolean {
  const namespace = dcmiNamespaceOf(tag)
  return namespace !== undefined && resolveIri(namespace, tag.local).kind !== 'unknown'
}

/** The header of an OAI record, if the element is one. A list's own `header` element does not count. */
export function oaiRecordOf(element: XmlElement): ReturnType<typeof readHeader> {
  const oai = readHeader(element)
  return oai?.deleted || element.tag.local === 'record' || element.child('metadata') ? oai : undefined
}

export const hasBareName = ({ namespace }: Tag): boolean => WRAPPER_NAMESPACE.test(namespace)

export function dspaceKindOf(element: XmlElement): 'field' | 'xoai' | undefined {
  const { local } = element.tag
  if (local === 'dcvalue' || (local === 'field' && element.attribute('element') !== undefined)) return 'field'
  const xoai = local === 'element' && element.parent?.tag.local === 'metadata' && element.attribute('name')
  return xoai ? 'xoai' : undefined
}

/** Whether an element is a value by its namespace, by DSpace's markup, or as a field of OpenAIRE or DataCite. */
export function isValue(element: XmlElement): boolean {
  const { tag, children } = element
  if (dcmiNamespaceOf(tag) === undefined) return dspaceKindOf(element) !== undefined || isResource(element.parent)
  // Some files put containers in a DCMI namespace too, so the namespace alone does not make a value.
  return children.length === 0 || isProperty(tag) || !children.some(hasValues)
}

export const holdsValues = ({ children }: XmlElement): boolean => children.some(isValue)

/** Whether an element is a value or has one at any depth. */
export const hasValues = (element: XmlElement): boolean => isValue(element) || element.children.some(hasValues)

/** Whether a container describes its own resource, rather than just grouping its parent's values. */
export function namesItself(element: XmlElement): boolean {
  if (isResource(element)) return true
  return element.children.some(({ tag }) => /^(?:title|identifier)$/i.test(tag.local)) && holdsValues(element)
}

/** Whether an element holds values with no namespace, such as `title` or `autor`. */
export function holdsBareValues({ tag, children }: XmlElement): boolean {
  return children.some((child) => {
    if (child.children.length > 0 || !hasBareName(child.tag)) return false
    const meaning = resolveName(child.tag.local)
    return meaning.kind === 'term' && (RECORD_NAMES.has(tag.local) || asElement(meaning.iri) === DC + 'title')
  })
}

/** The name of the other metadata format that an element starts. */
export function otherFormatOf(element: XmlElement): string | undefined {
  const { local } = element.tag
  if (local === 'article' && element.child('front')) return 'JATS'
  if (local === 'record' && (element.child('leader') ?? element.child('datafield'))) return 'MARCXML (--from marcxml)'
  return OTHER_FORMATS.get(local)
}

export function isInOtherFormat(element: XmlElement | undefined): boolean {
  return element !== undefined && (otherFormatOf(element) !== undefined || isInOtherFormat(element.parent))
}

/** The format or the name of an element that is not Dublin Core. */
export const describeContent = (element: XmlElement): string => otherFormatOf(element) ?? `<${element.tag.name}>`
