import { isAbsoluteIri } from '../model/iri.js'
import { localNamespace, RDFS_SUB_PROPERTY_OF, shortName } from '../model/namespaces.js'
import type { Origin } from '../model/place.js'
import type { MapRule, ReadSettings } from '../model/read-settings.js'
import { Statement } from '../model/statement.js'
import { type NamedNode, namedNode } from '../model/terms.js'
import { fold, nearest } from '../support/spelling.js'
import { findScheme, type PropertyName, resolveIri, resolveName } from '../vocabulary/names.js'
import { proposeTarget } from './column-proposal.js'
import { markMatched } from './matched-rules.js'
import { MISSPELT_TERM, UNKNOWN_ELEMENT, UNKNOWN_FIELD_NEAR_RULE } from './messages.js'
import { IDENTIFIER_PROPERTIES } from './subject.js'
import { type Notice, unknownField } from './unknown-field.js'

export interface Scheme {
  readonly iri: NamedNode
  readonly kind: 'syntax' | 'vocabulary' | 'local'
}

/** A literal has a language or a datatype, never both; a value node can hold a scheme beside the language. */
export const needsValueNode = (kind: Scheme['kind'] | undefined, language: string): boolean =>
  kind === 'vocabulary' || (kind === 'local' && language !== '')

/** What a column, element or tag means. It is worked out once and used for each of its values. */
export interface Field {
  readonly predicate: NamedNode
  readonly origin: Origin
  /** Defaults, as written. A value's own language and scheme override them. */
  readonly language?: string
  readonly scheme?: string
  /** An extra separator for values, in addition to `||` in cells. */
  readonly separator?: string
  /** `--map` drops it. */
  readonly dropped?: boolean
  /** The `rdfs:subPropertyOf` statement that links a local qualifier to its element. */
  readonly declaration?: Statement
  /** Whether its values can be used as the record's subject. */
  readonly identifies?: 'plain' | 'qualified'
  /** Reported once, if the field ever holds a value. */
  readonly notice?: Notice
}

/** What a reader has found out about a field besides its name. */
export interface FieldDetails {
  language?: string
  scheme?: string
  /** The whole header, when the name is only a part of it; `--map` may use either. */
  written?: string
}

/** Resolves column, element and tag names to fields, using the record rules and `--map`. */
export class Fields {
  private readonly rules: Map<string, MapRule>
  private readonly namespace: string
  private readonly predicates = new Map<string, NamedNode>()
  private readonly schemes = new Map<string, Scheme>()

  constructor(private readonly settings: ReadSettings) {
    this.rules = new Map(settings.map?.map((rule) => [ruleKey(rule.field), rule]))
    this.namespace = localNamespace(settings.base)
  }

  /** A field named by a header, a label or a dotted name: `Título`, `dcterms:issued`, `dc.date.accessioned`. */
  byName(name: string, origin: Origin, details: FieldDetails = {}): Field {
    const written = details.written ?? name
    const rule = this.rule(written) ?? this.rule(name)
    const meaning = resolveName(rule?.property ?? name)
    const notice =
      rule === undefined ? (this.nearRule(meaning, written) ?? noticeFor(meaning, name, written)) : undefined
    return this.field(meaning, origin, details, rule, notice)
  }

  /** A field named by an XML element or an IRI; `written` is its name in the source, such as `edm:isShownAt`. */
  byIri(namespace: string, localName: string, written: string, origin: Origin): Field {
    const rule = this.rule(written) ?? this.rule(namespace + localName) ?? this.rule(localName)
    if (rule?.property !== undefined) return this.field(resolveName(rule.property), origin, {}, rule, undefined)
    const meaning = resolveIri(namespace, localName)
    const foreign =
      meaning.kind === 'iri'
        ? { problem: UNKNOWN_ELEMENT, params: { written }, once: written, suggestion: proposeTarget(localName, []) }
        : undefined
    const notice = rule === undefined ? (foreign ?? noticeFor(meaning, localName, written)) : undefined
    return this.field(meaning, origin, {}, rule, notice)
  }

