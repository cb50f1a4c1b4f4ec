import { DC, DCTERMS, RDF, RDF_TYPE } from '../model/namespaces.js'
import type { DcRecord } from '../model/record.js'
import { Statement } from '../model/statement.js'
import { type BlankNode, namedNode, termKey } from '../model/terms.js'

// Triples have no order, so RDF gives that of a record's creators in a `bibo:authorList`. Between reading and writing
// it is only the order of the creators' statements, so that no transform or writer has to keep a list up to date.

export const AUTHOR_LIST = namedNode('http://purl.org/ontology/bibo/authorList')
const SEQ = namedNode(`${RDF}Seq`)
const CREATORS = new Set([`${DC}creator`, `${DCTERMS}creator`])

const member = (index: number): string => `${RDF}_${index + 1}`

const creatorsOf = ({ subject, statements }: DcRecord): Statement[] =>
  statements.filter((one) => CREATORS.has(one.predicate.value) && one.subject.equals(subject))

/** Notes that the order of a record's creators matters. `list` is an unused blank node. */
export function withOrderedCreators(record: DcRecord, list: BlankNode): DcRecord {
  const [first] = creatorsOf(record)
  if (first === undefined) return record
  const { subject, graph, origin, line, column } = first
  return { ...record, creatorList: new Statement(subject, AUTHOR_LIST, list, graph, origin, line, column) }
}

/** Sorts the creators by their list, and takes it out. A list that says anything but their order is left alone. */
export function foldCreatorList(record: DcRecord): DcRecord {
  const { subject, statements } = record
  const link = statements.find(({ predicate }) => predicate.value === AUTHOR_LIST.value)
  if (link?.object.termType !== 'BlankNode' || !link.subject.equals(subject)) return record
  const creators = creatorsOf(record)
  const about = statements.filter((one) => one.subject.equals(link.object) && one.graph.equals(link.graph))
  const objects = new Map(about.map(({ predicate, object }) => [predicate.value, termKey(object)]))
  const byValue = new Map(creators.map((one) => [termKey(one.object), one]))
  const sorted = creators.flatMap((_, index) => byValue.get(objects.get(member(index)) ?? '') ?? [])
  const isOrder = new Set(sorted).size === creators.length && about.length === creators.length + 1
  if (!isOrder || creators.length < 2 || objects.get(RDF_TYPE.value) !== termKey(SEQ)) return record
  const moved = new Map(creators.map((one, index) => [one, sorted[index]!]))
  const list = new Set([link, ...about])
  const rest = statements.filter((one) => !list.has(one)).map((one) => moved.get(one) ?? one)
  return { ...record, statements: rest, creatorList: link }
}

/** States the order of the creators that a record now has, if it matters and there are several. */
export function unfoldCreatorList(record: DcRecord): DcRecord {
  const { creatorList: link, subject } = record
  if (link === undefined) return record
  const values = new Map(creatorsOf(record).map(({ object }) => [termKey(object), object]))
  if (values.size < 2) return record
  const { graph, origin, line, column } = link
  const list = link.object as BlankNode
  const statements = [
    ...record.statements,
    new Statement(subject, AUTHOR_LIST, list, graph, origin, line, column),
    new Statement(list, RDF_TYPE, SEQ, graph, origin, line, column),
    ...Array.from(
      values.values(),
      (value, index) => new Statement(list, namedNode(member(index)), value, graph, origin, line, column),
    ),
  ]
  return { ...record, statements, creatorList: undefined }
}
