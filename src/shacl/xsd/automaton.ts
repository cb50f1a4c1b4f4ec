// JavaScript regular expressions backtrack, so `^(\w+\s?)*$` takes exponential time on text that does not match. Such
// patterns run here instead, on an automaton that reads each character once.

/** The tokens of the sources that regex.ts writes. Their character classes hold no `]`. */
const TOKEN = /\(\?:|\[[^\]]*\]|\\u\{\w+\}|\\.|(?:[*+?]|\{[\d,]+\})\??|./g
const LOOK_AROUND_OR_REFERENCE = /\(\?[=!<]|\\[1-9]/
const COUNTS: Readonly<Record<string, string>> = { '*': '{0,}', '+': '{1,}', '?': '{0,1}' }
/** A group with at most this many repeats, as in an IPv4 address, is not treated as a risk of backtracking. */
const FEW_REPEATS = 3
/** Limits on NFA size (counted repeats are unrolled) and on the cache of DFA states. */
const MOST_NODES = 20_000
const MOST_HELD = 1_000_000

/** An NFA node. It consumes a character, asserts an anchor, or is an epsilon transition. */
interface Node {
  readonly character?: RegExp
  readonly anchor?: string
  readonly next: Node[]
}

/** A piece of a pattern. */
interface Part {
  readonly size: number
  /** Whether it has alternatives or a variable number of repeats. */
  readonly chooses: boolean
  /** Whether it repeats such a choice, which can make backtracking exponential. */
  readonly multiplies: boolean
  /** Makes its nodes, and returns the first. */
  link(next: Node): Node
}

/** A DFA state: the NFA nodes that the text so far can reach. */
interface State {
  readonly nodes: readonly Node[]
  /** Set once the rest of the text cannot change it. */
  readonly verdict: boolean | undefined
  readonly matchesAtEnd: boolean
  /** Transitions by code point, computed on demand. */
  readonly following: (State | undefined)[]
}

const MATCH: Node = { next: [] }

/** An automaton for a valid RegExp that could backtrack exponentially; undefined if none is needed or possible. */
export function automatonFor(source: string, flags: string): Pick<RegExp, 'test'> | undefined {
  if (!/\)[*+{]/.test(source) || LOOK_AROUND_OR_REFERENCE.test(source)) return undefined
  const whole = alternatives(source.match(TOKEN)!.reverse(), flags)
  return whole.multiplies && whole.size <= MOST_NODES ? new Automaton(whole.link(MATCH)) : undefined
}

/** @param tokens the remaining tokens, in reverse order */
function alternatives(tokens: string[], flags: string): Part {
  const branches: Part[][] = [[]]
  for (let token = tokens.pop(); token !== undefined && token !== ')'; token = tokens.pop()) {
    const branch = branches.at(-1)!
    if (token === '|') branches.push([])
    else if (/^[*+?{]/.test(token)) branch.push(repeated(branch.pop()!, token))
    else branch.push(token.startsWith('(') ? alternatives(tokens, flags) : single(token, flags))
  }
  const parts = branches.flat()
  return {
    size: parts.reduce((sum, { size }) => sum + size, 1),
    chooses: branches.length > 1 || parts.some(({ chooses }) => chooses),
    multiplies: parts.some(({ multiplies }) => multiplies),
    link: (next) => ({ next: branches.map((branch) => branch.reduceRight((rest, part) => part.link(rest), next)) }),
  }
}

function single(token: string, flags: string): Part {
  const condition = token === '^' || token === '$' ? { anchor: token } : { character: new RegExp(token, flags) }
  return { size: 1, chooses: false, multiplies: false, link: (next) => ({ ...condition, next: [next] }) }
}

function repeated(part: Part, quantifier: string): Part {
  const [, from, to = from] = /(\d+)(?:,(\d*))?/.exec(COUNTS[quantifier[0]!] ?? quantifier)!
  const [least, most] = [Number(from), to === '' ? Infinity : Number(to)]
  const optional = (next: Node): Node => {
    let first: Node = { next: [next] }
    if (most === Infinity) first.next.push(part.link(first))
    else for (let count = least; count < most; count++) first = { next: [next, part.link(first)] }
    return first
  }
  return {
    size: (part.size + 1) * (most === Infinity ? least + 1 : most) + 1,
    chooses: part.chooses || least < most,
    multiplies: part.multiplies || (part.chooses && most > FEW_REPEATS),
    link(next) {
      let first = optional(next)
      for (let count = 0; count < least; count++) first = part.link(first)
      return first
    },
  }
}

/** A deterministic automaton whose states are built on demand. */
class Automaton {
  private readonly numbers = new Map<Node, number>()
  private readonly states = new Map<string, State>()
  private held = 0
  private start: State

  constructor(private readonly first: Node) {
    this.start = stateAt([first], true)
  }

  test(text: string): boolean {
    let state = this.start
    for (let index = 0; index < text.length && state.verdict === undefined; index++) {
      const point = text.codePointAt(index)!
      if (point > 0xffff) index++
      state = state.following[point] ??= this.advance(state, String.fromCodePoint(point))
    }
    return state.verdict ?? state.matchesAtEnd
  }

  private advance({ nodes }: State, character: string): State {
    const reached = new Set(nodes.flatMap((node) => (node.character!.test(character) ? node.next : [])))
    // A state's transition table takes about as much memory as 128 nodes.
    this.held += nodes.length + 128
    if (this.held > MOST_HELD) this.forget()
    const key = Array.from(reached, (node) => this.numberOf(node))
      .sort()
      .join()
    // A match may begin at any character.
    if (!this.states.has(key)) this.states.set(key, stateAt([...reached, this.first], false))
    return this.states.get(key)!
  }

  private numberOf(node: Node): number {
    if (!this.numbers.has(node)) this.numbers.set(node, this.numbers.size)
    return this.numbers.get(node)!
  }

  private forget(): void {
    this.states.clear()
    this.held = 0
    this.start = stateAt([this.first], true)
  }
}

function stateAt(places: readonly Node[], atStart: boolean): State {
  const here = spread(places, atStart ? '^' : '')
  const nodes = [...here].filter(({ character }) => character !== undefined)
  const matchesAtEnd = spread(places, atStart ? '^$' : '$').has(MATCH)
  const isStuck = nodes.length === 0 && !matchesAtEnd
  return { nodes, verdict: here.has(MATCH) ? true : isStuck ? false : undefined, matchesAtEnd, following: [] }
}

/** The epsilon closure of some nodes, given the anchors that hold at this position. */
function spread(places: readonly Node[], anchors: string): Set<Node> {
  const reached = new Set(places)
  for (const { character, anchor, next } of reached) {
    if (character === undefined && anchors.includes(anchor ?? '')) for (const node of next) reached.add(node)
  }
  return reached
}
