import { isAbsoluteIri } from '../../../model/iri.js'
import type { Prefixes } from '../../../model/namespaces.js'

// The productions of the same names in the Turtle grammar. An IRI whose local part would need escapes is written whole.
const PN_CHARS_BASE =
  'A-Za-z\\xc0-\\xd6\\xd8-\\xf6\\xf8-\\u02ff\\u0370-\\u037d\\u037f-\\u1fff\\u2070-\\u218f\\u2c00-\\u2fef\\u3001-\\ud7ff'
const PN_CHARS = `[${PN_CHARS_BASE}_0-9\\xb7-]`
const PERCENT = '%[0-9A-Fa-f]{2}'
/** Parsers take `true.x:` for a boolean and a full stop. */
const PN_PREFIX = new RegExp(`^(?!(?:true|false)\\.)(?:[${PN_CHARS_BASE}](?:\\.?${PN_CHARS})*)?$`)
const PN_LOCAL = new RegExp(`^(?:[${PN_CHARS_BASE}_0-9]|${PERCENT})(?:\\.?(?:${PN_CHARS}|${PERCENT})){0,200}$`)

export type Declaration = [prefix: string, namespace: string]

/** The prefixes that Turtle can declare. Other formats allow more. */
export function declarable(prefixes: Prefixes): Declaration[] {
  return Object.entries(prefixes).filter(([prefix, namespace]) => PN_PREFIX.test(prefix) && isAbsoluteIri(namespace))
}

const lastSeparator = (iri: string): number =>
  Math.max(iri.lastIndexOf('/'), iri.lastIndexOf('#'), iri.lastIndexOf(':'))

/** Writes IRIs as prefixed names where it can, and notes the prefixes that it has used. */
export class TurtleNames {
  readonly used = new Map<string, string>()
  /** Declarations keyed by their namespace up to its last separator (a local part has none), longest first. */
  private readonly byStem = new Map<string, Declaration[]>()
  private readonly known = new Map<string, string>()

  /** @param declarations if two have the same namespace, the later wins */
  constructor(declarations: readonly Declaration[]) {
    for (const declaration of declarations.toReversed().sort(([, a], [, b]) => b.length - a.length)) {
      const stem = declaration[1].slice(0, lastSeparator(declaration[1]) + 1)
      if (this.byStem.get(stem)?.push(declaration) === undefined) this.byStem.set(stem, [declaration])
    }
  }

  of(iri: string): string {
    for (const [prefix, namespace] of this.byStem.get(iri.slice(0, lastSeparator(iri) + 1)) ?? []) {
      const local = iri.slice(namespace.length)
      if (!iri.startsWith(namespace) || !PN_LOCAL.test(local)) continue
      this.used.set(prefix, namespace)
      return `${prefix}:${local}`
    }
    return `<${iri}>`
  }

  /** A cached variant, for frequent IRIs. */
  ofFrequent(iri: string): string {
    let name = this.known.get(iri)
    if (name === undefined) this.known.set(iri, (name = this.of(iri)))
    return name
  }
}
