import { hash } from 'node:crypto'
import type { DcRecord } from '../model/record.js'
import type { Statement } from '../model/statement.js'
import { type GraphName, type Term, XSD_STRING } from '../model/terms.js'
import { memoize } from '../support/memo.js'

// Digests are stored, so what they cover and how they are worked out are part of the catalogue's format.

/** The most rounds of colour refinement, and so how far away a statement can be and still distinguish blank nodes. */
const MOST_ROUNDS = 16
const SORTING = new Float64Array(256)

type Colours = ReadonlyMap<string, string>

/** 132 bits of SHA-256. */
export const shortHash = (data: string | Uint8Array): string => hash('sha256', data, 'base64url').slice(0, 22)

const startedBy = memoize((predicate) => new Hasher().text(predicate))

/** A hash of a record's content that ignores source places, statement order and blank node labels. */
export function digestOf({ subject, statements, header }: DcRecord): string {
  const colours = colourBlankNodes(subject, statements)
  const numbers = statements.map(
    (statement) => startedBy(statement.predicate.value)!.copy().rest(statement, subject, colours).value,
  )
  const name = new Hasher().text(subject.termType === 'NamedNode' ? subject.value : '')
  for (const text of header === undefined ? [] : [header.identifier, ...header.sets.toSorted()]) name.text(text)
  numbers.push(name.value)
  return digestOfSet(numbers)
}

function digestOfSet(numbers: readonly number[]): string {
  // Reuse one typed array: allocating it would cost more than the rest of the digest.
  const sorted =
    numbers.length <= SORTING.length ? SORTING.subarray(0, numbers.length) : new Float64Array(numbers.length)
  sorted.set(numbers)
  sorted.sort()
  const bytes = Buffer.allocUnsafe(sorted.byteLength)
  let length = 0
  for (let at = 0; at < sorted.length; at++) {
    if (at === 0 || sorted[at] !== sorted[at - 1]) length = bytes.writeDoubleBE(sorted[at]!, length)
  }
  return shortHash(bytes.subarray(0, length))
}

/** A 53-bit hash of one statement. Joining and encoding its text for SHA-256 takes three times as long. */
class Hasher {
  private high = 0x2545f491
  private low = 0x1b873593

  get value(): number {
    const high = Math.imul(this.high ^ (this.low >>> 16), 0x7feb352d)
    const low = Math.imul(this.low ^ (high >>> 15), 0x2c1b3c6d)
    return (high >>> 11) * 2 ** 32 + (low >>> 0)
  }

  copy(): Hasher {
    const copy = new Hasher()
    copy.high = this.high
    copy.low = this.low
    return copy
  }

  /** Hashes the subject, object and graph. The caller hashes the predicate first. */
  rest({ subject, object, graph }: Statement, root: Term, colours: Colours): this {
    this.term(object, colours)
    if (subject !== root && !subject.equals(root)) this.text('about').term(subject, colours)
    return graph.termType === 'DefaultGraph' ? this : this.text('in').term(graph, colours)
  }

  text(text: string): this {
    let { high, low } = this
    for (let at = 0; at < text.length; at++) {
      const unit = text.charCodeAt(at)
      high = Math.imul(high ^ unit, 0x9e3779b1)
      high ^= high >>> 15
      low = Math.imul(low ^ unit, 0x5f356495)
      low ^= low >>> 13
    }
    // 0x10000 is not a UTF-16 code unit, so it can mark the end of a string.
    this.high = Math.imul(high ^ 0x10000, 0x9e3779b1)
    this.low = Math.imul(low ^ high, 0x5f356495)
    return this
  }

  private term(term: Term | GraphName, colours: Colours): this {
    if (term.termType === 'BlankNode') return this.text('_').text(colours.get(term.value) ?? '')
    if (term.termType !== 'Literal') return this.text('<').text(term.value)
    if (term.language !== '') return this.text('@').text(term.language.toLowerCase()).text(term.value)
    if (term.datatype.equals(XSD_STRING)) return this.text('"').text(term.value)
    return this.text('^').text(term.datatype.value).text(term.value)
  }
}

const NO_COLOURS: Colours = new Map()

const hasBlankNode = ({ subject, object, graph }: Statement): boolean =>
  subject.termType === 'BlankNode' || object.termType === 'BlankNode' || graph.termType === 'BlankNode'

/** Colour refinement: hashes each blank node from its neighbours, in rounds, until no more nodes are distinguished. */
function colourBlankNodes(root: Term, statements: readonly Statement[]): Colours {
  if (!statements.some(hasBlankNode)) return NO_COLOURS
  const around = new Map<string, { role: string; statement: Statement }[]>()
  for (const statement of statements) {
    for (const role of ['subject', 'object', 'graph'] as const) {
      const node = statement[role]
      if (node.termType !== 'BlankNode' || node.equals(root)) continue
      if (!around.has(node.value)) around.set(node.value, [])
      around.get(node.value)!.push({ role, statement })
    }
  }
  let colours = new Map(Array.from(around.keys(), (label) => [label, '?']))
  for (let round = 0, kinds = 0; round < MOST_ROUNDS && kinds < around.size; round++) {
    const next = new Map<string, string>()
    for (const [label, uses] of around) {
      const numbers = uses.map(
        ({ role, statement }) =>
          new Hasher().text(role).text(statement.predicate.value).rest(statement, root, colours).value,
      )
      next.set(label, digestOfSet(numbers))
    }
    colours = next
    const found = new Set(next.values()).size
    if (found === kinds) break
    kinds = found
  }
  return colours
}
