// The modules of the jsonld package that dckit uses directly. Unlike its entry point, they expand many nodes under one
// processed context, and load no HTTP client.
declare module 'jsonld/lib/context.js' {
  export interface TermDefinition {
    readonly '@id'?: string | null
    readonly '@type'?: string
    readonly '@container'?: readonly string[]
    readonly '@context'?: unknown
    readonly reverse?: boolean
    readonly _prefix?: boolean
  }

  export interface ActiveContext {
    readonly mappings: ReadonlyMap<string, TermDefinition | null>
    readonly previousContext?: ActiveContext | null
  }

  export interface JsonLdEvent {
    readonly code: string
    readonly details: { readonly property?: string; readonly value?: unknown }
  }

  export interface Options {
    readonly base: string
    readonly documentLoader: (url: string) => Promise<unknown>
    readonly contextResolver: object
    readonly eventHandler?: readonly ((call: { event: JsonLdEvent }) => void)[]
  }

  const contexts: {
    getInitialContext(options: object): ActiveContext
    process(call: {
      activeCtx: ActiveContext
      localCtx: unknown
      options: Options
      propagate?: boolean
    }): Promise<ActiveContext>
    getContextValue(context: ActiveContext, key: string, setting: string): string | null
    expandIri(
      context: ActiveContext,
      value: string,
      relativeTo: { vocab?: boolean; base?: boolean },
      options: { base: string },
    ): string | null
  }
  export default contexts
}

declare module 'jsonld/lib/expand.js' {
  import type { ActiveContext, Options } from 'jsonld/lib/context.js'

  const expansion: {
    expand(call: { activeCtx: ActiveContext; element: unknown; options: Options }): Promise<unknown>
  }
  export default expansion
}

declare module 'jsonld/lib/ContextResolver.js' {
  export default class ContextResolver {
    constructor(options: { sharedCache: Map<string, unknown> })
  }
}
