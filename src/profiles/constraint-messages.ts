import texts from '#locales/profiles'
import type { Translations } from '../support/message.js'

/** What to say for each SHACL Core component, by its code. `limit` is the constraint's parameter. */
export const COMPONENT_TEXTS = texts['component-texts']

export const NODE_KINDS: Readonly<Record<string, Translations>> = texts['node-kinds']

/** For a SPARQL constraint, or a component of the user's own, that has no message. */
export const OTHER_COMPONENT = texts['other-component']

/** Texts for a value's size, used when the rule's own component does not report it. */
export const SIZES = texts.sizes
export const UNNAMED = texts.unnamed
export const CAUSES = texts.causes
export const QUOTED_VALUE = texts['quoted-value']
export const THIS_RECORD = texts['this-record']
