import { hasKnownLayout, isPairList } from './dialects.js'
import type { Keys } from './keys.js'
import { isEmpty, type JsonNode, type Member, memberOf, type Members } from './tree.js'

/** Keys that hold records even if a sibling key is a term, such as the title of an export. */
const RECORDS_KEY = /^(?:records|items|results|docs|data|rows|entries|hits|objects|@graph|registros|registres)$/i

/** What a search adds to its results. A facet has a `type` or a `subject`, as a record does. */
const ABOUT_RESULTS = /^(?:facets?|facet_counts|aggregations|highlighting|responseHeader|appliedFilters|_links)$/

/** Tells records from the arrays and objects that wrap them. */
export class Wrappers {
  constructor(private readonly keys: Keys) {}

  /**
   * Yields the records in a value, and any non-record found where a record should be. @param outermost whether the
   * value is a whole document @param passOver called with the wrapper members that are skipped
   */
  *recordsIn(node: JsonNode, outermost: boolean, passOver: (members: Member[]) => void): Generator<JsonNode> {
    if (node.kind === 'list' && !isPairList(node)) {
      for (const item of node.items) yield* this.recordsIn(item, false, passOver)
      return
    }
    const holders = node.kind === 'object' ? this.holders(node, outermost) : []
    if (node.kind !== 'object' || holders.length === 0) return yield node
    const holding = new Set(holders)
    const beside = node.members.filter((member) => !holding.has(member) && !isEmpty(member.value))
    if (beside.length > 0) passOver(beside)
    for (const holder of holders) {
      yield* this.recordsIn(holders.length > 1 ? withOwnKey(holder) : holder.value, false, passOver)
    }
  }

  /** The members of an object that hold records; none if it is a record itself. */
  holders(node: Members, outermost: boolean): Member[] {
    // In DSpace's REST API every wrapper has a `type`, which is also the name of a term.
    const embedded = memberOf(node, 'metadata') ? [] : node.members.filter(({ key }) => key === '_embedded')
    if (embedded.length > 0) return embedded
    const isRecord = this.looksLikeRecord(node)
    if (isRecord && (!outermost || isPairList(memberOf(node, 'metadata') ?? node))) return []
    return node.members.filter(({ key, value }) => {
      if (ABOUT_RESULTS.test(key)) return false
      const named = RECORDS_KEY.test(key)
      if (isRecord && !(named && value.kind === 'list')) return false
      if (!isRecord && named && value.kind === 'list') return value.items.every(({ kind }) => kind !== 'scalar')
      return this.leadsToRecord(value)
    })
  }

  private looksLikeRecord(node: Members): boolean {
    return node.members.some(({ key }) => this.keys.recognises(key)) || hasKnownLayout(node)
  }

  private leadsToRecord(node: JsonNode): boolean {
    if (node.kind === 'scalar') return false
    if (node.kind === 'list') return node.items.some((item) => this.leadsToRecord(item))
    return this.looksLikeRecord(node) || node.members.some(({ value }) => this.leadsToRecord(value))
  }
}

/** In `{"a1": {…}, "a2": {…}}` each key is its record's `id`. */
function withOwnKey({ key, value }: Member): JsonNode {
  if (value.kind !== 'object') return value
  return {
    ...value,
    members: [{ key: 'id', value: { kind: 'scalar', offset: value.offset, text: key } }, ...value.members],
  }
}
