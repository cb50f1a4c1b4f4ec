const WORD = 'A-Za-z0-9_'
const LETTER = '[\\p{L}\\p{N}_]'

/** Each is the inside of a character class. */
const CLASSES: Readonly<Record<string, string>> = {
  '\\w': WORD,
  '\\h': '\\t\\p{Zs}',
  '\\p{Alpha}': 'A-Za-z',
  '\\p{Alnum}': 'A-Za-z0-9',
  '\\p{Digit}': '0-9',
  '\\p{XDigit}': '0-9A-Fa-f',
  '\\p{Lower}': 'a-z',
  '\\p{Upper}': 'A-Z',
  '\\p{Punct}': '!-/:-@\\[-`{-~',
  '\\p{Graph}': '!-~',
  '\\p{Print}': '\\u0020-~',
  '\\p{ASCII}': '\\u0000-\\u007f',
  '\\p{Blank}': '\\u0020\\t',
  '\\p{Space}': '\\u0020\\t-\\r',
}

const OUTSIDE_CLASSES: Readonly<Record<string, string>> = {
  '\\W': `[^${WORD}]`,
  '\\A': '^',
  '\\z': '$',
  '\\Z': '$',
  '\\b': `(?:(?<=${LETTER})(?!${LETTER})|(?<!${LETTER})(?=${LETTER}))`,
  '\\B': `(?:(?<=${LETTER})(?=${LETTER})|(?<!${LETTER})(?!${LETTER}))`,
}

const TOKEN = /\\Q([^]*?)(?:\\E|$)|\\x([\da-fA-F]{2})|\\p\{\w+\}|\\[^]|\(\?<[A-Za-z]\w*>|[[\]]/g

/** A pattern in Java's dialect, which many validators run in place of XPath's, rewritten for `xpathRegExp`. */
export function fromJava(pattern: string, flags: string): [pattern: string, flags: string] {
  const [opening = '', anchor = '', inline = ''] = /^(\^?)\(\?([imsxu]+)\)/.exec(pattern) ?? []
  let inClass = false
  const rewrite = (token: string, quoted: string | undefined, hex: string | undefined): string => {
    if (quoted !== undefined) return quoted.replace(/[!-/:-@[-^{-~]/g, '\\$&')
    if (hex !== undefined) return `\\u00${hex}`
    if (token === '[' || token === ']') inClass = token === '['
    if (token === '\\f') return '\\u000c'
    if (token in CLASSES) return inClass ? CLASSES[token]! : `[${CLASSES[token]}]`
    if (inClass) return token
    return token.startsWith('(') ? '(' : (OUTSIDE_CLASSES[token] ?? token)
  }
  return [anchor + pattern.slice(opening.length).replace(TOKEN, rewrite), flags + inline]
}
