// `JSON.parse` loses what records need: places, the digits of a number as they were written, and repeated keys.

export type JsonNode = Scalar | List | Members

/** A string, a number or a boolean. */
export interface Scalar {
  readonly kind: 'scalar'
  readonly offset: number
  readonly text: string
}

/** An array. `null` is an empty one. */
interface List {
  readonly kind: 'list'
  readonly offset: number
  readonly items: readonly JsonNode[]
}

export interface Members {
  readonly kind: 'object'
  readonly offset: number
  readonly members: readonly Member[]
}

export interface Member {
  readonly key: string
  readonly value: JsonNode
}

export function memberOf(node: JsonNode | undefined, key: string): JsonNode | undefined {
  return node?.kind === 'object' ? node.members.find((member) => member.key === key)?.value : undefined
}

export function textOf(node: JsonNode | undefined, key: string): string | undefined {
  const value = memberOf(node, key)
  return value?.kind === 'scalar' ? value.text : undefined
}

/** Whether a node gives no value. An empty `@value` is one. */
export function isEmpty(node: JsonNode): boolean {
  if (node.kind === 'scalar') return node.text.trim() === ''
  if (node.kind === 'list') return node.items.every(isEmpty)
  return node.members.every(({ key, value }) => isEmpty(value) && (key !== '@value' || value.kind !== 'scalar'))
}

export const itemsOf = (node: JsonNode | undefined): readonly JsonNode[] =>
  node === undefined ? [] : node.kind === 'list' ? node.items : [node]
