import { isAbsoluteIri } from '../../../model/iri.js'
import { RDF_TYPE } from '../../../model/namespaces.js'
import { NamedNode } from '../../../model/terms.js'
import { detach } from '../../../support/detach.js'
import { memoize } from '../../../support/memo.js'
import { isLanguageTag } from '../literals.js'
import { unusual } from '../unusual.js'
import type { Context } from './context.js'
import type { ValueLocator } from './locator.js'

/** What a key stands for, and how its strings are read. */
export interface PlainTerm {
  readonly key: string
  /** Such as `@id`; empty for a property. */
  readonly keyword: string
  readonly predicate: NamedNode
  readonly refers: 'vocabulary' | 'base' | undefined
  readonly datatype: NamedNode | undefined
  readonly language: string
  readonly container: '@list' | '@language' | undefined
}

const KEYWORDS = new Set(['@id', '@type', '@value', '@language', '@list'])
const CONTAINERS = new Set(['@set', '@list', '@language'])
/** No context changes an IRI that has an authority. */
const WEB_ADDRESS = /^https?:\/\//

/** What the jsonld package has made of a context, worked out once for each key. It gives up at anything unusual. */
export class PlainTerms {
  /**
   * @param locator knows how the context spells its language tags
   * @param isInItem whether the context stands in the item, so that its spellings come first
   */
  constructor(
    private readonly context: Context,
    private readonly locator: ValueLocator,
    private readonly isInItem = false,
  ) {}

  readonly term = orUnusual((key) => this.define(key))
  /** A class, or another value that is read against the vocabulary. */
  readonly word = orUnusual((text) =>
    this.context.definition(text)?.['@context'] === undefined ? this.expand(text, true) : undefined,
  )
  readonly datatype = orUnusual((text) => nameOf(this.word(text)))

  reference(text: string): string {
    return WEB_ADDRESS.test(text) ? text : (this.expand(text, false) ?? unusual())
  }

  /** Whether a tag in an item would not come out as it is written. */
  respells(tag: string): boolean {
    return this.isInItem && (this.locator.ownSpelling(tag.toLowerCase()) ?? tag) !== tag
  }

  private expand(text: string, vocab: boolean): string | undefined {
    return this.context.expandIri(text, { vocab, base: true })
  }

  private define(key: string): PlainTerm | undefined {
    const { context } = this
    const iri = context.expandIri(key, { vocab: true }) ?? ''
    const { '@type': type, '@container': containers = [], '@context': scoped, reverse } = context.definition(key) ?? {}
    const isKeyword = KEYWORDS.has(iri)
    const predicate = isKeyword ? RDF_TYPE : nameOf(iri)
    const container = containers.find((kind) => kind !== '@set') as PlainTerm['container']
    const { refers } = context.meaning(key)
    const datatype = type === undefined || refers !== undefined ? undefined : nameOf(type)
    const tag = context.setting(key, '@language')
    const language = tag === null ? '' : this.locator.spelling(tag)
    const isUsual =
      scoped === undefined &&
      !reverse &&
      context.setting(key, '@direction') === null &&
      containers.every((kind) => CONTAINERS.has(kind)) &&
      (container === undefined || !isKeyword) &&
      (type === undefined || (refers ?? datatype) !== undefined) &&
      (tag === null || isLanguageTag(language))
    if (!isUsual || predicate === undefined) return undefined
    return { key, keyword: isKeyword ? iri : '', predicate, refers, datatype, language, container }
  }
}

/** The package takes no IRI with white space of any kind. */
const nameOf = (iri: string): NamedNode | undefined =>
  isAbsoluteIri(iri) && !/\s/.test(iri) ? new NamedNode(detach(iri)) : undefined

function orUnusual<Answer>(workOut: (text: string) => Answer | undefined): (text: string) => Answer {
  const remembered = memoize(workOut)
  return (text) => remembered(text) ?? unusual()
}
