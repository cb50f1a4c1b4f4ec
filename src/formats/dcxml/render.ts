import type { Notify } from '../../model/diagnostic.js'
import { DC, DCTERMS } from '../../model/namespaces.js'
import type { DcRecord } from '../../model/record.js'
import { XSI } from '../xml/element.js'
import { escapeText } from '../xml/escape.js'
import { type FlatValue, flatten } from './flatten.js'

/** What ListMetadataFormats says about a format. */
export interface MetadataFormat {
  readonly namespace: string
  readonly schema: string
}

export const OAI_DC_FORMAT: MetadataFormat = {
  namespace: 'http://www.openarchives.org/OAI/2.0/oai_dc/',
  schema: 'http://www.openarchives.org/OAI/2.0/oai_dc.xsd',
}

/** OAI-PMH requires a namespace, and DCMI's container has none. This one is OCLC's, as served by CONTENTdm. */
export const QDC_FORMAT: MetadataFormat = {
  namespace: 'http://worldcat.org/xmlschemas/qdc-1.0/',
  schema: 'http://worldcat.org/xmlschemas/qdc/1.0/qdc-1.0.xsd',
}

/** The element around one record's values. */
export interface Container {
  readonly name: string
  readonly attributes: string
}

const SIMPLE = `xmlns:dc="${DC}" xmlns:xsi="${XSI}"`
const QUALIFIED = `xmlns:dc="${DC}" xmlns:dcterms="${DCTERMS}" xmlns:xsi="${XSI}"`

export const OAI_DC: Container = inNamespace('oai_dc', 'dc', OAI_DC_FORMAT, SIMPLE)
const OAI_QDC = inNamespace('oai_qdc', 'qualifieddc', QDC_FORMAT, QUALIFIED)
export const QUALIFIED_DC: Container = {
  name: 'qualifieddc',
  attributes: `${QUALIFIED} xsi:noNamespaceSchemaLocation="http://dublincore.org/schemas/xmls/qdc/2008/02/11/qualifieddc.xsd"`,
}

/** A record that has been dumbed down, as the metadata of an OAI-PMH record. */
export function renderOaiDc(record: DcRecord, notify: Notify): string {
  return renderContainer(OAI_DC, flatten(record, false, notify).map(renderValue))
}

/** A record in qualified Dublin Core, as the metadata of an OAI-PMH record. */
export function renderQdc(record: DcRecord, notify: Notify): string {
  return renderContainer(OAI_QDC, flatten(record, true, notify).map(renderValue))
}

export function renderContainer({ name, attributes }: Container, lines: readonly string[], indent = ''): string {
  let text = `${indent}<${name} ${attributes}>\n`
  for (const line of lines) text += `${indent}  ${line}\n`
  return `${text}${indent}</${name}>`
}

export function renderValue({ property, text, language, scheme }: FlatValue): string {
  const name = prefixed(property)
  const type = scheme === undefined ? '' : ` xsi:type="${prefixed(scheme)}"`
  return `<${name}${type}${language === '' ? '' : ` xml:lang="${language}"`}>${escapeText(text)}</${name}>`
}

function prefixed(iri: string): string {
  return iri.startsWith(DC) ? `dc:${iri.slice(DC.length)}` : `dcterms:${iri.slice(DCTERMS.length)}`
}

export function inNamespace(
  prefix: string,
  local: string,
  { namespace, schema }: MetadataFormat,
  others: string,
): Container {
  const attributes = `xmlns:${prefix}="${namespace}" ${others} xsi:schemaLocation="${namespace} ${schema}"`
  return { name: `${prefix}:${local}`, attributes }
}
