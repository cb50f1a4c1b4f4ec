import type { Diagnostic } from '../model/diagnostic.js'
import type { Prefixes } from '../model/namespaces.js'
import type { Statement } from '../model/statement.js'
import type { Resource } from '../model/terms.js'

/** The name of a built-in profile, the path of a DCTAP, or a DCTAP in memory. */
export type ProfileSource = string | { readonly name: string; readonly content: string | Uint8Array }

export const nameOf = (profile: ProfileSource): string => (typeof profile === 'string' ? profile : profile.name)

/** A column of an entry sheet. */
export interface EntryField {
  readonly property: string
  readonly language?: string
  /** A DCTAP's `propertyLabel`. */
  readonly label?: string
}

/** A loaded profile, built in or from a file. */
export interface Definition {
  readonly statements: readonly Statement[]
  readonly prefixes: Prefixes
  readonly builtIn?: boolean
  /** The shapes that apply to every record, whatever properties it has. */
  readonly recordShapes: readonly Resource[]
  /** What there is to say about the profile itself. */
  readonly notices?: readonly Diagnostic[]
  /** Given by a DCTAP; a built-in profile has them among its annotations. */
  readonly fields?: readonly EntryField[]
}
