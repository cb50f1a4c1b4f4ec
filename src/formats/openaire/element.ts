import type { Statement } from '../../model/statement.js'
import type { FieldRule } from './fields.js'

/** An element to write. Its namespace is that of its field. */
export interface Element {
  readonly name: string
  readonly text: string
  readonly attributes: Readonly<Record<string, string | undefined>>
  readonly children: readonly Element[]
}

export function element(name: string, text = '', attributes: Element['attributes'] = {}): Element {
  return { name, text, attributes, children: [] }
}

/** One occurrence of a field, as a harvester gets it. */
export interface Entry extends Omit<Element, 'name'> {
  readonly field: FieldRule
  readonly language: string
  /** The statement that it comes from. */
  readonly source: Statement
  /** Set when the record does not have the field, and another of its values stands in. */
  readonly supplied?: boolean
}
