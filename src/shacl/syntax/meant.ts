import { XSD } from '../../model/namespaces.js'
import { Statement } from '../../model/statement.js'
import { blankNode, literal, namedNode, type Term } from '../../model/terms.js'
import { FIRST, NIL, REST, sh, shaclName, type ShapesGraph } from './shapes-graph.js'

export const NODE_KINDS = ['IRI', 'BlankNode', 'Literal', 'BlankNodeOrIRI', 'BlankNodeOrLiteral', 'IRIOrLiteral']

type Reading = (value: Term, statement: Statement, graph: ShapesGraph) => Term | undefined

const fromText =
  (read: (text: string, graph: ShapesGraph) => Term | undefined): Reading =>
  (value, _, graph) =>
    value.termType === 'Literal' ? read(value.value, graph) : undefined

const typed = (text: string | undefined, type: string): Term | undefined =>
  text === undefined ? undefined : literal(text, namedNode(XSD + type))

const quotedIri = fromText((text, { prefixes }) => {
  if (/^https?:\/\/\S+$/.test(text)) return namedNode(text)
  const [, prefix, name] = /^([\w-]*):([\w-]+)$/.exec(text) ?? []
  return prefix !== undefined && Object.hasOwn(prefixes, prefix) ? namedNode(prefixes[prefix]! + name) : undefined
})

/** `sh:in "a", "b"` stands for `sh:in ("a" "b")`. The list takes the place of the first statement, and the others go. */
const asList =
  (termType: Term['termType']): Reading =>
  (_, statement, graph) => {
    const members = graph.all(statement.subject, shaclName(statement.predicate)!)
    const isMember = ({ object }: Statement): boolean =>
      object.termType === termType && !graph.about(object).has(FIRST) && object.value !== NIL
    if (!members.every(isMember)) return undefined
    return members.reduceRight((rest: Term, member) => {
      const cell = blankNode(`meant${graph.using(FIRST).length}`)
      const { origin, line, column } = member
      graph.add(new Statement(cell, namedNode(FIRST), member.object, undefined, origin, line, column))
      graph.add(new Statement(cell, namedNode(REST), rest, undefined, origin, line, column))
      if (member !== statement) graph.remove(member)
      return cell
    }, namedNode(NIL))
  }

/** By the kind of value that SHACL asks for: the one value that an ill-formed one can stand for, if there is one. */
export const MEANT: Readonly<Record<string, Reading | undefined>> = {
  iri: quotedIri,
  integer: fromText((text) => typed(/^\s*(\+?\d+)(?:\.0*)?\s*$/.exec(text)?.[1], 'integer')),
  boolean: fromText((text) => typed(/^(?:true|false)$/.exec(text.toLowerCase())?.[0], 'boolean')),
  string: fromText((text) => literal(text)),
  text: fromText((text) => literal(text)),
  // JavaScript's flags for "global" and "Unicode" change nothing here.
  flags: fromText((text) => (/^[smixqgu]*$/.test(text) ? literal(text.replace(/[gu]/g, '')) : undefined)),
  nodeKind(value, statement, graph) {
    const name = shaclName(quotedIri(value, statement, graph) ?? value)
      ?.toLowerCase()
      .replace('uri', 'iri')
    const kind = NODE_KINDS.find((candidate) => candidate.toLowerCase() === name)
    return kind === undefined ? undefined : sh(kind)
  },
  list: asList('Literal'),
  strings: asList('Literal'),
  iris: asList('NamedNode'),
}