  /** The `--map` row for a name, for a reader that has to ask before it gives the name a meaning of its own. */
  rule(name: string): MapRule | undefined {
    const rule = this.rules.get(ruleKey(name))
    if (rule !== undefined) markMatched(rule)
    return rule
  }

  /** A scheme by any of its spellings: `dcterms:W3CDTF`, `DCTERMS.LCSH`, `CDU`, `DOI`, or an IRI. */
  scheme(name: string): Scheme {
    let scheme = this.schemes.get(name)
    if (scheme === undefined) {
      const known = findScheme(name)
      const local = /^(?:https?|urn):/.test(name) && isAbsoluteIri(name) ? name : this.localIri(withoutPrefix(name))
      scheme = { iri: namedNode(known?.iri ?? local), kind: known?.kind ?? 'local' }
      this.schemes.set(name, scheme)
    }
    return scheme
  }

  /** A notice for an unknown name that is a letter or two from a `--map` row, which is probably a typo for it. */
  private nearRule(meaning: PropertyName, written: string): Field['notice'] {
    const key = ruleKey(written)
    const sameLetters = (other: string): boolean => other.replace(/\d/g, '') === key.replace(/\d/g, '')
    const others = meaning.kind === 'unknown' && key.length > 4 ? [...this.rules.keys()] : []
    const near = nearest(
      key,
      others.filter((other) => !sameLetters(other)),
    )
    if (near === undefined) return undefined
    return { problem: UNKNOWN_FIELD_NEAR_RULE, params: { written, field: this.rules.get(near)!.field }, once: written }
  }

  private field(
    meaning: PropertyName,
    origin: Origin,
    details: FieldDetails,
    rule: MapRule | undefined,
    notice: Field['notice'],
  ): Field {
    const predicate = this.predicate('iri' in meaning ? meaning.iri : this.localIri(meaning.localName))
    const parent = meaning.kind === 'qualifier' ? meaning.parent : undefined
    const implied = meaning.kind === 'term' ? meaning : undefined
    const qualifiesIdentifier = parent !== undefined && IDENTIFIER_PROPERTIES.has(parent)
    return {
      predicate,
      origin,
      language: rule?.language ?? details.language ?? implied?.language,
      scheme: rule?.scheme ?? details.scheme ?? implied?.scheme,
      separator: rule?.separator ?? this.settings.separator,
      dropped: rule?.drop === true,
      declaration: parent === undefined ? undefined : new Statement(predicate, RDFS_SUB_PROPERTY_OF, namedNode(parent)),
      identifies: IDENTIFIER_PROPERTIES.has(predicate.value) ? 'plain' : qualifiesIdentifier ? 'qualified' : undefined,
      notice,
    }
  }

  /** Interns predicates, so that duplicates can be found by object identity. */
  private predicate(iri: string): NamedNode {
    return this.predicates.get(iri) ?? this.predicates.set(iri, namedNode(iri)).get(iri)!
  }

  /** Mints a local IRI that ends in a valid XML name, because RDF/XML has to write it as an element. */
  private localIri(name: string): string {
    const safe = name
      .trim()
      .normalize('NFC')
      .replace(/\s+/g, '_')
      .replaceAll(':', '.')
      .replace(/[ºª]/g, (ordinal) => ordinal.normalize('NFKC'))
      .replace(/[^\w.\-·\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u02ff\u0388-\u1fff\u3041-\ud7a3]|\.$/gu, spellOut)
    return this.namespace + (/^[\d.·-]|^$/.test(safe) ? `_${safe}` : safe)
  }
}

const spellOut = (character: string): string => `_x${character.codePointAt(0)!.toString(16).toUpperCase()}_`

const ruleKey = (name: string): string => fold(name).replace(/\s+/g, '')

const withoutPrefix = (name: string): string => name.replace(/^(?:(?:dcterms|dct|dc)[.:]|local:)/i, '')

function noticeFor(meaning: PropertyName, name: string, written: string): Field['notice'] {
  if (meaning.kind === 'slip') {
    return { problem: MISSPELT_TERM, params: { written, term: shortName(meaning.iri) }, once: written }
  }
  return meaning.kind === 'unknown' ? unknownField(written, proposeTarget(name, [])) : undefined
}
