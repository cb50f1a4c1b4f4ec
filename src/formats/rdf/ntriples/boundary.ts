import { LF } from '../../text/utf8.js'

/** How much of the end of a block is looked at first. */
const WINDOW_BYTES = 16 * 1024
/** A line's subject, and its value if that is a blank node. A wrong guess only makes a poorer cut. */
const NODES = /\n[ \t]*(<[^>\n]*>|_:[^\s<]+)(?:[ \t]*<[^>\n]*>[ \t]*(_:[^\s<]*[^\s<.]))?[^\n]*/g

/**
 * The start of a line, near the end of a block, such that no subject or blank node is seen on both sides of it; or 0.
 * So a record stays with its blank nodes, whether they come before or after it.
 */
export function findBoundary(block: Buffer): number {
  const end = Math.max(block.lastIndexOf(LF), 0)
  for (let size = WINDOW_BYTES; ; size *= 4) {
    const start = Math.max(end - size, 0)
    // One character for each byte keeps the offsets.
    const offset = middleBoundary(block.toString('latin1', start, end))
    if (offset !== undefined) return start + offset
    if (start === 0) return 0
  }
}

/** Near the edges, the other mention of a node may be out of sight; so only the middle half counts. */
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
