import texts from '#locales/profiles'

/** Texts for a value's size, used when the rule's own component does not report it. */
export const SIZES = texts.sizes
export const CAUSES = texts.causes
export const QUOTED_VALUE = texts['quoted-value']
export const THIS_RECORD = texts['this-record']
