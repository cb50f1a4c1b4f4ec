import texts from '#locales/constraints'
import { type Prefixes, SH, XSD } from '../model/namespaces.js'
import { type Literal, type Term, XSD_STRING } from '../model/terms.js'
import type { ValidationResult } from '../model/validation-result.js'
import { abbreviate, type Language, translate, type Translations, untranslated } from '../support/message.js'

/** What to say for each SHACL Core component, by its code. `limit` is the constraint's parameter. */
export const COMPONENT_TEXTS = texts['component-texts']

const NODE_KINDS: Readonly<Record<string, Translations>> = texts['node-kinds']
const SHOWN_MEMBERS = 20

/** `min-count` for sh:MinCountConstraintComponent, and likewise for a user's own component. */
export function componentCode(iri: string): string {
  const name = /[^#/:]*$/.exec(iri)![0].replace(/(?:Constraint)?Component$/, '')
  const words = name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z0-9]+/g)
  return words === null ? 'constraint' : words.join('-').toLowerCase()
}

/** What to say of a result that has no message. A blank node has no length to show. */
export function componentText(code: string, measured: boolean): Translations {
  if (code.endsWith('-length') && !measured) return COMPONENT_TEXTS['length-of-node']
  if (Object.hasOwn(COMPONENT_TEXTS, code)) return COMPONENT_TEXTS[code as keyof typeof COMPONENT_TEXTS]
  return texts['other-component']
}

/** A constraint's parameter, or the members of its list, as a message shows them. */
export function describeTerms(expected: readonly Term[], name: (term: Term) => string): Translations {
  const [first] = expected
  if (first?.termType === 'BlankNode') return texts.unnamed
  const nodeKind = first?.value.startsWith(SH) ? NODE_KINDS[first.value.slice(SH.length)] : undefined
  if (nodeKind !== undefined && expected.length === 1) return nodeKind
  const members = expected.slice(0, SHOWN_MEMBERS).map((term) => abbreviate(name(term), 120))
  return untranslated(members.join(', ') + (expected.length > SHOWN_MEMBERS ? ', …' : ''))
}

/** The components that compare whole terms, where `"7"`, `"7"@en` and `7` are three values. */
const COMPARES_TERMS = /^(?:in|has-value)$/
const WRITTEN_BARE: Readonly<Record<string, RegExp | undefined>> = {
  [XSD + 'integer']: /^[+-]?\d+$/,
  [XSD + 'decimal']: /^[+-]?\d*\.\d+$/,
  [XSD + 'boolean']: /^(?:true|false)$/,
}

/** Writes terms in messages as Turtle does. */
export class Notation {
  private readonly prefixes: [string, string][]

  constructor(prefixes: Prefixes) {
    this.prefixes = Object.entries(prefixes).sort(([, a], [, b]) => b.length - a.length)
  }

  /** `ex:name` where a prefix fits, else the IRI itself. */
  iri(iri: string): string {
    const fits = ([, namespace]: [string, string]): boolean =>
      iri.startsWith(namespace) && /^[\p{L}\p{N}_][\p{L}\p{N}_.-]*$/u.test(iri.slice(namespace.length))
    const known = this.prefixes.find(fits)
    return known === undefined ? iri : `${known[0]}:${iri.slice(known[1].length)}`
  }

  /** What follows a literal's quotes: its language or its datatype. */
  tag({ language, datatype }: Literal): string {
    return language !== '' ? `@${language}` : datatype.equals(XSD_STRING) ? '' : `^^${this.iri(datatype.value)}`
  }

  limit(code: string, expected: readonly Term[]): Translations {
    return describeTerms(expected, (term) => {
      if (term.termType !== 'Literal') return this.iri(term.value)
      const isBare = !COMPARES_TERMS.test(code) || WRITTEN_BARE[term.datatype.value]?.test(term.value)
      return isBare ? term.value : `"${abbreviate(term.value)}"${this.tag(term)}`
    })
  }
}

/** Gives a function that says what is wrong, for results whose shape has no message. */
export function defaultMessages(notation: Notation, language: Language): (result: ValidationResult) => string {
  const constraints = new WeakMap<object, { code: string; limit: string }>()
  return ({ component, expected, actual }) => {
    let known = constraints.get(expected ?? component)
    if (known === undefined) {
      const code = componentCode(component.value)
      constraints.set(expected ?? component, (known = { code, limit: notation.limit(code, expected ?? [])[language] }))
    }
    return translate(componentText(known.code, actual !== undefined), language, {
      limit: known.limit,
      actual: actual ?? 0,
    })
  }
}
