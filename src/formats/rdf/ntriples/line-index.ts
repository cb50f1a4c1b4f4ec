import { IntTable, mix, RowHash } from '../../../support/int-table.js'
import { LF, SPACE } from '../../text/utf8.js'

const [HASH, LESS, GREATER, STOP, BACKSLASH, UNDERSCORE] = [0x23, 0x3c, 0x3e, 0x2e, 0x5c, 0x5f]
/** The columns of a line, whose row is its number. `NEXT` has the same subject; `VALUE` is its blank node, if any. */
const [BLOCK, START, END, NEXT, VALUE] = [0, 1, 2, 3, 4]
/** The columns of a node. Two names that differ get the same node only if 64 bits of hash agree. */
const [CHECK, FIRST, LAST, MENTIONED] = [0, 1, 2, 3]

/** The lines of N-Triples by subject, found without parsing them. */
export class LineIndex {
  private readonly blocks: Buffer[] = []
  private readonly lines = new IntTable(5)
  private readonly nodes = new IntTable(4)
  private readonly byHash = new RowHash()
  /** In order of their first line. */
  private readonly subjects: number[] = []
  private readonly seed = (Math.random() * 2 ** 31) | 0
  private statements = 0
  /** Where the name that was read last ends. */
  private at = 0

  /** Adds whole lines. Returns false at one whose record only the whole graph can tell. */
  add(bytes: Buffer): boolean {
    const block = this.blocks.push(bytes) - 1
    const mayHaveBlankNodes = bytes.includes('_:')
    for (let start = 0, end; start < bytes.length; start = end + 1) {
      if ((end = bytes.indexOf(LF, start)) === -1) end = bytes.length
      const line = this.lines.addRow()
      const first = afterSpaces(bytes, start, end)
      if (first === end || bytes[first] === HASH) continue
      const subject = this.nodeAt(bytes, first, end)
      if (subject === 0) return false
      this.append(subject, line, block, start, end)
      if (mayHaveBlankNodes && !this.noteValue(line, bytes, end)) return false
    }
    return true
  }

  /** Whether every statement is in a record, which a cycle of blank nodes is not. */
  get isDivided(): boolean {
    const { nodes } = this
    if (!this.subjects.some((node) => nodes.get(node, MENTIONED) !== 0)) return true
    let statements = 0
    for (const record of this.records()) statements += record.length
    return statements === this.statements
  }

  /** The numbers of the lines of each record, in the order that `regroup` gives. */
  *records(): Generator<number[]> {
    const { lines, nodes } = this
    for (const subject of this.subjects) {
      if (nodes.get(subject, MENTIONED) !== 0) continue
      const record = []
      const pending = [nodes.get(subject, FIRST)]
      for (let line = pending.pop(); line !== undefined; line = pending.pop()) {
        if (line === 0) continue
        record.push(line)
        pending.push(lines.get(line, NEXT))
        if (lines.get(line, VALUE) !== 0) pending.push(nodes.get(lines.get(line, VALUE), FIRST))
      }
      yield record
    }
  }

  lengthOf(line: number): number {
    return this.lines.get(line, END) - this.lines.get(line, START)
  }

  /** Copies a line without its end, and returns its length. */
  copy(line: number, target: Buffer, at: number): number {
    const { lines } = this
    return this.blocks[lines.get(line, BLOCK)]!.copy(target, at, lines.get(line, START), lines.get(line, END))
  }

  private append(subject: number, line: number, block: number, start: number, end: number): void {
    const { lines, nodes } = this
    const last = nodes.get(subject, LAST)
    if (last === 0) this.subjects.push(subject)
    if (last === 0) nodes.set(subject, FIRST, line)
    else lines.set(last, NEXT, line)
    nodes.set(subject, LAST, line)
    lines.set(line, BLOCK, block)
    lines.set(line, START, start)
    lines.set(line, END, end)
    this.statements++
  }

  /** Returns false if the value is a blank node that another line has too. */
  private noteValue(line: number, bytes: Buffer, end: number): boolean {
    let { at } = this
    while (at < end && bytes[at++] !== GREATER);
    at = afterSpaces(bytes, at, end)
    if (bytes[at] !== UNDERSCORE) return true
    const node = this.nodeAt(bytes, at, end)
    if (node === 0 || this.nodes.get(node, MENTIONED) !== 0) return false
    this.nodes.set(node, MENTIONED, 1)
    this.lines.set(line, VALUE, node)
    return true
  }

  /** The node of an IRI or label; 0 if it has an escape, and so may be written in other ways too. */
  private nodeAt(bytes: Buffer, start: number, limit: number): number {
    let [hash, check, end] = [this.seed, 0, start]
    for (; end < limit; end++) {
      const byte = bytes[end]!
      if (byte <= SPACE || (byte === LESS && end > start) || (byte === STOP && !(bytes[end + 1]! > SPACE))) break
      if (byte === BACKSLASH) return 0
      hash = Math.imul(hash ^ byte, 0x01000193)
      check = (Math.imul(check, 0x5f356495) + byte) | 0
    }
    this.at = end
    hash = mix(mix(hash, hash >>> 16), end - start)
    const { nodes } = this
    let node = this.byHash.find(hash, (row) => nodes.get(row, CHECK) === check)
    if (node !== 0) return node
    nodes.set((node = nodes.addRow()), CHECK, check)
    this.byHash.add(hash, node)
    return node
  }
}

function afterSpaces(bytes: Buffer, start: number, end: number): number {
  let at = start
  while (at < end && bytes[at]! <= SPACE) at++
  return at
}
