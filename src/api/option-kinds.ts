import type { Content, Destination, Input } from '../pipeline/options.js'
import type { DecisionRow } from '../transforms/decide/row.js'

/** What a value of each kind may be. */
export interface Kinds {
  string: string
  strings: string | readonly string[]
  number: number
  boolean: boolean
  function: (...args: never[]) => unknown
  object: object
  paths: Record<string, string>
  document: string | object
  table: string | Content
  tables: Kinds['table'] | readonly Kinds['table'][]
  sheet: Kinds['table'] | readonly DecisionRow[]
  content: Content['content']
  destination: Destination
  input: Input | readonly Input[]
}

export type Kind = keyof Kinds
