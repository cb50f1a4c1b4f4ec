import { DCAM_MEMBER_OF, DCTERMS, RDF_TYPE, RDF_VALUE, SKOS } from '../../model/namespaces.js'
import type { DcRecord } from '../../model/record.js'
import { StatementList } from '../../model/statement-list.js'
import type { Statement } from '../../model/statement.js'
import { type Literal, namedNode } from '../../model/terms.js'
import { isDublinCore } from '../../records/descriptions.js'
import type { Hierarchy } from '../../vocabulary/hierarchy.js'
import type { Wanted } from '../../vocabulary/thesaurus/thesaurus.js'
import { AGENTS, rolesOf } from '../values/roles.js'
import { schemeOf } from '../values/value-nodes.js'
import { Authorities, type Authority } from './authorities.js'
import type { Vocabularies } from './vocabularies.js'

/** Their values are text, whatever key a source gives them. */
const TEXT_ELEMENTS = new Set<string | undefined>(['title', 'description', 'date', 'identifier'])
const [AGENT, CONCEPT] = [namedNode(DCTERMS + 'Agent'), namedNode(SKOS + 'Concept')]

/** A value that is text, or a value node with one text, and what it may be linked by. */
export interface Mention {
  readonly statement: Statement
  readonly text: Literal
  /** The statements of its value node. */
  readonly about: readonly Statement[]
  readonly authorities: readonly Authority[]
  /** Undefined if no vocabulary applies to it. */
  readonly wanted: Wanted | undefined
}

/** The values of a record that have an authority, or that a vocabulary applies to. */
export function mentionsOf(record: DcRecord, hierarchy: Hierarchy, vocabularies: Vocabularies | undefined): Mention[] {
  const known = new Authorities(record)
  const roles = rolesOf(hierarchy)
  const mentions: Mention[] = []
  for (const statement of record.statements) {
    const { subject, predicate, object } = statement
    if (object.termType === 'NamedNode' || !subject.equals(record.subject)) continue
    const authorities = known.of(statement)
    if (authorities.length === 0 && !vocabularies?.covers(predicate.value, hierarchy)) continue
    const about = known.about(object)
    const texts = about.filter((one) => one.predicate.equals(RDF_VALUE))
    const text = texts.length === 1 ? texts[0]!.object : object
    if (text.termType !== 'Literal' || (text !== object && isShared(statement, record))) continue
    const membership = about.find((one) => one.predicate.equals(DCAM_MEMBER_OF))
    const scheme = membership?.object.value ?? schemeOf(text, undefined)
    mentions.push({
      statement,
      text,
      about,
      authorities: TEXT_ELEMENTS.has(roles.of(predicate.value).element) ? [] : authorities,
      wanted: vocabularies?.wanted(predicate.value, hierarchy, text.language, scheme),
    })
  }
  return mentions
}

const isShared = (value: Statement, { subject, statements, sharesBlankNodes }: DcRecord): boolean =>
  sharesBlankNodes === true ||
  value.object.equals(subject) ||
  statements.some((other) => other !== value && other.object.equals(value.object))

/**
 * Turns names and subjects into IRIs: the source's own, or else that of the one concept with such a label.
 * @param withAuthorities whether the source's are used; if not, a value that has one is left alone
 */
export function linkEntities(
  record: DcRecord,
  hierarchy: Hierarchy,
  vocabularies: Vocabularies | undefined,
  withAuthorities: boolean,
): DcRecord {
  const mentions = mentionsOf(record, hierarchy, vocabularies)
  if (mentions.length === 0) return record
  const spellings = new Spellings(record)
  const replacements = new Map<Statement | undefined, Statement[]>()
  for (const mention of mentions) {
    const { statement, text, about, authorities, wanted } = mention
    if (authorities.length > 0 && !withAuthorities) continue
    const iri = authorities.length === 0 && wanted ? vocabularies!.thesaurus.match(text.value, wanted)?.iri : undefined
    const targets: readonly Authority[] = iri === undefined ? authorities : [{ iri }]
    if (targets.length === 0 || !targets.every((target) => spellings.admit(target.iri, mention))) continue
    for (const one of [...about, ...targets.map(({ spent }) => spent)]) replacements.set(one, [])
    const linked = targets.flatMap(({ iri, spent }) => {
      const node = namedNode(iri)
      const moved = about.filter((one) => one !== spent).map((one) => one.derive(one.predicate, one.object, node))
      const label = about.length === 0 && text.value !== iri ? [statement.derive(RDF_VALUE, text, node)] : []
      // Saved with Dublin Core of its own and no class, it would be read back as a record.
      const seemsRecord = isDublinCore({ subject: node, statements: moved, place: record.place }, hierarchy)
      const kind = AGENTS.has(rolesOf(hierarchy).of(statement.predicate.value).element!) ? AGENT : CONCEPT
      const typed = seemsRecord ? [statement.derive(RDF_TYPE, kind, node)] : []
      return [statement.derive(statement.predicate, node), ...typed, ...label, ...moved]
    })
    replacements.set(statement, linked)
  }
  if (replacements.size === 0) return record
  const linked = new StatementList()
  for (const read of record.statements) for (const one of replacements.get(read) ?? [read]) linked.add(one)
  return { ...record, statements: linked.statements }
}

/** Dumb-down gives a link one text in each language, so a second spelling in one record has to stay text. */
class Spellings {
  private readonly byIri = new Map<string, { text: Literal; property?: string }[]>()

  constructor(private readonly record: DcRecord) {
    for (const { subject, predicate, object } of record.statements) {
      if (subject.termType === 'NamedNode' && predicate.equals(RDF_VALUE) && object.termType === 'Literal')
        this.of(subject.value).push({ text: object })
    }
  }

  admit(iri: string, { text, statement }: Mention): boolean {
    const property = statement.predicate.value
    const earlier = this.of(iri)
    const fits = earlier.every(
      (other) => other.text.equals(text) || (other.text.language !== text.language && other.property === property),
    )
    if (!fits || iri === this.record.subject.value) return false
    earlier.push({ text, property })
    return true
  }

  private of(iri: string): { text: Literal; property?: string }[] {
    return this.byIri.get(iri) ?? this.byIri.set(iri, []).get(iri)!
  }
}
