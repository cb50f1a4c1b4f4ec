import { Buffer } from '#platform/buffer'
import { mix } from '../../support/int-table.js'
import { fold } from '../../support/spelling.js'

export type LabelKind = 'preferred' | 'alternative' | 'hidden' | 'notation'

export type Label = readonly [kind: LabelKind, text: string, language: string]

/** An entry of a thesaurus or list. It names others by their position. */
export type PackedConcept = readonly [id: string, labels: Label[], broader: number[], schemes: number[]]

/** The user's vocabularies as plain data. Threads share its arrays, and nobody has to parse or index them again. */
export interface PackedThesaurus {
  /** The concepts, one JSON text after another, and where each starts. */
  readonly bytes: Uint8Array
  readonly starts: Uint32Array
  /** A hash table of every label and IRI: pairs of a hash and a position, which counts from 1. */
  readonly slots: Int32Array
  /** The files, and the concept schemes that they name. */
  readonly schemes: readonly string[]
}

/** The same for texts that differ only in case, accents, spacing or punctuation. */
export function looseKey(text: string): string {
  if (/^[ -~]*$/.test(text)) return text.toLowerCase().replace(/[^a-z0-9]+/g, '')
  return fold(text).replace(/[^\p{L}\p{N}]+/gu, '')
}

/** Vocabularies are cited with either protocol. */
export const iriKey = (iri: string): string => iri.replace(/^https:/, 'http:')

function hashOf(key: string): number {
  let hash = key.length
  for (let at = 0; at < key.length; at++) hash = mix(hash, key.charCodeAt(at))
  return hash
}

/** A page has shared memory only if it is isolated, and then has no threads to share it with. */
const memory = (bytes: number): ArrayBufferLike =>
  typeof SharedArrayBuffer === 'undefined' ? new ArrayBuffer(bytes) : new SharedArrayBuffer(bytes)

/** @param conceptAt is asked twice for each position, so that the concepts are never all in memory */
export function pack(
  count: number,
  conceptAt: (position: number) => PackedConcept,
  schemes: string[],
): PackedThesaurus {
  const starts = new Uint32Array(memory(4 * (count + 1)))
  let keys = 0
  for (let position = 0; position < count; position++) {
    const concept = conceptAt(position)
    starts[position + 1] = starts[position]! + Buffer.byteLength(JSON.stringify(concept))
    keys += concept[1].length + 1
  }
  const bytes = new Uint8Array(memory(starts[count]!))
  const text = Buffer.from(bytes.buffer)
  const slots = new Int32Array(memory(8 * 2 ** Math.ceil(Math.log2(1.5 * keys + 1))))
  const mask = slots.length - 2
  for (let position = 0; position < count; position++) {
    const concept = conceptAt(position)
    text.write(JSON.stringify(concept), starts[position]!)
    for (const key of new Set([iriKey(concept[0]), ...concept[1].map((label) => looseKey(label[1]))])) {
      const hash = hashOf(key)
      let slot = hash & mask
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask
      slots[slot] = hash
      slots[slot + 1] = position + 1
    }
  }
  return { bytes, starts, slots, schemes }
}

/** The positions of the concepts that may have a key. The caller has to make sure. */
export function positionsOf({ slots }: PackedThesaurus, key: string): number[] {
  const [hash, mask] = [hashOf(key), slots.length - 2]
  const positions = new Set<number>()
  for (let slot = hash & mask; slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
    if (slots[slot] === hash) positions.add(slots[slot + 1]! - 1)
  }
  return [...positions]
}

export function unpack({ bytes, starts }: PackedThesaurus, position: number): PackedConcept {
  const start = starts[position]!
  const text = Buffer.from(bytes.buffer, bytes.byteOffset + start, starts[position + 1]! - start).toString()
  return JSON.parse(text) as PackedConcept
}
