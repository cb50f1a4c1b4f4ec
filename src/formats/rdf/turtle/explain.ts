import { COMMON_PREFIXES } from '../../../model/namespaces.js'
import type { FatalProblem } from '../../../model/problem.js'
import { abbreviate, type Params } from '../../../support/message.js'
import {
  BAD_ESCAPE,
  BAD_IRI,
  BAD_LANGUAGE_TAG,
  BAD_LONG_STRING,
  BEYOND_RDF_11,
  ENDS_EARLY,
  GRAPH_IN_TRIPLES,
  MISSING_PUNCTUATION,
  NOT_A_FULL_IRI,
  TURTLE_IN_LINES,
  UNCLOSED_STRING,
  UNDECLARED_PREFIX,
  UNEXPECTED,
  UNTAGGED_LANG_STRING,
} from './messages.js'
import type { N3Error, Token } from './n3.js'

const NAMES: Record<string, string> = { turtle: 'Turtle', trig: 'TriG', ntriples: 'N-Triples', nquads: 'N-Quads' }
const CLOSED_STRING = /^(?:"(?!"")(?:[^"\\\r\n]|\\.)*"|'(?!'')(?:[^'\\\r\n]|\\.)*'|"""[^]*"""|'''[^]*''')/
/** Skips valid escapes (no surrogates, nothing past U+10FFFF), and captures invalid ones. */
const ESCAPE =
  /\\(?:[\\"'tbnrf]|(?:u|U0000)(?![dD][89a-fA-F])\p{AHex}{4}|U00(?:0[1-9a-fA-F]|10)\p{AHex}{4}|([uU]\w{0,8}|.))/gu

interface Fault {
  problem: FatalProblem
  params: Params
  line: number
  /** The column, from 0. */
  start?: number
}

type Cause = [FatalProblem, Params?]

/**
 * Turns an error of n3 into a message that says what to change.
 * @param text the line that n3 was reading
 */
export function explain({ message, context }: N3Error, text: string, format: string): Fault {
  const { token, previousToken: previous } = context
  const { line, start } =
    token?.type === 'eof' && previous ? endOf(previous) : (token ?? locate(message, context, text))
  const rest = start === undefined ? unexpectedText(message) : text.slice(start).replace(/[\r\n][^]*/, '')
  const [problem, params] = token ? tokenCause(message, token, previous, format) : textCause(rest, previous, format)
  const found = abbreviate(visible(token ? sourceOf(token) : rest), 60)
  return { problem, params: { format: NAMES[format]!, found, ...params }, line, start }
}

const endOf = (token: Token): Pick<Fault, 'line' | 'start'> => ({ line: token.endLine ?? token.line, start: token.end })

const unexpectedText = (message: string): string => /^Unexpected "(.*)" on line/s.exec(message)?.[1] ?? ''

function locate(
  message: string,
  { line, previousToken }: N3Error['context'],
  text: string,
): Pick<Fault, 'line' | 'start'> {
  const before = previousToken && endOf(previousToken)
  const from = before?.line === line ? before.start! : 0
  const start = from + text.slice(from).search(/[^ \t]|$/)
  // Give no column if the kept text does not hold the error, as after an unterminated long string or a huge line.
  return { line, start: text.startsWith(unexpectedText(message), start) ? start : undefined }
}

/** Names the characters that cannot be seen, such as a no-break space. */
function visible(text: string): string {
  const name = (character: string): string =>
    `U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`
  return text.slice(0, 200).replace(/(?![ \t\r\n])[\p{C}\p{Z}]/gu, name)
}

function sourceOf({ type, prefix, value }: Token): string {
  if (type === 'IRI' || type === 'typeIRI') return `<${value}>`
  if (type === 'prefixed' || type === 'type' || type === 'blank') return `${prefix}:${value}`
  if (type === 'langcode') return `@${value}`
  return type === 'literal' && prefix === '' ? `"${value}"` : value || type
}

function tokenCause(message: string, token: Token, previous: Token | undefined, format: string): Cause {
  const { type, prefix } = token
  if (type === 'eof') return [ENDS_EARLY]
  if (type === '@forAll' || type === '@forSome') return [BEYOND_RDF_11]
  if (message.startsWith('Undefined prefix')) {
    const namespace = Object.hasOwn(COMMON_PREFIXES, prefix) ? COMMON_PREFIXES[prefix]! : '…'
    return [UNDECLARED_PREFIX, { prefix: abbreviate(prefix), namespace }]
  }
  if (message.startsWith('Invalid IRI')) return [NOT_A_FULL_IRI]
  if (message.startsWith('Detected language tag')) return [BAD_LANGUAGE_TAG]
  if (message.startsWith('Detected illegal')) return [UNTAGGED_LANG_STRING]
  if (format === 'turtle' && (type === '{' || type === 'GRAPH')) return [GRAPH_IN_TRIPLES, { other: 'trig' }]
  if (!/^Expected (?:punctuation|dot|declaration)/.test(message)) return [UNEXPECTED]
  const fourthTerm = format === 'ntriples' && (type === 'IRI' || type === 'blank') && previous?.line === token.line
  return fourthTerm ? [GRAPH_IN_TRIPLES, { other: 'nquads' }] : [MISSING_PUNCTUATION]
}

/** @param rest the rest of the line, from where the lexer failed */
function textCause(rest: string, previous: Token | undefined, format: string): Cause {
  const inLines = format === 'ntriples' || format === 'nquads'
  if (/^(?:<<|=|<=|\?\w|\{\||~)/.test(rest)) return [BEYOND_RDF_11]
  if (previous?.type === 'langcode' && /^[_-]/.test(rest)) {
    return [BAD_LANGUAGE_TAG, { found: abbreviate(`@${previous.value}${/^[\w-]*/.exec(rest)![0]}`) }]
  }
  if (rest.startsWith('@') && previous?.type === 'literal') return [BAD_LANGUAGE_TAG]
  if (rest.startsWith('<')) return [BAD_IRI, { found: abbreviate(/^[^>]*>?/.exec(rest)![0], 200) }]
  if (inLines && /^(?:@?(?:prefix|base)\b|[;,[(']|"""|a\s|[\w-]*:)/i.test(rest) && !rest.startsWith('_:')) {
    return [TURTLE_IN_LINES]
  }
  if (!/^["']/.test(rest))
    return [previous?.type === 'literal' && /^\p{L}/u.test(rest) ? MISSING_PUNCTUATION : UNEXPECTED]
  const escape = wrongEscape(CLOSED_STRING.exec(rest.slice(0, 10_000))?.[0] ?? '')
  if (escape !== undefined) return [BAD_ESCAPE, { found: escape }]
  return [/^(?:"""|''')/.test(rest) ? BAD_LONG_STRING : UNCLOSED_STRING]
}

function wrongEscape(string: string): string | undefined {
  return [...string.matchAll(ESCAPE)].find(([, wrong]) => wrong !== undefined)?.[0]
}
