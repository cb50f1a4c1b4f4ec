import type { Notify } from '../../../model/diagnostic.js'
import { DckitError } from '../../../model/error.js'
import { escapeIri, isAbsoluteIri } from '../../../model/iri.js'
import type { Problem } from '../../../model/problem.js'
import {
  type BlankNode,
  type Literal,
  literal,
  type NamedNode,
  namedNode,
  type Resource,
} from '../../../model/terms.js'
import { abbreviate } from '../../../support/message.js'
import type { JsonObject } from '../../json/syntax.js'
import type { BlankNodes } from '../blank-nodes.js'
import { readLanguageTag } from '../language-tag.js'
import type { ValueLocator } from './locator.js'
import { BAD_IRI, DIRECTION_NOT_HELD, INVALID_JSON_LD, NUMBER_ROUNDED, RELATIVE_IRI } from './messages.js'
import { jsonLiteral, mayBeRounded, nativeLiteral } from './native-values.js'

/** Makes RDF terms from expanded JSON-LD. A term that RDF cannot represent is reported, and gives undefined. */
export class TermReader {
  constructor(
    private readonly blankNodes: BlankNodes,
    private readonly locator: ValueLocator,
    private readonly notify: Notify,
  ) {}

  cell(): BlankNode {
    return this.blankNodes.fresh()
  }

  subject(node: JsonObject, offset: number): Resource | undefined {
    if ('@id' in node) return this.resource(node['@id'], offset)
    const fresh = this.blankNodes.fresh()
    return '@graph' in node || '@reverse' in node ? this.blankNodes.share(fresh) : fresh
  }

  /** @param id null where the input has a word that starts with `@` */
  resource(id: unknown, offset: number): Resource | undefined {
    const text = String(id ?? '@…')
    return text.startsWith('_:') ? this.blankNodes.labelled(text.slice(2)) : this.name(text, offset)
  }

  name(iri: string, offset: number): NamedNode | undefined {
    if (isAbsoluteIri(iri)) return namedNode(iri)
    const escaped = escapeIri(iri.trim().toWellFormed())
    const suggestion = isAbsoluteIri(escaped) ? escaped : undefined
    const problem = suggestion === undefined ? RELATIVE_IRI : BAD_IRI
    const params = { iri: abbreviate(iri, 200) }
    this.notify({ problem, params, place: this.locator.place(offset), value: iri, suggestion })
    return undefined
  }

  literal(item: JsonObject, offset: number): Literal | undefined {
    const { '@value': value, '@type': type, '@language': language } = item
    if (type === '@json') return jsonLiteral(value)
    if (Array.isArray(type)) {
      const reason = 'invalid typed value: a value has one "@type" at most'
      throw new DckitError(INVALID_JSON_LD, { reason }, this.locator.place(offset))
    }
    const datatype = type === undefined ? undefined : this.name(String(type), offset)
    if (type !== undefined && datatype === undefined) return undefined
    if ('@direction' in item) this.warn(DIRECTION_NOT_HELD, offset)
    if (mayBeRounded(value)) this.warn(NUMBER_ROUNDED, offset)
    if (typeof value !== 'string') return nativeLiteral(value as number | boolean, datatype)
    if (typeof language !== 'string') return literal(value, datatype)
    const tag = this.locator.spelling(language)
    return literal(
      value,
      readLanguageTag(tag, () => this.locator.place(offset), this.notify),
    )
  }

  private warn(problem: Problem, offset: number): void {
    const place = this.locator.place(offset)
    this.notify({ problem, params: { count: 1 }, place, once: place.file })
  }
}
