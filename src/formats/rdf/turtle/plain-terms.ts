import { RDF, RDF_TYPE, XSD } from '../../../model/namespaces.js'
import { Literal, NamedNode, RDF_LANG_STRING, type Resource, type Term, XSD_STRING } from '../../../model/terms.js'
import { detach } from '../../../support/detach.js'
import { CR, LF, SPACE, TAB } from '../../text/utf8.js'
import type { BlankNodes } from '../blank-nodes.js'
import { unusual } from '../unusual.js'

/** What the directives so far have declared. */
export interface Directives {
  readonly prefixes: ReadonlyMap<string, string>
  resolve(reference: string): string | null
}

const [QUOTE, HASH, APOSTROPHE, LESS, AT, BACKSLASH, CARET, UNDERSCORE, LETTER_A] = [...'"#\'<@\\^_a'].map((mark) =>
  mark.charCodeAt(0),
)
export const END = -1
const REMEMBERED_NAMES = 4096

const ENDS = String.raw`(?=\.?[ \t\r\n,;\])])`
const LETTER = String.raw`\w:\xc0-\xd6\xd8-\xf6\xf8-\u02ff`
const ESCAPED = String.raw`%[\dA-Fa-f]{2}|\\[_~.!$&'()*+,;=/?#@%-]`
const LOCAL = String.raw`(?:[${LETTER}]|${ESCAPED})[${LETTER}-]*(?:(?:\.+[${LETTER}-]|\.*(?:${ESCAPED}))[${LETTER}-]*)*`
const PREFIXED = new RegExp(String.raw`(?:[A-Za-z][\w-]*)?:(?:${LOCAL})?${ENDS}`, 'y')
const LABEL = new RegExp(String.raw`_:\w[\w-]*${ENDS}`, 'y')
const BARE_VALUE = new RegExp(String.raw`(?:true|false|[+-]?\d+(\.\d+)?([eE][+-]?\d+)?)${ENDS}`, 'y')
/** n3 treats `@version` as a keyword. */
const TAG = new RegExp(String.raw`@(?!version\b)[A-Za-z]{1,8}(?:-[A-Za-z\d]{1,8})*${ENDS}`, 'y')
const ABSOLUTE_IRI = /<[A-Za-z][A-Za-z\d+.-]*:[^\0- <>"{}|^`\\]*>/y
const RELATIVE_IRI = /<[^\0- <>"{}|^`\\]*>/y
const HAS_SCHEME = /^[A-Za-z][A-Za-z\d+.-]*:/
const COMMENT = /#[^\r\n]*/y
const IN_QUOTES = /[^"\\\r\n]*/y
const IN_APOSTROPHES = /[^'\\\r\n]*/y
const CODE_POINT = /\\(?:(?:u|U0000)(?![dD][89a-fA-F])[\dA-Fa-f]{4}|U000[1-9A-Fa-f][\dA-Fa-f]{4})/y
const ESCAPES: Partial<Record<string, string>> = {
  t: '\t',
  b: '\b',
  n: '\n',
  r: '\r',
  f: '\f',
  '"': '"',
  "'": "'",
  '\\': '\\',
}

const xsd = (name: string): NamedNode => new NamedNode(XSD + name)
const [BOOLEAN, INTEGER, DECIMAL, DOUBLE] = [xsd('boolean'), xsd('integer'), xsd('decimal'), xsd('double')]
const IMPLIED_DATATYPES = new Set([RDF + 'langString', RDF + 'dirLangString'])

/** Reads Turtle's white space and terms in their usual forms, and gives up at any other. */
export class PlainTerms {
  text = ''
  at = 0
  line = 1
  lineStart = 0
  /** Properties and datatypes, by how they are written. */
  private readonly names = new Map<string, NamedNode>()

  constructor(
    private readonly directives: Directives,
    private readonly blankNodes: BlankNodes,
  ) {}

  get column(): number {
    return this.at - this.lineStart + 1
  }

  /** Call it when a directive may have changed what a name means. */
  forgetNames(): void {
    this.names.clear()
  }

  /** Skips white space and comments, and gives the next character's code, or `END`. */
  peek(): number {
    const { text } = this
    for (let { at } = this; at < text.length; at++) {
      const code = text.charCodeAt(at)
      if (code === SPACE || code === TAB) continue
      if (code === LF) {
        this.line++
        this.lineStart = at + 1
      } else if (code === HASH) {
        this.at = at
        at = this.endOf(COMMENT) - 1
      } else if (code !== CR || text.charCodeAt(at + 1) !== LF) {
        this.at = at
        return code
      }
    }
    this.at = text.length
    return END
  }

  /** @param first the code that `peek` gave, here and below */
  resource(first: number): Resource {
    if (first === UNDERSCORE) return this.blankNodes.labelled(this.take(LABEL).slice(2))
    return new NamedNode(first === LESS ? this.iri() : this.expand(this.take(PREFIXED)))
  }

  predicate(first: number): NamedNode {
    if (first !== LETTER_A || this.text.charCodeAt(this.at + 1) !== SPACE) return this.name(first)
    this.at++
    return RDF_TYPE
  }

  value(first: number): Term {
    if (first === QUOTE || first === APOSTROPHE) return this.literal(this.string(first))
    if (first === LESS) return this.resource(first)
    BARE_VALUE.lastIndex = this.at
    const bare = BARE_VALUE.exec(this.text)
    if (bare === null) return this.resource(first)
    this.at = BARE_VALUE.lastIndex
    return new Literal(bare[0], '', first > LETTER_A! ? BOOLEAN : bare[2] ? DOUBLE : bare[1] ? DECIMAL : INTEGER)
  }

  private name(first: number): NamedNode {
    const start = this.at
    const written = this.take(first === LESS ? RELATIVE_IRI : PREFIXED)
    let name = this.names.get(written)
    if (name !== undefined) return name
    this.at = start
    // Copies, because a slice would keep the whole text alive.
    name = new NamedNode(detach(this.resource(first).value))
    if (this.names.size < REMEMBERED_NAMES) this.names.set(detach(written), name)
    return name
  }

  private iri(): string {
    const { text, at } = this
    ABSOLUTE_IRI.lastIndex = at
    if (ABSOLUTE_IRI.test(text)) return text.slice(at + 1, (this.at = ABSOLUTE_IRI.lastIndex) - 1)
    const iri = this.directives.resolve(this.take(RELATIVE_IRI).slice(1, -1)) ?? ''
    return HAS_SCHEME.test(iri) ? iri : unusual()
  }

  private expand(written: string): string {
    const colon = written.indexOf(':')
    const local = written.slice(colon + 1)
    const namespace = this.directives.prefixes.get(written.slice(0, colon)) ?? unusual()
    return namespace + (local.includes('\\') ? local.replaceAll('\\', '') : local)
  }

  private literal(value: string): Literal {
    const { text, at } = this
    const next = text.charCodeAt(at)
    if (next === AT) return new Literal(value, text.slice(at + 1, (this.at = this.endOf(TAG))), RDF_LANG_STRING)
    if (next !== CARET) return new Literal(value, '', XSD_STRING)
    if (text.charCodeAt(at + 1) !== CARET) unusual()
    this.at += 2
    const datatype = this.name(text.charCodeAt(this.at))
    return IMPLIED_DATATYPES.has(datatype.value) ? unusual() : new Literal(value, '', datatype)
  }

  private string(quote: number): string {
    const { text } = this
    const isTriple = (at: number): boolean => text.charCodeAt(at + 1) === quote && text.charCodeAt(at + 2) === quote
    const marks = isTriple(this.at) ? 3 : 1
    let from = (this.at += marks)
    let value = ''
    for (;;) {
      const at = (this.at = this.endOf(quote === QUOTE ? IN_QUOTES : IN_APOSTROPHES))
      const code = text.charCodeAt(at)
      if (code === quote && (marks === 1 || isTriple(at))) {
        this.at += marks
        return value + text.slice(from, at)
      }
      if (code === BACKSLASH) {
        value += text.slice(from, at) + this.escape()
        from = this.at
        continue
      }
      if (marks === 1 || at === text.length || (code === CR && text.charCodeAt(at + 1) !== LF)) unusual()
      this.at++
      if (code !== LF) continue
      this.line++
      this.lineStart = this.at
    }
  }

  private escape(): string {
    const character = ESCAPES[this.text.charAt(this.at + 1)]
    if (character === undefined) return String.fromCodePoint(parseInt(this.take(CODE_POINT).slice(2), 16))
    this.at += 2
    return character
  }

  private take(pattern: RegExp): string {
    return this.text.slice(this.at, (this.at = this.endOf(pattern)))
  }

  private endOf(pattern: RegExp): number {
    pattern.lastIndex = this.at
    return pattern.test(this.text) ? pattern.lastIndex : unusual()
  }
}
