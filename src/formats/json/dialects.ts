import { DCMITYPE } from '../../model/namespaces.js'
import { PRIVATE_ITEM, PRIVATE_QUALIFIER } from '../../records/private.js'
import { handleIri } from '../../schemes/handle.js'
import { isXmlDeclaration, type OaiPart, oaiPartOf, sole } from './from-xml.js'
import { isEmpty, itemsOf, type JsonNode, type Member, memberOf, type Members, textOf } from './tree.js'

/** A record with the quirks of its exporting system removed. */
export interface PlainRecord {
  readonly system?: string
  readonly members: Member[]
  /** The system's own administrative fields. */
  readonly bookkeeping: Member[]
  /** The flags on values that the system hides from the public. */
  readonly hidden: JsonNode[]
  readonly oai?: OaiPart
  readonly address?: string
  readonly localId?: string
}

/** Keys whose object holds the record's own fields. */
const CONTAINER =
  /^(?:meta_?data|metadatos|metadades|fields|attributes|_source|(?:oai_dc[:_$]?)?dc|oai_dc|(?:\w+[:_])?qualifieddc|dcterms|dublin[ _]?core)$/i

const isContainer = ({ key, value }: Member): boolean =>
  CONTAINER.test(key) && (sole(value).kind === 'object' || isPairList(value))

const isOmekaS = (node: Members): boolean =>
  memberOf(node, 'o:id') !== undefined && (memberOf(node, '@type') ?? memberOf(node, 'o:is_public')) !== undefined

const isOmekaClassic = (node: Members): boolean => memberOf(node, 'element_texts')?.kind === 'list'

const isDspace = (node: Members): boolean =>
  memberOf(node, 'handle') !== undefined &&
  /^(?:item|collection|community)$/.test(textOf(node, 'type') ?? '') &&
  memberOf(node, 'metadata') !== undefined

/** Whether an object is a record even if none of its own keys is a term. */
export const hasKnownLayout = (node: Members): boolean =>
  isOmekaS(node) || isOmekaClassic(node) || node.members.some(isContainer) || oaiPartOf(node) !== undefined

/** DSpace 5 and 6 give fields as `{"key": "dc.title", "value": "…"}`. */
export function isPairList(node: JsonNode): boolean {
  return node.kind === 'list' && node.items.length > 0 && node.items.every(isPair)
}

export const isPair = (node: JsonNode): boolean =>
  textOf(node, 'key') !== undefined && memberOf(node, 'value') !== undefined

export function plainRecord(node: JsonNode): PlainRecord {
  if (node.kind !== 'object') return { members: fieldsOf(node), bookkeeping: [], hidden: [] }
  if (isOmekaS(node)) return omekaS(node)
  if (isOmekaClassic(node)) return omekaClassic(node)
  if (isDspace(node)) return dspace(node)
  const oai = oaiPartOf(node)
  return { members: fieldsOf(oai ? withoutKeys(node, OAI_PARTS) : node), bookkeeping: [], hidden: [], oai }
}

const OAI_PARTS = new Set(['header'])

/** The member that marks a whole item as private, if any of these flags does. */
const privateItem = ([flag]: readonly JsonNode[], why: string): Member[] =>
  flag === undefined
    ? []
    : [{ key: `local:${PRIVATE_ITEM}`, value: { kind: 'scalar', offset: flag.offset, text: why } }]

/** The key for a private value. That of a Dublin Core property still refines it; any other is an unmapped field. */
function privateKey(key: string): string {
  const name = /^dcterms:(\w+)$/.exec(key)?.[1]
  return name === undefined ? `local:${PRIVATE_QUALIFIER}.${key}` : `local:${name}.${PRIVATE_QUALIFIER}`
}

const falseMarks = (node: JsonNode, key: string): JsonNode[] =>
  textOf(node, key) === 'false' ? [memberOf(node, key)!] : []

/** An object with some of the members of another, under new keys. */
function picked(node: JsonNode, keys: Readonly<Record<string, string>>): JsonNode {
  if (node.kind !== 'object') return node
  const members = node.members.filter(({ key }) => Object.hasOwn(keys, key))
  return { ...node, members: members.map(({ key, value }) => ({ key: keys[key]!, value })) }
}

function fieldsOf(node: JsonNode, prefix = ''): Member[] {
  if (node.kind !== 'object') {
    return itemsOf(node).map((pair) => ({ key: textOf(pair, 'key')!, value: withoutKeys(pair, PAIR_PARTS) }))
  }
  return node.members.flatMap((member) => {
    const { key, value } = member
    if (isXmlDeclaration(member)) return []
    if (isContainer(member))
      return fieldsOf(isPairList(value) ? value : sole(value), key.toLowerCase() === 'dcterms' ? 'dcterms:' : prefix)
    return prefix === '' || /[:.@]/.test(key) ? member : { key: prefix + key, value }
  })
}

/** These members only repeat what the key says. */
const PAIR_PARTS = new Set(['key', 'schema', 'element', 'qualifier'])

