import type { Diagnostic } from '../model/diagnostic.js'
import { DckitError } from '../model/error.js'
import type { Graph } from '../model/graph.js'
import { DCAM_MEMBER_OF, DCKIT, RDF_TYPE, SH } from '../model/namespaces.js'
import type { Problem } from '../model/problem.js'
import type { DcRecord } from '../model/record.js'
import type { Statement } from '../model/statement.js'
import { type Term, termText } from '../model/terms.js'
import { abbreviate } from '../support/message.js'
import { Authorities } from '../transforms/link/authorities.js'
import type { Vocabularies } from '../transforms/link/vocabularies.js'
import { NO_VOCABULARY, NOT_A_MEMBER } from '../vocabulary/thesaurus/messages.js'
import { isIn, languageOfLabel, preferredLabel, type Scope, type Thesaurus } from '../vocabulary/thesaurus/thesaurus.js'
import { simpleValues } from '../vocabulary/value-text.js'
import type { Annotations } from './annotations.js'
import { propertyLabel } from './paths.js'

// A rule with `dckit:vocabulary` asks that values be in the user's vocabularies. As sh:in, that would be a list of
// millions of labels, compiled on every thread.

export type MembershipCheck = (record: DcRecord, graph: Graph) => Diagnostic[]

interface Rule {
  readonly properties: readonly string[]
  /** If it has any, it holds only for records of these classes. */
  readonly classes: readonly string[]
  /** If set, it holds only for values that declare this scheme. */
  readonly scheme: string | undefined
  readonly scope: Scope
  readonly name: string
  readonly problem: Problem
}

/** @throws DckitError if a rule names a vocabulary that was not given, since nothing would be checked */
export function membershipCheck(shapes: Annotations, file: string, vocabularies?: Vocabularies): MembershipCheck {
  if (vocabularies === undefined) throw new DckitError(NO_VOCABULARY, {}, { file })
  const { thesaurus } = vocabularies
  const rules = shapes.having(DCKIT + 'vocabulary').map(({ subject, object }): Rule => {
    const owner = shapes.having(SH + 'property').find((one) => one.object.equals(subject))?.subject
    const targets = shapes.having(SH + 'targetClass').filter((one) => one.subject.equals(owner))
    const names = shapes.list(object).map(({ value }) => value)
    const severity = shapes.one(subject, SH + 'severity')?.value.slice(SH.length) ?? 'Violation'
    return {
      properties: shapes.properties(shapes.one(subject, SH + 'path')),
      classes: targets.map((one) => one.object.value),
      scheme: shapes.one(subject, DCKIT + 'valuesInScheme')?.value,
      scope: names.length === 0 ? undefined : names.flatMap((name) => vocabularies.scopeNamed(name)),
      name: names.join(', ') || '--vocabulary',
      problem: { ...NOT_A_MEMBER, severity: severity.toLowerCase() as Problem['severity'] },
    }
  })
  return (record, graph) => (record.auxiliary ? [] : rules.flatMap((rule) => check(rule, record, graph, thesaurus)))
}

function check(rule: Rule, record: DcRecord, graph: Graph, thesaurus: Thesaurus): Diagnostic[] {
  const { properties, classes, scheme, scope, name, problem } = rule
  const own = record.statements.filter(({ subject }) => subject.equals(record.subject))
  const isTyped = ({ predicate, object }: Statement): boolean =>
    predicate.equals(RDF_TYPE) && classes.includes(object.value)
  if (classes.length > 0 && !own.some(isTyped)) return []
  const isListed = (text: string): boolean => thesaurus.named(text, { scope, notations: true }).length > 0
  // A list of headings has their subdivisions, but not every way to join them.
  const isMember = (text: string): boolean =>
    isListed(text) || (text.includes('--') && text.split('--').every(isListed))
  let authorities: Authorities | undefined
  return own.flatMap((statement) => {
    const { predicate, object, place, original = statement } = statement
    if (!properties.includes(predicate.value) || (scheme !== undefined && !declares(object, scheme, graph))) return []
    const texts = (object.termType === 'NamedNode' ? [object] : simpleValues(object, graph)).map(({ value }) => value)
    if (texts.some(isMember)) return []
    if ((authorities ??= new Authorities(record)).of(statement).some(({ iri }) => isListed(iri))) return []
    const [value = termText(object)] = texts
    const [alike, rival] = thesaurus.alike(value).filter((concept) => isIn(concept, scope))
    const suggestion = alike && !rival ? preferredLabel(alike, languageOfLabel(alike, value))?.[1] : undefined
    const path = original.predicate.value
    const params = { property: propertyLabel(path), value: abbreviate(value), name }
    return { problem, place, params, focus: termText(record.subject), path, value, suggestion, statement }
  })
}

function declares(value: Term, scheme: string, graph: Graph): boolean {
  if (value.termType === 'Literal') return value.datatype.value === scheme
  return graph
    .outgoing(value)
    .some(({ predicate, object }) => predicate.equals(DCAM_MEMBER_OF) && object.value === scheme)
}
