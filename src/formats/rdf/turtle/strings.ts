/* eslint-disable no-control-regex -- these are the characters that have to be escaped */
const IN_SHORT = /["\\\u0000-\u001f\u007f]/g
/** A quotation mark can stay unless another, the end, or an escape follows; some parsers trip on the last. */
const IN_LONG = /"(?![^"\\\u0000-\u001f\u007f])|[\\\u0000-\u0008\u000b-\u001f\u007f]/g
const NEEDS_ESCAPE = new RegExp(IN_SHORT.source)

const SHORT_ESCAPES: Record<string, string> = { '"': '\\"', '\\': '\\\\', '\n': '\\n', '\r': '\\r', '\t': '\\t' }

function escape(character: string): string {
  return SHORT_ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`
}

/** Whether text can stand between quotation marks as it is. */
export const isPlain = (text: string): boolean => !NEEDS_ESCAPE.test(text)

/** What stands between the quotation marks of a string on one line. */
export const escapeShort = (text: string): string => text.replace(IN_SHORT, escape)

/** What stands between the triple quotation marks of a string that keeps its line breaks. */
export const escapeLong = (text: string): string => text.replace(IN_LONG, escape)
