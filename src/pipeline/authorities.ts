import type { Notify } from '../model/diagnostic.js'
import { OWL, RDFS } from '../model/namespaces.js'
import type { DcRecord } from '../model/record.js'
import type { Statement } from '../model/statement.js'
import { simpleNode, valueNodesOf } from '../transforms/values/value-nodes.js'
import { AUTHORITIES_LEFT_OUT } from './messages.js'

const [SAME_AS, SEE_ALSO] = [OWL + 'sameAs', RDFS + 'seeAlso']

const isLink = ({ subject, predicate, object }: Statement): boolean =>
  subject.termType === 'BlankNode' &&
  object.termType === 'NamedNode' &&
  (predicate.value === SAME_AS || predicate.value === SEE_ALSO)

/** For a format that holds a heading's text and scheme only: the record without its headings' authorities, counted. */
export function withoutAuthorities(record: DcRecord, notify: Notify): DcRecord {
  if (!record.statements.some(isLink)) return record
  const nodes = valueNodesOf({ ...record, statements: record.statements.filter((statement) => !isLink(statement)) })
  const links = record.statements.filter((statement) => isLink(statement) && simpleNode(statement.subject, nodes))
  if (links.length === 0) return record
  notify({ problem: AUTHORITIES_LEFT_OUT, params: { count: links.length }, once: '', place: links[0]!.place })
  const replacements = new Map<Statement, Statement[]>(links.map((link) => [link, []]))
  for (const { owner, texts, membership } of links.map(({ subject }) => nodes.get(subject.value)!)) {
    // With no scheme either, the heading is plain text.
    if (membership === undefined)
      replacements.set(owner, [owner.derive(owner.predicate, texts[0]!.object)]).set(texts[0]!, [])
  }
  return { ...record, statements: record.statements.flatMap((statement) => replacements.get(statement) ?? statement) }
}
