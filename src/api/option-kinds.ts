import type { Content, Destination, Input } from '../pipeline/options.js'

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
  content: Content['content']
  destination: Destination
  input: Input | readonly Input[]
}

export type Kind = keyof Kinds
