import type { OaiHeader } from '../../model/record.js'
import { itemsOf, type JsonNode, type Member, memberOf, type Members } from './tree.js'

// What is left of XML in JSON that a converter made from it.

export interface OaiPart {
  readonly header: OaiHeader
  readonly deleted: boolean
}

const DECLARATION = /^[@_-]{0,2}(?:xmlns(?:$|[:_$])|xsi[:_$]schemaLocation$)/
const ATTRIBUTES = /^(?:\$|@|[@_]attributes)$/

/** Whether a member only declares namespaces or a schema. */
export function isXmlDeclaration({ key, value }: Member): boolean {
  return (
    DECLARATION.test(key) || (ATTRIBUTES.test(key) && value.kind === 'object' && value.members.every(isXmlDeclaration))
  )
}

/** The members of an element, with the attributes that some converters keep in an object of their own. */
export function withAttributes(members: readonly Member[]): readonly Member[] {
  const isGroup = ({ key, value }: Member): boolean => value.kind === 'object' && ATTRIBUTES.test(key)
  if (!members.some(isGroup)) return members
  return members.flatMap((member) => (isGroup(member) ? (member.value as Members).members : member))
}

/** Some converters put every element in an array. */
export const sole = (node: JsonNode): JsonNode =>
  node.kind === 'list' && node.items.length === 1 ? node.items[0]! : node

/** What the `header` of an OAI-PMH record says, if the object is one. */
export function oaiPartOf(record: Members): OaiPart | undefined {
  const [header] = itemsOf(memberOf(record, 'header'))
  if (header?.kind !== 'object') return undefined
  const texts = (name: string): string[] =>
    withAttributes(header.members)
      .filter(({ key }) => key.replace(/^[@_-]+/, '') === name)
      .flatMap(({ value }) => itemsOf(value).flatMap((item) => (item.kind === 'scalar' ? item.text.trim() : [])))
  const [identifier] = texts('identifier')
  const deleted = texts('status').includes('deleted')
  if (!identifier || (!deleted && memberOf(record, 'metadata') === undefined)) return undefined
  return { header: { identifier, datestamp: texts('datestamp')[0], sets: texts('setSpec') }, deleted }
}
