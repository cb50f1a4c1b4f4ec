import { lazy } from '../../support/lazy.js'
import { automatonFor } from './automaton.js'
import { findBlock } from './unicode-blocks.js'

type Ranges = readonly (readonly [number, number])[]

const LAST_CODE_POINT = 0x10ffff
const CATEGORY = /^(L[ultmo]?|M[nce]?|N[dlo]?|P[cdseifo]?|Z[slp]?|S[mcko]?|C[cfon]?)$/
/** Text that means the same in both dialects. Code lists make patterns of many kilobytes, nearly all of it such text. */
const COMMON_TEXT = /(?:[\w|)*+?/,:;=@-]|\((?!\?)|\[\^?[\w-]+\]|\\[.+*?()|]|\{[\d,]+\}){1,4096}/y
/**
 * XPath's `i` flag does not affect these classes, but JavaScript's does. Patterns with them list both cases instead.
 */
const CASE_BOUND_CLASS = /\\(?:[pP]\{(?:L[ult]|M|Is)|[IC])/
const CODE_UNITS = /^(?:d[89ab][\da-f]{2}\\ud[c-f][\da-f]{2}|[\da-f]{4})/i
const CONTROLS: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t' }
// prettier-ignore
const NAME_START: Ranges = [
  [0x3a, 0x3a], [0x41, 0x5a], [0x5f, 0x5f], [0x61, 0x7a], [0xc0, 0xd6], [0xd8, 0xf6], [0xf8, 0x2ff], [0x370, 0x37d],
  [0x37f, 0x1fff], [0x200c, 0x200d], [0x2070, 0x218f], [0x2c00, 0x2fef], [0x3001, 0xd7ff], [0xf900, 0xfdcf],
  [0xfdf0, 0xfffd], [0x10000, 0xeffff],
]
// prettier-ignore
const NAME: Ranges = [...NAME_START, [0x2d, 0x2e], [0x30, 0x39], [0xb7, 0xb7], [0x300, 0x36f], [0x203f, 0x2040]]
// prettier-ignore
const SPACE: Ranges = [[0x9, 0xa], [0xd, 0xd], [0x20, 0x20]]

/** What each class escape stands for, as the inside of a JavaScript character class. */
const CLASS_ESCAPES: Readonly<Record<string, string>> = {
  d: '\\p{Nd}',
  D: '\\P{Nd}',
  w: '\\p{L}\\p{M}\\p{N}\\p{S}',
  W: '\\p{P}\\p{Z}\\p{C}',
  s: within(SPACE),
  S: outside(SPACE),
  i: within(NAME_START),
  I: outside(NAME_START),
  c: within(NAME),
  C: outside(NAME),
}

/**
 * Translates an XPath regular expression (XPath Functions 3.1, section 5.6.1). Look-arounds, `\uXXXX` and escaped
 * punctuation are accepted too: real shapes use them, and they mean the same in every dialect. @param trusted skips the
 * check for exponential backtracking @throws SyntaxError whose message is the part that cannot be read
 */
export function xpathRegExp(pattern: string, flags = '', trusted = false): Pick<RegExp, 'test'> {
  const ignoreCase = flags.includes('i')
  if (flags.includes('q')) return new RegExp(Array.from(pattern, escaped).join(''), ignoreCase ? 'iu' : 'u')
  const spellCases = ignoreCase && CASE_BOUND_CLASS.test(pattern)
  const foldsCase = ignoreCase && !spellCases
  const source = new RegexTranslator(pattern, flags, spellCases).translate()
  try {
    const native = foldsCase ? caseBlind(source) : new RegExp(source, 'u')
    return trusted ? native : (automatonFor(source, foldsCase ? 'iu' : 'u') ?? native)
  } catch {
    throw new SyntaxError(pattern)
  }
}

/** V8 compiles `iu` many times slower than `i`. With an ASCII pattern, `u` matters only for these characters. */
const NEEDS_UNICODE = /[\u017f\u212a\ud800-\udfff]/

function caseBlind(source: string): Pick<RegExp, 'test'> {
  const exact = new RegExp(source, 'iu')
  const ascii = source.replace(/\\u\{([0-7]?[\da-f])\}/g, (_, code: string) => `\\x${code.padStart(2, '0')}`)
  if (/\\[upP1-9]|[^ -~]/.test(ascii)) return exact
  const quick = new RegExp(ascii, 'i')
  return { test: (text) => (NEEDS_UNICODE.test(text) ? exact : quick).test(text) }
}

class RegexTranslator {
  private position = 0
  private classDepth = 0
  private groups = 0
  private readonly skipsSpace: boolean
  /** Groups that capture are slower, and only a back-reference needs them. */
  private readonly captures: boolean

  constructor(
    private readonly pattern: string,
    private readonly flags: string,
    private readonly spellCases: boolean,
  ) {
    this.skipsSpace = flags.includes('x')
    this.captures = /\\\s*[1-9]/.test(pattern)
  }

  translate(): string {
    let source = ''
    while (this.peek() !== undefined) source += this.commonText() ?? this.token()
    return source
  }

  private commonText(): string | undefined {
    if (this.spellCases || this.skipsSpace || this.captures) return undefined
    COMMON_TEXT.lastIndex = this.position
    const text = COMMON_TEXT.exec(this.pattern)?.[0]
    this.position += text?.length ?? 0
    return text?.replace(/(?<!\\)\(/g, '(?:')
  }

  private token(): string {
    const character = this.take()
    switch (character) {
      case '.':
        return this.flags.includes('s') ? '[^]' : '[^\\n\\r]'
      case '^':
        return this.flags.includes('m') ? '(?:^|(?<=\\n)(?!$))' : '(?:^)'
      case '$':
        return this.flags.includes('m') ? '(?:(?=\\n)|$(?<!\\n))' : '(?:$)'
      case '[':
        return this.characterClass()
      case '(':
        return this.accept('?') ? this.specialGroup() : this.group()
      case '{':
        return `{${this.takeUntil('}')}}`
      case '\\':
        return /[1-9]/.test(this.peek() ?? '')
          ? this.backReference()
          : `[${this.classEscape() ?? this.range(this.singleEscape())}]`
      default:
        if ('|)*+?'.includes(character)) return character
        return this.spellCases ? `[${this.range(character)}]` : escaped(character)
    }
  }

  private group(): string {
    this.groups++
    return this.captures ? '(' : '(?:'
  }

  private specialGroup(): string {
    const kind = (this.accept('<') ? '<' : '') + this.take()
    if (![':', '=', '!', '<=', '<!'].includes(kind)) throw new SyntaxError('(?' + kind)
    return '(?' + kind
  }

  private backReference(): string {
    let number = this.take()
    while (/\d/.test(this.peek() ?? '') && Number(number + this.peek()) <= this.groups) number += this.take()
    return `(?:\\${number})`
  }

  private characterClass(): string {
    this.classDepth++
    const negation = this.accept('^') ? '^' : ''
    let members = ''
    while (this.peek() !== ']' && !this.atSubtraction()) members += this.classMember()
    if (members === '') throw new SyntaxError('[]')
    const subtracted = this.accept('-') && this.accept('[') ? this.characterClass() : undefined
    if (!this.accept(']')) throw new SyntaxError('-[')
    this.classDepth--
    return subtracted === undefined ? `[${negation}${members}]` : `(?:(?!${subtracted})[${negation}${members}])`
  }

  private atSubtraction(): boolean {
    return this.peek() === '-' && this.pattern[this.position + 1] === '['
  }

  private classMember(): string {
    let first = this.take()
    if (first === '[') throw new SyntaxError('[')
    if (first === '\\') {
      const members = this.classEscape()
      if (members !== undefined) return members
      first = this.singleEscape()
    }
    if (this.peek() !== '-' || '[]'.includes(this.pattern[this.position + 1] ?? ']')) return this.range(first)
    this.take()
    return this.range(first, this.accept('\\') ? this.singleEscape() : this.take())
  }

  private range(first: string, last = first): string {
    const members = first === last ? escaped(first) : `${escaped(first)}-${escaped(last)}`
    return this.spellCases ? members + caseVariants(first.codePointAt(0)!, last.codePointAt(0)!) : members
  }

  /** After a backslash: the class that the escape names, unless it names one character. */
  private classEscape(): string | undefined {
    const letter = this.peek() ?? ''
    if (letter in CLASS_ESCAPES) return CLASS_ESCAPES[this.take()]
    if (!this.accept('p') && !this.accept('P')) return undefined
    const name = this.accept('{') ? this.takeUntil('}') : ''
    if (CATEGORY.test(name)) return `\\${letter}{${name}}`
    const block = name.startsWith('Is') ? findBlock(name.slice(2)) : undefined
    if (block === undefined) throw new SyntaxError(`\\${letter}{${name}}`)
    return letter === 'p' ? within([block]) : outside([block])
  }

  private singleEscape(): string {
    const character = this.take()
    if (!/[A-Za-z0-9]/.test(character)) return character
    if (character in CONTROLS) return CONTROLS[character]!
    const units = CODE_UNITS.exec(this.pattern.slice(this.position))?.[0]
    if (character !== 'u' || units === undefined) throw new SyntaxError('\\' + character)
    this.position += units.length
    return String.fromCharCode(...units.split(/\\u/i).map((unit) => parseInt(unit, 16)))
  }

  private peek(): string | undefined {
    const skipsSpace = this.skipsSpace && this.classDepth === 0
    while (skipsSpace && /[ \t\n\r]/.test(this.pattern[this.position] ?? '')) this.position++
    return this.pattern[this.position]
  }

  private take(): string {
    if (this.peek() === undefined) throw new SyntaxError(this.pattern)
    const character = String.fromCodePoint(this.pattern.codePointAt(this.position)!)
    this.position += character.length
    return character
  }

  private accept(character: string): boolean {
    if (this.peek() !== character) return false
    this.position++
    return true
  }

  private takeUntil(end: string): string {
    let text = ''
    while (!this.accept(end)) text += this.take()
    return text
  }
}

/** All cased letters are in the first two Unicode planes. */
const casedLetters = lazy(() =>
  Array.from({ length: 0x20000 }, (_, point) => String.fromCodePoint(point))
    .filter((letter) => /\p{Changes_When_Casemapped}/u.test(letter))
    .map((letter) => ({ point: letter.codePointAt(0)!, lower: letter.toLowerCase(), upper: letter.toUpperCase() })),
)

/** The characters that share their lower or upper case with one in a range. */
function caseVariants(first: number, last: number): string {
  const inRange = casedLetters().filter(({ point }) => point >= first && point <= last)
  const [lowers, uppers] = [new Set(inRange.map(({ lower }) => lower)), new Set(inRange.map(({ upper }) => upper))]
  const variants = casedLetters().filter(({ lower, upper }) => lowers.has(lower) || uppers.has(upper))
  return variants.map(({ point }) => codePoint(point)).join('')
}

function escaped(character: string): string {
  return /\w/.test(character) ? character : codePoint(character.codePointAt(0)!)
}

function codePoint(point: number): string {
  return `\\u{${point.toString(16)}}`
}

function within(ranges: Ranges): string {
  return ranges.map(([first, last]) => `${codePoint(first)}-${codePoint(last)}`).join('')
}

function outside(ranges: Ranges): string {
  const gaps: [number, number][] = []
  let next = 0
  for (const [first, last] of ranges.toSorted((a, b) => a[0] - b[0])) {
    if (first > next) gaps.push([next, first - 1])
    next = last + 1
  }
  return within(next > LAST_CODE_POINT ? gaps : [...gaps, [next, LAST_CODE_POINT]])
}
