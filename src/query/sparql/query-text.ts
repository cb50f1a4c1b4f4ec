// Small edits to the text of a query. The parser has no way to write one back.

const STRING = /"""(?:\\.|[^\\])*?"""|'''(?:\\.|[^\\])*?'''|"(?:\\.|[^"\\\n\r])*"|'(?:\\.|[^'\\\n\r])*'/
const IRI = /<[^<>"{}|^`\s]*>/
const NAME = /[?$:](?:\\.|[^\s\\"'#(),;<>{}[\]])*/
const COMMENT = /#[^\r\n]*/
/** The tokens inside which a keyword or a `#` means nothing. */
const OPAQUE = new RegExp([STRING, IRI, NAME, COMMENT].map(({ source }) => source).join('|'), 'g')
/** Matches the outermost LIMIT and OFFSET, or where they would go: at the end, before any trailing VALUES. */
const SLICE = /(?:(?:LIMIT|OFFSET)\s*\d+\s*){0,2}(?=(?:VALUES[^{}]*\{[^{}]*\}\s*)?$)/i

export function withoutComments(query: string): string {
  return query.replace(OPAQUE, (token) => (token.startsWith('#') ? '' : token))
}

/** A valid query without comments, with another LIMIT and OFFSET in place of its own. */
export function sliced(query: string, limit: number, offset: number): string {
  const slice = SLICE.exec(query.replace(OPAQUE, (token) => '"'.repeat(token.length)))!
  return `${query.slice(0, slice.index)} LIMIT ${limit} OFFSET ${offset} ${query.slice(slice.index + slice[0].length)}`
}
