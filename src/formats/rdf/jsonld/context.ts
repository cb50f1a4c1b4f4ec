import type { ActiveContext, JsonLdEvent, Options, TermDefinition } from 'jsonld/lib/context.js'
import jsonldParts from '../../../platform/packages/jsonld-parts.cjs'
import type { Prefixes } from '../../../model/namespaces.js'
import { isJsonObject, type JsonObject } from '../../json/syntax.js'
import { contextPrefixes } from './compact-iris.js'
import type { ContextLoader } from './context-loader.js'

const { contexts, ContextResolver, expansion } = jsonldParts()

/** The jsonld package caches every context, and each record may bring a new one, so the cache is limited. */
const REMEMBERED_CONTEXTS = 1000

/** What a key stands for. */
interface Meaning {
  /** An IRI or a keyword. */
  readonly iri: string
  /** Set if the key's strings are IRIs: whether they resolve against `@vocab` or only against the base. */
  readonly refers?: 'vocabulary' | 'base'
  /** Set if it holds an object whose keys are language tags, or other indexes. */
  readonly map?: 'language' | 'index'
  /** Whether it is an alias of `@nest` with a context of its own, which the package does not apply. */
  readonly nestsContext: boolean
}

/** State shared by all the contexts of one document. */
class Processing {
  readonly known = new WeakMap<ActiveContext, Context>()
  private readonly sharedCache = new Map<string, unknown>()
  private resolver = new ContextResolver({ sharedCache: this.sharedCache })

  constructor(
    readonly base: string,
    private readonly documentLoader: ContextLoader,
  ) {}

  options(hear?: (event: JsonLdEvent) => void): Options {
    const { base, documentLoader, sharedCache } = this
    if (sharedCache.size > REMEMBERED_CONTEXTS) {
      sharedCache.clear()
      this.resolver = new ContextResolver({ sharedCache })
    }
    return { base, documentLoader, contextResolver: this.resolver, eventHandler: hear && [({ event }) => hear(event)] }
  }
}

/** A processed JSON-LD context. Its methods throw the errors of the jsonld package. */
export class Context {
  private readonly meanings = new Map<string, Meaning>()
  private declared: Prefixes | undefined

  private constructor(
    private readonly active: ActiveContext,
    private readonly processing: Processing,
  ) {}

  static empty(base: string, loader: ContextLoader): Context {
    return new Context(contexts.getInitialContext({}), new Processing(base, loader))
  }

  get prefixes(): Prefixes {
    if (this.declared !== undefined) return this.declared
    const terms = [...this.active.mappings].filter(([, definition]) => definition?._prefix && definition['@id'])
    return (this.declared = contextPrefixes(Object.fromEntries(terms.map(([name, term]) => [name, term!['@id']!]))))
  }

  /** Whether it also holds for nested nodes. */
  get propagates(): boolean {
    return !this.active.previousContext
  }

  /** The context for the keys of a node: this one, with the node's own and those of its types. */
  async within(node: unknown): Promise<Context> {
    if (!isJsonObject(node)) return this
    const own = '@context' in node ? await this.extend(node['@context'], true) : this
    let context = own
    for (const key of Object.keys(node).filter((key) => own.meaning(key).iri === '@type')) {
      for (const type of [node[key]].flat().sort()) {
        const scoped = own.active.mappings.get(type as string)?.['@context']
        if (scoped !== undefined) context = await context.extend(scoped, false)
      }
    }
    return context
  }

  /** The nodes that a value at the top of a document, or in a `@graph`, expands to. */
  async expand(element: unknown, hear: (event: JsonLdEvent) => void): Promise<JsonObject[]> {
    const expanded = await expansion.expand({ activeCtx: this.active, element, options: this.processing.options(hear) })
    return [expanded].flat().filter(isJsonObject)
  }

  meaning(key: string): Meaning {
    let meaning = this.meanings.get(key)
    if (meaning !== undefined) return meaning
    const iri = this.expandIri(key, { vocab: true }) ?? key
    const { '@type': type, '@container': container = [], '@context': scoped } = this.definition(key) ?? {}
    const indexed = container.some((kind) => ['@index', '@id', '@type'].includes(kind))
    meaning = {
      iri,
      refers:
        iri === '@type' || type === '@vocab' ? 'vocabulary' : iri === '@id' || type === '@id' ? 'base' : undefined,
      map: container.includes('@language') ? 'language' : indexed ? 'index' : undefined,
      nestsContext: iri === '@nest' && scoped !== undefined,
    }
    // Limit the cache: the keys of an index map are data, so there may be any number of them.
    if (this.meanings.size < 10_000) this.meanings.set(key, meaning)
    return meaning
  }

  /** Expands a string value as JSON-LD expansion would. */
  expandString(text: string, { refers }: Meaning): string {
    if (refers === undefined) return text
    return this.expandIri(text, { vocab: refers === 'vocabulary', base: true }) ?? text
  }

  expandIri(text: string, relativeTo: { vocab: boolean; base?: boolean }): string | undefined {
    return contexts.expandIri(this.active, text, relativeTo, this.processing) ?? undefined
  }

  definition(key: string): TermDefinition | undefined {
    return this.active.mappings.get(key) ?? undefined
  }

  /** The language or direction of a key's strings. */
  setting(key: string, name: '@language' | '@direction'): string | null {
    return contexts.getContextValue(this.active, key, name)
  }

  private async extend(localCtx: unknown, propagate: boolean): Promise<Context> {
    const { processing } = this
    const active = await contexts.process({
      activeCtx: this.active,
      localCtx,
      propagate,
      options: processing.options(),
    })
    if (!processing.known.has(active)) processing.known.set(active, new Context(active, processing))
    return processing.known.get(active)!
  }
}
