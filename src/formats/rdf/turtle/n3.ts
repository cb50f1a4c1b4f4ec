import type { EventEmitter } from '#platform/events'
import type { NamedNode, Resource } from '../../../model/terms.js'
import library from '../../../platform/packages/n3-parser.cjs'

// The part of n3 that dckit uses. The published types know neither token hooks nor columns.

export interface Token {
  readonly type: string
  readonly value: string
  /** A name's prefix, or the datatype of a number or boolean. */
  readonly prefix: string
  readonly line: number
  /** Columns start at 0. */
  readonly start: number
  readonly end: number
  readonly endLine?: number
}

export interface N3Error extends Error {
  /** `token` is absent if the error came from the lexer. */
  readonly context: { readonly token?: Token; readonly previousToken?: Token; readonly line: number }
}

interface Hooks {
  onToken(token: Token): void
  onQuad(error: N3Error | null): void
  onPrefix(prefix: string, namespace: NamedNode): void
}

/** The members with an underscore are n3's own. They let the fast path take turns with it. */
export interface N3Parser {
  parse(input: EventEmitter, hooks: Hooks): void
  readonly _lexer: { _input: string | null | undefined; _line: number; previousToken: Token | undefined }
  readonly _prefixes: Record<string, string>
  readonly _graph: Resource | '' | null
  readonly _base: string
  _setBase(iri: string): void
  _resolveIRI(reference: string): string | null
}

type Parser = new (options: { format: string; baseIRI?: string; blankNodePrefix: string; factory: object }) => N3Parser

// Load only the parser: the whole package takes several times as long.
export const n3Parser = (): Parser => library() as Parser
