import { isAbsoluteIri } from '../../../model/iri.js'
import { type Prefixes, RDF } from '../../../model/namespaces.js'
import { XML } from '../../xml/element.js'
import { escapeAttribute, forbiddenInXml } from '../../xml/escape.js'

const XMLNS = 'http://www.w3.org/2000/xmlns/'

const START = String.raw`A-Za-z_\xc0-\xd6\xd8-\xf6\xf8-\u02ff\u0370-\u037d\u037f-\u1fff\u200c-\u200d\u2070-\u218f\u2c00-\u2fef\u3001-\ud7ff\uf900-\ufdcf\ufdf0-\ufffd\u{10000}-\u{effff}`
const FOLLOWING = String.raw`\u0300-\u036f${START}0-9.\xb7\u203f\u2040-`
const NAME = new RegExp(`[${START}][${FOLLOWING}]*`, 'gu')

/** The names in the RDF namespace that belong to the syntax (RDF/XML 7.2.2 to 7.2.4), and so name no property. */
export const SYNTAX_NAMES: ReadonlySet<string> = new Set(
  'RDF Description li ID about parseType resource nodeID datatype aboutEach aboutEachPrefix bagID'.split(' '),
)

/** The longest suffix of the text that is an NCName; empty if there is none. */
function closingName(text: string): string {
  const last = text.match(NAME)?.at(-1) ?? ''
  return text.endsWith(last) ? last : ''
}

function isXmlName(text: string): boolean {
  return text !== '' && closingName(text) === text
}

/** The tags of a property element. */
interface Tags {
  /** The start tag, without its closing `>`. */
  readonly start: string
  readonly end: string
}

const isNamespace = (iri: string): boolean =>
  isAbsoluteIri(iri) && iri !== XML && iri !== XMLNS && forbiddenInXml(iri) === undefined

/** The namespaces that a document declares at its root, and the element name of each property. */
export class PropertyNames {
  readonly declared: readonly (readonly [prefix: string, namespace: string])[]
  private readonly known = new Map<string, Tags | undefined>()
  /** The prefix for a namespace that an element has to declare itself. */
  private readonly spare: string

  constructor(prefixes: Prefixes) {
    this.declared = Object.entries({ ...prefixes, rdf: RDF }).filter(
      ([prefix, namespace]) => isXmlName(prefix) && !/^xml/i.test(prefix) && isNamespace(namespace),
    )
    let number = 1
    while (Object.hasOwn(prefixes, `ns${number}`)) number++
    this.spare = `ns${number}`
  }

  /** Undefined for a property that RDF/XML cannot name. */
  tagsOf(iri: string): Tags | undefined {
    const tags = this.known.get(iri)
    if (tags !== undefined || this.known.has(iri)) return tags
    return this.known.set(iri, this.name(iri)).get(iri)
  }

  private name(iri: string): Tags | undefined {
    if (iri.startsWith(RDF) && SYNTAX_NAMES.has(iri.slice(RDF.length))) return undefined
    const [prefix = this.spare, namespace = iri.slice(0, iri.length - closingName(iri).length)] =
      this.declared
        .filter(([, namespace]) => iri.startsWith(namespace) && isXmlName(iri.slice(namespace.length)))
        .sort(([, a], [, b]) => b.length - a.length)[0] ?? []
    if (namespace === iri || !isNamespace(namespace)) return undefined
    const name = `${prefix}:${iri.slice(namespace.length)}`
    const declaration = prefix === this.spare ? ` xmlns:${prefix}="${escapeAttribute(namespace)}"` : ''
    // `join` gives one flat string, where `+` gives a tree that has to be walked at each use.
    return { start: ['<', name, declaration].join(''), end: ['</', name, '>\n'].join('') }
  }
}
