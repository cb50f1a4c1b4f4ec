import { LF } from '../../text/utf8.js'

/** How many bytes at the end of a block are searched first. */
const WINDOW_BYTES = 16 * 1024
/** Captures a line's subject, and its object if that is a blank node. A mismatch only gives a worse chunk boundary. */
const NODES = /\n[ \t]*(<[^>\n]*>|_:[^\s<]+)(?:[ \t]*<[^>\n]*>[ \t]*(_:[^\s<]*[^\s<.]))?[^\n]*/g

/**
 * Finds a line start near the end of a block with no subject or blank node seen on both sides, so that a record stays
 * with its blank nodes. Returns 0 if there is none.
 */
export function findBoundary(block: Buffer): number {
  const end = Math.max(block.lastIndexOf(LF), 0)
  for (let size = WINDOW_BYTES; ; size *= 4) {
    const start = Math.max(end - size, 0)
    // Decode as Latin-1, so that string offsets equal byte offsets.
    const offset = middleBoundary(block.toString('latin1', start, end))
    if (offset !== undefined) return start + offset
    if (start === 0) return 0
  }
}

/** Searches only the middle half of the window: near its edges, a node's other mention may lie outside. */
function middleBoundary(text: string): number | undefined {
  const lines = [...text.matchAll(NODES)]
  const lastSeen = new Map<string | undefined, number>()
  for (const { 1: subject, 2: object, index } of lines) lastSeen.set(subject, index).set(object, index)
  lastSeen.delete(undefined)
  const offCentre = (index: number): number => Math.abs(index / text.length - 0.5)
  let best: number | undefined
  let reach = lines[0]?.index ?? 0
  for (const { 1: subject, 2: object, index } of lines) {
    if (index > reach && offCentre(index) < (best === undefined ? 0.25 : offCentre(best))) best = index
    reach = Math.max(reach, lastSeen.get(subject)!, lastSeen.get(object) ?? 0)
  }
  return best === undefined ? undefined : best + 1
}
