import type { XmlElement, XmlName } from '../../xml/element.js'
import { escapeAttribute, escapeText } from '../../xml/escape.js'

type Declared = ReadonlyMap<string, string>

const CANONICAL: Record<string, string> = { '&#9;': '&#x9;', '&#10;': '&#xA;', '&#13;': '&#xD;', '&gt;': '>' }

const text = (raw: string): string => escapeText(raw).replaceAll('&#13;', '&#xD;')
const quoted = (raw: string): string => `"${escapeAttribute(raw).replace(/&(?:#\d+|gt);/g, (one) => CANONICAL[one]!)}"`
const prefixOf = ({ name, local }: XmlName): string => name.slice(0, -local.length - 1)
const compare = (a: string, b: string): number => (a < b ? -1 : Number(a > b))

/** Comments and processing instructions, each with its offset in the text around it. */
type Asides = WeakMap<XmlElement, { offset: number; markup: string }[]>

const inText: Asides = new WeakMap()
const inTail: Asides = new WeakMap()

/** Records a comment or processing instruction at the current end of an element's content. */
export function keepAside(element: XmlElement, markup: string): void {
  const last = element.children.at(-1)
  const [asides, owner, offset] =
    last === undefined ? [inText, element, element.text.length] : [inTail, last, last.tail.length]
  if (!asides.has(owner)) asides.set(owner, [])
  asides.get(owner)!.push({ offset, markup })
}

function withAsides(raw: string, asides: ReturnType<Asides['get']> = []): string {
  const pieces = asides.map(({ offset, markup }, index) => text(raw.slice(asides[index - 1]?.offset, offset)) + markup)
  return pieces.join('') + text(raw.slice(asides.at(-1)?.offset))
}

/** An element's content in Exclusive XML Canonicalization with comments: an `rdf:XMLLiteral` (RDF/XML 7.2.17). */
export function xmlLiteral(element: XmlElement, declared: Declared = new Map([['', '']])): string {
  const rest = element.children.map((child) => markup(child, declared) + withAsides(child.tail, inTail.get(child)))
  return withAsides(element.text, inText.get(element)) + rest.join('')
}

function markup(element: XmlElement, outer: Declared): string {
  const { tag, parent } = element
  const declared = new Map(outer)
  const declarations: string[] = []
  const used = [tag, ...tag.attributes.filter(({ namespace }) => namespace !== '')]
  for (const name of used.sort((a, b) => compare(prefixOf(a), prefixOf(b)))) {
    const prefix = prefixOf(name)
    if (prefix === 'xml' || (declared.get(prefix) ?? '') === name.namespace) continue
    declared.set(prefix, name.namespace)
    declarations.push(` xmlns${prefix && ':'}${prefix}=${quoted(name.namespace)}`)
  }
  const attributes = [...tag.attributes]
  const { language, namespaces } = tag.scope
  if (language !== undefined && language !== parent!.tag.scope.language) {
    attributes.push({ name: 'xml:lang', local: 'lang', namespace: namespaces.xml!, value: language })
  }
  attributes.sort((a, b) => compare(a.namespace, b.namespace) || compare(a.local, b.local))
  const written = attributes.map(({ name, value }) => ` ${name}=${quoted(value)}`)
  return `<${tag.name}${declarations.join('')}${written.join('')}>${xmlLiteral(element, declared)}</${tag.name}>`
}