function withoutKeys(node: JsonNode, keys: ReadonlySet<string>): JsonNode {
  return node.kind === 'object' ? { ...node, members: node.members.filter(({ key }) => !keys.has(key)) } : node
}

/** `place` repeats the order of the values, and a confidence means nothing without its authority. */
const DSPACE_VALUE_PARTS = new Set(['place', 'confidence'])

function dspace(node: Members): PlainRecord {
  const members = fieldsOf(memberOf(node, 'metadata')!).flatMap(({ key, value }) =>
    itemsOf(value).map((item) => ({ key, value: withoutKeys(item, DSPACE_VALUE_PARTS) })),
  )
  const handle = textOf(node, 'handle')
  const withdrawn = textOf(node, 'withdrawn') === 'true'
  const hidden = withdrawn
    ? [memberOf(node, 'withdrawn')!]
    : ['discoverable', 'inArchive', 'archived'].flatMap((key) => falseMarks(node, key)).slice(0, 1)
  return {
    system: 'DSpace',
    members: [...members, ...privateItem(hidden, withdrawn ? 'withdrawn' : 'private')],
    bookkeeping: node.members.filter(({ key }) => key !== 'metadata'),
    hidden,
    address: handle && handleIri(handle),
    localId: textOf(node, 'uuid') ?? textOf(node, 'id'),
  }
}

const OMEKA_TEXT = { '@value': 'value', '@language': 'language', '@type': 'scheme' }
const OMEKA_LINK = { '@id': '@id', 'o:label': 'label', display_title: 'label', 'o:lang': 'language' }
const OMEKA_LINKS = new Set(['o:item_set', 'o:media', 'o:item'])

function omekaS(node: Members): PlainRecord {
  const record = { system: 'Omeka S', localId: textOf(node, 'o:id'), hidden: falseMarks(node, 'o:is_public') }
  const members = privateItem(record.hidden, 'private')
  const bookkeeping: Member[] = []
  for (const member of node.members) {
    const { key, value } = member
    if (key === '@id') members.push(member)
    else if (key === '@type') members.push(...itemsOf(value).flatMap(omekaClass))
    else if (key === 'thumbnail_display_urls') members.push(...omekaImages(value))
    else if (/^(?:o[:-]|[^:]*$)/.test(key) && !OMEKA_LINKS.has(key)) bookkeeping.push(member)
    else {
      for (const item of itemsOf(value)) {
        const annotation = memberOf(item, '@annotation')
        if (annotation !== undefined) bookkeeping.push({ key: '@annotation', value: annotation })
        const flags = falseMarks(item, 'is_public')
        record.hidden.push(...flags)
        const parts = textOf(item, '@id') ? OMEKA_LINK : memberOf(item, '@value') && OMEKA_TEXT
        members.push({
          key: flags.length > 0 ? privateKey(key) : key,
          value: parts === undefined ? item : picked(item, parts),
        })
      }
    }
  }
  return { ...record, members, bookkeeping: bookkeeping.filter(({ key }) => key !== '@context') }
}

const OMEKA_IMAGES = { large: 'foaf:depiction', medium: 'foaf:thumbnail' }

function omekaImages(sizes: JsonNode): Member[] {
  return Object.entries(OMEKA_IMAGES).flatMap(([size, key]) => {
    const address = memberOf(sizes, size)
    if (sizes.kind !== 'object' || address === undefined || isEmpty(address)) return []
    return [{ key, value: { ...sizes, members: [{ key: '@id', value: address }] } }]
  })
}

function omekaClass(name: JsonNode): Member[] {
  if (name.kind !== 'scalar') return []
  return [{ key: '@type', value: { ...name, text: name.text.replace(/^dctype:/, DCMITYPE) } }]
}

const CLASSIC_PARTS: Readonly<Record<string, string>> = { tags: 'name', item_type: 'name', collection: 'url' }

function omekaClassic(node: Members): PlainRecord {
  const hidden = falseMarks(node, 'public')
  const members = privateItem(hidden, 'private')
  const bookkeeping: Member[] = []
  for (const member of node.members) {
    const { key, value } = member
    if (key === 'element_texts') members.push(...itemsOf(value).map(elementText))
    else if (!Object.hasOwn(CLASSIC_PARTS, key)) bookkeeping.push(member)
    else {
      const values = itemsOf(value).map((item) => memberOf(item, CLASSIC_PARTS[key]!) ?? item)
      members.push(...values.filter((one) => !isEmpty(one)).map((one) => ({ key: `local:${key}`, value: one })))
    }
  }
  const [address, localId] = [textOf(node, 'url'), textOf(node, 'id')]
  return { system: 'Omeka Classic', members, bookkeeping, hidden, address, localId }
}

/** Named as Omeka's own CSV files name it, so that one `--map` serves both. */
function elementText(entry: JsonNode): Member {
  const [set, element] = ['element_set', 'element'].map((part) => textOf(memberOf(entry, part), 'name'))
  const text = memberOf(entry, 'text')
  if (element === undefined || text === undefined) return { key: 'element_texts', value: entry }
  return { key: set === undefined ? element : `${set}:${element}`, value: text }
}
