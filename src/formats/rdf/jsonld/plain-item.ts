import { isAbsoluteIri } from '../../../model/iri.js'
import { Literal, literal, NamedNode, type Resource, type Term } from '../../../model/terms.js'
import { CR, LF, SPACE, TAB } from '../../text/utf8.js'
import type { BlankNodes } from '../blank-nodes.js'
import { isLanguageTag } from '../literals.js'
import { unusual } from '../unusual.js'
import { mayBeRounded, nativeLiteral } from './native-values.js'
import type { PlainTerm, PlainTerms } from './plain-terms.js'

/** A value of a property, or a class: a term, a nested node, or a list. */
export interface PlainValue {
  readonly of: PlainTerm
  /** Its key in a language map. */
  mapKey: string
  offset: number
  /** The string that stands at the offset, expanded. */
  text: string | undefined
  term: Term | undefined
  node: PlainNode | undefined
  items: PlainValue[] | undefined
}

export interface PlainNode {
  subject: Resource | undefined
  readonly keys: PlainTerm[]
  readonly values: PlainValue[]
}

const [QUOTE, COMMA, COLON, OPEN_ARRAY, CLOSE_ARRAY, OPEN_OBJECT, CLOSE_OBJECT, LETTER_N] = [
  0x22, 0x2c, 0x3a, 0x5b, 0x5d, 0x7b, 0x7d, 0x6e,
]
const DEEPEST = 32
const MOST_KEYS = 256
/* eslint-disable no-control-regex -- JSON forbids the control characters in a string */
const PLAIN_CHARACTERS = /[^"\\\0-\x1f]*/y
const ESCAPED_REST = /(?:\\(?:["\\/bfnrt]|u[\dA-Fa-f]{4})[^"\\\0-\x1f]*)+"/y
/* eslint-enable no-control-regex */
const NATIVE = /true|false|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y

/** The fast path: parses and expands a node object in one go, and gives up at anything unusual. */
export class PlainItem {
  /** Every string that is a value, and the key of every property, in source order. */
  readonly strings: PlainValue[] = []
  readonly properties: [iri: string, offset: number][] = []
  /** Whether it has only strings, under keys for different properties. */
  isFlat = true
  private readonly tags: string[] = []

  /** @param at where the members start: after the brace, or after the item's own context */
  constructor(
    private readonly text: string,
    private at: number,
    private readonly terms: PlainTerms,
    private readonly blankNodes: BlankNodes,
  ) {}

  read(): PlainNode {
    const { node } = this.object(this.terms.term('@id'), 0)
    if (node === undefined || node.values.length === 0 || !Number.isNaN(this.peek())) unusual()
    return node
  }

  private object(of: PlainTerm, depth: number): PlainValue {
    const value = emptyValue(of, this.at)
    const [keys, values]: [PlainTerm[], PlainValue[]] = [[], []]
    let content: string | number | boolean | undefined
    let language: string | undefined
    let type: string | undefined
    do {
      const offset = this.expect(QUOTE)
      const term = this.terms.term(this.string())
      this.expect(COLON)
      this.addKey(keys, term, offset)
      const { keyword } = term
      if (keyword === '') this.property(term, values, depth)
      else if (keyword === '@language') language = this.tag(this.nextString())
      else if (keyword === '@list') value.items = this.list(of, depth, true)
      else if (keyword === '@type') type = this.types(term, values)
      else if (keyword === '@id')
        value.term = this.resource(this.note(value, this.terms.reference(this.stringOf(value))))
      else if (this.peek() === QUOTE) content = this.note(value, this.stringOf(value))
      else content = this.native()
    } while (this.continues(CLOSE_OBJECT))

    if (content !== undefined) {
      if (keys.length !== ((language ?? type) === undefined ? 1 : 2)) unusual()
      const datatype = type === undefined ? undefined : this.terms.datatype(type)
      if (typeof content === 'string') value.term = literal(content, language ?? datatype)
      else value.term = language === undefined ? nativeLiteral(content, datatype) : unusual()
    } else if (language !== undefined || (value.items !== undefined && keys.length > 1)) {
      unusual()
    } else if (value.items === undefined && (values.length > 0 || value.term === undefined)) {
      if (values.length === 0) unusual()
      value.node = { subject: value.term as Resource | undefined, keys, values }
      this.isFlat &&= depth === 0
    }
    return value
  }

  private addKey(keys: PlainTerm[], term: PlainTerm, offset: number): void {
    const { keyword, predicate } = term
    for (const earlier of keys) {
      if (earlier.keyword !== keyword || earlier.predicate.value !== predicate.value) continue
      if (keyword !== '' || earlier.key === term.key) unusual()
      this.isFlat = false
    }
    if (keys.push(term) > MOST_KEYS) unusual()
    if (keyword === '') this.properties.push([predicate.value, offset])
  }

  /** Returns a lone type as written, since it may prove to be a datatype. */
  private types(of: PlainTerm, values: PlainValue[]): string | undefined {
    const isLone = this.peek() === QUOTE
    let written: string | undefined
    this.each(() => {
      const value = emptyValue(of, 0)
      value.term = this.resource(this.note(value, this.terms.word((written = this.stringOf(value)))))
      values.push(value)
    })
    return isLone ? written : undefined
  }

  private property(of: PlainTerm, values: PlainValue[], depth: number): void {
    if (this.peek() === LETTER_N && this.text.startsWith('null', this.at)) this.at += 'null'.length
    else if (of.container === '@language') this.languageMap(of, values)
    else if (of.container === '@list') values.push({ ...emptyValue(of, 0), items: this.list(of, depth, false) })
    else if (this.peek() !== OPEN_ARRAY) values.push(this.value(of, depth))
    else this.each(() => values.push(this.value(of, depth)))
  }

  private languageMap(of: PlainTerm, values: PlainValue[]): void {
    const seen: string[] = []
    this.isFlat = false
    if (of.refers !== undefined) unusual()
    this.expect(OPEN_OBJECT)
    do {
      const key = this.nextString()
      const tag = key === '@none' ? '' : this.tag(key)
      if (seen.includes(key) || seen.push(key) > MOST_KEYS) unusual()
      this.expect(COLON)
      this.each(() => {
        const value = emptyValue(of, 0)
        value.mapKey = key
        value.term = literal(this.note(value, this.stringOf(value)), tag)
        values.push(value)
      })
    } while (this.continues(CLOSE_OBJECT))
  }

  /** @param isExplicit whether it stands under `@list`, where the slow path places only an IRI that is written in full */
  private list(of: PlainTerm, depth: number, isExplicit: boolean): PlainValue[] {
    const items: PlainValue[] = []
    this.isFlat = false
    if (depth === 0 && isExplicit) unusual()
    this.each(() => {
      const item = this.value(of, depth)
      const isAsWritten = item.text === undefined || this.text.startsWith(`${item.text}"`, item.offset)
      if (item.items !== undefined || (isExplicit && of.refers !== undefined && !isAsWritten)) unusual()
      items.push(item)
    })
    return items
  }

  private value(of: PlainTerm, depth: number): PlainValue {
    const first = this.peek()
    if (first === OPEN_OBJECT) {
      this.at++
      return depth === DEEPEST ? unusual() : this.object(of, depth + 1)
    }
    const value = emptyValue(of, 0)
    if (first !== QUOTE) return { ...value, term: nativeLiteral(this.native(), of.datatype) }
    const text = this.stringOf(value)
    if (of.refers !== undefined) {
      value.term = this.resource(
        this.note(value, of.refers === 'base' ? this.terms.reference(text) : this.terms.word(text)),
      )
    } else if (of.datatype !== undefined) value.term = new Literal(this.note(value, text), '', of.datatype)
    else value.term = literal(this.note(value, text), of.language && this.tag(of.language))
    return value
  }

  private note(value: PlainValue, text: string): string {
    this.strings.push(value)
    return (value.text = text)
  }

  private resource(iri: string): Resource {
    if (isAbsoluteIri(iri)) return new NamedNode(iri)
    return iri.startsWith('_:') ? this.blankNodes.labelled(iri.slice(2)) : unusual()
  }

  /** The slow path settles which of two spellings a tag gets. */
  private tag(written: string): string {
    const { tags } = this
    if (tags.includes(written)) return written
    const lowerCase = written.toLowerCase()
    if (!isLanguageTag(written) || tags.some((tag) => tag.toLowerCase() === lowerCase)) unusual()
    if (this.terms.respells(written) || tags.push(written) > MOST_KEYS) unusual()
    return written
  }

  /** Reads each item of an array, or else one value. */
  private each(read: () => unknown): void {
    if (this.peek() !== OPEN_ARRAY) return void read()
    this.at++
    if (this.peek() === CLOSE_ARRAY) return void this.at++
    do read()
    while (this.continues(CLOSE_ARRAY))
  }

  private continues(closer: number): boolean {
    const next = this.peek()
    this.at++
    return next === COMMA || (next === closer ? false : unusual())
  }

  private native(): number | boolean {
    NATIVE.lastIndex = this.at
    const value = JSON.parse((NATIVE.exec(this.text) ?? unusual())[0]) as number | boolean
    this.at = NATIVE.lastIndex
    this.isFlat = false
    return mayBeRounded(value) ? unusual() : value
  }

  private stringOf(value: PlainValue): string {
    value.offset = this.expect(QUOTE)
    return this.string()
  }

  private nextString(): string {
    this.expect(QUOTE)
    return this.string()
  }

  /** Reads from after the opening quotation mark. */
  private string(): string {
    const { text, at } = this
    PLAIN_CHARACTERS.lastIndex = at
    PLAIN_CHARACTERS.test(text)
    const end = (ESCAPED_REST.lastIndex = PLAIN_CHARACTERS.lastIndex)
    this.at = end + 1
    if (text.charCodeAt(end) === QUOTE) return text.slice(at, end)
    if (!ESCAPED_REST.test(text)) unusual()
    return JSON.parse(text.slice(at - 1, (this.at = ESCAPED_REST.lastIndex))) as string
  }

  /** Returns the offset after the mark. */
  private expect(mark: number): number {
    return this.peek() === mark ? ++this.at : unusual()
  }

  /** The next character that is not white space; NaN at the end. */
  private peek(): number {
    const { text } = this
    for (let { at } = this; at < text.length; at++) {
      const code = text.charCodeAt(at)
      if (code === SPACE || code === LF || code === TAB || code === CR) continue
      this.at = at
      return code
    }
    return NaN
  }
}

function emptyValue(of: PlainTerm, offset: number): PlainValue {
  return { of, mapKey: '', offset, text: undefined, term: undefined, node: undefined, items: undefined }
}
