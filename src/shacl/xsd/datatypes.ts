import { Buffer } from '#platform/buffer'
import { XSD } from '../../model/namespaces.js'
import { type Literal, RDF_LANG_STRING, type Term } from '../../model/terms.js'
import { compareDecimals, DECIMAL } from './decimal.js'
import { xpathRegExp } from './regex.js'
import { compareDurations, compareTimes, DURATION, TIME_PATTERNS, timeFields } from './time.js'

interface Datatype {
  accepts(text: string): boolean
  /** Datatypes whose values can be compared with each other share one order. */
  readonly order?: Order
}

type Order = (a: Literal, b: Literal) => number

const [FLOAT, DOUBLE] = [XSD + 'float', XSD + 'double']
const FLOATING_POINT = /^([+-]?((\d+(\.\d*)?|\.\d+)([Ee][+-]?\d+)?|INF)|NaN)$/

const byNumber: Order = (a, b) => {
  const types = [a.datatype.value, b.datatype.value]
  if (!types.includes(FLOAT) && !types.includes(DOUBLE)) return compareDecimals(a.value, b.value)
  const [left, right] = [a, b].map(({ value, datatype }) => {
    const number = Number(value.replace('INF', 'Infinity'))
    return datatype.value === FLOAT || !types.includes(DOUBLE) ? Math.fround(number) : number
  })
  return left === right ? 0 : left! - right!
}

// Compares by code point, which is UTF-8 byte order. JavaScript's own comparison uses UTF-16 units.
const byCodePoints: Order = (a, b) => Buffer.compare(Buffer.from(a.value), Buffer.from(b.value))
const truth = ({ value }: Literal): number => Number(value === 'true' || value === '1')
const byDuration: Order = (a, b) => compareDurations(a.value, b.value)

function matching(regExp: RegExp, order?: Order): Datatype {
  return { accepts: (text) => regExp.test(text), order }
}

type Range = readonly [least?: bigint, most?: bigint]

const signed = (bits: bigint): Range => [-(2n ** (bits - 1n)), 2n ** (bits - 1n) - 1n]
const unsigned = (bits: bigint): Range => [0n, 2n ** bits - 1n]

/** The integer datatypes, by local name. */
export const INTEGER_RANGES: Readonly<Record<string, Range>> = {
  integer: [],
  positiveInteger: [1n],
  nonNegativeInteger: [0n],
  negativeInteger: [undefined, -1n],
  nonPositiveInteger: [undefined, 0n],
  long: signed(64n),
  int: signed(32n),
  short: signed(16n),
  byte: signed(8n),
  unsignedLong: unsigned(64n),
  unsignedInt: unsigned(32n),
  unsignedShort: unsigned(16n),
  unsignedByte: unsigned(8n),
}

function integers([least, most]: Range): Datatype {
  const accepts = (text: string): boolean =>
    /^[+-]?\d+$/.test(text) &&
    (least === undefined || compareDecimals(text, String(least)) >= 0) &&
    (most === undefined || compareDecimals(text, String(most)) <= 0)
  return { accepts, order: byNumber }
}

function durations(forbidden: RegExp): Datatype {
  return { accepts: (text) => DURATION.test(text) && !forbidden.test(text), order: byDuration }
}

function names(pattern: string): Datatype {
  let regExp: Pick<RegExp, 'test'> | undefined
  return { accepts: (text) => (regExp ??= xpathRegExp(pattern)).test(text), order: byCodePoints }
}

function isBase64(text: string): boolean {
  const packed = text.replaceAll(' ', '')
  return !/^ | $| {2}/.test(text) && Buffer.from(packed, 'base64').toString('base64') === packed
}

function timeDatatypes(): Record<string, Datatype> {
  const datatypes: Record<string, Datatype> = {}
  for (const [name, regExp] of TIME_PATTERNS) {
    const byTime: Order = (a, b) => compareTimes(timeFields(a.value, regExp)!, timeFields(b.value, regExp)!)
    const order = name === 'dateTimeStamp' ? datatypes.dateTime!.order : byTime
    datatypes[name] = { accepts: (text) => timeFields(text, regExp) !== undefined, order }
  }
  return datatypes
}

const DATATYPES: ReadonlyMap<string, Datatype> = new Map(
  Object.entries<Datatype>({
    string: { accepts: () => true, order: byCodePoints },
    normalizedString: matching(/^[^\t\n\r]*$/, byCodePoints),
    token: { accepts: (text) => !/[\t\n\r]|^ | $| {2}/.test(text), order: byCodePoints },
    language: matching(/^[A-Za-z]{1,8}(-[A-Za-z0-9]{1,8})*$/, byCodePoints),
    Name: names('^\\i\\c*$'),
    NCName: names('^[\\i-[:]][\\c-[:]]*$'),
    NMTOKEN: names('^\\c+$'),
    boolean: matching(/^(true|false|1|0)$/, (a, b) => truth(a) - truth(b)),
    decimal: matching(DECIMAL, byNumber),
    float: matching(FLOATING_POINT, byNumber),
    double: matching(FLOATING_POINT, byNumber),
    ...Object.fromEntries(Object.entries(INTEGER_RANGES).map(([name, range]) => [name, integers(range)])),
    duration: matching(DURATION, byDuration),
    yearMonthDuration: durations(/[DT]/),
    dayTimeDuration: durations(/^[^T]*[YM]/),
    hexBinary: { accepts: (text) => text.length % 2 === 0 && !/[^0-9A-Fa-f]/.test(text) },
    base64Binary: { accepts: isBase64 },
    ...timeDatatypes(),
  }).map(([name, datatype]) => [XSD + name, datatype]),
)

/** A test of whether a term is a well-formed literal of a datatype. Any text is right for an unknown datatype. */
export function datatypeTest(iri: string): (term: Term) => boolean {
  if (iri === RDF_LANG_STRING.value) return (term) => term.termType === 'Literal' && term.language !== ''
  const accepts = DATATYPES.get(iri)?.accepts ?? (() => true)
  return (term) => term.termType === 'Literal' && term.datatype.value === iri && accepts(term.value)
}

/** Negative, zero or positive as `a` is less than, equal to or greater than `b`; NaN if they cannot be compared. */
export function compareValues(a: Term, b: Term): number {
  if (a.termType !== 'Literal' || b.termType !== 'Literal') return NaN
  const [left, right] = [DATATYPES.get(a.datatype.value), DATATYPES.get(b.datatype.value)]
  if (left?.order === undefined || left.order !== right?.order) return NaN
  return left.accepts(a.value) && right.accepts(b.value) ? left.order(a, b) : NaN
}
