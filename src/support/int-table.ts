const PAGE_BITS = 12
const PAGE_ROWS = 1 << PAGE_BITS

/** Rows of 32-bit integers, outside the JavaScript heap. Rows count from 1, so that 0 can mean none. */
export class IntTable {
  rows = 0
  private readonly pages: Int32Array[] = []

  constructor(private readonly width: number) {}

  /** Adds a row of zeros and returns its number. */
  addRow(): number {
    if (++this.rows >>> PAGE_BITS === this.pages.length) this.pages.push(new Int32Array(PAGE_ROWS * this.width))
    return this.rows
  }

  get(row: number, column: number): number {
    return this.pages[row >>> PAGE_BITS]![(row & (PAGE_ROWS - 1)) * this.width + column]!
  }

  set(row: number, column: number, value: number): void {
    this.pages[row >>> PAGE_BITS]![(row & (PAGE_ROWS - 1)) * this.width + column] = value
  }
}

/** Finds rows by a hash of their content. Unlike a Map, it can hold more than 2^24 entries. */
export class RowHash {
  /** Pairs of hash and row. */
  private slots = new Int32Array(1024)
  private count = 0

  /** The row with this hash that `matches` accepts, or 0. */
  find(hash: number, matches: (row: number) => boolean): number {
    const { slots } = this
    const mask = slots.length - 2
    for (let slot = hash & mask; slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
      if (slots[slot] === hash && matches(slots[slot + 1]!)) return slots[slot + 1]!
    }
    return 0
  }

  add(hash: number, row: number): void {
    if (++this.count * 3 > this.slots.length) this.grow()
    this.place(hash, row)
  }

  private place(hash: number, row: number): void {
    const { slots } = this
    const mask = slots.length - 2
    let slot = hash & mask
    while (slots[slot + 1] !== 0) slot = (slot + 2) & mask
    slots[slot] = hash
    slots[slot + 1] = row
  }

  private grow(): void {
    const old = this.slots
    this.slots = new Int32Array(old.length * 2)
    for (let slot = 0; slot < old.length; slot += 2) if (old[slot + 1] !== 0) this.place(old[slot]!, old[slot + 1]!)
  }
}

/** Stirs a number into a hash. */
export function mix(hash: number, value: number): number {
  const product = Math.imul(hash ^ value, 0x9e3779b1)
  return product ^ (product >>> 15)
}
