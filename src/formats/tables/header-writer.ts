import { DCTERMS, localNamespace, shortName, XSD } from '../../model/namespaces.js'
import { needsValueNode } from '../../records/fields.js'
import { normalizeLanguageTag } from '../../records/language-tag.js'
import { namespacesByPrefix } from '../../vocabulary/name-tables.js'
import type { Columns } from './columns.js'
import type { CellKind } from './header.js'

/** All that the values of one column have in common. */
export interface Shape {
  readonly property: string
  readonly kind: CellKind
  readonly language: string
  /** The datatype, or the vocabulary of value nodes; '' for neither. */
  readonly scheme: string
  readonly inValueNode: boolean
}

const KIND_MARKS: Record<CellKind, string> = { text: '', iri: '^^iri', labelled: '^^iri+label', json: '^^json' }

function prefixedNames(iri: string): string[] {
  if (shortName(iri) !== iri) return [shortName(iri)]
  const known = [...namespacesByPrefix()].filter(([, namespace]) => iri.startsWith(namespace))
  return known.map(([prefix, namespace]) => `${prefix}:${iri.slice(namespace.length)}`)
}

/** Chooses headers by testing readable spellings against the reader, so that the output reads back correctly. */
export class HeaderWriter {
  private readonly found = new Map<string, Map<string, string | undefined>>()
  private readonly namespace: string

  constructor(
    private readonly columns: Columns,
    base: string | undefined,
  ) {
    this.namespace = localNamespace(base)
  }

  /** A header always exists for `json`, and for `iri` without a language. */
  headerFor(shape: Shape): string | undefined {
    const { property, kind, language, scheme, inValueNode } = shape
    const headers = this.found.get(property) ?? this.found.set(property, new Map()).get(property)!
    const key = kind === 'text' && scheme === '' ? language : `${kind} ${language} ${scheme} ${inValueNode}`
    if (!headers.has(key)) headers.set(key, this.search(shape))
    return headers.get(key)
  }

  private search(shape: Shape): string | undefined {
    const language = shape.language === '' ? '' : `[${normalizeLanguageTag(shape.language)}]`
    const marks = this.schemeMarks(shape.scheme).map((scheme) => language + scheme + KIND_MARKS[shape.kind])
    const candidates = this.names(shape.property).flatMap((name) => marks.map((mark) => name + mark))
    return candidates.find((header) => this.readsAs(header, shape))
  }

  private names(property: string): string[] {
    const local = this.localName(property)
    if (local === undefined) return [...prefixedNames(property), `<${property}>`]
    const dotted = local.includes('.') ? [`dc.${local}`] : []
    return [...dotted, `local:${local}`, `<${property}>`]
  }

  private schemeMarks(scheme: string): string[] {
    if (scheme === '') return ['']
    const dcmi = scheme.startsWith(DCTERMS) ? scheme.slice(DCTERMS.length) : undefined
    const name = dcmi ?? this.localName(scheme) ?? (scheme.startsWith(XSD) ? shortName(scheme) : `<${scheme}>`)
    return [...(dcmi === undefined ? [] : [`[${dcmi}]`]), `^^${name}`, `^^<${scheme}>`]
  }

  private localName(iri: string): string | undefined {
    return iri.startsWith(this.namespace) ? iri.slice(this.namespace.length) : undefined
  }

  private readsAs(header: string, shape: Shape): boolean {
    const { field, kind, role } = this.columns.named(header)
    const language = normalizeLanguageTag(field.language ?? '')
    const scheme = field.scheme ? this.columns.fields.scheme(field.scheme) : undefined
    const inValueNode = needsValueNode(scheme?.kind, language ?? '')
    return (
      role !== 'subject' &&
      kind === shape.kind &&
      field.predicate.value === shape.property &&
      language?.toLowerCase() === shape.language.toLowerCase() &&
      (scheme?.iri.value ?? '') === shape.scheme &&
      inValueNode === shape.inValueNode &&
      (inValueNode || scheme === undefined || language === '')
    )
  }
}
