import type { Notify } from '../../../model/diagnostic.js'
import { DckitError } from '../../../model/error.js'
import { escapeIri, isAbsoluteIri } from '../../../model/iri.js'
import { RDF } from '../../../model/namespaces.js'
import type { Problem } from '../../../model/problem.js'
import { abbreviate, type Params } from '../../../support/message.js'
import { type Attribute, XML, type XmlElement, type XmlName } from '../../xml/element.js'
import { BEYOND_RDF_11 } from '../turtle/messages.js'
import type { Grammar } from './grammar.js'
import { ATTRIBUTE_WITHOUT_NAMESPACE, IRI_MENDED, MISPLACED_ATTRIBUTE, NO_BASE } from './messages.js'
import { SYNTAX_NAMES } from './names.js'
import type { WrappedIris } from './wrapped-iris.js'

/** Documents from before 2004 write these without a prefix (RDF/XML 6.1.4). */
const UNPREFIXED = new Set(['ID', 'about', 'resource', 'parseType', 'type'])
const HOLD_IRIS = new Set(['about', 'resource', 'datatype', 'type'])
export const ITS = 'http://www.w3.org/2005/11/its'

/** Whether an attribute makes a triple term, an annotation or a text direction, none of which RDF 1.1 can hold. */
function needsRdf12({ namespace, local, value }: Attribute): boolean {
  if (namespace === ITS) return local === 'dir'
  if (namespace !== RDF) return false
  return local === 'annotation' || local === 'annotationNodeID' || (local === 'parseType' && value === 'Triple')
}

export const rdfName = (local: string): XmlName => ({ name: `rdf:${local}`, namespace: RDF, local })

export const rdfAttribute = (local: string, value: string): Attribute => ({ ...rdfName(local), value })

/** What the attributes of an element say. Their IRIs are absolute. */
export interface Attributes {
  readonly base: string
  /** Syntax attributes, such as `rdf:about`. */
  readonly syntax: readonly Attribute[]
  /** Property attributes, which abbreviate property elements. */
  readonly properties: readonly Attribute[]
}

export class AttributeReader {
  constructor(
    private readonly file: string,
    private readonly grammar: Grammar,
    private readonly wrapped: WrappedIris,
    private readonly notify: Notify,
  ) {}

  /** @param allowed the syntax attributes that this kind of element may have */
  read(element: XmlElement, outerBase: string, allowed: readonly string[]): Attributes {
    const base = this.baseOf(element, outerBase)
    const syntax: Attribute[] = []
    const properties: Attribute[] = []
    for (const attribute of element.tag.attributes) {
      const { name, namespace, local, value } = attribute
      if (local === 'version' && (namespace === RDF || namespace === ITS)) continue
      if (namespace === RDF || (namespace === '' && UNPREFIXED.has(name))) {
        const isSyntax = SYNTAX_NAMES.has(local)
        if (isSyntax && !allowed.includes(local)) {
          this.report(MISPLACED_ATTRIBUTE, element, { name, element: element.tag.name })
          continue
        }
        const read = rdfAttribute(local, HOLD_IRIS.has(local) ? this.iri(value, base, element) : value)
        // The library sees rdf:ID only if it comes before rdf:parseType.
        if (local === 'ID') syntax.unshift(read)
        else (isSyntax ? syntax : properties).push(read)
      } else if (namespace !== XML && !/^xml/i.test(name)) {
        if (namespace !== '') properties.push(attribute)
        else this.report(ATTRIBUTE_WITHOUT_NAMESPACE, element, { name: abbreviate(name), value: abbreviate(value) })
      }
    }
    return { base, syntax, properties }
  }

  /** Every element passes through here, the root too, whose `its:dir` would hold for the whole document. */
  baseOf(element: XmlElement, outerBase: string): string {
    const later = element.tag.attributes.find(needsRdf12)
    if (later !== undefined) {
      const found = `${later.name}="${abbreviate(later.value)}"`
      throw new DckitError(BEYOND_RDF_11, { found }, element.placeIn(this.file))
    }
    const written = element.attribute('base', XML)
    return written === undefined ? outerBase : this.iri(written, outerBase, element)
  }

  private iri(written: string, base: string, element: XmlElement): string {
    if (isAbsoluteIri(written)) return written
    const reference = escapeIri(this.wrapped.unwrap(written.trim()))
    if (reference !== written) {
      this.report(IRI_MENDED, element, { written: abbreviate(written, 200), iri: abbreviate(reference, 200) })
    }
    if (isAbsoluteIri(reference)) return reference
    if (base === '') throw new DckitError(NO_BASE, { iri: abbreviate(written, 200) }, element.placeIn(this.file))
    return this.grammar.resolve(reference, base)
  }

  private report(problem: Problem, element: XmlElement, params: Params): void {
    this.notify({ problem, params, place: element.placeIn(this.file) })
  }
}
