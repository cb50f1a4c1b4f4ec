import { Buffer } from '#platform/buffer'
import { IntTable, mix, RowHash } from '../support/int-table.js'
import { blankNode, literal, type NamedNode, namedNode, type Term } from './terms.js'

const [KIND, PAGE, START, END, TWO_BYTE] = [0, 1, 2, 3, 4]
/** A term's kind. For a literal it is instead the id of the datatype, or the negated id of the language tag. */
const [IRI_KIND, BLANK_KIND] = [0, 0x7fffffff]
const PAGE_BYTES = 1024 * 1024
const RECENT = 4096

/** Assigns ids to terms, from 1. Text is copied off the heap, so that no string slice keeps an input chunk alive. */
export class TermTable {
  private readonly table = new IntTable(5)
  private readonly byHash = new RowHash()
  private readonly pages: Buffer[] = []
  private used = 0
  private readonly recentIds = new Int32Array(RECENT)
  private readonly recentTerms = new Array<Term | undefined>(RECENT).fill(undefined)
  private readonly names = new Map<string, number>()
  private readonly seed = (Math.random() * 2 ** 31) | 0

  /** The number of a term, or 0 if it has none. */
  find(term: Term): number {
    const kind = this.kindOf(term)
    return this.lookUp(this.hash(kind, term.value), kind, term.value)
  }

  intern(term: Term): number {
    return this.internText(this.kindOf(term), term.value)
  }

  /** Interns text that comes again and again: a predicate, a datatype or a language tag. */
  internName(name: string): number {
    let id = this.names.get(name)
    if (id === undefined) {
      if (this.names.size === RECENT) this.names.clear()
      id = this.internText(IRI_KIND, name)
      this.names.set(this.term(id).value, id)
    }
    return id
  }

  /** The term with a number. Its language tag is in lower case. */
  term(id: number): Term {
    const slot = id & (RECENT - 1)
    if (this.recentIds[slot] === id) return this.recentTerms[slot]!
    const term = this.decode(id)
    this.recentIds[slot] = id
    return (this.recentTerms[slot] = term)
  }

  private kindOf(term: Term): number {
    if (term.termType !== 'Literal') return term.termType === 'NamedNode' ? IRI_KIND : BLANK_KIND
    return term.language === '' ? this.internName(term.datatype.value) : -this.internName(term.language.toLowerCase())
  }

  private hash(kind: number, text: string): number {
    let hash = mix(this.seed, kind)
    for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193)
    return mix(mix(hash, hash >>> 16), text.length)
  }

  private lookUp(hash: number, kind: number, text: string): number {
    return this.byHash.find(hash, (id) => this.table.get(id, KIND) === kind && this.term(id).value === text)
  }

  private internText(kind: number, text: string): number {
    const hash = this.hash(kind, text)
    const known = this.lookUp(hash, kind, text)
    if (known !== 0) return known
    const id = this.table.addRow()
    this.table.set(id, KIND, kind)
    this.store(id, text)
    this.byHash.add(hash, id)
    return id
  }

  // Stores text as Latin-1 or UTF-16, V8's own encodings: they copy fastest, and preserve lone surrogates.
  private store(id: number, text: string): void {
    const twoByte = /[\u0100-\uffff]/.test(text)
    const bytes = twoByte ? text.length * 2 : text.length
    if (this.pages.length === 0 || this.used + bytes > this.pages.at(-1)!.length) {
      this.pages.push(Buffer.allocUnsafeSlow(Math.max(bytes, PAGE_BYTES)))
      this.used = 0
    }
    this.pages.at(-1)!.write(text, this.used, twoByte ? 'utf16le' : 'latin1')
    this.table.set(id, PAGE, this.pages.length - 1)
    this.table.set(id, START, this.used)
    this.table.set(id, END, (this.used += bytes))
    this.table.set(id, TWO_BYTE, Number(twoByte))
  }

  private decode(id: number): Term {
    const { table } = this
    const encoding = table.get(id, TWO_BYTE) === 1 ? 'utf16le' : 'latin1'
    const text = this.pages[table.get(id, PAGE)]!.toString(encoding, table.get(id, START), table.get(id, END))
    const kind = table.get(id, KIND)
    if (kind === IRI_KIND) return namedNode(text)
    if (kind === BLANK_KIND) return blankNode(text)
    return literal(text, kind < 0 ? this.term(-kind).value : (this.term(kind) as NamedNode))
  }
}
