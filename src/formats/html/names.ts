import { isAbsoluteIri } from '../../model/iri.js'
import { COMMON_PREFIXES, DC, DCTERMS } from '../../model/namespaces.js'
import type { Origin } from '../../model/place.js'
import type { Field, Fields } from '../../records/fields.js'

/** The attribute that marks a `template` element as one record of a multi-record page. */
export const RECORD_MARK = 'data-dublin-core'

const ASSUMED: Readonly<Record<string, string>> = { dc: DC, dcterms: DCTERMS, dct: DCTERMS }
/** Pages often declare the address of DCMI's documentation, or mistype its namespace. */
const DCMI_ADDRESS = /^https?:\/\/(?:www\.)?(?:dublincore\.org|purl\.(?:oclc\.)?org\/(?:dc\b|metadata\/dublin_core))/i
const PREFIXED = /^([^.:]+)[.:](.+)$/s

/** Resolves the `name` and `rel` values of one page, using the prefixes that it declares. */
export class MetaNames {
  private readonly namespaces = new Map(Object.entries(ASSUMED))

  constructor(
    private readonly fields: Fields,
    private readonly origin: Origin,
    /** Shared between the records of a page, so that each name is worked out once. */
    private readonly known = new Map<string, Field>(),
  ) {}

  /** Registers a `<link rel="schema.PREFIX" href="NAMESPACE">`. */
  declare(prefix: string, namespace: string): void {
    const key = prefix.toLowerCase()
    if (!isAbsoluteIri(namespace)) return
    const astray = DCMI_ADDRESS.test(namespace) && !Object.values(COMMON_PREFIXES).includes(namespace)
    if (!astray) this.namespaces.set(key, namespace)
    else if (!this.namespaces.has(key)) this.namespaces.set(key, /terms|qualifiers/i.test(namespace) ? DCTERMS : DC)
  }

  /** The field that a `name` or a `rel` token stands for; none if its prefix is not known. */
  field(written: string): Field | undefined {
    const [namespace, name] = this.split(written) ?? []
    if (namespace === undefined) return undefined
    const key = `${namespace} ${written}`
    if (!this.known.has(key)) this.known.set(key, this.interpret(namespace, name!, written))
    return this.known.get(key)
  }

  /** A `scheme` attribute as `Fields.scheme` takes it. */
  scheme(written: string): string {
    const [namespace, name] = this.split(written) ?? []
    if (namespace === undefined) return written
    return namespace === DC || namespace === DCTERMS ? name! : namespace + name
  }

  private split(written: string): [namespace: string, name: string] | undefined {
    const [, prefix = '', name] = PREFIXED.exec(written) ?? []
    const namespace = this.namespaces.get(prefix.toLowerCase())
    return namespace === undefined ? undefined : [namespace, name!]
  }

  private interpret(namespace: string, name: string, written: string): Field {
    const { fields, origin } = this
    if (namespace !== DC && namespace !== DCTERMS) return fields.byIri(namespace, name, written, origin)
    return fields.byName(`${namespace === DC ? 'dc' : 'dcterms'}.${name}`, origin, { written })
  }
}
