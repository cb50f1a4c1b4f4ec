import type { Statement } from '../model/statement.js'
import type { Term } from '../model/terms.js'
import { TermMap } from './term-map.js'

/** A node that a path leads to, with the path's first step towards it. */
export class Reached {
  constructor(
    readonly object: Term,
    readonly via: Statement | undefined,
  ) {}
}

/** Holds a value node as its `object`. A single-step path uses the statement itself, with no wrapper. */
export type Value = Statement | Reached

/** May hold duplicates, which most constraints ignore. The others call `distinct`. */
export type Values = readonly Value[]

export const NONE: readonly never[] = []

/** Up to this many, comparing each pair is quicker than hashing. */
const FEW = 24

export function statementOf(value: Value): Statement | undefined {
  return 'via' in value ? value.via : value
}

/** Removes duplicate value nodes, keeping the first. */
export function distinct<V extends Value>(values: readonly V[]): readonly V[] {
  if (values.length <= FEW && !hasRepeat(values)) return values
  const seen = new TermMap<true>()
  return values.filter(({ object }) => seen.add(object, true))
}

function hasRepeat(values: Values): boolean {
  for (let later = 1; later < values.length; later++) {
    const node = values[later]!.object
    for (let earlier = 0; earlier < later; earlier++) {
      const other = values[earlier]!.object
      if (other.value.length === node.value.length && other.equals(node)) return true
    }
  }
  return false
}
