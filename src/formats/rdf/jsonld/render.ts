import { RDF_TYPE } from '../../../model/namespaces.js'
import type { DcRecord } from '../../../model/record.js'
import type { Statement } from '../../../model/statement.js'
import { type Literal, type Resource, XSD_STRING } from '../../../model/terms.js'
import { type Description, nest, type Nesting } from '../nesting.js'
import type { CompactIris } from './compact-iris.js'

const STEP = '  '
const ITEM_INDENT = STEP + STEP
/** An array longer than this many characters is written with one value per line. */
const LINE_LENGTH = 72
// eslint-disable-next-line no-control-regex -- JSON escapes the control characters
const NEEDS_ESCAPE = /["\\\u0000-\u001f]/

/** Renders a record as `@graph` items, each preceded by a comma. The record must have passed through `Writable`. */
export function renderRecord(record: DcRecord, iris: CompactIris): string {
  let text = ''
  for (const nesting of nest(record)) text += renderGraph(nesting, iris)
  return text
}

function renderGraph(nesting: Nesting, iris: CompactIris, switchedOff: readonly string[] = []): string {
  const text = new NodeRenderer(nesting, iris).items(switchedOff)
  if (iris.clashes.size === 0) return text
  // The document's context is already written, so a local context disables prefixes that would change these IRIs.
  const clashes = [...switchedOff, ...iris.clashes]
  const fewer = iris.withoutClashes()
  iris.clashes.clear()
  return renderGraph(nesting, fewer, clashes)
}

class NodeRenderer {
  constructor(
    private readonly nesting: Nesting,
    private readonly iris: CompactIris,
  ) {}

  items(switchedOff: readonly string[]): string {
    const { graph, roots } = this.nesting
    const inner = ITEM_INDENT + STEP
    const terms = switchedOff.map((name) => `"${name}": null`)
    const context = terms.length === 0 ? '' : `\n${inner}"@context": { ${terms.join(', ')} }`
    if (graph.termType === 'DefaultGraph') {
      let text = ''
      for (const root of roots) text += `,\n${ITEM_INDENT}${this.root(root, ITEM_INDENT, context)}`
      return text
    }
    const nodes = array(
      roots.map((root) => this.root(root, inner + STEP, '')),
      inner,
    )
    const members = `\n${inner}"@id": ${this.id(graph)},\n${inner}"@graph": ${nodes}`
    return `,\n${ITEM_INDENT}{${context && context + ','}${members}\n${ITEM_INDENT}}`
  }

  private root(description: Description, indent: string, context: string): string {
    const { subject } = description
    if (subject.termType === 'BlankNode' && this.nesting.anonymous.has(subject.value)) {
      return this.node(description, indent, context)
    }
    return this.node(description, indent, `${context && context + ','}\n${indent}${STEP}"@id": ${this.id(subject)}`)
  }

  /** @param first the members that come before the properties */
  private node({ properties }: Description, indent: string, first: string): string {
    if (properties.length === 0) return '{}'
    const inner = indent + STEP
    const next = ',\n' + inner
    let separator = first === '' ? '\n' + inner : next
    let text = '{' + first
    for (const { predicate, statements } of properties) {
      if (predicate.value === RDF_TYPE.value && statements.every(({ object }) => object.termType === 'NamedNode')) {
        const types = statements.map(({ object }) => this.iris.name(object.value))
        text += `${separator}"@type": ${types.length === 1 ? types[0] : array(types, inner)}`
      } else {
        const values = statements.length === 1 ? this.value(statements[0]!, inner) : this.values(statements, inner)
        text += `${separator}${this.iris.name(predicate.value)}: ${values}`
      }
      separator = next
    }
    return `${text}\n${indent}}`
  }

  private values(statements: readonly Statement[], indent: string): string {
    const inner = indent + STEP
    return array(
      statements.map((statement) => this.value(statement, inner)),
      indent,
    )
  }

  private value({ object }: Statement, indent: string): string {
    if (object.termType === 'Literal') return this.literal(object)
    if (object.termType === 'BlankNode') {
      const list = this.nesting.lists.get(object.value)
      if (list !== undefined) return `{ "@list": ${this.values(list, indent)} }`
      const nested = this.nesting.nested.get(object.value)
      if (nested !== undefined) return this.node(nested, indent, '')
    }
    return `{ "@id": ${this.id(object)} }`
  }

  /** Numbers and booleans are written as strings too, because native JSON values would lose the lexical form. */
  private literal({ value, language, datatype }: Literal): string {
    const text = NEEDS_ESCAPE.test(value) ? JSON.stringify(value) : `"${value}"`
    if (language !== '') return `{ "@value": ${text}, "@language": "${language}" }`
    if (datatype === XSD_STRING || datatype.equals(XSD_STRING)) return text
    return `{ "@value": ${text}, "@type": ${this.iris.name(datatype.value)} }`
  }

  private id(node: Resource): string {
    return node.termType === 'BlankNode' ? `"_:${node.value}"` : this.iris.iri(node.value)
  }
}

function array(items: readonly string[], indent: string): string {
  let length = 0
  for (const item of items) length += item.length
  if (length <= LINE_LENGTH && !items.some((item) => item.includes('\n'))) return `[${items.join(', ')}]`
  const lineStart = `\n${indent}${STEP}`
  return `[${lineStart}${items.join(',' + lineStart)}\n${indent}]`
}
