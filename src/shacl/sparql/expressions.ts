import type * as RDF from '@rdfjs/types'
import { XSD } from '../../model/namespaces.js'
import { fromTerm } from '../../model/rdfjs.js'
import { type Literal, literal, type Term, XSD_STRING } from '../../model/terms.js'
import { type Operation, type Solution, TRUE } from './algebra.js'
import { type QuerySource, withLowerCaseTag } from './source.js'

/** Thrown where a query, or a value that it meets, is left to the query engine. */
export const UNUSUAL = new Error('Left to the query engine')

export function unusual(): never {
  throw UNUSUAL
}

/** `undefined` is SPARQL's error, which an unbound variable gives too. */
type Value = Term | undefined

export type Expression = (row: Solution, source: QuerySource) => Value

const FALSE = literal('false', TRUE.datatype)
const truth = (holds: boolean): Term => (holds ? TRUE : FALSE)

export const constant = (term: RDF.Term): Term => withLowerCaseTag(fromTerm(term, unusual))

function effectiveBoolean(value: Value): boolean | undefined {
  return value === undefined ? undefined : value.equals(TRUE) || (!value.equals(FALSE) && unusual())
}

export const isTrue = (value: Value): boolean => effectiveBoolean(value) === true

const isString = (term: Term): boolean => term.termType === 'Literal' && term.datatype.value === XSD_STRING.value
const string = (term: Term): string => (isString(term) ? term.value : unusual())
/** The text of a string, with or without a language. */
const text = (term: Term): string => (term.termType === 'Literal' && term.language !== '' ? term.value : string(term))
const likeFirst = (first: Term, value: string): Term => literal(value, (first as Literal).language)

function integer(term: Term): number {
  const isSmall =
    term.termType === 'Literal' && term.datatype.value === XSD + 'integer' && /^-?\d{1,15}$/.test(term.value)
  return isSmall ? Number(term.value) : unusual()
}

function equal(a: Term, b: Term): boolean {
  if (a.termType !== 'Literal' || b.termType !== 'Literal' || (isString(a) && isString(b))) return a.equals(b)
  return integer(a) === integer(b)
}

function regExp(pattern: Term, flags: Term | undefined, extra = ''): RegExp {
  const letters = flags === undefined ? '' : string(flags)
  try {
    return /^i?$/.test(letters) ? new RegExp(string(pattern), letters + 'u' + extra) : unusual()
  } catch {
    return unusual()
  }
}

/** The functions that give an error if an argument does. */
const FUNCTIONS: Readonly<Record<string, (...terms: [Term, Term, Term, Term]) => Value>> = {
  '!': (a) => truth(!effectiveBoolean(a)),
  '=': (a, b) => truth(equal(a, b)),
  '!=': (a, b) => truth(!equal(a, b)),
  '<': (a, b) => truth(integer(a) < integer(b)),
  '>': (a, b) => truth(integer(a) > integer(b)),
  '<=': (a, b) => truth(integer(a) <= integer(b)),
  '>=': (a, b) => truth(integer(a) >= integer(b)),
  sameterm: (a, b) => truth(a.equals(b)),
  isiri: (a) => truth(a.termType === 'NamedNode'),
  isuri: (a) => truth(a.termType === 'NamedNode'),
  isblank: (a) => truth(a.termType === 'BlankNode'),
  isliteral: (a) => truth(a.termType === 'Literal'),
  str: (a) => (a.termType === 'BlankNode' ? unusual() : literal(a.value)),
  lang: (a) => (a.termType === 'Literal' ? literal(a.language) : undefined),
  datatype: (a) => (a.termType === 'Literal' ? a.datatype : undefined),
  lcase: (a) => likeFirst(a, text(a).toLowerCase()),
  ucase: (a) => likeFirst(a, text(a).toUpperCase()),
  strstarts: (a, b) => truth(text(a).startsWith(string(b))),
  strends: (a, b) => truth(text(a).endsWith(string(b))),
  contains: (a, b) => truth(text(a).includes(string(b))),
  regex: (a, pattern, flags) => truth(regExp(pattern, flags).test(text(a))),
  replace: (a, pattern, by, flags) =>
    likeFirst(
      a,
      text(a).replace(
        regExp(pattern, flags, 'g'),
        string(by).replaceAll('$0', () => '$&'),
      ),
    ),
  langmatches(a, b) {
    const [tag, range] = [string(a).toLowerCase(), string(b).toLowerCase()]
    // With subtags, the engine's matching is wider than SPARQL's.
    return /^[a-z]+$/.test(range) ? truth(tag === range || tag.startsWith(range + '-')) : unusual()
  },
}

/** @param compilePattern for the pattern of EXISTS */
export function compileExpression(
  expression: Operation,
  compilePattern: (pattern: Operation) => (given: Solution, source: QuerySource) => readonly Solution[],
): Expression {
  const { subType, term, operator = '', input, not } = expression
  if (subType === 'term') {
    if (term!.termType === 'Variable') return (row) => row.get(term!.value)
    const value = constant(term!)
    return () => value
  }
  if (subType === 'existence') {
    const pattern = compilePattern(input as Operation)
    return (row, source) => truth(pattern(row, source).length > 0 !== not)
  }
  if (subType !== 'operator') return unusual()
  const args = expression.args!.map((argument) => compileExpression(argument, compilePattern))
  if (operator === 'bound') return (row, source) => truth(args[0]!(row, source) !== undefined)
  if (operator === '&&' || operator === '||') return logical(args, operator === '||')
  const apply = operator === 'in' || operator === 'notin' ? membership(operator === 'in') : FUNCTIONS[operator]
  if (apply === undefined) return unusual()
  return (row, source) => {
    const values = args.map((argument) => argument(row, source))
    if (!values.includes(undefined)) return apply(...(values as [Term, Term, Term, Term]))
    // IN can hold although one of its members is an error.
    return operator in FUNCTIONS ? undefined : unusual()
  }
}

function membership(wanted: boolean): (value: Term, ...members: Term[]) => Term {
  return (value, ...members) => truth(members.some((member) => equal(value, member)) === wanted)
}

/** @param decisive the value of one side that settles the outcome, even if the other is an error */
function logical(sides: readonly Expression[], decisive: boolean): Expression {
  return (row, source) => {
    let outcome: Value = truth(!decisive)
    for (const side of sides) {
      const value = effectiveBoolean(side(row, source))
      if (value === decisive) return truth(decisive)
      if (value === undefined) outcome = undefined
    }
    return outcome
  }
}
