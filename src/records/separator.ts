import entities from '../platform/packages/entities.cjs'

const LONGEST_ENTITY = 48
const ENTITY = /&(?:amp;)*(#\d+;|#x[\da-f]+;|[a-z][a-z\d]*;)$/i

/** Whether the character at an index is the semicolon of `&amp;` or another HTML entity. */
export function endsEntity(text: string, index: number): boolean {
  const name = ENTITY.exec(text.slice(Math.max(0, index - LONGEST_ENTITY), index + 1))?.[1]
  return name !== undefined && entities().decodeHTMLStrict(`&${name}`) !== `&${name}`
}

/** Splits text at the user's separator, but never inside an entity. */
export function splitValues(text: string, separator: string): string[] {
  if (!separator.startsWith(';') || !text.includes('&')) return text.split(separator)
  const parts: string[] = []
  let start = 0
  for (let at = text.indexOf(separator); at !== -1; at = text.indexOf(separator, Math.max(start, at + 1))) {
    if (endsEntity(text, at)) continue
    parts.push(text.slice(start, at))
    start = at + separator.length
  }
  return [...parts, text.slice(start)]
}
