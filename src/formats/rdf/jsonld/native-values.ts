import { RDF, XSD } from '../../../model/namespaces.js'
import { type Literal, literal, type NamedNode, namedNode } from '../../../model/terms.js'
import { isJsonObject } from '../../json/syntax.js'

const BOOLEAN = namedNode(XSD + 'boolean')
const INTEGER = namedNode(XSD + 'integer')
const DOUBLE = namedNode(XSD + 'double')
const RDF_JSON = namedNode(RDF + 'JSON')

/** JSON-LD treats integers of this size or more as doubles. */
const LARGEST_INTEGER = 1e21

/** A JSON number or boolean as a literal (JSON-LD 1.1 API, 8.2), with as many digits as it needs. */
export function nativeLiteral(value: number | boolean, datatype: NamedNode | undefined): Literal {
  if (typeof value === 'boolean') return literal(String(value), datatype ?? BOOLEAN)
  if (Number.isInteger(value) && Math.abs(value) < LARGEST_INTEGER && !DOUBLE.equals(datatype)) {
    return literal(String(value), datatype ?? INTEGER)
  }
  const [mantissa, exponent] = value.toExponential().split('e') as [string, string?]
  if (exponent === undefined) return literal(mantissa.replace('Infinity', 'INF'), datatype ?? DOUBLE)
  return literal(`${mantissa}${mantissa.includes('.') ? '' : '.0'}E${Number(exponent)}`, datatype ?? DOUBLE)
}

/** Whether parsing may have changed the last digits of a whole number. */
export function mayBeRounded(value: unknown): boolean {
  return typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER && Math.abs(value) < LARGEST_INTEGER
}

export function jsonLiteral(value: unknown): Literal {
  return literal(canonicalJson(value), RDF_JSON)
}

/** RFC 8785. */
function canonicalJson(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(canonicalJson).join(',')}]`
  if (!isJsonObject(value)) return JSON.stringify(value)
  const keys = Object.keys(value).sort()
  return `{${keys.map((key) => `${JSON.stringify(key)}:${canonicalJson(value[key])}`).join(',')}}`
}
