import { inflateRaw } from '#platform/zlib'
import { Buffer } from '#platform/buffer'
import { DckitError } from '../../../model/error.js'
import { LIMITS } from '../../../model/limits.js'
import type { FatalProblem } from '../../../model/problem.js'
import type { Params } from '../../../support/message.js'
import type { Source } from '../../format.js'
import { BROKEN_WORKBOOK, ENCRYPTED_WORKBOOK, NOT_A_WORKBOOK, OLD_WORKBOOK, WORKBOOK_TOO_LARGE } from './messages.js'

interface Entry {
  encrypted: boolean
  deflated: boolean
  packedSize: number
  size: number
  offset: number
}

const COMPOUND_FILE = 0xd0cf11e0
const DIRECTORY_ENTRY = 0x02014b50
const IN_ZIP64 = 0xffffffff
const TOO_LARGE = { limit: LIMITS.documentBytes / 2 ** 20, ratio: LIMITS.archiveRatio }

/**
 * The zip archive of a workbook. It stays compressed in memory, and parts are inflated as streams in any order. fflate
 * offers streaming or random access, but not both.
 */
export class Archive {
  private readonly entries = new Map<string, Entry>()

  private constructor(
    private readonly bytes: Buffer,
    readonly file: string,
  ) {}

  static async open(source: Source, file: string): Promise<Archive> {
    const blocks: Buffer[] = []
    let size = 0
    for await (const block of source.blocks()) {
      size += block.length
      if (size > LIMITS.documentBytes) throw new DckitError(WORKBOOK_TOO_LARGE, TOO_LARGE, { file })
      blocks.push(block)
    }
    const archive = new Archive(Buffer.concat(blocks), file)
    archive.checkKind()
    archive.readDirectory()
    return archive
  }

  has(name: string): boolean {
    return this.entries.has(name.toLowerCase())
  }

  async *read(name: string): AsyncGenerator<Buffer> {
    const entry = this.entries.get(name.toLowerCase())
    if (entry === undefined) throw this.broken(name)
    if (entry.encrypted) throw this.refuse(ENCRYPTED_WORKBOOK)
    let size = 0
    try {
      const { bytes } = this
      const start = entry.offset + 30 + bytes.readUInt16LE(entry.offset + 26) + bytes.readUInt16LE(entry.offset + 28)
      const packed = bytes.subarray(start, start + entry.packedSize)
      for await (const block of entry.deflated ? inflateRaw(packed, 65536) : [packed]) {
        size += block.length
        // The size limit was checked against the declared size, so stop if the data exceeds that.
        if (size > entry.size) break
        yield block
      }
    } catch (error) {
      throw this.broken(`${name}: ${(error as Error).message}`)
    }
    if (size !== entry.size) throw this.broken(name)
  }

  refuse(problem: FatalProblem, params?: Params): DckitError {
    return new DckitError(problem, params, { file: this.file })
  }

  broken(reason: string): DckitError {
    return this.refuse(BROKEN_WORKBOOK, { reason })
  }

  private checkKind(): void {
    const { bytes } = this
    if (bytes.length >= 4 && bytes.readUInt32BE(0) === COMPOUND_FILE) {
      throw this.refuse(bytes.includes('EncryptedPackage', 0, 'utf16le') ? ENCRYPTED_WORKBOOK : OLD_WORKBOOK)
    }
    if (bytes.toString('latin1', 0, 2) !== 'PK') throw this.refuse(NOT_A_WORKBOOK)
  }

  private readDirectory(): void {
    const { bytes } = this
    const end = bytes.lastIndexOf('PK\x05\x06', undefined, 'latin1')
    if (end === -1) throw this.broken('zip')
    try {
      let at = bytes.readUInt32LE(end + 16)
      if (at === IN_ZIP64) at = Number(bytes.readBigUInt64LE(bytes.lastIndexOf('PK\x06\x06', end, 'latin1') + 48))
      while (bytes.readUInt32LE(at) === DIRECTORY_ENTRY) at = this.readEntry(at)
    } catch {
      throw this.broken('zip')
    }
    const expanded = [...this.entries.values()].reduce((sum, { size }) => sum + size, 0)
    if (expanded > Math.max(LIMITS.freeExpansionBytes, bytes.length * LIMITS.archiveRatio)) {
      throw this.refuse(WORKBOOK_TOO_LARGE, TOO_LARGE)
    }
  }

  /** @returns where the next entry starts */
  private readEntry(at: number): number {
    const { bytes } = this
    const nameEnd = at + 46 + bytes.readUInt16LE(at + 28)
    const extra = bytes.subarray(nameEnd, nameEnd + bytes.readUInt16LE(at + 30))
    // Numbers that do not fit stand in the Zip64 extra field, in the order in which they are read below.
    let wide = 0
    while (wide + 4 <= extra.length && extra.readUInt16LE(wide) !== 1) wide += 4 + extra.readUInt16LE(wide + 2)
    const number = (offset: number): number => {
      const value = bytes.readUInt32LE(at + offset)
      return value === IN_ZIP64 ? Number(extra.readBigUInt64LE((wide += 8) - 4)) : value
    }
    const name = bytes.toString('utf8', at + 46, nameEnd).replaceAll('\\', '/')
    this.entries.set(name.toLowerCase(), {
      encrypted: (bytes.readUInt16LE(at + 8) & 1) === 1,
      deflated: bytes.readUInt16LE(at + 10) !== 0,
      size: number(24),
      packedSize: number(20),
      offset: number(42),
    })
    return nameEnd + extra.length + bytes.readUInt16LE(at + 32)
  }
}
