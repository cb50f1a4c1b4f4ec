import type { Notify } from '../../../model/diagnostic.js'
import type { Problem } from '../../../model/problem.js'
import type { DcRecord } from '../../../model/record.js'
import type { Statement } from '../../../model/statement.js'
import { type Resource, type Term, termText, XSD_STRING } from '../../../model/terms.js'
import type { Params } from '../../../support/message.js'
import { TextBuffer } from '../../../support/text-buffer.js'
import { statementPlace } from '../../findings.js'
import type { Writer } from '../../format.js'
import { escapeAttribute, escapeText, forbiddenInXml } from '../../xml/escape.js'
import { type Description, nest, type Nesting } from '../nesting.js'
import { statementText, Writable } from '../writable.js'
import { CHARACTER_NOT_HELD, PROPERTY_NOT_HELD } from './messages.js'
import { PropertyNames } from './names.js'

const STEP = '  '
// eslint-disable-next-line no-control-regex -- most values hold nothing to escape or report, and one test tells
const NEEDS_CARE = /[\u0000-\u001f&<>\ufffe\uffff]/

export const writer: Writer = {
  render(records, settings, notify) {
    const writable = new Writable(false, notify)
    const names = new PropertyNames(settings.prefixes)
    const buffer = new TextBuffer()
    for (const record of records) buffer.add(new RecordRenderer(writable.record(record), names, notify).render())
    return { text: buffer.end() }
  },

  assemble(sink, settings) {
    const declarations = new PropertyNames(settings.prefixes).declared
      .map(([prefix, namespace]) => `\n    xmlns:${prefix}="${escapeAttribute(namespace)}"`)
      .join('')
    let started: Promise<void> | undefined
    const write = async (data: string | Uint8Array): Promise<void> => {
      await (started ??= sink.write(`<?xml version="1.0" encoding="UTF-8"?>\n<rdf:RDF${declarations}>\n`))
      await sink.write(data)
    }
    return { add: ({ bytes }) => write(bytes), end: () => write('\n</rdf:RDF>\n') }
  },
}

/** `rdf:parseType="Collection"` holds nodes only. */
const fitsCollection = (item: Term): boolean => item.termType !== 'Literal'

class RecordRenderer {
  private nesting!: Nesting

  constructor(
    private readonly record: DcRecord,
    private readonly names: PropertyNames,
    private readonly notify: Notify,
  ) {}

  render(): string {
    let text = ''
    for (this.nesting of nest(this.withNamedProperties(), fitsCollection)) {
      for (const root of this.nesting.roots) text += '\n' + this.node(root, this.rootName(root), STEP)
    }
    return text
  }

  private withNamedProperties(): DcRecord {
    const { record } = this
    const isNamed = ({ predicate }: Statement): boolean => this.names.tagsOf(predicate.value) !== undefined
    if (record.statements.every(isNamed)) return record
    for (const statement of record.statements) if (!isNamed(statement)) this.report(PROPERTY_NOT_HELD, statement)
    return { ...record, statements: record.statements.filter(isNamed) }
  }

  private rootName({ subject, properties }: Description): string {
    if (subject.termType === 'BlankNode' && this.nesting.anonymous.has(subject.value)) return ''
    return this.reference('about', subject, properties[0]!.statements[0]!)
  }

  private node({ properties }: Description, name: string, indent: string): string {
    if (properties.length === 0) return `${indent}<rdf:Description${name}/>\n`
    const inner = indent + STEP
    let text = `${indent}<rdf:Description${name}>\n`
    for (const { predicate, statements } of properties) {
      const { start, end } = this.names.tagsOf(predicate.value)!
      const opening = inner + start
      for (const statement of statements) text += opening + this.value(statement, end, inner)
    }
    return `${text}${indent}</rdf:Description>\n`
  }

  /** Renders a property element, from just after its name. */
  private value(statement: Statement, end: string, indent: string): string {
    const { object } = statement
    if (object.termType === 'Literal') {
      const { value, language, datatype } = object
      const content = this.escaped(value, escapeText, statement) + end
      if (language !== '') return ` xml:lang="${language}">${content}`
      if (datatype === XSD_STRING || datatype.equals(XSD_STRING)) return '>' + content
      return `${this.reference('datatype', datatype, statement)}>${content}`
    }
    if (object.termType === 'BlankNode') {
      const list = this.nesting.lists.get(object.value)
      if (list !== undefined) return ` rdf:parseType="Collection">\n${this.items(list, indent + STEP)}${indent}${end}`
      const nested = this.nesting.nested.get(object.value)
      if (nested !== undefined) return `>\n${this.node(nested, '', indent + STEP)}${indent}${end}`
    }
    return this.reference('resource', object, statement) + '/>\n'
  }

  private items(list: readonly Statement[], indent: string): string {
    return list.map((statement) => this.item(statement, indent)).join('')
  }

  private item(statement: Statement, indent: string): string {
    const item = statement.object as Resource
    if (item.termType === 'BlankNode') {
      const nested = this.nesting.nested.get(item.value)
      if (nested !== undefined) return this.node(nested, '', indent)
      const list = this.nesting.lists.get(item.value)
      if (list !== undefined) return this.listAsNode(list, indent)
    }
    return `${indent}<rdf:Description${this.reference('about', item, statement)}/>\n`
  }

  /** Writes a list as a node element: collections cannot nest directly, but a list's first cell can be an item. */
  private listAsNode([first, ...rest]: readonly Statement[], indent: string): string {
    const inner = indent + STEP
    return (
      `${indent}<rdf:Description>\n` +
      `${inner}<rdf:first${this.value(first!, '</rdf:first>\n', inner)}` +
      `${inner}<rdf:rest rdf:parseType="Collection">\n${this.items(rest, inner + STEP)}${inner}</rdf:rest>\n` +
      `${indent}</rdf:Description>\n`
    )
  }

  private reference(attribute: string, node: Resource, statement: Statement): string {
    if (node.termType === 'BlankNode') return ` rdf:nodeID="${node.value}"`
    return ` rdf:${attribute}="${this.escaped(node.value, escapeAttribute, statement)}"`
  }

  private escaped(text: string, escape: (text: string) => string, statement: Statement): string {
    if (!NEEDS_CARE.test(text)) return text
    const character = forbiddenInXml(text)
    if (character !== undefined) this.report(CHARACTER_NOT_HELD, statement, { character })
    return escape(text)
  }

  private report(problem: Problem, statement: Statement, params?: Params): void {
    this.notify({
      problem,
      params: { statement: statementText(statement), ...params },
      place: statementPlace(statement, this.record),
      focus: termText(this.record.subject),
      path: statement.predicate.value,
      value: termText(statement.object),
    })
  }
}
