import { isAbsoluteIri } from '../../../model/iri.js'
import type { Prefixes } from '../../../model/namespaces.js'

/** JSON-LD 1.1 takes a plain term as a prefix only if its IRI ends in one of these. */
const NAMESPACE_END = /[:/?#[\]@]$/
const PREFIX_NAME = /^\p{L}[\p{L}\p{N}_.-]*$/u

/** The part of an IRI that a JSON-LD reader would treat as a prefix. There is none before `://`. */
function apparentPrefix(text: string): string | undefined {
  const colon = text.indexOf(':')
  return text.startsWith('//', colon + 1) ? undefined : text.slice(0, colon)
}

/** Cached because the server needs it twice for each record, with the same prefixes. */
const declarable = new WeakMap<Prefixes, Prefixes>()

/** Those of the prefixes that a context can declare as plain terms. */
export function contextPrefixes(prefixes: Prefixes): Prefixes {
  return declarable.get(prefixes) ?? declarable.set(prefixes, findDeclarable(prefixes)).get(prefixes)!
}

function findDeclarable(prefixes: Prefixes): Prefixes {
  const schemes = new Set(Object.values(prefixes).map(apparentPrefix))
  return Object.fromEntries(
    Object.entries(prefixes).filter(
      ([name, iri]) => PREFIX_NAME.test(name) && !schemes.has(name) && isAbsoluteIri(iri) && NAMESPACE_END.test(iri),
    ),
  )
}

/** Writes IRIs as JSON strings, shortened by prefixes. The IRIs must need no JSON escape. */
export class CompactIris {
  /** The prefixes that are also the scheme of an IRI written in full, as `oai` is of `oai:repository:1`. */
  readonly clashes = new Set<string>()
  private readonly longestFirst: (readonly [name: string, namespace: string])[]
  private readonly names = new Map<string, string>()

  constructor(private readonly prefixes: Prefixes) {
    this.longestFirst = Object.entries(prefixes).sort(([, a], [, b]) => b.length - a.length)
  }

  withoutClashes(): CompactIris {
    return new CompactIris(Object.fromEntries(this.longestFirst.filter(([name]) => !this.clashes.has(name))))
  }

  iri(iri: string): string {
    for (const [name, namespace] of this.longestFirst) {
      if (iri.length <= namespace.length || iri.slice(0, namespace.length) !== namespace) continue
      if (!iri.startsWith('//', namespace.length)) return ['"', name, ':', iri.slice(namespace.length), '"'].join('')
    }
    const scheme = apparentPrefix(iri)
    if (scheme !== undefined && Object.hasOwn(this.prefixes, scheme)) this.clashes.add(scheme)
    return `"${iri}"`
  }

  /** Like `iri`, but cached: for properties and datatypes, which are few and frequent. */
  name(iri: string): string {
    let text = this.names.get(iri)
    if (text === undefined) {
      text = this.iri(iri)
      if (this.clashes.size === 0) this.names.set(iri, text)
    }
    return text
  }
}
