import { type Term, termKey } from '../model/terms.js'

/** A Map throws past 2^24 entries. */
const SHARD_SIZE = 2 ** 23

/** A map keyed by terms, of any size. */
export class TermMap<Value> {
  private readonly shards = [new Map<string, Value>()]

  get(term: Term): Value | undefined {
    const key = termKey(term)
    for (const shard of this.shards) {
      const value = shard.get(key)
      if (value !== undefined) return value
    }
    return undefined
  }

  has(term: Term): boolean {
    return this.get(term) !== undefined
  }

  /** Keeps the first value for each term. Returns whether the term is new. */
  add(term: Term, value: Value): boolean {
    if (this.has(term)) return false
    if (this.shards.at(-1)!.size === SHARD_SIZE) this.shards.push(new Map())
    this.shards.at(-1)!.set(termKey(term), value)
    return true
  }

  *values(): Iterable<Value> {
    for (const shard of this.shards) yield* shard.values()
  }
}

/** The terms, each once. */
export function termSet(terms: Iterable<Term>): TermMap<Term> {
  const set = new TermMap<Term>()
  for (const term of terms) set.add(term, term)
  return set
}

/** A fast membership test. It hashes only a term's text, to avoid building a key for each look-up. */
export function memberTest(members: readonly Term[]): (term: Term) => boolean {
  if (members.length <= 2) return (term) => members.some((member) => member.equals(term))
  if (members.length > SHARD_SIZE) return TermMap.prototype.has.bind(termSet(members))
  const byText = new Map<string, Term[]>()
  for (const member of members) {
    const alike = byText.get(member.value)
    if (alike === undefined) byText.set(member.value, [member])
    else alike.push(member)
  }
  return (term) => {
    const alike = byText.get(term.value)
    if (alike !== undefined) for (const member of alike) if (member.equals(term)) return true
    return false
  }
}
