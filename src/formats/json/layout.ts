import { DckitError } from '../../model/error.js'
import type { ReadSettings } from '../../model/read-settings.js'
import { isPair } from './dialects.js'
import { Keys } from './keys.js'
import { parseValues } from './parser.js'
import { type JsonText, JsonSplitter } from './syntax.js'
import type { JsonNode } from './tree.js'
import { Wrappers } from './wrappers.js'

/** How records can be cut out of a file: by lines; as the items of an array, perhaps under a key; or not at all. */
export type Layout = { kind: 'lines' } | { kind: 'items'; key?: string } | { kind: 'whole' }

const ARRAY_OF_OBJECTS = /"([^"\\]{1,80})"\s{0,80}:\s{0,80}\[\s{0,200}\{/g
const KEYS_TRIED = 8
const ITEMS_TRIED = 4

/** @param head the first block of the file */
export function findLayout(head: string, settings: ReadSettings): Layout {
  const text = head.trimStart()
  if (isJsonLines(text, settings.file)) return { kind: 'lines' }
  if (text.startsWith('[')) {
    const [first] = sample(text, undefined).items
    return first !== undefined && isPair(first) ? { kind: 'whole' } : { kind: 'items' }
  }
  const wrappers = new Wrappers(new Keys(settings))
  const candidates = new Set(Array.from(text.matchAll(ARRAY_OF_OBJECTS), ([, key]) => key!))
  for (const key of [...candidates].slice(0, KEYS_TRIED)) {
    const { envelope, items } = sample(text, key)
    if (envelope?.kind !== 'object' || items.length === 0) continue
    const members = envelope.members.map((member) =>
      member.key === key ? { key, value: { kind: 'list' as const, offset: 0, items } } : member,
    )
    if (wrappers.holders({ ...envelope, members }, true)[0]?.key === key) return { kind: 'items', key }
  }
  return { kind: 'whole' }
}

function isJsonLines(text: string, file: string): boolean {
  const lineEnd = text.includes('\n') ? text.indexOf('\n') : text.length
  const first = text.slice(0, lineEnd).trimEnd()
  const rest = text.slice(lineEnd).trimStart()
  if (/\.(?:jsonl|ndjson)(?:\.gz)?$/i.test(file) && !/[[{]$/.test(first) && !first.startsWith('[')) return true
  if (rest === '' || first.startsWith('[')) return false
  // In one JSON value, an object can only follow a bracket, a comma or a colon.
  if (rest.startsWith('{') && !/[[,:]$/.test(first)) return true
  return parsed({ text: first, line: 1, column: 1 }) !== undefined
}

/** Samples the start of a file: the first items of the array under a key, and the envelope around that array. */
function sample(text: string, key: string | undefined): { envelope?: JsonNode; items: JsonNode[] } {
  const splitter = new JsonSplitter('', key === undefined ? [] : [key])
  const items: JsonNode[] = []
  untilFault(() => {
    for (const json of splitter.write(text)) {
      const item = items.length < ITEMS_TRIED ? parsed(json) : undefined
      if (item !== undefined) items.push(item)
    }
  })
  return { envelope: parsed(splitter.envelope()), items }
}

const parsed = (json: JsonText): JsonNode | undefined => untilFault(() => parseValues(json, '').next().value)

/** Ignores syntax errors, which are reported later, when the file is actually read. */
function untilFault<Result>(work: () => Result): Result | undefined {
  try {
    return work()
  } catch (error) {
    if (error instanceof DckitError) return undefined
    throw error
  }
}
