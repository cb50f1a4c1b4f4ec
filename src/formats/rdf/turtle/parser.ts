import { EventEmitter } from '#platform/events'
import { DckitError } from '../../../model/error.js'
import { LIMITS } from '../../../model/limits.js'
import type { FatalProblem } from '../../../model/problem.js'
import type { ReadSettings } from '../../../model/read-settings.js'
import type { Statement } from '../../../model/statement.js'
import { DEFAULT_GRAPH, type GraphName } from '../../../model/terms.js'
import type { Params } from '../../../support/message.js'
import { explain } from './explain.js'
import { BEYOND_RDF_11, SENTENCE_TOO_LONG, TOO_DEEP, UNCLOSED_BRACKET, VALUE_TOO_LONG } from './messages.js'
import { type N3Error, type N3Parser, n3Parser, type Token } from './n3.js'
import { LABEL_MARK, PlacingFactory } from './placing-factory.js'

/** The tokens of RDF 1.2 and RDF-star, which n3 accepts in every format. A `VERSION` line changes no triple. */
const LATER_TOKENS = new Set(['<<', '<<(', '{|', '~', 'dircode'])
const DIRECTIVES = new Set(['@prefix', 'PREFIX', '@base', 'BASE'])
const LINE = /[^\r\n]+[\r\n]*|[\r\n]+/g
const MIB = 2 ** 20
/** On a longer line, errors are reported without a column. */
const LONGEST_KEPT_LINE = MIB

const isLineEnd = (character: string | undefined): boolean => character === '\n' || character === '\r'

interface Listener {
  /** Gets the statements of each sentence, from its subject to its full stop, once it is complete. */
  onStatements(statements: Statement[]): void
  onPrefix?(prefix: string, namespace: string): void
  onDirective?(): void
}

/** Parses the Turtle family with n3, held to RDF 1.1 and to dckit's limits. A fault throws a `DckitError`. */
export class Rdf11Parser {
  readonly factory: PlacingFactory
  private readonly input = new EventEmitter()
  private readonly n3: N3Parser
  private readonly open: Token[] = []
  private sentenceEnded = false
  private sentenceLength = 0
  private sentenceStart: Token | undefined
  private line = ''
  private lineEnded = true

  /** @param linesBefore the number of lines in the file before the text that this parser gets */
  constructor(
    private readonly settings: ReadSettings,
    private readonly listener: Listener,
    private readonly linesBefore = 0,
  ) {
    const { file, scope, format, base, documentIri } = settings
    const baseIRI = base ?? documentIri
    this.factory = new PlacingFactory({ file, kind: 'text' }, scope, baseIRI !== undefined, linesBefore)
    this.n3 = new (n3Parser())({ format, baseIRI, blankNodePrefix: LABEL_MARK, factory: this.factory })
    this.n3.parse(this.input, {
      onToken: (token) => this.watch(token),
      onQuad: (error) => error && this.fail(error),
      onPrefix: (prefix, namespace) => listener.onPrefix?.(prefix, namespace.value),
    })
  }

  /** Whether it stands at the start of a line, between sentences. */
  get isIdle(): boolean {
    return this.lineEnded && this.sentenceStart === undefined && !this.n3._lexer._input
  }

  get nextLine(): number {
    return this.n3._lexer._line
  }

  get graph(): GraphName {
    return this.n3._graph || DEFAULT_GRAPH
  }

  get base(): string {
    return this.n3._base
  }

  resolve(reference: string): string | null {
    return this.n3._resolveIRI(reference)
  }

  /** Takes over the directives of text that was read elsewhere. */
  declare(base: string, prefixes: Iterable<readonly [string, string]>): void {
    this.n3._setBase(base)
    for (const [prefix, namespace] of prefixes) this.n3._prefixes[prefix] = namespace
  }

  /**
   * Skips, while idle, sentences that were read elsewhere.
   * @param lastStop the line of their last full stop, and the column after it, from 0
   */
  moveTo(line: number, lastStop?: Pick<Token, 'line' | 'end'>): void {
    const { _lexer: lexer } = this.n3
    lexer._input = ''
    lexer._line = line
    if (lastStop) lexer.previousToken = { type: '.', value: '', prefix: '', start: lastStop.end - 1, ...lastStop }
  }

  /** Feeds n3 one line at a time, because its lexer errors carry no column. */
  write(text: string): void {
    for (const piece of text.match(LINE) ?? []) {
      this.remember(piece)
      this.input.emit('data', piece)
      this.sentenceLength += piece.length
      if (this.sentenceLength > LIMITS.recordBytes) {
        this.refuse(SENTENCE_TOO_LONG, { limit: LIMITS.recordBytes / MIB }, this.sentenceStart ?? this.factory.token)
      }
    }
    this.endSentence()
  }

  end(): void {
    this.input.emit('end')
  }

  private remember(piece: string): void {
    if (this.lineEnded && !isLineEnd(piece[0])) this.line = ''
    if (this.line.length < LONGEST_KEPT_LINE) this.line += piece
    this.lineEnded = isLineEnd(piece.at(-1))
  }

  private watch(token: Token): void {
    const { type } = token
    this.endSentence()
    this.sentenceStart ??= token
    this.factory.see(token)
    if (token.value.length > LIMITS.valueLength) this.refuse(VALUE_TOO_LONG, { limit: LIMITS.valueLength }, token)
    if (type === '[' || type === '(') {
      if (this.open.push(token) > LIMITS.nesting) this.refuse(TOO_DEEP, { limit: LIMITS.nesting }, token)
    } else if (type === ']' || type === ')') {
      this.open.pop()
    } else if (type === '.' || type === '}' || type === 'eof') {
      const bracket = this.open.at(-1)
      if (bracket !== undefined) this.refuse(UNCLOSED_BRACKET, { bracket: bracket.type, line: token.line }, bracket)
      this.sentenceEnded = true
    } else if (DIRECTIVES.has(type)) {
      this.listener.onDirective?.()
    } else if (LATER_TOKENS.has(type)) {
      this.refuse(BEYOND_RDF_11, { found: type === 'dircode' ? `--${token.value}` : type }, token)
    }
  }

  /** The last statement of a sentence is made only after its full stop has been seen. */
  private endSentence(): void {
    if (!this.sentenceEnded) return
    this.sentenceEnded = false
    this.sentenceLength = 0
    this.sentenceStart = undefined
    this.listener.onStatements(this.factory.take())
  }

  private fail(error: N3Error): never {
    if (error.context.token === undefined) this.endSentence()
    const { problem, params, line, start } = explain(error, this.line, this.settings.format)
    this.refuse(problem, params, { line, start })
  }

  private refuse(problem: FatalProblem, params: Params, { line, start }: { line: number; start?: number }): never {
    const place = { file: this.settings.file, line: this.linesBefore + Math.max(line, 1) }
    throw new DckitError(problem, params, start === undefined ? place : { ...place, column: start + 1 })
  }
}
