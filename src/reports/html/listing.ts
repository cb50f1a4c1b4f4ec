import { deflate } from '#platform/zlib'
import { Buffer } from '#platform/buffer'
import { SEVERITIES } from '../../model/problem.js'
import { Spool } from '../../platform/spool.js'
import { FIELDS, type PackedRows, type Row } from './rows.js'

export const PAGE_ROWS = 50
/** The most that a browser can filter without a long wait. docs/reports.md states these limits. */
const MOST = { findings: 1_000_000, bytes: 128_000_000 }

/** The size of a block of packed rows. */
export interface Size {
  findings: number
  bytes: number
}

/** Spools the findings for the table by severity. If there are too many, the least serious are left out. */
export class Listing {
  private readonly shelves = SEVERITIES.map(() => ({ spool: new Spool(), sizes: [] as Size[], first: [] as Row[] }))
  private total = 0

  constructor(private readonly most: Size = MOST) {}

  /** @param block packed rows of one severity, as JSON */
  add(severity: number, block: Uint8Array, findings: number): void {
    if (findings === 0) return
    const { spool, sizes, first } = this.shelves[severity]!
    this.total += findings
    if (first.length < PAGE_ROWS) first.push(...unpack(block, Math.min(findings, PAGE_ROWS)))
    if (this.fitting(sizes) < sizes.length) return
    sizes.push({ findings, bytes: block.length })
    spool.add(deflate(block, 2))
  }

  firstPage(): Row[] {
    return this.shelves.flatMap(({ first }) => first).slice(0, PAGE_ROWS)
  }

  counts(): { listed: number; leftOut: number } {
    const listed = this.listedSizes().reduce((sum, { findings }) => sum + findings, 0)
    return { listed, leftOut: this.total - listed }
  }

  /** The listed blocks, compressed. */
  *blocks(): Generator<Buffer> {
    let remaining = this.listedSizes().length
    for (const { spool } of this.shelves) for (const block of spool.blocks()) if (remaining-- > 0) yield block
  }

  close(): void {
    for (const { spool } of this.shelves) spool.close()
  }

  private listedSizes(): Size[] {
    const sizes = this.shelves.flatMap((shelf) => shelf.sizes)
    return sizes.slice(0, this.fitting(sizes))
  }

  /** How many of these blocks, from the first, stay within the limits. */
  private fitting(sizes: readonly Size[]): number {
    let [findings, bytes] = [0, 0]
    const over = sizes.findIndex(
      (size) => (findings += size.findings) > this.most.findings || (bytes += size.bytes) > this.most.bytes,
    )
    return over === -1 ? sizes.length : over
  }
}

function unpack(block: Uint8Array, count: number): Row[] {
  const { texts, cells } = JSON.parse(Buffer.from(block).toString()) as PackedRows
  return Array.from(
    { length: count },
    (_, row) => Object.fromEntries(FIELDS.map((field, at) => [field, texts[cells[row * FIELDS.length + at]!]])) as Row,
  )
}
