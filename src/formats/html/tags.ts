import type { Notify } from '../../model/diagnostic.js'
import { DCTERMS, RDF_VALUE } from '../../model/namespaces.js'
import type { Problem } from '../../model/problem.js'
import type { DcRecord } from '../../model/record.js'
import type { Statement } from '../../model/statement.js'
import { type Literal, literal, namedNode, termText } from '../../model/terms.js'
import { needsValueNode } from '../../records/fields.js'
import { normalizeLanguageTag } from '../../records/language-tag.js'
import { namingStatement } from '../../records/naming.js'
import { statementPlace } from '../findings.js'
import { isTyped } from '../rdf/literals.js'
import { statementText, Writable } from '../rdf/writable.js'
import { type LinkValue, type TextValue, valuesOf } from '../tables/values.js'
import { escapeAttribute, forbiddenInXml } from '../xml/escape.js'
import { HELD_OTHERWISE, NOT_HELD } from './messages.js'
import { type Spelling, spellProperty, spellScheme, usualPrefix } from './spellings.js'

/** URL schemes that a browser would execute, so they are never written as an `href`. */
const RUNNABLE = /^(?:javascript|vbscript|data):/i
const URI = namedNode(DCTERMS + 'URI')

/** The `link` and `meta` elements of one record, one a line, for the head of a page. */
export function metaTags(record: DcRecord, notify: Notify): string {
  return new Tags(new Writable(false, notify).record(record), notify).text()
}

function element(name: string, attributes: Record<string, string | undefined>): string {
  let text = `<${name}`
  for (const key in attributes) if (attributes[key]) text += ` ${key}="${escapeAttribute(attributes[key])}"`
  return text + '>\n'
}

/** Whether a literal's text and language survive a round trip through HTML. */
function survives({ value, language }: Literal): boolean {
  const sameLanguage = normalizeLanguageTag(language)?.toLowerCase() === language.toLowerCase()
  return value !== '' && value === value.trim() && forbiddenInXml(value) === undefined && sameLanguage
}

class Tags {
  private readonly prefixes = new Map<string, string>()
  private declarations = ''

  constructor(
    private readonly record: DcRecord,
    private readonly notify: Notify,
  ) {}

  text(): string {
    const { values, leftOut } = valuesOf(this.record, this.notify)
    const subject = this.subject()
    let tags = ''
    for (const value of values) {
      const { statement } = value
      const property = spellProperty(statement.predicate.value)
      const empty = value.link === undefined ? value.literal.value.trim() === '' : value.link.termType === 'BlankNode'
      if (empty || RUNNABLE.test(statement.predicate.value)) leftOut.add(statement)
      else tags += value.link === undefined ? this.meta(value, property) : this.link(value, property)
    }
    for (const statement of leftOut) this.report(NOT_HELD, statement)
    return this.declarations + subject + tags
  }

  /** Writes the subject as a `describes` link (RFC 6892), which overrides identifiers and the page's own address. */
  private subject(): string {
    const { subject, statements } = this.record
    const named = subject.termType === 'NamedNode'
    if (named && !RUNNABLE.test(subject.value)) return element('link', { rel: 'describes', href: subject.value })
    const renamed = named ? statements[0] : namingStatement(this.record, undefined)
    if (renamed !== undefined) this.report(HELD_OTHERWISE, renamed)
    return ''
  }

  private meta({ statement, literal: text, memberOf }: TextValue, property: Spelling): string {
    const typed = isTyped(text)
    const iri = (memberOf ?? (typed ? text.datatype : undefined))?.value
    const scheme = iri === undefined || RUNNABLE.test(iri) ? undefined : spellScheme(iri)
    const readsAsNode = needsValueNode(scheme?.kind, text.language)
    const sameScheme = iri === undefined || (scheme?.exact && readsAsNode === !!memberOf && !(typed && memberOf))
    const fromLink = statement.object.termType === 'NamedNode'
    if (!property.exact || !sameScheme || !survives(text) || fromLink) this.report(HELD_OTHERWISE, statement)
    const name = this.written(property)
    return element('meta', { name, scheme: scheme && this.written(scheme), lang: text.language, content: text.value })
  }

  private link({ statement, link, label }: LinkValue, property: Spelling): string {
    if (RUNNABLE.test(link.value)) {
      if (label !== undefined) this.report(NOT_HELD, label)
      return this.meta({ statement, literal: literal(link.value, URI) }, property)
    }
    const title = label?.object as Literal | undefined
    if (!property.exact) this.report(HELD_OTHERWISE, statement)
    if (label !== undefined && !(label.predicate.equals(RDF_VALUE) && survives(title!))) {
      this.report(HELD_OTHERWISE, label)
    }
    const rel = this.written(property)
    return element('link', { rel, href: link.value, title: title?.value, lang: title?.language })
  }

  private written({ namespace, name }: Spelling): string {
    if (namespace === undefined) return name
    let prefix = this.prefixes.get(namespace)
    if (prefix === undefined) {
      prefix = usualPrefix(namespace)
      if (prefix === undefined || [...this.prefixes.values()].includes(prefix)) prefix = `ns${this.prefixes.size + 1}`
      this.prefixes.set(namespace, prefix)
      this.declarations += element('link', { rel: `schema.${prefix}`, href: namespace })
    }
    return `${prefix}.${name}`
  }

  private report(problem: Problem, statement: Statement): void {
    const path = statement.predicate.value
    this.notify({
      problem,
      params: { statement: statementText(statement), count: 1 },
      place: statementPlace(statement, this.record),
      focus: termText(this.record.subject),
      path,
      once: problem === HELD_OTHERWISE ? path : undefined,
    })
  }
}
