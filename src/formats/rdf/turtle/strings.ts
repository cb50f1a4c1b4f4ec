/* eslint-disable no-control-regex -- these are the characters that have to be escaped */
const IN_SHORT = /["\\\u0000-\u001f\u007f]/g
/** A quotation mark needs escaping only before another, the end, or an escape (which some parsers mishandle). */
const IN_LONG = /"(?![^"\\\u0000-\u001f\u007f])|[\\\u0000-\u0008\u000b-\u001f\u007f]/g
/** Matching the whole text takes less than half as long as searching it. */
const PLAIN = /^[^"\\\u0000-\u001f\u007f]*$/

const SHORT_ESCAPES: Record<string, string> = { '"': '\\"', '\\': '\\\\', '\n': '\\n', '\r': '\\r', '\t': '\\t' }

function escape(character: string): string {
  return SHORT_ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`
}

/** Whether text can be quoted without escaping. */
export const isPlain = (text: string): boolean => PLAIN.test(text)

/** Escapes text for a single-line string. */
export const escapeShort = (text: string): string => text.replace(IN_SHORT, escape)

/** Escapes text for a triple-quoted string, keeping its line breaks. */
export const escapeLong = (text: string): string => text.replace(IN_LONG, escape)
