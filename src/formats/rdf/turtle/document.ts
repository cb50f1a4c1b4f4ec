import type { Prefixes } from '../../../model/namespaces.js'
import type { ReadSettings } from '../../../model/read-settings.js'
import { detach } from '../../../support/detach.js'
import { textPieces } from '../../text/pieces.js'
import { CR, LF } from '../../text/utf8.js'
import { isAnonymous } from '../blank-nodes.js'
import { StatementGrouper } from '../grouper.js'
import { Rdf11Parser } from './parser.js'
import { PlainSentences } from './plain-sentences.js'

/** A longer text goes to n3, which is held to the size limits. */
const LONGEST_PLAIN_TEXT = 1024 * 1024
const STOP = 0x2e

/** All that has to be known to read on from between two sentences. It is plain data. */
export interface Bookmark {
  readonly line: number
  readonly anonymousNodes: number
  readonly base: string
  readonly prefixes: [prefix: string, namespace: string][]
}

/** Reads Turtle or TriG piece by piece: plain sentences by the fast path, and all else with n3. */
export class TurtleDocument {
  readonly grouper = new StatementGrouper(isAnonymous)
  private readonly declared = new Map<string, string>()
  private readonly parser: Rdf11Parser
  private readonly plain: PlainSentences

  constructor(settings: ReadSettings) {
    const { grouper, declared } = this
    const parser = (this.parser = new Rdf11Parser(settings, {
      onStatements: (statements) => statements.forEach((statement) => grouper.add(statement)),
      // Copies, because a slice would keep its whole block of text alive.
      onPrefix: (prefix, namespace) => declared.set(detach(prefix), detach(namespace)),
      onDirective: () => this.plain.forgetNames(),
    }))
    const directives = { prefixes: declared, resolve: (reference: string) => parser.resolve(reference) }
    this.plain = new PlainSentences(parser, directives, (statement) => grouper.add(statement))
  }

  get prefixes(): Prefixes {
    return Object.fromEntries(this.declared)
  }

  /** Undefined in the middle of a sentence or line. */
  get bookmark(): Bookmark | undefined {
    const { isIdle, nextLine: line, base, factory } = this.parser
    return isIdle ? { line, anonymousNodes: factory.blankNodes.count, base, prefixes: [...this.declared] } : undefined
  }

  /** Goes on from a later point of the file. */
  moveTo({ line, anonymousNodes, base, prefixes }: Bookmark): void {
    for (const [prefix, namespace] of prefixes) this.declared.set(prefix, namespace)
    this.parser.declare(base, prefixes)
    this.parser.moveTo(line)
    this.parser.factory.blankNodes.count = anonymousNodes
  }

  write(bytes: Buffer): void {
    for (const text of textPieces(bytes, likelySentenceEnd)) this.writeText(text)
  }

  end(): void {
    this.parser.end()
  }

  private writeText(text: string): void {
    const { parser } = this
    if (text.length > LONGEST_PLAIN_TEXT) return parser.write(text)
    for (let start = 0; start < text.length;) {
      if (parser.isIdle) start = this.plain.read(text, start)
      const end = text.indexOf('\n', start) + 1 || text.length
      if (end > start) parser.write(text.slice(start, end))
      start = end
    }
  }
}

/** A wrong guess only sends one sentence to n3. */
function likelySentenceEnd(bytes: Buffer, from: number): number {
  for (let feed = bytes.indexOf(LF, from); feed !== -1; feed = bytes.indexOf(LF, feed + 1)) {
    if (bytes[feed - (bytes[feed - 1] === CR ? 2 : 1)] === STOP) return feed + 1
  }
  return 0
}
