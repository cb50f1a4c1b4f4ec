import { Buffer } from '#platform/buffer'
import { DckitError } from '../../model/error.js'
import { LIMITS } from '../../model/limits.js'
import { ALEPH, NOT_MARC, RECORD_TOO_LARGE } from './messages.js'

export const RECORD_END = 0x1d
export const FIELD_END = 0x1e

/** A leader and the first entry of its directory. */
const RECORD_START = /\d{5}[a-z][a-z][a-z #].{2}22\d{5}.{3}45.{2}\d{12}/gs
/** A system number, a tag with its indicators, and the code of a script. */
const ALEPH_LINE = /\d{9} [A-Z\d]{3}.. [A-Z] /
/** Line breaks, padding, byte-order marks and DOS's end of file. */
const FILLERS = new Set([0x00, 0x09, 0x0a, 0x0d, 0x1a, 0x20, RECORD_END, 0xef, 0xbb, 0xbf])

/** Cuts at the record terminator, which stays right when the lengths in a record are wrong. */
export async function* chunkRecords(blocks: AsyncIterable<Buffer>, file: string): AsyncGenerator<Buffer[]> {
  let held: Buffer[] = []
  let heldBytes = 0
  let count = 0
  let checked = false
  for await (const block of blocks) {
    if (!checked && !block.includes(FIELD_END)) {
      throw new DckitError(ALEPH_LINE.test(block.toString('latin1', 0, 64)) ? ALEPH : NOT_MARC, {}, { file })
    }
    checked = true
    const records: Buffer[] = []
    let start = 0
    for (let end = block.indexOf(RECORD_END) + 1; end > 0; end = block.indexOf(RECORD_END, start) + 1) {
      divide(heldBytes === 0 ? block.subarray(start, end) : Buffer.concat([...held, block.subarray(0, end)]), records)
      ;[held, heldBytes, start] = [[], 0, end]
    }
    held.push(block.subarray(start))
    heldBytes += block.length - start
    count += records.length
    if (records.length > 0) yield records
    if (heldBytes > LIMITS.recordBytes) {
      throw new DckitError(RECORD_TOO_LARGE, { limit: LIMITS.recordBytes / 2 ** 20 }, { file, record: count + 1 })
    }
  }
  const last: Buffer[] = []
  divide(Buffer.concat(held), last)
  if (last.length > 0) yield last
}

/** Splits records that ran together because a terminator is missing, so that the following record is not lost. */
function divide(stretch: Buffer, records: Buffer[]): void {
  let start = 0
  // A length may be padded with spaces.
  while (FILLERS.has(stretch[start]!) && !/^ +\d+$/.test(leaderLength(stretch, start))) start++
  if (start === stretch.length) return
  if (Number(stretch.toString('latin1', start, start + 5)) !== stretch.length - start) {
    for (const { index } of stretch.toString('latin1').matchAll(RECORD_START)) {
      if (index <= start) continue
      records.push(stretch.subarray(start, index))
      start = index
    }
  }
  records.push(stretch.subarray(start))
}

/** The leader's five-character length at an offset, if a record status follows it. */
function leaderLength(bytes: Buffer, at: number): string {
  return bytes[at] === 0x20 && bytes[at + 5]! >= 0x61 ? bytes.toString('latin1', at, at + 5) : ''
}
