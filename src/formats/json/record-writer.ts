import { DCAM_MEMBER_OF, RDF_VALUE } from '../../model/namespaces.js'
import type { DcRecord } from '../../model/record.js'
import { type Literal, type NamedNode, type Term, termKey, termText } from '../../model/terms.js'
import { needsValueNode } from '../../records/fields.js'
import { namingStatement } from '../../records/naming.js'
import { isTyped } from '../rdf/literals.js'
import { type Description, nest, type Nesting } from '../rdf/nesting.js'
import type { Spellings } from './spellings.js'

const LINE_WIDTH = 100
const quoted = JSON.stringify

/** On one line if it fits; a line break in an item means that it does not. */
function bracketed(open: string, items: readonly string[], close: string, indent: string): string {
  const width = items.reduce((sum, item) => sum + item.length + 2, indent.length)
  if (width > LINE_WIDTH) return broken(open, items, close, indent)
  return open === '{' ? `{ ${items.join(', ')} }` : `[${items.join(', ')}]`
}

const broken = (open: string, items: readonly string[], close: string, indent: string): string =>
  `${open}\n${indent}  ${items.join(`,\n${indent}  `)}\n${indent}${close}`

const isTrimmed = ({ value }: Literal): boolean => value !== '' && value === value.trim()

/** Writes one record, which has statements and no named graph, as an object. */
export class RecordWriter {
  private readonly nesting: Nesting
  /** The descriptions that have yet to be written, by the key of their subject. */
  private readonly waiting: Map<string, Description>

  constructor(
    private readonly record: DcRecord,
    private readonly spellings: Spellings,
    private readonly base: string | undefined,
  ) {
    this.nesting = nest(record, () => false)[0]!
    this.waiting = new Map(this.nesting.roots.map((root) => [termKey(root.subject), root]))
  }

  text(): string {
    const { record, waiting } = this
    const own = waiting.get(termKey(record.subject)) ?? this.nesting.roots[0]!
    const { subject } = own
    waiting.delete(termKey(subject))
    const anonymous =
      subject.termType === 'BlankNode' &&
      this.nesting.anonymous.has(subject.value) &&
      namingStatement(record, this.base) === undefined
    const members = this.members(own, !anonymous, '  ', true)
    const included = Array.from(waiting.values(), (other) => this.object(other, true, '      '))
    if (included.length > 0) members.push(`"@included": ${broken('[', included, ']', '    ')}`)
    return broken('{', members, '}', '  ')
  }

  /** @param outermost whether these are the record's own members, whose linked resources are described inline */
  private members({ subject, properties }: Description, named: boolean, indent: string, outermost: boolean): string[] {
    const members = named ? [`"@id": ${quoted(termText(subject))}`] : []
    for (const { predicate, statements } of properties) {
      const inner = indent + (statements.length === 1 ? '  ' : '    ')
      const values = statements.map(({ object }) => this.value(object, inner, outermost))
      const text = values.length === 1 ? values[0] : bracketed('[', values, ']', `${indent}  `)
      members.push(`${this.spellings.key(predicate.value)}: ${text}`)
    }
    return members
  }

  private object(description: Description, named: boolean, indent: string): string {
    return bracketed('{', this.members(description, named, indent, false), '}', indent)
  }

  private value(term: Term, indent: string, outermost: boolean): string {
    if (term.termType === 'Literal') return this.literal(term)
    const nested = term.termType === 'BlankNode' ? this.nesting.nested.get(term.value) : undefined
    if (nested?.properties.length) return this.schemedValue(nested) ?? this.object(nested, false, indent)
    const described = outermost ? this.waiting.get(termKey(term)) : undefined
    if (described !== undefined) this.waiting.delete(termKey(term))
    return this.object(described ?? { subject: term, properties: [] }, true, indent)
  }

  private literal(text: Literal): string {
    const typed = isTyped(text)
    const scheme = typed ? this.spellings.scheme(text.datatype.value) : undefined
    if (isTrimmed(text) && !typed) return text.language === '' ? quoted(text.value) : valueObject(text, undefined)
    if (isTrimmed(text) && scheme !== undefined && scheme.kind !== 'vocabulary') return valueObject(text, scheme.name)
    const language = text.language && `, "@language": ${quoted(text.language)}`
    return `{ "@value": ${quoted(text.value)}${typed ? `, "@type": ${quoted(text.datatype.value)}` : language} }`
  }

  /** The short form of a value node with only a text and a vocabulary, if it reads back as the same node. */
  private schemedValue({ properties }: Description): string | undefined {
    const only = (property: NamedNode): Term | undefined => {
      const statements = properties.find(({ predicate }) => predicate.equals(property))?.statements
      return statements?.length === 1 ? statements[0]!.object : undefined
    }
    const [text, vocabulary] = [only(RDF_VALUE), only(DCAM_MEMBER_OF)]
    if (properties.length !== 2 || text?.termType !== 'Literal' || vocabulary?.termType !== 'NamedNode')
      return undefined
    const scheme = this.spellings.scheme(vocabulary.value)
    const makesNode = scheme !== undefined && needsValueNode(scheme.kind, text.language)
    return makesNode && isTrimmed(text) && !isTyped(text) ? valueObject(text, scheme.name) : undefined
  }
}

function valueObject({ value, language }: Literal, scheme: string | undefined): string {
  const tag = language && `, "language": ${quoted(language)}`
  return `{ "value": ${quoted(value)}${tag}${scheme === undefined ? '' : `, "scheme": ${scheme}`} }`
}
